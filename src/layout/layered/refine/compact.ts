// One-dimensional compaction with a constraint graph, as in Klau, Klein and Mutzel, "An Experimental Comparison of
// Orthogonal Compaction Algorithms" (2001). Parts that face each other keep their order, so no crossing is added.
// Needs: a plan. Ensures: along this axis, its lines are as short, and its frames as small, as that order allows.
import { getOrThrow, groupBy } from '../../../support/collections.js';
import { type Plan, WIRE_ENDS, labelRect, tipOf, withoutStraightPoints } from '../plan/plan.js';
import { straightLength, stubLength } from './clearance.js';
import { COST, Constraints } from './constraints.js';
import { goesOnBothWays } from './junctions.js';
import { type Jogs, jogAt, keepOrder } from './keep-order.js';
import { type Axis, type Body, type Solids, applyShifts, on, solidsOf } from './solids.js';

const LONGEST_JOG = 8;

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
  if (axis === 'y') keepLabelsInLine(plan, parts, constraints);
  const shifts = constraints.solver.solve();
  for (const body of constraints.bodies) body.shift = shifts[body.variable];
  applyShifts(plan, axis, parts);
  for (const wire of plan.wires) if (wire.points.length > 3) wire.points = withoutStraightPoints(wire.points);
}

function shortenWires(plan: Plan, axis: Axis, parts: Solids, constraints: Constraints): Jogs {
  const across = axis === 'x' ? 'y' : 'x';
  const jogs: Jogs = new Set();
  const nets = groupBy(plan.wires, ({ hyperedge }) => hyperedge);
  plan.wires.forEach((wire, at) => {
    const { points, label } = wire;
    const bodies = parts.wires[at];
    const net = getOrThrow(nets, wire.hyperedge);
    for (let index = 1; index < points.length; index++) {
      const a = points[index - 1];
      const b = points[index];
      const length = on(axis, b) - on(axis, a);
      if (length === 0) continue;
      const from = bodies.points[index - 1];
      const to = bodies.points[index];
      const holdsLabel =
        label !== undefined &&
        on(across, label) === on(across, a) &&
        (on(axis, label) - on(axis, a)) * (on(axis, label) - on(axis, b)) < 0;
      const isStep =
        index > 1 &&
        index + 1 < points.length &&
        (on(across, a) - on(across, points[index - 2])) * (on(across, points[index + 1]) - on(across, b)) > 0;
      const isJog = isStep && !holdsLabel && net.length === 1;
      // A fan may close a step too, unless its two tees would become a `┼`.
      if (isJog || (isStep && !holdsLabel && !goesOnBothWays(net, a, b)))
        jogs.add(jogAt(on(axis, a), on(axis, b), on(across, a)));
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
      if (on(axis, tip.away) !== 0) continue;
      const body = wires[at].points[end === 'from' ? 0 : wire.points.length - 1];
      const { near, far } = getOrThrow(sides, frame);
      const least = axis === 'x' ? 2 : 1;
      constraints.keepApart(near, body, on(axis, tip) - on(axis, frame), least);
      constraints.keepApart(body, far, on(axis, frame) + frame[size] - 1 - on(axis, tip), least);
      for (const wall of [near, far]) constraints.hold(wall, body, COST.change);
    }
  });
}

function keepInLine({ blocks, spacing }: Plan, { sides }: Solids, constraints: Constraints): void {
  const cost = COST.outOfLine[spacing.vector ? 'vector' : 'text'];
  for (let index = 1; index < blocks.length; index++) {
    const a = blocks[index - 1];
    const b = blocks[index];
    if (a.layer === b.layer && a.parent === b.parent)
      constraints.hold(getOrThrow(sides, a).near, getOrThrow(sides, b).near, cost);
  }
}

function keepLabelsInLine({ wires }: Plan, parts: Solids, constraints: Constraints): void {
  const byRow = new Map<number, Body>();
  wires.forEach(({ label }, at) => {
    const body = parts.wires[at].label;
    if (!label || !body || label.isLevel) return;
    const top = labelRect(label).y;
    const other = byRow.get(top);
    if (other) constraints.hold(other, body, COST.labelOutOfLine);
    byRow.set(top, body);
  });
}
