import type { Graph, GraphEdge, GraphGroup, GraphNode } from '../../layout/layered/graph.js';
import { groupBy } from '../../support/collections.js';

/** A graph whose nodes each lie in one lane. */
export interface Pool {
  lanes: readonly Lane[];
  nodes: readonly LaneNode[];
  edges: readonly LaneEdge[];
}

export type Lane = Omit<GraphGroup, 'id'> & { id?: string };

export interface LaneNode {
  content: GraphNode;
  lane: number;
}

export interface LaneEdge extends Omit<GraphEdge, 'from' | 'to'> {
  from: LaneNode;
  to: LaneNode;
}

/** Undefined if the graph has no subgraph, or an edge that ends on one. */
export function toPool({ nodes, groups, edges }: Graph): Pool | undefined {
  if (groups.length === 0) return undefined;
  const members = groupBy(nodes, ({ parent }) => parent);
  const children = groupBy(groups, ({ parent }) => parent);
  // A subgraph within a lane is a lane of its own, under both titles.
  function lanesOf(group: GraphGroup): Lane[] {
    const inner = (children.get(group.id) ?? []).flatMap((child) =>
      lanesOf({
        ...child,
        label: [
          [group, child]
            .map(({ label }) => label.join(' '))
            .filter(Boolean)
            .join(' / '),
        ],
        style: child.style ?? group.style,
      }),
    );
    return members.has(group.id) || inner.length === 0 ? [group, ...inner] : inner;
  }
  const lanes = (children.get(undefined) ?? []).flatMap(lanesOf);
  if (members.has(undefined)) lanes.unshift({ label: [] });

  const laneOf = new Map(lanes.map(({ id }, index) => [id, index]));
  const byId = new Map(
    nodes.map((content) => [content.id, { content, lane: laneOf.get(content.parent) ?? 0 }]),
  );
  const joined: LaneEdge[] = [];
  for (const edge of edges) {
    const [from, to] = [byId.get(edge.from), byId.get(edge.to)];
    if (!from || !to) return undefined;
    joined.push({ ...edge, from, to });
  }
  return { lanes, nodes: [...byId.values()], edges: joined };
}
