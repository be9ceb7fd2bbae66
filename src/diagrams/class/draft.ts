import type { Direction, Group, Link } from '../syntax/graph.js';
import { type Label, plainText } from '../syntax/labels/label.js';
import { checkDepth, checkGroupId, freeId } from '../syntax/nesting.js';
import type { Source } from '../syntax/source.js';
import { StyleSheet } from '../syntax/styling/style.js';
import type { ClassDiagram, ClassNode, Member, Relation } from './model.js';

export interface Name {
  readonly id: string;
  /** The id with the spaces that Mermaid drops from it. */
  readonly written: string;
  /** As `<K, V>`. */
  readonly parameters?: string;
}

export interface ClassDraft {
  id: string;
  readonly kind: ClassNode['kind'];
  readonly written: string;
  label?: Label;
  /** Where its first declaration has its label, or would have it. */
  labelOffset?: number;
  parameters?: string;
  readonly annotations: string[];
  readonly attributes: Member[];
  readonly methods: Member[];
  namespace?: NamespaceDraft;
}

interface NamespaceDraft {
  id: string;
  /** The dotted name from the outermost namespace. */
  readonly path: string;
  label: Label;
  readonly parent?: NamespaceDraft;
  readonly depth: number;
  /** False for the `a` of `namespace a.b`. */
  isDeclared: boolean;
}

/** An open `namespace N {`, with the classes declared directly in it. */
interface OpenNamespace {
  readonly namespace: NamespaceDraft;
  readonly offset: number;
  readonly classes: ClassDraft[];
}

type RelationDraft = Omit<Relation, 'from' | 'to'> & { readonly from: ClassDraft; readonly to: ClassDraft };

const FLAT_NAMESPACES = /hierarchicalNamespaces["']?\s*:\s*false/;

/** What the statements have said so far. */
export class ClassDiagramDraft {
  direction: Direction = 'TB';
  readonly relations: RelationDraft[] = [];
  readonly links = new Map<string, Link>();
  readonly sheet = new StyleSheet();
  private readonly nodes: ClassDraft[] = [];
  private readonly classes = new Map<string, ClassDraft>();
  private readonly namespaces = new Map<string, NamespaceDraft>();
  private readonly opened: OpenNamespace[] = [];
  private readonly notes: { target?: string; label: Label; namespace?: NamespaceDraft }[] = [];

  constructor(private readonly source: Source) {}

  /** The innermost open one. */
  get namespace(): NamespaceDraft | undefined {
    return this.opened.at(-1)?.namespace;
  }

  find(id: string): ClassDraft | undefined {
    return this.classes.get(id);
  }

  classNamed(name: Name): ClassDraft {
    let draft = this.classes.get(name.id);
    if (!draft) this.classes.set(name.id, (draft = this.addNode(name, 'class')));
    draft.parameters ??= name.parameters;
    return draft;
  }

  declare(name: Name): ClassDraft {
    const draft = this.classNamed(name);
    this.opened.at(-1)?.classes.push(draft);
    return draft;
  }

  /** Each lollipop has an interface of its own, whose id is settled by `finish`. */
  addNode({ id, written, parameters }: Name, kind: ClassNode['kind']): ClassDraft {
    const draft = { id, kind, written, parameters, annotations: [], attributes: [], methods: [] };
    this.nodes.push(draft);
    return draft;
  }

  addNote(target: string | undefined, label: Label): void {
    this.notes.push({ target, label, namespace: this.namespace });
  }

  /** `namespace a.b` opens `b` inside `a`. */
  open(name: string, label: Label | undefined, offset: number): void {
    const [first, ...rest] = name.split('.');
    let namespace = this.namespaceIn(this.namespace, first, offset);
    for (const part of rest) namespace = this.namespaceIn(namespace, part, offset);
    namespace.isDeclared = true;
    namespace.label = label ?? namespace.label;
    this.opened.push({ namespace, offset, classes: [] });
  }

  /** As in Mermaid, a class belongs to the last namespace to close that declares it. */
  close(offset: number): void {
    const open = this.opened.pop();
    if (!open) this.source.fail('Found "}" outside any namespace; expected a statement', offset);
    for (const member of open.classes) member.namespace = open.namespace;
  }

  finish(): ClassDiagram {
    const unclosed = this.opened.at(-1);
    if (unclosed) this.source.unclosedBlock('a namespace', '}', unclosed.offset, this.opened.length);
    this.settleIds();
    return {
      direction: this.direction,
      classes: this.nodes.map((node) => this.toClass(node)),
      relations: this.relations.map((relation) => ({
        ...relation,
        from: relation.from.id,
        to: relation.to.id,
      })),
      groups: this.toGroups(),
      notes: this.notes.map(({ target, label, namespace }) => ({
        target: this.classes.get(target ?? '')?.id,
        label,
        parent: namespace?.id,
      })),
      classDefinitions: this.sheet.classDefinitions(),
    };
  }

  private namespaceIn(parent: NamespaceDraft | undefined, name: string, offset: number): NamespaceDraft {
    const path = parent ? `${parent.path}.${name}` : name;
    const depth = parent ? parent.depth + 1 : 0;
    checkDepth(this.source, depth, offset);
    checkGroupId(this.source, path, offset);
    const known = this.namespaces.get(path);
    if (known) return known;
    const namespace = { id: path, path, label: [plainText(name)], parent, depth, isDeclared: false };
    this.namespaces.set(path, namespace);
    return namespace;
  }

  /** Where ids clash, a class keeps its own, and the namespace or the interface gets another. */
  private settleIds(): void {
    const isTaken = (id: string): boolean => this.classes.has(id) || this.namespaces.has(id);
    for (const namespace of this.namespaces.values()) {
      if (this.classes.has(namespace.id)) namespace.id = freeId(`${namespace.id}_group`, isTaken);
    }
    const interfaces = this.nodes.filter(({ kind }) => kind === 'interface');
    interfaces.forEach((node, index) => (node.id = freeId(`interface${index}`, isTaken)));
  }

  private toGroups(): Group[] {
    const namespaces = [...this.namespaces.values()];
    const unstyled = { classes: [], declarations: [] };
    if (!this.source.hasSetting(FLAT_NAMESPACES)) {
      return namespaces.map(({ id, label, parent }) => ({ id, label, parent: parent?.id, ...unstyled }));
    }
    const declared = namespaces.filter(({ isDeclared }) => isDeclared);
    return declared.map(({ id, path }) => ({ id, label: [plainText(path)], ...unstyled }));
  }

  private toClass(draft: ClassDraft): ClassNode {
    const { id, kind, annotations, attributes, methods, parameters, namespace } = draft;
    const label = [...(draft.label ?? [plainText(draft.written)])];
    if (parameters) label.push((label.pop() ?? '') + plainText(parameters));
    const { classes, declarations, style } = this.sheet.styled(id);
    const [parent, link] = [namespace?.id, this.links.get(id)];
    return { id, kind, label, annotations, attributes, methods, parent, link, classes, declarations, style };
  }
}
