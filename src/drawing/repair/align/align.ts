import { flattened } from '../../../support/collections.js';
import type { DrawingChange, Fault } from '../steps/step.js';
import type { Drawing } from '../tracks/read-drawing.js';
import { neededConstraints, parityConstraints, shapeConstraints, stackConstraints } from './constraints.js';
import { intendedColumns, type TrackColumns } from './intent.js';
import type { ColumnLayout } from './layout.js';
import { placeText } from './place.js';
import { fanConstraints, portConstraints } from './ports.js';
import { rewriteRow } from './rewrite.js';
import { cutRows, leastWidth, type Segment } from './segments.js';
import { solve, type TrackConstraint } from './solve.js';

/** What a rule asks of the layout, beyond straight tracks. */
export interface AlignRequest {
  /** The rows, with the gaps that the rule wants round their text. */
  segments?: Segment[][];
  /** Tracks that start from another column than their own. */
  columns?: TrackColumns;
  constraints?: TrackConstraint[];
}

interface AlignedRows extends ColumnLayout {
  lines: string[];
}

/** Gives each track one column and writes the rows again. Undefined if no layout holds everything. */
export function align(drawing: Drawing, request: AlignRequest = {}): AlignedRows | undefined {
  const segments = request.segments ?? cutRows(drawing);
  const intended = intendedColumns(drawing);
  if (intended.size < drawing.tracks.length) return undefined;
  const start = request.columns ? new Map([...intended, ...request.columns]) : intended;
  padOverflow(drawing, segments, intended);
  const needed = [
    ...neededConstraints(drawing, segments),
    ...parityConstraints(drawing, start),
    ...(request.constraints ?? []),
  ];
  const shapes = shapeConstraints(drawing, segments, start);
  const grown = firstSolved(start, needed, [[...shapes, ...stackConstraints(drawing, start)], shapes, []]);
  if (!grown) return undefined;
  const ports = portConstraints(drawing.ports, start, grown.columns);
  const withFans = [...ports[0], ...fanConstraints(drawing, intended)];
  const { columns } = firstSolved(grown.columns, grown.constraints, [withFans, ...ports]) ?? grown;
  const layout = { intended, columns };
  const places = placeText(drawing, segments, layout);
  const lines = drawing.rows.map((row, index) => rewriteRow(row, segments[index], layout, places));
  return { intended, columns, lines };
}

/** Solves the needed constraints with the first set of wanted ones that does not conflict. */
function firstSolved(
  start: TrackColumns,
  needed: TrackConstraint[],
  wanted: TrackConstraint[][],
): { columns: TrackColumns; constraints: TrackConstraint[] } | undefined {
  for (const extra of wanted) {
    const constraints = needed.concat(extra);
    const columns = solve(start, constraints);
    if (columns) return { columns, constraints };
  }
  return undefined;
}

/** A box that has to grow for a line grows enough to give it a space at its end too. */
function padOverflow({ rows, walls }: Drawing, segments: readonly Segment[][], intended: TrackColumns): void {
  for (const segment of flattened(segments)) {
    const { left, right, pieces } = segment;
    if (!left || !right || !walls.has(left.track) || !walls.has(right.track) || !pieces[0]?.leastGap)
      continue;
    const span = (intended.get(right.track) ?? 0) - (intended.get(left.track) ?? 0);
    if (leastWidth(segment, rows[segment.row]) > span - (left.end - left.column)) segment.leastTail = 1;
  }
}

/** The change that mends these faults by meeting a request. Undefined if there are none, or it cannot be met. */
export function alignFor(
  drawing: Drawing,
  faults: Fault[],
  request: AlignRequest,
): DrawingChange | undefined {
  const alignment = faults.length > 0 ? align(drawing, request) : undefined;
  return alignment && { lines: alignment.lines, faults };
}
