import { type AmbiguousWidth, displayWidth } from '../../grid/width.js';
import type { TableRow } from '../../markdown/tables/row.js';
import { sumOf } from '../../support/collections.js';

const MIN_WIDTH = 3;
/** One huge cell widens every row. Past this many added characters, that is no help to anyone. */
const MAX_PADDING = 10_000_000;
/** A table that is large anyway may pass that limit, up to this many times its text. */
const MAX_GROWTH = 4;

/** The text of a table's row, by its index. It is made when asked for, so a long table is never held twice. */
export type RowText = (row: number) => string;

/** The rows padded as prettier pads them; the second is the delimiter row. Undefined past the limit. */
export function alignedRows(rows: readonly TableRow[], ambiguous: AmbiguousWidth): RowText | undefined {
  let measures: Measures | undefined;
  const measured = (): Measures => (measures ??= measure(rows, ambiguous));
  // No row can grow longer than all of them are together, with the widest characters.
  const mostPadding = rows.length * sumOf(rows, ({ text }) => MIN_WIDTH * text.length);
  if (mostPadding > MAX_PADDING && needsTooMuch(measured())) return undefined;
  return (row) => {
    const { columns, cells } = measured();
    const delimiter = rows[1].cells;
    return compactRow(
      rows[row].cells.map((cell, column) =>
        row === 1
          ? rule(cell, columns[column])
          : pad(cell, columns[column] - cells[row][column], delimiter[column]),
      ),
    );
  };
}

/** The widths of a table's columns, and of the cells of each row. */
interface Measures {
  columns: number[];
  cells: number[][];
}

function measure(rows: readonly TableRow[], ambiguous: AmbiguousWidth): Measures {
  const columns = rows[1].cells.map(() => MIN_WIDTH);
  const cells = rows.map((row, at) =>
    row.cells.map((cell, column) => {
      const width = at === 1 ? 0 : displayWidth(cell, ambiguous);
      columns[column] = Math.max(columns[column], width);
      return width;
    }),
  );
  return { columns, cells };
}

function needsTooMuch({ columns, cells }: Measures): boolean {
  const used = sumOf(cells, (row) => sumOf(row, (width) => Math.max(width, MIN_WIDTH)));
  return sumOf(columns, Number) * cells.length - used > Math.max(MAX_PADDING, used * MAX_GROWTH);
}

/** One space on each side of every cell. */
export function compactRows(rows: readonly TableRow[]): RowText {
  return (row) =>
    compactRow(row === 1 ? rows[1].cells.map((cell) => rule(cell, MIN_WIDTH)) : rows[row].cells);
}

export function compactRow(cells: readonly string[]): string {
  let row = '|';
  for (const cell of cells) row += cell === '' ? ' |' : ` ${cell} |`;
  return row;
}

/** Whether a delimiter row is written as both styles write it. */
export function isStyledRule(text: string): boolean {
  return text.startsWith('| ') && text.endsWith(' |') && !/[-:]\||\|[-:]| {2}/.test(text);
}

function rule(delimiter: string, width: number): string {
  return delimiter[0] + '-'.repeat(width - 2) + delimiter[delimiter.length - 1];
}

function pad(cell: string, spaces: number, delimiter: string): string {
  if (spaces === 0) return cell;
  if (!delimiter.endsWith(':')) return cell + ' '.repeat(spaces);
  const before = delimiter.startsWith(':') ? spaces >> 1 : spaces;
  return ' '.repeat(before) + cell + ' '.repeat(spaces - before);
}
