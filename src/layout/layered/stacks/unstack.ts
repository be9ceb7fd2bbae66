// Needs: a plan in which each stack is one block. Ensures: a block for each member, and a wire for each of its edges.
import type { Point } from '../../../scene/scene.js';
import { outlineMetrics } from '../../../scene/text/outlines.js';
import { flatMapped } from '../../../support/collections.js';
import type { Measures } from '../fit/measure.js';
import { crossedHyperedges } from '../plan/flaws.js';
import { type Block, type Plan, WIRE_ENDS, type Wire, type WireEnd, tipOf } from '../plan/plan.js';
import type { Branch, StackShape } from './measure-stack.js';

/** Tells whether every stack is met at its stems. If a cycle has turned one round, the plan is void. */
export function unstack(plan: Plan, { stacks, boxes }: Measures): boolean {
  const crossed = crossedHyperedges(plan);
  const shapes = new Map(stacks.flatMap((shape, place) => (shape ? [[boxes[place], shape]] : [])));
  const isStaggered = new Set<Block>();
  for (const wire of plan.wires)
    for (const end of WIRE_ENDS) if (wire[end].kind === 'block' && crossed.has(wire.hyperedge)) isStaggered.add(wire[end]);

  const members = new Map<object, { shape: StackShape; blocks: Block[] }>();
  plan.blocks = flatMapped(plan.blocks, (whole) => {
    const shape = whole.box && shapes.get(whole.box);
    if (!shape) return [whole];
    const blocks = shape.members.map(({ x, y, width, height, box }): Block => {
      // On a line that others cross, two branches in one row would look like one more crossing.
      const drop = Number(isStaggered.has(whole) && shape.members[0].x < shape.stems.entry && x > shape.stems.entry);
      return { ...whole, x: whole.x + x, y: whole.y + y + drop, width, height, box };
    });
    for (const block of blocks) block.stack = blocks[0];
    members.set(whole, { shape, blocks });
    return blocks;
  });

  let isSound = true;
  plan.wires = flatMapped(plan.wires, (wire) => {
    const end = members.has(wire.to) ? 'to' : 'from';
    const stack = members.get(wire[end]);
    if (!stack) return [wire];
    const side = end === 'to' ? 'entry' : 'exit';
    const tip = tipOf(wire, end);
    isSound &&= tip.away.x === 0 && tip.x === wire[end].x + stack.shape.stems[side];
    return stack.shape.members.flatMap(({ y, row, [side]: branch }, index) => {
      const block = stack.blocks[index];
      return branch ? [branchOff(wire, end, branch, block, { x: tip.x, y: block.y + row - y })] : [];
    });
  });
  return isSound;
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
