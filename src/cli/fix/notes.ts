import { printable } from '../../support/printable.js';
import { complainAbout } from '../files/open.js';
import type { Target } from '../files/target.js';
import type { Palette } from '../output/color.js';
import { diagnosticLine } from '../output/diagnostics.js';
import { complain, printAside } from '../output/streams.js';
import { terminalOf } from '../output/terminal.js';
import { counted } from '../output/text.js';
import { adviceForWord } from './command-words.js';
import type { FileEntry } from './fix-file.js';
import type { FixFlags } from './flags.js';
import type { Plan } from './plan.js';
import { statsOf } from './stats.js';

function changeWord({ writes }: Plan): string {
  return writes ? 'repaired' : 'would change';
}

/** What stderr says about one file. */
export async function noteFile(entry: FileEntry, flags: FixFlags, plan: Plan): Promise<void> {
  if (entry.status === 'skipped') return flags.quiet ? undefined : complainAbout(entry);
  if (entry.status === 'error') {
    await complainAbout(entry);
    const advice = adviceForWord(entry.file);
    return advice ? complain(advice) : undefined;
  }
  if (!flags.verbose) return;
  await printAside(
    `${printable(entry.file)}: ${entry.status === 'modified' ? changeWord(plan) : 'unchanged'}\n`,
  );
}

export function noteUnrepaired({ file, diagnostics }: FileEntry, palette: Palette): Promise<void> {
  const left = diagnostics.filter(({ fixable }) => !fixable);
  return printAside(left.map((diagnostic) => diagnosticLine(file, diagnostic, palette)).join(''));
}

/** Whether a person at a terminal reads stderr, and has not asked for less. */
export function isWatched(flags: FixFlags): boolean {
  return terminalOf('stderr') !== undefined && !flags.json && !flags.quiet;
}

/** Says why a run is empty. Under `--since` that is the usual case, and no script needs to hear of it. */
export async function noteNoFiles(flags: FixFlags): Promise<void> {
  if (flags.since === undefined) {
    if (!flags.quiet) await complain('found no files to read; --ext says which kinds to look for');
  } else if (isWatched(flags)) {
    await complain(`no file to read differs from ${flags.since}`);
  }
}

/** A config's `minimal` is easy to forget, and a flag that then does nothing looks broken. */
export async function noteIdleStyleFlags(flags: FixFlags, targets: readonly Target[]): Promise<void> {
  const restyles = flags.normalize || flags.bullet || flags.tableStyle || (flags.style ?? 'keep') !== 'keep';
  if (restyles && isWatched(flags) && targets.some(({ settings }) => settings.minimal))
    await complain("minimal keeps each file's own style; add --no-minimal for the flags of style to apply");
}

/** Counts, when they were asked for, or when a person at a terminal would else not know what happened. */
export async function noteTotals(entries: readonly FileEntry[], flags: FixFlags, plan: Plan): Promise<void> {
  const isExpected = isWatched(flags) && (plan.checks || plan.writes) && entries.length > 0;
  if (!flags.summary && !flags.verbose && !isExpected) return;
  const { total, modified, unchanged, errors, skipped } = statsOf(entries);
  const parts = [`${modified} ${changeWord(plan)}`, `${unchanged} unchanged`];
  const broken = entries.filter(({ diagnostics }) =>
    diagnostics.some(({ severity, fixable }) => severity === 'error' && !fixable),
  );
  if (broken.length > 0) parts.push(`${broken.length} with errors to mend by hand`);
  if (errors > 0) parts.push(`${errors} failed`);
  await printAside(
    `${counted(total, 'file')}: ${parts.join(', ')}${skipped > 0 ? `; ${skipped} more skipped` : ''}\n`,
  );
}
