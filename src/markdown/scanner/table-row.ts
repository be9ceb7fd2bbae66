import { isBlank, trimSpaces } from '../source.js';

/** Among dashes, colons and pipes: an empty cell, a space within one, or a colon that is not at the end of its dashes. */
const NO_DELIMITER = /\|[ \t]*\||[-:][ \t]+[-:]|::|-:-|(?<!-):(?!-)/;

/** The indexes of the pipes that part cells. As in GFM, a code span does not hide one; a backslash does. */
export function pipesOf(row: string): number[] {
  const pipes: number[] = [];
  for (let pipe = row.indexOf('|'); pipe >= 0; pipe = row.indexOf('|', pipe + 1)) {
    let before = pipe;
    while (before > 0 && row[before - 1] === '\\') before--;
    if ((pipe - before) % 2 === 0) pipes.push(pipe);
  }
  return pipes;
}

/** The trimmed cells of a row that comes without its indent. */
export function cellsOf(row: string): string[] {
  return cellsBetween(row, pipesOf(row));
}

export function cellsBetween(row: string, borders: readonly number[]): string[] {
  const cells: string[] = [];
  let start = 0;
  for (const pipe of borders) {
    if (pipe > 0) cells.push(trimSpaces(row, start, pipe));
    start = pipe + 1;
  }
  const last = trimSpaces(row, start);
  if (last !== '') cells.push(last);
  // A copy has no spare room, which in a long table would outweigh the cells.
  return cells.slice();
}

/** The length of `cellsBetween`. */
export function countCells(row: string, borders: readonly number[]): number {
  if (borders.length === 0) return isBlank(row) ? 0 : 1;
  const rest = borders[borders.length - 1] + 1;
  const hasLast = rest < row.length && !isBlank(row.slice(rest));
  return borders.length - (borders[0] === 0 ? 1 : 0) + (hasLast ? 1 : 0);
}

/** The number of columns that a delimiter row such as `| :-- | --: |` gives; 0 for any other line. */
export function delimiterColumns(row: string): number {
  if (!/^[-:|][-:| \t]*$/.test(row) || !/[|:]/.test(row) || NO_DELIMITER.test(row)) return 0;
  return countCells(row, pipesOf(row));
}
