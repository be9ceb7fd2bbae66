import type { GraphEdge, GraphGroup, GraphNode } from '../../layout/layered/graph.js';
import type { Outline, Scene } from '../../scene/scene.js';
import type { LayoutOptions } from '../diagram-type.js';
import { layoutWithEmbedded } from '../embedded/layout.js';
import { notesAsGraph } from '../notes.js';
import { styler } from '../vector-style.js';
import type { State, StateDiagram, StateGroup, StateKind, Transition } from './model.js';

/** The outline of each kind, and the one it takes when it has words to show. */
const OUTLINES: Record<StateKind, [bare: Outline, labelled: Outline]> = {
  state: ['rounded', 'rounded'],
  start: ['start', 'circle'],
  end: ['end', 'double-circle'],
  choice: ['choice', 'diamond'],
  fork: ['bar', 'subroutine'],
  join: ['bar', 'subroutine'],
};

export function layoutState(diagram: StateDiagram, options: LayoutOptions): Scene {
  const notes = notesAsGraph(diagram.notes);
  const styled = styler(diagram.classDefinitions, options);
  const groups = styled.others(diagram.groups).map(toGroup);
  const edges = diagram.transitions.map(toEdge);
  const nodes = [...styled.nodes(diagram.states).map(toNode), ...notes.nodes];
  return layoutWithEmbedded(
    { direction: diagram.direction, nodes, groups, edges: [...edges, ...notes.edges] },
    diagram.states,
    options,
  );
}

function toNode({ id, parent, kind, label, details, style, classes, link }: State): GraphNode {
  const compartments = [details.map((line) => [line])];
  const outline = OUTLINES[kind][label.length > 0 ? 1 : 0];
  return { id, parent, label, compartments, style, classes, link, outline };
}

function toGroup({ id, parent, kind, label, direction, style, classes, link }: StateGroup): GraphGroup {
  const line = kind === 'region' ? 'dotted' : 'double';
  return { id, parent, label, direction, style, classes, link, line };
}

function toEdge({ from, to, label }: Transition): GraphEdge {
  return { from, to, label, line: 'solid', end: 'arrow' };
}
