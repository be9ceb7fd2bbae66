import {
  type Arms,
  DOWN,
  glyphLike,
  HORIZONTAL,
  LEFT,
  oppositeArm,
  RIGHT,
  UP,
} from '../../../grid/strokes.js';
import { type Anchor, isUpright, lastOf, linkOf, barStarts, trackEnd } from '../../read/anchors.js';
import { glyphAt } from '../../read/cells.js';
import { signOf } from '../../read/directions.js';
import { isHorizontal } from '../../read/glyphs.js';
import type { Drawing } from '../tracks/read-drawing.js';
import { applyPatches, type DrawingChange, type Patch } from './step.js';

/** How far from its wall the end of a border may be. Further off, it may be another line. */
const REACH = 3;
/** A single stroke beside a corner is too little to be a border. */
const SHORTEST_BORDER = 2;

//  ┌─────┐
//  │ one │   Three corners, two walls and two borders call for the fourth corner.
//  └─────┐
export function mendCorners(drawing: Drawing): DrawingChange | undefined {
  const patches: Patch[] = [];
  for (const first of barStarts(drawing.anchors)) {
    const last = lastOf(first.bar);
    if (drawing.openWalled.has(first.row) || first.arms & LEFT || last.arms & RIGHT) continue;
    for (const way of [DOWN, UP]) {
      const left = wallFrom(first, way);
      const right = left && wallFrom(last, way);
      if (!left || !right) continue;
      const patch =
        fourthCorner(left, right, RIGHT, way, drawing) ?? fourthCorner(right, left, LEFT, way, drawing);
      if (patch) patches.push(patch);
    }
  }
  return applyPatches(drawing.rows, patches);
}

/** The far end of the wall that starts at a corner. */
function wallFrom(corner: Anchor, way: Arms): Anchor | undefined {
  const first = linkOf(corner, way);
  if (!first || !isUpright(first) || linkOf(corner, oppositeArm(way))) return undefined;
  return trackEnd(corner.track, way);
}

/** `corner` ends one wall and starts a border that runs `towards` the other wall, which ends at `wallEnd`. */
function fourthCorner(
  corner: Anchor,
  wallEnd: Anchor,
  towards: Arms,
  way: Arms,
  drawing: Drawing,
): Patch | undefined {
  if ((corner.arms & HORIZONTAL) !== towards || (corner.kind === 'stroke' && corner.arms & way))
    return undefined;
  const isLevel = wallEnd.row === corner.row;
  if (isLevel && (wallEnd.kind !== 'stroke' || wallEnd.arms & oppositeArm(towards))) return undefined;
  if (!isLevel && (wallEnd.row + signOf(way) !== corner.row || !isUpright(wallEnd))) return undefined;
  const row = drawing.rows[corner.row];
  const step = signOf(towards);
  const anchors = new Map(drawing.anchors[corner.row].map((anchor) => [anchor.column, anchor]));
  let column = corner.column + step;
  const isBorder = (): boolean =>
    isHorizontal(glyphAt(row, column)) || ((anchors.get(column)?.arms ?? 0) & HORIZONTAL) === HORIZONTAL;
  while (isBorder()) column += step;
  if (Math.abs(column - corner.column) <= SHORTEST_BORDER || Math.abs(column - wallEnd.column) > REACH)
    return undefined;

  const text = glyphLike(corner.glyph, oppositeArm(way) | oppositeArm(towards));
  const found = anchors.get(column);
  if (found) {
    const isWrong = found.kind === 'stroke' && !(found.arms & oppositeArm(towards) && isLevel);
    const isUsed = isLevel ? found !== wallEnd : found.track.length > 1;
    if (!isWrong || isUsed || glyphAt(row, column + step) !== ' ') return undefined;
    return { ...found, text, message: `Found "${found.glyph}" at the corner of a box; expected "${text}"` };
  }
  if (isLevel || glyphAt(row, column) !== ' ' || glyphAt(row, column + step) !== ' ') return undefined;
  // Where the border already reaches the wall, the corner replaces its last stroke.
  if (column < 0 || (column - wallEnd.column) * step > 0) column -= step;
  if (row.cells[column] === '' || row.cells[column + 1] === '') return undefined;
  const message = `Found a box without a corner; expected "${text}"`;
  return { row: corner.row, column, end: column + 1, text, message };
}
