// A plan on the routing grid, from which wires can be lifted and on which they can be laid.
import type { Point, Rect } from '../../../scene/scene.js';
import { isPointed } from '../../../scene/vector/vector-size.js';
import { append, getOrThrow, maxOf } from '../../../support/collections.js';
import { type GridPort, portsOf } from '../../grid-router/ports.js';
import { RoutingGrid } from '../../grid-router/routing-grid.js';
import {
  type Plan,
  WIRE_ENDS,
  type Wire,
  type WireEnd,
  isWithin,
  labelRect,
  loopsRect,
  tipOf,
  tipTextRect,
} from '../plan/plan.js';
import { titleRect } from './solids.js';

/** A line that counts as this many is as good as never crossed. */
const UNCROSSABLE = 50;

export class Board {
  readonly grid: RoutingGrid;
  /** The wires that lie on it, by hyperedge. */
  readonly nets = new Map<number, Wire[]>();
  private readonly laid = new Map<Wire, { cells: number[]; weight: number }>();
  /** On a hyperedge whose own lines meet in a `┼`, a crossing would mislead. */
  private readonly starred = new Set<number>();
  private lastHyperedge: number;

  /** Wires without points are left off it. */
  constructor(
    readonly plan: Plan,
    bounds: Rect,
    margin: Point,
  ) {
    const { blocks, frames, wires, spacing } = plan;
    const obstacles = [...frames, ...blocks].map((rect) => ({ rect, isFrame: rect.kind === 'frame' }));
    this.grid = new RoutingGrid(bounds, margin, obstacles, []);
    for (const block of blocks) this.take(loopsRect(block, spacing.sideways), 1);
    for (const frame of frames) this.take(padded(titleRect(frame, wires)), 1);
    this.lastHyperedge = maxOf(wires, ({ hyperedge }) => hyperedge);
    const routed = wires.filter(({ points }) => points.length > 0);
    for (const wire of routed) append(this.nets, wire.hyperedge, wire);
    for (const [hyperedge, net] of this.nets) if (net.length > 2 && hasStar(net)) this.starred.add(hyperedge);
    this.nets.clear();
    for (const wire of routed) this.lay(wire);
  }

  cellsOf(wire: Wire): number[] {
    return getOrThrow(this.laid, wire).cells;
  }

  mayCross(hyperedge: number): boolean {
    return !this.starred.has(hyperedge);
  }

  newHyperedge(): number {
    return ++this.lastHyperedge;
  }

  lay(wire: Wire, cells = this.grid.cellsAlong(wire.points)): void {
    const weight = this.mayCross(wire.hyperedge) ? 1 : UNCROSSABLE;
    this.laid.set(wire, { cells, weight });
    this.grid.addLine(cells, weight);
    this.takeTexts(wire, 1);
    append(this.nets, wire.hyperedge, wire);
  }

  /** Gives the cells where it lay. */
  lift(wire: Wire): number[] {
    const { cells, weight } = getOrThrow(this.laid, wire);
    this.grid.addLine(cells, -weight);
    this.takeTexts(wire, -1);
    const net = getOrThrow(this.nets, wire.hyperedge);
    net.splice(net.indexOf(wire), 1);
    return cells;
  }

  /** Where this end of the wire may meet its box or frame. */
  portsOf(wire: Wire, end: WireEnd): GridPort[] {
    const terminal = wire[end];
    const box = terminal.kind === 'block' ? terminal.box : undefined;
    const outline = box?.content.outline ?? 'frame';
    const ports = portsOf(this.grid, {
      rect: terminal,
      isFrame: !box,
      outline,
      holdsOtherEnd: isWithin(wire[end === 'from' ? 'to' : 'from'], terminal),
      stopsShort: outline === 'none' || wire.edge[end === 'from' ? 'start' : 'end'] !== undefined,
      dividers: box?.dividers,
    });
    if (outline === 'bar') return ports.filter(({ outward }) => outward % 2 === Number(terminal.height === 1));
    return box && this.plan.spacing.vector && isPointed(box.content) ? ports.filter(({ cost }) => cost === 0) : ports;
  }

  private takeTexts(wire: Wire, count: number): void {
    const { label, edge } = wire;
    if (label) this.take(label.isLevel ? labelRect(label) : padded(labelRect(label)), count);
    if (!edge.startLabel && !edge.endLabel) return;
    for (const end of WIRE_ENDS) this.take(padded(tipTextRect(tipOf(wire, end))), count);
  }

  private take(rect: Rect | undefined, count: number): void {
    if (rect) this.grid.take(rect, count);
  }
}

/** With a cell more at the left and at the right. */
export function padded(rect: Rect | undefined): Rect | undefined {
  return rect && { x: rect.x - 1, y: rect.y, width: rect.width + 2, height: rect.height };
}

/** The directions in which the wires leave a point, as a bit for each of right, down, left and up. */
export function armsAt(net: readonly Wire[], { x, y }: Point): number {
  let arms = 0;
  for (const { points } of net) {
    for (let index = 1; index < points.length; index++) {
      const [a, b] = [points[index - 1], points[index]];
      if ((a.x - x) * (b.x - x) > 0 || (a.y - y) * (b.y - y) > 0) continue;
      if (a.x > x || b.x > x) arms |= 1;
      if (a.y > y || b.y > y) arms |= 2;
      if (a.x < x || b.x < x) arms |= 4;
      if (a.y < y || b.y < y) arms |= 8;
    }
  }
  return arms;
}

function hasStar(net: readonly Wire[]): boolean {
  return net.some(({ points }) => points.slice(1, -1).some((point) => armsAt(net, point) === 15));
}
