// A plan as compaction sees it along one axis: the parts that take room, and which of them move as one.
import { widestLine } from '../../../grid/width.js';
import type { Point, Rect } from '../../../scene/scene.js';
import { sortBy } from '../../../support/arrays.js';
import { getOrThrow } from '../../../support/collections.js';
import { toInt32 } from '../../../support/int32.js';
import { TITLE_MARGINS, titleStretches } from '../../frame-title.js';
import {
  type Block,
  type Frame,
  type Plan,
  type Terminal,
  type Tip,
  WIRE_ENDS,
  type Wire,
  labelRect,
  loopsRect,
  tipOf,
  tipTextRect,
} from '../plan/plan.js';

export type Axis = 'x' | 'y';

/** For hot paths: `point[axis]` is several times slower. */
export function on(axis: Axis, point: Point): number {
  return axis === 'x' ? point.x : point.y;
}

/** A segment that runs along the axis is none: it stretches between the solids at its ends. */
export interface Solid {
  kind:
    | 'block'
    | 'loops'
    | 'near-wall'
    | 'far-wall'
    | 'title'
    | 'line'
    | 'tip'
    | 'label'
    | 'level-label'
    | 'text';
  /** Its first and last cell along the axis, and across it. */
  low: number;
  high: number;
  first: number;
  last: number;
  body: Body;
  /** Of a tip: the cells of plain line that it wants before it, if negative, or after it. */
  stub: number;
  /** Of a block or a label. */
  owner: Block | Wire | undefined;
}

/** Parts that move as one. It is a node of a union-find forest. */
export class Body {
  /** For the pass that moves it. */
  shift = 0;
  variable = -1;
  private leader: Body | undefined = undefined;

  get root(): Body {
    return this.leader ? (this.leader = this.leader.root) : this;
  }

  join(other: Body): void {
    if (other.root !== this.root) other.root.leader = this.root;
  }
}

export interface Solids {
  /** In the order of their first cells along the axis. */
  solids: Solid[];
  /** A block has one body for both its sides. */
  sides: Map<Terminal, { near: Body; far: Body }>;
  /** By the plan's wires. */
  wires: { points: Body[]; label: Body | undefined }[];
  /** The lines that have the top or bottom of a box to themselves, but meet it `offset` cells from its middle. */
  strays: { block: Body; line: Body; offset: number }[];
}

/** The cells of a title, with its spaces. */
export function titleRect(frame: Frame, wires: readonly Wire[]): Rect | undefined {
  const { y, title } = frame;
  if (title.length === 0) return undefined;
  const width = widestLine(title) + TITLE_MARGINS - 4;
  return { x: (titleStretches(frame, title, wires)[0]?.from ?? frame.x) + 2, y, width, height: title.length };
}

