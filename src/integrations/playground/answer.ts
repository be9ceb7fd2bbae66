import { structuredPatch } from 'diff';
import { isMermaid } from '../../diagrams/find-type.js';
import {
  type Diagnostic,
  DiagramError,
  fix,
  type FixOptions,
  render,
  type RenderOptions,
} from '../../index.js';
import { errorAt } from '../mcp/jobs.js';
import { fileStem } from './file-stem.js';

export type Question =
  | { tool: 'draw'; text: string; options: RenderOptions }
  | { tool: 'repair'; text: string; options: FixOptions };

export interface Answer {
  /** Missing when there is an error that was not repaired. */
  output?: string;
  /** The text after its repair. Missing when that changes nothing. */
  repaired?: string;
  /** The lines of the repair's unified diff. Missing when too many differ. */
  diff?: string[];
  /** For an SVG: a name for its file, without the extension. */
  stem?: string;
  diagnostics: Diagnostic[];
}

/** The search for a shortest diff is quadratic in the lines that differ. */
const MOST_EDITS = 3000;

function repair(text: string, options: FixOptions, context: number): Answer {
  const { output, diagnostics } = fix(text, options);
  const patch = structuredPatch('', '', text, output, '', '', { context, maxEditLength: MOST_EDITS });
  const diff = patch?.hunks.flatMap(({ oldStart, lines }) => [
    `@@ line ${oldStart}`,
    ...lines.filter((line) => !line.startsWith('\\')),
  ]);
  return { output, repaired: output === text ? undefined : output, diff, diagnostics };
}

function draw(text: string, options: RenderOptions): Answer {
  const diagnostics: Diagnostic[] = [];
  try {
    const output = render(text, { ...options, onWarning: (warning) => diagnostics.push(warning) });
    return { output, stem: options.format === 'svg' ? fileStem(text, output) : undefined, diagnostics };
  } catch (error) {
    if (!(error instanceof DiagramError)) throw error;
    const fault = errorAt('mermaid-syntax', error.message, error.line, error.column);
    return { diagnostics: [fault, ...diagnostics] };
  }
}

/** Draws the text as it stands. Its repair is only offered, so each fault still counts as an error. */
function drawAndCheck(text: string, options: RenderOptions): Answer {
  if (text.trim() === '') return { output: '', diagnostics: [] };
  const drawn = draw(text, options);
  // A text drawing and MMDS can be drawn too, and are no broken Mermaid.
  if (drawn.output !== undefined && !isMermaid(text)) return drawn;
  const { repaired, diff, diagnostics } = repair(text, { syntax: 'mermaid' }, 0);
  const faults = diagnostics.map((fault) => ({ ...fault, fixable: false }));
  // Drawing and repair word one fault differently, so only one of them speaks of a line.
  const [first, second] =
    repaired === undefined && drawn.output === undefined
      ? [drawn.diagnostics, faults]
      : [faults, drawn.diagnostics];
  const lines = new Set(first.map(({ line }) => line));
  const others = second.filter(({ rule, line }) => !rule.startsWith('mermaid-') || !lines.has(line));
  return { ...drawn, repaired, diff, diagnostics: [...first, ...others] };
}

export function answer({ tool, text, options }: Question): Answer {
  try {
    return tool === 'repair' ? repair(text, options, 3) : drawAndCheck(text, options);
  } catch (error) {
    return { diagnostics: [errorAt('internal', `ascfix failed (${String(error)}); please report it`)] };
  }
}
