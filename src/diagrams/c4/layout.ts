import type { GraphEdge, GraphGroup, GraphNode } from '../../layout/layered/graph.js';
import { layoutGraph } from '../../layout/layered/layout.js';
import type { Outline, Scene, Style } from '../../scene/scene.js';
import type { LayoutOptions } from '../diagram-type.js';
import type { C4Diagram, C4Element, C4Entity, C4Relation } from './model.js';

const OUTLINES: Record<C4Element['form'], Outline> = {
  box: 'rectangle',
  person: 'rounded',
  database: 'cylinder',
  queue: 'subroutine',
};

export function layoutC4(
  { isDynamic, elements, boundaries, relations }: C4Diagram,
  options: LayoutOptions,
): Scene {
  const nodes = elements.map(toNode);
  const edges = relations.map((relation, index) => toEdge(relation, isDynamic ? `${index + 1}:` : ''));
  const scene = layoutGraph({ direction: 'TB', nodes, groups: boundaries.map(toGroup), edges }, options);
  emboldenNames(
    scene,
    new Map(nodes.map(({ style }, index) => [style, letters(elements[index].label.join(''))])),
  );
  return scene;
}

function toNode(element: C4Element): GraphNode {
  const { id, parent, label, kind, technology, description, form, isExternal, style } = element;
  const type = (isExternal ? `External ${kind}` : kind) + (technology && `: ${technology}`);
  return {
    id,
    parent,
    label: [...label, ...bracketed(type), ...description],
    outline: OUTLINES[form],
    form: form === 'queue' ? 'drum' : undefined,
    line: isExternal ? 'dotted' : undefined,
    style: { ...style },
  };
}

function toGroup({ id, parent, label, kind, description, style }: C4Entity): GraphGroup {
  return {
    id,
    parent,
    style,
    label: [[...label, ...bracketed(kind)].join(' '), ...description].filter(Boolean),
  };
}

function toEdge(
  { from, to, label, technology, description, heads, side, style }: C4Relation,
  step: string,
): GraphEdge {
  const first = `${step} ${label.at(0) ?? ''}`.trim();
  const lines = [...(first ? [first] : []), ...label.slice(1), ...bracketed(technology), ...description];
  const atFrom = heads === 'to' ? undefined : 'arrow';
  const atTo = heads === 'from' ? undefined : 'arrow';
  const look = { label: lines, line: 'solid', style } as const;
  return side === 'above'
    ? { ...look, from: to, to: from, start: atTo, end: atFrom, side: 'below' }
    : { ...look, from, to, start: atFrom, end: atTo, side };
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
