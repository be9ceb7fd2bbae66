import { displayWidth, widestLine } from '../../grid/width.js';
import { wrapLine } from '../../grid/wrap.js';
import { type PlacedNode, layoutIndented } from '../../layout/tree/indented.js';
import type { Tree } from '../../layout/tree/tree.js';
import { textAt } from '../../scene/parts.js';
import type { Scene } from '../../scene/scene.js';
import { maxOf } from '../../support/collections.js';
import type { LayoutOptions } from '../diagram-type.js';
import type { Data } from './model.js';
import { type Row, toRow } from './rows.js';

interface RowTree extends Tree {
  readonly children: readonly RowTree[];
  readonly row: Row;
  /** The width of the keys that its value lines up with. */
  readonly keyColumn: number;
}

const GAP = 2;
/** A longer key does not push the values of its siblings aside. */
const WIDEST_KEY = 24;
/** A value wraps beside its key if it gets so many columns. */
const LEAST_ROOM = 20;

/** Values stand in a column beside the keys of one parent, or, where that is too narrow, below their key. */
export function layoutData({ root }: Data, { width }: LayoutOptions): Scene {
  const trees = root ? [toTree(toRow(root), 0)] : [];
  return layoutIndented(trees, width, ({ node, box, x, y }: PlacedNode<RowTree>, scene) => {
    const { lines, value } = node.row;
    const needed = Math.min(widestLine(lines), Math.max(LEAST_ROOM, widestLine(wrapped(lines, 1))));
    const beside = [Math.max(node.keyColumn, box.width), box.width]
      .map((keyWidth) => x + keyWidth + GAP)
      .find((column) => column + needed <= width);
    const [left, skipped] = beside === undefined ? [x + GAP, box.height] : [beside, 0];
    const style = { italic: value.kind !== 'scalar', ...value.style };
    const shown = wrapped(lines, width - left);
    shown.forEach((line, row) => {
      if (line) scene.texts.push(textAt(left, y + skipped + row, line, undefined, style, 'text'));
    });
    return skipped + shown.length;
  });
}

/** The lines of a block keep their indents. */
function wrapped(lines: readonly string[], room: number): string[] {
  return lines.flatMap((line) => {
    const indent = ' '.repeat(line.length - line.trimStart().length);
    return wrapLine(line.trimStart(), Math.max(1, room - indent.length)).map((part) => indent + part);
  });
}

function toTree(row: Row, keyColumn: number): RowTree {
  const { label, value, children } = row;
  const widths = children.map((child) => displayWidth(child.label[0]));
  const column = maxOf(widths, (cells) => (cells <= WIDEST_KEY ? cells : 0));
  return {
    outline: 'none',
    label,
    style: { bold: value.children.length > 0, ...value.style },
    row,
    keyColumn,
    children: children.map((child) => toTree(child, column)),
  };
}
