import { type Arms, armsOf, DOWN, HORIZONTAL, UP, VERTICAL } from '../../grid/strokes.js';
import { LETTER } from '../../support/letter.js';
import type { Anchor } from './anchors.js';
import type { LinesAndBoxes } from './boxes/boxes.js';
import { type CellRow, glyphAt } from './cells.js';
import { isHorizontal, isSidewaysHead } from './glyphs.js';

/** The arms of every cell, by row and column. `|`, `+`, `-` and `=` have arms only where they are drawn lines. */
export function cellArms({ rows, anchors }: LinesAndBoxes): Arms[][] {
  return rows.map((row, index) => {
    const arms = row.cells.map(armsOf);
    for (const anchor of anchors[index]) {
      if (anchor.kind === 'pipe') arms[anchor.column] = VERTICAL;
      if (anchor.kind === 'plus') arms[anchor.column] = plusArms(anchor);
    }
    const anchored = new Set(anchors[index].map(({ column }) => column));
    for (let start = 0, end = 1; start < row.cells.length; start = end++) {
      if (!isAsciiLine(row.cells[start]) || anchored.has(start)) continue;
      while (isAsciiLine(row.cells[end]) && !anchored.has(end)) end++;
      if (isLine(row, start, end, anchored)) arms.fill(HORIZONTAL, start, end);
    }
    return arms;
  });
}

function plusArms({ arms, up, down }: Anchor): Arms {
  return (arms & HORIZONTAL) | (up ? UP : 0) | (down ? DOWN : 0);
}

const isAsciiLine = (glyph: string | undefined): boolean => glyph === '-' || glyph === '=' || glyph === '+';

/** The longest runs of dashes that occur in text: `--flag` beside a `|`, and `---` as a dash. */
const TEXT_DASHES = { besidePipe: 2, alone: 3 };

/** Dashes are a line when they touch an anchor, or are long or pointed and stand clear of words. */
function isLine(row: CellRow, start: number, end: number, anchored: ReadonlySet<number>): boolean {
  if (!row.cells.slice(start, end).some(isHorizontal)) return false;
  const [before, after] = [glyphAt(row, start - 1), glyphAt(row, end)];
  const isJoined = (column: number): boolean =>
    anchored.has(column) && (end - start > TEXT_DASHES.besidePipe || row.cells[column] !== '|');
  if (isJoined(start - 1) || isJoined(end)) return true;
  const isPointed = isSidewaysHead(before) || isSidewaysHead(after);
  if (end - start < 2 || row.cells[start] === '=' || LETTER().test(before + after)) return false;
  return isPointed || end - start > TEXT_DASHES.alone;
}
