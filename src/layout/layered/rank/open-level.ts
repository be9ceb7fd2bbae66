// Ranks the nodes of several frames together, under the nesting constraints of Sander, "Layout of Compound Directed
// Graphs" (1996), so that frames can stand side by side. Where a rank is too broad, it asks that one sibling end before
// another begins, and ranks again.
import { appended } from '../../../support/arrays.js';
import { maxOf, minOf, sumOf } from '../../../support/collections.js';
import { FRAME_MARGINS } from '../../frame-title.js';
import type { FrameItem, LayoutItem } from '../components.js';
import type { Arc } from '../cycles/break-cycles.js';
import type { FlatPair } from '../cycles/wishes.js';
import { NONE } from '../layering.js';
import { type RankFolding, type RankSlot, levelBreadth } from './fold.js';
import { type Precedence, solveLevel } from './rank-level.js';

/** Siblings, with all that their open frames hold. */
export interface OpenLevel {
  siblings: readonly LayoutItem[];
  /** Each frame just before what it holds. */
  items: readonly LayoutItem[];
  arcs: readonly Arc[];
  open: ReadonlySet<LayoutItem>;
  flats: readonly FlatPair[];
}

/** Bounds the time: the items of the level, summed over all its rankings. */
const WORK_LIMIT = 2_000;

/** Tells whether every rank is within the budget. */
export function rankOpenLevel(
  level: OpenLevel,
  slots: readonly RankSlot[],
  pulls: readonly number[],
  folding: RankFolding | undefined,
): boolean {
  const { siblings, items, arcs, open, flats } = level;
  const frames = items.filter((item): item is FrameItem => open.has(item)).reverse();
  const precedences: Precedence[] = [];
  for (let work = 0; work < WORK_LIMIT; work += items.length) {
    solveLevel(items, arcs, slots, pulls, { open, precedences, flats });
    for (const { place, children } of frames) {
      const inner = children.map((child) => slots[child.place]);
      const slot = slots[place];
      slot.rank = minOf(inner, ({ rank }) => rank);
      slot.ranks = maxOf(inner, ({ rank, ranks }) => rank + ranks) - slot.rank;
      if (folding) slot.breadth = Math.max(folding.breadths[place], levelBreadth(inner) + FRAME_MARGINS);
    }
    if (!folding || levelBreadth(siblings.map(({ place }) => slots[place])) <= folding.budget) return true;
    const added = relieve(siblings, folding.budget, {
      open,
      flats,
      slots,
      leadsTo: pathFinder(level, precedences),
    });
    if (added.length === 0) break;
    precedences.push(...added);
  }
  return false;
}

interface Ranked extends Pick<OpenLevel, 'open' | 'flats'> {
  slots: readonly RankSlot[];
  /** Whether some part of one item must lie before some part of the other. */
  leadsTo(from: LayoutItem, to: LayoutItem): boolean;
}

/** What would narrow the first rank that is too broad. Nothing, if there is no such rank or no way. */
function relieve(siblings: readonly LayoutItem[], budget: number, ranked: Ranked): Precedence[] {
  const { open, slots } = ranked;
  const breadthOf = ({ place }: LayoutItem): number => slots[place].breadth;
  const narrow = (item: LayoutItem, most: number): Precedence[] =>
    item.kind === 'frame' && open.has(item) ? relieve(item.children, most - FRAME_MARGINS, ranked) : [];
  const tooBroad = siblings.find((item) => breadthOf(item) > budget);
  if (tooBroad) return narrow(tooBroad, budget);

  const end = maxOf(siblings, ({ place }) => slots[place].rank + slots[place].ranks);
  for (let at = 0; at < end; at++) {
    const row = siblings.filter(
      ({ place }) => slots[place].rank <= at && at < slots[place].rank + slots[place].ranks,
    );
    const breadth = sumOf(row, breadthOf);
    if (breadth <= budget) continue;
    const parted =
      ranked.flats.length > 0 || row.some((item) => item.kind === 'frame')
        ? partPair(row, ranked)
        : partRow(row, Math.ceil(row.length / Math.ceil(breadth / budget)));
    if (parted.length > 0) return parted;
    for (const item of row.toSorted((a, b) => breadthOf(b) - breadthOf(a))) {
      const narrowed = narrow(item, breadthOf(item) - 1);
      if (narrowed.length > 0) return narrowed;
    }
    break;
  }
  return [];
}

/** The nodes after the first `kept` go below those. No path joins two nodes of one rank. */
function partRow(row: readonly LayoutItem[], kept: number): Precedence[] {
  return row.slice(kept).map((below, index) => ({ above: row[index % kept], below }));
}

/** The two that overlap least, for the breadth that parting them frees. */
function partPair(row: readonly LayoutItem[], ranked: Ranked): Precedence[] {
  let best: Precedence[] = [];
  let least = Infinity;
  for (const below of row.toReversed()) {
    for (const above of row) {
      const [upper, lower] = [ranked.slots[above.place], ranked.slots[below.place]];
      const cost = (upper.rank + upper.ranks - lower.rank) / Math.min(upper.breadth, lower.breadth);
      if (above === below || cost >= least || ranked.leadsTo(below, above)) continue;
      least = cost;
      best = [{ above, below }];
    }
  }
  return best;
}

/** Searches the constraints, in which an item's start is `2 * place` and its end the number after. */
function pathFinder(
  { items, arcs, open, flats }: OpenLevel,
  precedences: readonly Precedence[],
): Ranked['leadsTo'] {
  const later: (number[] | undefined)[] = [];
  const link = (from: number, to: number): void => void (later[from] = appended(later[from], to));
  for (const { place, parent } of items) {
    link(2 * place, 2 * place + 1);
    if (!parent || !open.has(parent)) continue;
    link(2 * parent.place, 2 * place);
    link(2 * place + 1, 2 * parent.place + 1);
  }
  for (const { above, below } of [...arcs, ...precedences]) link(2 * above.place + 1, 2 * below.place);
  for (const { left, right } of flats) {
    for (const end of [0, 1]) {
      link(2 * left.place + end, 2 * right.place + end);
      link(2 * right.place + end, 2 * left.place + end);
    }
  }
  return (from, to) => {
    const reached = new Set([2 * from.place]);
    for (const point of reached) for (const next of later[point] ?? NONE) reached.add(next);
    return reached.has(2 * to.place + 1);
  };
}
