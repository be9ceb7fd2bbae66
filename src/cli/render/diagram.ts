import type { RenderOptions } from '../../api/render.js';
import { DiagramError } from '../../diagrams/diagram-error.js';
import { renderText } from '../../diagrams/render-text.js';
import { PngError } from '../../integrations/png-error.js';
import { isMmds } from '../../mmds/detect.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { causeOf } from '../failure.js';

export type TextOptions = Omit<RenderOptions, 'onWarning'> & { format: 'text' | 'ascii'; width: number };

export interface Output {
  content: string | Uint8Array;
  /** Absent for stdout. */
  path?: string;
}

export interface Drawn {
  outputs: Output[];
  /** How many diagrams the source holds, drawn or not. */
  diagrams: number;
  diagnostics: Diagnostic[];
}

interface Attempt<Content> {
  /** Absent if there is an error among the diagnostics. */
  content?: Content;
  diagnostics: Diagnostic[];
}

/** Even a fault of our own becomes a diagnostic, so that it does not cost a document its other drawings. */
export async function attempt<Content>(
  draw: (onWarning: RenderOptions['onWarning']) => Content | Promise<Content>,
): Promise<Attempt<Content>> {
  const diagnostics: Diagnostic[] = [];
  try {
    return { content: await draw((warning) => diagnostics.push(warning)), diagnostics };
  } catch (error) {
    const rule = error instanceof PngError ? 'png' : 'mermaid-syntax';
    const isExpected = error instanceof DiagramError || error instanceof PngError;
    const message = isExpected ? error.message : `ascfix failed to draw this (${causeOf(error)})`;
    const { line, column } = error instanceof DiagramError ? error : { line: 1, column: 1 };
    diagnostics.push({ rule, severity: 'error', kind: 'fault', message, line, column, fixable: false });
    return { diagnostics };
  }
}

export async function drawText(source: string, options: TextOptions): Promise<Attempt<string>> {
  // Plain Mermaid needs neither MMDS nor SVG, which `render` would load.
  const render = options.focus || isMmds(source) ? (await import('../../api/render.js')).render : renderText;
  return attempt((onWarning) => render(source, { ...options, onWarning }));
}
