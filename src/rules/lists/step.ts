import { type Document, onceForEach } from '../../markdown/document.js';
import { listsOf } from '../../markdown/lists/find.js';
import { CODE_INDENT, isBulleted, type MarkdownBlock } from '../../markdown/scanner/block.js';
import { lineIn } from '../../markdown/scanner/containers.js';
import { commonest, groupBy, minOf } from '../../support/collections.js';
import { LEVEL_WIDTH } from './by-four.js';
import type { Shift } from './shift.js';

/** The columns from an item's marker to its content. */
function markerWidth({ width, indent }: MarkdownBlock): number {
  return width - indent;
}

/** The page's usual columns from a parent's marker to its child's: by the width of that marker, and in all. */
const stepsOf = onceForEach((document) => {
  const nestings = listsOf(document).flatMap(({ parent, previous, start, indent }) =>
    parent?.kind === 'item' && parent.start < start && previous?.kind !== 'list'
      ? { width: markerWidth(parent), step: markerWidth(parent) + indent }
      : [],
  );
  const usual = (some: typeof nestings): number | undefined => commonest(some, ({ step }) => step)?.step;
  const byWidth = new Map(
    [...groupBy(nestings, ({ width }) => width)].map(([width, some]) => [width, usual(some)]),
  );
  return { byWidth, isByFour: usual(nestings) === LEVEL_WIDTH };
});

/** How far past an item's content a new child stands: under its other children, or else as the page's children do. */
function usualIndentIn(document: Document, item: MarkdownBlock): number {
  const last = item.children.at(-1);
  if (last?.kind === 'list') return last.indent;
  const { byWidth, isByFour } = stepsOf(document);
  const width = markerWidth(item);
  const step = byWidth.get(width) ?? (isByFour ? LEVEL_WIDTH : width);
  return Math.min(Math.max(0, step - width), CODE_INDENT - 1);
}

/** Nests items in a parent at the page's own step, and moves no line that is in place. */
export function shiftsInOwnStep(
  document: Document,
  items: readonly MarkdownBlock[],
  parent: MarkdownBlock,
): Shift[] {
  const target = parent.width + usualIndentIn(document, parent);
  return items.map((item) => {
    // Numbers may be set flush right, so they move as one.
    const { indent: own } = item;
    const columns = target - (isBulleted(item) || own === target ? own : items[0].indent);
    const below = Array.from({ length: item.end - item.start - 1 }, (_, at) =>
      lineIn(document, item, item.start + 1 + at),
    );
    const indent = minOf(below, (line) => (line.blank ? Infinity : line.indent));
    return { item, columns, isFirstLineOnly: indent === item.width + columns };
  });
}
