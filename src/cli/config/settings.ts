import { DIALECT_NAMES } from '../../markdown/dialects/dialect.js';
import { RULES } from '../../rules/index.js';
import type { FixOptions } from '../../rules/options.js';
import { DEFAULT_MAX_SIZE } from '../files/read.js';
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

/** What a config file can say. Options left out here take the library's defaults. */
export interface Settings extends Omit<FixOptions, 'mode' | 'style' | 'rules' | 'syntax'> {
  mode: 'safe' | 'diagram' | 'check';
  style?: FixOptions['style'] | 'keep';
  rules: Partial<Record<string, boolean>>;
  strict: boolean;
  extensions: string[];
  ignore: string[];
  gitignore: boolean;
  maxSize: number;
}

export const DEFAULT_SETTINGS: Settings = {
  mode: 'safe',
  rules: {},
  strict: false,
  extensions: ['.md', '.mdx', '.txt'],
  ignore: [],
  gitignore: true,
  maxSize: DEFAULT_MAX_SIZE,
};

const rules: Reader<Settings['rules']> = (value, name) => {
  const switches = Object.entries(table(value, name)).map(([rule, isOn]) => {
    if (!ALL_RULE_NAMES.includes(rule)) throw unknownWord('rule', rule, ALL_RULE_NAMES);
    return [rule, trueOrFalse(isOn, `the rule "${rule}"`)] as const;
  });
  return Object.fromEntries(switches);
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

/** Every option, with the check of its value. */
export const READERS: { [Key in keyof Required<Settings>]: Reader<Settings[Key]> } = {
  mode: oneOf('safe', 'diagram', 'check'),
  minimal: trueOrFalse,
  fences: trueOrFalse,
  mermaid: trueOrFalse,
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
};

export function isOption(key: string): key is keyof Settings {
  return Object.hasOwn(READERS, key);
}

/** Checks the parsed content of a config file. */
export function readSettings(config: unknown): Partial<Settings> {
  const checked = Object.entries(table(config, 'the config'))
    .filter(([key]) => key !== '$schema')
    .map(([key, value]) => {
      if (!isOption(key)) throw unknownWord('option', key, Object.keys(READERS));
      return [key, READERS[key](value, `"${key}"`)] as const;
    });
  return Object.fromEntries(checked);
}
