// A* search (Hart, Nilsson and Raphael, 1968) over cells and headings.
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
/** For a bend right behind a marker that points sideways: `┌─►` reads better than `┌►`. */
const LATE_BEND = 2;
const BLOCKED = -1;
/** By heading. */
const DX = [1, 0, -1, 0];
const DY = [0, 1, 0, -1];
/** More than any path costs, and still a small integer to V8. */
const MOST_COST = 1_000_000_000;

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

// A state is 2 × cell + axis: a line gains nothing by coming back through a cell. These outlive a search, as making
// them would take longer than most searches do.
const queue = new BucketQueue();
/** Plus one, so that 0 is "not reached". */
let costs = new Int32Array(0);
/** 4 × the state before + the heading from there. At a start, the port's index stands for the state, as -1 - index. */
let arrivals = new Int32Array(0);

/** The cheapest path from one of the first ports to one of the second, if it finds one that costs less than the limit. */
export function findPath(
  grid: RoutingGrid,
  leaving: readonly GridPort[],
  entering: readonly GridPort[],
  prices: Prices,
  limit = { cost: Infinity, states: Infinity },
): GridPath | undefined {
  if (entering.length === 0) return undefined;
  const { cells, steps, width } = grid;
  if (costs.length < 2 * cells.length) [costs, arrivals] = [0, 0].map(() => new Int32Array(2 * cells.length));
  const goal = goalOf(grid, entering, prices.bend);
  let bound = Math.min(limit.cost, MOST_COST) | 0;
  const lastWork = Math.min(grid.work + limit.states, MOST_COST) | 0;
  leaving.forEach(({ cell, outward, cost }, index) => {
    const step = stepCost(grid, prices, cell, outward);
    const ahead = estimate(goal, cell % width, (cell / width) | 0, outward);
    if (step !== BLOCKED)
      reach(2 * cell + (outward & 1), 1 + cost + step, ahead, 4 * (-1 - index) + outward, bound);
  });

  let best: { state: number; last: GridPort } | undefined;
  for (let state = queue.pop(bound); state >= 0 && grid.work < lastWork; state = queue.pop(bound)) {
    const cell = state >> 1;
    const heading = arrivals[state] & 3;
    const before = arrivals[state] >> 2;
    const cost = costs[state];
    const y = (cell / width) | 0;
    const x = cell - y * width;
    const ahead = estimate(goal, x, y, heading);
    if (cost + ahead < queue.priority) continue;
    grid.work++;
    const isMarker = before < 0 && leaving[-1 - before].holdsMarker;
    const last = ahead > 0 || isMarker ? undefined : goal.ports.get(cell);
    const isStraightIn = last?.outward === (heading ^ 2);
    if (last && (isStraightIn || (!last.holdsMarker && last.outward !== heading))) {
      const total = cost + last.cost + (isStraightIn ? 0 : prices.bend);
      if (total <= bound) [best, bound] = [{ state, last }, total - 1];
    }
    const mayBend = cells[cell] === FREE && !isMarker;
    // Straight on comes last, so that of equal ways the queue follows that first.
    for (let turn = mayBend ? 0 : 2; turn < 3; turn++) {
      const next = turn === 2 ? heading : (heading + 1 + 2 * turn) & 3;
      const nextCell = cell + steps[next];
      const nextState = 2 * nextCell + (next & 1);
      const least = cost + (turn < 2 ? prices.bend + grid.depths[cell] : 0);
      if (costs[nextState] !== 0 && costs[nextState] <= least + STEP_COSTS[next & 1]) continue;
      const step = stepCost(grid, prices, nextCell, next);
      if (step === BLOCKED) continue;
      const rest = estimate(goal, x + DX[next], y + DY[next], next);
      const isLate = rest === 0 && turn < 2 && next % 2 === 0 && goal.ports.get(nextCell)?.holdsMarker;
      reach(nextState, least + step + (isLate ? LATE_BEND : 0), rest, 4 * state + next, bound);
    }
  }
  queue.clear(costs);
  if (!best) return undefined;
  let { state } = best;
  const path = [state >> 1];
  while (arrivals[state] >= 0) path.push((state = arrivals[state] >> 2) >> 1);
  // A line that crossed itself would read as a junction.
  if (new Set(path).size < path.length) return undefined;
  return { cells: path.reverse(), first: leaving[-1 - (arrivals[state] >> 2)], last: best.last, cost: bound };
}

function reach(state: number, cost: number, ahead: number, arrival: number, bound: number): void {
  if (cost + ahead > bound || (costs[state] !== 0 && costs[state] <= cost)) return;
  costs[state] = cost;
  arrivals[state] = arrival;
  queue.push(state, cost + ahead);
}

/** The ports at which a search may end, by their cells, and the rectangle round them. */
interface Goal {
  ports: Map<number, GridPort>;
  left: number;
  right: number;
  top: number;
  bottom: number;
  bend: number;
}

function goalOf({ width }: RoutingGrid, entering: readonly GridPort[], bend: number): Goal {
  const goal: Goal = { ports: new Map(), left: MOST_COST, right: 0, top: MOST_COST, bottom: 0, bend };
  for (const port of entering) {
    const x = port.cell % width;
    const y = (port.cell / width) | 0;
    goal.ports.set(port.cell, port);
    goal.left = Math.min(goal.left, x);
    goal.right = Math.max(goal.right, x);
    goal.top = Math.min(goal.top, y);
    goal.bottom = Math.max(goal.bottom, y);
  }
  return goal;
}

/** The heuristic: the distance and the bends to the goal's rectangle, which never overestimates. */
function estimate({ left, right, top, bottom, bend }: Goal, x: number, y: number, heading: number): number {
  const dx = x < left ? left - x : x > right ? right - x : 0;
  const dy = y < top ? top - y : y > bottom ? bottom - y : 0;
  const bends = dx * DX[heading] + dy * DY[heading] < 0 ? 2 : (heading & 1 ? dx : dy) === 0 ? 0 : 1;
  return STEP_COSTS[0] * Math.abs(dx) + STEP_COSTS[1] * Math.abs(dy) + bend * bends;
}
