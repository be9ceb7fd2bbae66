import { groupBy } from '../../grid/collections.js';
import { type Arms, armsOf, DOWN, HORIZONTAL, RIGHT, UP } from '../../grid/strokes.js';
import { type Anchor, isFirm, isUpright, lastOf } from './anchors.js';
import { glyphAt, type Row, textOf } from './cells.js';
import { isIdlePlus, isOpen, isStation, isWord, receives } from './ends.js';

/** Whether every line arrives somewhere. Then nothing is out of line, however tangled it looks. */
export function isSeamless(anchors: readonly Anchor[][], rows: readonly Row[]): boolean {
  let lifelines: Set<number> | undefined;
  const isLifeline = (anchor: Anchor): boolean =>
    (isUpright(anchor) || (anchor.kind === 'plus' && (anchor.arms & HORIZONTAL) === HORIZONTAL)) &&
    (lifelines ??= lifelineColumns(anchors, rows)).has(anchor.column);
  return anchors.every((row) => row.every((anchor) => !isLoose(anchor, rows) || isLifeline(anchor)));
}

/** Lines that start below the top and run down most of a sequence diagram. Text may cut them, and they end in the open. */
function lifelineColumns(anchors: readonly Anchor[][], rows: readonly Row[]): Set<number> {
  const hasFoot = ({ row, column, bar }: Anchor): boolean =>
    bar.length > 2 &&
    bar[0].column < column &&
    column < lastOf(bar).column &&
    isCappedFromAbove(bar[0], rows[row - 1], column);
  const columns = [...groupBy(anchors.flat(), ({ column }) => column)].filter(
    ([, line]) => line.length * 4 > rows.length && line.some(hasFoot),
  );
  return new Set(columns.length > 1 ? columns.map(([column]) => column) : []);
}

/** Whether a border is the foot of a box that the line in `column` does not run through. */
function isCappedFromAbove(corner: Anchor, above: Row | undefined, column: number): boolean {
  return receives(above, corner.column, DOWN) && !receives(above, column, DOWN);
}

function isLoose(anchor: Anchor, rows: readonly Row[]): boolean {
  const { kind, row, column, arms } = anchor;
  if (kind === 'plus') {
    const isEmpty = (next: Row | undefined): boolean =>
      ' -='.includes(glyphAt(next, column)) &&
      !(next && isWord(next, column - 1) && isWord(next, column + 1));
    return isEmpty(rows[row - 1]) && isEmpty(rows[row + 1]) && isIdlePlus(anchor, rows);
  }
  const endsLoose = (arm: Arms, next: Row | undefined): boolean =>
    (arms & arm) !== 0 &&
    (isOpen(anchor, arm, rows) || runsIntoText(next, column)) &&
    !meetsCurve(anchor, next);
  return isFirm(anchor) && (endsLoose(UP, rows[row - 1]) || endsLoose(DOWN, rows[row + 1]));
}

//   ╭──╮
//  ( go )
function meetsCurve({ column, arms }: Anchor, next: Row | undefined): boolean {
  const [curve, outward] = arms & RIGHT ? ['(', -1] : [')', 1];
  return (arms & HORIZONTAL) !== 0 && [column, column + outward].some((at) => glyphAt(next, at) === curve);
}

/** A label is centred on its line. Other words in a line's way have run over it. */
function runsIntoText(row: Row | undefined, column: number): boolean {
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
