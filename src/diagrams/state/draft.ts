import type { Direction, Embedded, Link } from '../syntax/graph.js';
import { type Label, labelLines } from '../syntax/labels/label.js';
import { checkDepth, checkGroupId, moveInto, type Nested, parentsFirst } from '../syntax/nesting.js';
import type { Findings } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { StyleSheet } from '../syntax/styling/style.js';
import type { State, StateDiagram, StateGroup, StateKind, StateNote, Transition } from './model.js';

export interface StateDraft {
  readonly id: string;
  kind: StateKind;
  readonly descriptions: Label[];
  /** Where those stand that are written in quotes or after a colon. */
  readonly places: DescriptionPlace[];
  /** As in Mermaid, the last group that mentions it. */
  scope?: GroupDraft;
  /** The first statement that names it. */
  readonly statement: Statement;
  /** Where its id stands after `state`, if a description may go before that. */
  declaration?: number;
  embedded?: Embedded;
}

export interface DescriptionPlace {
  /** Of the text, without its quotes or its colon. */
  readonly start: number;
  readonly end: number;
  readonly statement: Statement;
  /** Where the id stands, in `state "Description" as id`. */
  readonly idOffset?: number;
}

/** `end` is set once the statement is read. */
export interface Statement {
  readonly start: number;
  end: number;
}

interface GroupDraft extends Nested<GroupDraft> {
  readonly id: string;
  readonly kind: StateGroup['kind'];
  direction?: Direction;
  /** What stands before a composite's first `--` is read into the composite, and moves to the first of these. */
  readonly regions: GroupDraft[];
}

/** An open `state X {`, and the part of it that is being read. */
interface OpenComposite {
  readonly composite: GroupDraft;
  readonly offset: number;
  scope: GroupDraft;
}

/** What the statements have said so far. An id is a state until `finish` finds that it is a composite. */
export class StateDiagramDraft {
  readonly transitions: Transition[] = [];
  readonly notes: Omit<StateNote, 'parent'>[] = [];
  readonly links = new Map<string, Link>();
  readonly folded = new Set<string>();
  readonly sheet = new StyleSheet();
  statement: Statement = { start: 0, end: 0 };
  private direction: Direction = 'TB';
  private readonly states = new Map<string, StateDraft>();
  private readonly groups = new Map<string, GroupDraft>();
  private readonly opened: OpenComposite[] = [];

  constructor(
    private readonly source: Source,
    readonly findings: Findings,
  ) {}

  /** The innermost open group. */
  get scope(): GroupDraft | undefined {
    return this.opened.at(-1)?.scope;
  }

  setDirection(direction: Direction): void {
    if (this.scope) this.scope.direction = direction;
    else this.direction = direction;
  }

  ensureState(id: string, kind: StateKind = 'state'): StateDraft {
    let state = this.states.get(id);
    if (!state)
      this.states.set(id, (state = { id, kind, descriptions: [], places: [], statement: this.statement }));
    state.scope = this.scope ?? state.scope;
    return state;
  }

  find(id: string): StateDraft | undefined {
    return this.states.get(id);
  }

  /** The ids that the regions and the `[*]` of a composite state may have. */
  idsMadeFrom(id: string): string[] {
    const regions = this.groups.get(id)?.regions.map((region) => region.id);
    return regions
      ? [...regions, ...[id, ...regions].flatMap((scope) => [`${scope}:start`, `${scope}:end`])]
      : [];
  }

  /** `[*]`: each group has its own start and end. */
  terminal(kind: 'start' | 'end'): StateDraft {
    return this.ensureState(`${this.scope?.id ?? ''}:${kind}`, kind);
  }

  open(id: string, offset: number): void {
    checkDepth(this.source, this.opened.length, offset);
    checkGroupId(this.source, id, offset);
    const composite = this.groups.get(id) ?? this.addGroup(id, 'composite', this.scope, offset);
    this.opened.push({ composite, offset, scope: composite });
  }

  /** `--` */
  divide(offset: number): void {
    const open = this.opened.at(-1);
    if (!open) this.source.fail('Found "--" outside any composite state; expected a statement', offset);
    const { composite } = open;
    const { regions } = composite;
    do regions.push(this.addGroup(`${composite.id}:${regions.length + 1}`, 'region', composite, offset));
    while (regions.length < 2);
    open.scope = regions[regions.length - 1];
  }

  close(offset: number): void {
    if (!this.opened.pop())
      this.source.fail('Found "}" outside any composite state; expected a statement', offset);
  }

  finish(): StateDiagram {
    const unclosed = this.opened.at(-1);
    if (unclosed) this.source.unclosedBlock('a composite state', '}', unclosed.offset, this.opened.length);
    const groups = this.arrangeGroups().map((group) => this.toGroup(group));
    const states = [...this.states.values()].filter(({ id }) => !this.groups.has(id));
    return {
      direction: this.direction,
      states: states.map((state) => this.toState(state)),
      transitions: this.transitions,
      groups,
      notes: this.notes.map((note) => ({ ...note, parent: this.parentOf(note.target) })),
      classDefinitions: this.sheet.classDefinitions(),
    };
  }

  private addGroup(
    id: string,
    kind: GroupDraft['kind'],
    parent: GroupDraft | undefined,
    offset: number,
  ): GroupDraft {
    const group = { id, kind, parent, offset, regions: [] };
    this.groups.set(id, group);
    return group;
  }

  private arrangeGroups(): GroupDraft[] {
    const composites = [...this.groups.values()].filter(({ kind }) => kind === 'composite');
    for (const composite of composites) {
      composite.parent = innermost(composite.parent);
      if (composite.regions.length > 0) composite.regions[0].direction = composite.direction;
    }
    for (const composite of composites) {
      const scope = innermost(this.states.get(composite.id)?.scope);
      if (scope && scope !== composite.parent) moveInto(this.source, composite, scope);
    }
    return parentsFirst(this.source, this.groups.values());
  }

  private parentOf(id: string | undefined): string | undefined {
    if (id === undefined) return undefined;
    const group = this.groups.get(id);
    return (group ? group.parent : innermost(this.states.get(id)?.scope))?.id;
  }

  private toGroup({ id, kind, parent, direction }: GroupDraft): StateGroup {
    const descriptions = this.states.get(id)?.descriptions ?? [];
    const label = kind === 'region' || descriptions.length > 0 ? descriptions.flat() : labelLines(id);
    const link = this.links.get(id);
    return { id, kind, label, parent: parent?.id, direction, link, ...this.sheet.styled(id, []) };
  }

  private toState({ id, kind, descriptions, embedded }: StateDraft): State {
    if (embedded) embedded.collapsed = this.folded.has(id);
    const label = descriptions[0] ?? (kind === 'state' ? labelLines(id) : []);
    const details = descriptions.length > 1 ? descriptions.slice(1).flat() : [];
    const { classes, declarations, style } = this.sheet.styled(id);
    const [parent, link] = [this.parentOf(id), this.links.get(id)];
    return { id, kind, label, details, parent, link, embedded, classes, declarations, style };
  }
}

function innermost(group: GroupDraft | undefined): GroupDraft | undefined {
  return group?.regions[0] ?? group;
}
