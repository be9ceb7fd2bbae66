// Mazes, floor plans and grids with open walls are full of loose ends, all of them intended.
import { type Arms, DOWN, LEFT, RIGHT, UP, VERTICAL } from '../../../grid/strokes.js';
import { type Anchor, isDefinite, isPost, lastOf } from '../../read/anchors.js';
import { type CellRow, glyphAt, skip } from '../../read/cells.js';
import { signOf } from '../../read/directions.js';
import { isWord, receives } from '../../read/ends.js';
import { forRepair, isHorizontal, isSidewaysHead, isStroke } from '../../read/glyphs.js';
import { rowBeyond, rowOf } from '../../read/neighbours.js';
import { isLoose } from '../tracks/loose-ends.js';

/** Two walls leave a passage between them only from this far apart. */
export const PASSAGE = 2;

export function isWallStroke(anchor: Anchor): boolean {
  return isDefinite(anchor) || anchor.kind === 'plus' || isPost(anchor);
}

/** A drawing with arrows is a diagram of boxes, and no maze or floor plan. */
export function hasArrows(strokes: readonly Anchor[][]): boolean {
  return strokes.some((row) => row.some(isOnArrow));
}

function isOnArrow(anchor: Anchor): boolean {
  const { column, end } = anchor;
  const own = rowOf(anchor);
  if (isSidewaysArrow(own, column - 1, column - 2) || isSidewaysArrow(own, end, end + 1)) return true;
  return pointsAway(rowBeyond(anchor, DOWN), column, DOWN) || pointsAway(rowBeyond(anchor, UP), column, UP);
}

function isSidewaysArrow(row: CellRow, head: number, shaft: number): boolean {
  return isSidewaysHead(glyphAt(row, head)) && glyphAt(row, shaft) !== ' ' && !isWord(row, shaft);
}

function pointsAway(next: CellRow | undefined, column: number, way: Arms): boolean {
  return forRepair(glyphAt(next, column)).points === way && receives(next, column, VERTICAL);
}

//  ├──   ──┤     +   +     │  │  │
//                          │     │
/** Whether a stroke stands at an opening that no miscount makes: a door, a bare post, or the end of an inner wall. */
export function showsOpening(stroke: Anchor, row: readonly Anchor[]): boolean {
  if (standsAtDoor(stroke)) return true;
  if (stroke === row[0] || stroke === lastOf(row) || !isDefinite(stroke)) return false;
  return [UP, DOWN].some((arm) => {
    const next = rowBeyond(stroke, arm);
    if (glyphAt(next, stroke.column) !== ' ' || !isLoose(stroke, arm)) return false;
    return receives(next, row[0].column, VERTICAL) || receives(next, lastOf(row).column, VERTICAL);
  });
}

/** Whether a stroke is a bare post, or a horizontal wall runs from it to a door. */
export function standsAtDoor(stroke: Anchor): boolean {
  return isPost(stroke) || endsInDoor(stroke, LEFT) || endsInDoor(stroke, RIGHT);
}

/** Whether the horizontal wall on one side of a junction stops at blanks, beyond which the drawing goes on. */
function endsInDoor({ rows, row, column, end, arms }: Anchor, arm: Arms): boolean {
  if (!(arms & arm)) return false;
  const step = signOf(arm);
  const tip = skip(rows[row], arm === RIGHT ? end : column - 1, step, isHorizontal);
  let beyond = tip;
  while (beyond >= 0 && rows[row].cells[beyond] === ' ') beyond += step;
  return isStroke(glyphAt(rows[row], beyond)) && Math.abs(beyond - tip) >= PASSAGE;
}
