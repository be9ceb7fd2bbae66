// One-dimensional compaction with a constraint graph, as in Klau, Klein and Mutzel, "An Experimental Comparison of
// Orthogonal Compaction Algorithms" (2001). Parts that face each other keep their order, so no crossing is added.
// Needs: a plan. Ensures: along this axis, its lines are as short, and its frames as small, as that order allows.
import { getOrThrow, maxOf } from '../../../support/collections.js';
import { crossedHyperedges } from '../plan/flaws.js';
import { type Plan, WIRE_ENDS, tipOf, withoutStraightPoints } from '../plan/plan.js';
import { Solver } from '../solve/solver.js';
import { LONGEST_REACH, clearance, reachBetween, straightLength, stubLength } from './clearance.js';
import { type Axis, type Body, type Solids, applyShifts, solidsOf } from './solids.js';

/** What one cell of each costs. */
const COST = {
  overflow: 100_000,
  /** A gap that is narrower than its parts want. It never shrinks further. */
  crowding: 400,
  /** A short step in a line is worth far more than its length, since it may vanish with its two bends. */
  jog: 40,
  /** Boxes of one layer out of line. They leave it only to shorten several lines. */
  outOfLine: 36,
  offCentre: 20,
  size: { x: 3, y: 24 },
  frameSize: 6,
  length: 8,
  /** These only break ties: toward the drawing as it was, and toward a label near its source. */
  change: 1,
  labelDistance: 1,
};
const LONGEST_JOG = 8;

/** The constraints of one pass. Each variable is the shift of a body, so the plan as it stands is a solution. */
class Constraints {
  readonly solver = new Solver();
  readonly bodies: Body[] = [];

  of(body: Body): number {
    const { root } = body;
    if (root.variable < 0) {
      root.variable = this.solver.variable();
      this.bodies.push(root);
    }
    return root.variable;
  }

  /** The two are `gap` apart, and should be at least `wanted`. */
  keepApart(a: Body, b: Body, gap: number, wanted: number): void {
    this.solver.atLeast(this.of(a), this.of(b), Math.min(0, wanted - gap));
    if (gap < wanted) this.solver.atLeast(this.of(a), this.of(b), wanted - gap, COST.crowding);
  }

  /** Each cell between the two costs `weight`. */
  pull(a: Body, b: Body, gap: number, weight: number): void {
    if (gap < 0) this.pull(b, a, -gap, weight);
    else this.solver.justPast(this.of(a), this.of(b), -gap, weight);
  }

  hold(a: Body, b: Body, weight: number): void {
    this.solver.near(this.of(a), this.of(b), 0, weight);
  }
}

export function compact(plan: Plan, axis: Axis, room = Infinity): void {
  const parts = solidsOf(plan, axis, (wire, marked) => stubLength(wire, marked, axis, plan.spacing));
  const constraints = new Constraints();
  const jogs = shortenWires(plan, axis, parts, constraints);
  keepOrder(plan, axis, parts, constraints, jogs, room);
  shrinkFrames(plan, axis, parts, constraints);
  for (const { block, line, offset } of parts.strays) {
    // It may move toward the middle, and no further.
    constraints.pull(block, line, offset, COST.offCentre);
    constraints.keepApart(offset > 0 ? line : block, offset > 0 ? block : line, 0, 0);
  }
  if ((axis === 'x') === plan.spacing.sideways) keepInLine(plan, parts, constraints);
  const shifts = constraints.solver.solve();
  for (const body of constraints.bodies) body.shift = shifts[body.variable];
  applyShifts(plan, axis, parts);
  for (const wire of plan.wires) if (wire.points.length > 3) wire.points = withoutStraightPoints(wire.points);
}

/** The two lines of a step, by the place along and across the axis at which the first meets it. */
type Jogs = Map<string, number>;

function shortenWires(plan: Plan, axis: Axis, parts: Solids, constraints: Constraints): Jogs {
  const across = axis === 'x' ? 'y' : 'x';
  const jogs: Jogs = new Map();
  const sizes = new Map<number, number>();
  for (const { hyperedge } of plan.wires) sizes.set(hyperedge, (sizes.get(hyperedge) ?? 0) + 1);
  const crossed = plan.wires.length > 2 ? crossedHyperedges(plan) : undefined;
  plan.wires.forEach((wire, at) => {
    const { points, label } = wire;
    const bodies = parts.wires[at];
    for (let index = 1; index < points.length; index++) {
      const [a, b] = [points[index - 1], points[index]];
      const length = b[axis] - a[axis];
      if (length === 0) continue;
      const [from, to] = [bodies.points[index - 1], bodies.points[index]];
      const holdsLabel = label?.[across] === a[across] && (label[axis] - a[axis]) * (label[axis] - b[axis]) < 0;
      const isStep =
        index > 1 &&
        index + 1 < points.length &&
        (a[across] - points[index - 2][across]) * (points[index + 1][across] - b[across]) > 0;
      const isJog = isStep && !holdsLabel && sizes.get(wire.hyperedge) === 1;
      // A fan may close a step too, unless that could make a `┼` on a line that others cross.
      if (isJog || (isStep && !holdsLabel && !crossed?.has(wire.hyperedge)))
        jogs.set(`${Math.min(a[axis], b[axis])} ${Math.max(a[axis], b[axis])}`, a[across]);
      constraints.pull(from, to, length, isJog && Math.abs(length) <= LONGEST_JOG ? COST.jog : COST.length);
      if (axis === 'x') constraints.hold(from, to, COST.change);
      if (points.length === 2) {
        const [near, far] = length > 0 ? [from, to] : [to, from];
        constraints.keepApart(near, far, Math.abs(length), straightLength(wire, axis, plan.spacing));
      }
      if (!holdsLabel || !bodies.label) continue;
      if (axis === 'y') constraints.pull(from, bodies.label, label.y - a.y, COST.labelDistance);
      else for (const end of [from, to]) constraints.hold(end, bodies.label, COST.change);
    }
  });
  return jogs;
}

