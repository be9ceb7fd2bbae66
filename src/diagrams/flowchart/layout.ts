import type { GraphNode } from '../../layout/layered/graph.js';
import type { Form, Scene } from '../../scene/scene.js';
import type { LayoutOptions } from '../diagram-type.js';
import { layoutWithEmbedded } from '../embedded/layout.js';
import { styler } from '../vector-style.js';
import type { FlowNode, Flowchart } from './model.js';
import { type ShapeName, outlineOf } from './shapes.js';

/** The shapes that SVG can draw more truly than their outline. */
const FORMS: Partial<Record<ShapeName, Form>> = {
  ellipse: 'ellipse',
  'notch-rect': 'card',
  delay: 'delay',
  'curv-trap': 'display',
  'h-cyl': 'drum',
  tri: 'triangle',
  'flip-tri': 'inverted-triangle',
  'sl-rect': 'sloped',
  'notch-pent': 'notched',
  'st-rect': 'stack',
  'bow-rect': 'stored',
  flag: 'tape',
  folder: 'folder',
  'win-pane': 'window',
  cloud: 'cloud',
};

export function layoutFlowchart(
  { direction, nodes, groups, edges, classDefinitions, edgeDefaults }: Flowchart,
  options: LayoutOptions,
): Scene {
  const styled = styler(classDefinitions, options);
  const boxes = styled.nodes(nodes).map(toNode);
  return layoutWithEmbedded(
    { direction, nodes: boxes, groups: styled.others(groups), edges: styled.others(edges, edgeDefaults) },
    nodes,
    options,
  );
}

export function toNode({ id, parent, label, shape, style, classes, link }: FlowNode): GraphNode {
  return { id, parent, label, style, classes, link, outline: outlineOf(shape), form: FORMS[shape] };
}
