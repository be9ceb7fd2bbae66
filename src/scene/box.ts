import { columnWidths, displayWidth, widestLine } from '../grid/width.js';
import { wrapLine, wrapLines } from '../grid/wrap.js';
import { withTags } from './geometry.js';
import { shapeAt, textAt } from './parts.js';
import type { Form, LineStyle, Outline, Rect, Scene, Size, Style, Tags } from './scene.js';
import { outlineMetrics } from './text/outlines.js';
import { vectorSize, vectorWrap } from './vector/vector-size.js';

/** A shape with words in it. */
export interface BoxContent extends Tags {
  outline: Outline;
  form?: Form;
  /** Centred, at the top. */
  label: readonly string[];
  /** Tables below the label, each under a divider. A row is a list of cells. An empty table is left out. */
  compartments?: readonly (readonly (readonly string[])[])[];
  line?: LineStyle;
  style?: Style;
}

/** Content after wrapping, and the least size that holds it. */
export interface Box extends Size {
  content: BoxContent;
  label: string[];
  compartments: string[][];
  /** The cells of each line of each compartment. */
  tables: string[][][];
  /** The rows that are dividers, counted from the top border. */
  dividers: number[];
}

const COLUMN_GAP = 2;
/** Compartments hold code, which reads best unbroken, so they may be this many times as wide as the label. */
const TABLE_WRAP_FACTOR = 2;

/** Wraps the label to `wrap` cells. With `vector`, the size is that of a true shape in SVG. */
export function measureBox(content: BoxContent, wrap: number, vector = false): Box {
  const { outline } = content;
  const label = wrapLines(content.label, vector ? vectorWrap(content, wrap) : wrap);
  const border = outline === 'none' ? 0 : 1;
  const dividers = outline === 'cylinder' ? [1] : [];
  const tables: string[][][] = [];
  const compartments: string[][] = [];
  let row = border + dividers.length + Math.max(1, label.length);
  let textWidth = Math.max(1, widestLine(label));
  for (const rows of content.compartments ?? []) {
    if (rows.length === 0) continue;
    const table = wrapTable(rows, TABLE_WRAP_FACTOR * wrap);
    const lines = tableLines(table);
    tables.push(table);
    compartments.push(lines);
    dividers.push(row);
    row += 1 + lines.length;
    textWidth = Math.max(textWidth, widestLine(lines));
  }
  const { padding, corner } = outlineMetrics(outline);
  const { width, height } = vector
    ? vectorSize(content, label, tables, row + border)
    : { width: Math.max(textWidth + 2 * padding, 2 * corner + 1), height: row + border };
  return { content, label, compartments, tables, dividers, width, height };
}

/** Adds the box to the scene. `rect` may be larger than the box needs. */
export function placeBox(scene: Scene, box: Box, { x, y, width, height }: Rect): void {
  const { content, label, compartments, tables, dividers } = box;
  const { outline, style } = content;
  const shape = shapeAt(x, y, width, height, outline, content.form);
  shape.line = content.line;
  shape.style = style;
  if (dividers.length > 0) shape.dividers = dividers.map((row) => ({ y: y + row, line: 'solid' }));
  scene.shapes.push(withTags(shape, content));

  const spareRows = compartments.length > 0 ? 0 : height - box.height;
  const labelTop = y + (outline === 'none' ? 0 : outline === 'cylinder' ? 2 : 1) + (spareRows >> 1);
  for (let row = 0; row < label.length; row++) {
    const left = x + ((width - displayWidth(label[row])) >> 1);
    scene.texts.push(textAt(left, labelTop + row, label[row], 'middle', style, 'node-text'));
  }
  for (let index = 0; index < compartments.length; index++) {
    const left = x + outlineMetrics(outline).padding;
    const top = y + dividers[dividers.length - compartments.length + index] + 1;
    for (let row = 0; row < compartments[index].length; row++) {
      const text = textAt(left, top + row, compartments[index][row], undefined, style);
      text.columns = tables[index][row];
      scene.texts.push(text);
    }
  }
}

/** Where a line meets the side of a box, from its top: the middle, or the nearest row that is no divider. */
export function sideRow({ dividers }: Box, height: number): number {
  let row = (height - 1) >> 1;
  while (dividers.includes(row)) row++;
  return row;
}

/** The cells of each line, less empty columns. While the table is too wide, its widest column wraps. */
function wrapTable(rows: readonly (readonly string[])[], width: number): string[][] {
  const natural = columnWidths(rows);
  const kept: number[] = [];
  let widest = 0;
  let excess = -COLUMN_GAP - width;
  for (let column = 0; column < natural.length; column++) {
    if (!rows.some((row) => row[column])) continue;
    if (kept.length > 0 && natural[column] > natural[kept[widest]]) widest = kept.length;
    kept.push(column);
    excess += natural[column] + COLUMN_GAP;
  }
  const lines: string[][] = [];
  for (const row of rows) {
    const cells = kept.map((column) => row[column] ?? '');
    lines.push(cells);
    if (excess <= 0) continue;
    const parts = hang(cells[widest], Math.max(width >> 1, natural[kept[widest]] - excess));
    cells[widest] = parts[0];
    for (const part of parts.slice(1)) lines.push(kept.map((_, index) => (index === widest ? part : '')));
  }
  return lines;
}

function tableLines(table: readonly string[][]): string[] {
  const widths = columnWidths(table);
  return table.map((cells) => {
    let line = cells[0] ?? '';
    for (let column = 1; column < cells.length; column++)
      line += ' '.repeat(widths[column - 1] - displayWidth(cells[column - 1]) + COLUMN_GAP) + cells[column];
    return line.trimEnd();
  });
}

/** Wraps with a hanging indent, so that a continuation does not read as a row of its own. */
function hang(text: string, width: number): string[] {
  if (displayWidth(text) <= width) return [text];
  return wrapLine(text, width - 2).map((line, index) => (index === 0 ? line : `  ${line}`));
}
