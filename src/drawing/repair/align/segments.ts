import { flattened } from '../../../support/collections.js';
import type { Anchor, Track } from '../../read/anchors.js';
import { type CellRow, glyphAt, textOf } from '../../read/cells.js';
import { isAscii, isHorizontal, isSidewaysHead } from '../../read/glyphs.js';
import { SPACED_DASHES } from '../../read/patterns.js';
import type { Drawing } from '../tracks/read-drawing.js';

export interface ColumnRange {
  start: number;
  end: number;
}

/** Rigid text: words with single spaces between them. */
export interface TextPiece extends ColumnRange {
  /** The fewest spaces that may stand before it. */
  leastGap: number;
}

/** What lies between two anchors of a row, or between an anchor and the row's end. */
export interface Segment extends ColumnRange {
  row: number;
  left: Anchor | undefined;
  right: Anchor | undefined;
  pieces: TextPiece[];
  /** The fewest spaces that may end it. */
  leastTail: number;
  /** The strokes that stretch, if it is a line that must keep reaching its right anchor. */
  shafts: ColumnRange[] | undefined;
}

/** The fewest strokes that a shaft keeps. An arrow needs two to look like one. */
const LEAST_STROKES = { bar: 1, arrow: 2 };

/** Cuts each row at its anchors. */
export function cutRows({ rows, anchors, walls }: Drawing): Segment[][] {
  const segments = rows.map((row, index) => {
    const solid = anchors[index].filter(({ kind }) => kind !== 'gap');
    return solid
      .map((right, at) => cut(row, index, at > 0 ? solid[at - 1] : undefined, right))
      .concat(cut(row, index, solid.at(-1), undefined));
  });
  keepColumns(flattened(segments), walls);
  return segments;
}

function cut(row: CellRow, index: number, left: Anchor | undefined, right: Anchor | undefined): Segment {
  const { cells } = row;
  const start = left?.end ?? 0;
  const end = right?.column ?? cells.length;
  const pieces: TextPiece[] = [];
  let last: TextPiece | undefined;
  for (let column = start; column < end; column++) {
    if (cells[column] === ' ') continue;
    if (last && column - last.end < 2) last.end = column + 1;
    else {
      const leastGap = last ? 2 : left ? Math.min(1, column - start) : 0;
      pieces.push((last = { start: column, end: column + 1, leastGap }));
    }
  }
  const leastTail = left || last ? Math.min(1, end - (last?.end ?? start)) : 0;
  const segment: Segment = { row: index, start, end, left, right, pieces, leastTail, shafts: undefined };
  segment.shafts = findShafts(segment, row);
  return segment;
}

//  ┌── title ──┐     │ ◀────▶ │     │  text ───▶│
function findShafts({ start, end, left, right, pieces }: Segment, row: CellRow): ColumnRange[] | undefined {
  if (!right) return undefined;
  const isBar = left?.bar === right.bar;
  if (pieces.length === 0) return isBar && start === end ? [{ start, end }] : undefined;
  const first = pieces[0];
  const last = pieces[pieces.length - 1];
  if (
    isBar &&
    glyphAt(row, first.start + 1) === ' ' &&
    strokeWidth(first, row) === 1 &&
    SPACED_DASHES.test(textOf(row, first.start, last.end))
  )
    return [{ start: first.start, end: last.end }];
  const lead = left && first.start - start <= 1 ? strokesFrom(row, first.start, 1, first) : undefined;
  const tail = end - last.end <= 1 ? strokesFrom(row, last.end - 1, -1, last) : undefined;
  const isArrow = isSidewaysHead(glyphAt(row, first.start)) || isSidewaysHead(glyphAt(row, last.end - 1));
  const isLong = (span: ColumnRange): boolean => span.end - span.start > 1 || !isAscii(row.cells[span.start]);
  const reaches = tail && isLong(tail) && (last.end === end || (lead && isArrow));
  if (!isBar && !reaches) return undefined;
  const shafts = [lead, tail?.start === lead?.start ? undefined : tail].filter((span) => span !== undefined);
  const isMixed = shafts.length === 2 && strokeWidth(shafts[0], row) !== strokeWidth(shafts[1], row);
  return shafts.length > 0 ? shafts.slice(isMixed ? 1 : 0) : undefined;
}

/** The run of strokes at one end of a piece, behind its arrowhead if it has one. */
function strokesFrom(row: CellRow, from: number, step: 1 | -1, within: ColumnRange): ColumnRange | undefined {
  const stop = step === 1 ? within.end : within.start - 1;
  let first = from;
  while (first !== stop && isSidewaysHead(glyphAt(row, first))) first += step;
  const glyph = glyphAt(row, first);
  let beyond = first;
  if (isHorizontal(glyph)) while (beyond !== stop && glyphAt(row, beyond) === glyph) beyond += step;
  if (beyond === first) return undefined;
  return step === 1 ? { start: first, end: beyond } : { start: beyond + 1, end: first + 1 };
}

/** Text that starts as far from a wall as text on another row is a column, and keeps the gap before it. */
function keepColumns(segments: readonly Segment[], walls: ReadonlySet<Track>): void {
  const starts = new Map<Track | undefined, Map<number, number>>();
  for (const { left, start, pieces } of segments) {
    if (pieces.length === 0) continue;
    const counts = starts.get(left?.track) ?? new Map<number, number>();
    starts.set(left?.track, counts);
    for (const piece of pieces) counts.set(piece.start - start, (counts.get(piece.start - start) ?? 0) + 1);
  }
  for (const { left, right, start, pieces } of segments) {
    if (!left || !right) continue;
    const isField = walls.has(left.track) && right.kind === 'pipe' && !walls.has(right.track);
    const lastInColumn = pieces.findLastIndex(
      (piece) => isField || starts.get(left.track)?.get(piece.start - start) !== 1,
    );
    for (let index = 0; index <= lastInColumn; index++) {
      pieces[index].leastGap = pieces[index].start - (index > 0 ? pieces[index - 1].end : start);
    }
  }
}

export function widthOf({ start, end }: ColumnRange): number {
  return end - start;
}

/** The cells of one stroke of a shaft: 2 where ambiguous characters are wide. */
export function strokeWidth(shaft: ColumnRange, row: CellRow): number {
  return row.cells[shaft.start + 1] === '' ? 2 : 1;
}

/** How far a shaft can shrink. */
export function slackOf(shaft: ColumnRange, { left, right }: Segment, row: CellRow): number {
  const kept = left?.bar === right?.bar ? LEAST_STROKES.bar : LEAST_STROKES.arrow;
  return Math.max(0, widthOf(shaft) - kept * strokeWidth(shaft, row));
}

export function leastWidth(segment: Segment, row: CellRow): number {
  const { shafts, pieces, leastTail } = segment;
  if (shafts) return shafts.reduce((width, shaft) => width - slackOf(shaft, segment, row), widthOf(segment));
  return pieces.reduce((width, piece) => width + piece.leastGap + widthOf(piece), leastTail);
}
