import { DIALECT_NAMES } from '../markdown/dialects/dialect.js';
import { SYNTAXES } from '../markdown/syntax.js';
import { printable } from '../support/printable.js';
import { type FixOptions, RULE_LEVELS, RULE_NAMES } from './options.js';

const BOOLEAN = [true, false];

const CHOICES: Record<Exclude<keyof FixOptions, 'conservativeDepth' | 'rules'>, readonly unknown[]> = {
  mode: ['safe', 'diagram'],
  minimal: BOOLEAN,
  fences: BOOLEAN,
  mermaid: BOOLEAN,
  conservative: BOOLEAN,
  fencedDiagrams: BOOLEAN,
  syntax: SYNTAXES,
  dialect: ['auto', ...DIALECT_NAMES],
  bullet: ['-', '*', '+'],
  tableStyle: ['aligned', 'compact'],
  normalize: BOOLEAN,
  style: ['ascii', 'single', 'rounded', 'double'],
  ambiguousWidth: [1, 2],
};

/** Throws a TypeError that names the option, its value, and what is allowed. */
export function checkOptions(options: FixOptions): void {
  if (!isRecord(options)) refuse('The options', 'an object', options);
  for (const [name, choices] of Object.entries(CHOICES)) {
    checkChoice(`Option ${name}`, options[name as keyof FixOptions], choices);
  }
  const { conservativeDepth: depth, rules = {} } = options;
  if (depth !== undefined && !(Number.isInteger(depth) && depth >= 1)) {
    refuse('Option conservativeDepth', 'a whole number from 1 up', depth);
  }
  if (!isRecord(rules)) refuse('Option rules', 'an object', rules);
  for (const [name, value] of Object.entries(rules)) {
    checkChoice('A key of option rules', name, RULE_NAMES);
    checkChoice(`Rule ${name}`, value, RULE_LEVELS);
  }
}

function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function checkChoice(subject: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  refuse(subject, `one of ${choices.map(describe).join(', ')}`, value);
}

export function refuse(subject: string, expected: string, value: unknown): never {
  throw new TypeError(`${subject} must be ${expected}, not ${describe(value)}`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${printable(value)}"`;
  if (Array.isArray(value)) return 'an array';
  return isRecord(value) ? 'an object' : printable(String(value));
}
