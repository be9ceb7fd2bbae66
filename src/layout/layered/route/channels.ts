// Orthogonal edge routing, as channel routing with doglegs between each two layers.
// Needs: the final `x` of every port. Ensures: each bent segment has its trunks, and no two hyperedges share a cell
// except to cross at a right angle.
import { LimitError } from '../../../scene/limit-error.js';
import { appended } from '../../../support/arrays.js';
import { flatMapped, groupBy } from '../../../support/collections.js';
import {
  type Layer,
  type Layering,
  type EdgeSegment,
  NONE,
  type Port,
  isSingle,
  isStraight,
  portX,
} from '../layering.js';
import { type Trunk, assignTracks, crossings, findDeadlocks } from './tracks.js';

/** The gap between two layers. Segments change column there, each along a track. */
export interface RoutingChannel {
  tracks: number;
  /** A segment that is one straight line has none. */
  trunks: readonly Trunk[];
}

/** Bounds the work on a graph whose edges cross in great numbers. */
const MAX_TRACKS = 20_000;

export function routeChannels({ layers }: Layering): RoutingChannel[] {
  let tracks = 0;
  const channels = layers.map(({ segments }, index) => {
    const channel = route(trunksOf(segments), layers, index);
    tracks += channel.tracks;
    if (tracks > MAX_TRACKS)
      throw new LimitError(tracks, 'or more rows or columns in which edges turn', MAX_TRACKS);
    return channel;
  });
  const suspects = new Set<number>();
  for (const { trunks } of channels)
    for (const trunk of trunks) if (hasCross(trunk)) suspects.add(trunk.hyperedge);
  if (suspects.size > 0) {
    const crossed = crossedHyperedges(suspects, channels, layers);
    const isMisleading = (trunk: Trunk): boolean => crossed.has(trunk.hyperedge) && hasCross(trunk);
    channels.forEach(({ trunks }, index) => {
      if (!trunks.some(isMisleading)) return;
      const split = flatMapped(trunksOf(layers[index].segments), (trunk) =>
        crossed.has(trunk.hyperedge) ? withoutCross(trunk) : [trunk],
      );
      channels[index] = route(split, layers, index);
    });
  }
  for (const { trunks } of channels) {
    for (const trunk of trunks)
      for (const segment of trunk.segments) segment.trunks = appended(segment.trunks, trunk);
  }
  return channels;
}

function route(trunks: Trunk[], layers: readonly Layer[], index: number): RoutingChannel {
  if (trunks.length === 0) return { tracks: 0, trunks: NONE };
  const deadlocks = findDeadlocks(trunks);
  if (deadlocks.size > 0) {
    const used = usedColumns(trunks, layers[index], layers[index + 1]);
    trunks = flatMapped(trunks, (trunk) =>
      deadlocks.has(trunk) ? dogleg(trunk, takeColumn(trunk, used)) : [trunk],
    );
  }
  return { tracks: assignTracks(trunks), trunks };
}

function newTrunk(segments: EdgeSegment[], tops: number[], bottoms: number[]): Trunk {
  const from = Math.min(...tops, ...bottoms);
  const to = Math.max(...tops, ...bottoms);
  const { hyperedge } = segments[0].upper;
  return { hyperedge, segments, tops, bottoms, from, to, track: 0, exit: undefined };
}

/** The segments all share their upper port, or all their lower. */
function trunkOf(segments: EdgeSegment[]): Trunk {
  const tops = [portX(segments[0].upper)];
  const bottoms = [portX(segments[0].lower)];
  for (let index = 1; index < segments.length; index++) {
    const { upper, lower } = segments[index];
    if (upper === segments[0].upper) bottoms.push(portX(lower));
    else tops.push(portX(upper));
  }
  return newTrunk(segments, tops, bottoms);
}

function isDrawn({ arc }: EdgeSegment): boolean {
  return arc.edge.line !== 'invisible';
}

/** A line of its own that goes straight through. Nothing else uses its column, so it needs no trunk. */
function isPlain(segment: EdgeSegment): boolean {
  return isSingle(segment) && isStraight(segment) && isDrawn(segment);
}

