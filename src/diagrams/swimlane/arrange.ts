// Gives each node a step along the lanes, and a track within its lane.
import { cached, getOrThrow, groupBy, maxOf, minOf } from '../../support/collections.js';
import type { LaneEdge, LaneNode, Pool } from './pool.js';

export interface Seat {
  step: number;
  /** Counted across the pool. Each lane starts at a multiple of `TRACKS_A_LANE`. */
  track: number;
}

export interface Arrangement {
  /** Whether this edge may run straight across to another lane, within one step. */
  mayCross: (edge: LaneEdge) => boolean;
  /** Branches may run side by side in a lane. */
  abreast: boolean;
}

export const TRACKS_A_LANE = 1000;

export function arrange({ nodes, edges }: Pool, { mayCross, abreast }: Arrangement): Map<LaneNode, Seat> {
  const forward = withoutCycles(nodes, edges);
  const leaving = groupBy(forward, ({ from }) => from);
  const entering = groupBy(forward, ({ to }) => to);
  const seats = new Map<LaneNode, Seat>();
  /** For each step, the stretches of tracks that a node, or an edge straight across, takes. */
  const taken = new Map<number, [number, number][]>();
  const takenAt = (step: number): [number, number][] => cached(taken, step, () => []);
  const isFree = (step: number, [low, high]: [number, number]): boolean =>
    takenAt(step).every(([first, last]) => last < low || high < first);

  function trySeat(node: LaneNode, { step, track }: Seat): boolean {
    const stretches: [number, number][] = [[track, track]];
    for (const { from } of entering.get(node) ?? []) {
      const other = getOrThrow(seats, from);
      if (other.step === step)
        stretches.push([Math.min(track, other.track) + 0.5, Math.max(track, other.track) - 0.5]);
    }
    // One edge can come in from each side.
    const [, first, second] = stretches;
    if (stretches.length > 3 || (second && first[0] < track === second[0] < track)) return false;
    if (!stretches.every((stretch) => isFree(step, stretch))) return false;
    takenAt(step).push(...stretches);
    seats.set(node, { step, track });
    return true;
  }

  function seat(node: LaneNode): void {
    const before = entering.get(node) ?? [];
    const stepsOf = (edge: LaneEdge): number =>
      (edge.length ?? 1) - Number(edge.from.lane !== node.lane && mayCross(edge));
    const neighbours = before.filter(({ from }) => from.lane === node.lane);
    const home = node.lane * TRACKS_A_LANE;
    const first =
      neighbours.length > 0 ? minOf(neighbours, ({ from }) => getOrThrow(seats, from).track) : home;
    const mayBranch = abreast && (neighbours.length > 0 || (before.length === 0 && leaving.has(node)));
    for (let step = maxOf(before, (edge) => getOrThrow(seats, edge.from).step + stepsOf(edge)); ; step++) {
      const last = first + (mayBranch ? takenAt(step).length : 0);
      for (let track = first; track <= last; track++) if (trySeat(node, { step, track })) return;
    }
  }

  // Depth first, so that the first branch keeps the straight way.
  function seatFrom(node: LaneNode): void {
    if (seats.has(node) || entering.get(node)?.some(({ from }) => !seats.has(from))) return;
    seat(node);
    for (const { to } of leaving.get(node) ?? []) seatFrom(to);
  }
  for (const { from } of forward) seatFrom(from);
  for (const node of nodes) seatFrom(node);
  return seats;
}

/** The edges, less those that lead back to where the flow has been. */
function withoutCycles(nodes: readonly LaneNode[], edges: readonly LaneEdge[]): LaneEdge[] {
  const leaving = groupBy(edges, ({ from }) => from);
  const isOpen = new Map<LaneNode, boolean>();
  const backward = new Set<LaneEdge>();
  function visit(node: LaneNode): void {
    if (isOpen.has(node)) return;
    isOpen.set(node, true);
    for (const edge of leaving.get(node) ?? []) {
      if (isOpen.get(edge.to)) backward.add(edge);
      else visit(edge.to);
    }
    isOpen.set(node, false);
  }
  const targets = new Set(edges.map(({ to }) => to));
  for (const node of nodes) if (!targets.has(node)) visit(node);
  for (const { from } of edges) visit(from);
  return edges.filter((edge) => !backward.has(edge));
}
