import type { ExtractOptions, ExtractResult } from '../../api/extract.js';
import type { RenderOptions } from '../../api/render.js';
import type { Syntax } from '../../markdown/syntax.js';
import type { FixOptions } from '../../rules/options.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import type { PngOptions } from '../png.js';

export type DrawJobOptions = Omit<PngOptions, 'onWarning'> & { format: 'text' | 'ascii' | 'svg' | 'png' };

export type RenderJobOptions = Omit<DrawJobOptions, 'format'> & {
  format: DrawJobOptions['format'] | 'mmds' | 'mermaid';
  geometry?: RenderOptions['geometry'];
};

/** A call of the library as plain data, so that another thread can make it. */
export type Task =
  | { tool: 'render'; options: RenderJobOptions }
  | { tool: 'validate'; options: { syntax: Syntax | 'mermaid' } }
  | { tool: 'fix'; options: FixOptions }
  | { tool: 'extract'; options: ExtractOptions };

export type Job = Task & { text: string };

export interface Outcome {
  /** False when the text is at fault. An error among the diagnostics then says where. */
  ok: boolean;
  diagnostics: Diagnostic[];
  output?: string;
  png?: Uint8Array;
  changed?: boolean;
  /** How many diagrams were checked. */
  checked?: number;
  /** Whether Mermaid would draw them all. */
  portable?: boolean;
  diagrams?: ExtractResult['diagrams'];
}

/** A job got no outcome: it found no free worker, it passed a limit of time or memory, or ascfix has a fault. */
export class JobError extends Error {
  constructor(
    readonly reason: 'busy' | 'limit' | 'internal',
    message: string,
  ) {
    super(message);
  }
}

/** Rejects with `JobError`. The signal withdraws a job that has not started. */
export type RunJob = (job: Job, signal: AbortSignal) => Promise<Outcome>;

export function errorAt(rule: string, message: string, line = 1, column = 1): Diagnostic {
  return { rule, severity: 'error', kind: 'fault', message, line, column, fixable: false };
}
