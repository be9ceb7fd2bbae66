// Coordinate assignment by network simplex, as in Gansner et al., "A Technique for Drawing Directed Graphs" (1993).
// Needs: ordered layers and sizes. Ensures: each vertex has its `x`, in order and apart, with lines as straight as
// can be, and within the limit if possible.
import { maxOf, sumOf } from '../../../support/collections.js';
import {
  type Layer,
  type Layering,
  type EdgeSegment,
  type NodeVertex,
  type Port,
  type Vertex,
  isSingle,
  portX,
} from '../layering.js';
import { Solver } from '../solve/solver.js';
import type { Spacing } from '../spacing.js';
import { gapSides } from './flat-pairs.js';
import { labelRoom, lastSlot, mainPort, pitch, slotAt } from './port-slots.js';
import { addVariables } from './variables.js';

/** What one cell of each fault costs. The values are tuned; the comments say what their order achieves. */
export const COST = {
  /** When an attempt squeezes, fitting the width outweighs all bends. */
  overflow: 100_000,
  /** More than any bend, even in a second run. */
  wrongSide: 400,
  /** More than any bend: the main port stays in the centre, and the node moves instead. */
  mainPortOffCentre: 200,
  // Bends, by what is straightened first: a segment between two dummies, one between neighbouring ranks, one that
  // several long edges share, and the end of a long or reversed edge.
  bendInLongEdge: 96,
  bendInFlow: 64,
  bendInSharedSegment: 48,
  bendInDetour: 32,
  // These two cost less than a bend and more than `fanSpread`: an end moves to straighten a line, not to narrow a fan.
  portMoved: 28,
  frameEndOffCentre: 26,
  /** Branches of a fan bend in any case, so their length counts for less than a bend. */
  fanSpread: 24,
  /** More than `frameBreadth` and `breadth` together: a frame grows so that a lone line enters it in the middle. */
  lopsidedFrame: 22,
  /** More than `detourFanSpread`: a frame does not grow to shorten the branch of a long edge. */
  frameBreadth: 16,
  /** Less than `fanSpread`: a stem does not leave the middle branches of its fan to follow a chain. */
  fanOffChain: 16,
  detourFanSpread: 12,
  /** The least to which a second run lowers the cost of a bend. */
  leastBend: 12,
  /** More than `breadth`: a drawing grows a little so that a stem runs straight into a branch. */
  fanOffBranch: 6,
  /** Added next to an edge's lower end, so that it bends once and early, not twice. */
  lateBend: 6,
  /** When an attempt does not squeeze. Even with `breadth` it is less than any bend, so labels wrap first. */
  mildOverflow: 6,
  breadth: 4,
  // Less than `breadth`, so these only break ties.
  fanOffCentre: 2,
  offCentre: 1,
};

/** How much more a second run pays to keep a straight segment so. */
const STRAIGHT_FACTOR = 3;

export interface BreadthLimit {
  breadth: number;
  /** Bend lines to keep within it. */
  squeeze: boolean;
}

/** No drawing is this broad, so a greater limit is as good as this one. */
const MOST_BREADTH = 1_000_000_000;

/** Adds constraints on the `variable` of vertices. */
export type ExtraConstraints = (solver: Solver) => void;

/** Tells whether the positions are the best, and so worth refining. */
export function position(
  layering: Layering,
  spacing: Spacing,
  limit: BreadthLimit,
  addConstraints?: ExtraConstraints,
): boolean {
  const { layers, nodes, frames } = layering;
  const solver = new Solver();
  const left = solver.variable();
  const right = solver.variable();
  const isRigid = addVariables(layering, solver);
  const sliding: Port[] = [];
  if (!spacing.sideways && !isRigid) {
    for (const node of nodes) {
      if (node.top.length > 1) letSlide(node, node.top, solver, sliding);
      if (node.bottom.length > 1) letSlide(node, node.bottom, solver, sliding);
    }
  }
  const keepApart = isRigid ? withoutRepeats(solver) : solver;
  for (const layer of layers) {
    separate(layer, left, right, keepApart, spacing);
    pullStraight(layer, solver, addConstraints !== undefined);
  }
  for (const frame of frames)
    solver.justPast(frame.left.variable, frame.right.variable, 0, COST.frameBreadth);
  if (layering.flats.length > 0) keepSides(layering, solver);
  solver.justPast(left, right, 0, COST.breadth);
  if (limit.breadth < Infinity) {
    const cost = limit.squeeze ? COST.overflow : COST.mildOverflow;
    solver.atLeast(right, left, -Math.min(limit.breadth, MOST_BREADTH), cost);
  }
  addConstraints?.(solver);

  const positions = solver.solve();
  for (const { vertices } of layers) {
    for (const vertex of vertices) vertex.x = positions[vertex.variable] - positions[left];
  }
  for (const port of sliding) {
    port.offset = positions[variableOf(port)] - positions[port.vertex.variable];
    port.variable = undefined;
  }
  return solver.isExact && !isRigid;
}

/**
 * Sets a single column of vertices on one straight line, and tells whether it is one that fits. A bend costs more
 * than breadth does, so `position` would find the same.
 */
export function positionColumn({ layers }: Layering, limit: BreadthLimit): boolean {
  if (!layers.every(({ vertices, segments }) => vertices.length === 1 && segments.length <= 1)) return false;
  let x = 0;
  let left = 0;
  let right = 0;
  for (const { vertices, segments } of layers) {
    const vertex = vertices[0];
    vertex.x = x;
    left = Math.min(left, x - vertex.before);
    right = Math.max(right, x + vertex.after + 1);
    if (segments.length > 0) x += segments[0].upper.offset - segments[0].lower.offset;
  }
  for (const { vertices } of layers) vertices[0].x -= left;
  return right - left <= limit.breadth;
}

