import { trimSpaces } from '../source.js';

// Each function takes a line's content: what follows its containers' prefixes and its indent.

export function isThematicBreak(content: string): boolean {
  const mark = content[0];
  if (mark !== '-' && mark !== '*' && mark !== '_') return false;
  let marks = 0;
  for (let at = 0; at < content.length; at++) {
    if (content[at] === mark) marks++;
    else if (content[at] !== ' ' && content[at] !== '\t') return false;
  }
  return marks >= 3;
}

export function isHeading(content: string): boolean {
  return /^#{1,6}(?:[ \t]|$)/.test(content);
}

export function isUnderline(content: string): boolean {
  return /^(?:=+|-+)[ \t]*$/.test(content);
}

export function isDefinition(content: string): boolean {
  return /^\[[^[\]]{1,999}\]:[ \t]*\S+(?:[ \t]+(?:"[^"]*"|'[^']*'|\([^()]*\)))?[ \t]*$/.test(content);
}

export function listMarker(content: string): string | undefined {
  const first = content.charAt(0);
  if (first !== '-' && first !== '*' && first !== '+') return /^\d{1,9}[.)](?=[ \t]|$)/.exec(content)?.[0];
  return content.length === 1 || content[1] === ' ' || content[1] === '\t' ? first : undefined;
}

export function footnoteMarker(content: string): string | undefined {
  return /^\[\^(?:[^\s[\]\\]|\\\S){1,999}\]:/.exec(content)?.[0];
}

//  !!! note "Title"     ???+ tip     === "Tab"
export function isAdmonition(content: string): boolean {
  return /^(?:(?:!!!|\?\?\?\+?) ?(?:[\w-][\w -]*(?:".*")?|".*")|===[!+]{0,2} +".*")$/.test(
    trimSpaces(content),
  );
}

/** A run of backticks or tildes, and the text after it. */
export interface FenceRun {
  marker: string;
  info: string;
}

export function fenceRun(content: string): FenceRun | undefined {
  const character = content[0];
  if (character !== '`' && character !== '~') return undefined;
  let length = 1;
  while (content[length] === character) length++;
  if (length < 2 || (character !== '~' && content.includes(character, length))) return undefined;
  return { marker: content.slice(0, length), info: trimSpaces(content.slice(length)) };
}
