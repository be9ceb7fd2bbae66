// The joints of a drawing, read from its cells alone. Checking a repair against them does not rely on its tracks.
import { type Arms, DOWN, UP } from '../../grid/strokes.js';
import { type Anchor, isDefinite } from '../read/anchors.js';
import { type CellRow, glyphAt } from '../read/cells.js';
import { receives } from '../read/ends.js';
import { isHorizontal } from '../read/glyphs.js';
import { isLoose, jointsBetween } from './tracks/loose-ends.js';

/** The cells of a drawing, and those of them that may be strokes. */
interface StrokeCells {
  rows: readonly CellRow[];
  strokes: readonly Anchor[][];
}

/** Where a cell of a row stands after an edit. */
export type ColumnMap = (row: number, column: number) => number;

/** The column of a cell that an edit removed. */
export const ERASED = -Infinity;

/** Whether each stroke that touched another still touches that one, except those that met by chance. */
export function keepsJoints(before: StrokeCells, after: StrokeCells, follow: ColumnMap): boolean {
  const isEdited = before.rows.map(({ text }, row) => text !== after.rows[row].text);
  return before.rows.every(
    (_, row) =>
      (!isEdited[row] || keepsLines(row, before, after, follow)) &&
      (!(isEdited[row] || isEdited[row + 1]) || keepsRowPair(row, before, after, follow)),
  );
}

/** Whether the joints between a row and the next have held. `+` over `+` is none, as neither shows an arm. */
function keepsRowPair(row: number, before: StrokeCells, after: StrokeCells, follow: ColumnMap): boolean {
  const jointsOf = ({ strokes }: StrokeCells): [Anchor, Anchor][] =>
    jointsBetween(strokes[row], strokes[row + 1] ?? []);
  const joined = new Set(jointsOf(after).map((joint) => joint[0].column));
  const columnOf = (stroke: Anchor): number => follow(stroke.row, stroke.column);
  const isJoined = (stroke: Anchor): boolean => joined.has(columnOf(stroke));
  const parted = jointsOf(before).filter(([above, below]) => {
    const holds = columnOf(above) === columnOf(below) && (isJoined(above) || columnOf(above) === ERASED);
    // A doubled wall may have stood under the true one of the next row.
    const wasDouble = (stroke: Anchor, other: Anchor): boolean =>
      columnOf(stroke) === ERASED && isJoined(other);
    return (
      !holds &&
      (isDefinite(above) || isDefinite(below)) &&
      !wasDouble(above, below) &&
      !wasDouble(below, above)
    );
  });
  if (parted.length === 0) return true;

  // A miscount can push a stroke under another line. Parting those is allowed if each then joins its own line.
  const wasRagged = [DOWN, UP].some((arm, side) =>
    before.strokes[row + side].some((end) => isDefinite(end) && isLoose(end, arm)),
  );
  /** A `+`, an arrowhead, or a divider of one row. */
  const needsNoPartner = (stroke: Anchor): boolean => {
    if (!isDefinite(stroke)) return true;
    const isJoinedAt = (step: number, arm: Arms): boolean =>
      receives(after.rows[stroke.row + step], columnOf(stroke), arm);
    return stroke.bar.length === 1 && !isJoinedAt(-1, DOWN) && !isJoinedAt(1, UP);
  };
  const [upperEnd, lowerEnd] = [row, row + 1].map((at) => before.strokes[at].at(-1)?.column);
  const hadSlipped = upperEnd !== lowerEnd || joined.size > jointsOf(before).length;
  return (
    wasRagged &&
    hadSlipped &&
    parted.every((ends) => ends.some(isJoined) && ends.every((end) => isJoined(end) || needsNoPartner(end)))
  );
}

/** Whether the strokes of a row that a horizontal line runs into are still reached by one. */
function keepsLines(row: number, before: StrokeCells, after: StrokeCells, follow: ColumnMap): boolean {
  const was = before.rows[row];
  const is = after.rows[row];
  const isLine = (cells: CellRow, column: number, step: number): boolean =>
    isHorizontal(glyphAt(cells, column)) && isHorizontal(glyphAt(cells, column + step));
  return before.strokes[row].every(({ column, end, kind }) => {
    if (kind === 'mark') return true;
    return (
      (!isLine(was, column - 1, -1) || isHorizontal(glyphAt(is, follow(row, column) - 1))) &&
      (!isLine(was, end, 1) || isHorizontal(glyphAt(is, follow(row, column) + end - column)))
    );
  });
}
