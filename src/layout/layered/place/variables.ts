// Gives each vertex its variable in the solver.
import { sumOf } from '../../../support/collections.js';
import { type FrameLayers, type Layer, type Layering, type Vertex, isSingle } from '../layering.js';
import type { Solver } from '../solve/solver.js';

/** With more dummies than this, long edges are set straight beforehand, which leaves the solver far less to do. */
const MOST_FREE_DUMMIES = 1_000;
/** After this many layers it may bend. Lines that are straight throughout push each other ever further out. */
const STRAIGHT_LAYERS = 20;

/** All the walls on one side of a frame share a variable. Tells whether the dummies of a long edge do too. */
export function addVariables({ layers, frames, nodes }: Layering, solver: Solver): boolean {
  const leftWalls: number[] = [];
  const framesByPlace: FrameLayers[] = [];
  for (const frame of frames) {
    framesByPlace[frame.frame.place] = frame;
    leftWalls[frame.frame.place] = solver.variable();
    solver.variable();
  }
  const isRigid = sumOf(layers, ({ vertices }) => vertices.length) - nodes.length > MOST_FREE_DUMMIES;
  layers.forEach((layer, index) => {
    const aligned =
      isRigid && index % STRAIGHT_LAYERS > 0
        ? alignments(layers[index - 1], layer, framesByPlace)
        : undefined;
    for (const vertex of layer.vertices) {
      if (vertex.kind !== 'wall' || !vertex.frame)
        vertex.variable = aligned?.get(vertex)?.variable ?? solver.variable();
      else vertex.variable = leftWalls[vertex.frame.place] + (vertex.subject === 'left' ? 0 : 1);
    }
  });
  return isRigid;
}

/**
 * For dummies of the lower layer, the dummy above that each lies straight under. No two such segments cross, nor does
 * one cross a wall, as in Brandes and Köpf, "Fast and Simple Horizontal Coordinate Assignment" (2001).
 */
function alignments(above: Layer, below: Layer, frames: readonly FrameLayers[]): Map<Vertex, Vertex> {
  const wallsBefore = ({ vertices }: Layer, end: 'opening' | 'closing'): number[] => {
    let walls = 0;
    return vertices.map(({ kind, frame, layer }) =>
      kind === 'wall' && frame && frames[frame.place][end] !== layer ? ++walls : walls,
    );
  };
  const wallsAbove = wallsBefore(above, 'closing');
  const wallsBelow = wallsBefore(below, 'opening');
  const aligned = new Map<Vertex, Vertex>();
  let passed = -1;
  for (const lower of below.vertices) {
    if (lower.kind !== 'dummy' || lower.top.length === 0) continue;
    const [segment] = lower.top[0].segments;
    const upper = segment.upper.vertex;
    if (upper.kind !== 'dummy' || !isSingle(segment) || upper.order <= passed) continue;
    if (wallsAbove[upper.order] !== wallsBelow[lower.order]) continue;
    aligned.set(lower, upper);
    passed = upper.order;
  }
  return aligned;
}
