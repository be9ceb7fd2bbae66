import { displayWidth, widestLine } from '../../grid/width.js';
import { wrapLine } from '../../grid/wrap.js';
import type { Scene, Style } from '../../scene/scene.js';
import { maxOf } from '../../support/collections.js';
import { BOLD, addLines } from '../charts/text.js';
import type { Label } from '../syntax/labels/label.js';
import type { Datum, XyChart } from './model.js';
import type { StyledSeries } from './styled-series.js';

interface TablePlace {
  /** The categories to show, and the middle column of each. */
  indexes: readonly number[];
  columns: readonly number[];
  cells: number;
  /** The column after the series' keys. */
  keyEnd: number;
  y: number;
}

/** A label of more lines than this reads badly under a column. */
const MOST_LINES = 3;
const KEY_WIDTH = 2;
const WIDEST_FOLDED_COLUMN = 20;

function cellOf(datum: Datum | undefined): Label {
  return datum ? [String(datum.value), ...datum.note] : [];
}

/** A number never wraps, not even after its sign. */
function wrapEntry(entry: Label, cells: number): string[] {
  return entry.flatMap((line) => (Number.isNaN(Number(line)) ? wrapLine(line, Math.max(1, cells)) : line));
}

/** The cells that the widest entry takes when it wraps at `cells`; more if it wraps badly. */
export function tableColumnWidth({ categories, series }: XyChart, cells: number): number {
  const entries = [...categories, ...series.flatMap(({ data }) => Array.from(data.values(), cellOf))];
  return maxOf(entries, (entry) => {
    const lines = wrapEntry(entry, cells);
    return widestLine(lines.length > Math.max(MOST_LINES, entry.length) ? entry : lines);
  });
}

/** Adds a row of names, and a row of values for each series. Gives the row after them. */
export function addDataTable(
  scene: Scene,
  chart: XyChart,
  series: readonly StyledSeries[],
  place: TablePlace,
): number {
  const { indexes, columns, cells, keyEnd } = place;
  const addRow = (y: number, entryOf: (index: number) => Label, style?: Style): number =>
    maxOf(
      [...indexes.keys()],
      (column) => {
        const lines = wrapEntry(entryOf(indexes[column]), cells);
        return addLines(scene, lines, { x: columns[column] - ((cells - 1) >> 1), y, width: cells, style });
      },
      y + 1,
    );
  let y = addRow(place.y, (index) => chart.categories[index], BOLD);
  for (const { key, colour, data } of series) {
    addLines(scene, [key], { x: keyEnd - displayWidth(key), y, style: { color: colour }, role: 'mark' });
    y = addRow(y, (index) => cellOf(data.get(index)));
  }
  return y;
}

/** The same table in as many pieces as `width` needs, one under another. */
export function addFoldedTable(
  scene: Scene,
  chart: XyChart,
  series: readonly StyledSeries[],
  y: number,
  width: number,
): number {
  const cells = Math.max(1, tableColumnWidth(chart, Math.min(WIDEST_FOLDED_COLUMN, width - KEY_WIDTH - 2)));
  const count = chart.categories.length;
  const pieces = Math.ceil(count / Math.max(1, Math.floor((width - KEY_WIDTH) / (cells + 2))));
  const perPiece = Math.ceil(count / pieces);
  for (let start = 0; start < count; start += perPiece) {
    const indexes = Array.from({ length: Math.min(perPiece, count - start) }, (_, column) => start + column);
    const columns = indexes.map((_, column) => KEY_WIDTH + 2 + column * (cells + 2) + ((cells - 1) >> 1));
    y = addDataTable(scene, chart, series, { indexes, columns, cells, keyEnd: KEY_WIDTH, y }) + 1;
  }
  return y - 1;
}
