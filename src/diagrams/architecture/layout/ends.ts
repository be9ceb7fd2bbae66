import type { RouteEnd } from '../../../layout/grid-router/ports.js';
import type { Rect } from '../../../scene/scene.js';
import { outlineMetrics } from '../../../scene/text/outlines.js';
import { getOrThrow, groupBy } from '../../../support/collections.js';
import {
  BOTTOM,
  type End,
  type Item,
  type Link,
  type Plan,
  RIGHT,
  X,
  axisOf,
  isLoopOnWall,
  isStraight,
  lineage,
} from './plan.js';
import type { Sizes } from './sizes.js';

/** How far along a wall a line is pinned: at its first port, in the middle, or at its last. */
type Pin = 0 | 0.5 | 1;

/** Where the router may end each line: anywhere on the named wall, or at one cell of it. */
export function routeEnds({ links }: Plan, rects: ReadonlyMap<Item, Rect>, sizes: Sizes): Map<End, RouteEnd> {
  const pins = pinsOf(links);
  const routeEnd = (end: End, other: End): RouteEnd => {
    const { item, side, hasArrow } = end;
    const whole = getOrThrow(rects, item);
    const box = sizes.box(item)?.box;
    const outline = box?.content.outline ?? 'frame';
    const pin = pins.get(end);
    let rect = whole;
    if (pin !== undefined && whole.width > 1) {
      const { x, y, width, height } = whole;
      const along = (first: number, last: number): number => Math.floor(first + pin * (last - first));
      const { corner } = outlineMetrics(outline);
      const cell =
        axisOf(side) === X
          ? {
              x: side === RIGHT ? x + width - 1 : x,
              y: along(y + 1 + (box?.dividers.length ?? 0), y + height - 2),
            }
          : { x: along(x + corner, x + width - 1 - corner), y: side === BOTTOM ? y + height - 1 : y };
      rect = { ...cell, width: 1, height: 1 };
    }
    const holdsOtherEnd = item !== other.item && lineage(other.item).includes(item);
    // A single cell has no corners to keep away from.
    return {
      rect,
      isFrame: item.isFrame,
      outline: rect.width === 1 ? 'none' : outline,
      holdsOtherEnd,
      stopsShort: hasArrow,
      side,
    };
  };
  return new Map(
    links.flatMap(({ from, to }) => [
      [from, routeEnd(from, to)],
      [to, routeEnd(to, from)],
    ]),
  );
}

/** Lines that must bend anyway meet a wall in its middle. One loop on each wall spans it, so that a label has room. */
function pinsOf(links: readonly Link[]): Map<End, Pin> {
  const pins = new Map<End, Pin>();
  for (const [hub, fan] of groupBy(links, ({ from }) => from)) {
    if (fan.length === 1 && isStraight(fan[0])) continue;
    for (const end of [hub, ...fan.map(({ to }) => to)])
      if (!end.item.isFrame && end.item.ends[end.side].length === 1) pins.set(end, 0.5);
  }
  for (const { from, to } of links.filter(isLoopOnWall))
    if (!from.item.ends[from.side].some((end) => pins.has(end))) pins.set(from, 0).set(to, 1);
  return pins;
}
