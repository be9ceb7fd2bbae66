import type { Scene } from '../../scene/scene.js';
import type { LayoutOptions } from '../diagram-type.js';
import { layoutFlowchart } from '../flowchart/layout.js';
import type { Flowchart, FlowNode } from '../flowchart/model.js';

export function layoutAgentflow(chart: Flowchart, options: LayoutOptions): Scene {
  return layoutFlowchart(collapse(chart), options);
}

/** Makes one node of each collapsed flow, with the edges of all that it holds. */
function collapse(chart: Flowchart): Flowchart {
  /** The outermost collapsed flow round each id. */
  const hiddenIn = new Map<string, string>();
  const collapsed = new Set<string>();
  for (const { id, parent, ...member } of [...chart.groups, ...chart.nodes]) {
    const outer = parent !== undefined && collapsed.has(parent) ? parent : hiddenIn.get(parent ?? '');
    if (outer !== undefined) hiddenIn.set(id, outer);
    else if ('collapsed' in member && member.collapsed) collapsed.add(id);
  }
  const cards = chart.groups.flatMap((flow): FlowNode[] =>
    collapsed.has(flow.id) ? [{ ...flow, shape: 'rect' }] : [],
  );
  return {
    ...chart,
    nodes: [...chart.nodes.filter(({ id }) => !hiddenIn.has(id)), ...cards],
    groups: chart.groups.filter(({ id }) => !hiddenIn.has(id) && !collapsed.has(id)),
    edges: chart.edges.flatMap((edge) => {
      const [from, to] = [edge.from, edge.to].map((id) => hiddenIn.get(id) ?? id);
      return from === to && edge.from !== edge.to ? [] : { ...edge, from, to };
    }),
  };
}
