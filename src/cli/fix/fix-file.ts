import type { Syntax } from '../../markdown/syntax.js';
import type { Host } from '../../rules/rule.js';
import { checkRules, type FixResult, type RunOptions, runRules } from '../../rules/run.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { causeOf } from '../failure.js';
import { encode, type Decoded } from '../files/encoding.js';
import { openTarget, type Opened, type Unprocessed } from '../files/open.js';
import type { Target } from '../files/target.js';
import { replaceFile } from '../files/write.js';
import { libraryOptions, raggedDrawingProbe } from './library-options.js';
import type { Plan } from './plan.js';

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
}

/** Loads the diagram code only for a text that may need it. */
async function hostFor(
  target: Target,
  text: string,
  { syntax, mermaid }: RunOptions,
  job: RepairJob,
): Promise<Host> {
  const hasMarkers = text.includes('ascfix:render');
  const readsMermaid = syntax === 'mermaid' || ((mermaid || job.validates) && /mermaid/i.test(text));
  const { validates, ignoresKinds } = job;
  if (!hasMarkers && !readsMermaid) return { ignoresKinds };
  return {
    diagrams: await import('../../rules/diagram-tools.js'),
    readFile: hasMarkers ? (await import('./marker-sources.js')).sourceReaderFor(target) : undefined,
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
  const host = await hostFor(target, text, options, job);
  const probe = job.seeksRaggedDrawing ? raggedDrawingProbe(text, options) : undefined;
  const hasRaggedDrawing = probe && checkRules(text, probe).changed;
  if (job.checks && !job.diffs && !job.writes)
    return {
      target,
      entry: entryOf(target, checkRules(text, options, host)),
      source: text,
      hasRaggedDrawing,
    };

  const result = runRules(text, options, host);
  const entry = entryOf(target, result);
  const repaired = { text: result.output, encoding };
  if (result.changed && job.diffs)
    entry.diff = (await import('./patch.js')).patchFor(target, job.patchFolder, text, result.output);
  if (result.changed && job.writes) await replaceFile(target.path, bytes, encode(repaired));
  return { target, entry, source: text, repaired, hasRaggedDrawing };
}

function entryOf({ name }: Target, { changed, diagnostics }: Omit<FixResult, 'output'>): FileEntry {
  return { status: changed ? 'modified' : 'unchanged', file: name, diagnostics };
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
