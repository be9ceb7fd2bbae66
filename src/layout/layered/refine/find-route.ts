// The cheapest route for one wire that is off the board: a line of its own, or a branch of a fan at either end.
import { wrapLines } from '../../../grid/wrap.js';
import type { Point } from '../../../scene/scene.js';
import { LabelRoom } from '../../grid-router/edge-label.js';
import { type GridPort, cellsToTip } from '../../grid-router/ports.js';
import { FREE, type RoutingGrid, TAKEN, runsStraight } from '../../grid-router/routing-grid.js';
import { type GridPath, type Prices, STEP_COSTS, findPath, stepCost } from '../../grid-router/search.js';
import { mayShareLine } from '../normalise/hyperedges.js';
import { type Terminal, WIRE_ENDS, type Wire, type WireEnd, type WireLabel, isWithin, tipOf, tipTextRect } from '../plan/plan.js';
import { type Board, armsAt, padded } from './board.js';

export interface Route {
  points: Point[];
  /** Undefined for a line of its own. */
  hyperedge: number | undefined;
  label: WireLabel | undefined;
}

/** A place where a wire can branch off another's line, which it shares from their common end up to `index`. */
interface Fork extends GridPort {
  stem: { wire: Wire; cells: readonly number[]; index: number };
}

const BEND = 14;
const CROSSING = 44;
/** For each wall of a frame that holds neither end, and of one that holds both. */
const FOREIGN_WALL = 22;
const OWN_WALL = 10;
const CROWDING = [0, 30] as const;
/** For a port of its own beside a fan that it could be part of. */
const LEAVING_FAN = 16;
/** For each line that its label gains. */
const LABEL_ROW = 24;
/** Bounds a search: no route is tried that costs this much more than the distance. */
const MOST_DETOUR = 150;
/** A shared line adds no ink, but the eye must still follow it. */
const SHARED_LENGTH = 0.6;
/** On a horizontal line a label takes no rows, if it is no wider than this. */
const LEVEL_LABEL_WRAP = 40;
const NARROW_LABEL_WRAP = 12;
/** The cells from its source at which the label of a long line is best. */
const LABEL_DISTANCE = 10;

/** A route must be cheaper by this much, or the tidier shape that the layers gave it stays. */
const LEAST_GAIN = 5;

type Ports = Record<WireEnd, GridPort[]>;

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
  const [outward, inward] = [forksAt(board, wire, 'from', prices), forksAt(board, wire, 'to', prices)];
  const forward = findPath(grid, ports.from.concat(outward), ports.to, prices, limit);
  const backward = inward.length > 0 ? findPath(grid, inward, ports.from, prices, forward?.cost ?? limit) : undefined;
  const finish = (path: GridPath | undefined, forks: readonly Fork[], hub: WireEnd): Route | undefined => {
    const route = path && toRoute(board, wire, path, forks, hub);
    const moreRows = (route?.label?.lines.length ?? 0) - (wire.label?.lines.length ?? 0);
    return path && path.cost + LABEL_ROW * moreRows <= limit ? route : undefined;
  };
  return finish(backward, inward, 'to') ?? finish(forward, outward, 'from');
}

function distanceOf({ points }: Wire): number {
  const [first, last] = [points[0], points[points.length - 1]];
  return STEP_COSTS[0] * Math.abs(last.x - first.x) + STEP_COSTS[1] * Math.abs(last.y - first.y);
}

/** The end that the wire has in common with the others of its fan. */
function hubOf(wire: Wire, net: readonly Wire[]): WireEnd {
  return net.every(({ from }) => from === wire.from) ? 'from' : 'to';
}

function pricesFor({ plan }: Board, { from, to }: Wire): Prices {
  const walls = plan.frames.map((frame) => {
    const ends = Number(isWithin(from, frame)) + Number(isWithin(to, frame));
    return ends === 1 ? 0 : ends === 2 ? OWN_WALL : FOREIGN_WALL;
  });
  return { bend: BEND, crossing: CROSSING, walls, crowding: CROWDING };
}

/** What a search would charge for the way along which the wire lay. */
function costOfCells(board: Board, wire: Wire, cells: readonly number[], ports: Ports, prices: Prices): number {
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
    if (index > 1 && !runsStraight(own, index - 1)) cost += prices.bend + grid.depths[own[index - 1]];
  }
  return cost;
}

function fromEnd(cells: readonly number[], end: WireEnd): readonly number[] {
  return end === 'from' ? cells : cells.toReversed();
}

/** Of the step into the cell at this index. */
function headingOf({ steps }: RoutingGrid, cells: readonly number[], index: number): number {
  return steps.indexOf(cells[index] - cells[index - 1]);
}

