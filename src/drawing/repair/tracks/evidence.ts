// Whether two ends on adjacent rows that are not in one column may still be one connector.
import { type Arms, armsOf, DOWN, HORIZONTAL, oppositeArm, UP, VERTICAL } from '../../../grid/strokes.js';
import { type Anchor, isBoxCorner, isDefinite, isUpright } from '../../read/anchors.js';
import { type CellRow, glyphAt, hasSameFields, textOf } from '../../read/cells.js';
import { isSquareCorner } from '../../read/curves.js';
import { goesOn, isIdlePlus, isMet, isWord, receives } from '../../read/ends.js';
import { areSeparators } from '../../read/fields.js';
import { forRepair, isAscii, isHorizontal } from '../../read/glyphs.js';
import { isBranch, isCap, isDoubled, isInProse, isInWord, isTick } from '../../read/lookalikes.js';
import { glyphAfter, glyphBefore, glyphBeyond, rowOf } from '../../read/neighbours.js';
import { PLAIN_WALL } from '../../read/patterns.js';
import { leadsToLabel, needsLine } from './loose-ends.js';

/** Strokes in neighbouring columns touch at their corners, so any reader takes them for one line. */
export const TOUCHING = 1;

/** Text this close to a line is its caption. */
export const CAPTION_DISTANCE = 2;

/** Whether the order of their rows' strokes leaves two anchors no other partner. */
export type OrderTest = (above: Anchor, below: Anchor) => boolean;

/** The more likely each end is to stop where it does, the more evidence it takes to join the two. */
export function mayBeOneLine(above: Anchor, below: Anchor, drift: number, inOrder: OrderTest): boolean {
  if (isText(above) || isText(below)) return false;
  if (!isDefinite(above) && !isDefinite(below)) return isHeadOfTee(above, below) && inOrder(above, below);
  if (drift === 0 && (hasArrived(above, DOWN, below) || hasArrived(below, UP, above))) return false;
  if (isTick(above) && isTick(below)) return false;
  const offset = below.column - above.column;
  const touch = Math.min(Math.abs(offset), Math.abs(offset - drift)) <= TOUCHING;
  const branches = Number(isBranch(above)) + Number(isBranch(below));
  if (branches > 0) return branches === 1 && touch && above.column > 0 && below.column > 0;
  if (touch && areSeparators(above, below)) return true;
  if (isInProse(above) || isInProse(below)) return maySeparateFields(above, below, touch, inOrder);
  return judgeAmbiguousEnd(above, below, touch) ?? (touch || mayBeFarApart(above, below, inOrder));
}

function isText(end: Anchor): boolean {
  return (end.kind === 'mark' && !isSquareCorner(end)) || isInWord(end);
}

/** Box glyphs and ASCII seldom make one line. */
export function isMixed(above: Anchor, below: Anchor): boolean {
  return isAscii(above.glyph) !== isAscii(below.glyph);
}

/** A `|` in text continues only the same separator of a table's next row, or the `+` of its rule. */
function maySeparateFields(above: Anchor, below: Anchor, touch: boolean, inOrder: OrderTest): boolean {
  const [upper, lower] = [rowOf(above), rowOf(below)];
  if (!hasSameFields(upper, lower) || isMixed(above, below)) return false;
  const ambiguous = [above, below].find((end) => !isDefinite(end));
  if (ambiguous) return touch || isHorizontal(glyphAfter(ambiguous)) || isHorizontal(glyphBefore(ambiguous));
  const isTitle = ({ cells }: CellRow): boolean => cells.some((cell) => armsOf(cell) === HORIZONTAL);
  return touch || (inOrder(above, below) && !isTitle(upper) && !isTitle(lower));
}

/** An arrowhead, a `+` or a round corner need not have a line on this side. Undefined if that decides nothing. */
function judgeAmbiguousEnd(above: Anchor, below: Anchor, touch: boolean): boolean | undefined {
  if (isDefinite(above) && isDefinite(below)) return undefined;
  const [definite, ambiguous, arm] = isDefinite(above) ? [above, below, DOWN] : [below, above, UP];
  const landing = glyphAt(rowOf(ambiguous), definite.column);
  if (ambiguous.kind === 'head') {
    const way = forRepair(ambiguous.glyph).points;
    if (way === oppositeArm(arm)) return touch && landing === ' ' && isUpright(definite);
    // An arrow that leaves a border needs no shaft.
    const leavesBorder = isUpright(definite) && isHorizontal(glyphAt(rowOf(definite), ambiguous.column));
    return way === VERTICAL || leavesBorder ? touch : undefined;
  }
  // A line that meets `+----+` is meant to meet the border, and not its corner.
  if (isBoxCorner(ambiguous) && isHorizontal(landing))
    return glyphBeyond(ambiguous, arm) !== '|' && (touch || isDetour(above, below));
  if (isMixed(above, below)) return false;
  if (leadsToLabel(ambiguous)) return touch;
  const isRule = hasSameFields(rowOf(above), rowOf(below)) && rowOf(ambiguous).separators > 1;
  return isRule && !isBoxCorner(ambiguous) ? true : undefined;
}

