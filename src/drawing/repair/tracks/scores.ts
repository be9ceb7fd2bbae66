// Scores for joining an anchor to one on the next row. 0 or less forbids the pair.
// `drift` is the offset of the pair before it: a miscount shifts all that follows it by as much.
import { armsOf, DOWN, HORIZONTAL, LEFT, RIGHT, UP, VERTICAL } from '../../../grid/strokes.js';
import { LETTER } from '../../../support/letter.js';
import {
  type Anchor,
  isDefinite,
  isPlusCorner,
  isRoundCorner,
  isUpright,
  otherEnd,
} from '../../read/anchors.js';
import { textOf } from '../../read/cells.js';
import { goesOn, isMet, receives } from '../../read/ends.js';
import { isCardinality, isDoubled, isGlyphAndText } from '../../read/lookalikes.js';
import { endsRow, glyphAfter, glyphBefore, glyphBeyond, rowOf } from '../../read/neighbours.js';
import { isMixed, mayBeOneLine, type OrderTest, TOUCHING } from './evidence.js';

/** The most that distance adds to `missCost`, whose total therefore stays below 8. */
const MOST_DISTANCE_COST = 6;
/** The offset at which the part of `missCost` that breaks ties is half a point. It never reaches one. */
const TIE_BREAK_OFFSET = 20;

/** What a pair scores before costs. Beyond the relations stated here, the numbers in this file are empirical. */
export const SCORE = {
  /** Above any `missCost`, so that distance alone forbids no pair, and below a pair of drawn arms. */
  ambiguous: 8,
  definite: 9,
  /** Wins over a connector that is in line, unless it misses by four columns or more. */
  wall: 14,
  /** A `*` or `(` is often text, so it gives way to a stroke nearby. */
  mark: 3,
  /** Outweighs all the connectors that could take its place. */
  knownWall: 1000,
};

/** What a wall loses where the anchor below is more likely something else. */
export const PENALTY = {
  /** After a row without it, a wall scores no more than an ambiguous connector. */
  afterGap: SCORE.wall - SCORE.ambiguous,
  /** The top corner of another box. */
  newBox: 6,
  /** A junction on a line that runs on past the wall. */
  crossing: 3,
  /** A junction that points away from the box: `┤` in a left wall may start a connector, but `┘` closes no box. */
  outwardTee: 2,
  outwardCorner: 7,
  /** More than distance adds, so that a stroke of the wall's own kind wins from further away. */
  mixedGlyphs: MOST_DISTANCE_COST + 1,
  cardinalityMark: MOST_DISTANCE_COST + 1,
};

/** The last stroke of a row is most likely the outer wall. */
const OUTERMOST_BONUS = 3;
/** A `+` in a wall may be the foot of its box, so going on from it scores less than a connector in line does. */
export const AFTER_PLUS_FACTOR = 1 / 4;

export type WallSide = 'left' | 'right' | 'inner';

/** The score of a pair as part of a wall, which text may have pushed any distance. */
export function wallScore(
  above: Anchor,
  below: Anchor,
  drift: number,
  side: WallSide,
  inOrder: OrderTest,
): number {
  if ((!isDefinite(below) && below.kind !== 'plus') || isStackedBorder(above, below)) return 0;
  const offset = below.column - above.column;
  if (offset !== 0 && isGlyphAndText(above, below)) return 0;
  if (above.kind === 'plus' && below.kind === 'plus' && Math.abs(offset) > TOUCHING) return 0;
  if (offset !== 0 && offset !== drift && areOtherLines(above, below, drift, side)) return 0;
  let score = SCORE.wall - missCost(offset, drift);
  if (side !== 'left' && startsBox(below)) score -= PENALTY.newBox;
  const sideways = below.arms & HORIZONTAL;
  if (side !== 'inner' && sideways === HORIZONTAL) score -= PENALTY.crossing;
  if (side !== 'inner' && sideways === (side === 'left' ? LEFT : RIGHT))
    score -= below.arms & DOWN ? PENALTY.outwardTee : PENALTY.outwardCorner;
  if (isMixed(above, below)) score -= PENALTY.mixedGlyphs;
  if (side !== 'inner' && isOuterMark(below, side)) score -= PENALTY.cardinalityMark;
  if (side !== 'right' || offset === 0 || !endsRow(above) || !endsRow(below)) return score;
  // A stroke right behind the corner or junction that a wall runs into is a doubled wall.
  const arrives = isMet(above, DOWN);
  const isDoubledWall = arrives && isUpright(below) && below.glyph !== glyphBeyond(above, DOWN);
  if (offset === TOUCHING && isDoubledWall) return score;
  const isTaken = isMet(below, UP);
  const meetsDivider =
    sticksOut(below, above) || sticksOut(above, below) || ((isTaken || arrives) && inOrder(above, below));
  // The outer wall has to beat a divider that happens to be in line, so its distance is refunded.
  if (meetsDivider) return score + MOST_DISTANCE_COST + OUTERMOST_BONUS;
  return isTaken ? score : score + OUTERMOST_BONUS;
}

