import { type Arms, armsOf, DOWN, oppositeArm, UP } from '../../../grid/strokes.js';
import { flattened, groupBy } from '../../../support/collections.js';
import { type Anchor, isDefinite, isPlusTee, isUpright, lastOf } from '../../read/anchors.js';
import { type CellRow, hasSameFields } from '../../read/cells.js';
import { meetsCurve } from '../../read/curves.js';
import { isBetweenWords, isIdlePlus, isMet, isOpen } from '../../read/ends.js';
import { isHorizontal } from '../../read/glyphs.js';
import { isInProse, isTick } from '../../read/lookalikes.js';
import { glyphBeyond, rowBeyond, rowOf } from '../../read/neighbours.js';
import { endsInLabel, runsIntoText } from '../tracks/labels.js';

/** Text may hide most of a lifeline, but it shows on more than this share of the rows. */
const LEAST_VISIBLE = 1 / 4;

/** Whether every line arrives somewhere. Then nothing is out of line, however tangled it looks. */
export function allLinesArrive(anchors: readonly Anchor[][]): boolean {
  let lifelines: Set<number> | undefined;
  const isLifeline = (anchor: Anchor): boolean =>
    (isUpright(anchor) || isPlusTee(anchor)) && (lifelines ??= lifelineColumns(anchors)).has(anchor.column);
  return anchors.every((row) => row.every((anchor) => !failsToArrive(anchor) || isLifeline(anchor)));
}

/** The columns of a sequence diagram's lifelines, which text may cut and which may end in a blank. */
function lifelineColumns(anchors: readonly Anchor[][]): Set<number> {
  // A lifeline starts in the foot of a box, and does not run through that box.
  const startsInFoot = (anchor: Anchor): boolean =>
    anchor !== anchor.bar[0] &&
    anchor !== lastOf(anchor.bar) &&
    isMet(anchor.bar[0], UP) &&
    !isMet(anchor, UP);
  const all = flattened(anchors);
  const starts = new Set(all.filter(startsInFoot).map(({ column }) => column));
  const lines = groupBy(
    all.filter(({ column }) => starts.has(column)),
    ({ column }) => column,
  );
  const columns = [...starts].filter(
    (column) => (lines.get(column)?.length ?? 0) > anchors.length * LEAST_VISIBLE,
  );
  return new Set(columns.length > 1 ? columns : []);
}

function failsToArrive(anchor: Anchor): boolean {
  if (anchor.kind === 'plus')
    return ((isBare(anchor, UP) && isBare(anchor, DOWN)) || dividesFields(anchor)) && isIdlePlus(anchor);
  const isLoose = isDefinite(anchor) && (endsLoose(anchor, UP) || endsLoose(anchor, DOWN));
  return isLoose && !isInProse(anchor) && !isTick(anchor);
}

function isBare(plus: Anchor, arm: Arms): boolean {
  return ' -='.includes(glyphBeyond(plus, arm)) && !isBetweenWords(rowBeyond(plus, arm), plus.column);
}

function endsLoose(anchor: Anchor, arm: Arms): boolean {
  if (!(anchor.arms & arm)) return false;
  const landing = glyphBeyond(anchor, arm);
  if (armsOf(landing) & oppositeArm(arm)) return false;
  return (
    (isOpen(anchor, arm) || runsIntoText(rowBeyond(anchor, arm), anchor.column)) &&
    !meetsCurve(anchor, arm) &&
    !(isHorizontal(landing) && endsInLabel(anchor, arm))
  );
}

//  crop  | bed
//  -----+-----
/** Whether a `+` lies in a rule, next to a row that has a `|` for each `+`. */
function dividesFields(plus: Anchor): boolean {
  const rule = rowOf(plus);
  const isFields = (row: CellRow | undefined): boolean =>
    row !== undefined && hasSameFields(rule, row) && row.text.includes(' | ');
  const isInRule = isPlusTee(plus) && !/[^-=+ ]/.test(rule.text);
  return isInRule && (isFields(rowBeyond(plus, UP)) || isFields(rowBeyond(plus, DOWN)));
}
