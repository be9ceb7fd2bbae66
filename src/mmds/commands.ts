import type { ZodType } from 'zod';
import { quote } from '../diagrams/syntax/cursor.js';
import { maxOf } from '../support/collections.js';
import lazy from '../support/lazy-packages.cjs';
import { type Change, compare } from './diff.js';
import { copyOf, type EdgeLook, edgeNumber, endsOf, type MmdsDocument, type MmdsEdge } from './document.js';
import { elementsOf } from './elements.js';
import { type ElementList, extrasOf, stylesOf } from './extensions.js';
import { noteNodesOf } from './read/mmdflux.js';
import { checkShape, idSchema, once } from './read/schema-parts.js';
import { lookSchema, shapeSchema } from './read/schema.js';
import { refuseByPath } from './read/validate.js';
import { reconcile } from './reconcile.js';
import { checkedGraph } from './view.js';
import { unplaced } from './write/content.js';
import { withGeometry } from './write/geometry.js';

export type Command =
  | { type: 'add-node'; id: string; label?: string; shape?: string; parent?: string }
  | { type: 'remove-node'; id: string }
  | { type: 'relabel-node'; id: string; label: string }
  | ({ type: 'add-edge'; source: string; target: string; id?: string; label?: string } & Partial<EdgeLook>)
  | { type: 'remove-edge'; id: string }
  | { type: 'relabel-edge'; id: string; label: string };

export interface Applied {
  document: MmdsDocument;
  changes: Change[];
}

const schemas = once(() => {
  const z = lazy.zod();
  const [id, label, look] = [idSchema(), z.string(), lookSchema().partial().shape];
  const fields: Record<Command['type'], ZodType> = {
    'add-node': z.object({ id, ...z.object({ label, shape: shapeSchema(), parent: id }).partial().shape }),
    'remove-node': z.object({ id }),
    'relabel-node': z.object({ id, label }),
    'add-edge': z.object({ source: id, target: id, id: id.optional(), label: label.optional(), ...look }),
    'remove-edge': z.object({ id }),
    'relabel-edge': z.object({ id, label }),
  };
  return { fields, types: z.object({ type: z.enum(Object.keys(fields)) }).array() };
});

/** Runs the commands in order on a copy, and lays that out again if they changed it. Throws if any fails. */
export function apply(given: MmdsDocument, commands: readonly Command[]): Applied {
  const original = reconcile(checkedGraph(given));
  checkShape(schemas().types, commands, ['commands'], refuseByPath);
  const editor = new Editor(copyOf(original));
  commands.forEach((command, index) => {
    checkShape(schemas().fields[command.type], command, ['commands', index], refuseByPath);
    editor.run(command, (field, value, expected) =>
      refuseByPath(quote(value), ['commands', index, field], expected),
    );
  });
  const edited = reconcile(editor.finish());
  const changes = compare(elementsOf(original), elementsOf(edited), [
    (each) => each.id + each.identity + JSON.stringify(each.fields),
    (each) => each.id + each.identity,
  ]);
  return { document: changes.length > 0 ? withGeometry(edited, edited.geometry_level) : original, changes };
}

type Reject = (field: string, value: string, expected: string) => never;

class Editor {
  private readonly nodes;
  private readonly edges;
  private readonly subgraphs;
  private lastEdge: number;

  constructor(private readonly document: MmdsDocument) {
    this.nodes = new Map(document.nodes.map((node) => [node.id, node]));
    this.edges = new Map(document.edges.map((edge) => [edge.id, edge]));
    this.subgraphs = new Map(document.subgraphs?.map((subgraph) => [subgraph.id, subgraph]));
    this.lastEdge = maxOf(
      document.edges,
      (edge) => (edgeNumber(edge) < Number.MAX_SAFE_INTEGER ? edgeNumber(edge) : -1),
      -1,
    );
  }

  run(command: Command, reject: Reject): void {
    if (command.type === 'add-node') return this.addNode(command, reject);
    if (command.type === 'add-edge') return this.addEdge(command, reject);
    const { type, id } = command;
    if (type === 'remove-node' || type === 'relabel-node') {
      const node = this.nodes.get(id) ?? reject('id', id, 'the id of a node');
      if (command.type === 'relabel-node') node.label = command.label;
      else this.removeNode(id);
    } else {
      const edge = this.edges.get(id) ?? reject('id', id, 'the id of an edge');
      if (command.type === 'relabel-edge') edge.label = command.label || undefined;
      else this.remove('edges', id);
    }
  }

  finish(): MmdsDocument {
    return { ...this.document, nodes: [...this.nodes.values()], edges: [...this.edges.values()] };
  }

  private addNode({ id, label = id, shape, parent }: Command & { type: 'add-node' }, reject: Reject): void {
    if (this.nodes.has(id) || this.subgraphs.has(id)) reject('id', id, 'an id that is not in use');
    if (parent !== undefined && !this.subgraphs.has(parent)) reject('parent', parent, 'the id of a subgraph');
    const usual = this.document.metadata.diagram_type === 'state' ? 'round' : undefined;
    this.nodes.set(id, { id, label, shape: shape ?? usual, parent, ...unplaced() });
  }

  private addEdge(command: Command & { type: 'add-edge' }, reject: Reject): void {
    const { source, target, label, stroke, arrow_start, arrow_end, minlen } = command;
    while (this.edges.has(`e${this.lastEdge + 1}`)) this.lastEdge++;
    const { id = `e${++this.lastEdge}` } = command;
    if (this.edges.has(id)) reject('id', id, 'an id that is not in use');
    const subgraphAt = (field: 'source' | 'target'): string | undefined => {
      const end = command[field];
      if (this.nodes.has(end)) return undefined;
      return this.subgraphs.get(end)?.id ?? reject(field, end, 'the id of a node or a subgraph');
    };
    const ends = { source, target, from_subgraph: subgraphAt('source'), to_subgraph: subgraphAt('target') };
    const edge: MmdsEdge = { id, ...ends, label: label || undefined, stroke, arrow_start, arrow_end, minlen };
    this.edges.set(id, edge);
  }

  /** Its edges and notes go with it. An edge that it only stands in for stays. */
  private removeNode(id: string): void {
    for (const note of noteNodesOf(this.finish())) if (note.target === id) this.removeNode(note.id);
    this.remove('nodes', id);
    for (const edge of this.edges.values()) {
      const { from, to } = endsOf(edge);
      if (from === id || to === id) this.remove('edges', edge.id);
      if (edge.source === id) edge.source = from;
      if (edge.target === id) edge.target = to;
    }
    for (const subgraph of this.subgraphs.values())
      subgraph.children = subgraph.children.filter((child) => child !== id);
    const extras = extrasOf(this.document);
    extras.notes &&= extras.notes.filter(({ target }) => target !== id);
  }

  /** A later element of the same id must not inherit anything. */
  private remove(list: Exclude<ElementList, 'subgraphs'>, id: string): void {
    this[list].delete(id);
    for (const record of [extrasOf(this.document)[list], stylesOf(this.document)[list]]) delete record?.[id];
  }
}
