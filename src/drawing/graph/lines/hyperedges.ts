import { type Arms, HORIZONTAL, VERTICAL } from '../../../grid/strokes.js';
import { getOrThrow } from '../../../support/collections.js';
import { inReadingOrder } from '../../read/glyph-grid.js';
import type { LineWeight } from '../../read/glyphs.js';
import { bySide, wayAlong } from './sides.js';
import { type LineEnd, link, type WireVertex, type Wiring } from './wiring.js';

/** A connected component of vertices: one connector with all its branches, and where they end. */
interface Hyperedge {
  vertices: WireVertex[];
  ends: LineEnd[];
  /** One end of each kind, so that judging a hyperedge costs the same however many ends it has. */
  samples: Map<string, LineEnd>;
  /** That of its straight cells, if it has any. Corners and crosses look light in every style. */
  weight: LineWeight | undefined;
}

/** The way from one end of a hyperedge to another. */
export interface EdgePath {
  from: LineEnd;
  to: LineEnd;
  vertices: WireVertex[];
  /** All the vertices of its hyperedge. */
  hyperedge: readonly WireVertex[];
}

/** Limits the paths times the vertices of a hyperedge. A larger one is hatching or a grid, and makes no edges. */
const MOST_WORK = 2_000_000;

/** The cells between two columns of boxes that one line serves. */
const LONGEST_RUNG = 8;

/** Every way from a tail to a head. */
export function findPaths(wiring: Wiring): EdgePath[] {
  const upright = wiring.ends.filter(({ facing }) => facing & VERTICAL).length;
  const flow = 2 * upright >= wiring.ends.length ? VERTICAL : HORIZONTAL;
  const hyperedgeOf = gather(wiring, flow);
  joinUndecided(wiring, hyperedgeOf, flow);
  return [...new Set(hyperedgeOf.values())].flatMap((hyperedge) => {
    const [sources, targets] = sidesOf(hyperedge, flow);
    if (sources.length * targets.length * hyperedge.vertices.length > MOST_WORK) return [];
    return sources.flatMap((from) => pathsFrom(from, targets, hyperedge));
  });
}

function gather({ vertices, ends }: Wiring, flow: Arms): Map<WireVertex, Hyperedge> {
  const hyperedgeOf = new Map<WireVertex, Hyperedge>();
  for (const first of [...vertices.values()].flat()) {
    if (hyperedgeOf.has(first)) continue;
    const members = [...walk(first).keys()];
    const straight = members.find(
      ({ wire }) => !wire.port && (wire.arms === VERTICAL || wire.arms === HORIZONTAL),
    );
    const hyperedge: Hyperedge = {
      vertices: members,
      ends: [],
      samples: new Map(),
      weight: straight?.wire.weight,
    };
    for (const vertex of hyperedge.vertices) hyperedgeOf.set(vertex, hyperedge);
  }
  for (const end of ends) addEnd(getOrThrow(hyperedgeOf, end.vertex), end, flow);
  return hyperedgeOf;
}

function addEnd({ ends, samples }: Hyperedge, end: LineEnd, flow: Arms): void {
  ends.push(end);
  samples.set([end.marker, end.facing, wayAlong(end, flow)].join(), end);
}

/** Breadth-first search: each vertex that is joined to the first, with the one before it on the shortest way there. */
function walk(first: WireVertex): Map<WireVertex, WireVertex | undefined> {
  const before = new Map<WireVertex, WireVertex | undefined>([[first, undefined]]);
  for (const vertex of before.keys()) {
    for (const next of vertex.links) if (!before.has(next)) before.set(next, vertex);
  }
  return before;
}