/** Segments that share a port make one trunk. Where both ports are shared, the upper counts. */
function trunksOf(segments: readonly EdgeSegment[]): Trunk[] {
  const trunks: Trunk[] = [];
  for (const segment of segments) {
    if (isPlain(segment) || !isDrawn(segment)) continue;
    const { upper, lower } = segment;
    if (upper.segments.length > 1) {
      if (upper.segments[0] === segment) trunks.push(trunkOf(upper.segments));
    } else if (lower.segments.find(ownsUpperPort) === segment)
      trunks.push(trunkOf(lower.segments.filter(ownsUpperPort)));
  }
  return trunks;
}

function ownsUpperPort({ upper }: EdgeSegment): boolean {
  return upper.segments.length === 1;
}

/** Where the stem of a fan goes straight through its track, and so looks like a crossing. */
function crossColumn({ tops, bottoms, from, to }: Trunk): number | undefined {
  return tops.find((x) => from < x && x < to && bottoms.includes(x));
}

function hasCross(trunk: Trunk): boolean {
  return crossColumn(trunk) !== undefined;
}

/**
 * On a hyperedge that other lines cross, `┼` must mean just that. So its fans get two tees:
 *
 *     ┌──┤
 *     │  ├──┐
 */
function withoutCross(trunk: Trunk): Trunk[] {
  const stem = crossColumn(trunk);
  if (stem === undefined) return [trunk];
  const isLeft = ({ upper, lower }: EdgeSegment): boolean => portX(upper) + portX(lower) < 2 * stem;
  return Array.from(groupBy(trunk.segments, isLeft).values(), trunkOf);
}

/** Those of the suspects that another line crosses. */
function crossedHyperedges(
  suspects: ReadonlySet<number>,
  channels: readonly RoutingChannel[],
  layers: readonly Layer[],
): Set<number> {
  const crossed = new Set<number>();
  const isOpen = (hyperedge: number): boolean => suspects.has(hyperedge) && !crossed.has(hyperedge);
  const passes = ({ hyperedge, from, to }: Trunk, port: Port): boolean =>
    from < portX(port) && portX(port) < to && port.hyperedge !== hyperedge;
  const meet = (a: Trunk, b: Trunk): boolean =>
    a.from <= b.to &&
    b.from <= a.to &&
    a.hyperedge !== b.hyperedge &&
    (a.track < b.track ? crossings(a, b) : crossings(b, a)) > 0;
  channels.forEach(({ trunks }, index) => {
    if (trunks.length === 0) return;
    const plain = layers[index].segments.filter(isPlain);
    for (const { upper } of plain)
      if (isOpen(upper.hyperedge) && trunks.some((trunk) => passes(trunk, upper)))
        crossed.add(upper.hyperedge);
    for (const trunk of trunks) {
      if (!isOpen(trunk.hyperedge)) continue;
      if (plain.some(({ upper }) => passes(trunk, upper)) || trunks.some((other) => meet(trunk, other)))
        crossed.add(trunk.hyperedge);
    }
  });
  return crossed;
}

/** Splits a trunk in two, joined in a free column: the first gathers its tops, the second feeds its bottoms. */
function dogleg({ segments, tops, bottoms }: Trunk, column: number): Trunk[] {
  const first = newTrunk(segments, tops, [column]);
  first.exit = column;
  return [first, newTrunk(segments, [column], bottoms)];
}

/** By the lines and walls of a channel. */
function usedColumns(trunks: readonly Trunk[], above: Layer, below: Layer): Set<number> {
  const used = new Set<number>();
  for (const { tops, bottoms } of trunks) for (const x of tops.concat(bottoms)) used.add(x);
  for (const segment of above.segments) if (isPlain(segment)) used.add(portX(segment.upper));
  for (const vertex of above.vertices.concat(below.vertices)) {
    if (vertex.kind === 'wall') for (let x = vertex.x; x <= vertex.x + vertex.after; x++) used.add(x);
  }
  return used;
}

/** The free column nearest the trunk's middle. */
function takeColumn({ from, to }: Trunk, used: Set<number>): number {
  let column = (from + to) >> 1;
  for (let step = 1; used.has(column); step++) column += step % 2 === 1 ? -step : step;
  used.add(column);
  return column;
}
