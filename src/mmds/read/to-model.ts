import type { HeadedDiagram } from '../../diagrams/canonical.js';
import * as classDiagram from '../../diagrams/class/index.js';
import type { ClassDiagram, ClassNode, Member, RelationEnd } from '../../diagrams/class/model.js';
import type { Diagram, TypeModule } from '../../diagrams/diagram-type.js';
import { MAX_LENGTH } from '../../diagrams/flowchart/arrow.js';
import * as flowchart from '../../diagrams/flowchart/index.js';
import type { Flowchart, FlowMarker } from '../../diagrams/flowchart/model.js';
import { type ShapeName, shapeNamed } from '../../diagrams/flowchart/shapes.js';
import * as sequence from '../../diagrams/sequence/index.js';
import { withValidRegions } from '../../diagrams/state/focus.js';
import * as state from '../../diagrams/state/index.js';
import type { State, StateDiagram } from '../../diagrams/state/model.js';
import { quote } from '../../diagrams/syntax/cursor.js';
import type { Label } from '../../diagrams/syntax/labels/label.js';
import type { MmdsArrow, MmdsDocument } from '../document.js';
import { extrasOf } from '../extensions.js';
import type { PlainGraph, PlainNode } from '../plain-graph.js';
import {
  FLOW_ARROWS,
  fromMmdsShape,
  fromMmdsStroke,
  INTERFACE_SHAPE,
  keyFor,
  RELATION_ARROWS,
  STATE_SHAPES,
  toLabel,
  toMmdsShape,
} from '../vocabulary.js';
import { ENGINE } from '../write/content.js';
import { readGraph } from './graph.js';
import { inOurTerms } from './mmdflux.js';
import { readSequence } from './sequence.js';
import { fail } from './validate.js';

/** mmdflux writes the compartments of a box into its label, with this line between them. */
const DIVIDER = '---';

type CoveredType = Required<Pick<TypeModule, 'layout' | 'print'>>;

/** The document must be valid. */
export function toDiagram(document: MmdsDocument): HeadedDiagram<CoveredType> {
  return toLiteralDiagram(inOurTerms(document));
}

/** Has a part for each node, edge and subgraph of the document, so that a layout can place them all. */
export function toLiteralDiagram(document: MmdsDocument): HeadedDiagram<CoveredType> {
  const { title, acc_title, acc_description, front_matter = '', directives = [] } = extrasOf(document);
  const heading = {
    title: toLabel(title),
    accTitle: acc_title,
    accDescr: acc_description,
    config: front_matter,
    directives,
  };
  return { ...toModel(document), heading };
}

function toModel(document: MmdsDocument): Diagram<CoveredType> {
  const type = document.metadata.diagram_type;
  if (type === 'sequence') return { type: sequence, model: readSequence(document) };
  const graph = readGraph(document);
  if (type === 'state') return { type: state, model: toStateDiagram(graph) };
  if (type === 'class') {
    // Unless another engine wrote the label, `<<` in it is the author's own text.
    const { engine = ENGINE } = document.metadata;
    const nodes = engine === ENGINE ? graph.nodes : graph.nodes.map(withAnnotations);
    return { type: classDiagram, model: toClassDiagram({ ...graph, nodes }) };
  }
  return { type: flowchart, model: toFlowchart(graph) };
}

function toFlowchart(graph: Required<PlainGraph>): Flowchart {
  const marker = (arrow: MmdsArrow): FlowMarker | undefined =>
    arrow === 'none' ? undefined : (keyFor(FLOW_ARROWS, arrow) ?? 'arrow');
  return {
    ...graph,
    nodes: graph.nodes.map((node) => ({
      ...node,
      shape: exactShape(node),
      icon: node.extras.icon,
      image: node.extras.image,
    })),
    groups: graph.groups.map((group) => ({ ...group, collapsed: group.extras?.collapsed })),
    edges: graph.edges.map((edge) => ({
      ...edge,
      id: edge.extras.name,
      line: fromMmdsStroke(edge.look.stroke),
      start: marker(edge.look.arrow_start),
      end: marker(edge.look.arrow_end),
      length: Math.max(1, Math.min(MAX_LENGTH, edge.look.minlen)),
    })),
  };
}

