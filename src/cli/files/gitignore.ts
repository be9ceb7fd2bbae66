import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Ignore } from 'ignore';
import { isRepository } from '../git/repository.js';
import { pathWithin } from './paths.js';

interface Patterns {
  folder: string;
  rules: Ignore;
  /** One user's own excludes do not hide what git tracks: that is checked on every machine alike. */
  sparing?: { isTracked: (way: string) => boolean; everything: Ignore };
}

/** The `.gitignore` files that govern a folder, the nearest first, and then the user's own excludes. */
export type Gitignores = readonly Patterns[];

async function compile(...sources: (string | Ignore)[]): Promise<Ignore> {
  const { default: ignore } = await import('ignore');
  const rules = ignore({ ignorecase: false, allowRelativePaths: true });
  for (const source of sources) rules.add(source);
  return rules;
}

async function excludesOf(repository: string): Promise<Gitignores> {
  const { privateExcludes, trackedTest } = await import('../git/excludes.js');
  const texts = privateExcludes(repository);
  if (texts.length === 0) return [];
  const sparing = { isTracked: trackedTest(repository), everything: await compile('*') };
  return [{ folder: repository, rules: await compile(...texts), sparing }];
}

/** What governs `folder`, given what governs its parent. */
export async function enterFolder(outer: Gitignores, folder: string): Promise<Gitignores> {
  const governing: Patterns[] = [];
  const file = join(folder, '.gitignore');
  if (existsSync(file) && statSync(file).isFile()) {
    governing.push({ folder, rules: await compile(readFileSync(file, 'utf8')) });
  }
  if (isRepository(folder)) return [...governing, ...(await excludesOf(folder))];
  for (const above of outer) {
    // A folder that is entered though excluded (it was named, or let in again) must not exclude all it holds.
    const way = `${pathWithin(above.folder, folder)}/`;
    const exception = `!/${way.replace(/[\\*?[\]]/g, '\\$&')}`;
    governing.push(
      above.rules.ignores(way) ? { ...above, rules: await compile(above.rules, exception) } : above,
    );
  }
  return governing;
}

/** What governs the parent of `folder`: from the repository's top or, outside one, the working folder. */
export async function gitignoresAbove(folder: string): Promise<Gitignores> {
  let ancestors: string[] = [];
  let top = resolve(folder);
  while (!isRepository(top) && dirname(top) !== top) ancestors.unshift((top = dirname(top)));
  if (!isRepository(top)) ancestors = ancestors.filter((ancestor) => pathWithin('.', ancestor) !== undefined);
  let governing: Gitignores = [];
  for (const ancestor of ancestors) governing = await enterFolder(governing, ancestor);
  return governing;
}

/** Gives nothing for a path that is excluded, and else the patterns to take into it. */
export function admit(governing: Gitignores, path: string, isFolder: boolean): Gitignores | undefined {
  for (const patterns of governing) {
    const { folder, rules, sparing } = patterns;
    const way = pathWithin(folder, path) ?? '';
    const { ignored, unignored } = rules.test(`${way}${isFolder ? '/' : ''}`);
    if (unignored) break;
    if (!ignored) continue;
    if (!sparing?.isTracked(way)) return undefined;
    // Of an excluded folder, the tracked files alone are spared.
    return governing.map((each) => (each === patterns ? { ...each, rules: sparing.everything } : each));
  }
  return governing;
}
