import type { GraphEdge, GraphGroup, GraphNode } from '../../layout/layered/graph.js';
import { layoutGraph } from '../../layout/layered/layout.js';
import { addScene, sceneBounds } from '../../scene/geometry.js';
import type { Outline, Scene, Style } from '../../scene/scene.js';
import type { LayoutOptions } from '../diagram-type.js';
import type { C4Diagram, C4Element, C4Entity, C4Key, C4Relation } from './model.js';

const OUTLINES: Record<C4Element['form'], Outline> = {
  box: 'rectangle',
  person: 'rounded',
  database: 'cylinder',
  queue: 'subroutine',
};

/** The legend may be this wide below a narrower picture, so that it does not grow tall. */
const LEAST_LEGEND_ROOM = 72;

export function layoutC4(
  { isDynamic, direction = 'TB', elements, boundaries, relations, legend = [] }: C4Diagram,
  options: LayoutOptions,
): Scene {
  const nodes = elements.map(toNode);
  const edges = relations.map((relation, index) =>
    toEdge(relation, isDynamic ? String(index + 1) : relation.step),
  );
  const scene = layoutGraph({ direction, nodes, groups: boundaries.map(toGroup), edges }, options);
  emboldenNames(
    scene,
    new Map(nodes.map(({ style }, index) => [style, letters(elements[index].label.join(''))])),
  );
  if (legend.length > 0) addLegend(scene, legend, options);
  return scene;
}

/** Sample boxes below the picture, in a thin frame that tells them from a boundary's. */
function addLegend(scene: Scene, keys: readonly C4Key[], options: LayoutOptions): void {
  const above = sceneBounds(scene);
  const nodes = keys.map((key, index) => ({
    id: `key-${index}`,
    parent: 'legend',
    label: [key.name],
    ...lookOf(key),
  }));
  const legend = layoutGraph(
    { direction: 'TB', nodes, groups: [{ id: 'legend', label: ['Legend'], line: 'solid' }], edges: [] },
    { ...options, width: Math.min(options.width, Math.max(above.width, LEAST_LEGEND_ROOM)) },
  );
  const { x, y } = sceneBounds(legend);
  addScene(scene, legend, above.x - x, above.y + above.height + 1 - y);
}

function toNode(element: C4Element): GraphNode {
  const { id, parent, label, kind, technology, description, instances, isExternal } = element;
  const type = (isExternal ? `External ${kind}` : kind) + (technology && `: ${technology}`);
  const lines = [...label, ...bracketed(type), ...times(instances), ...description];
  return { id, parent, label: lines, ...lookOf(element) };
}

function lookOf({ form, isExternal, style }: Omit<C4Key, 'name'>): Omit<GraphNode, 'id' | 'label'> {
  return {
    outline: OUTLINES[form],
    form: form === 'queue' ? 'drum' : undefined,
    line: isExternal ? 'dotted' : undefined,
    style: { ...style },
  };
}

function toGroup({
  id,
  parent,
  label,
  kind,
  description,
  instances,
  direction,
  style,
}: C4Entity): GraphGroup {
  return {
    id,
    parent,
    direction,
    style,
    label: [[...label, ...bracketed(kind), ...times(instances)].join(' '), ...description].filter(Boolean),
  };
}

function toEdge(
  { from, to, label, technology, description, heads, side, line = 'solid', style }: C4Relation,
  step: string | undefined,
): GraphEdge {
  const first = `${step ? `${step}:` : ''} ${label.at(0) ?? ''}`.trim();
  const lines = [...(first ? [first] : []), ...label.slice(1), ...bracketed(technology), ...description];
  const atFrom = heads === 'from' || heads === 'both' ? 'arrow' : undefined;
  const atTo = heads === 'to' || heads === 'both' ? 'arrow' : undefined;
  const look = { label: lines, line, style };
  return side === 'above'
    ? { ...look, from: to, to: from, start: atTo, end: atFrom, side: 'below' }
    : { ...look, from, to, start: atFrom, end: atTo, side };
}

function times(instances: string | undefined): string[] {
  return instances ? [`x${instances}`] : [];
}

function bracketed(text: string): string[] {
  return text ? [`[${text}]`] : [];
}

/**
 * Makes each element's name bold. All the lines of a box share one style object that no other box has, so the
 * name is the first lines with that style, up to its number of letters.
 */
function emboldenNames({ texts }: Scene, lettersLeft: Map<Style | undefined, number>): void {
  for (const text of texts) {
    const left = lettersLeft.get(text.style) ?? 0;
    if (left <= 0) continue;
    lettersLeft.set(text.style, left - letters(text.text));
    text.style = { ...text.style, bold: true };
  }
}

function letters(text: string): number {
  return text.replaceAll(' ', '').length;
}
