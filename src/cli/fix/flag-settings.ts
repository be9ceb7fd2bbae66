import { RULES } from '../../rules/index.js';
import type { Mode } from '../../rules/modes.js';
import { isOff } from '../../rules/selection.js';
import { settingsFromFlags } from '../config/from-flags.js';
import { ALL_RULE_NAMES, layered, type Settings } from '../config/settings.js';
import type { FixFlags } from './flags.js';

function optionsFrom(flags: FixFlags): Partial<Settings> {
  const settings = settingsFromFlags(flags);
  if (flags.all) settings.fences ??= true;
  if (flags.all) settings.mermaid ??= true;
  // These flags concern drawings alone, so in safe mode they would do nothing at all.
  const restyles = flags.normalize || (flags.style ?? 'keep') !== 'keep';
  if (flags.all || (restyles && !flags.mode)) settings.mode = 'diagram';
  return settings;
}

const DRAWING_MODES: readonly Mode[] = ['diagram', 'normalize', 'style'];

/** Turns on what the named rules need, so that a check does not pass because they never ran. */
function withOnly(settings: Settings, names: readonly string[]): Settings {
  const chosen = { ...settings, rules: { ...settings.rules } };
  for (const name of ALL_RULE_NAMES) if (!names.includes(name)) chosen.rules[name] = false;
  for (const { name, mode } of RULES.filter((rule) => names.includes(rule.name))) {
    const level = settings.rules[name];
    if (isOff(level) || (level === undefined && mode === 'normalize')) chosen.rules[name] = true;
    if (mode === 'fences' || mode === 'mermaid') chosen[mode] = true;
    if (DRAWING_MODES.includes(mode) && chosen.mode === 'safe') chosen.mode = 'diagram';
  }
  return chosen;
}

/** Lays the flags over the settings of a config. */
export function withFlags(flags: FixFlags): (settings: Settings) => Settings {
  const { only, disable = [] } = flags;
  const above = { ...optionsFrom(flags), rules: Object.fromEntries(disable.map((name) => [name, false])) };
  return (settings) => layered(only ? withOnly(settings, only) : settings, above);
}
