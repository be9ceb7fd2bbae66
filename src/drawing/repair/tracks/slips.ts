// A slip is a miscount of blanks that moves the rest of one row. The rows next to it show where, and by how much.
import { type Arms, DOWN, oppositeArm, UP } from '../../../grid/strokes.js';
import { flatMapped } from '../../../support/collections.js';
import { type Anchor, findAnchors, isDefinite, isPlusCorner, lastOf } from '../../read/anchors.js';
import { type CellRow, glyphAt, withCells } from '../../read/cells.js';
import { isSquareCorner } from '../../read/curves.js';
import { receives } from '../../read/ends.js';
import { isHorizontal } from '../../read/glyphs.js';
import { isBranch, isDoubled, isInProse } from '../../read/lookalikes.js';
import { rowBeyond, rowOf } from '../../read/neighbours.js';
import { TOUCHING } from './evidence.js';
import { CENTRING_TOLERANCE, endsInLabel, reachFrom } from './labels.js';
import { breaksBetween, counterpartsOf, isLoose, jointsBetween, needsLine } from './loose-ends.js';

/** A row that is off by less than this was miscounted at its end, and its text is where it was meant to be. */
export const LARGE_SLIP = 3;

/**
 * Evidence that an arm belongs in a column: it joins a stroke there, its line resumes a row further on, it meets
 * the middle of a label or border, or it meets anything. One joint outweighs the weaker signs on both arms.
 */
const SUPPORT = { joint: 8, lineBeyond: 3, middle: 2, landing: 1 };
/** One new joint may be chance. Two are not. */
const CERTAIN_JOINTS = 2;
/** The end of a row is tried under so many of its neighbours' last strokes, which keeps wide rows linear. */
const MOST_TARGETS = 12;

/** The last strokes of a row, which stand `distance` columns too far right. */
interface Slip {
  strokes: Anchor[];
  distance: number;
  gain: number;
}

interface TriedSlip extends Slip {
  newJoints: number;
}

/** Notes on each anchor how far it has slipped, where moving the end of one row alone makes its lines whole. */
export function markSlips(anchors: readonly Anchor[][], ragged: ReadonlySet<number>): void {
  const slips = anchors.map((_, row) => (ragged.has(row) ? likeliestSlip(row, anchors) : undefined));
  slips.forEach((slip, row) => {
    if (!slip || [slips[row - 1], slips[row + 1]].some((rival) => rival && !outweighs(slip, rival))) return;
    for (const anchor of anchors[row]) {
      if (anchor.column < slip.strokes[0].column) continue;
      anchor.slip = slip.distance;
      anchor.isSlipCertain = slip.newJoints >= CERTAIN_JOINTS;
    }
  });
}

/** If moving either of two rows gains as much, the longer one is moved, so that the drawing does not grow. */
function outweighs(slip: Slip, rival: Slip): boolean {
  return slip.gain > rival.gain || (slip.gain === rival.gain && slip.distance > rival.distance);
}

function likeliestSlip(row: number, anchors: readonly Anchor[][]): TriedSlip | undefined {
  if (!anchors[row].some((one) => (isAstray(one, UP) || isAstray(one, DOWN)) && isLine(one)))
    return undefined;
  const strokes = anchors[row].filter(isLine);
  const targets = flatMapped([row - 1, row + 1], (next) => anchors[next]?.slice(-MOST_TARGETS) ?? []);
  const last = strokes.findLast((stroke) => isDefinite(stroke) && !isBranch(stroke)) ?? lastOf(strokes);
  const distances = [...new Set(targets.map(({ column }) => last.column - column))].filter(
    (distance) => distance !== 0 && isBetterOff(last, last.column - distance),
  );
  if (distances.every((distance) => Math.abs(distance) <= TOUCHING)) return undefined;
  const present = strokes.map((anchor) => supportAt(anchor, anchor.column));
  let best: Slip | undefined;
  // Of slips that gain as much, the shortest is the likeliest.
  for (const distance of distances.sort((a, b) => Math.abs(a) - Math.abs(b))) {
    let gain = 0;
    for (let first = strokes.length - 1; first >= 0 && strokes[first].column >= distance; first--) {
      const stroke = strokes[first];
      gain += supportAt(stroke, stroke.column - distance) - present[first];
      if (
        gain > (best?.gain ?? SUPPORT.lineBeyond) &&
        stroke.column <= last.column &&
        canSlip(stroke, distance)
      )
        best = { strokes: strokes.slice(first), distance, gain };
    }
  }
  if (!best || Math.abs(best.distance) <= TOUCHING) return undefined;
  const newJoints = jointsGained(best, anchors);
  const needed = Math.abs(best.distance) < LARGE_SLIP ? CERTAIN_JOINTS : 1;
  return newJoints >= needed ? { ...best, newJoints } : undefined;
}

function isLine(anchor: Anchor): boolean {
  return (anchor.kind !== 'mark' || isSquareCorner(anchor)) && !isInProse(anchor);
}

/** Whether a line misses by more than one column, and ends in no label. */
function isAstray(anchor: Anchor, arm: Arms): boolean {
  const next = rowBeyond(anchor, arm);
  if (!next || next.cells.length === 0 || !isLoose(anchor, arm) || !needsLine(anchor, arm)) return false;
  const back = oppositeArm(arm);
  return (
    !receives(next, anchor.column - 1, back) &&
    !receives(next, anchor.column + 1, back) &&
    !endsInLabel(anchor, arm)
  );
}

