// How the text between two lines was set, so that it can be set the same way in its new room.
import { flatMapped, flattened } from '../../../support/collections.js';
import { textOf } from '../../read/cells.js';
import { isInProse } from '../../read/lookalikes.js';
import type { Drawing } from '../tracks/read-drawing.js';
import { LARGE_SLIP } from '../tracks/slips.js';
import { type ColumnLayout, moveOf, pushOf } from './layout.js';
import { type Segment, widthOf } from './segments.js';

const indent = ({ start, pieces }: Segment): number => pieces[0].start - start;
const tail = ({ end, pieces }: Segment): number => end - pieces[0].end;

/** A label is nearly full if its indent is a single space, or its text is over this many times as wide. */
const FULL_RATIO = 10;
/** Text that is centred by eye may be off by this share of its indent. */
const OFF_CENTRE_SHARE = 1 / 4;

const NUMBER = /^[-+$€£]?[\d.,]+%?$/;

/** The cells of a column that a program set flush right: all of them against the wall, or its numbers a space from it. */
export function flushRightIn(segments: readonly Segment[], { rows }: Drawing): Segment[] {
  const cells = segments.filter(
    ({ left, right, pieces, shafts }) => left && right && pieces.length === 1 && !shafts,
  );
  if (cells.length < 2) return [];
  const numbers = cells.filter(({ row, pieces }) =>
    NUMBER.test(textOf(rows[row], pieces[0].start, pieces[0].end)),
  );
  const isFlush = (column: readonly Segment[], margin: number): boolean =>
    column.length > 1 &&
    column.every((cell) => tail(cell) === margin) &&
    column.some((cell) => indent(cell) > 2 * margin);
  if (isFlush(cells, 0) && cells.some((cell) => indent(cell) === 0)) return cells;
  return isFlush(numbers, 1) ? numbers : [];
}

/** Such a label has too little room to show whether it is centred or flush left. */
function isNearlyFull(label: Segment): boolean {
  return indent(label) < 2 || indent(label) * FULL_RATIO < widthOf(label.pieces[0]);
}

/** The centred labels that have to be centred again. Each column is the segments to the right of one track. */
export function centredLabels(
  columns: readonly Segment[][],
  { walls }: Drawing,
  layout: ColumnLayout,
): Set<Segment> {
  const growth = ({ left, right }: Segment): number =>
    pushOf(right?.track, layout) - pushOf(left?.track, layout);
  const stretch = ({ left, right }: Segment): number => moveOf(right, layout) - moveOf(left, layout);
  const isCentred = (label: Segment, extra: number, tolerance = 1): boolean =>
    label.pieces.length === 1 && Math.abs(tail(label) + extra - indent(label)) <= tolerance;
  const asMeant = (label: Segment): boolean =>
    isCentred(label, stretch(label) - growth(label), Math.max(1, indent(label) * OFF_CENTRE_SHARE));
  const looksCentred = (label: Segment): boolean => isCentred(label, 0) || asMeant(label);
  const hasMoved = (label: Segment): boolean =>
    (growth(label) !== 0 && asMeant(label)) ||
    (isCentred(label, 0) && Math.abs(stretch(label) - growth(label)) >= LARGE_SLIP);
  const isLabel = ({ left, right, pieces, shafts }: Segment): boolean =>
    left !== undefined &&
    right !== undefined &&
    pieces.length > 0 &&
    !shafts &&
    (walls.has(left.track) ? walls.has(right.track) : !walls.has(right.track) && !isInProse(left));
  const cells = columns.map((column) => column.filter(isLabel));
  /** Where all are centred and some show it plainly, those that fill their rows are centred too. */
  const areCentred = (labels: readonly Segment[]): boolean =>
    labels.every(looksCentred) && !labels.every(isNearlyFull);
  const isStyle = areCentred(flattened(cells));

  return new Set(
    flatMapped(cells, (labels) => {
      if (!labels.some(hasMoved)) return [];
      if (isStyle || areCentred(labels)) return labels.filter(hasMoved);
      // A line that happens to fill its row is flush left if others start where it does.
      const margins = new Set(labels.filter((label) => !looksCentred(label)).map(indent));
      const areMostCentred = labels.filter(looksCentred).length * 2 > labels.length;
      return labels.filter((label, index) => {
        const isTitle = indent(label) > LARGE_SLIP && (index === 0 || labels[index - 1].row < label.row - 1);
        return (
          !isNearlyFull(label) &&
          !margins.has(indent(label)) &&
          (areMostCentred || isTitle) &&
          hasMoved(label)
        );
      });
    }),
  );
}
