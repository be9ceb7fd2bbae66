// Needs: arcs. Ensures: each is in exactly one hyperedge. An arc that shares nothing is a fan-out of one.
import { POINT_GLYPHS } from '../../../scene/text/outlines.js';
import { sortBy, zeros } from '../../../support/arrays.js';
import { flatMapped, groupBy } from '../../../support/collections.js';
import { type LayoutEdge, type LayoutItem, pairOf } from '../components.js';
import type { Arc } from '../cycles/break-cycles.js';

/**
 * Arcs that share their line. Every upper end of a hyperedge leads to every lower end, so no edge is invented.
 *
 *     fan-out   │       fan-in  │   │      mesh  └─┬─┘
 *             ┌─┴─┐             └─┬─┘            ┌─┴─┐
 */
export interface Hyperedge {
  shape: 'fan-out' | 'fan-in' | 'mesh';
  arcs: Arc[];
}

export type ArcEnd = 'upper' | 'lower';

/** The hyperedge of each arc so far, by the place of its edge. */
type Membership = (Hyperedge | undefined)[];

/** Two ends on each side, and an arc for each pair. */
const SMALLEST_MESH = 4;

export function findHyperedges(arcs: readonly Arc[], itemCount: number): Hyperedge[] {
  const membership: Membership = new Array<Hyperedge | undefined>(arcs.length);
  if (arcs.length > 1) joinAlike(arcs, itemCount, membership);
  const hyperedges: Hyperedge[] = [];
  const backward: Hyperedge[] = [];
  for (const arc of arcs) {
    const hyperedge = membership[arc.edge.place] ?? { shape: 'fan-out', arcs: [arc] };
    if (hyperedge.arcs[0] === arc) (arc.reversed ? backward : hyperedges).push(hyperedge);
  }
  return hyperedges.concat(backward);
}

function joinAlike(arcs: readonly Arc[], itemCount: number, membership: Membership): void {
  const shareable = arcs.filter(canShare);
  const exits = zeros(itemCount);
  const entries = zeros(itemCount);
  for (const { upper, lower } of shareable) {
    exits[upper.place]++;
    entries[lower.place]++;
  }
  const mayFanOut = (arc: Arc): boolean => exits[arc.upper.place] > 1;
  const mayFanIn = (arc: Arc): boolean => entries[arc.lower.place] > 1;

  const candidates = shareable.filter((arc) => mayFanOut(arc) || mayFanIn(arc));
  if (candidates.length === 0) return;
  for (const alike of groupBy(candidates, appearance).values()) {
    if (alike.length < 2) continue;
    const meshable = alike.filter((arc) => arc.edge.label.length === 0 && mayFanOut(arc) && mayFanIn(arc));
    if (meshable.length >= SMALLEST_MESH) joinMeshes(alike, membership);

    const fans: Hyperedge[] = [];
    for (const members of fansAt(alike.filter(mayFanOut), 'upper'))
      fans.push({ shape: 'fan-out', arcs: members });
    for (const members of fansAt(alike.filter(mayFanIn), 'lower'))
      fans.push({ shape: 'fan-in', arcs: members });
    // The largest fans choose first, but those at a point come before all others.
    sortBy(fans, ({ shape, arcs: members }) => {
      const hub = shape === 'fan-out' ? members[0].upper : members[0].lower;
      return -members.length - (isPoint(hub) ? arcs.length : 0);
    });
    for (const fan of fans) {
      fan.arcs = freeArcs(fan.arcs, membership);
      if (fan.arcs.length > 1) take(fan, membership);
    }
  }
}

/** The fans among those of the arcs whose branches could each have a port of their own. */
export function separableFans(hyperedges: readonly Hyperedge[], crossed: readonly Arc[]): Set<Hyperedge> {
  const isCrossed = new Set(crossed);
  return new Set(
    hyperedges.filter(({ shape, arcs }) => {
      const hub = shape === 'fan-out' ? arcs[0].upper : arcs[0].lower;
      const hasRoom = hub.kind === 'node' && !isPoint(hub);
      return shape !== 'mesh' && arcs.length > 1 && hasRoom && arcs.some((arc) => isCrossed.has(arc));
    }),
  );
}

function take(hyperedge: Hyperedge, membership: Membership): void {
  for (const { edge } of hyperedge.arcs) membership[edge.place] = hyperedge;
}

/** The arcs in no hyperedge yet, less parallel ones: on one line, two edges between the same ends would read as one. */
function freeArcs(arcs: readonly Arc[], membership: Membership): Arc[] {
  const pairs = new Set<number>();
  return arcs.filter(({ edge, upper, lower }) => {
    const pair = pairOf(upper, lower);
    if (membership[edge.place] || pairs.has(pair)) return false;
    pairs.add(pair);
    return true;
  });
}

export function canShare({ edge, inside }: Arc): boolean {
  return !inside && isShareable(edge);
}

export function appearance({ edge, reversed }: Arc): string {
  return `${lookOf(edge)} ${reversed}`;
}

export function mayShareLine(a: LayoutEdge, b: LayoutEdge): boolean {
  return isShareable(a) && isShareable(b) && lookOf(a) === lookOf(b);
}

/** A line with a mark at both ends, or with text at one, would not say which ends belong together. */
export function isShareable({ line, start, end, startLabel, endLabel }: LayoutEdge): boolean {
  return line !== 'invisible' && !(start && end) && !startLabel && !endLabel;
}

function lookOf({ line, start, end, style }: LayoutEdge): string {
  return `${line} ${start} ${end} ${style?.stroke ?? ''} ${style?.strokeWidth ?? ''} ${style?.dash?.join() ?? ''}`;
}

/** A shape of one cell has room for one line a side, so its fans come first. */
function isPoint(item: LayoutItem): boolean {
  return item.kind === 'node' && item.outline in POINT_GLYPHS;
}

/** The sets of several arcs that have the same end on one side. */
function fansAt(arcs: readonly Arc[], side: ArcEnd): Arc[][] {
  if (arcs.length < 2) return [];
  return [...groupBy(arcs, (arc) => arc[side].place).values()].filter((fan) => fan.length > 1);
}

/** Joins the arcs by which several ends on one side all lead to the same several ends on the other. */
function joinMeshes(alike: readonly Arc[], membership: Membership): void {
  const unlabelled = alike.filter(({ edge }) => edge.label.length === 0);
  const join = (side: ArcEnd, other: ArcEnd): void => {
    const farEnds = (fan: Arc[]): string => {
      const places = fan.map((arc) => arc[other].place);
      sortBy(places, (place) => place);
      return places.join();
    };
    for (const same of groupBy(fansAt(freeArcs(unlabelled, membership), side), farEnds).values()) {
      if (same.length > 1) take({ shape: 'mesh', arcs: flatMapped(same, (fan) => fan) }, membership);
    }
  };
  join('upper', 'lower');
  join('lower', 'upper');
}
