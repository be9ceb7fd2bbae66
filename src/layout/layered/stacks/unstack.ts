// Needs: a plan in which each stack is one block. Ensures: a block for each member, and a wire for each of its edges.
import type { Box } from '../../../scene/box.js';
import type { Point, Rect } from '../../../scene/scene.js';
import { outlineMetrics } from '../../../scene/text/outlines.js';
import { flatMapped, maxOf, minOf } from '../../../support/collections.js';
import type { Measures } from '../fit/measure.js';
import { type Block, type Plan, type Terminal, type Wire, type WireEnd, tipOf } from '../plan/plan.js';
import type { Branch, StackShape } from './measure-stack.js';

/** A stack's block, and the blocks that take its place. */
interface Opened {
  whole: Block;
  shape: StackShape;
  members: Block[];
  head: Block | undefined;
}

/** Tells whether every stack is met at its stems. If a cycle has turned one round, the plan is void. */
export function unstack(plan: Plan, { stacks, boxes }: Measures): boolean {
  const shapes = new Map(stacks.flatMap((shape, place) => (shape ? [[boxes[place], shape]] : [])));
  const opened = new Map<Terminal, Opened>();
  plan.blocks = flatMapped(plan.blocks, (whole) => {
    const shape = whole.box && shapes.get(whole.box);
    if (!shape) return [whole];
    const stack = open(whole, shape, plan.direction === 'BT');
    opened.set(whole, stack);
    return stack.head ? [stack.head, ...stack.members] : stack.members;
  });

  let isSound = true;
  plan.wires = flatMapped(plan.wires, (wire) => {
    const end = opened.has(wire.to) ? 'to' : 'from';
    const stack = opened.get(wire[end]);
    if (!stack) return [wire];
    const tip = tipOf(wire, end);
    isSound &&=
      tip.away.x === 0 && tip.x === stack.whole.x + stack.shape.stems[end === 'to' ? 'entry' : 'exit'];
    if (!stack.head) return branchesOf(wire, end, stack);
    wire.to = stack.head;
    // The line stopped short of the stack, which has no wall.
    if (!tip.marker) wire.points[wire.points.length - 1].y -= tip.away.y;
    return [wire];
  });
  let hyperedge = maxOf(plan.wires, (wire) => wire.hyperedge);
  for (const stack of opened.values()) {
    const { whole, shape, head } = stack;
    const edge = shape.members[0].entry?.edge;
    if (!head || !edge) continue;
    const standOff = Number(edge.start !== undefined);
    const y = plan.direction === 'BT' ? head.y - standOff : head.y + head.height - 1 + standOff;
    const start = { x: whole.x + shape.stems.exit, y };
    const stem = {
      edge,
      from: head,
      to: whole,
      points: [start, start],
      hyperedge: ++hyperedge,
      label: undefined,
    };
    plan.wires.push(...branchesOf(stem, 'to', stack));
  }
  return isSound;
}

function open(whole: Block, shape: StackShape, isUpward: boolean): Opened {
  const blockAt = ({ x, width, height, box }: Rect & { box: Box }, y: number): Block => ({
    ...whole,
    x: whole.x + x,
    y: whole.y + y,
    width,
    height,
    box,
  });
  const { head } = shape;
  const lift = head && isUpward ? minOf(shape.members, ({ y }) => y) : 0;
  const members = shape.members.map((member) => blockAt(member, member.y - lift));
  const headBlock = head && blockAt(head, isUpward ? shape.height - head.height : 0);
  for (const block of headBlock ? [headBlock, ...members] : members) block.stack = headBlock ?? members[0];
  for (const block of members) block.isStacked = true;
  return { whole, shape, members, head: headBlock };
}

function branchesOf(stem: Wire, end: WireEnd, { shape, members }: Opened): Wire[] {
  const { x } = stem.points[end === 'to' ? stem.points.length - 1 : 0];
  return shape.members.flatMap(({ y, row, entry, exit }, index) => {
    const branch = end === 'to' ? entry : exit;
    return branch ? [branchOff(stem, end, branch, members[index], { x, y: members[index].y + row - y })] : [];
  });
}

/** The wire of one member: along the stem to `fork`, and from there into the side of its block. */
function branchOff(stem: Wire, end: WireEnd, { edge, label }: Branch, block: Block, fork: Point): Wire {
  const step = block.x > fork.x ? 1 : -1;
  const inset = outlineMetrics(block.box?.content.outline ?? 'none').wallInset;
  const standOff = Number(edge[end === 'to' ? 'end' : 'start'] !== undefined) - inset;
  const tip = { x: (step > 0 ? block.x : block.x + block.width - 1) - step * standOff, y: fork.y };
  const points = stem.points.map(({ x, y }) => ({ x, y }));
  if (end === 'to') points.splice(-1, 1, fork, tip);
  else points.splice(0, 1, tip, fork);
  const x = (fork.x + tip.x - step * inset) >> 1;
  const wireLabel = label.length > 0 ? { x, y: fork.y, lines: label, isLevel: true } : undefined;
  return { ...stem, edge, [end]: block, points, label: wireLabel };
}
