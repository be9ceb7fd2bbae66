import { compileGlobs, type GlobList } from '../files/glob.js';
import type { Scope } from './load.js';
import type { Settings } from './settings.js';

interface Scoped {
  ignores: GlobList;
  /** In their order. */
  overridesFor: (path: string) => Partial<Settings>[];
}

/** `home` is the folder of the config that imports the others. */
export function compileScopes(scopes: readonly Scope[], home: string): Scoped {
  const ignored = scopes.flatMap(({ folder, ignore }) => ignore.map((glob) => ({ glob, folder })));
  const overrides = scopes.flatMap(({ folder, overrides: own }) =>
    own.map(({ files, settings }) => {
      const globs = files.map((glob) => ({ glob, folder }));
      return { covers: compileGlobs(globs, home), settings };
    }),
  );
  return {
    ignores: compileGlobs(ignored, home),
    overridesFor: (path) =>
      overrides.filter(({ covers }) => covers(path, false)).map(({ settings }) => settings),
  };
}
