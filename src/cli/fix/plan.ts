import { UsageError } from '../failure.js';
import { STDIN } from '../files/read.js';
import type { Target } from '../files/target.js';
import type { FixFlags } from './flags.js';
import { patchFolderFor } from './patch-folder.js';

/** What a run does with the repairs it finds. */
export interface Plan {
  checks: boolean;
  writes: boolean;
  diffs: boolean;
  /** Where the paths in patches start. */
  patchFolder: string;
  /** Whether Mermaid blocks are validated too. */
  validates: boolean;
}

/** `mode: check` in a config gives way to `-i`, as to any flag. */
export function planFor(flags: FixFlags, targets: readonly Target[]): Plan {
  const askedToCheck = flags.check === true || flags.mode === 'check';
  if (flags.inPlace && askedToCheck) {
    throw new UsageError(
      `--in-place writes files and ${flags.check ? '--check' : '--mode check'} writes nothing; choose one`,
    );
  }
  if (flags.inPlace && targets.some(({ path }) => path === STDIN)) {
    throw new UsageError('--in-place cannot rewrite stdin; name a file or folder');
  }
  const checks =
    askedToCheck || (!flags.inPlace && targets.some(({ settings }) => settings.mode === 'check'));
  return {
    checks,
    validates: checks || flags.reporter !== undefined,
    writes: flags.inPlace === true && !flags.diff,
    diffs: flags.diff === true,
    patchFolder: flags.diff ? patchFolderFor(targets) : '.',
  };
}
