import { type AmbiguousWidth, displayWidth } from '../../grid/width.js';

const MIN_WIDTH = 3;
/** One huge cell widens every row. Past this many added characters, that is no help to anyone. */
const MAX_PADDING = 10_000_000;

/** The rows padded as prettier pads them; the second is the delimiter row. Undefined past the limit. */
export function alignedRows(
  rows: readonly (readonly string[])[],
  ambiguous: AmbiguousWidth,
): string[] | undefined {
  const delimiter = rows[1];
  const widths = delimiter.map(() => MIN_WIDTH);
  let used = 0;
  const measured = rows.map((cells, row) =>
    cells.map((cell, column) => {
      const width = row === 1 ? 0 : displayWidth(cell, ambiguous);
      if (width > widths[column]) widths[column] = width;
      used += Math.max(width, MIN_WIDTH);
      return width;
    }),
  );
  const needed = widths.reduce((sum, width) => sum + width) * rows.length;
  if (needed - used > Math.max(MAX_PADDING, used * 4)) return undefined;
  return rows.map((cells, row) => {
    let text = '|';
    for (const [column, cell] of cells.entries()) {
      const width = widths[column];
      text += ` ${row === 1 ? rule(cell, width) : pad(cell, width - measured[row][column], delimiter[column])} |`;
    }
    return text;
  });
}

/** One space on each side of every cell. */
export function compactRows(rows: readonly (readonly string[])[]): string[] {
  return rows.map((cells, row) => compactRow(row === 1 ? cells.map((cell) => rule(cell, MIN_WIDTH)) : cells));
}

export function compactRow(cells: readonly string[]): string {
  return `|${cells.map((cell) => (cell === '' ? ' |' : ` ${cell} |`)).join('')}`;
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
