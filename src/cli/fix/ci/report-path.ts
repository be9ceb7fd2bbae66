import { dirname } from 'node:path';
import { pathWithin } from '../../files/paths.js';
import { repositoryOf } from '../../git/repository.js';
import { realPathOf } from '../real-path.js';

const holds = (folder: string, path: string): boolean => pathWithin(folder, path) !== undefined;

/** The repositories round a folder, the nearest first. One that lies above GitHub's workspace is no checkout. */
function checkoutsAround(folder: string, workspace?: string): string[] {
  const top = repositoryOf(folder);
  if (!top || (workspace && top !== workspace && holds(top, workspace))) return [];
  return dirname(top) === top ? [top] : [top, ...checkoutsAround(dirname(top), workspace)];
}

/**
 * GitHub takes paths from the root of the repository, wherever it is checked out and whichever folder a step runs in.
 * That is the working folder's repository, or if it has none, the file's outermost: a submodule's files keep its name.
 * A file in neither is named from the workspace, or else by its absolute path.
 */
export function reportPathOf(file: string): string {
  const { GITHUB_WORKSPACE } = process.env;
  const workspace = GITHUB_WORKSPACE ? realPathOf(GITHUB_WORKSPACE) : undefined;
  const [here, path] = [realPathOf('.'), realPathOf(file)];
  const root = checkoutsAround(here, workspace).at(0) ?? checkoutsAround(dirname(path), workspace).at(-1);
  return (root && pathWithin(root, path)) ?? pathWithin(workspace ?? here, path) ?? path;
}
