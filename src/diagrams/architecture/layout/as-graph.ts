import type { GraphEdge } from '../../../layout/layered/graph.js';
import { layoutGraph } from '../../../layout/layered/layout.js';
import type { Scene } from '../../../scene/scene.js';
import { append, sumOf } from '../../../support/collections.js';
import type { LayoutOptions } from '../../diagram-type.js';
import type { Architecture, ArchitectureEdge, ArchitectureNode, ServiceSide } from '../model.js';
import { contentOf } from './content.js';

/** The sides of one axis: the one that faces what comes before, then the one that faces what comes after. */
type Axis = readonly [back: ServiceSide, front: ServiceSide];

const ACROSS: Axis = ['L', 'R'];
const DOWN: Axis = ['T', 'B'];

/**
 * For a diagram too large to route by its sides. Ranks run along the axis whose sides most edges use, and the sides
 * of the other axis order each rank.
 */
export function layoutAsGraph(diagram: Architecture, options: LayoutOptions): Scene {
  const { members, edges } = diagram;
  const uses = (axis: Axis): number => sumOf(edges, (edge) => Math.abs(orderAlong(edge, axis)));
  const [main, cross] = uses(ACROSS) >= uses(DOWN) && edges.length > 0 ? [ACROSS, DOWN] : [DOWN, ACROSS];
  return layoutGraph(
    {
      direction: main === ACROSS ? 'LR' : 'TB',
      nodes: inOrder(diagram, cross).map(contentOf),
      groups: members.filter(({ kind }) => kind === 'group'),
      edges: edges.map((edge) => toEdge(edge, (orderAlong(edge, main) || orderAlong(edge, cross)) < 0)),
    },
    options,
  );
}

/** Positive when the sides put `from` before `to` on the axis, and negative when after. */
function orderAlong({ from, to }: ArchitectureEdge, [back, front]: Axis): number {
  const facing = (side: ServiceSide): number => Number(side === front) - Number(side === back);
  return facing(from.side) - facing(to.side);
}

/** Services and junctions in source order, except that each follows those that lie before it on the axis. */
function inOrder({ members, edges, alignments }: Architecture, axis: Axis): ArchitectureNode[] {
  const earlier = new Map<string, string[]>();
  for (const edge of edges) {
    const sign = orderAlong(edge, axis);
    if (sign > 0) append(earlier, edge.to.id, edge.from.id);
    if (sign < 0) append(earlier, edge.from.id, edge.to.id);
  }
  for (const { ids } of alignments) ids.slice(1).forEach((id, index) => append(earlier, id, ids[index]));
  const waiting = new Map(
    members.filter(({ kind }) => kind !== 'group').map((member) => [member.id, member]),
  );
  const ordered: ArchitectureNode[] = [];
  for (const first of waiting.values()) {
    waiting.delete(first.id);
    for (const stack = [first]; stack.length > 0;) {
      const id = earlier.get(stack[stack.length - 1].id)?.pop();
      const next = id === undefined ? undefined : waiting.get(id);
      if (id === undefined) ordered.push(...stack.splice(-1));
      else if (next && waiting.delete(id)) stack.push(next);
    }
  }
  return ordered;
}

function toEdge(edge: ArchitectureEdge, isReversed: boolean): GraphEdge {
  const [from, to] = isReversed ? [edge.to, edge.from] : [edge.from, edge.to];
  return {
    from: from.id,
    to: to.id,
    label: edge.label,
    line: 'solid',
    start: from.hasArrow ? 'arrow' : undefined,
    end: to.hasArrow ? 'arrow' : undefined,
  };
}
