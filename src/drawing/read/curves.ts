import { type Arms, VERTICAL } from '../../grid/strokes.js';
import { type Anchor, isRoundCorner, lastOf } from './anchors.js';
import { type CellRow, glyphAt, skip } from './cells.js';
import { goesOn } from './ends.js';
import { rowBeyond, rowOf } from './neighbours.js';

//   ╭──╮     .--.
//  ( go )   | go |
/** Whether a line goes on in the curved side of a shape. */
export function meetsCurve(anchor: Anchor, arm: Arms): boolean {
  const { column, bar } = anchor;
  const row = rowOf(anchor);
  const next = rowBeyond(anchor, arm);
  if (!next) return false;
  if (bar.length === 1) return isInset(next, row, column, -1) || isInset(next, row, column, 1);
  const first = bar[0];
  const last = lastOf(bar);
  if (anchor !== first && anchor !== last) return false;
  const isCurved = (corner: Anchor, curve: string, outward: number): boolean =>
    glyphAt(next, corner.column) === curve || glyphAt(next, corner.column + outward) === curve;
  const inward = anchor === first ? 1 : -1;
  return (isCurved(first, '(', -1) && isCurved(last, ')', 1)) || isInset(row, next, column - inward, inward);
}

/** Whether a border with round corners starts one step from a wall. A right wall has to mirror the left one. */
function isInset(border: CellRow, walls: CellRow, wall: number, step: number): boolean {
  const isCorner = (column: number): boolean => ".'`".includes(glyphAt(border, column));
  if (glyphAt(walls, wall) !== '|' || !isCorner(wall + step)) return false;
  const end = skip(border, wall + 2 * step, step, (glyph) => '-=+'.includes(glyph));
  return isCorner(end) && (step === 1 || glyphAt(walls, end + step) === '|');
}

//  .-----.
//  |     |
/** Whether a round corner has its wall in its own column, and not one further out. The left corner decides. */
export function isSquareCorner(corner: Anchor): boolean {
  const [first] = corner.bar;
  return isRoundCorner(corner) && goesOn(first, first.arms & VERTICAL);
}
