import type { HeadedDiagram } from '../../diagrams/canonical.js';
import type { Styled } from '../../diagrams/syntax/styling/style.js';
import { type EdgeLook, type MmdsDocument, type MmdsEdge, usualDefaults } from '../document.js';
import {
  byId,
  compact,
  type ElementList,
  EXTRAS,
  type StyleExtras,
  type Styles,
  STYLES,
  STYLES_PROFILE,
} from '../extensions.js';
import type { PlainGraph } from '../plain-graph.js';
import { reconcile } from '../reconcile.js';
import { cascadesOf } from '../styles.js';
import { toMmdsDirection, toText } from '../vocabulary.js';
import { type DocumentContent, ENGINE, unplaced } from './content.js';
import { fromClasses, fromFlowchart, fromStates } from './from-model.js';
import { writeSequence } from './sequence.js';

type MmdsType = MmdsDocument['metadata']['diagram_type'];

/** By the name of the type whose model each takes. */
const WRITERS: Record<MmdsType, (model: never) => DocumentContent> = {
  flowchart: (model) => writeGraph(fromFlowchart(model), 'flowchart'),
  state: (model) => writeGraph(fromStates(model), 'state'),
  class: (model) => writeGraph(fromClasses(model), 'class'),
  sequence: writeSequence,
};

/**
 * The diagram must be of one of `MMDS_TYPES`. A graph is not laid out yet: `withGeometry` does that. A
 * sequence is, since MMDS orders its events by their `y`.
 */
export function toDocument(diagram: HeadedDiagram): MmdsDocument {
  const { title, accTitle, accDescr, config, directives } = diagram.heading;
  const type = diagram.type.name as MmdsType;
  const content = WRITERS[type](diagram.model as never);
  const heading = {
    title: toText(title),
    acc_title: accTitle,
    acc_description: accDescr,
    front_matter: config,
    directives,
  };
  const styles = compact(content.styles ?? {});
  const hasStyles = Object.keys(styles).length > 0;
  return reconcile({
    version: 1,
    profiles: hasStyles ? ['mmds-core-v1', STYLES_PROFILE] : ['mmds-core-v1'],
    defaults: usualDefaults(),
    geometry_level: 'layout',
    metadata: {
      diagram_type: type,
      direction: undefined,
      bounds: unplaced().size,
      engine: ENGINE,
      ...content.metadata,
    },
    nodes: [],
    edges: [],
    ...compact({
      ...content.fields,
      extensions: compact({
        [STYLES]: hasStyles ? { nodes: {}, ...styles } : {},
        [EXTRAS]: compact({ ...heading, ...content.extras }),
      }),
    }),
  });
}

function writeGraph(graph: PlainGraph, type: string): DocumentContent {
  const { nodes, groups, notes = [], classDefinitions, edgeDefaults } = graph;
  const defaults = usualDefaults();
  const edges = graph.edges.map((edge, index) => ({ ...edge, id: `e${index}` }));
  const cascades = cascadesOf(graph, type);
  const groupIds = new Set(groups.map(({ id }) => id));
  const styled = ({ classes, declarations }: Styled): StyleExtras => ({ classes, style: declarations });
  const resolved = (elements: readonly (Styled & { id: string })[], list: ElementList): Styles['nodes'] =>
    byId(
      elements.map((element) => {
        // MMDS gives edges no classes.
        const classNames = list === 'edges' ? [] : [...element.classes];
        return [element.id, { ...cascades[list].resolve(element), classNames }];
      }),
    );
  return {
    metadata: { direction: toMmdsDirection(graph.direction) },
    fields: {
      nodes: nodes.map(({ id, label, shape, parent }) => ({
        id,
        label: toText(label),
        shape: shape === defaults.node.shape ? undefined : shape,
        parent,
        ...unplaced(),
      })),
      edges: edges.map(({ id, from, to, label, look }): MmdsEdge => ({
        id,
        source: from,
        target: to,
        from_subgraph: groupIds.has(from) ? from : undefined,
        to_subgraph: groupIds.has(to) ? to : undefined,
        label: toText(label) || undefined,
        ...Object.fromEntries(
          Object.entries(look).filter(([key, value]) => defaults.edge[key as keyof EdgeLook] !== value),
        ),
      })),
      subgraphs: groups.map(({ id, label, parent, direction }) => ({
        id,
        title: toText(label),
        children: [],
        parent,
        direction: direction && toMmdsDirection(direction),
      })),
    },
    styles: {
      nodes: resolved(nodes, 'nodes'),
      edges: resolved(edges, 'edges'),
      subgraphs: resolved(groups, 'subgraphs'),
    },
    extras: {
      class_definitions: classDefinitions.map(({ name, declarations }) => ({ name, style: declarations })),
      edge_style: edgeDefaults,
      nodes: byId(nodes.map((node) => [node.id, { ...node.extras, ...styled(node), link: node.link }])),
      edges: byId(edges.map((edge) => [edge.id, { ...edge.extras, ...styled(edge) }])),
      subgraphs: byId(
        groups.map((group) => [group.id, { ...group.extras, ...styled(group), link: group.link }]),
      ),
      notes: notes.map(({ label, target, parent, side }) => ({ text: toText(label), target, parent, side })),
    },
  };
}
