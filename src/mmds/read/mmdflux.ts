// MMDS has no place for a state's notes and regions. mmdflux writes them as nodes, edges and subgraphs that are no
// states, transitions or composite states.
import { groupBy } from '../../support/collections.js';
import { endsOf, lookOf, type MmdsDocument, type MmdsEdge, parentsOf } from '../document.js';
import { extrasOf, EXTRAS } from '../extensions.js';
import { NOTE_SHAPE } from '../vocabulary.js';

/** A note that is written as a node. */
interface NoteNode {
  readonly id: string;
  readonly text: string;
  /** The edge to what it is about. A floating note has none. */
  readonly tie?: MmdsEdge;
  readonly target?: string;
}

/** A note with a labelled edge, or with several, stays a node: as a note it would lose them. */
export function noteNodesOf(document: MmdsDocument): NoteNode[] {
  if (document.metadata.diagram_type === 'flowchart') return [];
  const nodes = document.nodes.filter(({ shape = document.defaults.node.shape }) => shape === NOTE_SHAPE);
  if (nodes.length === 0) return [];
  const ids = new Set(nodes.map(({ id }) => id));
  const ends = document.edges.flatMap((tie) => {
    const { from, to } = endsOf(tie);
    return [
      { id: from, tie, target: to },
      { id: to, tie, target: from },
    ];
  });
  const ties = groupBy(ends, ({ id }) => id);
  return nodes.flatMap(({ id, label: text }) => {
    const own = ties.get(id) ?? [];
    const isNote = own.length <= 1 && own.every(({ tie, target }) => !tie.label && !ids.has(target));
    return isNote ? [{ ...own[0], id, text }] : [];
  });
}

export function regionsOf({ subgraphs = [] }: MmdsDocument): Set<string> {
  return new Set(subgraphs.flatMap((subgraph) => subgraph.concurrent_regions ?? []));
}

/** The document with its notes in our extension, and without the parts that only steer mmdflux's layout. */
export function inOurTerms(document: MmdsDocument): MmdsDocument {
  const { metadata, nodes, edges, subgraphs = [] } = document;
  if (metadata.diagram_type === 'flowchart') return document;
  const notes = noteNodesOf(document);
  const [noteIds, ties] = [new Set(notes.map(({ id }) => id)), new Set(notes.map(({ tie }) => tie))];
  const keptEdges = edges.filter(
    (edge) => !ties.has(edge) && (edge.label || lookOf(edge, document).stroke !== 'invisible'),
  );

  const needed = new Set([...regionsOf(document), ...edges.flatMap((edge) => Object.values(endsOf(edge)))]);
  const hidden = new Set(
    subgraphs
      .filter(({ id, title, invisible }) => invisible && !title && !needed.has(id))
      .map(({ id }) => id),
  );
  const parents = parentsOf(document);
  const parentOf = (id: string): string | undefined => {
    const parent = parents.get(id);
    return parent !== undefined && hidden.has(parent) ? parentOf(parent) : parent;
  };

  const extras = extrasOf(document);
  const moved = notes.map(({ id, text, tie, target }) => ({
    text,
    target,
    parent: parentOf(id),
    // The edge runs from left to right.
    side: tie && endsOf(tie).from === id ? 'left' : 'right',
  }));
  return {
    ...document,
    nodes: nodes.filter(({ id }) => !noteIds.has(id)).map((node) => ({ ...node, parent: parentOf(node.id) })),
    edges: keptEdges,
    subgraphs: subgraphs
      .filter(({ id }) => !hidden.has(id))
      .map((subgraph) => ({ ...subgraph, parent: parentOf(subgraph.id), children: [] })),
    extensions: {
      ...document.extensions,
      [EXTRAS]: { ...extras, notes: [...(extras.notes ?? []), ...moved] },
    },
  };
}
