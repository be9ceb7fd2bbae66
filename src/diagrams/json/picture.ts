import { wrapLines } from '../../grid/wrap.js';
import type { Figure, Paint, Picture } from '../../scene/picture.js';
import type { Point, Style } from '../../scene/scene.js';
import { textWidth } from '../../scene/vector/font.js';
import { maxOf } from '../../support/collections.js';
import { polyline } from '../charts/primitives.js';
import type { Data } from './model.js';
import { type Row, toRow } from './rows.js';

const [ROW, INDENT, GAP, PADDING] = [24, 28, 16, 5];
/** In characters. */
const VALUE_WRAP = 80;
/** A wider key does not push the values of its siblings aside. */
const WIDEST_KEY = 200;

export function dataPicture({ root }: Data): Picture {
  const figures: Figure[] = [];
  let bottom = 0;
  function add(row: Row, x: number, keyColumn: number): number {
    const y = bottom;
    const lines = wrapLines(row.lines, VALUE_WRAP);
    const label = wrapLines(row.label, VALUE_WRAP);
    bottom += ROW * Math.max(label.length, lines.length);
    figures.push(rowFigure({ ...row, label, lines }, { x, y }, keyColumn));
    const column = maxOf(row.children.map(keyWidth), (width) => (width <= WIDEST_KEY ? width : 0));
    let from = { x: x + PADDING, y: y + ROW * (label.length - 0.5) };
    for (const child of row.children) {
      const fork = { x: from.x, y: add(child, x + INDENT, column) };
      figures.push(polyline([from, fork, { ...fork, x: x + INDENT - PADDING }], { stroke: 'muted' }));
      from = fork;
    }
    return y;
  }
  if (root) add(toRow(root), 0, 0);
  return figures;
}

function isBold({ value }: Row): boolean {
  return value.style?.bold ?? value.children.length > 0;
}

function keyWidth(row: Row): number {
  return maxOf(row.label, (line) => textWidth(line, { bold: isBold(row) }));
}

function rowFigure(row: Row, { x, y }: Point, keyColumn: number): Figure {
  const { label, lines, value } = row;
  const { kind, classes, style = {} } = value;
  const left = x + Math.max(keyColumn, keyWidth(row)) + GAP;
  const font = { monospace: kind === 'scalar', bold: style.bold, italic: style.italic ?? kind !== 'scalar' };
  const figures: Figure[] = [];
  if (style.fill ?? style.stroke) {
    const right = lines.length > 0 ? left + maxOf(lines, (line) => textWidth(line, font)) : left - GAP;
    const size = { width: right - x + 2 * PADDING, height: ROW * Math.max(label.length, lines.length) - 2 };
    const look = { fill: userPaint(style.fill), stroke: userPaint(style.stroke) };
    figures.push({ kind: 'rectangle', x: x - PADDING, y: y - ROW / 2 + 1, ...size, radius: 4, ...look });
  }
  const ink = inkOf(style);
  label.forEach((text, at) =>
    figures.push({ kind: 'text', x, y: y + at * ROW, text, bold: isBold(row), fill: ink }),
  );
  const fill = ink ?? (kind === 'scalar' ? 'accent' : 'muted');
  lines.forEach((line, at) => {
    const text = line.trimStart();
    const indent = textWidth(line.slice(0, line.length - text.length), font);
    figures.push({ kind: 'text', x: left + indent, y: y + at * ROW, text, fill, ...font });
  });
  return { kind: 'group', part: 'node', classes, figures };
}

function userPaint(color: string | undefined): Paint | undefined {
  return color === undefined ? undefined : { color };
}

function inkOf({ color, fill }: Style): Paint | undefined {
  return userPaint(color) ?? (fill === undefined ? undefined : { on: { color: fill } });
}
