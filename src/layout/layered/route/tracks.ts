// Assigns the trunks of one channel to tracks: a greedy order for few crossings that obeys the vertical constraints.
import { appended, sortBy, zeros } from '../../../support/arrays.js';
import { append, getOrThrow } from '../../../support/collections.js';
import type { EdgeSegment, TrunkPlacement } from '../layering.js';

/** A horizontal piece of a hyperedge, with the columns where lines come down to it and go on down from it. */
export interface Trunk extends TrunkPlacement {
  hyperedge: number;
  segments: EdgeSegment[];
  tops: number[];
  bottoms: number[];
  /** Its first and last column. They are equal for a line that goes straight through, and needs no track. */
  from: number;
  to: number;
}

/** The track of a trunk that has none yet. It lies above the first. */
const WAITING = -1;

/** More trunks than this in a channel are not compared in pairs. */
const MOST_COMPARED = 100;

/** How often two trunks cross when the first has the higher track. */
export function crossings(higher: Trunk, lower: Trunk): number {
  let count = 0;
  for (const x of higher.bottoms) if (lower.from < x && x < lower.to) count++;
  for (const x of lower.tops) if (higher.from < x && x < higher.to) count++;
  return count;
}

/** The vertical constraints: for each trunk, those that must lie above it, as they come down where it goes on down. */
function mustFollow(trunks: readonly Trunk[]): Map<Trunk, Trunk[]> {
  const byTop = new Map<number, Trunk[]>();
  for (const trunk of trunks) for (const x of trunk.tops) append(byTop, x, trunk);
  const earlier = new Map<Trunk, Trunk[]>();
  for (const trunk of trunks) {
    for (const x of trunk.bottoms) {
      for (const other of byTop.get(x) ?? []) {
        if (
          other.hyperedge !== trunk.hyperedge ||
          (other.segments !== trunk.segments && !sharesPort(trunk, other))
        )
          append(earlier, trunk, other);
      }
    }
  }
  for (const trunk of trunks) {
    if (trunk.exit === undefined) continue;
    for (const second of byTop.get(trunk.exit) ?? []) append(earlier, second, trunk);
  }
  return earlier;
}

/** The two halves of a fan meet in its stem, and may come in either order. */
function sharesPort({ segments: [a] }: Trunk, { segments: [b] }: Trunk): boolean {
  return a.upper === b.upper || a.lower === b.lower;
}

/** Each trunk ends more than a cell before the next begins, so that all can share a track. */
function areApart(trunks: readonly Trunk[]): boolean {
  return trunks.every(({ from }, index) => index === 0 || from > trunks[index - 1].to + 1);
}

/** A trunk from each cycle of vertical constraints, as when two lines swap columns. A dogleg in each breaks them all. */
export function findDeadlocks(trunks: readonly Trunk[]): Set<Trunk> {
  const deadlocks = new Set<Trunk>();
  if (areApart(trunks)) return deadlocks;
  const earlier = mustFollow(trunks);
  const done = new Set<Trunk>();
  for (const start of earlier.keys()) {
    const path = done.has(start) ? [] : [start];
    const onPath = new Set(path);
    while (path.length > 0) {
      let last = path.length - 1;
      const next = earlier.get(path[last])?.find((other) => !done.has(other));
      if (next && !onPath.has(next)) {
        path.push(next);
        onPath.add(next);
        continue;
      }
      if (next) {
        for (let at = last, first = path.lastIndexOf(next); at >= first; at--)
          if (path[at].segments.length <= path[last].segments.length) last = at;
        deadlocks.add(path[last]);
      }
      done.add(path[last]);
      for (const left of path.splice(last)) onPath.delete(left);
    }
  }
  return deadlocks;
}

/** Stacks the trunks for few crossings, and gives the number of tracks. Trunks with a cell between them may share one. */
export function assignTracks(trunks: readonly Trunk[]): number {
  const bent = trunks.filter(({ from, to }) => from < to);
  if (areApart(bent)) return Math.min(1, bent.length);
  const earlier = mustFollow(bent);
  if (bent.length > MOST_COMPARED) return stackByDirection(bent, earlier);
  const overlaps = new Array<number[] | undefined>(bent.length);
  // The crossings that each trunk would add by going above all that are still waiting.
  const losses = zeros(bent.length);
  for (let index = 0; index < bent.length; index++) {
    const trunk = bent[index];
    for (let other = 0; other < bent.length; other++) {
      if (other === index || bent[other].from > trunk.to + 1 || trunk.from > bent[other].to + 1) continue;
      overlaps[index] = appended(overlaps[index], other);
      losses[index] += loss(trunk, bent[other]);
    }
  }

  for (const trunk of bent) trunk.track = WAITING;
  let tracks = 0;
  for (let waiting = bent.length; waiting > 0; waiting--) {
    const next = cheapestReady(bent, losses, earlier);
    let track = 0;
    for (const other of overlaps[next] ?? []) {
      track = Math.max(track, bent[other].track + 1);
      losses[other] -= loss(bent[other], bent[next]);
    }
    bent[next].track = track;
    tracks = Math.max(tracks, track + 1);
  }
  return tracks;
}

/** Of lines that go one way, the foremost takes the highest track, so they cross only if their ends are in another order. */
function stackByDirection(trunks: Trunk[], earlier: Map<Trunk, Trunk[]>): number {
  const columns = [...new Set(trunks.flatMap(({ from, to }) => [from, to + 1]))].sort((a, b) => a - b);
  const indexes = new Map(columns.map((x, index) => [x, index]));
  /** The first free track at each of the columns. */
  const skyline = new Int32Array(columns.length);
  const last = columns[columns.length - 1];
  // The stack is taken from its end.
  sortBy(trunks, ({ from, tops }) => (tops[0] === from ? from - 2 * last : -tops[0]));
  for (const trunk of trunks) trunk.track = WAITING;
  let tracks = 0;
  for (const stack = trunks.slice(); stack.length > 0;) {
    const trunk = stack[stack.length - 1];
    const above = earlier.get(trunk)?.find(({ track }) => track === WAITING);
    if (above) stack.push(above);
    else if (stack.pop()?.track === WAITING) {
      const covered = skyline.subarray(
        getOrThrow(indexes, trunk.from),
        getOrThrow(indexes, trunk.to + 1) + 1,
      );
      let track = 0;
      for (let at = 0; at < covered.length; at++) if (covered[at] > track) track = covered[at];
      covered.fill(track + 1);
      trunk.track = track;
      tracks = Math.max(tracks, track + 1);
    }
  }
  return tracks;
}

function loss(higher: Trunk, lower: Trunk): number {
  return Math.max(0, crossings(higher, lower) - crossings(lower, higher));
}

/** The index of the waiting trunk that loses least, among those that need not lie below another waiting one. */
function cheapestReady(
  trunks: readonly Trunk[],
  losses: readonly number[],
  earlier: Map<Trunk, Trunk[]>,
): number {
  let next = -1;
  for (let index = 0; index < trunks.length; index++) {
    if (trunks[index].track !== WAITING || (next >= 0 && losses[index] >= losses[next])) continue;
    if (earlier.size === 0 || !earlier.get(trunks[index])?.some(({ track }) => track === WAITING))
      next = index;
  }
  return next;
}
