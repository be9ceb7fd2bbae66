// The values and limits that the parsers of charts and grids share.
import { type Edit, sortEdits } from '../../support/edits.js';
import { Cursor, quote } from './cursor.js';
import { withoutTags } from './labels/html.js';
import { type Label, stringLabel } from './labels/label.js';
import { entityCodes, indentAt, insert, replace } from './slip.js';
import type { Source } from './source.js';

/** Slices, points, flows or tiles in one chart. */
const MAX_VALUES = 2000;
export const MAX_SERIES = 50;
const MAX_LABEL_LENGTH = 1000;
/** Sums, differences and quotients of numbers this size stay finite. */
const MAX_EXPONENT = 100;

const NUMBER = /[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?(?![\w.])/iy;
const PLAIN_DIGITS = { useGrouping: false, maximumSignificantDigits: 21 };
const SEMICOLONS = /;(?:[ \t]*;)*/y;
const TAG = /<[A-Za-z][^<>]*>/g;
const ESCAPED_STRING = /"((?:[^"\\]|\\.){0,2000})"|'((?:[^'\\]|\\.){0,2000})'/y;

export function checkCount(source: Source, count: number, what: string, limit = MAX_VALUES): void {
  if (count > limit) source.pastLimit(`Found ${count} ${what}; expected at most ${limit}`);
}

export function toNumber(source: Source, written: string, offset: number): number {
  const value = Number(written);
  if (value === 0) return 0;
  if (Math.abs(Math.log10(Math.abs(value))) <= MAX_EXPONENT) return value;
  const expected = `a number whose size is 0, or from 1e-${MAX_EXPONENT} to 1e${MAX_EXPONENT}`;
  return source.pastLimit(`Found ${quote(written)}; expected ${expected}`, offset);
}

/** Reads a number. One that `accepted` does not match is a slip: Mermaid's grammar refuses it. */
export function readNumber(source: Source, accepted: RegExp): number {
  source.skipSpaces();
  const start = source.offset;
  const written = source.take(NUMBER) ?? source.expected('a number');
  if (!accepted.test(written)) {
    const plain = Number(written).toLocaleString('en-US', PLAIN_DIGITS);
    source.warn(
      `Found the number ${quote(written)}; Mermaid expects one such as 12 or 0.5`,
      start,
      accepted.test(plain) ? replace(start, source.offset, plain) : undefined,
    );
  }
  return toNumber(source, written, start);
}

/** Reads a number that is drawn as a length or an area. */
export function readAmount(source: Source, accepted: RegExp): number {
  const start = source.offset;
  const value = readNumber(source, accepted);
  return value < 0 ? source.expected('a number that is not negative', start) : value;
}

export function toLabel(source: Source, written: string, offset = source.offset): Label {
  if (written.length <= MAX_LABEL_LENGTH) return stringLabel(written);
  return source.pastLimit(
    `Found a label of ${written.length} characters; expected at most ${MAX_LABEL_LENGTH}`,
    offset,
  );
}