/** Constrains each two solids that face each other, unless a chain of others between them does already. */
function keepOrder(
  plan: Plan,
  axis: Axis,
  { solids }: Solids,
  constraints: Constraints,
  jogs: Jogs,
  room: number,
): void {
  const { solver } = constraints;
  // A vertical line right beside something would seem to touch it.
  const margin = axis === 'y' ? 1 : 0;
  const farthest = axis === 'y' ? LONGEST_REACH : 0;
  const words = (solids.length + 31) >> 5;
  /** For each solid, a bit for each of those that it is known to stay behind. */
  const behind = new Int32Array(words * solids.length);
  const isFollowed = new Uint8Array(solids.length);
  const [start, end] = [solver.variable(), solver.variable()];
  const [first, last] = [solids[0].low, maxOf(solids, ({ high }) => high, -Infinity)];
  for (let later = 0; later < solids.length; later++) {
    const b = solids[later];
    let follows = false;
    for (let earlier = later - 1; earlier >= 0; earlier--) {
      const a = solids[earlier];
      const apart = Math.max(a.first - b.last, b.first - a.last);
      if (apart > margin && (apart > farthest || apart > reachBetween(a, b))) continue;
      if (a.high >= b.low) {
        if (axis === 'y' && a.kind === 'label' && b.kind === 'label') constraints.hold(a.body, b.body, COST.crowding);
        continue;
      }
      if (behind[words * later + (earlier >> 5)] & (1 << earlier)) continue;
      follows = true;
      isFollowed[earlier] = 1;
      if (a.kind === 'line' && b.kind === 'line' && jogs.size > 0) {
        const meeting = a.last === b.first ? a.last : a.first === b.last ? a.first : NaN;
        if (jogs.get(`${a.low} ${b.low}`) === meeting) continue;
      }
      constraints.keepApart(a.body, b.body, b.low - a.high - 1, clearance(a, b, axis, plan));
      for (let word = 0; word < words; word++) behind[words * later + word] |= behind[words * earlier + word];
      behind[words * later + (earlier >> 5)] |= 1 << earlier;
    }
    if (!follows) solver.atLeast(start, constraints.of(b.body), first - b.low);
  }
  solids.forEach(({ body, high }, index) => {
    if (!isFollowed[index]) solver.atLeast(constraints.of(body), end, high - last);
  });
  solver.justPast(start, end, first - last, COST.size[axis]);
  if (room < COST.overflow) solver.atLeast(end, start, last - first + 1 - room, COST.overflow);
}

function shrinkFrames(plan: Plan, axis: Axis, { sides, wires }: Solids, constraints: Constraints): void {
  const size = axis === 'x' ? 'width' : 'height';
  for (const frame of plan.frames) {
    const { near, far } = getOrThrow(sides, frame);
    constraints.pull(near, far, frame[size], COST.frameSize);
  }
  if (plan.frames.length === 0) return;
  // What no line holds in place stays where it was between the walls.
  for (const block of axis === 'x' ? plan.blocks : []) {
    if (!block.parent) continue;
    const { near, far } = getOrThrow(sides, block.parent);
    for (const wall of [near, far]) constraints.hold(wall, getOrThrow(sides, block).near, COST.change);
  }
  // A line that ends on a frame slides along its border, short of the corners.
  plan.wires.forEach((wire, at) => {
    for (const end of WIRE_ENDS) {
      const frame = wire[end];
      if (frame.kind !== 'frame') continue;
      const tip = tipOf(wire, end);
      if (tip.away[axis] !== 0) continue;
      const body = wires[at].points[end === 'from' ? 0 : wire.points.length - 1];
      const { near, far } = getOrThrow(sides, frame);
      const least = axis === 'x' ? 2 : 1;
      constraints.keepApart(near, body, tip[axis] - frame[axis], least);
      constraints.keepApart(body, far, frame[axis] + frame[size] - 1 - tip[axis], least);
      for (const wall of [near, far]) constraints.hold(wall, body, COST.length);
    }
  });
}

function keepInLine({ blocks }: Plan, { sides }: Solids, constraints: Constraints): void {
  for (let index = 1; index < blocks.length; index++) {
    const [a, b] = [blocks[index - 1], blocks[index]];
    if (a.layer === b.layer && a.parent === b.parent)
      constraints.hold(getOrThrow(sides, a).near, getOrThrow(sides, b).near, COST.outOfLine);
  }
}

/** Free rows that a gap gets, so that lines and labels can be routed through it. */
const SPARE_ROWS = 2;

/** The opposite of compaction: widens the gaps that run across the whole plan. */
export function loosen(plan: Plan): void {
  const parts = solidsOf(plan, 'y', () => 0);
  const bottoms = new Map<Body, number>();
  for (const { body, high } of parts.solids) bottoms.set(body.root, Math.max(high, bottoms.get(body.root) ?? high));
  let bottom = parts.solids[0].low;
  let shift = 0;
  let wasLine = false;
  for (const { kind, low, body } of parts.solids) {
    if (low > bottom && !(wasLine && kind === 'line')) shift += Math.max(0, SPARE_ROWS - (low - bottom - 1));
    body.root.shift = shift;
    wasLine = kind === 'line' && low > bottom;
    bottom = Math.max(bottom, getOrThrow(bottoms, body.root));
  }
  applyShifts(plan, 'y', parts);
}
