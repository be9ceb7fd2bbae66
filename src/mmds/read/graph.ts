import type { Group } from '../../diagrams/syntax/graph.js';
import { groupBy } from '../../support/collections.js';
import { endsOf, lookOf, type MmdsDocument, orderedEdges, parentsOf } from '../document.js';
import { entry, extrasOf, stylesOf } from '../extensions.js';
import type { PlainEdge, PlainGraph, PlainNode } from '../plain-graph.js';
import { cascadesOf } from '../styles.js';
import { fromMmdsDirection, toLabel } from '../vocabulary.js';
import { regionsOf } from './mmdflux.js';

export function readGraph(document: MmdsDocument): Required<PlainGraph> {
  const [all, styles, parents] = [extrasOf(document), stylesOf(document), parentsOf(document)];
  const { diagram_type, direction = 'TD' } = document.metadata;
  const classDefinitions = (all.class_definitions ?? []).map(({ name, style }) => ({
    name,
    declarations: style,
  }));
  const styling = { classDefinitions, edgeDefaults: all.edge_style ?? [] };
  const cascades = cascadesOf(styling, diagram_type);
  const edges = orderedEdges(document).map((edge): PlainEdge => {
    const extras = entry(all.edges, edge.id) ?? {};
    const styled = cascades.edges.restore(extras, entry(styles.edges, edge.id));
    return { ...endsOf(edge), look: lookOf(edge, document), ...styled, label: toLabel(edge.label), extras };
  });
  const ends = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const nodes = document.nodes
    .map(({ id, label, shape = document.defaults.node.shape }): PlainNode => {
      const extras = entry(all.nodes, id) ?? {};
      const styled = cascades.nodes.restore(extras, entry(styles.nodes, id));
      const parent = parents.get(id);
      return { id, label: toLabel(label), shape, parent, link: extras.link, ...styled, extras };
    })
    .filter(({ id, extras }) => !extras.placeholder || ends.has(id));
  const regions = regionsOf(document);
  const groups = (document.subgraphs ?? []).map(({ id, title, parent, direction }) => {
    const extras = { region: regions.has(id), ...entry(all.subgraphs, id) };
    const styled = cascades.subgraphs.restore(extras, entry(styles.subgraphs, id));
    const own = direction && fromMmdsDirection(direction);
    return { id, label: toLabel(title), parent, direction: own, link: extras.link, ...styled, extras };
  });
  // Another tool may have removed what a note is about, and left our extension as it was.
  const groupIds = new Set(groups.map(({ id }) => id));
  const targets = new Set([...nodes, ...groups].map(({ id }) => id));
  const notes = (all.notes ?? []).map(({ text, target = '', parent = '', side }) => ({
    label: toLabel(text),
    target: targets.has(target) ? target : undefined,
    parent: groupIds.has(parent) ? parent : undefined,
    side,
  }));
  return {
    direction: fromMmdsDirection(direction),
    nodes,
    edges,
    groups: outerFirst(groups),
    notes,
    ...styling,
  };
}

/** Keeps the order if each group follows its parent already. */
function outerFirst(groups: readonly Group[]): Group[] {
  const seen = new Set<string | undefined>([undefined]);
  if (groups.every(({ id, parent }) => seen.has(parent) && seen.add(id))) return [...groups];
  const children = groupBy(groups, ({ parent }) => parent);
  const within = (parent?: string): Group[] =>
    (children.get(parent) ?? []).flatMap((group) => [group, ...within(group.id)]);
  return within();
}
