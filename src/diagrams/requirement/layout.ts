import type { GraphEdge, GraphNode } from '../../layout/layered/graph.js';
import { layoutGraph } from '../../layout/layered/layout.js';
import type { Scene } from '../../scene/scene.js';
import type { LayoutOptions } from '../diagram-type.js';
import { stringLabel } from '../syntax/labels/label.js';
import type { Styled } from '../syntax/styling/style.js';
import { styler } from '../vector-style.js';
import type { RequirementItem, RequirementRelation, RequirementDiagram } from './model.js';

export function layoutRequirement(
  { direction, items, relationships, classDefinitions }: RequirementDiagram,
  options: LayoutOptions,
): Scene {
  const nodes = styler(classDefinitions, options)
    .nodes(items)
    .map((item) => toNode(item, options.ascii));
  return layoutGraph({ direction, nodes, groups: [], edges: relationships.map(toEdge) }, options);
}

function toNode(
  { name, kind, properties, style, classes }: RequirementItem & Styled,
  ascii: boolean,
): GraphNode {
  const stereotype = kind ? [ascii ? `<<${kind}>>` : `«${kind}»`] : [];
  const rows = properties.flatMap((property) =>
    property.value.map((line, index) => [index === 0 ? property.name : '', line]),
  );
  return {
    id: name,
    label: [...stereotype, ...stringLabel(name, true)],
    outline: kind === 'Element' ? 'rounded' : 'rectangle',
    compartments: [rows],
    style,
    classes,
  };
}

/** As in SysML, containment is a solid line with a circle at the container. */
function toEdge({ from, to, verb }: RequirementRelation): GraphEdge {
  const edge = { from, to, label: [verb] };
  return verb === 'contains'
    ? { ...edge, line: 'solid', start: 'circle' }
    : { ...edge, line: 'dotted', end: 'arrow' };
}
