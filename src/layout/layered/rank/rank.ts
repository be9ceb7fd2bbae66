// Ranking, one level at a time from the inside out.
// Needs: acyclic arcs. Ensures: each arc spans at least its edge's length, and a frame spans all that it holds.
import { zeros } from '../../../support/arrays.js';
import { flatMapped, groupBy, maxOf } from '../../../support/collections.js';
import { FRAME_MARGINS } from '../../frame-title.js';
import type { FrameItem, LayoutItem, Component } from '../components.js';
import { type Arc, type AcyclicGraph, levelOf } from '../cycles/break-cycles.js';
import { type RankFolding, foldLevel, levelBreadth } from './fold.js';
import { rankOpenLevel } from './open-level.js';
import { rankLevel } from './rank-level.js';

/** The ranks of an item. They differ for frames alone. */
export interface RankSpan {
  firstRank: number;
  lastRank: number;
}

/** The most siblings that are folded by ranking them again and again. */
const MOST_REFOLDED = 60;

/**
 * Gives every item its ranks, with edges as short as can be. With `folding`, full ranks spill into later ones. Open
 * frames and flat pairs may be too entangled for that, and then `fits` is false.
 */
export function rank(
  { tops, items }: Component,
  { arcs, levels, open, flats }: AcyclicGraph,
  folding?: RankFolding,
): { spans: RankSpan[]; fits: boolean } {
  const slots = items.map(({ place }) => ({ rank: 0, ranks: 1, breadth: folding?.breadths[place] ?? 0 }));
  const pulls = outwardPulls(arcs, items.length, open);
  const fromWithin = groupBy(
    arcs.filter((arc) => arc.inside),
    (arc) => arc.inside,
  );
  let fits = true;

  const withContents = (item: LayoutItem): LayoutItem[] =>
    item.kind === 'frame' && open.has(item) ? [item, ...flatMapped(item.children, withContents)] : [item];

  function rankSiblings(level: FrameItem | undefined, siblings: readonly LayoutItem[], budget: number): void {
    const members = open.size > 0 ? flatMapped(siblings, withContents) : siblings;
    for (const item of members) {
      if (item.kind === 'frame' && !open.has(item))
        rankFrame(item, budget - FRAME_MARGINS * (1 + item.depth - siblings[0].depth));
    }
    if (members.length === 1) return;
    const between = levels.get(level) ?? [];
    const tied = flats.filter(({ left }) => levelOf(left, open) === level);
    const isTied = members.length > siblings.length || tied.length > 0;
    // `foldLevel` is made for trees. Where paths join, it would send lines past many rows.
    if (isTied || (folding && between.length >= siblings.length && siblings.length <= MOST_REFOLDED)) {
      const within = folding && { budget, breadths: folding.breadths };
      if (rankOpenLevel({ siblings, items: members, arcs: between, open, flats: tied }, slots, pulls, within))
        return;
      if (isTied) {
        fits = false;
        return;
      }
      for (const { place } of siblings) slots[place].rank = 0;
    }
    rankLevel(siblings, between, slots, pulls);
    if (folding) foldLevel(siblings, between, slots, budget);
  }

  function rankFrame(frame: FrameItem, budget: number): void {
    rankSiblings(frame, frame.children, budget);
    const slot = slots[frame.place];
    const inner = frame.children.map((child) => slots[child.place]);
    // An edge that meets the frame from within gets an empty rank to run through.
    const met = fromWithin.get(frame) ?? [];
    const isMetAtBottom = met.some(({ upper }) => upper !== frame);
    if (met.some(({ upper }) => upper === frame))
      for (const { place } of flatMapped(frame.children, withContents)) slots[place].rank++;
    slot.ranks = maxOf(inner, (child) => child.rank + child.ranks) + Number(isMetAtBottom);
    if (folding) slot.breadth = Math.max(slot.breadth, levelBreadth(inner) + FRAME_MARGINS);
  }
  rankSiblings(undefined, tops, folding?.budget ?? Infinity);

  const spans: RankSpan[] = [];
  for (const item of items) {
    const { place } = item;
    const level = levelOf(item, open);
    const firstRank = slots[place].rank + (level ? spans[level.place].firstRank : 0);
    spans.push({ firstRank, lastRank: firstRank + slots[place].ranks - 1 });
  }
  return { spans, fits };
}

export function sameSpans(a: readonly RankSpan[], b: readonly RankSpan[]): boolean {
  return a.every((span, at) => span.firstRank === b[at].firstRank && span.lastRank === b[at].lastRank);
}

/** For each item, its edges that leave its level downward, less those that leave it upward. */
function outwardPulls(arcs: readonly Arc[], itemCount: number, open: ReadonlySet<LayoutItem>): number[] {
  const pulls = zeros(itemCount);
  for (const { upper, lower, above, below, inside } of arcs) {
    if (inside) continue;
    for (let end: LayoutItem | undefined = upper; end && end !== above; end = levelOf(end, open))
      pulls[end.place]++;
    for (let end: LayoutItem | undefined = lower; end && end !== below; end = levelOf(end, open))
      pulls[end.place]--;
  }
  return pulls;
}
