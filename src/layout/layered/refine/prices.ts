// What a route costs, in columns of line. The values are tuned by eye.
import { toInt32 } from '../../../support/int32.js';
import { type GridPort } from '../../grid-router/ports.js';
import { type RoutingGrid, TAKEN, runsStraight } from '../../grid-router/routing-grid.js';
import { type Prices, STEP_COSTS, bendCost, stepCost } from '../../grid-router/search.js';
import { WIRE_ENDS, type Wire, type WireEnd, isWithin } from '../plan/plan.js';
import type { Board } from './board.js';
import { armsAt, isPlainLine } from './junctions.js';

const BEND = 14;
const CROSSING = 44;
/** For each wall of a frame that holds neither end, and of one that holds both. */
const FOREIGN_WALL = 22;
const OWN_WALL = 10;
const CROWDING = [0, 30] as const;
/** A shared line adds no ink, but the eye must still follow it. */
const SHARED_LENGTH = 0.6;

export type Ports = Record<WireEnd, GridPort[]>;

export function pricesFor({ plan }: Board, { from, to }: Wire): Prices {
  const walls = plan.frames.map((frame) => {
    const ends = Number(isWithin(from, frame)) + Number(isWithin(to, frame));
    return ends === 1 ? 0 : ends === 2 ? OWN_WALL : FOREIGN_WALL;
  });
  return { bend: BEND, crossing: CROSSING, walls, crowding: CROWDING };
}

/** What a search would charge for the way along which the wire lay. */
export function costOfCells(
  board: Board,
  wire: Wire,
  cells: readonly number[],
  ports: Ports,
  prices: Prices,
): number {
  const { grid } = board;
  const net = board.nets.get(wire.hyperedge) ?? [];
  const hub = hubOf(wire, net);
  const own = fromEnd(cells, hub);
  let shared = 0;
  for (const other of net) {
    const stem = fromEnd(board.cellsOf(other), hub);
    let index = 0;
    while (own[index + 1] === stem[index + 1]) index++;
    shared = Math.max(shared, index);
  }
  let cost = stemCosts(grid, net, own, shared, prices)[shared];
  for (const end of WIRE_ENDS) {
    if (end === hub && shared > 0) continue;
    const near = fromEnd(cells, end).slice(0, 4);
    cost += ports[end].find(({ cell }) => near.includes(cell))?.cost ?? 0;
  }
  for (let index = shared + 1; index < own.length; index++) {
    cost += Math.max(0, stepCost(grid, prices, own[index], headingOf(grid, own, index)));
    if (index > 1 && !runsStraight(own, index - 1)) cost += bendCost(grid, prices, own[index - 1]);
  }
  return cost;
}

/** For each index up to `last`, what it costs to share the net's line as far as that cell. */
export function stemCosts(
  grid: RoutingGrid,
  net: readonly Wire[],
  cells: readonly number[],
  last: number,
  prices: Prices,
): number[] {
  const costs = [0];
  for (let index = 1, cost = 0; index <= last; index++) {
    const cell = cells[index];
    const axis = headingOf(grid, cells, index) & 1;
    cost +=
      SHARED_LENGTH * STEP_COSTS[axis] + (index > 1 && !runsStraight(cells, index - 1) ? prices.bend : 0);
    const mayBeCrossed = grid.cells[cell] === TAKEN && runsStraight(cells, index);
    if (mayBeCrossed && isPlainLine(armsAt(net, grid.pointOf(cell)))) {
      const wall = grid.walls[cell];
      cost += wall > 0 ? (prices.walls?.[wall - 1] ?? 0) : prices.crossing * grid.lines[2 * cell + 1 - axis];
    }
    costs.push(toInt32(Math.round(cost)));
  }
  return costs;
}

/** The end that the wire has in common with the others of its fan. */
export function hubOf(wire: Wire, net: readonly Wire[]): WireEnd {
  return net.every(({ from }) => from === wire.from) ? 'from' : 'to';
}

export function fromEnd(cells: readonly number[], end: WireEnd): readonly number[] {
  return end === 'from' ? cells : cells.toReversed();
}

/** Of the step into the cell at this index. */
export function headingOf({ steps }: RoutingGrid, cells: readonly number[], index: number): number {
  return steps.indexOf(cells[index] - cells[index - 1]);
}
