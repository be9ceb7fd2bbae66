// Routes edges between shapes that are already placed, one edge at a time, each round those before it.
import type { LineStyle, Path, Point, Scene } from '../../scene/scene.js';
import { placeEdgeLabel } from './edge-label.js';
import { cached } from '../../support/collections.js';
import { branchesOf } from './branches.js';
import type { RouteEnd, GridPort } from './ports.js';
import { FREE, HORIZONTAL, type RoutingGrid, TAKEN, VERTICAL } from './routing-grid.js';
import { type GridPath, findPath } from './search.js';

/** It is a loop if both ends have the same `rect` object. Edges with the same `from` object branch from one line. */
export interface GridEdge extends Pick<Path, 'start' | 'end'> {
  from: RouteEnd;
  to: RouteEnd;
  line: LineStyle | 'invisible';
  label: readonly string[];
}

/** Adds the edges to the scene, the shortest first. Tells whether all found room. */
export function routeOnGrid(scene: Scene, grid: RoutingGrid, edges: readonly GridEdge[]): boolean {
  const trees = new Map<RouteEnd, { hyperedge: number; lines: number[][] }>();
  for (const { from, to, line, start, end, label } of edges.toSorted((a, b) => length(a) - length(b))) {
    const tree = cached(trees, from, () => ({ hyperedge: scene.paths.length, lines: [] }));
    const branches = tree.lines.length > 0 ? branchesOf(grid, tree.lines) : undefined;
    const path = findPath(grid, branches ? { ...from, stopsShort: false } : from, to, branches);
    if (!path) return false;
    if (label.length > 0) {
      const texts = placeEdgeLabel(grid, path.cells, label);
      if (!texts) return false;
      for (const text of texts) scene.texts.push(text);
    }
    if (line === 'invisible') continue;
    const branch = branches?.find((each) => each === path.first);
    const stem = branch ? branch.line.slice(0, branch.index + 1) : [endCell(grid, path.first, from)];
    const cells = [...stem, ...path.cells, endCell(grid, path.last, to)];
    tree.lines.push([...new Set(cells)]);
    const points = corners(cells.map((cell) => grid.pointOf(cell)));
    scene.paths.push({ points, line, start, end, hyperedge: tree.hyperedge });
    occupy(grid, path);
  }
  return true;
}

/** From centre to centre. A row counts as two columns. */
function length({ from: { rect: a }, to: { rect: b } }: GridEdge): number {
  const across = Math.abs(a.x + a.width / 2 - b.x - b.width / 2);
  return across + 2 * Math.abs(a.y + a.height / 2 - b.y - b.height / 2);
}

/** The wall's cell, or the one next to it. */
function endCell(
  { steps }: RoutingGrid,
  { cell, outward, inset }: GridPort,
  { stopsShort }: RouteEnd,
): number {
  return cell - steps[outward] * (inset + Number(!stopsShort));
}

/** The ends and the bends of a line that is given cell by cell. */
function corners(points: readonly Point[]): Point[] {
  const distinct = points.filter(
    ({ x, y }, index) => x !== points[index + 1]?.x || y !== points[index + 1].y,
  );
  return distinct.filter((_, index) => {
    if (index === 0 || index === distinct.length - 1) return true;
    const [before, after] = [distinct[index - 1], distinct[index + 1]];
    return before.x !== after.x && before.y !== after.y;
  });
}

/** Marks the path's cells. Later lines may cross it where it is straight and nothing crosses it yet. */
function occupy({ cells, steps }: RoutingGrid, { cells: path, first, last }: GridPath): void {
  path.forEach((cell, index) => {
    const step = path[index + 1] - cell;
    const mayBeCrossed = cells[cell] === FREE && step === cell - path[index - 1];
    cells[cell] = !mayBeCrossed ? TAKEN : Math.abs(step) === 1 ? HORIZONTAL : VERTICAL;
  });
  for (const { cell, outward } of [first, last]) cells[cell - steps[outward]] = TAKEN;
}
