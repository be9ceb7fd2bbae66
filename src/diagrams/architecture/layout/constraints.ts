import { titleSpan } from '../../../layout/frame-title.js';
import { cached, getOrThrow } from '../../../support/collections.js';
import { Order } from './order.js';
import {
  type Axis,
  type End,
  type Item,
  type Link,
  type Plan,
  X,
  Y,
  axisOf,
  isStraight,
  siblingsOf,
} from './plan.js';
import { type Rows, rowNumbers } from './rows.js';
import type { Sizes } from './sizes.js';
import { type Span, SpanSystem } from './spans.js';

/** What each cell costs: past the width, out of an `align`, off a straight line, a corner or the middle of a fan, of a line or a frame, and adrift. */
const WEIGHTS = {
  width: 200_000,
  aligned: 2_000,
  straight: 400,
  corner: 100,
  centred: 40,
  level: 30,
  length: 12,
  drift: 1,
};
/** Between two rows that a line runs between: its own, and a blank one on each side. */
const RETURN_ROWS = 3;
/** Of an empty frame. */
const LEAST_FRAME = [5, 3];

/** What the sides of the edges ask of the items on one axis. */
export class AxisConstraints {
  readonly order = new Order();
  /** Services that keep to the right of a frame's title, so that their lines can pass its top border. */
  readonly pastTitles: (readonly [frame: Item, service: Item])[] = [];
  /** The hubs of fans, each with the middle of its fan as a distance from one of its tips. */
  readonly centred: (readonly [hub: Item, tip: Item, distance: number])[] = [];
  /** The links whose `siblings` are in order on this axis, with the first of them. */
  private readonly ordered = new Map<Link, Item>();
  private readonly rowOf: ReadonlyMap<Item, number>;

  constructor(
    private readonly axis: Axis,
    private readonly plan: Plan,
    private readonly rows: ReadonlyMap<Item, Rows>,
    private readonly sizes: Sizes,
  ) {
    this.rowOf = rowNumbers(rows);
    // Lines that can be straight have the first say.
    for (const link of plan.links) if (isStraight(link)) this.orderEnds(link);
    for (const { first, second, axis: along } of plan.aligned) {
      const siblings = siblingsOf(first, second);
      if (along === axis && siblings && this.isInOneRow(siblings)) this.order.add(...siblings);
    }
    for (const link of plan.links) if (!isStraight(link)) this.orderEnds(link);
  }

  /** The cheapest places, within `limit` cells if that can be. The root's span is that of the whole diagram. */
  solve(limit: number): Map<Item, Span> {
    const { axis, plan, sizes } = this;
    const system = new SpanSystem(axis, [plan.root, ...plan.items], sizes);
    const { first, last, middle } = system;
    for (const item of plan.items) this.enclose(system, item);
    system.justPast(first(plan.root), last(plan.root), 0, WEIGHTS.length);
    if (limit < Infinity) system.atLeast(last(plan.root), first(plan.root), -1 - limit, WEIGHTS.width);
    for (const rows of this.rows.values()) {
      if (axis === Y) system.separate(rows.map((row) => row.flat()));
      else for (const row of rows) system.separate(row);
    }
    for (const [a, b] of this.order.pairs)
      system.justPast(last(a), first(b), 1 + sizes.gap(a, b, axis), WEIGHTS.drift);
    for (const link of plan.links) this.pull(system, link);
    this.levelFans(system);
    for (const { first: a, second: b, axis: along } of plan.aligned) {
      if (along !== axis && (axis === X || this.isInOneRow(siblingsOf(a, b))))
        system.near(middle(a), middle(b), WEIGHTS.aligned);
    }
    for (const [frame, service] of this.pastTitles)
      system.atLeast(first(frame), middle(service), titleSpan(sizes.title(frame)));
    for (const [hub, tip, distance] of this.centred)
      system.near(middle(tip), middle(hub), WEIGHTS.centred, distance);
    return system.solve();
  }

  private isInOneRow(siblings: Link['siblings']): boolean {
    return siblings !== undefined && this.rowOf.get(siblings[0]) === this.rowOf.get(siblings[1]);
  }

  private orderEnds(link: Link): void {
    const { siblings, from, to } = link;
    const sign = signOf(link, this.axis);
    if (sign === 0 || !siblings || !this.isInOneRow(siblings)) return;
    // A corner between groups needs them apart on one axis only: that on which the line leaves a group.
    const leaving = siblings[0] === from.item ? (siblings[1] === to.item ? undefined : to) : from;
    if (leaving && axisOf(leaving.side) !== this.axis) return;
    if (leaving && !isStraight(link) && this.isSetApart(siblings)) return;
    const [first, second] = sign > 0 ? siblings : siblings.toReversed();
    if (this.order.add(first, second)) this.ordered.set(link, first);
  }

