import { placeTitle } from '../../../layout/frame-title.js';
import { type RouteEnd, portsOf } from '../../../layout/grid-router/ports.js';
import { type GridEdge, routeOnGrid } from '../../../layout/grid-router/route.js';
import { FREE, RoutingGrid } from '../../../layout/grid-router/routing-grid.js';
import { placeBox } from '../../../scene/box.js';
import { emptyScene } from '../../../scene/geometry.js';
import { pathThrough, shapeAt, textAt } from '../../../scene/parts.js';
import type { Point, Rect, Scene } from '../../../scene/scene.js';
import { getOrThrow, groupBy, minOf } from '../../../support/collections.js';
import type { Budget } from './budget.js';
import { routeEnds } from './ends.js';
import { topCrossings } from './place.js';
import type { Item, Link, Plan } from './plan.js';
import type { Sizes } from './sizes.js';

type Rects = ReadonlyMap<Item, Rect>;

/** How often the routing starts again, with the line that found no room going first. */
const RESTARTS = 3;

/** The edges that share a line at their start. Most have one edge. */
type Fan = readonly GridEdge[];

/** Draws the placed items and routes their links, within `margin` round them. Undefined if a link finds no room. */
export function draw(
  plan: Plan,
  rects: Rects,
  sizes: Sizes,
  margin: Point,
  budget: Budget,
): Scene | undefined {
  const { width, height } = getOrThrow(rects, plan.root);
  if (plan.links.length === 0) return drawItems(plan, rects, sizes);
  const obstacles = plan.items.map((item) => ({ rect: getOrThrow(rects, item), isFrame: item.isFrame }));
  const ends = routeEnds(plan, rects, sizes);
  const toEdge = (link: Link): GridEdge => ({
    from: getOrThrow(ends, link.from),
    to: getOrThrow(ends, link.to),
    line: 'solid',
    start: link.from.hasArrow ? 'arrow' : undefined,
    end: link.to.hasArrow ? 'arrow' : undefined,
    label: sizes.label(link),
  });
  let fans: Fan[] = [...groupBy(plan.links.map(toEdge), ({ from }) => from).values()];
  fans.sort((a, b) => minOf(a, detour) - minOf(b, detour));
  const work = (width + 2 * margin.x) * (height + 2 * margin.y) * plan.links.length;
  for (let restart = 0; restart <= RESTARTS && budget.spend(work); restart++) {
    const scene = drawItems(plan, rects, sizes);
    // A cell of border stays on each side of a title.
    const texts = scene.texts.map((text) =>
      text.overLine ? textAt(text.x - 1, text.y, ` ${text.text} `) : text,
    );
    const grid = new RoutingGrid({ width: width - 2, height: height - 2 }, margin, obstacles, texts);
    const stuck = routeFans(scene, grid, fans);
    if (!stuck) return scene;
    if (stuck === fans[0]) break;
    fans = [stuck, ...fans.filter((fan) => fan !== stuck)];
  }
  return undefined;
}

/** Routes them in order. Gives the first that finds no room. */
function routeFans(scene: Scene, grid: RoutingGrid, fans: readonly Fan[]): Fan | undefined {
  const endsOf = (fan: Fan): RouteEnd[] => [fan[0].from, ...fan.map(({ to }) => to)];
  const waiting = new Map(fans.flatMap(endsOf).map((end) => [end, approachOf(grid, end)]));
  for (const fan of fans) {
    const own = endsOf(fan);
    const ownCells = new Set(own.flatMap((end) => getOrThrow(waiting, end)));
    for (const end of own) waiting.delete(end);
    // No line may run along a wall that a later one must meet, unless it meets that wall too.
    const kept = [...waiting]
      .filter(([{ rect, side }]) => !own.some((end) => end.rect === rect && end.side === side))
      .flatMap(([, cells]) => cells.filter((cell) => grid.cells[cell] === FREE && !ownCells.has(cell)));
    for (const cell of kept) grid.addLine([cell]);
    if (!routeOnGrid(scene, grid, fan)) return fan;
    for (const cell of kept) grid.addLine([cell], -1);
  }
  return undefined;
}

function drawItems({ items }: Plan, rects: Rects, sizes: Sizes): Scene {
  const scene = emptyScene();
  const middleOf = (item: Item): number => {
    const { x, width } = getOrThrow(rects, item);
    return x + ((width - 1) >> 1);
  };
  for (const item of items) {
    const rect = getOrThrow(rects, item);
    const box = sizes.box(item)?.box;
    if (box) {
      placeBox(scene, box, rect);
      continue;
    }
    const { x, y, width, height } = rect;
    scene.shapes.push({ ...shapeAt(x, y, width, height, 'frame'), line: 'double', id: item.node?.id });
    // The title keeps off the places where lines are expected.
    const paths = topCrossings(item, middleOf).map((column) =>
      pathThrough(
        [
          { x: column, y },
          { x: column, y },
        ],
        'solid',
        0,
      ),
    );
    placeTitle({ ...scene, paths }, rect, sizes.title(item));
  }
  return scene;
}

/** Straight lines go first, as they have one way only; then the short ones. */
function detour({ from, to }: GridEdge): number {
  const [a, b] = [from.rect, to.rect];
  const across = Math.abs(a.x + a.width / 2 - b.x - b.width / 2);
  const down = 2 * Math.abs(a.y + a.height / 2 - b.y - b.height / 2);
  return 8 * Math.min(across, down) + Math.max(across, down);
}

/** The cells in front of an end's best port: one, and one more behind an arrowhead. */
function approachOf(grid: RoutingGrid, end: RouteEnd): number[] {
  const port = portsOf(grid, end)
    .sort((a, b) => a.cost - b.cost)
    .at(0);
  if (!port || end.isFrame) return [];
  return end.stopsShort ? [port.cell, port.cell + grid.steps[port.outward]] : [port.cell];
}
