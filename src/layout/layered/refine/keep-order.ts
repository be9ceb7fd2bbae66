import { maxOf } from '../../../support/collections.js';
import { type Plan } from '../plan/plan.js';
import { LONGEST_REACH, clearance, reachBetween } from './clearance.js';
import { COST, type Constraints } from './constraints.js';
import { type Axis, type Solids } from './solids.js';

/** The steps in lines. The two segments that one joins need not stay apart. */
export type Jogs = Set<string>;

export function jogAt(from: number, to: number, across: number): string {
  return `${Math.min(from, to)} ${Math.max(from, to)} ${across}`;
}

/** Constrains each two solids that face each other, unless a chain of others between them does already. */
export function keepOrder(
  plan: Plan,
  axis: Axis,
  { solids }: Solids,
  constraints: Constraints,
  jogs: Jogs,
  room: number,
): void {
  const { solver } = constraints;
  // A vertical line right beside something would seem to touch it.
  const margin = axis === 'y' ? 1 : 0;
  const farthest = axis === 'y' ? LONGEST_REACH : 0;
  const words = (solids.length + 31) >> 5;
  /** For each solid, a bit for each of those that it is known to stay behind. */
  const behind = new Int32Array(words * solids.length);
  const isFollowed = new Uint8Array(solids.length);
  const start = solver.variable();
  const end = solver.variable();
  const first = solids[0].low;
  const last = maxOf(solids, ({ high }) => high, -Infinity);
  for (let later = 0; later < solids.length; later++) {
    const b = solids[later];
    let follows = false;
    for (let earlier = later - 1; earlier >= 0; earlier--) {
      const a = solids[earlier];
      const apart = Math.max(a.first - b.last, b.first - a.last);
      if (apart > margin && (apart > farthest || apart > reachBetween(a, b))) continue;
      if (a.high >= b.low) {
        if (axis === 'y' && a.kind === 'label' && b.kind === 'label')
          constraints.hold(a.body, b.body, COST.crowding);
        continue;
      }
      if (behind[words * later + (earlier >> 5)] & (1 << earlier)) continue;
      follows = true;
      isFollowed[earlier] = 1;
      if (a.kind === 'line' && b.kind === 'line' && jogs.size > 0) {
        const meeting = a.last === b.first ? a.last : a.first === b.last ? a.first : undefined;
        if (meeting !== undefined && jogs.has(jogAt(a.low, b.low, meeting))) continue;
      }
      constraints.keepApart(a.body, b.body, b.low - a.high - 1, clearance(a, b, axis, plan));
      for (let word = 0; word < words; word++) behind[words * later + word] |= behind[words * earlier + word];
      behind[words * later + (earlier >> 5)] |= 1 << earlier;
    }
    if (!follows) solver.atLeast(start, constraints.of(b.body), first - b.low);
  }
  solids.forEach(({ body, high }, index) => {
    if (!isFollowed[index]) solver.atLeast(constraints.of(body), end, high - last);
  });
  solver.justPast(start, end, first - last, COST.size[axis]);
  if (room < COST.overflow) solver.atLeast(end, start, last - first + 1 - room, COST.overflow);
}