  /** A straight line has put them in order, on either axis. */
  private isSetApart(siblings: readonly Item[]): boolean {
    return this.plan.links.some(
      (link) => isStraight(link) && link.siblings?.every((item) => siblings.includes(item)),
    );
  }

  /** Keeps an item inside its parent, and a frame tight round its title. */
  private enclose(system: SpanSystem, item: Item): void {
    const { axis, sizes } = this;
    const { first, last } = system;
    const parent = item.parent ?? item;
    // The root has no wall to keep a space from.
    const unused = (side: number): number =>
      Number(!parent.node && axis === X && item.ends[side].length === 0);
    const titleRows = axis === Y ? Math.max(0, sizes.title(parent).length - 1) : 0;
    const before = 1 + titleRows + sizes.clearance(item, axis ^ 2) - unused(axis ^ 2);
    system.justPast(first(parent), first(item), before, WEIGHTS.drift);
    system.atLeast(last(item), last(parent), 1 + sizes.clearance(item, axis) - unused(axis));
    if (!item.isFrame) return;
    const title = sizes.title(item);
    const least = Math.max(LEAST_FRAME[axis] - 1, axis === X ? titleSpan(title) : title.length);
    system.justPast(first(item), last(item), least, WEIGHTS.length);
  }

  /** Lines up the near walls of the siblings that face one wall. */
  private levelFans(system: SpanSystem): void {
    const firstTips = new Map<readonly End[], Item>();
    for (const link of this.ordered.keys()) {
      if (!isStraight(link)) continue;
      for (const [hub, tip] of [
        [link.from, link.to],
        [link.to, link.from],
      ]) {
        const firstTip = cached(firstTips, hub.item.ends[hub.side], () => tip.item);
        const wall = tip.side === this.axis ? system.last : system.first;
        if (firstTip.parent === tip.item.parent) system.near(wall(firstTip), wall(tip.item), WEIGHTS.level);
      }
    }
  }

  /** Makes a link short, straight if it can be, and long enough for its label. */
  private pull(system: SpanSystem, link: Link): void {
    const { axis, sizes } = this;
    const { first, last, middle } = system;
    const { from, to, siblings } = link;
    if (!siblings) return;
    if (!this.isInOneRow(siblings)) {
      if (axis === X && axisOf(from.side) === Y && axisOf(to.side) === Y)
        system.near(middle(from.anchor), middle(to.anchor), WEIGHTS.corner);
      if (axis === X) return;
      const [upper, lower] = siblings.toSorted(
        (a, b) => getOrThrow(this.rowOf, a) - getOrThrow(this.rowOf, b),
      );
      return system.atLeast(
        last(upper),
        first(lower),
        1 + Math.max(RETURN_ROWS, 1 + sizes.labelSpan(link, Y)),
      );
    }
    const sign = signOf(link, axis);
    const [before, after] = sign > 0 ? [from, to] : [to, from];
    const earlier = this.ordered.get(link);
    if (earlier) {
      const later = siblings[Number(earlier === siblings[0])];
      // A corner has its label on the upright part, which costs no width.
      const span = isStraight(link) || axis === Y ? sizes.labelSpan(link, axis) : 0;
      const turns = span > 0 ? sizes.gap(earlier, later, axis) - (axis === X ? 4 : 2) : 0;
      system.atLeast(last(earlier), first(later), 1 + span + Math.max(0, turns));
      system.justPast(last(before.item), first(after.item), 0, WEIGHTS.length);
    } else if (sign === 0) {
      const isAlong = axisOf(from.side) === axis;
      system.near(
        middle(from.anchor),
        middle(to.anchor),
        isAlong ? WEIGHTS.corner : isStraight(link) ? WEIGHTS.straight : 1,
      );
    } else if (!isStraight(link))
      system.atLeast(
        last(before.item),
        first(after.item),
        1 + sizes.gap(before.item, after.item, axis),
        WEIGHTS.corner,
      );
  }
}

/** Positive when the sides put `from` before `to` on the axis, and negative when after. */
function signOf({ from, to }: Link, axis: Axis): number {
  const facing = (side: number): number => Number(side === axis) - Number(side === (axis ^ 2));
  return facing(from.side) - facing(to.side);
}