/** Of `││──`, the wall is the stroke nearer the inside of its box, and the other is a mark. */
function isOuterMark(stroke: Anchor, side: WallSide): boolean {
  const inside = side === 'left' ? glyphAfter(stroke) : glyphBefore(stroke);
  return (inside === '|' || (armsOf(inside) & VERTICAL) !== 0) && isCardinality(stroke);
}

//  ├───────────┤
//  │ one       │ two │   The stroke under the wall is a divider that happens to stand there.
//  ├───────────┤
function sticksOut(end: Anchor, wall: Anchor): boolean {
  const isLone = isUpright(end) && !goesOn(end, UP) && !goesOn(end, DOWN);
  const field = textOf(rowOf(end), wall.column, end.column);
  return isLone && field.startsWith(`${end.glyph} `) && LETTER().test(field);
}

/** Signs that two anchors which miss each other belong to different lines. */
function areOtherLines(above: Anchor, below: Anchor, drift: number, side: WallSide): boolean {
  const offset = below.column - above.column;
  const hasLine = (column: number, ...steps: number[]): boolean =>
    steps.some((step) => receives(above.rows[below.row + step], column, step < 0 ? DOWN : UP));

  // A plus does not show its arms: connectors between two `+---+` borders must not pass for walls.
  if (above.kind === 'plus' && below.kind === 'plus') return true;
  if (side === 'inner' && isPlusCorner(below) && Math.abs(offset) > TOUCHING) return true;
  const isDoubtful =
    (above.kind === 'plus' && above.up) || (below.kind === 'plus' && hasLine(below.column, 1));
  if (isDoubtful && side === 'left' && Math.min(Math.abs(offset), Math.abs(offset - drift)) > TOUCHING)
    return true;
  // A stroke that doubles a wall further left is not this wall, drawn too early.
  const isLeftOfWall = side !== 'left' && offset < -TOUCHING;
  if (isLeftOfWall && isDoubled(below) && receives(rowOf(above), below.column - 1, DOWN)) return true;
  // Words between its column and the stroke are the box's own, whose left wall is missing.
  if (side === 'left' && offset > 0 && /^ +[^ ]/.test(textOf(rowOf(below), above.column, below.column)))
    return true;
  // A line that arrives, on a row that has not slipped, needs no other partner.
  if (side === 'inner' && hasLine(above.column, 0) && rowOf(above).cells.length === rowOf(below).cells.length)
    return true;
  if (hasLine(above.column, 0) || (above.up && above.up.column !== above.column)) return false;
  if (Math.abs(offset) <= TOUCHING || (side !== 'inner' && offset > 0) || !hasLine(below.column, 1))
    return false;
  // A stroke with only blanks above it cannot be the start of another line.
  if (textOf(rowOf(above), Math.max(0, below.column - 1), below.end + 1).trim() === '') return false;
  // Both lines go on in their own columns, so one is only missing here, or hidden by a label of up to three rows.
  return hasLine(above.column, 1) || (hasLine(above.column, 2, 3, 4) && hasLine(below.column, -2, -3, -4));
}

export function connectorScore(above: Anchor, below: Anchor, drift: number, inOrder: OrderTest): number {
  const offset = below.column - above.column;
  if (offset === 0 && above.kind === 'stroke' && below.kind === 'stroke')
    return SCORE.definite - missCost(0, drift);
  if (isStackedBorder(above, below)) return 0;
  if (offset !== 0 && isGlyphAndText(above, below)) return 0;
  if (offset !== 0 && isCardinality(above) && isCardinality(below)) return 0;
  if (offset !== 0 && offset !== drift && !mayBeOneLine(above, below, drift, inOrder)) return 0;
  if (isMark(above) || isMark(below)) return SCORE.mark - missCost(offset, drift);
  return (
    (isDefinite(above) && isDefinite(below) ? SCORE.definite : SCORE.ambiguous) - missCost(offset, drift)
  );
}

const isMark = (anchor: Anchor): boolean => anchor.kind === 'mark' && !isRoundCorner(anchor);

/** A point for a change of drift, one for each column of the miss, and a fraction that lets the nearer win a tie. */
function missCost(offset: number, drift: number): number {
  const change = Math.abs(offset - drift);
  if (offset === 0) return change === 0 ? 0 : 1;
  const miss = Math.min(change, Math.abs(offset) + 1, MOST_DISTANCE_COST);
  return (change === 0 ? 0 : 1) + miss + 1 - 1 / (1 + Math.abs(offset) / TIE_BREAK_OFFSET);
}

/** The foot of one ASCII box, right above the top of the next. */
function isStackedBorder(above: Anchor, below: Anchor): boolean {
  return isPlusCorner(above) && below.kind === 'plus' && above.arms === below.arms;
}

/** A corner of `+---+` whose other corner has no wall above it, so that it is a top and not a foot. */
function startsBox(corner: Anchor): boolean {
  const other = otherEnd(corner);
  return isPlusCorner(corner) && !goesOn(other, UP) && goesOn(other, DOWN);
}
