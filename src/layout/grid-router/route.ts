// Routes edges between shapes that are already placed, one edge at a time, each round those before it.
import type { LineStyle, Path, Scene } from '../../scene/scene.js';
import { cached } from '../../support/collections.js';
import { branchesOf } from './branches.js';
import { placeEdgeLabel } from './edge-label.js';
import { type GridPort, type RouteEnd, cellsToTip, portsOf } from './ports.js';
import type { RoutingGrid } from './routing-grid.js';
import { type Prices, findPath } from './search.js';

/** It is a loop if both ends have the same `rect` object. Edges with the same `from` object branch from one line. */
export interface GridEdge extends Pick<Path, 'start' | 'end'> {
  from: RouteEnd;
  to: RouteEnd;
  line: LineStyle | 'invisible';
  label: readonly string[];
}

/** Tuned. Lines keep a cell apart where there is room. */
const PRICES: Prices = { bend: 8, crossing: 12, walls: undefined, crowding: [1, 3] };

/** Adds the edges to the scene, the shortest first. Tells whether all found room. */
export function routeOnGrid(scene: Scene, grid: RoutingGrid, edges: readonly GridEdge[]): boolean {
  const trees = new Map<RouteEnd, { hyperedge: number; lines: number[][] }>();
  for (const { from, to, line, start, end, label } of edges.toSorted((a, b) => length(a) - length(b))) {
    const tree = cached(trees, from, () => ({ hyperedge: scene.paths.length, lines: [] }));
    const branches = tree.lines.length > 0 ? branchesOf(grid, tree.lines) : undefined;
    const [leaving, entering] = apart(from, to, branches ?? portsOf(grid, from), portsOf(grid, to));
    const path = findPath(grid, leaving, entering, PRICES);
    if (!path) return false;
    if (label.length > 0) {
      const texts = placeEdgeLabel(grid, path.cells, label);
      if (!texts) return false;
      for (const text of texts) scene.texts.push(text);
    }
    if (line === 'invisible') continue;
    const branch = branches?.find((each) => each === path.first);
    const stem = branch ? branch.line.slice(0, branch.index + 1) : cellsToTip(grid, path.first).reverse();
    const cells = [...stem, ...path.cells, ...cellsToTip(grid, path.last)];
    tree.lines.push(cells);
    scene.paths.push({ points: grid.cornersOf(cells), line, start, end, hyperedge: tree.hyperedge });
    grid.addLine(cells.slice(branch?.index));
  }
  return true;
}

/** The two ends of a loop need ports of their own: round a corner, or on the two halves of the side that they name. */
function apart(
  from: RouteEnd,
  to: RouteEnd,
  leaving: GridPort[],
  entering: GridPort[],
): [GridPort[], GridPort[]] {
  if (from.rect !== to.rect || from.side !== to.side) return [leaving, entering];
  if (from.side === undefined) {
    // Of two equal loops, the one below leaves the top to the lines that come in.
    const ends = entering.filter(({ outward }) => outward % 2 === 1);
    for (const port of ends) port.cost += Number(port.outward === 3);
    return [leaving.filter(({ outward }) => outward % 2 === 0), ends];
  }
  const second = entering.slice(entering.length >> 1);
  return [leaving.filter(({ cell }) => !second.some((port) => port.cell === cell)), second];
}

/** From centre to centre. A row counts as two columns. */
function length({ from: { rect: a }, to: { rect: b } }: GridEdge): number {
  const across = Math.abs(a.x + a.width / 2 - b.x - b.width / 2);
  return across + 2 * Math.abs(a.y + a.height / 2 - b.y - b.height / 2);
}
