import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** `.git` is a folder or, in a linked work tree or a submodule, a file. */
export function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

/** The top of the nearest work tree, at or above a folder. */
export function repositoryOf(folder: string): string | undefined {
  const path = resolve(folder);
  if (isRepository(path)) return path;
  return dirname(path) === path ? undefined : repositoryOf(dirname(path));
}