/** Only blanks can have been miscounted. The first column, a tree's entry and a doubled wall never slip. */
function canSlip(first: Anchor, distance: number): boolean {
  const blanks = Math.max(1, distance + Math.sign(first.column - distance));
  for (let back = 1; back <= blanks; back++)
    if (glyphAt(rowOf(first), first.column - back) !== ' ') return false;
  return first.column > 0 && !isBranch(first) && !isDoubled(first);
}

/** Whether the last stroke of a row has a line in another column, and gives up none for it. */
function isBetterOff(last: Anchor, column: number): boolean {
  const up = lineSupport(last, UP, column) ?? 0;
  const down = lineSupport(last, DOWN, column) ?? 0;
  if (up === 0 && down === 0) return false;
  return (
    up >= (lineSupport(last, UP, last.column) ?? 0) && down >= (lineSupport(last, DOWN, last.column) ?? 0)
  );
}

function supportAt(anchor: Anchor, column: number): number {
  return armSupport(anchor, UP, column) + armSupport(anchor, DOWN, column);
}

function armSupport(anchor: Anchor, arm: Arms, column: number): number {
  const next = rowBeyond(anchor, arm);
  const support = lineSupport(anchor, arm, column);
  if (support !== undefined || !next) return support ?? 0;
  return isMiddle(next, column) ? SUPPORT.middle : glyphAt(next, column) === ' ' ? 0 : SUPPORT.landing;
}

/** The support from lines. Undefined if there is none, and weaker signs count. */
function lineSupport(anchor: Anchor, arm: Arms, column: number): number | undefined {
  const next = rowBeyond(anchor, arm);
  if (!(anchor.arms & arm) || !next) return 0;
  if (receives(next, column, oppositeArm(arm)) && (isDefinite(anchor) || glyphAt(next, column) !== '+'))
    return SUPPORT.joint;
  if (anchor.kind === 'plus' || receives(next, column, UP | DOWN)) return 0;
  return receives(rowBeyond(anchor, arm, 2), column, oppositeArm(arm)) ? SUPPORT.lineBeyond : undefined;
}

/** Whether a column is the middle of a border, or of words with single spaces between them. */
function isMiddle(row: CellRow, column: number): boolean {
  const isBorder = isHorizontal(glyphAt(row, column));
  const belongs = (at: number, step: number): boolean =>
    isBorder ? isHorizontal(glyphAt(row, at)) : glyphAt(row, at) !== ' ' || glyphAt(row, at + step) !== ' ';
  const left = reachFrom(column, -1, belongs);
  const right = reachFrom(column, 1, belongs);
  return left + right > 0 && Math.abs(left - right) <= CENTRING_TOLERANCE;
}

/** The joints that undoing a slip makes. None if a stroke above or below loses its joint, or a line still breaks. */
function jointsGained({ strokes, distance }: Slip, anchors: readonly Anchor[][]): number {
  const [{ rows, row, column }] = strokes;
  const { cells } = rows[row];
  const from = column - Math.max(0, distance);
  const padding = Array<string>(Math.max(0, -distance)).fill(' ');
  const moved = withCells(rows[row], cells.slice(0, from).concat(padding, cells.slice(column)));
  const start = Math.max(0, row - 2);
  const near = rows.slice(start, row + 3).with(row - start, moved);
  const [above, own, below] = [row - 1, row, row + 1].map((at) =>
    near[at - start] ? findAnchors(near[at - start], at - start, near) : [],
  );
  if (staysBroken(above, own) || staysBroken(own, below)) return 0;

  const [upper, lower] = [anchors[row - 1] ?? [], anchors[row + 1] ?? []];
  const sides = [
    { ends: upper, arm: DOWN, was: jointColumns(upper, anchors[row]), is: jointColumns(above, own) },
    { ends: lower, arm: UP, was: jointColumns(anchors[row], lower), is: jointColumns(own, below) },
  ];
  let gained = 0;
  for (const { ends, arm, was, is } of sides) {
    for (const end of ends) {
      if (is.has(end.column)) gained += Number(!was.has(end.column) && isGoal(end));
      else if (end.kind !== 'plus' && end.arms & arm && end.column >= from && needsLine(end, arm)) {
        const isOuterWall = end.end >= rowOf(end).cells.length && glyphAt(moved, end.column) === ' ';
        if (was.has(end.column) || isOuterWall) return 0;
      }
    }
  }
  return gained;
}

/** Whether loose ends face each other, or would if the strokes of the two rows were paired in order. */
function staysBroken(upper: readonly Anchor[], lower: readonly Anchor[]): boolean {
  if (breaksBetween(upper, lower).length > 0) return true;
  return [...counterpartsOf(upper, lower)].some(([above, below]) => above.column !== below.column);
}

function jointColumns(upper: readonly Anchor[], lower: readonly Anchor[]): Set<number> {
  const joints = jointsBetween(upper, lower).filter((joint) => joint.some(isDefinite));
  return new Set(joints.map(([{ column }]) => column));
}

/** A joint with the corner of an ASCII box does not count, or lines that meet its border would be moved there. */
function isGoal(end: Anchor): boolean {
  return end.kind === 'mark' ? isSquareCorner(end) : !isPlusCorner(end);
}
