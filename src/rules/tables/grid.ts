import { type AmbiguousWidth, displayWidth } from '../../grid/width.js';
import { groupBy, maxOf, sumOf } from '../../support/collections.js';
import { lazyPattern } from '../../support/lazy-pattern.js';
import { isPadded, type WrittenRow } from './padding.js';

type Measure = (text: string) => number;

/** The widths that most rows of a table keep to. */
export interface Grid {
  measure: Measure;
  /** From pipe to pipe. One short where the rows end as their text does. */
  widths: number[];
  inLine: WrittenRow[];
  out: WrittenRow[];
}

const EAST_ASIAN = lazyPattern(String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]`);

/** What a row takes up in a column. A first cell without a pipe includes the row's indent. */
export function widthIn({ row, opens, slots }: WrittenRow, column: number, measure: Measure): number {
  const { before, text, after } = slots[column];
  return before + measure(text) + after + (column === 0 && !opens ? row.indent : 0);
}

/** The ways in which editors and generators take the width of these rows. The first is the one in the options. */
export function measuresFor(rows: readonly WrittenRow[], ambiguous: AmbiguousWidth): Measure[] {
  const seen: Measure = (text) => displayWidth(text, ambiguous);
  if (!rows.some(({ row }) => /[^ -~]/.test(row.text))) return [seen];
  const isEastAsian = rows.some(({ row }) => EAST_ASIAN().test(row.text));
  return [
    seen,
    // Many terminals do not widen a symbol that a selector makes an emoji.
    (text) => seen(text.replaceAll('\ufe0f', '')),
    // East Asian fonts draw arrows and circled digits wide, but not accented letters.
    (text) => displayWidth(text.replace(/[À-ɏ]/g, 'a'), isEastAsian && ambiguous === 1 ? 2 : 1),
    ...COUNTS,
  ];
}

/** These count characters, whatever a reader sees. */
export const COUNTS: readonly Measure[] = [(text) => [...text].length, (text) => text.length];

/** The first of the measures by which most cells have their column's usual width. */
export function likeliest(measures: readonly Measure[], rows: readonly WrittenRow[]): Measure {
  if (measures.length === 1) return measures[0];
  const agreeing = (measure: Measure, column: number): number =>
    maxOf([...groupBy(rows, (row) => widthIn(row, column, measure)).values()], ({ length }) => length);
  const last = rows[0].slots.length - 1;
  // The last column may be ragged, so it only breaks a tie.
  const scores = measures.map((measure) =>
    sumOf(
      [...rows[0].slots.keys()],
      (column) => agreeing(measure, column) * (column < last ? rows.length : 1),
    ),
  );
  return measures[scores.indexOf(Math.max(...scores))];
}

/**
 * The grid of the first `columns` columns, if the rows were plainly meant to line up: most do, and padding shows that
 * this is no chance. `rule` is the delimiter row, which has a vote where it is in line.
 */
export function findGrid(
  rows: readonly WrittenRow[],
  rule: WrittenRow,
  columns: number,
  { measure, margin }: { measure: Measure; margin: number },
): Grid | undefined {
  if (columns === 0) return undefined;
  const widthsOf = (row: WrittenRow): number[] =>
    row.slots.slice(0, columns).map((_, at) => widthIn(row, at, measure));
  const isWhole = columns === rule.slots.length;
  const shapeOf = (row: WrittenRow): string =>
    `${row.opens ? row.row.indent : ''} ${isWhole && row.closes} ${widthsOf(row).join()}`;
  const voters = [...groupBy([...rows, rule], shapeOf).values()].reduce((most, group) =>
    group.length > most.length ? group : most,
  );
  const inLine = voters.filter((row) => row !== rule);
  if (voters.length < 2 || voters.length <= rows.length - inLine.length) return undefined;
  const straight = new Set(inLine);
  const out = rows.filter((row) => !straight.has(row));
  const widths = widthsOf(voters[0]);
  const last = columns - 1;
  const padsLast =
    widthIn(rule, last, measure) === widths[last] || rows.some(({ slots }) => isPadded(slots[last], margin));
  if (isWhole && !(voters[0].closes && padsLast)) return undefined;
  const hasPadding = ({ slots }: WrittenRow): boolean =>
    slots.slice(0, columns).some((slot) => isPadded(slot, margin));
  const fits = ({ slots }: WrittenRow): boolean =>
    widths.every((width, at) => measure(slots[at].text) + margin <= width);
  const isMeant =
    inLine.some(hasPadding) || (out.length > 0 && out.every((row) => hasPadding(row) && fits(row)));
  return isMeant ? { measure, widths, inLine, out } : undefined;
}
