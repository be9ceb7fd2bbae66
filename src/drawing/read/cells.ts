import { type AmbiguousWidth, graphemes, graphemeWidth, loneWidth } from '../../grid/width.js';

/** How text takes up cells. */
export interface CellMetrics {
  ambiguousWidth: AmbiguousWidth;
  tabStop: number;
}

/** One line as terminal cells, without its trailing blanks. */
export interface CellRow {
  text: string;
  /** A character a cell. The second cell of a wide character is '', and a tab is spaces. */
  cells: string[];
  /** Where each cell starts in `text`, and where the last one ends. Undefined if each code unit is a character. */
  indices: number[] | undefined;
  /** How many `|` and `+` could cut it into the fields of a table. */
  separators: number;
}

const SEPARATOR = /\||(?<=[-=])\+|\+(?=[-=])/g;

/** One string for each code unit, as cutting a text makes a new one each time. */
const unitGlyphs = new Array<string | undefined>(0x10000);

export function toCellRow(text: string, metrics: CellMetrics): CellRow {
  let end = text.length;
  while (end > 0 && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--;
  const separators = text.match(SEPARATOR)?.length ?? 0;
  const cells: string[] = [];
  for (let at = 0; at < end; at++) {
    const code = text.charCodeAt(at);
    const width = loneWidth(code, metrics.ambiguousWidth);
    if (width < 0) return cutIntoGraphemes(text, end, separators, metrics);
    cells.push((unitGlyphs[code] ??= interned(text[at])));
    if (width === 2) cells.push('');
  }
  return { text, cells, indices: undefined, separators };
}

/** The engine keeps one copy of each property's name, and compares those by their address. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0];
}

function cutIntoGraphemes(
  text: string,
  end: number,
  separators: number,
  { ambiguousWidth, tabStop }: CellMetrics,
): CellRow {
  const cells: string[] = [];
  const indices: number[] = [];
  let index = 0;
  let last = -1;
  for (const grapheme of graphemes(text.slice(0, end))) {
    const isTab = grapheme === '\t';
    const width = isTab ? tabStop - (cells.length % tabStop) : graphemeWidth(grapheme, ambiguousWidth);
    if (width === 0 && last >= 0) cells[last] += grapheme;
    for (let part = 0; part < width; part++) {
      if (isTab || part === 0) last = cells.length;
      // What has no width and starts the line belongs to the first cell.
      const unseen = cells.length === 0 ? text.slice(0, index) : '';
      cells.push(unseen + (isTab ? ' ' : part === 0 ? grapheme : ''));
      indices.push(index);
    }
    index += grapheme.length;
  }
  indices.push(end);
  return { text, cells, indices, separators };
}

/** A row with its cells moved about, to try a reading. Its text stays, so no cell has a place in that. */
export function withCells({ text, separators }: CellRow, cells: string[]): CellRow {
  return { text, cells, indices: [], separators };
}

/** Where a cell starts in the text of its row. Beyond the last one, where that ends. */
export function indexAt(row: CellRow, column: number): number {
  const cell = Math.min(column, row.cells.length);
  if (row.indices) return row.indices[cell];
  return unitsBefore(row, cell) - (cell < row.cells.length && row.cells[cell] === '' ? 1 : 0);
}

/** In a row without `indices`, the characters that start left of a column. */
function unitsBefore({ cells }: CellRow, column: number): number {
  let units = 0;
  for (let at = 0; at < column && at < cells.length; at++) if (cells[at] !== '') units++;
  return units;
}

/** The character that covers a column: a space outside the row. */
export function glyphAt(row: CellRow | undefined, column: number): string {
  // Reading outside an array would slow every later call.
  if (row === undefined || column < 0 || column >= row.cells.length) return ' ';
  const { cells } = row;
  let start = column;
  while (cells[start] === '') start--;
  return cells[start];
}

/** The first column from `column` on, in steps of `step`, whose glyph fails the test. */
export function skip(row: CellRow, column: number, step: number, test: (glyph: string) => boolean): number {
  while (test(glyphAt(row, column))) column += step;
  return column;
}

/** Whether two rows are cut into as many fields, like the rows of a table. */
export function hasSameFields(one: CellRow, other: CellRow): boolean {
  return one.separators === other.separators;
}

export function textOf(row: CellRow, start: number, end = row.cells.length): string {
  if (row.indices || start < 0 || end < 0) return row.cells.slice(start, end).join('');
  return row.text.slice(unitsBefore(row, start), unitsBefore(row, end));
}

/** The text of a row whose cells are replaced by `body`. Tabs that indent it and blanks that end it are kept. */
export function respell(row: CellRow, body: string): string {
  let kept = 0;
  while (kept <= row.cells.length && row.text[indexAt(row, kept)] === '\t' && body[kept] === ' ') kept++;
  while (kept > 0 && indexAt(row, kept) === indexAt(row, kept - 1)) kept--;
  const indent = kept > 0 ? row.text.slice(0, indexAt(row, kept)) : '';
  return indent + body.slice(kept) + row.text.slice(indexAt(row, row.cells.length));
}
