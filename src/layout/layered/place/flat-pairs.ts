// The room for the straight lines between two nodes that stand side by side.
import { maxOf, sumOf } from '../../../support/collections.js';
import { commonFrame } from '../components.js';
import type { Measures } from '../fit/measure.js';
import type { FlatRoute, Layering, Vertex } from '../layering.js';

/** Beside a label, on both sides together: a space, a piece of line and an arrowhead. */
const LABEL_MARGINS = 8;
const UNLABELLED_GAP = 5;
/** Above the first line and below the last: the border, and the lid of a cylinder. */
const ROWS_ABOVE = 2;
const ROWS_BELOW = 1;

export function sizeFlatRoutes({ flats }: Layering, { labels, labelWidths }: Measures): void {
  for (const flat of flats) {
    const widest = maxOf(flat.edges, ({ place }) => labelWidths[place]);
    flat.gap = widest > 0 ? widest + LABEL_MARGINS : UNLABELLED_GAP;
    flat.heights = flat.edges.map(({ place }) => Math.max(1, labels[place].length));
  }
}

/** The two vertices that the gap lies between: the nodes, or the walls of frames round them. */
export function gapSides({ layers }: Layering, { left, right }: FlatRoute): [Vertex, Vertex] {
  const shared = commonFrame(left.frame, right.frame);
  const order = left.order + left.subject.depth - (shared ? shared.depth + 1 : 0);
  const { vertices } = layers[left.layer];
  return [vertices[order], vertices[order + 1]];
}

/** The rows that the lines and their labels take, with a free one between each two. */
export function flatRows({ heights }: FlatRoute): number {
  return sumOf(heights, (height) => height + 1) - 1;
}

/** Makes all the nodes of a row equally long, and long enough for the lines between them. */
export function levelFlatPairs({ flats }: Layering): void {
  for (let changed = true; changed;) {
    changed = false;
    for (const flat of flats) {
      const { left, right, edges } = flat;
      const least = flatRows(flat) + (edges.length > 1 ? ROWS_ABOVE + ROWS_BELOW : 0);
      const length = Math.max(left.length, right.length, least);
      changed ||= left.length < length || right.length < length;
      left.length = right.length = length;
    }
  }
}

/** From the top of the nodes to the first of the `flatRows`. */
export function firstFlatRow(flat: FlatRoute): number {
  const { length } = flat.left;
  if (flat.edges.length === 1) return ((length - 1) >> 1) - ((flatRows(flat) - 1) >> 1);
  return Math.max(ROWS_ABOVE, (length - flatRows(flat)) >> 1);
}
