// Lays the edges between the placed boxes, the shortest first, and finds each label the place that adds least to the size.
import { widestLine } from '../../grid/width.js';
import { LabelRoom } from '../../layout/grid-router/edge-label.js';
import { type GridPort, cellsToTip, portsOf } from '../../layout/grid-router/ports.js';
import { FREE, RoutingGrid } from '../../layout/grid-router/routing-grid.js';
import { type Prices, findPath } from '../../layout/grid-router/search.js';
import { type Direction, isSideways } from '../../layout/layered/graph.js';
import type { Point, Rect } from '../../scene/scene.js';
import { getOrThrow, minOf, sumOf } from '../../support/collections.js';
import type { Placement } from './place.js';
import type { LaneEdge, LaneNode } from './pool.js';

export interface Route {
  edge: LaneEdge;
  points: Point[];
  /** Its rectangle has a space at each end. It is level if it interrupts a horizontal line. */
  label?: { lines: readonly string[]; rect: Rect; isLevel: boolean };
  crossings: number;
}

/** Tuned. Distances count for little, as the room between boxes will shrink. */
const PRICES: Prices = { bend: 30, crossing: 60, walls: [12], crowding: [3, 12] };
const PORT_PRICES = { offCentre: 3, againstFlow: 20, besideLine: 20 };
const LABEL_PRICES = { newColumn: 4, newRow: 8 };
/** As indexes of a grid's `steps`. */
const HEADINGS: Record<Direction, number> = { LR: 0, TB: 1, RL: 2, BT: 3 };

/** Undefined if an edge or a label finds no room, or the budget of states to search runs out. */
export function route(
  placement: Placement,
  direction: Direction,
  budget: { states: number },
): Route[] | undefined {
  const { boxes, labels } = placement;
  const grid = gridOf(placement, isSideways(direction));
  const used = { columns: new Set<number>(), rows: new Set<number>() };
  function use(rect: Rect): void {
    for (const x of range(rect.x, rect.width)) used.columns.add(x);
    for (const y of range(rect.y, rect.height)) used.rows.add(y);
  }
  for (const { rect } of boxes.values()) use(rect);

  function portsAt(node: LaneNode, hasMarker: boolean, wrongWay: number): GridPort[] {
    const { rect } = getOrThrow(boxes, node);
    const { outline } = node.content;
    // Bare text has no wall to join.
    const stopsShort = hasMarker || outline === 'none';
    const end = { rect, isFrame: false, outline, holdsOtherEnd: false, stopsShort };
    return portsOf(grid, end).map((port) => {
      const isBesideLine = port.outward % 2 === 1 && (grid.cells[port.cell - 1] || grid.cells[port.cell + 1]);
      const cost =
        PORT_PRICES.offCentre * port.cost +
        (port.outward === wrongWay ? PORT_PRICES.againstFlow : 0) +
        (isBesideLine ? PORT_PRICES.besideLine : 0);
      return { ...port, cost };
    });
  }

  function placeLabel(cells: readonly number[], lines: readonly string[]): Route['label'] {
    const room = new LabelRoom(grid, cells);
    const places = room.places(0).flatMap((index) => {
      const rect = room.centred(index, lines);
      if (!room.isClear(rect, index)) return [];
      const cost =
        LABEL_PRICES.newColumn * sumOf(range(rect.x, rect.width), (x) => Number(!used.columns.has(x))) +
        LABEL_PRICES.newRow * sumOf(range(rect.y, rect.height), (y) => Number(!used.rows.has(y))) +
        index / 2;
      return { lines, rect, isLevel: room.isLevel(index), cost };
    });
    const least = minOf(places, ({ cost }) => cost);
    return places.find(({ cost }) => cost === least);
  }

  function orderOf({ from, to }: LaneEdge): number {
    const [a, b] = [from, to].map((node) => getOrThrow(boxes, node).rect);
    const dx = Math.abs(a.x + ((a.width - 1) >> 1) - b.x - ((b.width - 1) >> 1));
    const dy = Math.abs(a.y + ((a.height - 1) >> 1) - b.y - ((b.height - 1) >> 1));
    // Straight lines come first, and then loops, which need one of the few ports of a side wall.
    const turn = from === to ? 1 : dx > 0 && dy > 0 ? 2 : 0;
    return turn * grid.cells.length + dx + 2 * dy;
  }

  const routes: Route[] = [];
  const flow = HEADINGS[direction];
  for (const [edge, lines] of [...labels].sort(([a], [b]) => orderOf(a) - orderOf(b))) {
    if (edge.line === 'invisible' && lines.length === 0) continue;
    let leaving = portsAt(edge.from, edge.start !== undefined, flow ^ 2);
    let entering = portsAt(edge.to, edge.end !== undefined, flow);
    if (edge.from === edge.to) {
      // A loop goes round a corner, far enough out to hold its label.
      const reach = lines.length > 0 ? (widestLine(lines) + 1) >> 1 : 0;
      leaving = leaving
        .filter(({ outward }) => outward % 2 === 0)
        .flatMap((port) => movedOut(grid, port, reach));
      entering = entering
        .filter(({ outward }) => outward % 2 === 1)
        .flatMap((port) => movedOut(grid, port, lines.length));
    }
    const path = findPath(grid, leaving, entering, PRICES, { cost: Infinity, states: budget.states });
    budget.states -= grid.work + (grid.cells.length >> 6);
    grid.work = 0;
    if (!path) return undefined;
    const label = lines.length > 0 ? placeLabel(path.cells, lines) : undefined;
    if (lines.length > 0 && !label) return undefined;
    if (label) {
      grid.take(label.rect);
      use(label.rect);
    }
    const crossings = sumOf(path.cells, (cell) =>
      Number(grid.lines[2 * cell] !== grid.lines[2 * cell + 1] && !grid.walls[cell]),
    );
    const cells = [...cellsToTip(grid, path.first).reverse(), ...path.cells, ...cellsToTip(grid, path.last)];
    grid.addLine(cells);
    routes.push({ edge, points: grid.cornersOf(cells), label, crossings });
  }
  return routes;
}

function gridOf({ width, height, boxes, walls }: Placement, sideways: boolean): RoutingGrid {
  const obstacles = Array.from(boxes.values(), ({ rect }) => ({ rect, isFrame: false }));
  // The ring round a grid is taken, and stands for the pool's border.
  const grid = new RoutingGrid({ width, height }, { x: -1, y: -1 }, obstacles, []);
  for (const wall of walls.slice(1, -1)) {
    const ends = sideways
      ? [0, width - 1].map((x) => ({ x, y: wall }))
      : [0, height - 1].map((y) => ({ x: wall, y }));
    const cells = grid.cellsAlong(ends);
    grid.addLine(cells);
    for (const cell of cells) grid.walls[cell] = 1;
  }
  return grid;
}

/** The port, so many cells further from its wall. None if something is in the way. */
function movedOut({ cells, steps }: RoutingGrid, port: GridPort, reach: number): GridPort[] {
  const passed = range(0, reach + 1).map((count) => port.cell + count * steps[port.outward]);
  return passed.some((cell) => cells[cell] !== FREE)
    ? []
    : [{ ...port, cell: passed[reach], inset: port.inset + reach }];
}

function range(start: number, length: number): number[] {
  return Array.from({ length }, (_, index) => start + index);
}
