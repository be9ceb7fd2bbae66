import { flatMapped } from '../support/collections.js';
import { lazyPattern } from '../support/lazy-pattern.js';
import { LETTER } from '../support/letter.js';
import { displayWidth, graphemes, isOneCellEach } from './width.js';

/** Scripts written without spaces, where a line may end after any character. */
const UNSPACED = lazyPattern(
  String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\u3001-\u303f\uff01-\uff60]`,
);
const NEVER_STARTS_A_LINE = /[、。，．：；！？）」』】〉》ー,.:;!?)\]}]/;
const NEVER_ENDS_A_LINE = /[（「『【〈《([{]/;
const JOINT = /[/\\_.,:;=&?|-]/;
const OPENER = /[([{<]/;
const HAS_JOINT = new RegExp(`${JOINT.source}|${OPENER.source}`);
/** `order|Service`, `HTTP|Server` and `S3|Bucket`, but not `O|Auth`, `i|OS`, `AP|Is` or `Plan|B`. */
const HUMP = lazyPattern(
  String.raw`(?<=\p{Ll}{2})(?=\p{Lu}[\p{L}\d])|(?<=[\p{L}\d][\p{Lu}\d])(?=\p{Lu}\p{Ll}{2})`,
);
/** Empty brackets, with any signs after them. They mean nothing without the word before. */
const EMPTY_BRACKETS = lazyPattern(String.raw`^(?:\(\)|\[\])[^\p{L}\p{N}]*$`);

/** A part of a line that is never broken, and the number of spaces before it. */
interface Unbreakable {
  start: number;
  end: number;
  gap: number;
  width: number;
}

/**
 * Wraps a line at spaces into as few lines as `width` allows, of even length. A word that is too long
 * breaks at its joints (`/`, `_`, `.`, `-`). With `atHumps`, a part that is still too long breaks at the humps of
 * its CamelCase. Nothing else breaks between two letters, so a line can exceed `width`.
 */
export function wrapLine(line: string, width: number, atHumps = false): string[] {
  if (displayWidth(line) <= width) return [line];
  const text = line.trim();
  const pieces = piecesOf(text, width, atHumps);
  const fewest = fill(pieces, width);
  // A binary search for the least width that needs no more lines, which makes them even.
  let tooNarrow = 0;
  let fitting = width;
  while (fitting - tooNarrow > 1) {
    const middle = (fitting + tooNarrow) >> 1;
    if (fill(pieces, middle) > fewest) tooNarrow = middle;
    else fitting = middle;
  }
  const lines: string[] = [];
  fill(pieces, fitting, (start, end) => lines.push(text.slice(start, end)));
  return lines.length > 0 ? lines : [''];
}

export function wrapLines(lines: readonly string[], width: number, atHumps = false): string[] {
  if (lines.length === 1) return wrapLine(lines[0], width, atHumps);
  return flatMapped(lines, (line) => wrapLine(line, width, atHumps));
}

/** What lies between the spaces at which a line may break. */
export function wordsOf(line: string): string[] {
  const words: string[] = [];
  for (const word of line.split(' ')) {
    if (words.length === 0 || !EMPTY_BRACKETS().test(word)) words.push(word);
    else {
      let joined = word;
      do joined = `${words.pop()} ${joined}`;
      while (words.length > 0 && joined.startsWith(' '));
      words.push(joined);
    }
  }
  return words;
}

/** Counts the lines that the pieces fill, and tells where each lies. */
function fill(
  pieces: readonly Unbreakable[],
  room: number,
  onLine?: (start: number, end: number) => void,
): number {
  let count = 0;
  for (let next = 0; next < pieces.length; count++) {
    const first = pieces[next++];
    for (let used = first.width; next < pieces.length; next++) {
      used += pieces[next].gap + pieces[next].width;
      if (used > room) break;
    }
    onLine?.(first.start, pieces[next - 1].end);
  }
  return count;
}

function piecesOf(line: string, room: number, atHumps: boolean): Unbreakable[] {
  const isSimple = isOneCellEach(line);
  const pieces: Unbreakable[] = [];
  let done = 0;
  const add = (start: number, end: number, width: number): number => {
    const last = pieces.at(-1);
    if (last && OPENER.test(line[start]) && EMPTY_BRACKETS().test(line.slice(start, end))) {
      last.end = end;
      last.width += start - done + width;
    } else pieces.push({ start, end, gap: start - done, width });
    return (done = end);
  };
  for (let start = 0; start < line.length; start++) {
    const space = line.indexOf(' ', start);
    const end = space < 0 ? line.length : space;
    if (end === start) continue;
    if (isSimple && end - start <= room) start = add(start, end, end - start);
    else {
      const word = line.slice(start, end);
      const parts = splitWord(word, displayWidth(word) > room);
      for (const part of atHumps ? splitAtHumps(parts, room) : parts)
        start = add(start, start + part.length, displayWidth(part));
    }
  }
  return pieces;
}

function splitWord(word: string, atJoints: boolean): string[] {
  if (!(atJoints && HAS_JOINT.test(word)) && (isOneCellEach(word) || !UNSPACED().test(word))) return [word];
  const parts: string[] = [];
  let previous: string | undefined;
  for (const character of graphemes(word)) {
    if (previous === undefined || mayBreak(previous, character, atJoints)) parts.push(character);
    else parts[parts.length - 1] += character;
    previous = character;
  }
  return parts;
}

function splitAtHumps(parts: readonly string[], room: number): string[] {
  return parts.flatMap((part, index) => {
    const brackets = EMPTY_BRACKETS().exec(parts.at(index + 1) ?? '')?.[0] ?? '';
    return displayWidth(part + brackets) > room ? part.split(HUMP()) : [part];
  });
}

function isLatinLetter(character: string): boolean {
  const code = character.charCodeAt(0) | 0x20;
  return character.length === 1 && code >= 0x61 && code <= 0x7a;
}

function mayBreak(before: string, after: string, atJoints: boolean): boolean {
  if (isLatinLetter(before) && isLatinLetter(after)) return false;
  if (NEVER_STARTS_A_LINE.test(after) || NEVER_ENDS_A_LINE.test(before)) return false;
  if (UNSPACED().test(before) || UNSPACED().test(after)) return true;
  if (!atJoints || (/\d/.test(after) && /[.,:]/.test(before))) return false;
  return (JOINT.test(before) && LETTER().test(after)) || (LETTER().test(before) && OPENER.test(after));
}
