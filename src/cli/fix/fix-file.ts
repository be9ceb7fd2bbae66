import type { Syntax } from '../../markdown/syntax.js';
import type { Host } from '../../rules/rule.js';
import type * as large from '../../rules/large.js';
import type { RunOptions } from '../../rules/options.js';
import * as whole from '../../rules/run.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import type { Cache, Slot, Verdict } from '../cache/cache.js';
import { causeOf } from '../failure.js';
import { encode, type Decoded } from '../files/encoding.js';
import { openTarget, type Opened, type Unprocessed } from '../files/open.js';
import type { Target } from '../files/target.js';
import { replaceFile } from '../files/write.js';
import { libraryOptions, raggedDrawingProbe } from './library-options.js';
import type { Plan } from './plan.js';
import { collectGarbageEarly } from './tune-engine.js';

/** One file in the JSON report. */
export type FileEntry = (Unprocessed | { status: 'modified' | 'unchanged'; file: string }) & {
  diagnostics: Diagnostic[];
  diff?: string;
};

export interface FileOutcome {
  target: Target;
  entry: FileEntry;
  /** The text that the diagnostics point into. */
  source?: string;
  /** Absent under a check, which does not make the repairs. */
  repaired?: Decoded;
  /** The bytes of a skipped input, where they were read. */
  untouched?: Buffer;
  hasRaggedDrawing?: boolean;
}

export interface RepairJob extends Plan {
  /** Overrides the syntax that a file's name implies. */
  syntax?: Syntax;
  /** Whether to find out, in safe mode, what `--all` would add. It takes a second pass. */
  seeksRaggedDrawing: boolean;
  /** Whether nothing will show the `kind` of a finding, which need then not be right. */
  ignoresKinds?: boolean;
  cache?: Cache;
}

/** The code units from which a document is taken in sections, to save memory. */
const LARGE = 4_000_000;

async function rulesFor(text: string): Promise<typeof large> {
  if (text.length <= LARGE) return whole;
  await collectGarbageEarly();
  return import('../../rules/large.js');
}

/** Loads the diagram code only for a text that may need it. */
async function hostFor(
  target: Target,
  text: string,
  { syntax, mermaid }: RunOptions,
  job: RepairJob,
  slot: Slot | undefined,
): Promise<Host> {
  const hasMarkers = (text.includes('<!--') || text.includes('{/*')) && text.includes('ascfix:render');
  // The word is enough, since a repair may yet make its fence.
  const readsMermaid = syntax === 'mermaid' || ((mermaid || job.validates) && /mermaid/i.test(text));
  const { validates, ignoresKinds } = job;
  if (!hasMarkers && !readsMermaid) return { ignoresKinds };
  return {
    diagrams: await import('../../rules/diagram-tools.js'),
    readFile: hasMarkers
      ? (slot?.readFile ?? (await import('./marker-sources.js')).sourceReaderFor(target))
      : undefined,
    validates,
    ignoresKinds,
  };
}

async function repair(
  target: Target,
  { bytes, text, encoding }: Opened,
  job: RepairJob,
): Promise<FileOutcome> {
  const options = libraryOptions(target, text, job.syntax);
  const probe = job.seeksRaggedDrawing ? raggedDrawingProbe(text, options) : undefined;
  const onlyChecks = job.checks && !job.diffs && !job.writes;
  const outcomeOf = ({ changed, diagnostics, hasRaggedDrawing }: Verdict, output: string): FileOutcome => ({
    target,
    entry: { status: changed ? 'modified' : 'unchanged', file: target.name, diagnostics },
    source: text,
    repaired: onlyChecks ? undefined : { text: output, encoding },
    hasRaggedDrawing,
  });
  // The cache holds no repairs.
  const suffices = ({ changed }: Verdict): boolean => onlyChecks || !changed;
  const slot = job.cache?.slotFor(target, bytes, [options, job.validates, job.ignoresKinds, !probe]);
  if (slot?.verdict && suffices(slot.verdict)) return outcomeOf(slot.verdict, text);

  const host = await hostFor(target, text, options, job, slot);
  const rules = await rulesFor(text);
  const {
    output,
    pieces = [output],
    ...found
  } = onlyChecks
    ? { output: text, pieces: undefined, ...rules.checkRules(text, options, host) }
    : rules.runRules(text, options, host);
  const verdict = { ...found, hasRaggedDrawing: probe && rules.checkRules(text, probe).changed };
  if (suffices(verdict)) slot?.keep(verdict);
  const outcome = outcomeOf(verdict, output);
  if (verdict.changed && job.diffs)
    outcome.entry.diff = (await import('./patch.js')).patchFor(target, job.patchFolder, text, output);
  if (verdict.changed && job.writes) {
    const after = encoding === 'utf-8' ? pieces : [encode({ text: output, encoding })];
    await replaceFile(target.path, bytes, after);
  }
  return outcome;
}

/** Whatever goes wrong with one file becomes its entry, so that the others still get their turn. */
export async function fixFile(target: Target, job: RepairJob): Promise<FileOutcome> {
  const opened = await openTarget(target);
  if (opened.status !== 'opened') {
    const { bytes, ...unprocessed } = opened;
    return { target, entry: { ...unprocessed, diagnostics: [] }, untouched: bytes };
  }
  try {
    return await repair(target, opened, job);
  } catch (error) {
    return { target, entry: { status: 'error', file: target.name, error: causeOf(error), diagnostics: [] } };
  }
}
