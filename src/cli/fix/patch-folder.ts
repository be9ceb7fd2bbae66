import { dirname, resolve } from 'node:path';
import { pathWithin } from '../files/paths.js';
import type { Target } from '../files/target.js';
import { repositoryOf } from '../git/repository.js';

function folderHolding(start: string, paths: readonly string[]): string {
  const holdsAll = paths.every((path) => pathWithin(start, path) !== undefined);
  return holdsAll || dirname(start) === start ? start : folderHolding(dirname(start), paths);
}

/**
 * Where the paths of a run's patches start. `git apply` and `patch` refuse a path that leaves their folder, so for
 * files outside the working folder it is their repository's root, or else the nearest folder above that holds them.
 */
export function patchFolderFor(targets: readonly Target[]): string {
  const here = resolve('.');
  const paths = targets
    .filter(({ anonymous, error, skipped }) => !anonymous && !error && !skipped)
    .map(({ name, realPath = name }) => resolve(realPath));
  const above = folderHolding(here, paths);
  return above === here ? here : (repositoryOf(folderHolding(dirname(paths[0]), paths)) ?? above);
}
