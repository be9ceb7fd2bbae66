import { flatMapped, flattened, groupBy } from '../../../support/collections.js';
import type { Track } from '../../read/anchors.js';
import { rowOf } from '../../read/neighbours.js';
import type { Drawing } from '../tracks/read-drawing.js';
import type { TrackColumns } from './intent.js';
import { leastWidth, type Segment, widthOf } from './segments.js';
import { alike, apart, type TrackConstraint } from './solve.js';

/** A growing box takes room from a gap wider than this before it pushes its neighbour. */
const KEPT_GAP = 4;
/** The same, for the margin between a box and the right wall of its parent. */
const KEPT_MARGIN = 2;

/** What every layout must meet: the tracks of one line share a column, and what lies between two anchors fits. */
export function neededConstraints(drawing: Drawing, segments: readonly Segment[][]): TrackConstraint[] {
  const constraints: TrackConstraint[] = [];
  for (const segment of flattened(segments)) {
    const { left, right } = segment;
    if (!right) continue;
    const room = leastWidth(segment, rowOf(right));
    if (!left) constraints.push({ track: right.track, least: () => room });
    else constraints.push(apart(left.track, right.track, left.end - left.column + room));
  }
  return constraints.concat(flatMapped(drawing.bridges, (ends) => alike(ends, ({ track }) => track)));
}

/** Wide strokes come in steps of two cells, so the tracks that they join keep to every other column. */
export function parityConstraints({ tracks }: Drawing, intended: TrackColumns): TrackConstraint[] {
  const wide = tracks.filter((track) =>
    track.some(({ column, end, bar }) => end - column === 2 && bar.length > 1),
  );
  const origin = intended.get(wide[0]) ?? 0;
  return wide.map((track) => ({
    track,
    least: (columnOf) => columnOf(track) + ((columnOf(track) - origin) & 1),
  }));
}

/** What is pushed keeps its shape: boxes their width, and their contents their place. */
export function shapeConstraints(
  drawing: Drawing,
  segments: readonly Segment[][],
  intended: TrackColumns,
): TrackConstraint[] {
  const at = (track: Track): number => intended.get(track) ?? 0;
  const keep = (left: Track, right: Track, most = Infinity): TrackConstraint =>
    apart(left, right, Math.min(most, at(right) - at(left)));
  const constraints = drawing.frames.map(({ left, right }) => keep(left, right));
  const leftWalls = new Set(drawing.boxes.map(({ left }) => left));
  const rightWalls = new Set(drawing.boxes.map(({ right }) => right));
  for (const segment of flattened(segments)) {
    const left = segment.left?.track;
    const right = segment.right?.track;
    if (!left || !right) continue;
    if (leftWalls.has(left)) constraints.push(keep(left, right));
    else if (rightWalls.has(left)) {
      if (leftWalls.has(right) && widthOf(segment) === 0) constraints.push(keep(right, left));
      const kept = rightWalls.has(right) ? KEPT_MARGIN : KEPT_GAP;
      const gap = segment.pieces.length > 0 ? Math.max(kept, widthOf(segment)) : kept;
      constraints.push(keep(left, right, 1 + gap));
    }
  }
  for (const { parent, left, right } of drawing.boxes) {
    const isCentred = parent && at(left) - at(parent.left) === at(parent.right) - at(right);
    if (isCentred) constraints.push(keep(right, parent.right, 1 + KEPT_GAP));
  }
  return constraints;
}

/** Boxes drawn with the same two sides keep them. */
export function stackConstraints({ boxes }: Drawing, intended: TrackColumns): TrackConstraint[] {
  const stacks = [
    ...groupBy(boxes, ({ topLeft, topRight }) => `${topLeft.column} ${topRight.column}`).values(),
    ...groupBy(boxes, ({ left, right }) => `${intended.get(left)} ${intended.get(right)}`).values(),
  ];
  return flatMapped(stacks, (stack) =>
    alike(stack, ({ left }) => left).concat(alike(stack, ({ right }) => right)),
  );
}
