import type { AmbiguousWidth } from '../../grid/width.js';
import type { TableRow } from '../../markdown/tables/row.js';
import { maxOf, sumOf } from '../../support/collections.js';
import type { Table } from './find.js';
import { COUNTS, findGrid, type Grid, likeliest, measuresFor, widthIn } from './grid.js';
import { asWritten, isPadded, marginOf, padderFor, type Slot, writeRow, type WrittenRow } from './padding.js';

/** A table may grow to this width for the sake of a long cell. */
const ROOMY_WIDTH = 120;
/** A wider one may grow by this much, where the cell pushes others out of line. */
const MAX_GROWTH = 1.1;
/** A delimiter that misses its column by no more than this was meant to fill it. */
const SLIP = 2;
/** Fewer rows may agree by chance under another measure than the reader's. */
const MIN_WITNESSES = 3;

/** The new text of each row that changes. */
export type MendedRows = Map<TableRow, string>;

/**
 * Brings the few rows that are out into line with the others, in the table's own widths, padding and delimiter style.
 * Empty for a table that is straight, or was never aligned.
 */
export function mendRows({ header, delimiter, body }: Table, ambiguous: AmbiguousWidth): MendedRows {
  const all = [header].concat(body);
  // A short way for the commonest table, which has one space round each cell.
  if (all.every(({ text }) => text.startsWith('| ') && !text.includes('  '))) return new Map();
  // Nobody knows how wide its author's tabs were.
  if (all.concat(delimiter).some(({ text }) => text.includes('\t'))) return new Map();
  const rule = asWritten(delimiter);
  const columns = rule.slots.length;
  const rows = all.map(asWritten).filter(({ slots }) => slots.length === columns);
  const margin = marginOf(rows);
  if (!rows.some(({ slots }) => slots.some((slot) => isPadded(slot, margin)))) return new Map();

  const measures = measuresFor(rows, ambiguous);
  const measure = likeliest(measures, [...rows, rule]);
  let grid =
    findGrid(rows, rule, columns, { measure, margin }) ??
    findGrid(rows, rule, columns - 1, { measure, margin });
  // A few rows that were padded by count look ragged. Where most were, or they have no room, that is the table's way.
  if (grid?.out.length === 0 && COUNTS.includes(measure)) {
    const seen = findGrid(rows, rule, grid.widths.length, { measure: measures[0], margin });
    if (seen?.out.every((row) => overflows(row, seen, seen.widths, margin).length === 0)) grid = seen;
  }
  if (grid === undefined || (grid.inLine[0].opens && grid.inLine[0].row.indent !== header.indent))
    return new Map();
  if (grid.measure !== measures[0] && grid.inLine.length < MIN_WITNESSES) return new Map();
  return fitToGrid(grid, rule, margin, header);
}

/** The least width that a row's cell needs in a column of the grid. */
function needOf(
  { row, slots }: WrittenRow,
  column: number,
  { inLine, measure }: Grid,
  margin: number,
): number {
  return measure(slots[column].text) + margin + (column > 0 || inLine[0].opens ? margin : row.indent);
}

/** The columns in which a row's cell has no room. A cell that is in line has room, however tight. */
function overflows(row: WrittenRow, grid: Grid, widths: readonly number[], margin: number): number[] {
  return [...widths.keys()].filter(
    (at) => needOf(row, at, grid, margin) > widths[at] && widthIn(row, at, grid.measure) !== widths[at],
  );
}

/** Columns grow for a few long cells, as that alone lines them up. Many long cells, or a huge one, were left so on purpose. */
function widened(grid: Grid, margin: number, columns: number): number[] {
  const { widths, inLine, out } = grid;
  const long = out
    .map((row) => ({ row, at: overflows(row, grid, widths, margin) }))
    .filter(({ at }) => at.length > 0);
  if (long.length > Math.max(1, inLine.length / 3)) return widths;
  if (inLine.length === 1 && widths.length < columns) return widths;
  const wider = widths.map((width, column) =>
    maxOf(long, ({ row, at }) => (at.includes(column) ? needOf(row, column, grid, margin) : 0), width),
  );
  const [before, after] = [widths, wider].map((each) => sumOf(each, (width) => width + 1));
  const pushesOthers = long.some(({ at }) => at[0] < columns - 1);
  return after <= Math.max(ROOMY_WIDTH, pushesOthers ? before * MAX_GROWTH : 0) ? wider : widths;
}

