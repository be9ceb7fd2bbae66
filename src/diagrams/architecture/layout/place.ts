import { titleSpan } from '../../../layout/frame-title.js';
import type { Rect } from '../../../scene/scene.js';
import { getOrThrow, groupBy, sumOf } from '../../../support/collections.js';
import type { Budget } from './budget.js';
import { AxisConstraints } from './constraints.js';
import { AXES, type Axis, type Item, type Plan, TOP, X, Y, across, axisOf, isStraight } from './plan.js';
import type { Rows } from './rows.js';
import type { Sizes } from './sizes.js';
import type { Span } from './spans.js';

type Spans = readonly ReadonlyMap<Item, Span>[];

/** The work of solving grows about as the square of the constraints, from a fixed price for each. */
const [CONSTRAINT_WORK, CONSTRAINT_PAIR_WORK] = [60, 0.08];

/**
 * Places the items where their edges want them, and then parts those that overlap, by one more constraint each, until
 * none do. The root's rectangle lies one cell outside the drawing. Undefined if the budget runs out.
 */
export function place(
  plan: Plan,
  rows: ReadonlyMap<Item, Rows>,
  sizes: Sizes,
  width: number,
  budget: Budget,
): Map<Item, Rect> | undefined {
  const axes = AXES.map((axis) => new AxisConstraints(axis, plan, rows, sizes));
  let isCentred = false;
  for (let round = 0; ; round++) {
    const count =
      2 * (plan.items.length + plan.links.length) +
      plan.aligned.length +
      sumOf(axes, ({ order }) => order.pairs.length);
    const searched = sumOf(axes, ({ order }) => order.takeWork());
    if (!budget.spend(searched + count * (CONSTRAINT_WORK + CONSTRAINT_PAIR_WORK * count))) return undefined;
    const spans = [axes[X].solve(width), axes[Y].solve(Infinity)];
    // Parting one heap often parts the next as well, and in the right order, so early rounds take few.
    const heaps = findHeaps(rows, spans, sizes, 1 + ((round * round) >> 3));
    for (const heap of heaps) part(heap, axes, spans);
    if (heaps.length > 0) continue;
    if (!isCentred) {
      isCentred = true;
      if (centreFans(plan, axes, spans)) continue;
    }
    if (makeRoomForTitles(plan, axes[X], spans[X], sizes)) continue;
    return new Map([plan.root, ...plan.items].map((item) => [item, rectOf(item, spans)]));
  }
}

/** The columns at which lines will pass the top border of a frame, from the left. */
export function topCrossings(frame: Item, middleOf: (item: Item) => number): number[] {
  return frame.ends[TOP].map(({ anchor }) => middleOf(anchor)).sort((a, b) => a - b);
}

function rectOf(item: Item, spans: Spans): Rect {
  const [x, y] = spans.map((ofAxis) => getOrThrow(ofAxis, item));
  return { x: x.first, y: y.first, width: x.last - x.first + 1, height: y.last - y.first + 1 };
}

/** Up to `most` sets of siblings that overlap the first of their set. The innermost come first. */
function findHeaps(rows: ReadonlyMap<Item, Rows>, spans: Spans, sizes: Sizes, most: number): Item[][] {
  const isBefore = (a: Item, b: Item, axis: Axis): boolean =>
    getOrThrow(spans[axis], b).first - getOrThrow(spans[axis], a).last > sizes.gap(a, b, axis);
  const overlap = (a: Item, b: Item): boolean =>
    AXES.every((axis) => !isBefore(a, b, axis) && !isBefore(b, a, axis));
  const heaps: Item[][] = [];
  for (const cluster of [...rows.values()].reverse().flat(2)) {
    const left = new Set(cluster);
    for (const item of left) {
      left.delete(item);
      const others = [...left].filter((other) => overlap(item, other));
      if (others.length === 0) continue;
      if (heaps.push([item, ...others]) === most) return heaps;
      for (const other of others) left.delete(other);
    }
  }
  return heaps;
}

