// Line ends mean nothing in this grammar, so each reader first skips them.
import { minOf } from '../../support/collections.js';
import { quote } from '../syntax/cursor.js';
import { type Label, plainText } from '../syntax/labels/label.js';
import { replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { checkCount } from '../syntax/values.js';
import type { Kind } from './model.js';

const MAX_NAME_LENGTH = 200;
const MAX_DATA_LENGTH = 5000;
const KINDS: Record<string, Kind> = {
  ui: 'ui',
  pcr: 'processor',
  processor: 'processor',
  cmd: 'command',
  command: 'command',
  rmo: 'read model',
  readmodel: 'read model',
  evt: 'event',
  event: 'event',
};
export const KIND = new RegExp(`(?:${Object.keys(KINDS).join('|')})\\b`, 'y');
export const STATEMENT = /(?:tf|timeframe|rf|resetframe|entity|data|note|gwt)\b/y;
const DATA_TYPE = /(?:json|jsobj|figma|salt|uri|md|html|text)\b/y;
/** After a space, Mermaid takes any word that starts with `title` for that statement. */
const RESERVED = new RegExp(
  `${KIND.source}|${STATEMENT.source}|${DATA_TYPE.source}|(?:given|when|then)\\b|(?<=\\S[ \\t]{1,80})title`,
  'y',
);
const INLINE_DATA = /\{(.*)\}|"(.*)"|'(.*)'/y;

/** Skips white space and the three kinds of comment. */
export function skip(source: Source): Source {
  for (;;) {
    source.skipBlank();
    if (source.eat('//')) source.restOfLine();
    else if (source.eat('/*')) source.until('*/', 'a comment');
    else return source;
  }
}

/** Takes a token, or fails where it should have stood. */
export function expect(source: Source, token: RegExp, what: string): string {
  const { offset } = source;
  return skip(source).take(token) ?? source.expected(what, offset);
}

export const readId = (source: Source): string =>
  expect(source, /\d{1,3}(?!\d)/y, 'a frame number of up to three digits');

export const readKind = (source: Source): Kind =>
  KINDS[expect(source, KIND, '"ui", "pcr", "cmd", "rmo" or "evt"')];

export function readName(source: Source): string {
  const before = source.offset;
  const isReserved = skip(source).sees(RESERVED);
  const { offset } = source;
  if (isReserved && source.text.slice(before, offset).includes('\n')) source.expected('a name', before);
  source.offset = before;
  const name = expect(source, /[A-Za-z_]\w*/y, 'a name of ASCII letters, digits and "_"');
  checkCount(source, name.length, 'characters in a name', MAX_NAME_LENGTH);
  if (isReserved) source.warn(`Found the name ${quote(name)}; Mermaid takes it for a keyword`, offset);
  return name;
}

/** `Name` or `Namespace.Name` */
export function readPath(source: Source): string[] {
  const parts = [readName(source)];
  while (skip(source).eat('.')) checkCount(source, parts.push(readName(source)), 'parts in a name', 20);
  return parts;
}

function skipDataType(source: Source): boolean {
  if (!skip(source).eat('`')) return false;
  expect(source, DATA_TYPE, 'a type of data: json, jsobj, figma, salt, uri, md, html or text');
  expect(source, /`/y, '"`"');
  return true;
}

export function readInlineData(source: Source): Label {
  const hasType = skipDataType(source);
  const match = skip(source).match(INLINE_DATA);
  if (match) return dataLines(source, match[1] ?? match[2] ?? match[3]);
  return hasType || source.sees(/[{"']/y)
    ? source.expected('data in braces or quotes, closed on its line')
    : [];
}

/** Only a brace at the margin closes a block, so that data can have braces of its own. */
export function readDataBlock(source: Source): Label {
  skipDataType(source);
  expect(source, /\{[ \t]*(?=\n)/y, '"{" at the end of a line');
  const { text, offset } = source;
  const rest = text.slice(offset);
  const closer =
    /\n\}(?!\S)/.exec(rest) ?? indentedCloser(rest) ?? source.unclosedBlock('a block', '}', offset - 1);
  const [start, end] = [offset + closer.index + 1, offset + closer.index + closer[0].length];
  if (end - start > 1)
    source.warn(
      'Found an indented "}"; Mermaid expects it at the margin',
      end - 1,
      replace(start, end - 1, ''),
    );
  source.offset = end;
  return dataLines(source, rest.slice(0, closer.index));
}

/** The first brace on a line of its own that no brace of the data has opened. */
function indentedCloser(data: string): RegExpExecArray | undefined {
  let depth = 0;
  for (const match of data.matchAll(/\n[ \t]*\}(?!\S)|[{}]/g)) {
    depth += match[0] === '{' ? 1 : -1;
    if (depth < 0) return match[0] === '}' ? undefined : match;
  }
  return undefined;
}

function dataLines(source: Source, data: string): Label {
  checkCount(source, data.length, 'characters of data', MAX_DATA_LENGTH);
  const lines = data
    .replaceAll('\t', '  ')
    .split('\n')
    .filter((line) => line.trim());
  const margin = minOf(lines, (line) => line.search(/\S/));
  return lines.map((line) => ' '.repeat(line.search(/\S/) - margin) + plainText(line));
}