/** Whether the header was written apart from a body that lines up, with the delimiter row on its side. */
function standsApart(head: WrittenRow, rule: WrittenRow, grid: Grid, margin: number): boolean {
  const { widths, measure } = grid;
  if (overflows(head, grid, widths, margin).some((at) => widthIn(rule, at, measure) !== widths[at]))
    return true;
  return (
    !followsColumns(rule, grid) && !head.slots.slice(0, widths.length).some((slot) => isPadded(slot, margin))
  );
}

function fitToGrid(found: Grid, rule: WrittenRow, margin: number, header: TableRow): MendedRows {
  const apart = found.out.find(
    (written) => written.row === header && standsApart(written, rule, found, margin),
  );
  const grid = { ...found, out: found.out.filter((written) => written !== apart) };
  const { measure, inLine, out } = grid;
  const widths = widened(grid, margin, rule.slots.length);
  const [{ opens }] = inLine;
  const last = rule.slots.length - 1;
  const padders = widths.map((_, at) =>
    padderFor(
      inLine
        .concat(out)
        .filter((row) => widthIn(row, at, measure) === grid.widths[at])
        .map(({ slots }) => slots[at]),
      margin,
      rule.slots[at].text,
    ),
  );
  const mended: MendedRows = new Map();
  const write = ({ row, closes }: WrittenRow, slots: Slot[]): void => {
    const text = writeRow({ opens, closes: closes || widths.length > last, slots });
    if (text !== row.text.trimEnd() || (opens && row.indent !== header.indent)) mended.set(row, text);
  };

  const straight = new Set(inLine);
  for (const written of inLine.concat(out)) {
    const long = overflows(written, grid, widths, margin);
    if (long.some((at) => at < last) || (written.opens && !opens)) continue;
    const slots = written.slots.map((slot, at) => {
      if (at >= widths.length || long.includes(at)) return slot;
      const isPiped = at > 0 || written.opens === opens;
      const width = widthIn(written, at, measure);
      if (isPiped && width === widths[at]) return slot;
      // Without a pipe before it, more spaces could make the row code.
      if (at === 0 && !opens) return { ...slot, after: slot.after + widths[at] - width };
      const keepsOwn = straight.has(written) || (written.row === header && slot.before > margin + SLIP);
      return padders[at](slot, widths[at] - measure(slot.text), keepsOwn);
    });
    // A backslash must not come to stand before a pipe.
    if (slots.slice(0, widths.length).some(({ text, after }) => after === 0 && text.endsWith('\\')))
      return new Map();
    write(written, slots);
  }
  if (!apart && followsColumns(rule, grid)) {
    write(
      rule,
      rule.slots.map((slot, at) =>
        at < widths.length ? stretched(slot, widths[at] - widthIn(rule, at, measure)) : slot,
      ),
    );
  }
  return mended;
}

/** Whether the delimiter row is drawn to the columns. One such as `|---|---|` has a style of its own. */
function followsColumns(rule: WrittenRow, { widths, measure, inLine }: Grid): boolean {
  if (rule.opens !== inLine[0].opens) return false;
  const misses = widths.map((width, at) => Math.abs(width - widthIn(rule, at, measure)));
  const hits = misses.filter((miss) => miss === 0).length;
  if (hits === widths.length) return true;
  const dashes = rule.slots.map(({ text }) => text.replaceAll(':', '').length);
  const isPlain =
    dashes.every((count) => count <= 3) || new Set(rule.slots.map(({ text }) => text.length)).size === 1;
  return !isPlain && hits > 0 && (2 * hits >= widths.length || misses.every((miss) => miss <= SLIP));
}

/** A delimiter grows by dashes, unless it is padded with spaces. It keeps its colons and one dash. */
function stretched({ before, text, after }: Slot, by: number): Slot {
  if (after > Math.max(1, before) && after + by >= before) return { before, text, after: after + by };
  const dashes = (run: string): string => '-'.repeat(Math.max(1, run.length + by));
  return { before, text: text.replace(/-+/, dashes), after };
}
