// Rip-up and reroute, as in circuit layout: each wire that winds or crosses is lifted, and laid back along the
// cheapest way among all the others. Unlike the layers, this can use every side of a box and of a frame.
import { sortBy } from '../../../support/arrays.js';
import { groupBy, minOf } from '../../../support/collections.js';
import { bendsOf, crossingsOf, trespassesOf } from '../plan/flaws.js';
import type { Plan, Wire } from '../plan/plan.js';
import type { Board } from './board.js';
import { type Route, costOfCells, findRoute, isPinned, pricesFor } from './find-route.js';

/** A route must be cheaper by this much, or the tidier shape that the layers gave it stays. */
const LEAST_GAIN = 5;
const ROUNDS = 3;

/** The wires that may have a better way, the worst first. */
export function suspectsOf(plan: Plan): Wire[] {
  const crossings = crossingsOf(plan);
  const nets = groupBy(plan.wires, ({ hyperedge }) => hyperedge);
  const flaws = new Map<Wire, number>();
  plan.wires.forEach((wire, index) => {
    const net = nets.get(wire.hyperedge) ?? [];
    const obstacles = crossings[index] + trespassesOf(plan, wire);
    if ((obstacles > 0 || hasNeedlessBends(wire, net)) && isFree(wire, net))
      flaws.set(wire, 3 * obstacles + bendsOf(wire));
  });
  const suspects = [...flaws.keys()];
  sortBy(suspects, (wire) => -(flaws.get(wire) ?? 0));
  return suspects;
}

/** The two bends of a branch are the shape of its fan, unless it leads further than the others or is the only one to bend. */
function hasNeedlessBends(wire: Wire, net: readonly Wire[]): boolean {
  if (bendsOf(wire) !== 2) return bendsOf(wire) > 2;
  if (net.length <= 2 && net.every((other) => other === wire || bendsOf(other) < 2)) return true;
  return layersOf(wire) > minOf(net, layersOf);
}

function layersOf({ from, to }: Wire): number {
  return from.kind === 'block' && to.kind === 'block' ? Math.abs(from.layer - to.layer) : 0;
}

/** To lift a wire of a mesh would not take its edge out of the picture. */
function isFree(wire: Wire, net: readonly Wire[]): boolean {
  const isFan = net.every(({ from }) => from === wire.from) || net.every(({ to }) => to === wire.to);
  return isFan && wire.from !== wire.to && !isPinned(wire);
}

/** Stops when the searches have visited `budget` states. Tells whether any wire moved. */
export function reroute(board: Board, suspects: readonly Wire[], budget: number): boolean {
  let moves = 0;
  /** For each wire, the moves before its last search. */
  const searched = new Map<Wire, number>();
  for (let round = 0; round < ROUNDS; round++) {
    const before = moves;
    for (const wire of round === 0 ? suspects : suspectsOf(board.plan)) {
      if (board.grid.work > budget) return moves > 0;
      if (searched.get(wire) === moves || !isFree(wire, board.nets.get(wire.hyperedge) ?? [])) continue;
      const cells = board.lift(wire);
      const prices = pricesFor(board, wire);
      const route = findRoute(board, wire, prices, costOfCells(board, wire, cells, prices) - LEAST_GAIN);
      if (route) {
        layAlong(board, wire, route);
        moves++;
      } else board.lay(wire, cells);
      searched.set(wire, moves);
    }
    if (moves === before) break;
  }
  return moves > 0;
}

export function layAlong(board: Board, wire: Wire, { points, hyperedge, label }: Route): void {
  wire.points = points;
  wire.hyperedge = hyperedge ?? board.newHyperedge();
  wire.label = label;
  board.lay(wire);
}
