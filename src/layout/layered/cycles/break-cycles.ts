// Cycle breaking.
// Needs: a component. Ensures: an arc for each edge that is not flat, and no cycle in any level.
import { sortBy } from '../../../support/arrays.js';
import { append } from '../../../support/collections.js';
import {
  type LayoutEdge,
  type FrameItem,
  type LayoutItem,
  type NodeItem,
  type Component,
  pairOf,
} from '../components.js';
import { sequenceOf } from './sequence.js';
import { type FlatPair, grantWishes } from './wishes.js';

/** An edge that runs down the ranks. */
export interface Arc {
  edge: LayoutEdge;
  upper: NodeItem | FrameItem;
  lower: NodeItem | FrameItem;
  /** The two items of one level that are, or hold, its ends. When one end holds the other, that frame twice. */
  above: LayoutItem;
  below: LayoutItem;
  /** The edge's source is `lower`. */
  reversed: boolean;
  /** The frame that holds the other end, and that the arc meets from within. */
  inside: FrameItem | undefined;
}

export interface AcyclicGraph {
  arcs: Arc[];
  /** Those within a level, by the closed frame round it. No level has a cycle. */
  levels: Map<FrameItem | undefined, Arc[]>;
  /** The frames whose contents belong to the level round them. A closed frame is one item there, and a level itself. */
  open: ReadonlySet<LayoutItem>;
  flats: readonly FlatPair[];
}

/** To grant wishes takes time that grows with the square of this. */
const MOST_EDGES_WITH_WISHES = 400;

/** Reverses the back edges. Two closed frames that are connected lie one after the other. */
export function breakCycles(
  { items, edges }: Component,
  open: ReadonlySet<LayoutItem>,
  mayLieFlat: (edge: LayoutEdge) => boolean,
): AcyclicGraph {
  let arcs = edges.map((edge) => arcOf(edge, open));
  const levels = new Map<FrameItem | undefined, Arc[]>();
  if (edges.length === 0) return { arcs, levels, open, flats: [] };
  const hasWishes = edges.length <= MOST_EDGES_WITH_WISHES && edges.some(({ side }) => side);
  const wishes = hasWishes ? grantWishes(arcs, mayLieFlat) : undefined;
  const sequence = sequenceOf(items, wishes?.links ?? leadingArcs(arcs));
  if (wishes) {
    for (const item of items) sequence[item.place] = sequence[wishes.leaderOf(item).place];
    arcs = arcs.filter(({ edge }) => !wishes.flats.some((flat) => flat.edges.includes(edge)));
    // Layers start in the order of the arcs, so a refused wish still has some effect.
    sortBy(arcs, ({ edge }) => Number(edge.side === 'right') - Number(edge.side === 'left'));
  }
  for (const arc of arcs) {
    if (arc.inside) continue;
    if (sequence[arc.above.place] > sequence[arc.below.place]) reverse(arc);
    append(levels, levelOf(arc.above, open), arc);
  }
  return { arcs, levels, open, flats: wishes?.flats ?? [] };
}

/** The innermost closed frame round an item. */
export function levelOf({ parent }: LayoutItem, open: ReadonlySet<LayoutItem>): FrameItem | undefined {
  while (parent && open.has(parent)) parent = parent.parent;
  return parent;
}

function arcOf(edge: LayoutEdge, open: ReadonlySet<LayoutItem>): Arc {
  let above = edge.from;
  let below = edge.to;
  while (above.parent && above.depth > below.depth) above = above.parent;
  while (below.parent && below.depth > above.depth) below = below.parent;
  while (above.parent && below.parent && above.parent !== below.parent) {
    above = above.parent;
    below = below.parent;
  }
  const inside = above === below && above.kind === 'frame' ? above : undefined;
  if (open.has(above)) above = outermostClosed(edge.from, above, open);
  if (open.has(below)) below = outermostClosed(edge.to, below, open);
  return { edge, upper: edge.from, lower: edge.to, above, below, reversed: false, inside };
}

/** What stands for an end in the level that `holder` is open to. */
function outermostClosed(end: Arc['upper'], holder: LayoutItem, open: ReadonlySet<LayoutItem>): Arc['upper'] {
  for (let frame = end.parent; frame && frame !== holder; frame = frame.parent)
    if (!open.has(frame)) end = frame;
  return end;
}

function reverse(arc: Arc): void {
  const { upper, lower, above, below } = arc;
  arc.upper = lower;
  arc.lower = upper;
  arc.above = below;
  arc.below = above;
  arc.reversed = true;
}

/** The arcs that the search follows. Where a frame has arcs both ways with a sibling, the minority is left out. */
function leadingArcs(arcs: readonly Arc[]): readonly Arc[] {
  if (arcs.every(joinsNodes)) return arcs;
  const counts = new Map<number, number>();
  const count = (from: LayoutItem, to: LayoutItem): number => counts.get(pairOf(from, to)) ?? 0;
  for (const { above, below } of arcs) counts.set(pairOf(above, below), count(above, below) + 1);
  return arcs.filter(
    (arc) => joinsNodes(arc) || (!arc.inside && count(arc.above, arc.below) >= count(arc.below, arc.above)),
  );
}

function joinsNodes({ above, below }: Arc): boolean {
  return above.kind === 'node' && below.kind === 'node';
}
