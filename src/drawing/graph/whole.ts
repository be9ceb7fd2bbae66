import type { AmbiguousWidth } from '../../grid/width.js';
import { isOversize } from './extract.js';
import { readGraph } from './read-graph.js';
import { toFlowchartSource } from './to-flowchart.js';

/** Strokes, blocks and dots, or a border in ASCII. In a label they are a picture that was read as text. */
const PICTURE = /[\u2500-\u259f\u2800-\u28ff]|\+[-=]{2}|[-=]{2}\+/;

/** The source of a flowchart that may take the place of a drawing, or nothing if some of the drawing would be lost. */
export function wholeFlowchart(lines: readonly string[], ambiguousWidth: AmbiguousWidth): string | undefined {
  const graph = isOversize({ source: lines.join('\n') }) ? undefined : readGraph(lines, ambiguousWidth);
  if (!graph || graph.leftovers.length > 0 || graph.hasOtherLines) return undefined;
  // Boxes that no line joins say something by where they stand.
  if (graph.edges.length === 0) return undefined;
  const texts = [...graph.nodes, ...graph.edges].flatMap(({ label }) => label);
  return texts.some((text) => PICTURE.test(text)) ? undefined : toFlowchartSource(graph);
}
