import picomatch from 'picomatch';
import { pathWithin } from './paths.js';

/** A quoted pattern from the command line. It narrows a walk, so the same folders are left out. */
export interface Glob {
  /** The folder to walk: the pattern's start, up to its first wildcard. */
  base: string;
  matches: (path: string) => boolean;
  /** Whether a match could lie inside this folder. */
  reaches: (folder: string) => boolean;
  /** Whether the pattern spells this folder's name out, as `*\/dist/*.md` does. */
  spells: (name: string) => boolean;
  /** `*.rst` picks its own kind of file, while `docs/**` leaves that to the extensions. */
  picksKind: boolean;
}

export function parseGlob(pattern: string): Glob | undefined {
  const { isGlob, negated, base, glob } = picomatch.scan(pattern.replace(/(?<=.)\/$/, ''), {
    unescape: true,
  });
  if (!isGlob || negated) return undefined;
  const folder = base || '.';
  const isMatch = picomatch(glob, { dot: true });
  const parts = glob.split('/');
  const way = (path: string): string => pathWithin(folder, path) ?? '';
  return {
    base: folder,
    matches: (path) => isMatch(way(path)),
    reaches: (inner) => glob.includes('**') || way(inner).split('/').length < parts.length,
    spells: (name) => glob.split(/[/{},]/).includes(name),
    picksKind: !glob.endsWith('*'),
  };
}

/** Whether a config's list of globs covers a path. For a folder: whether it covers all that the folder holds. */
export type GlobList = (path: string, isFolder: boolean) => boolean;

/**
 * Each glob starts at its `folder`. As in `.gitignore`, one without a slash matches at any depth, a matched folder
 * takes its contents with it, and a later `!glob` lets files in again. A glob for any depth names no place, so it
 * also holds under `home`: a shared config can say `CHANGELOG.md` for all who import it.
 */
export function compileGlobs(globs: readonly { glob: string; folder: string }[], home: string): GlobList {
  const patterns = globs.map(({ glob: typed, folder }) => {
    const glob = typed.replace(/^!|\/$/g, '');
    const rooted = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
    const isMatch = picomatch([rooted, `${rooted}/**/*`], { dot: true });
    const matches = (path: string): boolean => {
      const way = pathWithin(folder, path) ?? (rooted.startsWith('**/') ? pathWithin(home, path) : undefined);
      return way ? isMatch(way) : false;
    };
    return { covers: !typed.startsWith('!'), matches };
  });
  const hasExceptions = patterns.some(({ covers }) => !covers);
  return (path, isFolder) =>
    !(isFolder && hasExceptions) && (patterns.findLast(({ matches }) => matches(path))?.covers ?? false);
}
