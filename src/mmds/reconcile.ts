import { freeId } from '../diagrams/syntax/nesting.js';
import { groupBy } from '../support/collections.js';
import { copyOf, type MmdsDocument, parentsOf } from './document.js';
import { type ById, ELEMENT_LISTS, entry, extrasOf, EXTRAS, stylesOf } from './extensions.js';
import { unplaced } from './write/content.js';

/**
 * A copy in which all that follows from the nodes, edges and subgraphs agrees with them again: the lists of
 * children, the nodes that stand in for subgraphs, and the entries in the extensions that we know.
 */
export function reconcile(given: MmdsDocument): MmdsDocument {
  const document = copyOf(given);
  if (document.metadata.diagram_type === 'sequence') return document;
  const parents = parentsOf(document);
  chooseStandIns(document, parents);
  const members = groupBy(document.nodes, ({ id }) => parents.get(id));
  for (const subgraph of document.subgraphs ?? []) {
    subgraph.children = (members.get(subgraph.id) ?? []).map(({ id }) => id);
    subgraph.concurrent_regions &&= subgraph.concurrent_regions.filter((id) => parents.has(id));
  }
  if (document.subgraphs?.length === 0) delete document.subgraphs;

  const extras = extrasOf(document);
  for (const list of ELEMENT_LISTS) {
    const ids = new Set(document[list]?.map(({ id }) => id));
    for (const record of [extras[list], stylesOf(document)[list]]) keepOnly(record, ids);
  }
  return document;
}

export function keepOnly(record: ById<unknown> | undefined, ids: ReadonlySet<string>): void {
  for (const id of Object.keys(record ?? {})) if (!ids.has(id)) delete record?.[id];
}

/** In MMDS an edge of a subgraph also names one of its nodes, the stand-in. An empty subgraph gets a placeholder for that. */
function chooseStandIns(document: MmdsDocument, parents: Map<string, string | undefined>): void {
  const isPlaceholder = (id: string): boolean => entry(extrasOf(document).nodes, id)?.placeholder === true;
  const present = new Set(document.nodes.map(({ id }) => id));
  const firstNodes = new Map<string, string>();
  const placeholders: [string, { placeholder: true }][] = [];
  for (const id of present) {
    for (
      let outer = parents.get(id);
      outer !== undefined && !firstNodes.has(outer);
      outer = parents.get(outer)
    ) {
      firstNodes.set(outer, id);
    }
  }

  function standIn(subgraph: string): string {
    let id = firstNodes.get(subgraph);
    if (id !== undefined) return id;
    id = freeId(`${subgraph}_placeholder`, (candidate) => parents.has(candidate));
    document.nodes.push({ id, label: '', shape: 'text_block', parent: subgraph, ...unplaced() });
    placeholders.push([id, { placeholder: true }]);
    parents.set(id, subgraph);
    firstNodes.set(subgraph, id);
    return id;
  }

  for (const edge of document.edges) {
    if (edge.from_subgraph !== undefined && !present.has(edge.source))
      edge.source = standIn(edge.from_subgraph);
    if (edge.to_subgraph !== undefined && !present.has(edge.target)) edge.target = standIn(edge.to_subgraph);
  }
  const named = new Set(document.edges.flatMap(({ source, target }) => [source, target]));
  document.nodes = document.nodes.filter(({ id }) => named.has(id) || !isPlaceholder(id));
  if (placeholders.length === 0) return;
  const extras = extrasOf(document);
  const nodes = { ...extras.nodes, ...Object.fromEntries(placeholders) };
  document.extensions = { ...document.extensions, [EXTRAS]: { ...extras, nodes } };
}
