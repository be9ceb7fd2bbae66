import { type Arms, armsOf, DOWN, HORIZONTAL, oppositeArm, UP, VERTICAL } from '../../grid/strokes.js';
import {
  type Anchor,
  extendsPlus,
  isFirm,
  isPostAt,
  isUpright,
  pointing,
  SLANTS,
  slantArm,
  standsApart,
} from './anchors.js';
import { glyphAt, isHorizontal, isSidewaysHead, type Row } from './cells.js';

/** Whether a line that runs into this cell, by this arm of it, has arrived. */
export function receives(row: Row | undefined, column: number, arm: Arms): boolean {
  const glyph = glyphAt(row, column);
  if (glyph === ' ') return false;
  if (armsOf(glyph) !== 0) return (armsOf(glyph) & arm) !== 0;
  if (glyph === '+')
    return (
      extendsPlus(glyphAt(row, column - 1)) || extendsPlus(glyphAt(row, column + 1)) || isPostAt(row, column)
    );
  if (HALF_LINES.has(glyph)) return HALF_LINES.get(glyph) === arm || arm === VERTICAL;
  // The corners of `.---.` and `'---'`.
  if (glyph === (arm === DOWN ? '.' : "'"))
    return [column - 1, column + 1].some((at) => '-+'.includes(glyphAt(row, at)));
  if (SLANTS.has(glyph)) return slantArm(glyph, isOnLine(row, column, -1), isOnLine(row, column, 1)) === arm;
  if (glyph === '|') return true;
  if (glyph === 'v' || glyph === 'V' || glyph === '^')
    return standsApart(glyphAt(row, column - 1)) && standsApart(glyphAt(row, column + 1));
  // A dotted ASCII line, unlike a colon in text, follows no word.
  if (glyph === ':') return ' |:+'.includes(glyphAt(row, column - 1));
  return (glyph > '~' && pointing(glyph) > 0) || isStation(row, column);
}

const HALF_LINES = new Map([
  ['╵', UP],
  ['╹', UP],
  ['╷', DOWN],
  ['╻', DOWN],
]);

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

/** The row that an arm points into. */
export function rowBeyond({ row }: Anchor, arm: Arms, rows: readonly Row[]): Row | undefined {
  return rows[row + (arm === DOWN ? 1 : -1)];
}

function isOnLine(row: Row | undefined, column: number, step: number): boolean {
  const glyph = glyphAt(row, column + step);
  return glyph === '+' || isHorizontal(glyph) || (armsOf(glyph) & HORIZONTAL) !== 0;
}

/** The most horizontal lines in a row that a vertical line is followed under. */
const MOST_CROSSINGS = 3;

function crosses(glyph: string): boolean {
  return glyph === '-' || glyph === '.' || glyph === '=';
}

/** The first row beyond an arm on which no horizontal line crosses its column. */
export function landingRow({ row, column }: Anchor, arm: Arms, rows: readonly Row[]): number {
  const step = arm === DOWN ? 1 : -1;
  let next = row + step;
  while (
    Math.abs(next - row) <= MOST_CROSSINGS &&
    crosses(glyphAt(rows[next], column)) &&
    !receives(rows[next], column, oppositeArm(arm))
  )
    next += step;
  return next;
}

/** Whether the line that leaves an anchor by an arm goes on in its column, at once or beyond lines that cross it. */
export function goesOn(anchor: Anchor, arm: Arms, rows: readonly Row[]): boolean {
  return receives(rows[landingRow(anchor, arm, rows)], anchor.column, oppositeArm(arm));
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

export function isWord(row: Row | undefined, column: number): boolean {
  const glyph = glyphAt(row, column);
  return glyph !== ' ' && !isHorizontal(glyph) && !receives(row, column, UP | DOWN);
}