/** `stubOf` gives the cells of plain line that a tip of the wire wants. */
export function solidsOf(plan: Plan, axis: Axis, stubOf: (wire: Wire, marked: boolean) => number): Solids {
  const across = axis === 'x' ? 'y' : 'x';
  const solids: Solid[] = [];
  const add = (
    kind: Solid['kind'],
    body: Body,
    rect: Rect | undefined,
    owner?: Block | Wire,
    stub = 0,
  ): void => {
    if (!rect) return;
    const low = on(axis, rect);
    const first = on(across, rect);
    const high = low + (axis === 'x' ? rect.width : rect.height) - 1;
    const last = first + (axis === 'x' ? rect.height : rect.width) - 1;
    solids.push({ kind, low, high, first, last, body, stub, owner });
  };
  const sides: Solids['sides'] = new Map();
  const addBlock = (block: Block): void => {
    const body = (block.stack && sides.get(block.stack)?.near) ?? new Body();
    sides.set(block, { near: body, far: body });
    add('block', body, block, block);
    add('loops', body, loopsRect(block, plan.spacing.sideways));
  };
  const addFrame = (frame: Frame): void => {
    const { x, y, width, height } = frame;
    const near = new Body();
    const far = new Body();
    sides.set(frame, { near, far });
    const wallAt = (offset: number): Rect =>
      axis === 'x' ? { x: x + offset, y, width: 1, height } : { x, y: y + offset, width, height: 1 };
    add('near-wall', near, wallAt(0));
    add('far-wall', far, wallAt((axis === 'x' ? width : height) - 1));
    if (axis === 'x') return add('title', new Body(), titleRect(frame, plan.wires));
    if (frame.title.length < 2) return;
    add('title', near, titleRect(frame, plan.wires));
    // A box beside the further lines of a title would make them look like a text of its own.
    add('near-wall', near, { x, y, width, height: frame.title.length });
  };
  plan.blocks.forEach(addBlock);
  plan.frames.forEach(addFrame);
  const margin = new Body();
  for (const start of axis === 'x' ? plan.rowStarts : [])
    margin.join(getOrThrow(sides, start)[plan.direction === 'RL' ? 'far' : 'near']);

  const lines = new Map<number, Solid[]>();
  /** Segments of one hyperedge that touch are one line. */
  const lineThrough = (a: Point, b: Point, hyperedge: number): Body => {
    const first = Math.min(on(across, a), on(across, b));
    const last = Math.max(on(across, a), on(across, b));
    const known = lines.get(hyperedge) ?? [];
    let met: Solid | undefined;
    for (const line of known) {
      if (line.low !== on(axis, a) || line.first > last || line.last < first) continue;
      met?.body.join(line.body);
      met = line;
      line.first = Math.min(line.first, first);
      line.last = Math.max(line.last, last);
    }
    if (met) return met.body;
    const line: Solid = {
      kind: 'line',
      low: on(axis, a),
      high: on(axis, a),
      first,
      last,
      body: new Body(),
      stub: 0,
      owner: undefined,
    };
    solids.push(line);
    known.push(line);
    lines.set(hyperedge, known);
    return line.body;
  };

  const strays: Solids['strays'] = [];
  const wires = plan.wires.map((wire) => {
    const { points, label } = wire;
    const bodies = new Array<Body>(points.length);
    let labelBody: Body | undefined;
    for (let index = 1; index < points.length; index++) {
      const a = points[index - 1];
      const b = points[index];
      if (on(axis, a) !== on(axis, b)) continue;
      bodies[index - 1] = bodies[index] = lineThrough(a, b, wire.hyperedge);
      const isOn =
        label !== undefined &&
        on(axis, label) === on(axis, a) &&
        (on(across, label) - on(across, a)) * (on(across, label) - on(across, b)) < 0;
      if (isOn && label.isLevel === (axis === 'y')) labelBody = bodies[index];
    }
    for (const end of WIRE_ENDS) {
      const terminal = wire[end];
      const tip = tipOf(wire, end);
      const index = end === 'from' ? 0 : points.length - 1;
      const side = getOrThrow(sides, terminal);
      const middle = on(axis, terminal) + (axis === 'x' ? terminal.width : terminal.height) / 2;
      if (on(axis, tip.away) !== 0) bodies[index] = on(axis, tip) < middle ? side.near : side.far;
      else if (terminal.kind === 'block') {
        const offset = axis === 'x' && !terminal.stack ? tip.x - terminal.x - ((terminal.width - 1) >> 1) : 0;
        if (offset !== 0 && isAlone(plan, terminal, tip))
          strays.push({ block: side.near, line: bodies[index], offset });
        else side.near.join(bodies[index]);
      }
      const stub = toInt32(on(axis, tip.away) * stubOf(wire, tip.marker !== undefined));
      if (on(axis, tip.away) !== 0)
        add('tip', bodies[index], { x: tip.x, y: tip.y, width: 1, height: 1 }, undefined, stub);
      add('text', bodies[index], tipTextRect(tip));
    }
    if (label)
      add(label.isLevel ? 'level-label' : 'label', (labelBody ??= new Body()), labelRect(label), wire);
    return { points: bodies, label: labelBody };
  });
  sortBy(solids, ({ low }) => low);
  return { solids, sides, wires, strays };
}

/** No other line meets the same side of the block. */
function isAlone({ wires, spacing }: Plan, block: Block, { x, away, text }: Tip): boolean {
  if (text || (block.loops && spacing.sideways)) return false;
  return wires.every((wire) =>
    WIRE_ENDS.every((end) => {
      const tip = wire[end] === block ? tipOf(wire, end) : undefined;
      return tip?.away.y !== away.y || tip.x === x;
    }),
  );
}

/** Moves each part of the plan by the shift of its body. */
export function applyShifts(plan: Plan, axis: Axis, { sides, wires }: Solids): void {
  const move = (point: Point, { root }: Body): void => {
    if (axis === 'x') point.x += root.shift;
    else point.y += root.shift;
  };
  for (const [terminal, { near, far }] of sides) {
    move(terminal, near);
    if (axis === 'x') terminal.width += far.root.shift - near.root.shift;
    else terminal.height += far.root.shift - near.root.shift;
  }
  plan.wires.forEach(({ points, label }, index) => {
    const bodies = wires[index];
    for (let at = 0; at < points.length; at++) move(points[at], bodies.points[at]);
    if (label && bodies.label) move(label, bodies.label);
  });
}
