// Chooses the gap between two ranks in which each label lies. A gap has the number of the rank before it.
import { isCrowsFoot } from '../../../scene/text/markers.js';
import { sortBy } from '../../../support/arrays.js';
import type { LayoutEdge } from '../components.js';
import type { Arc } from '../cycles/break-cycles.js';
import type { RankSpan } from '../rank/rank.js';
import type { Hyperedge } from './hyperedges.js';

/** The gaps in which an arc has its line to itself. */
interface OwnStretch {
  arc: Arc;
  first: number;
  last: number;
}

/** A label does not move to a gap that has this many, where it might make the drawing broader. */
const CROWD = 3;

export function firstGap({ upper, inside }: Arc, spans: readonly RankSpan[]): number {
  return upper === inside ? spans[upper.place].firstRank : spans[upper.place].lastRank;
}

export function lastGap({ lower, inside }: Arc, spans: readonly RankSpan[]): number {
  return (lower === inside ? spans[lower.place].lastRank : spans[lower.place].firstRank) - 1;
}

/**
 * By the place of the edge. Each label takes the gap nearest to its edge's source that has a layer for labels anyway.
 * `taken` counts the labels in those gaps, and gains the new ones.
 */
export function chooseLabelGaps(
  hyperedges: readonly Hyperedge[],
  spans: readonly RankSpan[],
  taken: Map<number, number>,
): number[] {
  const stretches: OwnStretch[] = [];
  for (const hyperedge of hyperedges) addOwnStretches(hyperedge, spans, stretches);
  sortBy(stretches, ({ first, last }) => last - first);
  const gaps: number[] = [];
  for (const { arc, first, last } of stretches) {
    const { place } = arc.edge;
    const nearest = arc.reversed ? last : first;
    const reach = isRelation(arc.edge) ? 0 : last - first;
    gaps[place] = nearest;
    for (let step = 0; step <= reach; step++) {
      const gap = arc.reversed ? nearest - step : nearest + step;
      if ((taken.get(gap) ?? CROWD) >= CROWD) continue;
      gaps[place] = gap;
      break;
    }
    taken.set(gaps[place], (taken.get(gaps[place]) ?? 0) + 1);
  }
  return gaps;
}

/** It joins classes or entities. Its label is read together with its ends, and stays beside one. */
function isRelation({ from, start, end, startLabel, endLabel }: LayoutEdge): boolean {
  const hasMembers = from.kind === 'node' && Boolean(from.node.compartments?.length);
  return hasMembers || Boolean(startLabel ?? endLabel) || isCrowsFoot(start) || isCrowsFoot(end);
}

/** Of the labelled arcs. In a fan, only the longest arc has more than one gap to itself. */
function addOwnStretches(
  { shape, arcs }: Hyperedge,
  spans: readonly RankSpan[],
  stretches: OwnStretch[],
): void {
  const lengthOf = (arc: Arc): number => lastGap(arc, spans) - firstGap(arc, spans);
  let longest = 0;
  let secondLongest = 0;
  for (const arc of arcs) {
    secondLongest = Math.max(secondLongest, Math.min(longest, lengthOf(arc)));
    longest = Math.max(longest, lengthOf(arc));
  }
  for (const arc of arcs) {
    if (arc.edge.label.length === 0) continue;
    const shared = Math.min(lengthOf(arc), secondLongest);
    const first = firstGap(arc, spans) + (shape === 'fan-out' ? shared : 0);
    stretches.push({ arc, first, last: first + lengthOf(arc) - shared });
  }
}
