// Names and numbers, which Mermaid takes in fewer forms than people write.
import { quote } from '../syntax/cursor.js';
import type { Label } from '../syntax/labels/label.js';
import { replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { expectSign, inEscapedQuotes, readEscapedLabel, toLabel } from '../syntax/values.js';

export const KEYWORD =
  /size|evolution|anchor|component|evolve|pipeline|note|annotations?|(?:de)?accelerator/y;
/** Mermaid finds a keyword at the start of any word, so `marketing` is no name. */
const RESERVED = new RegExp(
  String.raw`^(?:${KEYWORD.source}|build|buy|outsource|market|label|inertia|wardley-beta|title(?!\S))`,
);
const PLAIN_NAME = /^(?:[A-Za-z][\w()&-]*(?:[ \t]+[A-Za-z(][\w()&-]*)*|_(?:[\w-]*\w)?)$/;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?![\w.])/y;

export const DECIMAL = /^\d+\.\d+$/;
export const WHOLE = /^(?:0|[1-9]\d*)$/;
export const DECIMAL_OR_WHOLE = /^(?:\d+\.\d+|0|[1-9]\d*)$/;

/** A string, or the bare text that `bare` matches. With `needsQuotes`, Mermaid takes no bare text at all. */
export function readName(source: Source, bare: RegExp, what = 'a name', needsQuotes = false): Label {
  source.skipSpaces();
  const { offset } = source;
  const quoted = readEscapedLabel(source);
  if (quoted) return quoted;
  const name = source.take(bare)?.trimEnd() || source.expected(what, offset);
  const runsIntoArrow = source.text.startsWith('-.', offset + name.length);
  if (needsQuotes || runsIntoArrow || RESERVED.test(name) || !PLAIN_NAME.test(name)) {
    const message = `Found the text ${quote(name)}; Mermaid expects it in quotes`;
    source.warn(message, offset, inEscapedQuotes(name, offset));
  }
  return toLabel(source, name, offset);
}

export function readValue(source: Source, accepted: RegExp): number {
  source.skipSpaces();
  const { offset } = source;
  const written = source.take(NUMBER) ?? source.expected('a number that is not negative');
  const value = Number(written);
  if (accepted.test(written)) return value;
  const plain = [String(value), value.toFixed(1), value.toFixed(0)].find((form) => accepted.test(form));
  if (plain === undefined) source.expected('a smaller number', offset);
  const message = `Found the number ${quote(written)}; Mermaid expects ${quote(plain)}`;
  source.warn(message, offset, replace(offset, source.offset, plain));
  return Number(plain);
}

export function readFraction(source: Source, accepted = DECIMAL): number {
  const { offset } = source;
  return toFraction(source, readValue(source, accepted), offset);
}

/** A number above 1 is a percentage. */
export function toFraction(source: Source, value: number, offset: number): number {
  if (value > 100) source.expected('a number from 0 to 1, or a percentage up to 100', offset);
  return value > 1 ? value / 100 : value;
}

/** `[a, b]` */
export function readPair(source: Source, example: string, read: () => number): [number, number] {
  expectSign(source, '[', quote(example));
  const first = read();
  expectSign(source, ',');
  const second = read();
  expectSign(source, ']');
  return [first, second];
}
