import type { RenderOptions } from '../../api/render.js';
import { DiagramError } from '../../diagrams/diagram-error.js';
import { renderText } from '../../diagrams/render-text.js';
import { PngError } from '../../integrations/png-error.js';
import { isMmds } from '../../mmds/detect.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { causeOf } from '../failure.js';

export type TextOptions = Omit<RenderOptions, 'onWarning'> & {
  format: 'text' | 'ascii';
  width: number;
  fenced?: boolean;
};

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

function inFence(drawing: string): string {
  const longest = (drawing.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${drawing}\n${fence}`;
}

export async function drawText(
  source: string,
  { fenced, ...options }: TextOptions,
): Promise<Attempt<string>> {
  // Plain Mermaid needs neither MMDS nor SVG, which `render` would load.
  const isPlain = !options.focus && !options.partial && !isMmds(source);
  const render = isPlain ? renderText : (await import('../../api/render.js')).render;
  return attempt((onWarning) => {
    const drawing = render(source, { ...options, onWarning });
    return fenced && drawing !== '' ? inFence(drawing) : drawing;
  });
}
