import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../failure.js';
import { pathWithin } from '../files/paths.js';
import { STDIN } from '../files/read.js';
import type { Target } from '../files/target.js';
import { realPathOf } from '../fix/real-path.js';
import { isRepository, repositoryOf } from './repository.js';
import { askGit, comparable } from './run.js';

function recordsOf(repository: string, ...args: string[]): string[] {
  const { records, complaint } = askGit(repository, ...args);
  if (!records) throw new UsageError(`--since: ${complaint || `git ${args[0]} failed`}`);
  return records;
}

/** Gives nothing for a revision that the repository does not have. */
function treeOf(repository: string, revision: string): string | undefined {
  // Git would take it for a flag, or for a range.
  if (/^[-^]/.test(revision)) return undefined;
  const verify = (name: string): string | undefined => {
    const { records, complaint } = askGit(repository, 'rev-parse', '--quiet', '--verify', name);
    if (complaint) throw new UsageError(`--since: ${complaint}`);
    return records?.[0].trim();
  };
  // In two steps, as a suffix would become a part of `:/text` or `main:docs`.
  const object = verify(revision);
  return object && verify(`${object}^{tree}`);
}

/** The files that are the same in a tree and on the disk, also in submodules. Any other file is changed, or new. */
function unchangedFiles(repository: string, tree: string): string[] {
  const differing = new Set(
    recordsOf(repository, 'diff', '-z', '--name-only', '--no-renames', '--ignore-submodules', tree, '--'),
  );
  return recordsOf(repository, 'ls-tree', '-z', '-r', tree).flatMap((record) => {
    const [, type, object, way] = /^\d+ (\w+) (\w+)\t(.+)$/s.exec(record) ?? [];
    if (!way) return [];
    const path = join(repository, way);
    if (type !== 'commit') return differing.has(way) ? [] : [comparable(path)];
    const inner = isRepository(path) && treeOf(path, object);
    return inner ? unchangedFiles(path, inner) : [];
  });
}

/** Keeps those of a path's targets that differ from the revision, in the repository that the path lies in. */
export function changedSince(revision: string): (path: string, targets: Target[]) => Target[] {
  const known = new Map<string, ReadonlySet<string>>();

  function unchangedIn(repository: string): ReadonlySet<string> {
    const tree = treeOf(repository, revision);
    if (tree) return new Set(unchangedFiles(repository, tree));
    throw new UsageError(
      `--since: git knows no revision "${revision}". Name one branch, tag or commit; a shallow clone must fetch it first`,
    );
  }

  return (path, targets) => {
    if (targets.some(({ named, error }) => named && error)) return targets;
    if (targets.some(({ path: read, anonymous }) => anonymous || read === STDIN))
      throw new UsageError('--since compares files, so it cannot read a pipe; name a file or folder');
    const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
    const repository = repositoryOf(realPathOf(isFile ? dirname(path) : path));
    if (!repository) throw new UsageError(`--since: "${path}" is not in a git repository`);
    const unchanged = known.get(repository) ?? unchangedIn(repository);
    known.set(repository, unchanged);
    return targets.filter(({ path: own, realPath }) => {
      // A link counts as the file that it leads to, if git can know that file.
      const isInside = realPath !== undefined && pathWithin(repository, realPath) !== undefined;
      return !unchanged.has(comparable(isInside ? realPath : join(realPathOf(dirname(own)), basename(own))));
    });
  };
}
