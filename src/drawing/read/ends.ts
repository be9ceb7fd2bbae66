import { type Arms, armsOf, DOWN, oppositeArm, UP } from '../../grid/strokes.js';
import { type Anchor, extendsPlus, isFirm, isUpright, pointing } from './anchors.js';
import { glyphAt, isHorizontal, isSidewaysHead, type Row } from './cells.js';

/** Whether a line that runs into this cell, by this arm of it, has arrived. */
export function receives(row: Row | undefined, column: number, arm: Arms): boolean {
  const glyph = glyphAt(row, column);
  if (glyph === ' ') return false;
  if (armsOf(glyph) !== 0) return (armsOf(glyph) & arm) !== 0;
  if (glyph === '+') return extendsPlus(glyphAt(row, column - 1)) || extendsPlus(glyphAt(row, column + 1));
  // The corners of `.---.` and `'---'`.
  if (glyph === (arm === DOWN ? '.' : "'"))
    return [column - 1, column + 1].some((at) => '-+'.includes(glyphAt(row, at)));
  if (glyph === '|') return true;
  // A dotted ASCII line, unlike a colon in text, follows no word.
  if (glyph === ':') return ' |:+'.includes(glyphAt(row, column - 1));
  return (glyph > '~' && pointing(glyph) > 0) || isStation(row, column);
}

const STATIONS = new Set('*@#oOxX●○◉◆◇■×');

/** A point on a line, such as a commit in a git log: `*` or `@<--+`. */
export function isStation(row: Row | undefined, column: number): boolean {
  return (
    STATIONS.has(glyphAt(row, column)) &&
    isClear(glyphAt(row, column - 1)) &&
    isClear(glyphAt(row, column + 1))
  );
}

function isClear(glyph: string): boolean {
  return glyph === ' ' || isHorizontal(glyph) || isSidewaysHead(glyph);
}

/** The most horizontal lines in a row that a vertical line is followed under. */
const MOST_CROSSINGS = 3;

/** Whether the line that leaves an anchor by an arm goes on in its column, at once or beyond lines that cross it. */
export function goesOn({ row, column }: Anchor, arm: Arms, rows: readonly Row[]): boolean {
  const step = arm === DOWN ? 1 : -1;
  const crosses = (glyph: string): boolean => glyph === '-' || glyph === '.' || glyph === '=';
  let next = row + step;
  while (!receives(rows[next], column, oppositeArm(arm))) {
    if (Math.abs(next - row) > MOST_CROSSINGS || !crosses(glyphAt(rows[next], column))) return false;
    next += step;
  }
  return true;
}

/**
 * Whether some line between two rows stops short: in a blank, or on a stroke that has no arm for it.
 * Rows without such an end are sound, however close their other strokes come to each other.
 */
export function hasOpenEnd(
  upper: readonly Anchor[],
  lower: readonly Anchor[],
  rows: readonly Row[],
): boolean {
  const [above, below] = [upper.findLast(isFirm), lower.findLast(isFirm)];
  const isDrawnWall = (anchor?: Anchor): boolean => anchor?.kind === 'stroke' && isUpright(anchor);
  if (isDrawnWall(above) && isDrawnWall(below) && above?.column !== below?.column) return true;
  if (upper.length === lower.length && upper.every(isDrawnWall) && lower.every(isDrawnWall)) return true;
  return (
    upper.some((anchor) => isOpen(anchor, DOWN, rows)) || lower.some((anchor) => isOpen(anchor, UP, rows))
  );
}

export function isOpen(anchor: Anchor, arm: Arms, rows: readonly Row[]): boolean {
  const { column } = anchor;
  const row = rows[anchor.row + (arm === DOWN ? 1 : -1)];
  const landing = glyphAt(row, column);
  if (anchor.kind === 'plus') return landing === ' ' && isIdlePlus(anchor, rows);
  if (!isFirm(anchor) || goesOn(anchor, arm, rows)) return false;
  if (landing !== ' ') return isHorizontal(landing) || armsOf(landing) !== 0;
  const beside = [column - 1, column + 1];
  const isInLabel =
    beside.some((at) => isWord(row, at)) &&
    beside.every((at) => isWord(row, at) || isHorizontal(glyphAt(row, at)));
  return !isInLabel;
}

/** A plus that no vertical line meets. */
export function isIdlePlus(anchor: Anchor, rows: readonly Row[]): boolean {
  return anchor.kind === 'plus' && !goesOn(anchor, UP, rows) && !goesOn(anchor, DOWN, rows);
}

export function isWord(row: Row, column: number): boolean {
  const glyph = glyphAt(row, column);
  return glyph !== ' ' && !isHorizontal(glyph) && !receives(row, column, UP | DOWN);
}
