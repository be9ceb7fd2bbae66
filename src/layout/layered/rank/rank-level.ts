// Ranking by network simplex, as in Gansner et al., "A Technique for Drawing Directed Graphs" (1993). Longest-path
// ranking is tried first, since it is quicker and often optimal.
import type { LayoutItem } from '../components.js';
import type { Arc } from '../cycles/break-cycles.js';
import type { FlatPair } from '../cycles/wishes.js';
import { Solver } from '../solve/solver.js';
import type { RankSlot } from './fold.js';

/** Asks that one item end before the other begins. */
export type Precedence = Pick<Arc, 'above' | 'below'>;

interface LevelConstraints {
  open?: ReadonlySet<LayoutItem>;
  precedences?: readonly Precedence[];
  flats?: readonly FlatPair[];
}

/** A rank more in an open frame costs as much as one more in this many edges. */
const FRAME_WEIGHT = 8;

/** Passes over the arcs, after which the solver takes over. Arcs in the order of the flow need two. */
const LONGEST_PATH_PASSES = 4;

/**
 * Ranks siblings so that the arcs between them, and those that leave their frame, are shortest. Ties go to the lower
 * rank number. Just one ranking is best, so it does not matter how it is found.
 */
export function rankLevel(
  items: readonly LayoutItem[],
  arcs: readonly Arc[],
  slots: readonly RankSlot[],
  pulls: readonly number[],
): void {
  // If each item is as high as it can be and no arc is longer than it must be, nothing can be gained.
  if (!items.some((item) => pulls[item.place] > 0) && rankByLongestPath(arcs, slots)) return;
  solveLevel(items, arcs, slots, pulls);
}

function leastDistance({ above, edge }: Arc, slots: readonly RankSlot[]): number {
  return slots[above.place].ranks - 1 + edge.length;
}

/** Moves items down from rank 0, no further than arcs demand. Tells whether every arc then has its least length. */
function rankByLongestPath(arcs: readonly Arc[], slots: readonly RankSlot[]): boolean {
  for (let pass = 0; pass < LONGEST_PATH_PASSES; pass++) {
    let isSettled = true;
    let isTight = true;
    for (const arc of arcs) {
      const least = slots[arc.above.place].rank + leastDistance(arc, slots);
      const slot = slots[arc.below.place];
      if (slot.rank > least) isTight = false;
      else if (slot.rank < least) {
        slot.rank = least;
        isSettled = false;
      }
    }
    if (isSettled) return isTight;
  }
  return false;
}

/** Finds the best ranking whatever the arcs and pulls are. An open frame comes before its items, and gets no rank. */
export function solveLevel(
  items: readonly LayoutItem[],
  arcs: readonly Arc[],
  slots: readonly RankSlot[],
  pulls: readonly number[],
  { open, precedences = [], flats = [] }: LevelConstraints = {},
): void {
  const solver = new Solver();
  const top = solver.variable();
  const bottom = solver.variable();
  // An open frame has a second variable, for the rank after its last.
  const starts: number[] = [];
  const ends: number[] = [];
  const reach = (item: LayoutItem): number => (open?.has(item) ? 0 : slots[item.place].ranks);
  // Each item pays 1 a rank, to break ties. One edge must outweigh that for all items together.
  const edgeWeight = items.length + 1;
  const hasBottom = items.some((item) => pulls[item.place] > 0);
  for (const item of items) {
    const { place, parent } = item;
    starts[place] = ends[place] = solver.variable();
    if (open?.has(item)) {
      ends[place] = solver.variable();
      solver.justPast(starts[place], ends[place], 1, FRAME_WEIGHT * edgeWeight);
    } else {
      const pull = pulls[place] * edgeWeight;
      solver.justPast(top, starts[place], 0, pull < 0 ? 1 - pull : 1);
      if (hasBottom) solver.justPast(starts[place], bottom, reach(item), Math.max(0, pull));
    }
    if (!parent || !open?.has(parent)) continue;
    solver.atLeast(starts[parent.place], starts[place], 0);
    solver.atLeast(ends[place], ends[parent.place], reach(item));
  }
  for (const arc of arcs)
    solver.justPast(starts[arc.above.place], starts[arc.below.place], leastDistance(arc, slots), edgeWeight);
  for (const { above, below } of precedences)
    solver.atLeast(ends[above.place], starts[below.place], reach(above));
  for (const { left, right } of flats) {
    solver.atLeast(starts[left.place], starts[right.place], 0);
    solver.atLeast(starts[right.place], starts[left.place], 0);
  }
  const ranks = solver.solve();
  for (const { place } of items) slots[place].rank = ranks[starts[place]] - ranks[top];
}
