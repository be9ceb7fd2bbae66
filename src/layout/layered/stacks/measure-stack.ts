// The inside of a stack. A stem runs down beside the boxes, with a branch to each.
//
//     │  ┌───┐         ┌───┐  │               │  ┌───┐
//     ├─►│ A │         │ A │◄─┤  ┌───┐        ├─►│ A ├─┐
//     │  └───┘         └───┘  ├─►│ B │        │  └───┘ │
//     │  ┌───┐         ┌───┐  │  └───┘        │  ┌───┐ │
//     └─►│ B │         │ C │◄─┘               └─►│ B ├─┤
//        └───┘         └───┘                     └───┘ │
import { widestLine } from '../../../grid/width.js';
import { wrapLines } from '../../../grid/wrap.js';
import { type Box, measureBox, sideRow } from '../../../scene/box.js';
import type { Rect, Size } from '../../../scene/scene.js';
import { outlineMetrics } from '../../../scene/text/outlines.js';
import { isPointed } from '../../../scene/vector/vector-size.js';
import { maxOf } from '../../../support/collections.js';
import type { LayoutEdge, Stack } from '../components.js';

export interface Branch {
  edge: LayoutEdge;
  label: readonly string[];
}

export interface StackMember extends Rect {
  box: Box;
  /** That of its branches. */
  row: number;
  entry: Branch | undefined;
  exit: Branch | undefined;
}

export interface StackShape extends Size {
  /** The columns of the line that leads to the members, and of the one that leaves them. */
  stems: { entry: number; exit: number };
  /** Placed from the stack's corner. */
  members: StackMember[];
  /** The line into the stack ends at its middle, and the members' stem starts at its bottom. */
  head?: Rect & { box: Box };
}

export function measureStack(stack: Stack, wrap: number, vector: boolean): StackShape {
  const shape = measureMembers(stack, wrap, vector);
  if (!stack.head) return shape;
  const box = measureBox(stack.head.node, wrap, vector);
  const width = vector && box.tables.length === 0 ? box.width | 1 : box.width;
  const middle = (width - 1) >> 1;
  const isCentred = stack.columns === 2 || (vector && isPointed(box.content));
  const stem = isCentred ? middle : Math.min(middle, outlineMetrics(box.content.outline).corner + 1);
  const indent = Math.max(0, stem - shape.stems.entry);
  const x = shape.stems.entry + indent - stem;
  const drop = box.height + Number(stack.members[0].entry?.start !== undefined);
  for (const member of shape.members) {
    member.x += indent;
    member.y += drop;
    member.row += drop;
  }
  return {
    width: Math.max(x + width, indent + shape.width),
    height: drop + shape.height,
    stems: { entry: x + middle, exit: x + stem },
    members: shape.members,
    head: { x, y: 0, width, height: box.height, box },
  };
}

function measureMembers({ members, columns }: Stack, wrap: number, vector: boolean): StackShape {
  const branchOf = (edge: LayoutEdge | undefined): Branch | undefined =>
    edge && { edge, label: edge.label.length > 0 ? wrapLines(edge.label, wrap) : edge.label };
  const placed = members.map(({ item, entry, exit }): StackMember => {
    const box = measureBox(item.node, wrap, vector);
    // Only an odd number of rows has one in the middle, where a line meets a true shape best.
    const height = vector && box.tables.length === 0 ? box.height | 1 : box.height;
    return {
      x: 0,
      y: 0,
      width: box.width,
      height,
      box,
      row: 0,
      entry: branchOf(entry),
      exit: branchOf(exit),
    };
  });
  const height = setRows(placed, columns);
  /** From a stem to the wall of a box. */
  const reach = (branches: (Branch | undefined)[], marker: 'start' | 'end'): number => {
    if (!branches[0]) return 0;
    const label = maxOf(branches, (branch) => widestLine(branch?.label ?? []));
    return 2 + (branches[0].edge[marker] ? (vector ? 3 : 1) : 0) + (label > 0 ? label + 3 : 0);
  };
  const [before, after] = [
    reach(
      placed.map(({ entry }) => entry),
      'end',
    ),
    reach(
      placed.map(({ exit }) => exit),
      'start',
    ),
  ];
  const setColumn = (column: readonly StackMember[], x: number, isFlushRight: boolean): number => {
    const widest = maxOf(column, ({ width }) => width);
    for (const member of column) {
      if (!(vector && isPointed(member.box.content))) member.width = widest;
      member.x = isFlushRight ? x + widest - member.width : x;
    }
    return x + widest - 1;
  };
  if (columns === 1) {
    const last = setColumn(placed, before, before === 0) + after;
    const stems = { entry: before > 0 ? 0 : last, exit: after > 0 ? last : 0 };
    return { width: last + 1, height, stems, members: placed };
  }
  const [left, right] = [0, 1].map((side) => placed.filter((_, index) => index % 2 === side));
  const stem = setColumn(left, 0, true) + before + after;
  const width = setColumn(right, stem + before + after, false) + 1;
  // Two branches in one row would read as an arrow between their boxes.
  for (const member of right) {
    member.y++;
    member.row++;
  }
  return { width, height: height + 1, stems: { entry: stem, exit: stem }, members: placed };
}

/** Gives the height of them all. */
function setRows(members: readonly StackMember[], columns: number): number {
  const labelLines = ({ entry, exit }: StackMember): number =>
    Math.max(entry?.label.length ?? 0, exit?.label.length ?? 0);
  const above = (member: StackMember): number =>
    Math.max(sideRow(member.box, member.height), labelLines(member) >> 1);
  let y = 0;
  for (let index = 0; index < members.length; index += columns) {
    const abreast = members.slice(index, index + columns);
    const row = y + maxOf(abreast, above);
    for (const member of abreast) {
      member.row = row;
      member.y = row - sideRow(member.box, member.height);
      y = Math.max(
        y,
        member.y + member.height,
        row + 1 + (labelLines(member) >> 1) + Number(labelLines(member) > 2),
      );
    }
  }
  return y;
}
