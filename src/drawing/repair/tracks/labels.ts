import type { Arms } from '../../../grid/strokes.js';
import { lazyPattern } from '../../../support/lazy-pattern.js';
import { LETTER } from '../../../support/letter.js';
import type { Anchor } from '../../read/anchors.js';
import { type CellRow, glyphAt, textOf } from '../../read/cells.js';
import { isBetweenWords, isStation, isWord, landingDistance } from '../../read/ends.js';
import { isStroke } from '../../read/glyphs.js';
import { rowBeyond } from '../../read/neighbours.js';

/** The columns by which one side of a centred label may be longer than the other. */
export const CENTRING_TOLERANCE = 2;
const TWO_LETTERS = lazyPattern(String.raw`[\p{L}\p{N}]{2}`);

/** How many cells on one side of a column belong with it. */
export function reachFrom(
  column: number,
  step: number,
  belongs: (at: number, step: number) => boolean,
): number {
  let end = column;
  while (belongs(end + step, step)) end += step;
  return Math.abs(end - column);
}

/** Whether words cover a line's column without being centred on it. They are no label, but have overrun it. */
export function runsIntoText(row: CellRow | undefined, column: number): boolean {
  const landing = glyphAt(row, column);
  if (!row || isStroke(landing) || isStation(row, column)) return false;
  if (!landing.includes(' ') && !LETTER().test(landing)) return false;
  const isInPhrase = (at: number, step: number): boolean =>
    isWord(row, at) || (glyphAt(row, at) === ' ' && isWord(row, at + step));
  const left = reachFrom(column, -1, isInPhrase);
  const right = reachFrom(column, 1, isInPhrase);
  if (Math.abs(left - right) <= CENTRING_TOLERANCE) return false;
  return TWO_LETTERS().test(textOf(row, Math.max(0, column - left), column + right + 1));
}

/** Whether a line runs into a label that is centred on it, at once or beyond lines that cross it. */
export function endsInLabel(anchor: Anchor, arm: Arms): boolean {
  const { column } = anchor;
  const next = rowBeyond(anchor, arm, landingDistance(anchor, arm));
  const isAmongWords =
    isWord(next, column) || (glyphAt(next, column) === ' ' && isBetweenWords(next, column));
  return isAmongWords && !runsIntoText(next, column);
}
