import { DIALECT_NAMES } from '../../markdown/dialects/dialect.js';
import { RULES } from '../../rules/index.js';
import { type FixOptions, RULE_LEVELS, type RuleLevel, type RunOptions } from '../../rules/options.js';
import { causeOf, UsageError } from '../failure.js';
import { DEFAULT_MAX_SIZE } from '../files/read.js';
import { nearestWord } from '../nearest-word.js';
import {
  byteSize,
  oneOf,
  positiveInteger,
  strings,
  table,
  trueOrFalse,
  unknownWord,
  wrongValue,
  type Reader,
} from '../values.js';

/** The keys of a config's `rules`. They do not apply to `ascfix validate`. */
export const ALL_RULE_NAMES: readonly string[] = RULES.filter(({ mode }) => mode !== 'validate').map(
  ({ name }) => name,
);

/** How one file is treated. Options left out here take the library's defaults. */
export interface Settings extends Omit<FixOptions, 'mode' | 'style' | 'rules' | 'syntax'> {
  mode: 'safe' | 'diagram' | 'check';
  style?: FixOptions['style'] | 'keep';
  rules: NonNullable<RunOptions['rules']>;
  strict: boolean;
  extensions: string[];
  gitignore: boolean;
  maxSize: number;
}

/** Settings for the files that some globs match. */
export interface Override {
  files: string[];
  settings: Partial<Settings>;
}

/** What a config file can say. */
interface Options extends Settings {
  ignore: string[];
  overrides: Override[];
}

export const DEFAULT_SETTINGS: Settings = {
  mode: 'safe',
  rules: {},
  strict: false,
  extensions: ['.md', '.mdx', '.txt'],
  gitignore: true,
  maxSize: DEFAULT_MAX_SIZE,
};

function checkRuleName(rule: string): string {
  if (!ALL_RULE_NAMES.includes(rule)) throw unknownWord('rule', rule, ALL_RULE_NAMES);
  return rule;
}

/** The rules that a flag names, with commas between them. */
export const ruleNames: Reader<string[]> = (value, name) => {
  const names = String(value).match(/[^\s,]+/g);
  if (!names) throw wrongValue(name, 'one or more rules, such as list-bullet', value);
  return names.map(checkRuleName);
};

const ruleLevel = oneOf<RuleLevel>(...RULE_LEVELS);

const rules: Reader<Settings['rules']> = (value, name) => {
  const levels = Object.entries(table(value, name)).map(
    ([rule, level]) => [checkRuleName(rule), ruleLevel(level, `the rule "${rule}"`)] as const,
  );
  return Object.fromEntries(levels);
};

/** `md`, `.md` and `*.md` all mean `.md`. */
const extensions: Reader<string[]> = (value, name) => {
  const bare = strings(value, name)
    .flatMap((list) => list.split(','))
    .map((extension) => extension.trim().replace(/^\*?\./, ''))
    .filter((extension) => extension !== '');
  if (bare.length === 0) throw wrongValue(name, 'one or more extensions, such as .md', value);
  return bare.map((extension) => `.${extension.toLowerCase()}`);
};

/** These choose the files, and so cannot depend on which file it is. */
const WHOLE_CONFIG_KEYS = ['$import', 'extensions', 'ignore', 'gitignore', 'overrides'];

function readOverride(value: unknown): Override {
  const { files = [], ...options } = table(value, 'it');
  const misplaced = WHOLE_CONFIG_KEYS.find((key) => key in options);
  if (misplaced) throw new UsageError(`"${misplaced}" belongs at the top level of the config`);
  if ('options' in options) throw new UsageError('write the options beside "files", not under "options"');
  const known = ['files', ...Object.keys(READERS).filter((key) => !WHOLE_CONFIG_KEYS.includes(key))];
  const settings = readSettings(options, known);
  const globs = strings(files, '"files"');
  if (globs.length === 0) throw new UsageError('"files" must name one or more globs, such as docs/**');
  return { files: globs, settings };
}

const overrides: Reader<Override[]> = (value, name) => {
  if (value === null) return [];
  if (!Array.isArray(value)) throw wrongValue(name, 'a list of entries with "files" and options', value);
  return value.map((entry, index) => {
    try {
      return readOverride(entry);
    } catch (error) {
      throw new UsageError(`entry ${index + 1} of ${name}: ${causeOf(error)}`);
    }
  });
};

/** Every option, with the check of its value. */
export const READERS: { [Key in keyof Required<Options>]: Reader<Options[Key]> } = {
  mode: oneOf('safe', 'diagram', 'check'),
  fences: trueOrFalse,
  mermaid: trueOrFalse,
  minimal: trueOrFalse,
  dialect: oneOf('auto', ...DIALECT_NAMES),
  conservative: trueOrFalse,
  conservativeDepth: positiveInteger,
  fencedDiagrams: trueOrFalse,
  normalize: trueOrFalse,
  style: oneOf('keep', 'ascii', 'single', 'rounded', 'double'),
  ambiguousWidth: oneOf(1, 2),
  bullet: oneOf('-', '*', '+'),
  tableStyle: oneOf('aligned', 'compact'),
  rules,
  strict: trueOrFalse,
  extensions,
  ignore: strings,
  gitignore: trueOrFalse,
  maxSize: byteSize,
  overrides,
};

export function isOption(key: string): key is keyof Options {
  return Object.hasOwn(READERS, key);
}

/** `extends` is other tools' word for `$import`. */
export function unknownOption(key: string, known: readonly string[]): UsageError {
  const meant = /^\$?(?:extends?|imports?)$/i.test(key) ? '$import' : nearestWord(key, known);
  return unknownWord('option', key, known, meant);
}

/** Checks the parsed content of a config file. `known` are the keys to suggest. */
export function readSettings(config: unknown, known = Object.keys(READERS)): Partial<Options> {
  const checked = Object.entries(table(config, 'the config'))
    .filter(([key]) => key !== '$schema')
    .map(([key, value]) => {
      if (!isOption(key)) throw unknownOption(key, known);
      return [key, READERS[key](value, `"${key}"`)] as const;
    });
  return Object.fromEntries(checked);
}

/** Later settings win, and rules are merged by name. */
export function layered(below: Settings, above: Partial<Settings>): Settings {
  return { ...below, ...above, rules: { ...below.rules, ...above.rules } };
}
