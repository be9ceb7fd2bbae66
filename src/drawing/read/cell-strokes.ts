// The stroke in each cell, as the picture draws it. Unlike `findLineCells` it takes only what touches a line of
// `cellArms`, because a glyph that is wrongly drawn is lost from the text, and one that is left is still legible.
import { type Arms, HORIZONTAL, oppositeArm, VERTICAL } from '../../grid/strokes.js';
import { sumOf } from '../../support/collections.js';
import { LETTER } from '../../support/letter.js';
import { cellArms } from './arms.js';
import type { LinesAndBoxes } from './boxes/boxes.js';
import { EACH_ARM, signOf } from './directions.js';
import { CellMap, filledCells, type CellPoint, step } from './glyph-grid.js';
import { forPicture } from './glyphs.js';

export interface CellStroke {
  arms: Arms;
  isRound?: boolean;
  /** Where its arrowhead points. */
  head?: Arms;
}

/** The lines of a drawing, and the corners and arrowheads that they touch. */
export function findStrokes(drawing: LinesAndBoxes): CellMap<CellStroke> {
  const arms = cellArms(drawing);
  const armsAt = ({ x, y }: CellPoint): Arms => arms[y]?.[x] ?? 0;
  const cellAt = (x: number, y: number): string => drawing.rows[y]?.cells[x] ?? ' ';
  // `cellArms` leaves some sides of a box with round corners, `.--.` over `'--'`, as text.
  for (const { x, y, glyph } of filledCells(drawing.rows)) {
    if (glyph === '|' && /[|.+^]/.test(cellAt(x, y - 1)) && /[|'+v]/.test(cellAt(x, y + 1)))
      arms[y][x] = VERTICAL;
    const { cornerArm } = forPicture(glyph);
    for (const way of cornerArm && cellAt(x, y + signOf(cornerArm)) === '|' ? [-1, 1] : [])
      for (let column = x + way; cellAt(column, y) === '-'; column += way) arms[y][column] = HORIZONTAL;
  }

  const strokes = new CellMap<CellStroke>();
  for (const cell of filledCells(drawing.rows)) {
    const { x, y, glyph } = cell;
    const { isRound, points: head, cornerArm } = forPicture(glyph);
    const upright = glyph === '+' ? VERTICAL : cornerArm;
    // The arms on which a neighbour reaches this cell. Only a head, a corner and a `+` depend on them.
    const around =
      head || upright ? sumOf(EACH_ARM, (arm) => (armsAt(step(cell, arm)) & oppositeArm(arm) ? arm : 0)) : 0;
    if (arms[y][x]) {
      // A `+` joins every line that reaches it.
      strokes.set(cell, { arms: arms[y][x] | (glyph === '+' ? around : 0), isRound });
    } else if (head) {
      const isLetter = LETTER().test(glyph);
      const leavesLine = !isLetter && head & VERTICAL && armsAt(step(cell, head, -1));
      const isInWord = isLetter && LETTER().test(cellAt(x - 1, y) + cellAt(x + 1, y));
      if ((around & oppositeArm(head) || leavesLine) && !isInWord)
        strokes.set(cell, { arms: oppositeArm(head) | (around & HORIZONTAL & ~head), head });
    } else if (around & upright && around & HORIZONTAL) {
      strokes.set(cell, { arms: around & (upright | HORIZONTAL), isRound: glyph !== '+' });
    }
  }
  return strokes;
}
