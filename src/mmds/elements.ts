import type { SequenceStep } from '../diagrams/sequence/model.js';
import { endsOf, lookOf, type MmdsDocument, parentsOf } from './document.js';
import { compact, type ElementList, entry, extrasOf, type StyleExtras, stylesOf } from './extensions.js';
import { readSequence } from './read/sequence.js';
import { toText } from './vocabulary.js';

export type ElementFields = Record<string, unknown>;

/** A part of a diagram, without its geometry. */
export interface DiagramElement {
  readonly kind: 'diagram' | 'node' | 'edge' | 'subgraph' | 'participant' | 'message' | 'note';
  readonly id: string;
  /** What makes it the same part in another document. */
  readonly identity: string;
  readonly fields: ElementFields;
}

export function elementsOf(document: MmdsDocument): DiagramElement[] {
  const { metadata, defaults, nodes, edges, subgraphs = [], participants = [], messages = [] } = document;
  const [extras, styles, parents] = [extrasOf(document), stylesOf(document), parentsOf(document)];
  const element = (
    kind: DiagramElement['kind'],
    id: string,
    fields: object,
    identity: unknown = id,
  ): DiagramElement => ({
    kind,
    id,
    identity: JSON.stringify(identity),
    fields: compact({ ...fields }),
  });
  const extensionFields = (list: ElementList, id: string): object => {
    const [own, computed] = [entry<StyleExtras>(extras[list], id), entry(styles[list], id)];
    // Stored documents lack `classNames`, so it counts only where it says more than `classes`.
    const { classNames, ...values } = computed ?? {};
    const isRepeated = JSON.stringify(classNames) === JSON.stringify(own?.classes);
    return { ...own, computed_style: isRepeated ? values : computed };
  };
  const { title, acc_title, acc_description, front_matter, directives, class_definitions, edge_style } =
    extras;
  const boxes = new Map(
    document.participant_boxes?.flatMap((box) => box.participants.map((index) => [index, box])),
  );
  const isSequence = metadata.diagram_type === 'sequence';
  return [
    element('diagram', '', {
      diagram_type: metadata.diagram_type,
      ...(isSequence ? { order: orderOf(document) } : { direction: metadata.direction ?? 'TD' }),
      ...{ title, acc_title, acc_description, front_matter, directives, class_definitions, edge_style },
    }),
    ...subgraphs.map(({ id, title, parent, direction }) =>
      element('subgraph', id, {
        title,
        parent,
        direction,
        ...extensionFields('subgraphs', id),
      }),
    ),
    ...nodes
      .filter(({ id }) => !entry(extras.nodes, id)?.placeholder)
      .map(({ id, label, shape = defaults.node.shape }) =>
        element('node', id, {
          label,
          parent: parents.get(id),
          ...extensionFields('nodes', id),
          shape: entry(extras.nodes, id)?.shape ?? shape,
        }),
      ),
    ...edges.map((edge) => {
      const { from: source, to: target } = endsOf(edge);
      const fields = {
        source,
        target,
        label: edge.label,
        ...lookOf(edge, document),
        ...extensionFields('edges', edge.id),
      };
      return element('edge', edge.id, fields, [source, target]);
    }),
    ...(extras.notes ?? []).map((note) => element('note', '', note, [note.target])),
    ...participants.map(({ id, label, kind }, index) => {
      const box = boxes.get(index);
      return element('participant', id, {
        label,
        kind,
        box: box?.label,
        box_color: box?.color,
        ...entry(extras.participants, id),
      });
    }),
    ...messages.map(({ id, from, to, text, line_style, arrow_head }) => {
      const ends = { from: participants[from].id, to: participants[to].id };
      return element(
        'message',
        id,
        { ...ends, text, line_style, arrow_head, ...entry(extras.messages, id) },
        ends,
      );
    }),
    ...(document.notes ?? []).map(({ placement, participants: over, text }) => {
      const ids = over.map((index) => participants[index].id);
      return element('note', '', { placement, participants: ids, text }, ids);
    }),
  ];
}

/** The events of a sequence diagram from top to bottom, in a few words each. */
function orderOf(document: MmdsDocument): string[] {
  const { participants, steps } = readSequence(document);
  const words = (step: SequenceStep): string => {
    if (step.type === 'message')
      return `${participants[step.from].id} -> ${participants[step.to].id}: ${toText(step.label)}`;
    if (step.type === 'note') return `note ${participants[step.first].id}`;
    if (step.type === 'close') return 'end';
    if ('participant' in step) return `${step.type} ${participants[step.participant].id}`;
    return `${step.keyword} ${step.colour ?? toText(step.label)}`.trim();
  };
  return steps.map(words);
}