/** Lines a heap up. An item keeps the side that it is on, or else goes to the end toward which its own lines lead. */
function part(heap: readonly Item[], axes: readonly AxisConstraints[], spans: Spans): void {
  const axis = partingAxis(heap, spans);
  const leaning = ({ ends }: Item): number => Math.sign(ends[axis].length) - Math.sign(ends[axis ^ 2].length);
  const sorted = heap.toSorted(
    (a, b) => offset(a, b, spans[axis]) || leaning(a) - leaning(b) || a.index - b.index,
  );
  for (let index = 1; index < sorted.length; index++) {
    const [a, b] = [sorted[index - 1], sorted[index]];
    if (!axes.some(({ order }) => order.relates(a, b))) axes[axis].order.add(a, b);
  }
}

/** Two items that only touch at their corners part the shortest way. Others part across the way that their lines run. */
function partingAxis(heap: readonly Item[], spans: Spans): Axis {
  if (heap.length === 2 && spans.every((ofAxis) => offset(heap[0], heap[1], ofAxis) !== 0)) {
    const [columns, rows] = spans.map((ofAxis) => {
      const [a, b] = heap.map((item) => getOrThrow(ofAxis, item));
      return 1 + Math.min(a.last, b.last) - Math.max(a.first, b.first);
    });
    return columns < 2 * rows ? X : Y;
  }
  const endsOn = ({ ends }: Item, axis: Axis): number => ends[axis].length + ends[axis ^ 2].length;
  const shared = (axis: Axis): number =>
    [axis, axis ^ 2].filter((side) => heap.every(({ ends }) => ends[side].length > 0)).length;
  const [loosest] = heap.toSorted((a, b) => a.ends.flat().length - b.ends.flat().length);
  return (shared(X) - shared(Y) || endsOn(loosest, X) - endsOn(loosest, Y)) >= 0 ? Y : X;
}

/** Negative if `a` starts and ends before `b`, positive if after, and else 0. */
function offset(a: Item, b: Item, spans: ReadonlyMap<Item, Span>): number {
  const [first, second] = [getOrThrow(spans, a), getOrThrow(spans, b)];
  return Math.trunc((Math.sign(first.first - second.first) + Math.sign(first.last - second.last)) / 2);
}

/** A fan of an even number has no tip in its middle, so its hub goes between the two nearest. Tells whether any does. */
function centreFans({ links }: Plan, axes: readonly AxisConstraints[], spans: Spans): boolean {
  for (const [hub, fan] of groupBy(links.filter(isStraight), ({ from }) => from)) {
    if (fan.length % 2 === 1) continue;
    const axis = across(axisOf(hub.side));
    const middleOf = (item: Item): number => getOrThrow(spans[axis], item).middle;
    const tips = fan.map(({ to }) => to.anchor).sort((a, b) => middleOf(a) - middleOf(b));
    const [before, after] = tips.slice(fan.length / 2 - 1);
    axes[axis].centred.push([hub.anchor, before, (middleOf(after) - middleOf(before)) >> 1]);
  }
  return axes.some(({ centred }) => centred.length > 0);
}

/** Where lines leave no stretch of a top border for its title, moves them to the right of it. Tells whether it did. */
function makeRoomForTitles(
  { items }: Plan,
  { pastTitles }: AxisConstraints,
  columns: ReadonlyMap<Item, Span>,
  sizes: Sizes,
): boolean {
  const before = pastTitles.length;
  const middleOf = (item: Item): number => getOrThrow(columns, item).middle;
  for (const frame of items) {
    const title = sizes.title(frame);
    if (!frame.isFrame || title.length === 0) continue;
    const { first, last } = getOrThrow(columns, frame);
    const stops = [first, ...topCrossings(frame, middleOf), last];
    if (stops.some((stop, index) => stops[index + 1] - stop >= titleSpan(title))) continue;
    for (const { anchor } of frame.ends[TOP]) pastTitles.push([frame, anchor]);
  }
  return pastTitles.length > before;
}