/** For each index up to `last`, what it costs to share the net's line as far as that cell. */
function stemCosts(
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
    cost += SHARED_LENGTH * STEP_COSTS[axis] + (index > 1 && !runsStraight(cells, index - 1) ? prices.bend : 0);
    const mayBeCrossed = grid.cells[cell] === TAKEN && runsStraight(cells, index);
    if (mayBeCrossed && armsAt(net, grid.pointOf(cell)) === 5 << axis) {
      const wall = grid.walls[cell];
      cost += wall > 0 ? (prices.walls?.[wall - 1] ?? 0) : prices.crossing * grid.lines[2 * cell + 1 - axis];
    }
    costs.push(Math.round(cost));
  }
  return costs;
}

/** Where the wire can branch off the fans, and the single lines, that have this end in common with it. */
function forksAt(board: Board, wire: Wire, hub: WireEnd, prices: Prices): Fork[] {
  const { grid } = board;
  const far = hub === 'from' ? 'to' : 'from';
  const forks: Fork[] = [];
  // Only the shape of a fan tells which end is its hub, unless it has arrowheads.
  if (!wire.edge.start && !wire.edge.end) return forks;
  for (const net of board.nets.values()) {
    if (net.length === 0 || !net.every((other) => other[hub] === wire[hub] && other[far] !== wire[far])) continue;
    if (!mayShareLine(wire.edge, net[0].edge) || net.some(isPinned)) continue;
    const seen = new Set<number>();
    for (const other of net) {
      const cells = fromEnd(board.cellsOf(other), hub);
      // What lies past a label belongs to that edge alone.
      const last = (other.label ? cells.indexOf(grid.cellAt(other.label)) : cells.length) - 2;
      const costs = stemCosts(grid, net, cells, last, prices);
      for (let index = 1; index <= last; index++) {
        const cell = cells[index];
        if (seen.has(cell)) continue;
        seen.add(cell);
        const arms = grid.cells[cell] === TAKEN ? armsAt(net, grid.pointOf(cell)) : undefined;
        // Only a plain line or a corner can become a tee.
        if (arms !== undefined && arms % 3 !== 0) continue;
        const heading = headingOf(grid, cells, index);
        for (let outward = 0; outward < 4; outward++) {
          const next = cell + grid.steps[outward];
          if (arms === 15 || next === cells[index - 1] || next === cells[index + 1]) continue;
          const cost = costs[index] + (outward === heading ? 0 : prices.bend);
          forks.push({ cell: next, outward, inset: 0, holdsMarker: false, cost, stem: { wire: other, cells, index } });
        }
      }
    }
  }
  return forks;
}

/** It is part of a stack, whose shape must stay. */
export function isPinned({ from, to }: Wire): boolean {
  return isMember(from) || isMember(to);
}

function isMember(terminal: Terminal): boolean {
  return terminal.kind === 'block' && terminal.isStacked;
}

/** The path starts at the wire's end `hub`. */
function toRoute(board: Board, wire: Wire, path: GridPath, forks: readonly Fork[], hub: WireEnd): Route | undefined {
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
  route.label = findLabel(grid, room, own, wire);
  for (const rect of texts) grid.take(rect, -1);
  return route.label && route;
}

/** The branch crosses its own hyperedge, or crosses anything where that may not. */
function misleads(board: Board, hyperedge: number, cells: readonly number[]): boolean {
  const { grid } = board;
  return cells.some(
    (cell) =>
      grid.cells[cell] !== FREE &&
      grid.walls[cell] === 0 &&
      (!board.mayCross(hyperedge) || armsAt(board.nets.get(hyperedge) ?? [], grid.pointOf(cell)) !== 0),
  );
}

function findLabel(grid: RoutingGrid, room: LabelRoom, cells: readonly number[], wire: Wire): WireLabel | undefined {
  const source = wire.edge.label;
  const wide = wrapLines(source, LEVEL_LABEL_WRAP);
  const places = room.places(Math.min((cells.length - 1) / 2, LABEL_DISTANCE + (wide[0].length >> 1)));
  const level = wide.length === 1 ? places.filter((index) => room.isLevel(index)) : [];
  const upright = places.filter((index) => !room.isLevel(index));
  const lines = wire.label?.lines ?? wide;
  const top = grid.pointOf(cells[0]).y;
  const tries = [
    { lines: wide, indexes: level.filter((index) => Math.abs(grid.pointOf(cells[index]).y - top) <= LABEL_DISTANCE / 2) },
    { lines, indexes: wire.label?.isLevel ? places : upright },
    { lines: wide, indexes: level },
    { lines: wrapLines(source, NARROW_LABEL_WRAP), indexes: upright },
  ];
  for (const tried of tries) {
    const index = tried.indexes.find((at) => room.isClear(room.centred(at, tried.lines), at));
    if (index === undefined) continue;
    const { x, y } = grid.pointOf(cells[index]);
    return { x, y, lines: tried.lines, isLevel: room.isLevel(index) };
  }
  return undefined;
}
