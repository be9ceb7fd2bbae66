import { type Arms, armsOf, DOWN, HORIZONTAL, oppositeArm, UP, VERTICAL } from '../../grid/strokes.js';
import {
  type Anchor,
  extendsPlus,
  isFirm,
  isPostAt,
  isRoundCorner,
  isUpright,
  lastOf,
  pointing,
  SLANTS,
  slantArm,
  standsApart,
} from './anchors.js';
import { glyphAt, isHorizontal, isSidewaysHead, type Row, textOf } from './cells.js';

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

//   ╭──╮     ╱──╲     .--.
//  ( go )    │  │    | go |
/** Whether a line goes on in the curved or slanted side of a shape. */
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

function isOnLine(row: Row | undefined, column: number, step: number): boolean {
  const glyph = glyphAt(row, column + step);
  return glyph === '+' || isHorizontal(glyph) || (armsOf(glyph) & HORIZONTAL) !== 0;
}

/** The most horizontal lines in a row that a vertical line is followed under. */
const MOST_CROSSINGS = 3;

/** The first row beyond an arm on which no horizontal line crosses its column. */
function landingRow({ row, column }: Anchor, arm: Arms, rows: readonly Row[]): number {
  const step = arm === DOWN ? 1 : -1;
  const crosses = (glyph: string): boolean => glyph === '-' || glyph === '.' || glyph === '=';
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

/** A label is centred on its line. Other words in a line's way have run over it. */
export function runsIntoText(row: Row | undefined, column: number): boolean {
  if (!row) return false;
  const landing = glyphAt(row, column);
  if (armsOf(landing) !== 0 || landing === '|' || landing === '+') return false;
  const reach = (step: number): number => {
    let end = column;
    while (isWord(row, end + step) || (glyphAt(row, end + step) === ' ' && isWord(row, end + 2 * step)))
      end += step;
    return Math.abs(end - column);
  };
  if (!/[\p{L}\p{N} ]/u.test(landing) || isStation(row, column)) return false;
  const [left, right] = [reach(-1), reach(1)];
  return (
    Math.abs(left - right) > 2 &&
    /[\p{L}\p{N}]{2}/u.test(textOf(row, Math.max(0, column - left), column + right + 1))
  );
}

/** Whether a line runs into a label that is centred on it, at once or beyond lines that cross it. */
export function endsInLabel(anchor: Anchor, arm: Arms, rows: readonly Row[]): boolean {
  const { column } = anchor;
  const next = rows[landingRow(anchor, arm, rows)];
  const isAmongWords =
    isWord(next, column) ||
    (glyphAt(next, column) === ' ' && isWord(next, column - 1) && isWord(next, column + 1));
  return isAmongWords && !runsIntoText(next, column);
}

//  .-----.    The walls of some round boxes stand outside their corners. The left one shows which kind this is.
//  |     |
export function isSquareCorner(corner: Anchor, rows: readonly Row[]): boolean {
  const [first] = corner.bar;
  return isRoundCorner(corner) && goesOn(first, first.arms & VERTICAL, rows);
}
