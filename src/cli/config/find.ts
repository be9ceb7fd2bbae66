import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../failure.js';
import type { GlobList } from '../files/glob.js';
import { DEFAULT_SETTINGS, layered, type Settings } from './settings.js';

interface Config {
  /** Absent where there is none, and the defaults apply. */
  file?: string;
  /** Without the overrides, as a folder has none. */
  settings: Settings;
  settingsFor: (path: string) => Settings;
  ignores: GlobList;
}

/** The config that governs the files of a folder. */
export type ConfigFinder = (folder: string) => Promise<Config>;

/** In order of precedence. Scripts are looked for only to be refused: ignoring one would mislead. */
export const PLACES = [
  'package.json',
  ...['', '.json', '.yaml', '.yml', '.toml'].map((extension) => `.ascfixrc${extension}`),
  '.ascfix.toml',
  ...['.js', '.cjs', '.mjs', '.ts'].flatMap((extension) => [
    `.ascfixrc${extension}`,
    `ascfix.config${extension}`,
  ]),
];

/** A cheap test, which spares most runs the time that loading cosmiconfig takes. */
function mayHoldConfig(folder: string, place: string): boolean {
  const file = join(folder, place);
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    return place !== 'package.json' || /"ascfix"\s*:\s*\{/.test(readFileSync(file, 'utf8'));
  } catch {
    // A folder that we may not look into is reported when its files are read.
    return false;
  }
}

/** The config in this very folder, sound or not. */
export function configFileIn(folder: string): string | undefined {
  const place = PLACES.find((candidate) => mayHoldConfig(folder, candidate));
  return place && join(folder, place);
}

/**
 * Finds the nearest config, at or above each folder. `withFlags` has the last word on its settings.
 * `choice` is the one file to use instead, or `false` to use none. `fallback` applies where there is none.
 */
export function configFinder(
  choice: string | false | undefined,
  withFlags: (settings: Settings) => Settings,
  fallback = DEFAULT_SETTINGS,
): ConfigFinder {
  const withoutGlobs = (own: Settings): Config => {
    const settings = withFlags(own);
    return { settings, settingsFor: () => settings, ignores: () => false };
  };
  const defaults = withoutGlobs(fallback);
  const known = new Map<string, Promise<Config>>();

  async function load(file: string): Promise<Config | undefined> {
    const loaded = await (await import('./load.js')).loadConfig(file);
    if (!loaded) return undefined;
    const own = layered(DEFAULT_SETTINGS, loaded.settings);
    const config = { ...withoutGlobs(own), file };
    if (loaded.scopes.every(({ ignore, overrides }) => ignore.length + overrides.length === 0)) return config;
    const { ignores, overridesFor } = (await import('./scopes.js')).compileScopes(
      loaded.scopes,
      dirname(file),
    );
    return { ...config, ignores, settingsFor: (path) => withFlags(overridesFor(path).reduce(layered, own)) };
  }

  async function loadChosen(file: string): Promise<Config> {
    const config = await load(file);
    if (!config) throw new UsageError(`${file}: has no "ascfix" key`);
    return config;
  }

  async function search(folder: string): Promise<Config> {
    for (const place of PLACES) {
      const config = mayHoldConfig(folder, place) && (await load(join(folder, place)));
      if (config) return config;
    }
    return dirname(folder) === folder ? defaults : configFor(dirname(folder));
  }

  function configFor(folder: string): Promise<Config> {
    if (choice === false) return Promise.resolve(defaults);
    const key = choice ?? resolve(folder);
    const config = known.get(key) ?? (choice === undefined ? search(key) : loadChosen(choice));
    known.set(key, config);
    return config;
  }

  return configFor;
}

/** All that configs and flags say about one file, which need not exist. */
export interface FileConfig {
  name: string;
  /** Absent where no config governs it. */
  configFile?: string;
  isIgnored: boolean;
  settings: Settings;
}

export async function configOfFile(name: string, configFor: ConfigFinder): Promise<FileConfig> {
  const { file, ignores, settingsFor } = await configFor(dirname(name));
  return { name, configFile: file, isIgnored: ignores(name, false), settings: settingsFor(name) };
}

const ALL_MINIMAL: Settings = {
  ...DEFAULT_SETTINGS,
  mode: 'diagram',
  fences: true,
  mermaid: true,
  minimal: true,
};

/**
 * A file's settings by its config, or else those of `--all --minimal`. Each call reads the config afresh,
 * and throws a `UsageError` for a wrong one. The other arguments are those of `configFinder`.
 */
export function configOrMinimal(
  name: string,
  choice?: string | false,
  withFlags = (settings: Settings): Settings => settings,
): Promise<FileConfig> {
  return configOfFile(name, configFinder(choice, withFlags, ALL_MINIMAL));
}
