import { maxOf } from '../../support/collections.js';
import { type Component, type LayoutEdge, type LayoutItem, commonFrame } from './components.js';
import { breakCycles } from './cycles/break-cycles.js';
import { rank } from './rank/rank.js';

/** One way to take the choices that no pass can judge before the drawing is finished. */
export interface Variant {
  /** The frames whose nodes are ranked with those round them. Any other frame is ranked as one node. */
  open: ReadonlySet<LayoutItem>;
}

/** Frames side by side are too broad for any width in a larger component. */
const MOST_ITEMS_ABREAST = 150;

const STACKED: Variant = { open: new Set() };

/** The variants that can differ for this component, the best on average first. There is at least one. */
export function variantsOf(component: Component): Variant[] {
  const { items, edges } = component;
  if (items.length > MOST_ITEMS_ABREAST) return [STACKED];
  const open = new Set(items.filter((item) => item.kind === 'frame' && item.crossed));
  // An edge that ends on a frame has to lie wholly before or after it.
  for (const { from, to } of edges) {
    open.delete(from);
    open.delete(to);
  }
  const flat = edges.filter(({ side }) => side === 'left' || side === 'right');
  // A cheaper drawing must not win over one that grants the wishes.
  if (flat.length > 0)
    return [{ open: new Set([...open].filter((frame) => flat.some((edge) => leaves(edge, frame)))) }];
  if (open.size === 0 || !edges.some((edge) => mayOverlap(edge, open))) return [STACKED];
  // Frames side by side pay for their breadth only if they save a rank.
  return lastRank(component, open) < lastRank(component, STACKED.open) ? [STACKED, { open }] : [STACKED];
}

function lastRank(component: Component, open: Variant['open']): number {
  return maxOf(
    rank(
      component,
      breakCycles(component, open, () => false),
    ).spans,
    (span) => span.lastRank,
  );
}

function leaves({ from, to }: LayoutEdge, frame: LayoutItem): boolean {
  const holds = ({ parent }: LayoutItem): boolean =>
    frame.kind === 'frame' && commonFrame(parent, frame) === frame;
  return holds(from) !== holds(to);
}

/** Plain tiers are ranked alike either way: no edge lies within a frame, and none leads back to an earlier one. */
function mayOverlap({ from, to }: LayoutEdge, open: Variant['open']): boolean {
  const frame = commonFrame(from.parent, to.parent);
  return frame ? open.has(frame) : to.place < from.place && (from.parent ?? to.parent) !== undefined;
}
