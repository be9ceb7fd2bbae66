import { UsageError } from './failure.js';
import { nearestWord } from './nearest-word.js';

/** Checks one value from a flag or a config file. `name` is what the user called it. */
export type Reader<T> = (value: unknown, name: string) => T;

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function shown(value: unknown): string {
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'string') return `"${value.length > 60 ? `${value.slice(0, 60)}…` : value}"`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return Array.isArray(value) ? 'a list' : 'keys and values';
}

function didYouMean(word: string | undefined): string {
  return word === undefined ? '' : `. Did you mean "${word}"?`;
}

export function wrongValue(name: string, expected: string, value: unknown, nearest?: string): UsageError {
  return new UsageError(`${name} must be ${expected}, but found ${shown(value)}${didYouMean(nearest)}`);
}

export function unknownWord(
  kind: string,
  typed: string,
  known: readonly string[],
  meant = nearestWord(typed, known),
): UsageError {
  const advice = didYouMean(meant) || `. The ${kind}s are: ${known.join(', ')}`;
  return new UsageError(`unknown ${kind} ${shown(typed)}${advice}`);
}

/** One of the choices, in any letter case. Flags give numbers as text, so choices compare as text. */
export function oneOf<const T extends string | number | boolean>(...choices: T[]): Reader<T> {
  const words = choices.map(String);
  return (value, name) => {
    const isWord = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
    const typed = isWord ? String(value).toLowerCase() : '';
    if (words.includes(typed)) return choices[words.indexOf(typed)];
    const expected = `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
    throw wrongValue(name, expected, value, nearestWord(typed, words));
  };
}

export const trueOrFalse = oneOf(true, false);

export const positiveInteger: Reader<number> = (value, name) => {
  const number = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  if (typeof number === 'number' && Number.isInteger(number) && number > 0) return number;
  throw wrongValue(name, 'a whole number above 0', value);
};

export const table: Reader<Record<string, unknown>> = (value, name) => {
  if (value === null || value === undefined) return {};
  if (isTable(value)) return value;
  throw wrongValue(name, 'keys and values', value);
};

/** A list of strings. One string alone counts as a list of one. */
export const strings: Reader<string[]> = (value, name) => {
  const items: unknown[] = Array.isArray(value) ? value : value === null ? [] : [value];
  return items.map((item) => {
    if (typeof item === 'string' && item.trim() !== '') return item;
    throw wrongValue(name, 'a list of strings, none of them empty', item);
  });
};

const UNITS = ['B', 'KB', 'MB', 'GB'];

/** A count of bytes, from `2048`, `2kb` or `1.5 MB`. */
export const byteSize: Reader<number> = (value, name) => {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  const match = /^(\d+(?:\.\d+)?) ?([KMG]?B)?$/.exec(text.trim().toUpperCase());
  if (!match) throw wrongValue(name, 'a size such as 500KB or 2MB (B, KB, MB or GB)', value);
  return Math.floor(Number(match[1]) * 1024 ** UNITS.indexOf(match[2] ?? 'B'));
};
