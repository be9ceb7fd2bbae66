// The parts of a statement: names, labels, settings and arrows. Each reader skips the spaces before its part.
import { quote } from '../syntax/cursor.js';
import { withImageTagsAsText } from '../syntax/labels/image-tags.js';
import { type Label, labelLines, plainText } from '../syntax/labels/label.js';
import { insert } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { warnOfKeyword } from '../syntax/statements.js';
import type { Head, UseCaseRelation } from './model.js';

const ID = /[\p{L}\p{N}\p{M}_]+/uy;
const KEYWORD =
  /^(?:actor|systemBoundary|end|direction|T[DB]|BT|LR|RL|note|for|json|classDef|class|style|true|false)$/;
const ANY_CASE_KEYWORD = /^(?:include|extend)$/i;
const STRING = /"[^"\n]*"|'[^'\n]*'/y;
const BARE_LABEL = /(?:(?!<?--|\.\.>|:::|@\{|<<|\b[ox]--)[^\n()[\]{}"'])+/y;
const CLOSING_ARROW = /[ \t]*(?:--+>|--[ox]|--+(?!\|>))/y;
const CLOSING_LINE = /[ \t]*--(?![ox>]|\|>)-*(?![->])/y;
const HEADS: Partial<Record<string, Head>> = { '<': 'arrow', '>': 'arrow', o: 'circle', x: 'cross' };
/** The most ranks that an edge may ask to span. */
const MAX_LENGTH = 10;

export interface Setting {
  readonly key: string;
  readonly value: string;
  readonly offset: number;
}

/** An element as one statement writes it. */
export interface Mention {
  /** An id, or a string with its quotes. */
  readonly name: string;
  readonly offset: number;
  readonly label: Label;
  readonly bracket?: string;
  readonly settings?: readonly Setting[];
  readonly stereotype?: string;
  readonly classes: readonly string[];
}

export type Arrow = Omit<UseCaseRelation, 'from' | 'to'>;

export function eatSign(source: Source, sign: string | RegExp): boolean {
  source.skipSpaces();
  return source.eat(sign);
}

export function checkId(source: Source, id: string, offset: number): void {
  if (KEYWORD.test(id) || ANY_CASE_KEYWORD.test(id)) warnOfKeyword(source, id, offset);
  else if (/\W/.test(id))
    source.warn(`Found the id ${quote(id)}; Mermaid expects ASCII letters, digits and "_"`, offset);
}

export function readId(source: Source, what = 'an id'): string {
  source.skipSpaces();
  const { offset } = source;
  const id = source.take(ID) ?? source.expected(what);
  checkId(source, id, offset);
  if ((id === 'o' || id === 'x') && source.sees('--'))
    source.warn(
      `Found "${id}--", which is an arrow; Mermaid expects a space after the id`,
      offset,
      insert(source.offset, ' '),
    );
  return id;
}

function toLabel(text: string, isMarkdown = false): Label {
  return labelLines(withImageTagsAsText(text), isMarkdown);
}

function readString(source: Source): Label | undefined {
  source.skipSpaces();
  if (source.eat('"`')) return toLabel(source.until('`"', 'a Markdown string'), true);
  const { next, offset } = source;
  if (next !== '"' && next !== "'") return undefined;
  const written = source.take(STRING) ?? source.unclosed('a string', next, offset);
  return toLabel(written.slice(1, -1));
}

export function readLabel(source: Source): Label {
  return readString(source) ?? toLabel(source.take(BARE_LABEL) ?? source.expected('a label'));
}

export function readClasses(source: Source): string[] {
  const classes: string[] = [];
  if (!eatSign(source, ':::')) return classes;
  do classes.push(readId(source, 'a class name'));
  while (eatSign(source, ','));
  return classes;
}

/** Reads `id(label)@{ … } <<stereotype>>:::class`, of which only a name is needed. */
export function readMention(source: Source, what: string): Mention {
  source.skipSpaces();
  const { offset } = source;
  let label = readString(source);
  const name = label ? source.text.slice(offset, source.offset) : readId(source, what);
  source.skipSpaces();
  const bracket = label ? undefined : source.take(/[([]/y);
  if (bracket) {
    label = readLabel(source);
    const closer = bracket === '(' ? ')' : ']';
    if (!eatSign(source, closer)) source.expected(`${quote(closer)}, or the label in quotes`);
  }
  const settings = readSettings(source);
  const stereotype = readStereotype(source);
  return {
    name,
    offset,
    label: label ?? [name],
    bracket,
    settings,
    stereotype,
    classes: readClasses(source),
  };
}

function readStereotype(source: Source): string | undefined {
  if (!eatSign(source, '<<')) return undefined;
  const text = source.take(/(?:(?!>>)[^\n])*/y)?.trim() ?? '';
  if (!text || !source.eat('>>')) source.expected('a stereotype such as "<<Staff>>"');
  return plainText(text);
}

function readSettings(source: Source): Setting[] | undefined {
  if (!eatSign(source, '@{')) return undefined;
  const start = source.offset - 2;
  const settings: Setting[] = [];
  const word = (what: string): string => {
    source.skipSpaces();
    const written = source.take(STRING) ?? source.take(/\w+/y) ?? source.expected(what);
    return written.replace(/^["'](?!(?:true|false).$)(.*).$/, '$1');
  };
  for (source.skipWhiteSpace(); !source.eat('}'); source.skipWhiteSpace()) {
    if (source.atEnd) source.unclosed('"@{"', '}', start);
    const { offset } = source;
    const key = word('"key: value" or "}"');
    if (!eatSign(source, ':')) source.expected('":"');
    settings.push({ key, value: word('a word or a string'), offset });
    if (!source.eat(/\s*,|[ \t]*(?=[\n}]|$)/y)) source.expected('"," or "}"');
  }
  return settings;
}

/** Reads an arrow with its id and label, if one comes next. */
export function readArrow(source: Source): Arrow | undefined {
  source.skipSpaces();
  const id = source.sees(/\w+[ \t]*@(?!\{)/y) ? readId(source) : undefined;
  if (id) source.eat(/[ \t]*@[ \t]*/y);
  if (source.eat('--|>')) return { id, kind: 'generalization', label: [] };
  if (source.eat('..>')) {
    const word = source.match(/[ \t]*:[ \t]*(include|extend)\b/iy)?.[1].toLowerCase();
    if (!word) source.expected('": include" or ": extend", and then the target');
    return { id, kind: word === 'include' ? word : 'extend', label: [] };
  }
  const opener = source.take(/--+>|--[ox]|<?--+|[ox]--/y);
  if (!opener) return id ? source.expected('an arrow such as "-->"') : undefined;
  const start = HEADS[opener[0]];
  const { label, closer = opener } = /^[<ox]?--$/.test(opener)
    ? readArrowLabel(source, start ? CLOSING_LINE : CLOSING_ARROW)
    : { label: [] };
  const length = Math.min(MAX_LENGTH, closer.replace(/[^-]/g, '').length - 1);
  return { id, kind: 'association', label, start, end: HEADS[closer.slice(-1)], length };
}

/** What follows `--` is a label only if more dashes close it. Otherwise it is the target. */
function readArrowLabel(source: Source, closing: RegExp): { label: Label; closer?: string } {
  const { offset } = source;
  const label = readString(source) ?? (source.sees(BARE_LABEL) ? readLabel(source) : undefined);
  const closer = source.take(closing);
  if (label && closer) return { label, closer };
  source.offset = offset;
  return { label: [] };
}
