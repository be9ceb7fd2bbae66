// The joints of a drawing, read from its cells alone. A repair is held against them, whatever lines it believed in.
import { DOWN, UP } from '../grid/strokes.js';
import { type Anchor, isFirm, pointing } from './read/anchors.js';
import { glyphAt, isHorizontal, type Row } from './read/cells.js';
import { isLoose, jointsBetween } from './read/seams.js';

/** The cells of a drawing, and those of them that may be strokes. */
export interface Ink {
  rows: readonly Row[];
  strokes: readonly Anchor[][];
}

/** Where a cell of a row stands after an edit. */
export type Follow = (row: number, column: number) => number;

/** The column of a cell that an edit removed. */
export const ERASED = -Infinity;

/** Whether each stroke that touched another still touches that one, but for those that met by chance. */
export function keepsJoints(before: Ink, after: Ink, follow: Follow): boolean {
  const isEdited = before.rows.map(({ text }, row) => text !== after.rows[row].text);
  return before.rows.every(
    (_, row) =>
      (!isEdited[row] || keepsLines(row, before, after, follow)) &&
      (!(isEdited[row] || isEdited[row + 1]) || keepsSeam(row, before, after, follow)),
  );
}

/** Strokes that are no line's, such as `+` over `+` or a letter `v`, do not join by standing together. */
function isDrawnJoint([above, below]: [Anchor, Anchor]): boolean {
  return isFirm(above)
    ? pointing(below.glyph) !== UP || isFirm(below)
    : isFirm(below) && pointing(above.glyph) !== DOWN;
}

function keepsSeam(row: number, before: Ink, after: Ink, follow: Follow): boolean {
  const jointsOf = ({ strokes }: Ink): [Anchor, Anchor][] =>
    jointsBetween(strokes[row], strokes[row + 1] ?? []);
  const joined = new Set(jointsOf(after).map(([{ column }]) => column));
  const columnOf = (stroke: Anchor): number => follow(stroke.row, stroke.column);
  const isErased = (stroke: Anchor): boolean => columnOf(stroke) === ERASED;
  const wasRagged = (): boolean =>
    [DOWN, UP].some((arm, side) => before.strokes[row + side].some((end) => isLoose(end, arm, before.rows)));
  return jointsOf(before)
    .filter(isDrawnJoint)
    .every(([above, below]) => {
      if (columnOf(above) === columnOf(below) && joined.has(columnOf(above))) return true;
      if (isErased(above) && isErased(below)) return true;
      // A miscount can push a stroke under another line. That one then gets its own stroke back.
      const isRejoined = (stroke: Anchor): boolean => joined.has(columnOf(stroke));
      const canDoWithout = (stroke: Anchor): boolean =>
        isRejoined(stroke) || isErased(stroke) || !isFirm(stroke) || stroke.bar.length === 1;
      return (
        wasRagged() && (isRejoined(above) || isRejoined(below)) && canDoWithout(above) && canDoWithout(below)
      );
    });
}

/** Whether the strokes of a row that a horizontal line runs into are still reached by one. */
function keepsLines(row: number, before: Ink, after: Ink, follow: Follow): boolean {
  const [was, is] = [before.rows[row], after.rows[row]];
  const isLine = (cells: Row, column: number, step: number): boolean =>
    isHorizontal(glyphAt(cells, column)) && isHorizontal(glyphAt(cells, column + step));
  return before.strokes[row].every(({ column, end, kind }) => {
    const now = follow(row, column);
    if (kind === 'mark' || now === ERASED) return true;
    return (
      (!isLine(was, column - 1, -1) || isHorizontal(glyphAt(is, now - 1))) &&
      (!isLine(was, end, 1) || isHorizontal(glyphAt(is, now + end - column)))
    );
  });
}