function exactShape({ shape, extras }: PlainNode): ShapeName {
  const exact = shapeNamed(extras.shape ?? '');
  return exact && toMmdsShape(exact) === shape ? exact : (fromMmdsShape(shape) ?? 'rect');
}

function toStateDiagram(graph: Required<PlainGraph>): StateDiagram {
  const { nodes, edges, groups, notes } = graph;
  const parents = new Map([...nodes, ...groups].map(({ id, parent }) => [id, parent]));
  return withValidRegions({
    ...graph,
    states: nodes.map(toState),
    transitions: edges,
    groups: groups.map((group) => ({ ...group, kind: group.extras?.region ? 'region' : 'composite' })),
    notes: notes.map((note) => ({
      ...note,
      side: note.side ?? 'right',
      parent: parents.get(note.target ?? ''),
    })),
  });
}

function toState(node: PlainNode): State {
  const { shape, extras } = node;
  const kind = keyFor(STATE_SHAPES, shape) ?? 'state';
  const [label, below] =
    extras.details === undefined ? compartments(node.label) : [node.label, toLabel(extras.details)];
  return { ...node, kind: kind === 'fork' && extras.shape === 'join' ? 'join' : kind, label, details: below };
}

function toClassDiagram(graph: Required<PlainGraph>): ClassDiagram {
  const end = (arrow: MmdsArrow): RelationEnd | undefined =>
    arrow === 'none' ? undefined : (keyFor(RELATION_ARROWS, arrow) ?? 'association');
  const ids = new Set(graph.nodes.map(({ id }) => id));
  const stray = graph.edges.flatMap(({ from, to }) => [from, to]).find((id) => !ids.has(id));
  if (stray !== undefined)
    fail(`Found an edge of the subgraph ${quote(stray)}; expected edges between classes`);
  return {
    ...graph,
    classes: graph.nodes.map(toClass),
    notes: graph.notes.map((note) => ({
      ...note,
      target: ids.has(note.target ?? '') ? note.target : undefined,
    })),
    relations: graph.edges.map((edge) => ({
      ...edge,
      line: fromMmdsStroke(edge.look.stroke) === 'dotted' ? 'dotted' : 'solid',
      start: end(edge.look.arrow_start),
      end: end(edge.look.arrow_end),
      fromCardinality: toLabel(edge.extras.source_label),
      toCardinality: toLabel(edge.extras.target_label),
    })),
  };
}

function toClass(node: PlainNode): ClassNode {
  const { annotations = [], attributes = [], methods = [] } = node.extras;
  const [label, below] = compartments(node.label);
  const isMethod = (text: string): boolean => text.indexOf(')') > 0;
  const oneLine = (text: string): string => toLabel(text).join(' ');
  const members = (own: readonly Member[], areMethods: boolean): Member[] =>
    [...below.filter((text) => isMethod(text) === areMethods).map((text) => ({ text })), ...own]
      .map((member) => ({ ...member, text: oneLine(member.text) }))
      .filter(({ text }) => text);
  return {
    ...node,
    kind: node.shape === INTERFACE_SHAPE ? 'interface' : 'class',
    label,
    annotations: annotations.map(oneLine),
    attributes: members(attributes, false),
    methods: members(methods, true),
  };
}

/** mmdflux writes a class's annotations as the lines above its name. */
function withAnnotations(node: PlainNode): PlainNode {
  const count = node.label.findIndex((line) => !/^<<.+>>$/.test(line));
  if (count < 1 || node.label[count] === DIVIDER || node.extras.annotations) return node;
  const annotations = node.label.slice(0, count).map((line) => line.slice(2, -2));
  return { ...node, label: node.label.slice(count), extras: { ...node.extras, annotations } };
}

function compartments(label: Label): [title: Label, below: Label] {
  const divider = label.indexOf(DIVIDER, 1);
  if (divider < 0) return [label, []];
  return [label.slice(0, divider), label.slice(divider).filter((line) => line !== DIVIDER)];
}