//      │
//   ┌──┼──┐   The bar has only heads, so this cross is a junction that gives it a tail.
//   ▼  ▼  ▼
function joinUndecided({ undecided }: Wiring, hyperedgeOf: Map<WireVertex, Hyperedge>, flow: Arms): void {
  // Places where both lines are incomplete go first, as joining those may complete a line elsewhere.
  for (const leastIncomplete of [2, 1]) {
    for (const [a, b] of undecided) {
      const pair = [getOrThrow(hyperedgeOf, a), getOrThrow(hyperedgeOf, b)];
      const [small, large] = pair.sort((p, q) => p.vertices.length - q.vertices.length);
      if (small === large) continue;
      const isCross = a.wire === b.wire;
      // Lines of two styles are two edges, however incomplete they look.
      if (isCross && small.weight && large.weight && small.weight !== large.weight) continue;
      const partial = pair.filter((one) =>
        isCross ? !isWhole(one, flow) : !isLoop(one) && (!isWhole(one, flow) || isRung(one)),
      );
      if (partial.length < leastIncomplete) continue;
      const whole = partial[0] === small ? large : small;
      if (isCross && partial.length === 1 && !isStemOf(partial[0], whole, flow)) continue;
      link(a, b);
      for (const vertex of small.vertices) {
        hyperedgeOf.set(vertex, large);
        large.vertices.push(vertex);
      }
      for (const end of small.ends) addEnd(large, end, flow);
    }
  }
}

function isWhole({ ends, samples }: Hyperedge, flow: Arms): boolean {
  const kinds = [...samples.values()];
  const hasTail = kinds.some(({ marker }) => !marker);
  if (hasTail && kinds.some(({ marker }) => marker)) return true;
  return (hasTail || ends.length === 2) && bySide(kinds, flow).length > 1;
}

//  A <-+       A straight line that branches to each side in turn falls into such pieces,
//      +-> B   where its junctions touch. Each looks like an edge of its own.
function isRung({ ends }: Hyperedge): boolean {
  const [{ marker, vertex }] = ends;
  const isNear = ({ wire }: WireVertex): boolean => Math.abs(wire.x - vertex.wire.x) <= LONGEST_RUNG;
  return ends.every((end) => end.facing & HORIZONTAL && end.marker === marker && isNear(end.vertex));
}

function isLoop({ ends }: Hyperedge): boolean {
  return ends.length === 2 && ends[0].node === ends[1].node;
}

/** Whether a line that crosses a bar ends as the bar's branches do. */
function isStemOf(bar: Hyperedge, line: Hyperedge, flow: Arms): boolean {
  const kinds = [...bar.samples.values()];
  if (bar.ends.length < 2 || kinds.some(({ facing }) => facing !== kinds[0].facing)) return true;
  const [{ facing, marker }] = kinds;
  return [...line.samples.values()].some(
    (end) => end.marker === marker && (end.facing === facing || wayAlong(end, flow) === facing),
  );
}

/** The ends that a hyperedge leads from, and those that it leads to. */
function sidesOf({ ends, vertices }: Hyperedge, flow: Arms): [LineEnd[], LineEnd[]] {
  const [tails, heads] = [ends.filter(({ marker }) => !marker), ends.filter(({ marker }) => marker)];
  const hasHead = heads.length > 0;
  ends.sort((a, b) => inReadingOrder(a.vertex.wire, b.vertex.wire) || a.facing - b.facing);
  if (hasHead && tails.length > 0) return [tails, heads];
  if (ends.length < 2) return [[], []];

  // An arrowhead in the middle of a line makes heads of the ends that face the same way.
  const way = hasHead ? undefined : vertices.find(({ wire }) => wire.points)?.wire.points;
  const behind = ends.filter(({ facing }) => facing !== way);
  const ahead = ends.filter(({ facing }) => facing === way);
  if (behind.length > 0 && ahead.length > 0)
    return [behind, ahead.map((end) => ({ ...end, marker: 'arrow' }))];

  // Where all ends are alike, the line leads to the side that has the most of them.
  const sides = bySide(ends, flow);
  if (ends.length === 2 || sides.length === 1) {
    // Heads that all point one way are a fan without a tail, which makes no edges.
    return hasHead && ends.length > 2 ? [[], []] : [ends.slice(0, 1), ends.slice(1)];
  }
  const many = sides.reduce((most, side) => (side.length >= most.length ? side : most));
  return [sides.filter((side) => side !== many).flat(), many];
}

function pathsFrom(from: LineEnd, targets: readonly LineEnd[], hyperedge: Hyperedge): EdgePath[] {
  const before = walk(from.vertex);
  return targets.map((to) => {
    const vertices: WireVertex[] = [];
    for (let vertex: WireVertex | undefined = to.vertex; vertex; vertex = before.get(vertex))
      vertices.push(vertex);
    return { from, to, vertices, hyperedge: hyperedge.vertices };
  });
}
