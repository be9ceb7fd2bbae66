// A* search (Hart, Nilsson and Raphael, 1968) over cells and headings. Costs are small integers, so the priority
// queue is a list of buckets.
import { maxOf, minOf } from '../../support/collections.js';
import { type RouteEnd, type GridPort, portsOf } from './ports.js';
import { FREE, type RoutingGrid, HORIZONTAL, VERTICAL } from './routing-grid.js';

export interface GridPath {
  /** From the first port's cell to the last one's. */
  cells: number[];
  first: GridPort;
  last: GridPort;
}

/** By heading. A cell is twice as tall as it is wide. */
const STEP_COSTS = [1, 2, 1, 2];
/** Tuned: a line takes a detour of up to this many columns to save a bend, and a longer one to save a crossing. */
const BEND_COST = 8;
const CROSSING_COST = 12;
/** By heading, for each cell with something right beside it: lines keep a cell apart where there is room. */
const CROWDING_COSTS = [1, 3, 1, 3];
/** For a bend right behind a marker that points sideways: `┌─►` reads better than `┌►`. */
const LATE_BEND_COST = 2;
const NONE = -1;

/** The cheapest path between two shapes. At an end that stops short, it does not bend in its last cell. */
export function findPath(
  grid: RoutingGrid,
  from: RouteEnd,
  to: RouteEnd,
  starts = portsOf(grid, from),
): GridPath | undefined {
  // A loop goes round a corner.
  const isLoop = from.rect === to.rect && from.side === undefined;
  const leaving = starts.filter(({ outward }) => !isLoop || outward % 2 === 0);
  const entering = portsOf(grid, to).filter(({ outward }) => !isLoop || outward % 2 === 1);
  if (entering.length === 0) return undefined;
  const { cells, steps } = grid;
  const goals = new Map(entering.map((port) => [port.cell, port]));
  const estimate = estimator(grid, entering);
  // A state is 4 × cell + heading. Costs are stored plus one, so that 0 is "not reached".
  const costs = new Int32Array(4 * cells.length);
  const previous = new Int32Array(4 * cells.length);
  const queue: (number[] | undefined)[] = [];
  const reach = (state: number, cost: number, before: number): void => {
    if (costs[state] !== 0 && costs[state] <= cost) return;
    costs[state] = cost;
    previous[state] = before;
    (queue[cost + estimate(state >> 2)] ??= []).push(state);
  };
  for (const port of leaving) reach(4 * port.cell + port.outward, 1 + port.cost, NONE);

  let best: { state: number; cost: number; last: GridPort } | undefined;
  for (let bound = 0; bound < Math.min(queue.length, best?.cost ?? Infinity); bound++) {
    for (const state of queue[bound] ?? []) {
      const [cell, heading, cost] = [state >> 2, state & 3, costs[state]];
      if (cost + estimate(cell) < bound) continue;
      const isFirst = previous[state] === NONE;
      const last = isFirst ? undefined : goals.get(cell);
      const isStraightIn = last?.outward === (heading ^ 2);
      if (last && (isStraightIn || (!to.stopsShort && last.outward !== heading))) {
        const total = cost + last.cost + (isStraightIn ? 0 : BEND_COST);
        if (total < (best?.cost ?? Infinity)) best = { state, cost: total, last };
      }
      const mayBend = cells[cell] === FREE && !(isFirst && from.stopsShort);
      for (let turn = 0; turn < 4; turn++) {
        if (turn === (heading ^ 2) || (turn !== heading && !mayBend)) continue;
        const next = cell + steps[turn];
        const isCrossing = cells[next] === (turn & 1 ? HORIZONTAL : VERTICAL);
        if (cells[next] !== FREE && !isCrossing) continue;
        const isCrowded = cells[next + steps[turn ^ 1]] !== FREE || cells[next - steps[turn ^ 1]] !== FREE;
        const isLateBend = turn !== heading && to.stopsShort && turn % 2 === 0 && goals.has(next);
        const extra =
          (isLateBend ? LATE_BEND_COST : 0) +
          (turn === heading ? 0 : BEND_COST) +
          (isCrossing ? CROSSING_COST : isCrowded ? CROWDING_COSTS[turn] : 0);
        reach(4 * next + turn, cost + STEP_COSTS[turn] + extra, state);
      }
    }
  }
  if (!best) return undefined;
  const states = [best.state];
  while (previous[states[states.length - 1]] !== NONE) states.push(previous[states[states.length - 1]]);
  const path = states.reverse().map((state) => state >> 2);
  const first = leaving.find(({ cell, outward }) => 4 * cell + outward === states[0]);
  // A line that crossed itself would read as a junction.
  return first && new Set(path).size === path.length ? { cells: path, first, last: best.last } : undefined;
}

/** The heuristic: the Manhattan distance to the rectangle round the ports, which never overestimates. */
function estimator({ width }: RoutingGrid, ports: readonly GridPort[]): (cell: number) => number {
  const column = ({ cell }: GridPort): number => cell % width;
  const row = ({ cell }: GridPort): number => Math.floor(cell / width);
  const [left, right] = [minOf(ports, column), maxOf(ports, column)];
  const [top, bottom] = [minOf(ports, row), maxOf(ports, row)];
  return (cell) => {
    const [x, y] = [cell % width, Math.floor(cell / width)];
    return (
      STEP_COSTS[0] * Math.max(0, left - x, x - right) + STEP_COSTS[1] * Math.max(0, top - y, y - bottom)
    );
  };
}
