import { type Document, onceForEach } from '../../markdown/document.js';
import { listsOf } from '../../markdown/lists/find.js';
import { CODE_INDENT, type MarkdownBlock } from '../../markdown/scanner/block.js';
import { commonest, groupBy } from '../../support/collections.js';
import { LEVEL_WIDTH } from './by-four.js';

/** The columns from an item's marker to its content. */
function markerWidth({ width, indent }: MarkdownBlock): number {
  return width - indent;
}

/** The page's usual columns from a parent's marker to its child's: by the width of that marker, and in all. */
const stepsOf = onceForEach((document) => {
  const nestings = listsOf(document).flatMap(({ parent, start, indent }) =>
    parent?.kind === 'item' && parent.start < start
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
export function usualIndentIn(document: Document, item: MarkdownBlock): number {
  const last = item.children.at(-1);
  if (last?.kind === 'list') return last.indent;
  const { byWidth, isByFour } = stepsOf(document);
  const width = markerWidth(item);
  const step = byWidth.get(width) ?? (isByFour ? LEVEL_WIDTH : width);
  return Math.min(Math.max(0, step - width), CODE_INDENT - 1);
}
