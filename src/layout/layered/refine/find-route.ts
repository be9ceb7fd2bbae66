// The cheapest route for one wire that is off the board: a line of its own, or a branch of a fan at either end.
import type { Point } from '../../../scene/scene.js';
import { LabelRoom } from '../../grid-router/edge-label.js';
import { cellsToTip } from '../../grid-router/ports.js';
import { type GridPath, STEP_COSTS, findPath } from '../../grid-router/search.js';
import { WIRE_ENDS, type Wire, type WireEnd, type WireLabel, tipOf, tipTextRect } from '../plan/plan.js';
import { type Board, padded } from './board.js';
import { findLabel } from './find-label.js';
import { type Fork, forksAt, misleads } from './forks.js';
import { costOfCells, fromEnd, hubOf, pricesFor } from './prices.js';

export interface Route {
  points: Point[];
  /** Undefined for a line of its own. */
  hyperedge: number | undefined;
  label: WireLabel | undefined;
}

/** For a port of its own beside a fan that it could be part of. */
const LEAVING_FAN = 16;
/** For each line that its label gains. */
const LABEL_ROW = 24;
/** These bound the search for a better route: by what it costs beyond the distance, and by the states visited. */
const MOST_DETOUR = 150;
const MOST_STATES = 3_000;
/** A route must be cheaper by this much, or the tidier shape that the layers gave it stays. */
const LEAST_GAIN = 5;

/** Undefined if none is better than the cells where it lay, or if the best has no room for the wire's texts. */
export function findRoute(board: Board, wire: Wire, former?: readonly number[]): Route | undefined {
  if (board.plan.frames.length === 0) return cheapestRoute(board, wire, former);
  const route = board.keepingTitles(wire, () => cheapestRoute(board, wire, former));
  return route && board.leavesTitles(wire, route.points) ? route : undefined;
}

function cheapestRoute(board: Board, wire: Wire, former: readonly number[] | undefined): Route | undefined {
  const { grid } = board;
  const prices = pricesFor(board, wire);
  const ports = { from: board.portsOf(wire, 'from'), to: board.portsOf(wire, 'to') };
  const limit = former
    ? Math.min(costOfCells(board, wire, former, ports, prices) - LEAST_GAIN, distanceOf(wire) + MOST_DETOUR)
    : Infinity;
  const net = former ? (board.nets.get(wire.hyperedge) ?? []) : [];
  if (net.length > 1) for (const port of ports[hubOf(wire, net)]) port.cost += LEAVING_FAN;
  const states = former ? MOST_STATES : Infinity;
  const outward = forksAt(board, wire, 'from', prices);
  const inward = forksAt(board, wire, 'to', prices);
  const forward = findPath(grid, ports.from.concat(outward), ports.to, prices, { cost: limit, states });
  const backward =
    inward.length > 0
      ? findPath(grid, inward, ports.from, prices, { cost: forward?.cost ?? limit, states })
      : undefined;
  const finish = (path: GridPath | undefined, forks: readonly Fork[], hub: WireEnd): Route | undefined => {
    const route = path && toRoute(board, wire, path, forks, hub);
    const moreRows = (route?.label?.lines.length ?? 0) - (wire.label?.lines.length ?? 0);
    return path && path.cost + LABEL_ROW * moreRows <= limit ? route : undefined;
  };
  return finish(backward, inward, 'to') ?? finish(forward, outward, 'from');
}

function distanceOf({ points }: Wire): number {
  const first = points[0];
  const last = points[points.length - 1];
  return STEP_COSTS[0] * Math.abs(last.x - first.x) + STEP_COSTS[1] * Math.abs(last.y - first.y);
}

/** The path starts at the wire's end `hub`. */
function toRoute(
  board: Board,
  wire: Wire,
  path: GridPath,
  forks: readonly Fork[],
  hub: WireEnd,
): Route | undefined {
  const { grid } = board;
  const stem = forks.find((fork) => fork === path.first)?.stem;
  if (stem && misleads(board, stem.wire.hyperedge, path.cells)) return undefined;
  const head = stem ? stem.cells.slice(0, stem.index + 1) : cellsToTip(grid, path.first).reverse();
  const points = grid.cornersOf(fromEnd(head.concat(path.cells, cellsToTip(grid, path.last)), hub));
  const { label: lines, startLabel, endLabel } = wire.edge;
  const route: Route = { points, hyperedge: stem?.wire.hyperedge, label: undefined };
  if (lines.length === 0 && !startLabel && !endLabel) return route;

  const own = fromEnd(path.cells, hub);
  const room = new LabelRoom(grid, own);
  const texts = WIRE_ENDS.flatMap((end) => tipTextRect(tipOf({ ...wire, points }, end)) ?? []);
  if (!texts.every((rect) => room.isClear(padded(rect) ?? rect))) return undefined;
  if (texts.length === 2 && own.length < texts[0].width + texts[1].width + 4) return undefined;
  if (lines.length === 0) return route;
  for (const rect of texts) grid.take(rect);
  route.label = findLabel(board, room, own, wire);
  for (const rect of texts) grid.take(rect, -1);
  return route.label && route;
}
