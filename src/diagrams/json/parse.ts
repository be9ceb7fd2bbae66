import lazy from '../../support/lazy-packages.cjs';
import { MAX_NESTING } from '../syntax/limits.js';
import { indentAt, insert, removeLine, replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { startOfSpaces } from '../syntax/statements.js';
import { checkCount } from '../syntax/values.js';
import { type Data, MAX_VALUES, type Value } from './model.js';
import { Statements, endOfLine } from './statements.js';

export const A_KEY = 'a key in double quotes';
export const A_VALUE = 'a value: a string in double quotes, a number, true, false, null, "{" or "["';

/** What is wrong within a string or a number, by the name of the scanner's error. */
const FAULTS: Partial<Record<string, string>> = {
  UnexpectedEndOfString: 'Found a string that is never closed; expected a closing quote',
  UnexpectedEndOfNumber: 'Found a number that is cut short; expected one such as 12, -0.5 or 1e3',
  UnexpectedEndOfComment: 'Found a comment that is never closed; expected "*/"',
  InvalidUnicode: 'Found a string with a short escape; expected four hex digits after "\\u"',
  InvalidEscapeCharacter: 'Found a string with an unknown escape; expected "\\\\" for a backslash',
  InvalidCharacter: 'Found a control character in a string; expected an escape such as "\\t"',
};

export function parseJson(source: Source): Data {
  const statements = new Statements(source);
  const { offset } = source;
  source.skipSpaces();
  if (source.sees(/[{[]/y)) {
    const fix = replace(offset, source.offset, '\n');
    source.warn("Found the value on the header's line; Mermaid expects it on the next", source.offset, fix);
  } else endOfLine(source);
  statements.read();
  if (source.atEnd) return statements.finish(undefined);
  const root = readValue(source);
  endOfLine(source);
  statements.read();
  if (!source.atEnd) source.expected('the end of the diagram, which holds one value');
  return statements.finish(root);
}

function readValue(source: Source): Value {
  const { visit, printParseErrorCode } = lazy.jsonc();
  const start = source.offset;
  // Strings keep what the preamble would take for an HTML tag or a directive.
  const text = source.written.slice(start, source.text.length);
  const top: Value = { kind: 'array', lines: [], children: [] };
  const open: { value: Value; offset: number }[] = [];
  let [key, count] = ['', 0];
  /** The last token, other than a comment, and where it ends. */
  let [last, end] = ['', start];
  const isDone = (): boolean => count > 0 && open.length === 0;

  function pass(offset: number, length: number): void {
    [last, end] = [text.slice(offset, offset + length), start + offset + length];
  }
  function add(kind: Value['kind'], offset: number, length: number): void {
    source.offset = start + offset;
    checkCount(source, ++count, 'values', MAX_VALUES);
    pass(offset, length);
    const { kind: holder, children } = open.at(-1)?.value ?? top;
    const name = open.length === 0 ? undefined : holder === 'array' ? String(children.length) : key;
    const value: Value = { key: name, kind, lines: kind === 'scalar' ? [last] : [], children: [] };
    children.push(value);
    if (kind !== 'scalar')
      checkCount(source, open.push({ value, offset: source.offset }), 'nested levels', MAX_NESTING);
  }
  function close(offset: number): void {
    if (last === ',') {
      const message = 'Found a comma after the last entry; Mermaid expects none';
      source.warn(message, end - 1, replace(end - 1, end, ''));
    }
    open.pop();
    pass(offset, 1);
  }
  function refuse(code: string, offset: number): void {
    const holder = open.at(-1);
    if (holder && offset === source.text.length) {
      source.offset = offset;
      source.missingClosers = open.map(({ value }) => closerOf(value)).reverse();
      source.unclosed(`an ${holder.value.kind}`, closerOf(holder.value), holder.offset);
    }
    if (code === 'CommaExpected' && source.text.slice(end, offset).includes('\n'))
      return source.warn('Found no comma between two entries; Mermaid expects one', end, insert(end, ','));
    const fault = FAULTS[code];
    if (fault) source.fail(fault, offset);
    if (!holder) source.expected('a JSON value, such as an object in "{" and "}"', offset);
    if (code === 'ColonExpected') source.expected('":"', offset);
    if (!/^[,:{[]$/.test(last)) source.expected(`"," or "${closerOf(holder.value)}"`, offset);
    source.expected(holder.value.kind === 'object' && last !== ':' ? A_KEY : A_VALUE, offset);
  }

  visit(
    text,
    {
      onObjectBegin: (offset, length) => add('object', offset, length),
      onArrayBegin: (offset, length) => add('array', offset, length),
      onLiteralValue: (_, offset, length) => add('scalar', offset, length),
      onObjectProperty(name, offset, length) {
        key = name;
        pass(offset, length);
      },
      onObjectEnd: (offset) => (text[offset] === '}' ? close(offset) : refuse('', start + offset)),
      onArrayEnd: (offset) => (text[offset] === ']' ? close(offset) : refuse('', start + offset)),
      onSeparator: (_, offset, length) => pass(offset, length),
      // The visitor looks on past the value, where statements may stand.
      onComment: (offset, length) => isDone() || warnOfComment(source, start, start + offset, length),
      onError: (code, offset) => isDone() || refuse(printParseErrorCode(code), start + offset),
    },
    { allowTrailingComma: true },
  );
  source.offset = end;
  return top.children[0] ?? source.expected('a JSON value', start);
}

function closerOf({ kind }: Value): string {
  return kind === 'object' ? '}' : ']';
}

/** The words move above the value, where Mermaid takes a comment. */
function warnOfComment(source: Source, top: number, offset: number, length: number): void {
  source.warn('Found a comment in JSON; Mermaid expects it above the value, after "%%"', offset, () => {
    const { written } = source;
    const [from, to] = [startOfSpaces(written, offset), offset + length];
    const words = written.slice(offset + 2, to).replace(/\*\/$/, '');
    const comment = `%% ${words.replace(/\s+/g, ' ').trim()}`.trimEnd();
    if (offset === top) return [replace(offset, to, comment)];
    const isAlone = written[from - 1] === '\n' && written[to] === '\n';
    const removal = isAlone ? removeLine(written, offset) : replace(from, to, '');
    return [insert(top, `${comment}\n${indentAt(written, top)}`), removal];
  });
}
