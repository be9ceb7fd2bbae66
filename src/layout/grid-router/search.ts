// A* search (Hart, Nilsson and Raphael, 1968) over cells and headings.
import { toInt32 } from '../../support/int32.js';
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

/** A corner is the end of a vertical line, and can be crowded as that can. */
export function bendCost({ cells, depths }: RoutingGrid, { bend, crowding }: Prices, cell: number): number {
  return bend + depths[cell] + ((cells[cell - 1] | cells[cell + 1]) === FREE ? 0 : crowding[1]);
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
  const { cells, width } = grid;
  if (costs.length < 2 * cells.length) {
    costs = new Int32Array(4 * cells.length);
    arrivals = new Int32Array(4 * cells.length);
  }
  const goal = goalOf(grid, entering, prices.bend, toInt32(Math.min(limit.cost, MOST_COST)));
  for (let index = 0; index < leaving.length; index++) {
    const { cell, outward, cost } = leaving[index];
    const step = stepCost(grid, prices, cell, outward);
    const ahead = estimate(goal, cell % width, (cell / width) | 0, outward);
    const arrival = 4 * (-1 - index) + outward;
    if (step !== BLOCKED) reach(goal, 2 * cell + (outward & 1), 1 + cost + step, ahead, arrival);
  }
  const lastWork = toInt32(Math.min(grid.work + limit.states, MOST_COST));
  for (let state = queue.pop(goal.bound); state >= 0 && grid.work < lastWork; state = queue.pop(goal.bound))
    goStraight(grid, prices, goal, leaving, state);
  queue.clear();
  costs.fill(0, 0, 2 * cells.length);

  const { last, bound } = goal;
  if (!last) return undefined;
  let { state } = goal;
  const path = [state >> 1];
  while (arrivals[state] >= 0) path.push((state = arrivals[state] >> 2) >> 1);
  // A line that crossed itself would read as a junction.
  if (new Set(path).size < path.length) return undefined;
  return { cells: path.reverse(), first: leaving[-1 - (arrivals[state] >> 2)], last, cost: bound };
}

/** Expands a state, and those straight ahead of it for as long as they would be next in the queue. */
function goStraight(
  grid: RoutingGrid,
  prices: Prices,
  goal: Goal,
  leaving: readonly GridPort[],
  state: number,
): void {
  const heading = arrivals[state] & 3;
  const before = arrivals[state] >> 2;
  const stride = grid.steps[heading];
  let cell = state >> 1;
  let cost = costs[state];
  let y = (cell / grid.width) | 0;
  let x = cell - y * grid.width;
  let ahead = estimate(goal, x, y, heading);
  if (cost + ahead < queue.priority) return;
  for (let isMarker = before < 0 && leaving[-1 - before].holdsMarker; ; isMarker = false) {
    if (ahead === 0 && !isMarker) arrive(goal, state, heading, cost, bendCost(grid, prices, cell));
    if (!isMarker && grid.cells[cell] === FREE && isStop(grid, goal, x, heading)) {
      grid.work++;
      const bent = cost + bendCost(grid, prices, cell);
      turn(grid, prices, goal, state, x, y, bent, (heading + 1) & 3);
      turn(grid, prices, goal, state, x, y, bent, (heading + 3) & 3);
    }
    const step = stepCost(grid, prices, (cell += stride), heading);
    if (step === BLOCKED) return;
    const arrival = 4 * state + heading;
    state += 2 * stride;
    cost += step;
    ahead = estimate(goal, (x += DX[heading]), (y += DY[heading]), heading);
    if (cost + ahead > goal.bound) return;
    if (cost + ahead > queue.priority && isStop(grid, goal, x, heading))
      return reach(goal, state, cost, ahead, arrival);
    if (!improves(state, cost, arrival)) return;
  }
}

/** A line with this heading may have to bend here. */
function isStop({ idle }: RoutingGrid, goal: Goal, x: number, heading: number): boolean {
  return (heading & 1) === 1 || idle[x] === 0 || (goal.left <= x && x <= goal.right);
}

function turn(
  grid: RoutingGrid,
  prices: Prices,
  goal: Goal,
  from: number,
  x: number,
  y: number,
  cost: number,
  heading: number,
): void {
  const cell = (from >> 1) + grid.steps[heading];
  const state = 2 * cell + (heading & 1);
  const ahead = estimate(goal, x + DX[heading], y + DY[heading], heading);
  if (cost + ahead >= goal.bound || (costs[state] !== 0 && costs[state] <= cost)) return;
  const step = stepCost(grid, prices, cell, heading);
  if (step === BLOCKED) return;
  const isLate = ahead === 0 && (heading & 1) === 0 && goal.ports.get(cell)?.holdsMarker === true;
  reach(goal, state, cost + step + (isLate ? LATE_BEND : 0), ahead, 4 * from + heading);
}

/** Keeps the path to this state if it ends at a port, and is the cheapest so far. */
function arrive(goal: Goal, state: number, heading: number, cost: number, bend: number): void {
  const port = goal.ports.get(state >> 1);
  if (!port) return;
  const isStraightIn = port.outward === (heading ^ 2);
  if (!isStraightIn && (port.holdsMarker || port.outward === heading)) return;
  const total = cost + port.cost + (isStraightIn ? 0 : bend);
  if (total > goal.bound) return;
  goal.state = state;
  goal.last = port;
  goal.bound = total - 1;
}

function reach(goal: Goal, state: number, cost: number, ahead: number, arrival: number): void {
  if (cost + ahead <= goal.bound && improves(state, cost, arrival)) queue.push(state, cost + ahead);
}

/** Keeps this way to the state, unless one as cheap is known. */
function improves(state: number, cost: number, arrival: number): boolean {
  if (costs[state] !== 0 && costs[state] <= cost) return false;
  costs[state] = cost;
  arrivals[state] = arrival;
  return true;
}

/** The ports at which a search may end, by their cells, and the rectangle round them. */
interface Goal {
  ports: Map<number, GridPort>;
  left: number;
  right: number;
  top: number;
  bottom: number;
  bend: number;
  /** No path that costs more is followed. */
  bound: number;
  /** Where the best path so far ends. */
  state: number;
  last: GridPort | undefined;
}

function goalOf({ width }: RoutingGrid, entering: readonly GridPort[], bend: number, bound: number): Goal {
  const goal: Goal = {
    ports: new Map(),
    left: MOST_COST,
    right: 0,
    top: MOST_COST,
    bottom: 0,
    bend,
    bound,
    state: 0,
    last: undefined,
  };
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
