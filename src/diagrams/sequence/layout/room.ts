import { widestLine } from '../../../grid/width.js';
import { type Extent, type PostColumns, union, widthOf } from './columns.js';
import { rowsCost } from './measured-label.js';
import type { TextSpace } from './spacing.js';

/** A text's lines, and where they may stand. */
export interface TextRoom {
  readonly lines: readonly string[];
  readonly width: number;
  readonly home: Extent;
  readonly bounds: Extent;
  /** In rows, beyond the cost of the text on lines of any length. */
  readonly cost: number;
}

/**
 * What it costs, in rows, to leave home, and for each gap taken on the left. A message may take three short lines
 * before it hides a lifeline, and starts at its arrow if it can. A title that leaves home widens its frame.
 * `rows` is what the step takes however short its text.
 */
const PRICES = {
  message: { leaving: 2.2, leftward: 0.4, rows: 1 },
  loop: { leaving: 2.2, leftward: 0, rows: 2 },
  note: { leaving: 2.2, leftward: 0, rows: 1 },
  title: { leaving: 4, leftward: 0.4, rows: 1 },
};
/** For each cell past home, so that two lines near the arrow beat one that trails far from it. */
const CELL_COST = 0.06;
/** For a message that starts to the left of every lifeline. */
const MARGIN_COST = 1.5;
/** The most gaps that a text takes on each side, unless a word needs more. */
const REACH = 4;

/**
 * Wraps a text at its home, or where that would be tall or break words, over the gaps beside it as well.
 * `spare` is room that it may use at no cost.
 */
export function findRoom(
  { label, home: homeSlot, spill: spillSlot }: TextSpace,
  columns: PostColumns,
  kind: keyof typeof PRICES,
  spare?: Extent,
): TextRoom {
  const home = columns.extent(homeSlot);
  const own = spare ? union(home, spare) : home;
  const wrapped = (bounds: Extent, cost: number): TextRoom => {
    const lines = label.wrap(widthOf(bounds));
    return { lines, width: widestLine(lines), home, bounds, cost };
  };
  if (widthOf(own) >= label.natural) return wrapped(own, 0);

  const { leaving, leftward, rows } = PRICES[kind];
  const unwrapped = Math.max(rowsCost(rows), label.confinedCost(label.natural).cost);
  const costIn = (bounds: Extent): number =>
    widthOf(bounds) < Math.max(1, label.least)
      ? Infinity
      : Math.max(0, label.confinedCost(widthOf(bounds)).cost - unwrapped);
  const spill = columns.extent(spillSlot);
  let best = { bounds: own, cost: costIn(own) };
  for (let before = 0; before <= Math.min(REACH, homeSlot.from - spillSlot.from); before++) {
    for (let after = 0; after <= Math.min(REACH, spillSlot.to - homeSlot.to); after++) {
      const left = before > 0 ? columns.x(homeSlot.from - before) + spillSlot.before : own.left;
      const right = after > 0 ? columns.x(homeSlot.to + after) - spillSlot.after : own.right;
      const bounds = { left: Math.max(left, spill.left), right: Math.min(right, spill.right) };
      const overhang = Math.max(0, Math.min(label.natural, widthOf(bounds)) - widthOf(own));
      const isInMargin = kind === 'message' && homeSlot.from - before < 0;
      const price = leaving + leftward * before + CELL_COST * overhang + (isInMargin ? MARGIN_COST : 0);
      const cost = price < best.cost ? price + costIn(bounds) : Infinity;
      if (cost < best.cost) best = { bounds, cost };
    }
  }
  if (best.cost < Infinity) return wrapped(best.bounds, best.cost);
  const lines = label.wrap(Math.min(widthOf(spill), label.least));
  const cost = leaving + CELL_COST * label.least + lines.length;
  return { lines, width: widestLine(lines), home, bounds: spill, cost };
}
