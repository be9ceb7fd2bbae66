import { type Arms, armsOf, DOWN, HORIZONTAL, oppositeArm, UP, VERTICAL } from '../../grid/strokes.js';
import { type Anchor, isBoxCorner, isFirm, isUpright, pointing } from './anchors.js';
import { glyphAt, hasSameFields, isHorizontal, type Row, textOf } from './cells.js';
import { goesOn, isIdlePlus, isSquareCorner, isWord, receives, rowBeyond } from './ends.js';
import { areSeparators } from './fields.js';
import { isBranch, isCap, isDoubled, isInProse, isInWord, isTick } from './lookalikes.js';
import { leadsToLabel, needsLine } from './seams.js';

/** Strokes in neighbouring columns touch at their corners, so any reader takes them for one line. */
export const TOUCHING = 1;

/** What is known of two adjacent rows. */
export interface Evidence {
  rows: readonly Row[];
  /** Whether the order of the rows' strokes leaves these two no other partner. */
  areCounterparts: (above: Anchor, below: Anchor) => boolean;
}

/** Whether two ends that miss each other may be one line. The more reason they have to stop, the more it takes. */
export function mayBeOneLine(above: Anchor, below: Anchor, drift: number, evidence: Evidence): boolean {
  const { rows, areCounterparts } = evidence;
  const isMark = (end: Anchor): boolean => end.kind === 'mark' && !isSquareCorner(end, rows);
  if (isMark(above) || isMark(below)) return false;
  if (!isFirm(above) && !isFirm(below))
    return isHeadOfTee(above, below, rows) && areCounterparts(above, below);
  const offset = below.column - above.column;
  const touch = Math.min(Math.abs(offset), Math.abs(offset - drift)) <= TOUCHING;
  if (isInWord(above, rows) || isInWord(below, rows) || (isTick(above, rows) && isTick(below, rows)))
    return false;
  if (drift === 0 && (hasArrived(above, DOWN, below, rows) || hasArrived(below, UP, above, rows)))
    return false;
  const isDetour = strays(below, above, DOWN, rows) || strays(above, below, UP, rows);
  const branches = Number(isBranch(above, rows)) + Number(isBranch(below, rows));
  if (branches > 0) return branches === 1 && touch && above.column > 0 && below.column > 0;
  const isMixed = above.glyph > '~' !== below.glyph > '~';
  const isRule = (cell: string): boolean => armsOf(cell) === HORIZONTAL;
  const haveSameFields = hasSameFields(rows[above.row], rows[below.row]);
  if (touch && areSeparators(above, below, rows)) return true;
  if (isInProse(above, rows) || isInProse(below, rows))
    return (
      haveSameFields &&
      !isMixed &&
      (touch ||
        isFirm(above) !== isFirm(below) ||
        (areCounterparts(above, below) && ![above, below].some(({ row }) => rows[row].cells.some(isRule))))
    );

  const [firm, other, arm] = isFirm(above) ? [above, below, DOWN] : [below, above, UP];
  const landing = glyphAt(rows[other.row], firm.column);
  if (pointing(other.glyph) === VERTICAL && !touch) return false;
  if (pointing(other.glyph) === oppositeArm(arm)) return touch && landing === ' ' && isUpright(firm);
  if (!isFirm(other) && other.kind !== 'head') {
    // A line that meets `+----+` is meant to meet the border, and not its corner.
    const hasWall = glyphAt(rowBeyond(other, arm, rows), other.column) === '|';
    if (isBoxCorner(other) && isHorizontal(landing)) return !hasWall && (touch || isDetour);
    if (isMixed || leadsToLabel(other, rows)) return touch && !isMixed;
    if (haveSameFields && rows[other.row].separators > 1 && !isBoxCorner(other)) return true;
  }
  if (touch) return true;
  if (isDoubled(above, rows) || isDoubled(below, rows)) return false;
  // Rows that start with the end of a measure or a bar are staggered on purpose.
  const startsRow = ({ row, column }: Anchor): boolean => textOf(rows[row], 0, column).trim() === '';
  if ([above, below].every((end) => isCap(end, rows) && startsRow(end))) return false;
  // An arrow that leaves a border needs no shaft.
  if (
    other.kind === 'head' &&
    isUpright(firm) &&
    isHorizontal(glyphAt(rows[firm.row], other.column)) &&
    !isDetour
  )
    return false;
  if (runsBeside(above, below, DOWN, rows) || runsBeside(below, above, UP, rows)) return false;

  const isForced = areCounterparts(above, below);
  const reasons = Number(mayStop(above, below, rows)) + Number(mayStop(below, above, rows));
  if (reasons === 2) return isForced && (isDetour || (divides(above, rows) && divides(below, rows)));
  return (
    isForced || (reasons === 0 && other.kind !== 'plus') || (isFirm(other) && isPushed(above, below, rows))
  );
}

