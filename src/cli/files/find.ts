import { existsSync, realpathSync, statSync, type Stats } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type ConfigFinder, configOfFile } from '../config/find.js';
import { causeOf, codeOf } from '../failure.js';
import { STDIN, STDIN_NAME } from './read.js';
import type { Target } from './target.js';
import { walk, type WalkOptions } from './walk.js';

interface Search extends WalkOptions {
  stdinFilepath?: string;
  /** A git revision. Files that are the same there are left out. */
  since?: string;
}

async function collect(walked: AsyncIterable<Target>): Promise<Target[]> {
  const targets: Target[] = [];
  for await (const target of walked) targets.push(target);
  return targets;
}

async function namedTarget(path: string, name: string, configFor: ConfigFinder): Promise<Target> {
  const { settings, isIgnored } = await configOfFile(name, configFor);
  const skipped = isIgnored ? 'the config ignores it' : undefined;
  return { path, name, settings, named: true, skipped };
}

/** A path that is not there may be a quoted glob. */
async function expandMissing(path: string, error: unknown, search: Search): Promise<Target[]> {
  const glob = codeOf(error) === 'ENOENT' ? (await import('./glob.js')).parseGlob(path) : undefined;
  const matches = glob && existsSync(glob.base) ? await collect(walk(glob.base, search, glob)) : [];
  if (matches.length > 0) return matches;
  const { settings } = await search.configFor(dirname(path));
  const cause = glob ? 'no file matches this pattern' : causeOf(error);
  return [{ path, name: path, settings, named: true, error: cause }];
}

async function expand(path: string, search: Search): Promise<Target[]> {
  const { configFor, stdinFilepath: stdinName } = search;
  if (path === STDIN || path === '/dev/stdin') {
    return [{ ...(await namedTarget(STDIN, stdinName ?? STDIN_NAME, configFor)), anonymous: !stdinName }];
  }
  let stats: Stats;
  try {
    stats = statSync(path);
  } catch (error) {
    return expandMissing(path, error, search);
  }
  if (stats.isDirectory()) return collect(walk(path, search));
  if (stats.isFile())
    return [{ ...(await namedTarget(path, path, configFor)), realPath: realpathSync.native(path) }];
  return [{ ...(await namedTarget(path, STDIN_NAME, configFor)), name: path, anonymous: true }];
}

/**
 * Turns files, folders and globs into a list in path order, each file once. Every config is read here,
 * so that a wrong one stops the run before anything is written.
 */
export async function findTargets(paths: readonly string[], search: Search): Promise<Target[]> {
  const { since } = search;
  const keepChanged = since === undefined ? undefined : (await import('../git/since.js')).changedSince(since);
  const unique = new Map<string, Target>();
  for (const path of paths) {
    const found = await expand(path, search);
    for (const target of keepChanged?.(path, found) ?? found) {
      const key = target.realPath ?? resolve(target.path);
      // A file's own name is a better guide to its syntax and config than that of a link to it.
      const known = unique.get(key);
      if (!known || (resolve(known.path) !== key && resolve(target.path) === key)) unique.set(key, target);
    }
  }
  return [...unique.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
