import { MERMAID_MAX_EDGES } from '../../diagrams/flowchart/limits.js';
import type { AmbiguousWidth } from '../../grid/width.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { printable } from '../../support/printable.js';
import type { DrawnGraph } from './graph.js';
import { readGraph } from './read-graph.js';
import { toFlowchartSource } from './to-flowchart.js';

export interface ExtractResult {
  /** The source of the one drawing, or each source in a `mermaid` fence. Empty if there is no drawing. */
  output: string;
  /** `line` is where the drawing starts in the text, from 1. */
  diagrams: { source: string; line: number }[];
  diagnostics: Diagnostic[];
}

/** A drawing, and where it stands in its file. */
interface PlacedDrawing {
  source: string;
  lines: readonly string[];
  /** From 1. */
  line: number;
  /** The code units taken off the start of each line. */
  columnOffsets: readonly number[];
}

const MAX_DRAWING_LENGTH = 150_000;
const MAX_LINE_LENGTH = 2_000;
const MAX_QUOTED_LENGTH = 40;

export function extractFlowcharts(
  drawings: readonly PlacedDrawing[],
  ambiguousWidth: AmbiguousWidth,
): ExtractResult {
  const diagrams: ExtractResult['diagrams'] = [];
  const diagnostics = drawings.filter(isOversize).map(tooLarge);
  for (const drawing of drawings.filter((each) => !isOversize(each))) {
    const graph = readGraph(drawing.lines, ambiguousWidth);
    if (!graph) continue;
    diagrams.push({ source: toFlowchartSource(graph), line: drawing.line });
    for (const each of warningsOf(graph, drawing)) diagnostics.push(each);
  }
  const fenced = diagrams.map(({ source }) =>
    diagrams.length > 1 ? `\`\`\`mermaid\n${source}\n\`\`\`\n` : `${source}\n`,
  );
  return { output: fenced.join('\n'), diagrams, diagnostics: diagnostics.sort((a, b) => a.line - b.line) };
}

export function isOversize({ source }: Pick<PlacedDrawing, 'source'>): boolean {
  return (
    source.length > MAX_DRAWING_LENGTH || source.split(/[\r\n]/).some((line) => line.length > MAX_LINE_LENGTH)
  );
}

function warning(rule: string, message: string, line: number, column: number): Diagnostic {
  return { rule, severity: 'warning', kind: 'fault', message, line, column, fixable: false };
}

function tooLarge({ line }: PlacedDrawing): Diagnostic {
  const limits = `${MAX_DRAWING_LENGTH} characters, and ${MAX_LINE_LENGTH} in a line`;
  const message = `Found a drawing too large to read, so it is left out; expected at most ${limits}`;
  return warning('extract-size', message, line, 1);
}

function warningsOf({ edges, leftovers }: DrawnGraph, { line, columnOffsets }: PlacedDrawing): Diagnostic[] {
  const firstColumn = (row: number): number => (columnOffsets[row] ?? 0) + 1;
  const warnings = leftovers.map(({ kind, text, row, index }) => {
    const message =
      kind === 'text'
        ? `Found "${shortened(text)}", which belongs to no node, edge or subgraph; it is kept as a comment`
        : `Found "${text}" on a line that does not join two things; it makes no edge`;
    const rule = kind === 'text' ? 'extract-text' : 'extract-arrow';
    return warning(rule, message, line + row, firstColumn(row) + index);
  });
  if (edges.length <= MERMAID_MAX_EDGES) return warnings;
  const message = `Found ${edges.length} edges; Mermaid expects at most ${MERMAID_MAX_EDGES} unless its maxEdges is raised`;
  return [warning('extract-size', message, line, firstColumn(0)), ...warnings];
}

function shortened(text: string): string {
  const characters = [...printable(text)];
  if (characters.length <= MAX_QUOTED_LENGTH) return characters.join('');
  return `${characters.slice(0, MAX_QUOTED_LENGTH - 1).join('')}…`;
}