/** Leaves room for the flat routes. A node that could not be a neighbour at least stands off to the side it asked for. */
function keepSides(layering: Layering, solver: Solver): void {
  for (const flat of layering.flats) {
    const [a, b] = gapSides(layering, flat);
    solver.atLeast(a.variable, b.variable, a.after + 1 + flat.gap + b.before);
    solver.justPast(flat.left.variable, flat.right.variable, 0, COST.fanSpread);
  }
  for (const { arc, segments } of layering.routes) {
    const { side } = arc.edge;
    if (side !== 'left' && side !== 'right') continue;
    const ends = [segments[0].upper.vertex, segments[segments.length - 1].lower.vertex];
    const [a, b] = (side === 'right') === arc.reversed ? ends.reverse() : ends;
    solver.atLeast(a.variable, b.variable, a.after + 1 + b.before, COST.wrongSide);
  }
}

/** Ports that share a side get variables of their own, so that they can spread to meet their labels. */
function letSlide(node: NodeVertex, ports: readonly Port[], solver: Solver, sliding: Port[]): void {
  const main = mainPort(ports);
  let previous = node.variable;
  for (let index = 0; index < ports.length; index++) {
    const port = ports[index];
    const variable = (port.variable = solver.variable());
    sliding.push(port);
    solver.near(node.variable, variable, port.home, index === main ? COST.mainPortOffCentre : COST.portMoved);
    solver.atLeast(previous, variable, index > 0 ? pitch(ports[index - 1], port, false) : slotAt(node, 0));
    previous = variable;
  }
  const most = Math.min(lastSlot(node), node.after - labelRoom(ports[ports.length - 1], false));
  solver.atLeast(previous, node.variable, -most);
}

/** Two straight lines are neighbours in layer after layer, and need to be kept apart just once. */
function withoutRepeats(solver: Solver): Pick<Solver, 'atLeast'> {
  const latest: ({ to: number; distance: number } | undefined)[] = [];
  return {
    atLeast(from, to, distance) {
      if (latest[from]?.to === to && latest[from].distance >= distance) return;
      latest[from] = { to, distance };
      solver.atLeast(from, to, distance);
    },
  };
}

function separate(
  { vertices }: Layer,
  left: number,
  right: number,
  solver: Pick<Solver, 'atLeast'>,
  spacing: Spacing,
): void {
  const first = vertices[0];
  const last = vertices[vertices.length - 1];
  solver.atLeast(left, first.variable, first.before);
  solver.atLeast(last.variable, right, last.after + 1);
  for (let order = 1; order < vertices.length; order++) {
    const a = vertices[order - 1];
    const b = vertices[order];
    solver.atLeast(a.variable, b.variable, a.after + 1 + gap(a, b, spacing) + b.before);
  }
}

function pullStraight({ segments }: Layer, solver: Solver, isRefining: boolean): void {
  for (const segment of segments) {
    const { upper, lower } = segment;
    solver.near(
      variableOf(upper),
      variableOf(lower),
      fixedOffset(upper) - fixedOffset(lower),
      isRefining ? refinedCost(segment) : costOf(segment),
    );
  }
}

function variableOf({ variable, vertex }: Port): number {
  return variable ?? vertex.variable;
}

function fixedOffset({ variable, offset }: Port): number {
  return variable === undefined ? offset : 0;
}

/** No order of the layers' vertices is narrower than this. */
export function leastBreadth({ layers }: Layering, { lineGap }: Spacing): number {
  const room = ({ before, after }: Vertex): number => before + 1 + after + lineGap;
  return maxOf(layers, ({ vertices }) => sumOf(vertices, room) - lineGap);
}

function gap(a: Vertex, b: Vertex, spacing: Spacing): number {
  if (a.beside === b || b.beside === a) {
    const { top, bottom } = a.beside === b ? a : b;
    return spacing.lineGap + ((top.length > 0 ? top : bottom)[0].marker ? 1 : 0);
  }
  if (a.kind === 'wall' || b.kind === 'wall') {
    return a.subject === 'right' && b.subject === 'left' ? spacing.nodeGap : spacing.wallGap;
  }
  if (a.kind !== 'dummy' && b.kind !== 'dummy') return spacing.nodeGap;
  const labelLines = Math.max(a.label.length, b.label.length);
  // Sideways, a label's further lines lie off its own line, and must not seem to be a neighbour's.
  if (spacing.sideways && labelLines > 1) return 1;
  return labelLines > 0 ? spacing.labelGap : spacing.lineGap;
}

/**
 * The solver charges for distance, but a reader counts bends. So a second run pays most for the segments that were
 * nearly straight, and little for those that bend anyway, which then take up what the others give up.
 */
function refinedCost(segment: EdgeSegment): number {
  const cost = costOf(segment);
  if (!isSingle(segment)) return cost;
  const miss = Math.abs(portX(segment.upper) - portX(segment.lower));
  return Math.max(COST.leastBend, Math.round((cost * STRAIGHT_FACTOR) / (1 + miss / 2)));
}

function costOf(segment: EdgeSegment): number {
  const upper = segment.upper.vertex;
  const lower = segment.lower.vertex;
  const betweenDummies = upper.kind === 'dummy' && lower.kind === 'dummy';
  if (!isSingle(segment)) {
    if (segment.direct) return COST.fanSpread;
    return betweenDummies && upper.label.length + lower.label.length === 0
      ? COST.bendInSharedSegment
      : COST.detourFanSpread;
  }
  if (betweenDummies) return COST.bendInLongEdge;
  return (
    (segment.direct ? COST.bendInFlow : COST.bendInDetour) + (upper.kind === 'dummy' ? COST.lateBend : 0)
  );
}