//  +---+---+
//       v
/** Whether an arrowhead without a shaft points away from a `+` that has no other line. */
export function isHeadOfTee(above: Anchor, below: Anchor, rows: readonly Row[]): boolean {
  const [tee, head, arm] = above.kind === 'plus' ? [above, below, DOWN] : [below, above, UP];
  const leavesBorder = isBoxCorner(tee) && isHorizontal(glyphAt(rows[tee.row], head.column));
  const isBare = !goesOn(head, oppositeArm(arm), rows) && !leavesBorder;
  return isIdlePlus(tee, rows) && needsLine(tee, arm, rows) && pointing(head.glyph) === arm && isBare;
}

function hasArrived(end: Anchor, arm: Arms, other: Anchor, rows: readonly Row[]): boolean {
  return isIdlePlus(other, rows)
    ? receives(rows[other.row], end.column, oppositeArm(arm))
    : goesOn(end, arm, rows);
}

/** Whether the line of an end is back in its column one row further on. */
function resumes(end: Anchor, arm: Arms, rows: readonly Row[]): boolean {
  return receives(rows[end.row + (arm === DOWN ? 2 : -2)], end.column, oppositeArm(arm));
}

/** Whether the line of an end is back one row further on, where the other's goes on too. */
function runsBeside(end: Anchor, other: Anchor, arm: Arms, rows: readonly Row[]): boolean {
  return (
    resumes(end, arm, rows) &&
    (resumes(other, oppositeArm(arm), rows) || ((other.arms & arm) !== 0 && goesOn(other, arm, rows)))
  );
}

//  │
//        │    The piece that a line lacks on one row, and that no other line has a use for.
//  │
function strays(piece: Anchor, line: Anchor, arm: Arms, rows: readonly Row[]): boolean {
  return resumes(line, arm, rows) && (piece.arms & arm) !== 0 && isFirm(piece) && !goesOn(piece, arm, rows);
}

/** Whether an end has a label or a border to stop at, which is nearer than the other end. */
function mayStop(end: Anchor, other: Anchor, rows: readonly Row[]): boolean {
  const row = rows[other.row];
  // A `+` amid a border is there for a line, and so does not stop at another border.
  if (isHorizontal(glyphAt(row, end.column))) return end.kind !== 'plus' || isBoxCorner(end);
  for (const step of [-1, 1]) {
    for (let distance = 0; distance < Math.abs(other.column - end.column) && distance < 3; distance++) {
      const column = end.column + distance * step;
      if (isWord(row, column)) return true;
      if (glyphAt(row, column) !== ' ') break;
    }
  }
  return false;
}

//  │      │
//  │◄───────│
/** Whether the text or arrow before one of two strokes runs on through the other's column, and so has pushed it. */
function isPushed(above: Anchor, below: Anchor, rows: readonly Row[]): boolean {
  const [near, far] = above.column < below.column ? [above, below] : [below, above];
  const text = textOf(rows[far.row], near.column, far.column);
  return isUpright(far) && !text.includes('  ') && !/[│|]/.test(text);
}

/** Whether a stroke stands between two fields of text. */
function divides({ row, column, end }: Anchor, rows: readonly Row[]): boolean {
  const { cells } = rows[row];
  let [before, after] = [column - 1, end];
  while (before >= 0 && cells[before] === ' ') before--;
  while (after < cells.length && cells[after] === ' ') after++;
  return isWord(rows[row], before) && isWord(rows[row], after);
}
