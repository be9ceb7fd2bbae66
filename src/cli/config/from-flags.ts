import type { FileFlags } from '../files/flags.js';
import { isOption, type Settings } from './settings.js';

/** A flag with the name of a config option sets that option, and `--ext` sets `extensions`. */
export function settingsFromFlags(flags: FileFlags): Partial<Settings> {
  const settings = Object.fromEntries(Object.entries(flags).filter(([key]) => isOption(key)));
  return flags.ext ? { ...settings, extensions: flags.ext } : settings;
}
