// A* search (Hart, Nilsson and Raphael, 1968) over cells and headings.
import { maxOf, minOf } from '../../support/collections.js';
import { BucketQueue } from './bucket-queue.js';
import type { GridPort } from './ports.js';
import { FREE, HORIZONTAL, type RoutingGrid, VERTICAL } from './routing-grid.js';

export interface GridPath {
  /** From the first port's cell to the last one's. */
  cells: number[];
  first: GridPort;
  last: GridPort;
  cost: number;
}

/** In columns of line: a line takes a detour of up to this length to avoid each. */
export interface Prices {
  bend: number;
  /** For each line that is crossed. */
  crossing: number;
  /** For a frame's border, by the frame's index among the grid's obstacles. Default: as a line. */
  walls: readonly number[] | undefined;
  /** For each horizontal step, and each vertical one, with something right beside it. */
  crowding: readonly [number, number];
}

/** By axis. A cell is twice as tall as it is wide. */
export const STEP_COSTS = [1, 2] as const;
const BLOCKED = -1;
const NONE = -1;

/** What it costs to step into a cell with this heading, or -1 if that cannot be done. */
export function stepCost(grid: RoutingGrid, prices: Prices, cell: number, heading: number): number {
  const { cells } = grid;
  const axis = heading & 1;
  if (cells[cell] === FREE) {
    const aside = axis === 1 ? 1 : grid.width;
    const isCrowded = (cells[cell + aside] | cells[cell - aside]) !== FREE;
    return STEP_COSTS[axis] + (isCrowded ? prices.crowding[axis] : 0);
  }
  if (cells[cell] !== (axis === 1 ? HORIZONTAL : VERTICAL)) return BLOCKED;
  const wall = grid.walls[cell];
  if (wall > 0 && prices.walls) return STEP_COSTS[axis] + prices.walls[wall - 1];
  return STEP_COSTS[axis] + prices.crossing * grid.lines[2 * cell + 1 - axis];
}

// A state is 4 × cell + heading. These outlive a search, as making them would take longer than most searches do.
const queue = new BucketQueue();
/** Plus one, so that 0 is "not reached". */
let costs = new Int32Array(0);
let previous = new Int32Array(0);

/** The cheapest path from one of the first ports to one of the second, if any costs less than `limit`. */
export function findPath(
  grid: RoutingGrid,
  leaving: readonly GridPort[],
  entering: readonly GridPort[],
  prices: Prices,
  limit = Infinity,
): GridPath | undefined {
  if (entering.length === 0) return undefined;
  const { cells, steps } = grid;
  if (costs.length < 4 * cells.length) [costs, previous] = [0, 0].map(() => new Int32Array(4 * cells.length));
  const goals = new Map<number, GridPort>();
  for (const port of entering) goals.set(port.cell, port);
  const estimate = estimator(grid, entering, prices.bend);
  const reach = (state: number, cost: number, before: number): void => {
    if (costs[state] !== 0 && costs[state] <= cost) return;
    const least = cost + estimate(state);
    if (least > limit) return;
    costs[state] = cost;
    previous[state] = before;
    queue.push(state, least);
  };
  // The ports at which a line starts with a marker are told by what comes before them.
  leaving.forEach(({ cell, outward, cost }, index) => {
    const step = stepCost(grid, prices, cell, outward);
    if (step !== BLOCKED) reach(4 * cell + outward, 1 + cost + step, NONE - index);
  });

  let best: { state: number; last: GridPort } | undefined;
  for (let state = queue.pop(limit); state >= 0; state = queue.pop(limit)) {
    const cell = state >> 2;
    const heading = state & 3;
    const cost = costs[state];
    const ahead = estimate(state);
    if (cost + ahead < queue.priority) continue;
    grid.work++;
    const isFirst = previous[state] < 0;
    const last = ahead > 0 || isFirst ? undefined : goals.get(cell);
    const isStraightIn = last?.outward === (heading ^ 2);
    if (last && (isStraightIn || (!last.holdsMarker && last.outward !== heading))) {
      const total = cost + last.cost + (isStraightIn ? 0 : prices.bend);
      if (total <= limit) [best, limit] = [{ state, last }, total - 1];
    }
    const mayBend = cells[cell] === FREE && !(isFirst && leaving[NONE - previous[state]].holdsMarker);
    // Straight on comes last, so that of equal ways the queue follows that first.
    for (let turn = mayBend ? 0 : 2; turn < 3; turn++) {
      const next = turn === 2 ? heading : (heading + 1 + 2 * turn) & 3;
      const step = stepCost(grid, prices, cell + steps[next], next);
      if (step !== BLOCKED) reach(4 * (cell + steps[next]) + next, cost + step + (turn < 2 ? prices.bend : 0), state);
    }
  }
  queue.clear(costs);
  if (!best) return undefined;
  let { state } = best;
  const path = [state >> 2];
  while (previous[state] >= 0) path.push((state = previous[state]) >> 2);
  // A line that crossed itself would read as a junction.
  if (new Set(path).size < path.length) return undefined;
  return { cells: path.reverse(), first: leaving[NONE - previous[state]], last: best.last, cost: limit };
}

/** The heuristic: the distance and the bends to the rectangle round the ports, which never overestimates. */
function estimator({ width }: RoutingGrid, ports: readonly GridPort[], bend: number): (state: number) => number {
  const column = ({ cell }: GridPort): number => cell % width;
  const row = ({ cell }: GridPort): number => Math.floor(cell / width);
  const [left, right] = [minOf(ports, column), maxOf(ports, column)];
  const [top, bottom] = [minOf(ports, row), maxOf(ports, row)];
  return (state) => {
    const y = ((state >> 2) / width) | 0;
    const x = (state >> 2) - y * width;
    const dx = x < left ? left - x : x > right ? right - x : 0;
    const dy = y < top ? top - y : y > bottom ? bottom - y : 0;
    const along = (state & 1 ? dy : dx) * (state & 2 ? -1 : 1);
    const bends = along < 0 ? 2 : (state & 1 ? dx : dy) === 0 ? 0 : 1;
    return STEP_COSTS[0] * Math.abs(dx) + STEP_COSTS[1] * Math.abs(dy) + bend * bends;
  };
}