/** Reads a label in single or double quotes, with backslash escapes, if one comes next. */
export function readEscapedLabel(source: Source): Label | undefined {
  const { next, offset } = source;
  if (next !== '"' && next !== "'") return undefined;
  const match = source.match(ESCAPED_STRING);
  source.offset = match ? source.offset : offset + 1;
  const written = match ? (match[1] ?? match[2]) : source.until(next, 'a string');
  return toLabel(source, written.replace(/\\(["'\\])/g, '$1'), offset);
}

/** Warns of the first part of an unquoted text, which starts at `offset`, that Mermaid refuses there. */
export function warnOfBareText(
  source: Source,
  refused: RegExp,
  text: string,
  offset: number,
  fix: (text: string, offset: number) => Edit[] | undefined,
): void {
  const match = refused.exec(withEntitiesMasked(text));
  if (!match) return;
  const found = text.slice(match.index, match.index + match[0].length);
  source.warn(
    `Found ${quote(found)} in a text; Mermaid expects the text in quotes`,
    offset + match.index,
    () => fix(text, offset),
  );
}

/** Mermaid's parsers see a code such as `#59;` as letters outside ASCII. This keeps every offset. */
export function withEntitiesMasked(text: string): string {
  return text.includes('#') ? text.replace(/#\w+;/g, (code) => 'ß'.repeat(code.length)) : text;
}

/** Puts a text that starts at `offset` in quotes, less the spaces at its end. */
export function inQuotes(text: string, offset: number, opener = '"', closer = opener): Edit[] {
  return enclose(text, offset, escapesInQuotes(text, offset), opener, closer);
}

/** Entity codes for quotes, for a first backtick, which would open Markdown, and for a `<T>`, which Mermaid would drop. */
export function escapesInQuotes(text: string, offset: number): Edit[] {
  const kept = new Set(withoutTags(text).match(TAG));
  const brackets = Array.from(text.matchAll(TAG))
    .filter(([tag]) => kept.has(tag))
    .map(({ index }) => replace(offset + index, offset + index + 1, '#lt;'));
  return sortEdits([...entityCodes(text, offset, /^`|"/g), ...brackets]);
}

/** Like `inQuotes`, for the types whose strings have backslash escapes. */
export function inEscapedQuotes(text: string, offset: number): Edit[] {
  const escapes = Array.from(text.matchAll(/["\\]/g), ({ index }) => insert(offset + index, '\\'));
  return enclose(text, offset, escapes, '"', '"');
}

function enclose(text: string, offset: number, inner: Edit[], opener: string, closer: string): Edit[] {
  const end = insert(offset + text.trimEnd().length, closer);
  const [first, ...others] = inner;
  // Two edits at one place would conflict.
  return first?.start === offset
    ? [{ ...first, text: opener + first.text }, ...others, end]
    : [insert(offset, opener), ...inner, end];
}

/** Moves past spaces and this sign, or fails. */
export function expectSign(source: Source, sign: string, expected = quote(sign)): void {
  source.skipSpaces();
  if (!source.eat(sign)) source.expected(expected);
}

/** Ends a statement that must be the last on its line. */
export function endLine(source: Source): void {
  source.endStatement('the end of the line');
  warnOfSemicolon(source);
}

/** Like `Source.nextStatement`, for the types whose statements are in one case, and end with their lines. */
export function nextLine(source: Source): boolean {
  for (;;) {
    source.skipBlank();
    warnOfSemicolon(source);
    const { offset } = source;
    if (source.eat(SEMICOLONS)) continue;
    if (!source.readAccessibility()) return !source.atEnd;
    const meant = source.text[offset + 3].toLowerCase() === 't' ? 'accTitle' : 'accDescr';
    if (source.text.startsWith(meant, offset)) continue;
    const message = `Found a keyword in the wrong case; Mermaid expects "${meant}"`;
    source.warn(message, offset, replace(offset, offset + meant.length, meant));
  }
}

/** For the types in which Mermaid has no semicolons. */
export function warnOfSemicolon(source: Source): void {
  source.skipSpaces();
  if (source.next !== ';') return;
  const { text, offset } = source;
  source.warn('Found ";" after a statement; Mermaid expects a new line', offset, () => [
    withoutSemicolons(text, offset),
  ]);
}

/** Removes the semicolons at an offset. A statement after them gets a line of its own. */
function withoutSemicolons(text: string, offset: number): Edit {
  const cursor = new Cursor(text);
  cursor.offset = offset;
  cursor.eat(SEMICOLONS);
  const end = cursor.offset;
  cursor.skipSpaces();
  // A whole diagram may stand on one line, so the search for its start is bounded.
  const before = text.slice(Math.max(0, offset - MAX_LABEL_LENGTH), offset);
  return cursor.atEnd || cursor.next === '\n' || cursor.sees('%%')
    ? replace(offset, end, '')
    : replace(offset, cursor.offset, `\n${indentAt(before, before.length)}`);
}

const TITLE = /title(?!\S)/y;
const BEFORE_COMMENT = /(?:[^\n%]|%(?!%))*/y;

/** Reads `title …`, up to a comment, if it comes next. */
export function readChartTitle(source: Source): boolean {
  if (!source.eat(TITLE)) return false;
  source.title = toLabel(source, source.take(BEFORE_COMMENT) ?? '');
  return true;
}

/** For the types that have no `accTitle` or `accDescr`. Call it once the source is read. */
export function warnOfAccessibleText(source: Source): void {
  if (source.accTitle === undefined && source.accDescr === undefined) return;
  for (const { 1: indent, index } of source.text.matchAll(/^([ \t]*)acc(?:Title|Descr)[ \t]*[:{]/gim)) {
    source.warn(
      'Found an accessible text; Mermaid expects none in this type of diagram',
      index + indent.length,
    );
  }
}
