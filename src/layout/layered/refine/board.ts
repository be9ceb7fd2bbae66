// A plan on the routing grid, from which wires can be lifted and on which they can be laid.
import type { Point, Rect } from '../../../scene/scene.js';
import { isPointed } from '../../../scene/vector/vector-size.js';
import { append, getOrThrow, maxOf } from '../../../support/collections.js';
import { titleSpan, titleStretches } from '../../frame-title.js';
import { type GridPort, portsOf } from '../../grid-router/ports.js';
import { FREE, RoutingGrid } from '../../grid-router/routing-grid.js';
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
import { hasStar } from './junctions.js';
import { titleRect } from './solids.js';

/** A line that counts as this many is as good as never crossed. */
const UNCROSSABLE = 50;
/** Both are tuned against the price of a bend: a line would rather bend than meet a box at its corner, or from behind. */
const OFF_CENTRE_FACTOR = 2;
const PORT_FACING_AWAY = 12;

export class Board {
  readonly grid: RoutingGrid;
  /** The wires that lie on it, by hyperedge. */
  readonly nets = new Map<number, Wire[]>();
  private readonly laid = new Map<Wire, { cells: number[]; weight: number }>();
  /** On a hyperedge whose own lines meet in a `┼`, a crossing would mislead. */
  private readonly starred = new Set<number>();
  private lastHyperedge: number;

  constructor(
    readonly plan: Plan,
    bounds: Rect,
    margin: Point,
  ) {
    const { blocks, frames, wires, spacing } = plan;
    const obstacles = [...frames, ...blocks].map((rect) => ({ rect, isFrame: rect.kind === 'frame' }));
    this.grid = new RoutingGrid(bounds, margin, obstacles, []);
    for (const block of blocks) this.take(loopsRect(block, spacing.sideways), 1);
    this.grid.idle.fill(1);
    for (const rect of [...frames, ...blocks]) this.offerBeside(rect);
    this.lastHyperedge = maxOf(wires, ({ hyperedge }) => hyperedge);
    for (const wire of wires) append(this.nets, wire.hyperedge, wire);
    for (const [hyperedge, net] of this.nets) if (net.length > 2 && hasStar(net)) this.starred.add(hyperedge);
    this.nets.clear();
    for (const wire of wires) this.lay(wire);
    for (const frame of frames) if (frame.title.length > 1) this.take(padded(titleRect(frame, wires)), 1);
  }

  /** Runs a search while the cells are barred without which a title of one line would find no room. */
  keepingTitles<Result>(lifted: Wire, search: () => Result): Result {
    const others = this.plan.wires.filter((wire) => wire !== lifted);
    const needed: Rect[] = [];
    for (const frame of this.plan.frames) {
      const stretches = frame.title.length === 1 ? titleStretches(frame, frame.title, others) : [];
      if (stretches.length !== 1) continue;
      const { from, to } = stretches[0];
      const span = titleSpan(frame.title);
      needed.push({ x: to - span + 1, y: frame.y, width: Math.max(0, from + 2 * span - to - 1), height: 1 });
    }
    for (const rect of needed) this.take(rect, 1);
    const result = search();
    for (const rect of needed) this.take(rect, -1);
    return result;
  }

  /** A route may cross a border twice, which `keepingTitles` does not foresee. */
  leavesTitles(lifted: Wire, points: readonly Point[]): boolean {
    const paths = [...this.plan.wires.filter((wire) => wire !== lifted), { points }];
    return this.plan.frames.every(
      (frame) => frame.title.length === 0 || titleStretches(frame, frame.title, paths).length > 0,
    );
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
    for (const { x } of wire.points) this.grid.offer(x);
    if (wire.label) this.offerBeside(padded(labelRect(wire.label)));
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
    const other = wire[end === 'from' ? 'to' : 'from'];
    const box = terminal.kind === 'block' ? terminal.box : undefined;
    const outline = box?.content.outline ?? 'frame';
    const ports = portsOf(this.grid, {
      rect: terminal,
      isFrame: !box,
      outline,
      holdsOtherEnd: isWithin(other, terminal),
      stopsShort: outline === 'none' || wire.edge[end === 'from' ? 'start' : 'end'] !== undefined,
      dividers: box?.dividers,
    });
    const { cells, steps, walls } = this.grid;
    const { spacing, rowStarts, direction } = this.plan;
    const { sideways, vector } = spacing;
    const isCentred = vector && box !== undefined && isPointed(box.content);
    const usable = ports.filter(({ cell, outward, holdsMarker, cost }) => {
      if (outline === 'bar' ? outward % 2 !== Number(terminal.height === 1) : isCentred && cost > 0)
        return false;
      const next = cell + steps[outward];
      return !holdsMarker || outward % 2 === 1 || cells[next] === FREE || walls[next] > 0;
    });
    const flow = sideways ? 'x' : 'y';
    // Between two rows a line leaves with the flow and arrives with it, wherever its other end lies.
    const isAhead =
      rowStarts.length > 0 ? (end === 'from') === (direction === 'LR') : other[flow] > terminal[flow];
    const backward = (sideways ? 0 : 1) + (isAhead ? 2 : 0);
    for (const port of usable) {
      port.cost *= OFF_CENTRE_FACTOR;
      // A horizontal arrowhead needs a cell of line behind it, so the port lies one further out.
      if (port.holdsMarker && port.outward % 2 === 0) {
        port.cell += steps[port.outward];
        port.inset++;
      }
      if (port.outward === backward) port.cost += PORT_FACING_AWAY;
    }
    return usable;
  }

  /** A line that passes something may as well keep close to it, since compaction moves it there. */
  private offerBeside(rect: Rect | undefined): void {
    if (!rect) return;
    this.grid.offer(rect.x - 2);
    this.grid.offer(rect.x + rect.width + 1);
  }

  private takeTexts(wire: Wire, count: number): void {
    const { label } = wire;
    if (label) this.take(label.isLevel ? labelRect(label) : padded(labelRect(label)), count);
    for (const end of WIRE_ENDS) {
      const tip = tipOf(wire, end);
      this.take(padded(tipTextRect(tip)), count);
      // A crossing right behind an arrowhead would look like its tail.
      if (tip.marker && tip.away.x !== 0)
        this.take({ x: tip.x + tip.away.x, y: tip.y, width: 1, height: 1 }, count);
    }
  }

  private take(rect: Rect | undefined, count: number): void {
    if (rect) this.grid.take(rect, count);
  }
}

/** With a cell more at the left and at the right. */
export function padded(rect: Rect | undefined): Rect | undefined {
  return rect && { x: rect.x - 1, y: rect.y, width: rect.width + 2, height: rect.height };
}
