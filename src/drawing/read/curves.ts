import { type Arms, VERTICAL } from '../../grid/strokes.js';
import { type Anchor, isRoundCorner, lastOf } from './anchors.js';
import { glyphAt, type Row } from './cells.js';
import { goesOn, rowBeyond } from './ends.js';

//   ╭──╮     .--.
//  ( go )   | go |
/** Whether a line goes on in the curved side of a shape. */
export function meetsCurve(anchor: Anchor, arm: Arms, rows: readonly Row[]): boolean {
  const { row, column, bar } = anchor;
  const next = rowBeyond(anchor, arm, rows);
  if (bar.length === 1) return [-1, 1].some((step) => isInsetBorder(next, rows[row], column, step));
  const [first, last] = [bar[0], lastOf(bar)];
  if (anchor !== first && anchor !== last) return false;
  const isCurved = (corner: Anchor, curve: string, outward: number): boolean =>
    [corner.column, corner.column + outward].some((at) => glyphAt(next, at) === curve);
  return (
    (isCurved(first, '(', -1) && isCurved(last, ')', 1)) ||
    (anchor === first
      ? isInsetBorder(rows[row], next, column - 1, 1)
      : isInsetBorder(rows[row], next, column + 1, -1))
  );
}

/** Whether a border with round corners starts one step from a wall. A right wall has to mirror the left one. */
function isInsetBorder(border: Row | undefined, walls: Row | undefined, wall: number, step: number): boolean {
  const isCorner = (column: number): boolean => ".'`".includes(glyphAt(border, column));
  if (glyphAt(walls, wall) !== '|' || !isCorner(wall + step)) return false;
  let end = wall + 2 * step;
  while ('-=+'.includes(glyphAt(border, end))) end += step;
  return isCorner(end) && (step === 1 || glyphAt(walls, end + step) === '|');
}

//  .-----.    The walls of some round boxes stand outside their corners. The left one shows which kind this is.
//  |     |
export function isSquareCorner(corner: Anchor, rows: readonly Row[]): boolean {
  const [first] = corner.bar;
  return isRoundCorner(corner) && goesOn(first, first.arms & VERTICAL, rows);
}
