import { RULE_NAMES } from '../../rules/options.js';
import { table, trueOrFalse, unknownWord } from '../values.js';
import { isOption, READERS, readSettings, type Settings, unknownOption } from './settings.js';

const RENAMED = new Map<string, keyof Settings>([
  ['max_size', 'maxSize'],
  ['respect_gitignore', 'gitignore'],
  ['fenced_diagrams', 'fencedDiagrams'],
]);

/** Found in users' files, though the Rust tool does nothing with them. */
const WITHOUT_EFFECT = [
  'enable_flowcharts',
  'enable_sequence_diagrams',
  'max_line_length',
  'box_padding',
  'preserve_unicode',
  'validate_diagrams',
];

/** The rules that each key under `[fixes]` turns off. */
const FIXES = new Map([
  ['fix_tables', /^table-/],
  ['fix_arrows', /^(arrow|connector)-/],
  ['fix_boxes', /^box-/],
]);

const TOP_LEVEL_KEYS = [...RENAMED.keys(), ...Object.keys(READERS), 'fixes', 'formatting', ...WITHOUT_EFFECT];

function rulesTurnedOff(fixes: unknown): Settings['rules'] {
  const names = Object.entries(table(fixes, '[fixes]')).flatMap(([key, value]) => {
    const family = FIXES.get(key);
    if (!family) throw unknownWord('[fixes] option', key, [...FIXES.keys()]);
    return trueOrFalse(value, `"${key}"`) ? [] : RULE_NAMES.filter((rule) => family.test(rule));
  });
  return Object.fromEntries(names.map((rule) => [rule, false]));
}

/** Checks a TOML config, where the keys of the Rust tool are welcome beside our own. */
export function readTomlSettings(config: unknown): Partial<Settings> {
  const { fixes, formatting, ...topLevel } = table(config, 'the config');
  for (const key of Object.keys(table(formatting, '[formatting]'))) {
    if (!WITHOUT_EFFECT.includes(key)) throw unknownWord('[formatting] option', key, WITHOUT_EFFECT);
  }
  const own = Object.entries(topLevel)
    .filter(([key]) => key !== '$schema' && !WITHOUT_EFFECT.includes(key))
    .map(([key, value]) => {
      const renamed = RENAMED.get(key);
      if (renamed) return [renamed, READERS[renamed](value, `"${key}"`)] as const;
      if (!isOption(key)) throw unknownOption(key, TOP_LEVEL_KEYS);
      return [key, value] as const;
    });
  const settings = readSettings(Object.fromEntries(own));
  return { ...settings, rules: { ...rulesTurnedOff(fixes), ...settings.rules } };
}
