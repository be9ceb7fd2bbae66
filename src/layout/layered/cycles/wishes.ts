// Grants the sides that edges ask for, in the source's order, each unless it contradicts those before it.
import { append, groupBy } from '../../../support/collections.js';
import { type LayoutEdge, type LayoutItem, type NodeItem, pairOf } from '../components.js';
import type { Link } from './sequence.js';

interface EdgeLink extends Link {
  edge: LayoutEdge;
}

/** Two nodes that stand next to each other in one rank, and all the edges between them. */
export interface FlatPair {
  left: NodeItem;
  right: NodeItem;
  edges: LayoutEdge[];
}

export interface GrantedWishes {
  flats: FlatPair[];
  /** The first node of the row of flat pairs that an item is in, or else the item. */
  leaderOf: (item: LayoutItem) => LayoutItem;
  /** Between leaders, and without a cycle. An arc that is not among them is to be reversed. */
  links: Link[];
}

/** `mayLieFlat` can refuse a wish for left or right. */
export function grantWishes(
  arcs: readonly EdgeLink[],
  mayLieFlat: (edge: LayoutEdge) => boolean,
): GrantedWishes {
  const flats: FlatPair[] = [];
  const leftOf = new Map<LayoutItem, LayoutItem>();
  const leaderOf = (item: LayoutItem): LayoutItem => {
    for (let left = leftOf.get(item); left; left = leftOf.get(item)) item = left;
    return item;
  };
  /** By leader: the items that must lie below its row. */
  const below = new Map<LayoutItem, LayoutItem[]>();
  const leadsTo = (from: LayoutItem, to: LayoutItem): boolean => {
    const reached = new Set([leaderOf(from)]);
    for (const leader of reached) for (const item of below.get(leader) ?? []) reached.add(leaderOf(item));
    return reached.has(leaderOf(to));
  };
  const kept: EdgeLink[] = [];
  const keep = (arc: EdgeLink): void => {
    if (leadsTo(arc.below, arc.above)) return;
    append(below, leaderOf(arc.above), arc.below);
    kept.push(arc);
  };

  const byEnds = groupBy(arcs, endsOf);
  const layFlat = (arc: EdgeLink): void => {
    const { from, to, side } = arc.edge;
    const [left, right] = side === 'right' ? [from, to] : [to, from];
    if (left.kind !== 'node' || right.kind !== 'node' || arc.above !== from || arc.below !== to) return;
    // Loops lie on the right of their node.
    if (left.loops.length > 0 || leftOf.has(right) || flats.some((flat) => flat.left === left)) return;
    if (leadsTo(left, right) || leadsTo(right, left)) return;
    const rows = [leaderOf(left), right];
    const joinsRows = ({ above, below: lower }: EdgeLink): boolean =>
      leaderOf(above) !== leaderOf(lower) && rows.includes(leaderOf(above)) && rows.includes(leaderOf(lower));
    if (arcs.some((other) => endsOf(other) !== endsOf(arc) && joinsRows(other))) return;
    for (const item of below.get(right) ?? []) append(below, leaderOf(left), item);
    leftOf.set(right, left);
    flats.push({ left, right, edges: (byEnds.get(endsOf(arc)) ?? []).map(({ edge }) => edge) });
  };

  for (const arc of arcs) {
    if (arc.edge.side === 'below') keep(arc);
    else if (arc.edge.side && mayLieFlat(arc.edge)) layFlat(arc);
  }
  for (const arc of arcs) if (arc.edge.side !== 'below') keep(arc);
  return {
    flats,
    leaderOf,
    links: kept.map((arc) => ({ above: leaderOf(arc.above), below: leaderOf(arc.below) })),
  };
}

/** The middle pair of each row of three or more nodes. */
export function middlesOfRows(flats: readonly FlatPair[]): FlatPair[] {
  const byLeft = new Map(flats.map((flat) => [flat.left, flat]));
  const rights = new Set(flats.map(({ right }) => right));
  return flats.flatMap((first) => {
    const row = rights.has(first.left) ? [] : [first];
    for (const { right } of row) {
      const next = byLeft.get(right);
      if (next) row.push(next);
    }
    return row.length > 1 ? [row[row.length >> 1]] : [];
  });
}

/** The same for both directions. */
function endsOf({ above, below }: EdgeLink): number {
  return Math.min(pairOf(above, below), pairOf(below, above));
}
