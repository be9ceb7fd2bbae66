import { displayWidth, widestLine } from '../../grid/width.js';
import { wrapLine } from '../../grid/wrap.js';
import { type PlacedNode, indentedWidth, layoutIndented } from '../../layout/tree/indented.js';
import type { Tree } from '../../layout/tree/tree.js';
import type { Scene, Style } from '../../scene/scene.js';
import { maxOf } from '../../support/collections.js';
import type { LayoutOptions } from '../diagram-type.js';
import { type Entry, type TreeView, isDirectory } from './model.js';

interface EntryTree extends Tree {
  readonly children: readonly EntryTree[];
  readonly description?: string;
}

const GAP = 2;
const MARK = '# ';
/** Descriptions get a column of their own if it can be this wide. */
const LEAST_COLUMN = 20;
const HIGHLIGHT: Style = { color: '#d97706', bold: true };
const DESCRIPTION: Style = { italic: true };

/** Descriptions stand in a column on the right, or, where that would be too narrow, below their names. */
export function layoutTreeView({ roots }: TreeView, { width }: LayoutOptions): Scene {
  const trees = roots.map(toTree);
  const column = indentedWidth(trees, Infinity) + GAP;
  const isBelow = width - column - MARK.length < descriptionWidth(roots);
  return layoutIndented(trees, width, ({ node, box, x, y }: PlacedNode<EntryTree>, scene) => {
    const [left, skipped] = isBelow ? [x + (node.children.length > 0 ? GAP : 0), box.height] : [column, 0];
    const lines = node.description ? wrapLine(node.description, Math.max(1, width - left - MARK.length)) : [];
    lines.forEach((line, row) => {
      scene.texts.push({
        x: left,
        y: y + skipped + row,
        text: MARK + line,
        style: DESCRIPTION,
        role: 'text',
      });
    });
    return skipped + lines.length;
  });
}

/** The least room in which every description reads well. */
function descriptionWidth(entries: readonly Entry[]): number {
  return maxOf(entries, ({ description = '', children }) =>
    Math.max(
      Math.min(displayWidth(description), widestLine(wrapLine(description, 1)) + LEAST_COLUMN),
      descriptionWidth(children),
    ),
  );
}

function toTree(entry: Entry): EntryTree {
  const { name, description, className, children } = entry;
  return {
    outline: 'none',
    label: [name || '""'],
    style: className === 'highlight' ? HIGHLIGHT : { bold: isDirectory(entry) },
    description,
    children: children.map(toTree),
  };
}
