import { type FocusOptions, neighbourhood } from '../diagrams/neighbourhood.js';
import { endsOf, type MmdsDocument, parentsOf } from './document.js';
import { extrasOf, TEXT_PROJECTION, VIEW } from './extensions.js';
import { inOurTerms, noteNodesOf } from './read/mmdflux.js';
import { checked, fail } from './read/validate.js';
import { keepOnly, reconcile } from './reconcile.js';

/** One part of a graph, with the edges inside that part. Ids and coordinates stay those of the whole. */
export function view(given: MmdsDocument, options: FocusOptions): MmdsDocument {
  const document = checkedGraph(given);
  const { nodes, edges, subgraphs = [] } = document;
  const parents = parentsOf(document);
  const members = nodes.map(({ id }) => ({ id, parent: parents.get(id) }));
  const reached = neighbourhood(members, subgraphs, inOurTerms(document).edges.map(endsOf), options).ids;
  const notes = noteNodesOf(document).filter(({ target = '' }) => reached.has(target));
  const ids = new Set([...reached, ...notes.map(({ id }) => id)]);
  for (const id of ids) ids.add(parents.get(id) ?? id);
  const isKept = ({ id }: { id: string }): boolean => ids.has(id);
  const marker = {
    ...document.extensions?.[VIEW],
    layout_mode: 'shared_coordinates',
    boundary_policy: 'omit',
  };
  const part = reconcile({
    ...document,
    nodes: nodes.filter(isKept),
    edges: edges.filter((edge) => Object.values(endsOf(edge)).every((id) => ids.has(id))),
    subgraphs: subgraphs.filter(isKept),
    extensions: { ...document.extensions, [VIEW]: marker },
  });
  const extras = extrasOf(part);
  extras.notes &&= extras.notes.filter(({ target, parent }) => ids.has(target ?? parent ?? ''));
  delete part.metadata.diagnostics;
  narrowProjection(part, ids);
  return part;
}

export function checkedGraph(given: MmdsDocument): MmdsDocument {
  const document = checked(given);
  if (document.metadata.diagram_type !== 'sequence') return document;
  return fail('Found a sequence diagram; expected one that has nodes and edges');
}

/** As MMDS asks: the ranks of kept nodes stay, and the lists that refer to edges by index go. */
function narrowProjection({ extensions }: MmdsDocument, ids: ReadonlySet<string>): void {
  const { projection } = (extensions?.[TEXT_PROJECTION] ?? {}) as {
    projection?: Record<string, unknown> | null;
  };
  if (typeof projection !== 'object' || !projection) return;
  if (typeof projection.node_ranks === 'object')
    keepOnly(projection.node_ranks as Record<string, unknown>, ids);
  delete projection.edge_waypoints;
  delete projection.label_positions;
}
