import { type Arms, DOWN, UP } from '../../../grid/strokes.js';
import { type Anchor, isDefinite, isPlusCorner, isPost, isRoundCorner, lastOf } from '../../read/anchors.js';
import { meetsCurve } from '../../read/curves.js';
import { goesOn, isIdlePlus, isMet } from '../../read/ends.js';
import { forRepair } from '../../read/glyphs.js';
import { endsInLabel } from './labels.js';

/** The ends of lines that do not arrive between two rows, from the left. */
interface LooseEnds {
  aboves: Anchor[];
  belows: Anchor[];
}

/** Whether an anchor has an arm that another can touch. */
function offers(anchor: Anchor, arm: Arms): boolean {
  const isDrawn = anchor.kind === 'mark' ? isPost(anchor) || isRoundCorner(anchor) : anchor.kind !== 'gap';
  return isDrawn && (anchor.arms & arm) !== 0;
}

/** The pairs of strokes that touch between two rows, from the left. */
export function jointsBetween(upper: readonly Anchor[], lower: readonly Anchor[]): [Anchor, Anchor][] {
  const joints: [Anchor, Anchor][] = [];
  let next = 0;
  for (const above of upper) {
    while (next < lower.length && lower[next].column < above.column) next++;
    const below = lower.at(next);
    if (below?.column === above.column && offers(above, DOWN) && offers(below, UP))
      joints.push([above, below]);
  }
  return joints;
}

/** Whether an arm that is drawn, or may be meant, meets no other stroke. */
export function isLoose(anchor: Anchor, arm: Arms): boolean {
  if (!(anchor.arms & arm) || (anchor.kind === 'mark' && !isRoundCorner(anchor))) return false;
  // The wall of an ASCII box does not pass under lines.
  if (isPlusCorner(anchor)) return !isMet(anchor, arm);
  return anchor.kind === 'gap' || !(goesOn(anchor, arm) || meetsCurve(anchor, arm));
}

/** Whether a line has to go on by this arm. An arrowhead needs a shaft, and a plus some line. */
export function needsLine(anchor: Anchor, arm: Arms): boolean {
  if (anchor.kind === 'head') return forRepair(anchor.glyph).points !== arm;
  if (anchor.kind === 'plus') return isIdlePlus(anchor) && !leadsToLabel(anchor);
  return anchor.kind !== 'mark' || isRoundCorner(anchor);
}

/** Whether a `+` has a label above or below it that is not the text of its own box. */
export function leadsToLabel(plus: Anchor): boolean {
  const corners = [plus.bar[0], lastOf(plus.bar)];
  const isInside = (arm: Arms): boolean => corners.every((corner) => goesOn(corner, arm));
  return [UP, DOWN].some((arm) => endsInLabel(plus, arm) && !isInside(arm));
}

/** The loose ends of two rows that need a line and face each other, with no whole line between them. */
export function breaksBetween(upper: readonly Anchor[], lower: readonly Anchor[]): LooseEnds[] {
  const aboves = upper.filter((anchor) => isLoose(anchor, DOWN));
  const belows = aboves.length > 0 ? lower.filter((anchor) => isLoose(anchor, UP)) : [];
  if (belows.length === 0) return [];
  const breaks: LooseEnds[] = [];
  const limits = [...jointsBetween(upper, lower).map(([{ column }]) => column), Infinity];
  let nextAbove = 0;
  let nextBelow = 0;
  for (const limit of limits) {
    const facing: LooseEnds = { aboves: [], belows: [] };
    for (; nextAbove < aboves.length && aboves[nextAbove].column < limit; nextAbove++)
      if (needsLine(aboves[nextAbove], DOWN)) facing.aboves.push(aboves[nextAbove]);
    for (; nextBelow < belows.length && belows[nextBelow].column < limit; nextBelow++)
      if (needsLine(belows[nextBelow], UP)) facing.belows.push(belows[nextBelow]);
    if (facing.aboves.length > 0 && facing.belows.length > 0) breaks.push(facing);
  }
  return breaks;
}

/** The ends that their order alone pairs up, as one row has as many of them as the other. */
export function counterpartsOf(upper: readonly Anchor[], lower: readonly Anchor[]): Map<Anchor, Anchor> {
  const drawn = (anchors: readonly Anchor[], arm: Arms): Anchor[] =>
    anchors.filter((one) => one.arms & arm && (isDefinite(one) || needsLine(one, arm) || isMet(one, arm)));
  const whole = { aboves: drawn(upper, DOWN), belows: drawn(lower, UP) };
  const counterparts = new Map<Anchor, Anchor>();
  for (const { aboves, belows } of [...breaksBetween(upper, lower), whole]) {
    if (aboves.length === belows.length) aboves.forEach((above, at) => counterparts.set(above, belows[at]));
  }
  return counterparts;
}
