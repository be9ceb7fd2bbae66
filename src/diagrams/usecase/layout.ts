import { widestLine } from '../../grid/width.js';
import type { GraphEdge, GraphGroup, GraphNode } from '../../layout/layered/graph.js';
import { layoutGraph } from '../../layout/layered/layout.js';
import type { Scene } from '../../scene/scene.js';
import type { LayoutOptions } from '../diagram-type.js';
import { notesAsGraph } from '../notes.js';
import type { Styled } from '../syntax/styling/style.js';
import { styler } from '../vector-style.js';
import { actorNode, finishActors } from './actors.js';
import type { UseCaseDiagram, UseCaseElement, UseCaseRelation } from './model.js';

/** In SVG an ellipse has the room of a rounded box. A larger label needs blank lines round it, to stay clear of the curve. */
const MOST_CELLS_IN_FLAT_ELLIPSE = 36;

export function layoutUseCases(
  { direction, elements, relations, notes, classDefinitions }: UseCaseDiagram,
  options: LayoutOptions,
): Scene {
  const styled = styler(classDefinitions, options);
  const parents = new Map(elements.map(({ id, parent }) => [id, parent]));
  const noted = notesAsGraph(notes.map((note) => ({ ...note, parent: parents.get(note.target) })));
  const members = styled.nodes(elements.filter(({ kind }) => kind !== 'boundary'));
  const nodes = members.map((member) => toNode(member, options));
  const scene = layoutGraph(
    {
      direction,
      nodes: [...nodes, ...noted.nodes],
      groups: styled
        .others(elements.filter(({ kind }) => kind === 'boundary'))
        .map((each) => toGroup(each, options)),
      edges: [...styled.others(relations).map((relation) => toEdge(relation, options)), ...noted.edges],
    },
    options,
  );
  const actors = nodes.filter((_, index) => members[index].kind === 'actor');
  finishActors(scene, actors, options.vector);
  return scene;
}

function stereotypes(words: readonly (string | false | undefined)[], { ascii }: LayoutOptions): string[] {
  return words.flatMap((word) => (word ? [ascii ? `<<${word}>>` : `«${word}»`] : []));
}

function toNode(element: UseCaseElement & Styled, options: LayoutOptions): GraphNode {
  const { id, kind, parent, bracket, stereotype, settings, rows, style, classes } = element;
  const marks = stereotypes([settings.get('business') === 'true' && 'business', stereotype], options);
  const node = { id, parent, label: [...marks, ...element.label], style, classes };
  if (kind === 'actor') return actorNode(node, options.vector);
  if (rows) return { ...node, outline: 'rectangle', compartments: [rows] };
  if (bracket === '[') return { ...node, outline: 'rectangle' };
  const isCramped = options.vector && node.label.length * widestLine(node.label) > MOST_CELLS_IN_FLAT_ELLIPSE;
  return {
    ...node,
    label: isCramped ? ['', ...node.label, ''] : node.label,
    outline: 'rounded',
    form: 'ellipse',
  };
}

function toGroup(
  { id, label, stereotype, style, classes }: UseCaseElement & Styled,
  options: LayoutOptions,
): GraphGroup {
  return { id, label: [...stereotypes([stereotype], options), ...label], style, classes };
}

function toEdge(relation: UseCaseRelation & Styled, options: LayoutOptions): GraphEdge {
  const { id, from, to, kind, label, start, end, length, style, classes } = relation;
  const edge = { id, from, to, label, style, classes };
  if (kind === 'association') return { ...edge, line: 'solid', start, end, length };
  if (kind === 'generalization') return { ...edge, line: 'solid', end: 'triangle' };
  return { ...edge, label: stereotypes([kind], options), line: 'dotted', end: 'arrow' };
}
