// Statements and slips that flowcharts, state, class and ER diagrams have in common.
import { lazyPattern } from '../../support/lazy-pattern.js';
import { quote } from './cursor.js';
import type { Direction } from './graph.js';
import { indentAt, replace, type SlipFix } from './slip.js';
import type { Source } from './source.js';

const DIRECTION = /direction\s+(TB|TD|BT|LR|RL)(?![\w\u0080-\uffff])(?:[ \t;]*(?:%%[^\n]*)?(?![^\n]))?/iy;
const TITLE = /title[ \t]+[\w"\u0080-\uffff](?:(?!--|\.\.|==|-\.|~~~)[^\n;{&]){0,500}(?![^\n])/iy;
/** Up to a semicolon that does not close an entity code. */
const CLAUSE = /(?:[^\n;#&]|[#&]\w{1,32};|[#&])*/y;
// eslint-disable-next-line no-control-regex
const NON_ASCII = /[^\u0000-\u007f]/;
const NOT_IN_NAMES = lazyPattern(String.raw`[^\p{L}\p{ASCII}]|[^\0-\uffff]`);

export function toDirection(written: string): Direction {
  const direction = written.toUpperCase();
  return direction === 'BT' || direction === 'LR' || direction === 'RL' ? direction : 'TB';
}

/** Reads `direction LR` if it comes next, with a semicolon or comment that ends its line. */
export function readDirection(source: Source): Direction | undefined {
  const match = source.seesLetter('d') ? source.match(DIRECTION) : undefined;
  return match && toDirection(match[1]);
}

/** Reads `title Some words`, which Mermaid has for other types alone, unless the line may be an edge. */
export function readStrayTitle(source: Source): boolean {
  return source.seesLetter('t') && source.sees(TITLE) && source.readTitle();
}

/**
 * Takes the text after a colon, to the end of the line. A semicolon is part of it, unless nothing follows
 * or what follows is a statement, as `isStatement` tells.
 */
export function readDescription(source: Source, isStatement: RegExp): string {
  const start = source.offset;
  source.eat(CLAUSE);
  let end = source.offset;
  while (source.eat(';')) {
    const clause = source.take(CLAUSE) ?? '';
    if (!clause.trim() || isStatement.test(clause)) break;
    end = source.offset;
  }
  source.offset = end;
  return source.text.slice(start, end);
}

/** Reads a colon and its description, and warns if that is empty. */
export function readAfterColon(source: Source, isStatement: RegExp): string {
  const colon = source.offset++;
  const text = readDescription(source, isStatement);
  if (!text) {
    const fix = replace(startOfSpaces(source.text, colon), colon + 1, '');
    source.warn('Found nothing after ":"; Mermaid expects text', colon, fix);
  }
  return text;
}

/** The text without codes such as `#59;`, which Mermaid hides from its parsers. */
export function withoutEntityCodes(text: string): string {
  return text.includes('#') ? text.replace(/#\w+;/g, '_') : text;
}

/** The first character outside ASCII that is not a letter, which Mermaid refuses in most unquoted names. */
export function firstSymbol(text: string): string | undefined {
  return NON_ASCII.test(text) ? NOT_IN_NAMES().exec(text)?.[0] : undefined;
}

export function warnOfKeyword(source: Source, word: string, offset: number, fix?: SlipFix): void {
  source.warn(`Found the keyword ${quote(word)} in a name; Mermaid expects another name`, offset, fix);
}

/** The text from `start` to the cursor stands for `meant`, which replaces it. */
export function warnOfSpelling(source: Source, start: number, meant: string): void {
  const message = `Found ${quote(source.text.slice(start, source.offset))}; Mermaid expects ${quote(meant)}`;
  source.warn(message, start, replace(start, source.offset, meant));
}

/** For the types in which Mermaid takes a comment only on a line of its own. */
export function warnOfTrailingComment(source: Source): void {
  if (!source.sees('%%')) return;
  const { text, offset } = source;
  source.warn('Found a comment after a statement; Mermaid expects it on its own line', offset, () => [
    replace(startOfSpaces(text, offset), offset, `\n${indentAt(text, offset)}`),
  ]);
}

/** Where the spaces and tabs before an offset start. */
export function startOfSpaces(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start;
}

const DIRECTION_ANYWHERE = /direction[ \t]+(?:TB|BT|LR|RL)/;

/** Whether the line of an offset states a direction. Mermaid then ignores all else in that line. */
export function isDirectionLine(text: string, offset: number): boolean {
  const end = text.indexOf('\n', offset);
  return DIRECTION_ANYWHERE.test(text.slice(text.lastIndexOf('\n', offset) + 1, end < 0 ? undefined : end));
}
