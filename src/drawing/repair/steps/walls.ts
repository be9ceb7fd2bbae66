import { glyphLike, LEFT, RIGHT, VERTICAL } from '../../../grid/strokes.js';
import { type Anchor, isGap, isUpright } from '../../read/anchors.js';
import { cornersOn, type DrawnBox } from '../../read/boxes/boxes.js';
import { between } from '../../read/boxes/frames.js';
import { glyphAt, textOf } from '../../read/cells.js';
import { glyphAfter, glyphBefore, rowOf } from '../../read/neighbours.js';
import { BOX_GLYPH_OR_PIPE } from '../../read/patterns.js';
import { standsAtDoor } from '../survey/openings.js';
import type { Drawing } from '../tracks/read-drawing.js';
import { applyPatches, type DrawingChange, type Patch } from './step.js';

/** Text that starts this far from the left wall is not the box's own. */
const FOREIGN_INDENT = '    ';

/** Draws the pieces that a box's walls lack, unless something else crosses the wall. */
export function addMissingWalls(drawing: Drawing): DrawingChange | undefined {
  const patches = drawing.boxes
    .filter((box) => (box.left.some(isGap) || box.right.some(isGap)) && !hasDoors(box))
    .flatMap((box) =>
      [box.left, box.right].flatMap((track) => {
        const wall = between(track, box.top, box.bottom);
        const glyph = wall.find(isUpright)?.glyph ?? glyphLike(box.topLeft.glyph, VERTICAL);
        const mends = wall.filter(isGap).map((gap) => fill(gap, glyph, box));
        return mends.every((mend) => mend !== undefined) ? mends : [];
      }),
    );
  return applyPatches(drawing.rows, patches);
}

/** Where the borders of a box have doors, the holes in its walls are doors too. */
function hasDoors({ left, right, top, bottom }: DrawnBox): boolean {
  return [left, right].some((wall) =>
    between(wall, top - 1, bottom + 1).some(
      (piece) => piece.arms & (wall === left ? RIGHT : LEFT) && standsAtDoor(piece),
    ),
  );
}

function fill(gap: Anchor, glyph: string, box: DrawnBox): Patch | undefined {
  const message = `Found a hole in the wall of a box; expected "${glyph}"`;
  const [left, right] = cornersOn(box, gap.row);
  if (left.column >= right.column) return undefined;
  const hasSpace = glyphBefore(gap) === ' ' || glyphAfter(gap) === ' ';
  if (glyphAt(rowOf(gap), gap.column) === ' ' && hasSpace) return { ...gap, text: glyph, message };
  const end = gap === right ? overflowEnd(gap, box) : undefined;
  if (end === undefined) return undefined;
  return { row: gap.row, column: end, end: end + 1, text: ` ${glyph} `, message };
}

/** Where the text ends that starts at a box's left wall and runs out through a gap in its right wall. */
export function overflowEnd(gap: Anchor, box: DrawnBox): number | undefined {
  const row = rowOf(gap);
  const isFree = (column: number): boolean => glyphAt(row, column) === ' ';
  let end = gap.column;
  while (!isFree(end) || !(isFree(end + 1) || BOX_GLYPH_OR_PIPE.test(glyphAt(row, end + 1)))) end++;
  const text = textOf(row, cornersOn(box, gap.row)[0].end, end);
  const hasLine = BOX_GLYPH_OR_PIPE.test(text) || text.includes('--');
  return end === gap.column || text.startsWith(FOREIGN_INDENT) || hasLine ? undefined : end;
}