/** However far apart two ends are, they are one line if neither has another purpose, or their order says so. */
function mayBeFarApart(above: Anchor, below: Anchor, inOrder: OrderTest): boolean {
  const ends = [above, below];
  if (ends.some(isDoubled)) return false;
  // Rows that start with the end of a measure or a bar are staggered on purpose.
  if (ends.every((end) => isCap(end) && textOf(rowOf(end), 0, end.column).trim() === '')) return false;
  if (runsBeside(above, below, DOWN) || runsBeside(below, above, UP)) return false;
  const reasons = Number(mayStop(above, below)) + Number(mayStop(below, above));
  if (reasons === ends.length)
    return inOrder(above, below) && (isDetour(above, below) || ends.every(divides));
  if (reasons === 0 && ends.every(({ kind }) => kind !== 'plus')) return true;
  return inOrder(above, below) || (ends.every(isDefinite) && isPushed(above, below));
}

//  +---+---+
//       v
/** Whether an arrowhead without a shaft points away from a `+` that has no other line. */
export function isHeadOfTee(above: Anchor, below: Anchor): boolean {
  const [tee, head, arm] = above.kind === 'plus' ? [above, below, DOWN] : [below, above, UP];
  const leavesBorder = isBoxCorner(tee) && isHorizontal(glyphAt(rowOf(tee), head.column));
  const isBare = !goesOn(head, oppositeArm(arm)) && !leavesBorder;
  return isIdlePlus(tee) && needsLine(tee, arm) && forRepair(head.glyph).points === arm && isBare;
}

function hasArrived(end: Anchor, arm: Arms, other: Anchor): boolean {
  return isIdlePlus(other) ? receives(rowOf(other), end.column, oppositeArm(arm)) : goesOn(end, arm);
}

/** Whether the line of an end is back one row further on, where the other's goes on too. */
function runsBeside(end: Anchor, other: Anchor, arm: Arms): boolean {
  const otherGoesOn = isMet(other, oppositeArm(arm), 2) || ((other.arms & arm) !== 0 && goesOn(other, arm));
  return isMet(end, arm, 2) && otherGoesOn;
}

//  │
//        │    One end is the piece that the other's line lacks, and it continues no other line.
//  │
function isDetour(above: Anchor, below: Anchor): boolean {
  const strays = (piece: Anchor, line: Anchor, arm: Arms): boolean =>
    isMet(line, arm, 2) && (piece.arms & arm) !== 0 && isDefinite(piece) && !goesOn(piece, arm);
  return strays(below, above, DOWN) || strays(above, below, UP);
}

/** Whether an end has a label or a border to stop at, which is nearer than the other end. */
function mayStop(end: Anchor, other: Anchor): boolean {
  const row = rowOf(other);
  // A `+` amid a border is there for a line, and so does not stop at another border.
  if (isHorizontal(glyphAt(row, end.column))) return end.kind !== 'plus' || isBoxCorner(end);
  const reach = Math.min(CAPTION_DISTANCE, Math.abs(other.column - end.column) - 1);
  for (const step of [-1, 1]) {
    for (let distance = 0; distance <= reach; distance++) {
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
function isPushed(above: Anchor, below: Anchor): boolean {
  const [near, far] = above.column < below.column ? [above, below] : [below, above];
  const text = textOf(rowOf(far), near.column, far.column);
  return isUpright(far) && !text.includes('  ') && !PLAIN_WALL.test(text);
}

/** Whether a stroke stands between two fields of text. */
function divides({ rows, row, column, end }: Anchor): boolean {
  const { cells } = rows[row];
  let [before, after] = [column - 1, end];
  while (before >= 0 && cells[before] === ' ') before--;
  while (after < cells.length && cells[after] === ' ') after++;
  return isWord(rows[row], before) && isWord(rows[row], after);
}
