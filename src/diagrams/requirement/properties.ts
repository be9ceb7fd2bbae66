import { lineBreak } from '../repair/modelling/line-breaks.js';
import { quote } from '../syntax/cursor.js';
import { labelLines } from '../syntax/labels/label.js';
import { replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import type { Property } from './model.js';
import { checkBareText, checkString } from './words.js';

interface PropertyRule {
  readonly keyword: string;
  readonly name: string;
  readonly choices?: readonly string[];
}

export const REQUIREMENT_PROPERTIES: readonly PropertyRule[] = [
  { keyword: 'id', name: 'ID' },
  { keyword: 'text', name: 'Text' },
  { keyword: 'risk', name: 'Risk', choices: ['low', 'medium', 'high'] },
  { keyword: 'verifymethod', name: 'Verify', choices: ['analysis', 'demonstration', 'inspection', 'test'] },
];
export const ELEMENT_PROPERTIES: readonly PropertyRule[] = [
  { keyword: 'type', name: 'Type' },
  { keyword: 'docref', name: 'Doc' },
];

const UNQUOTED = /(?:\{[^{}\n]*\}|[^\n}])*/y;
const TRAILING_SPACES = /[ \t]+(?=\n)/y;
const LINE_END = /[ \t]*(?:[#%\n]|$)/y;

/** Skips white space and comments, which here may also start with `#` or one `%`. */
export function skipComments(source: Source): void {
  do source.skipBlank();
  while (source.eat(/[#%][^\n]*/y));
}

/** Reads `key: value` lines, from after the `{` to after the `}`. */
export function readProperties(source: Source, rules: readonly PropertyRule[]): Property[] {
  const opening = source.offset - 1;
  const properties: Property[] = [];
  checkLineEnd(source, opening);
  for (skipComments(source); !source.eat('}'); skipComments(source)) {
    if (source.atEnd) source.unclosedBlock('a list of properties', '}', opening);
    const { offset } = source;
    const written = source.take(/\w+/y)?.toLowerCase();
    const rule = rules.find(({ keyword }) => keyword === written);
    if (!rule) source.expected(`${rules.map(({ keyword }) => quote(keyword)).join(', ')} or "}"`, offset);
    if (!source.eat(/[ \t]*:[ \t]*/y)) source.expected('":" and a value');
    properties.push({ name: rule.name, value: labelLines(readValue(source, rule), true) });
    checkLineEnd(source, opening);
  }
  const rank = ({ name }: Property): number => rules.findIndex((rule) => rule.name === name);
  return properties.sort((a, b) => rank(a) - rank(b));
}

/** Mermaid skips the line end with them, and then misses it. */
export function warnOfTrailingSpaces(source: Source): void {
  const { offset } = source;
  if (!source.sees(TRAILING_SPACES)) return;
  const fix = replace(offset, TRAILING_SPACES.lastIndex, '');
  source.warn('Found spaces at the end of the line; Mermaid expects none there', offset, fix);
}

function checkLineEnd(source: Source, opening: number): void {
  warnOfTrailingSpaces(source);
  if (source.sees(LINE_END)) return;
  source.skipSpaces();
  const { text, offset, next } = source;
  source.warn(
    `Found ${quote(next)} in the same line; Mermaid expects a line for each property, and for "}"`,
    offset,
    () => [lineBreak(text, offset, opening, next === '}' ? '' : '  ')],
  );
}

function readValue(source: Source, { choices }: PropertyRule): string {
  const { offset } = source;
  const quoted = source.quoted();
  const value = quoted ?? source.take(choices ? /[^\n}#%]*/y : UNQUOTED)?.trim() ?? '';
  if (quoted === undefined && !value) source.expected('a value');
  if (choices && quoted === undefined) source.offset = offset + value.length;
  if (choices && (quoted !== undefined || !choices.includes(value.toLowerCase()))) {
    source.warn(
      `Found ${quote(value)}; Mermaid expects one of ${choices.join(', ')}, without quotes`,
      offset,
      choices.includes(value.toLowerCase()) ? replace(offset, source.offset, value) : undefined,
    );
  } else if (quoted !== undefined) checkString(source, quoted, offset);
  else if (!choices) checkBareText(source, 'a value', value, offset);
  return quoted === undefined ? value : `"${value}"`;
}
