// Rip-up and reroute, as in circuit layout: each wire that winds or crosses is lifted, and laid back along the
// cheapest way among all the others. Unlike the layers, this can use every side of a box and of a frame.
import { sortBy } from '../../../support/arrays.js';
import { groupBy, minOf } from '../../../support/collections.js';
import { bendsOf, crosses, crossingsOf, trespassesOf } from '../plan/flaws.js';
import { type Plan, type Wire, isPinned } from '../plan/plan.js';
import type { Board } from './board.js';
import { type Route, findRoute } from './find-route.js';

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

/** The two bends of a branch are the shape of its fan, unless it leads further than the others or is the second way out of a flow. */
function hasNeedlessBends(wire: Wire, net: readonly Wire[]): boolean {
  if (bendsOf(wire) !== 2) return bendsOf(wire) > 2;
  const isLone = net.length === 1 || (net.length === 2 && wire.edge.end === 'arrow');
  if (isLone && net.every((other) => other === wire || bendsOf(other) < 2)) return true;
  return layersOf(wire) > minOf(net, layersOf);
}

/** Not a number for a frame, which has no one layer. */
function layersOf({ from, to }: Wire): number {
  return from.kind === 'block' && to.kind === 'block' ? Math.abs(from.layer - to.layer) : NaN;
}

/** To lift a wire of a mesh would not take its edge out of the picture. */
function isFree(wire: Wire, net: readonly Wire[]): boolean {
  const isFan = net.every(({ from }) => from === wire.from) || net.every(({ to }) => to === wire.to);
  return isFan && wire.from !== wire.to && !isPinned(wire);
}

/** Stops when the searches have visited `budget` states. Tells whether any wire moved. */
export function reroute(board: Board, suspects: readonly Wire[], budget: number): boolean {
  /** The wires that a moved one had crossed or shared its line with. They alone get a second turn. */
  const freed = new Set<Wire>();
  let moved = false;
  const improve = (wire: Wire): void => {
    const net = board.nets.get(wire.hyperedge) ?? [];
    freed.delete(wire);
    if (board.grid.work > budget || !isFree(wire, net)) return;
    const cells = board.lift(wire);
    const route = findRoute(board, wire, cells);
    if (!route) return board.lay(wire, cells);
    for (const other of board.plan.wires) if (net.includes(other) || crosses(wire, other)) freed.add(other);
    freed.delete(wire);
    layAlong(board, wire, route);
    moved = true;
  };
  suspects.forEach(improve);
  if (freed.size > 0)
    suspectsOf(board.plan)
      .filter((wire) => freed.has(wire))
      .forEach(improve);
  return moved;
}

export function layAlong(board: Board, wire: Wire, { points, hyperedge, label }: Route): void {
  wire.points = points;
  wire.hyperedge = hyperedge ?? board.newHyperedge();
  wire.label = label;
  board.lay(wire);
}
