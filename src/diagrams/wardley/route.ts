// Draws a map's links between the names that are already placed.
import { displayWidth } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import { branchesOf } from '../../layout/grid-router/branches.js';
import { placeEdgeLabel } from '../../layout/grid-router/edge-label.js';
import type { GridPort } from '../../layout/grid-router/ports.js';
import { FREE, type RoutingGrid, TAKEN } from '../../layout/grid-router/routing-grid.js';
import { type Prices, findPath } from '../../layout/grid-router/search.js';
import type { Scene } from '../../scene/scene.js';
import { cached, getOrThrow } from '../../support/collections.js';
import { type Link, endsOf } from './model.js';
import type { Placed } from './place.js';

const PRICES: Prices = { bend: 8, crossing: 10, walls: undefined, crowding: [2, 3] };
/** A line that costs this much more than the distance is too hard to follow. */
const MOST_DETOUR = 100;
/** The states that the searches of one map may visit: a bound on their time. */
const MOST_WORK = 1_000_000;
/** A line meets a name only where the mark is out of reach. */
const NAME_COST = 9;
const LABEL_WIDTH = 16;
const [RIGHT, DOWN, LEFT, UP] = [0, 1, 2, 3];

export type Order = 'shortest first' | 'longest first';

export interface Routing {
  undrawn: ReadonlySet<Link>;
  crossings: number;
}

/** Adds the links that find room. */
export function routeLinks(
  scene: Scene,
  grid: RoutingGrid,
  links: readonly Link[],
  placed: readonly Placed[],
  order: Order,
): Routing {
  const places = new Map(placed.map((each) => [each.spot, each]));
  const undrawn = new Set(links);
  const edges = links.flatMap((link) => {
    const [from, to] = endsOf(link)?.map((spot) => getOrThrow(places, spot)) ?? [];
    return from ? { link, from, to, length: Math.abs(from.x - to.x) + 2 * Math.abs(from.y - to.y) } : [];
  });
  // Plain links from one spot branch from one line.
  const trees = new Map<Placed | Link, { hyperedge: number; lines: number[][] }>();
  let crossings = 0;
  for (const { link, from, to, length } of edges.sort(
    (a, b) => (a.length - b.length) * (order === 'shortest first' ? 1 : -1),
  )) {
    if (grid.work > MOST_WORK) break;
    const { flow, isDashed, label } = link;
    const isPlain = !flow && !isDashed && label.length === 0;
    const tree = cached(trees, isPlain ? from : link, () => ({ hyperedge: 1 + trees.size, lines: [] }));
    const [start, end] = [flow?.includes('<') ?? false, flow !== '<'];
    const branches = branchesOf(grid, tree.lines);
    const limit = { cost: length + MOST_DETOUR, states: MOST_WORK };
    const path = findPath(
      grid,
      [...branches, ...portsOf(grid, from, start)],
      portsOf(grid, to, end),
      PRICES,
      limit,
    );
    if (!path) continue;
    const branch = branches.find((each) => each === path.first);
    const stem = branch ? branch.line.slice(0, branch.index + 1) : tipOf(grid, path.first);
    const cells = [...stem, ...path.cells, ...tipOf(grid, path.last)];
    const texts = label.length > 0 ? placeEdgeLabel(grid, path.cells, wrapLines(label, LABEL_WIDTH)) : [];
    if (!texts || cells.length < 2) continue;
    scene.texts.push(...texts);
    scene.paths.push({
      points: grid.cornersOf(cells),
      line: isDashed ? 'dotted' : flow ? 'thick' : 'solid',
      start: start ? 'arrow' : undefined,
      end: end ? 'arrow' : undefined,
      hyperedge: tree.hyperedge,
    });
    crossings += path.cells.filter((cell) => grid.cells[cell] !== FREE && grid.cells[cell] !== TAKEN).length;
    tree.lines.push(cells);
    grid.addLine(cells.slice(branch?.index));
    undrawn.delete(link);
  }
  return { undrawn, crossings };
}

/** A line without a head runs on under the mark or the name, so that it can bend right next to them. */
function tipOf({ steps }: RoutingGrid, { cell, outward, holdsMarker }: GridPort): number[] {
  return holdsMarker ? [] : [cell - steps[outward]];
}

/** The free cells round a spot's mark, above and below its name, and under a pipeline's frame. */
function portsOf(grid: RoutingGrid, placed: Placed, hasHead: boolean): GridPort[] {
  const { x, y, label, lines, side, frame } = placed;
  const ports = new Map<number, GridPort>();
  const add = (column: number, row: number, outward: number, cost: number): void => {
    const cell = grid.cellAt({ x: column, y: y + row }) + grid.steps[outward];
    const holdsMarker = hasHead || outward % 2 === 0;
    if (grid.cells[cell] === FREE && !ports.has(cell))
      ports.set(cell, { cell, outward, inset: 0, holdsMarker, cost });
  };
  for (const outward of [RIGHT, DOWN, LEFT, UP]) add(x, 0, outward, 0);
  if (lines.length === 0) return [...ports.values()];
  if (side === 'right') add(label.x + label.width, 0, RIGHT, NAME_COST);
  if (side === 'left') add(label.x - 1, 0, LEFT, NAME_COST);
  for (const [row, outward] of [
    [0, UP],
    [lines.length - 1, DOWN],
  ]) {
    const width = displayWidth(lines[row]);
    const left = label.x + (side === 'left' ? label.width - width : 0);
    for (let column = left; column < left + width; column++)
      add(column, label.y + row, outward, NAME_COST + (Math.abs(column - x) >> 1));
  }
  for (let column = 2; frame && column < frame.width - 2; column++) {
    const foot = { x: frame.x + column, y: y + frame.y + frame.height - 1 };
    if (grid.cells[grid.cellAt(foot)] !== TAKEN) add(foot.x, foot.y - y, DOWN, Math.abs(foot.x - x) >> 1);
  }
  return [...ports.values()];
}
