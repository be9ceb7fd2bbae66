import type { Cursor } from './cursor.js';
import type { Direction } from './graph.js';
import { type Label, labelLines } from './labels/label.js';
import { type Nested, checkDepth, freeId, moveInto, parentsFirst } from './nesting.js';

export interface SubgraphDraft extends Nested<SubgraphDraft> {
  id: string;
  /** The titles that it is given; none when the id serves as its title. */
  readonly titles: Label[];
  direction?: Direction;
}

interface OpenSubgraph {
  readonly subgraph: SubgraphDraft;
  readonly isAnonymous: boolean;
  readonly offset: number;
  readonly members: Set<string>;
}

/**
 * The `subgraph … end` blocks of a flowchart or an ER diagram. As in Mermaid, a node belongs to the first
 * block to close that mentions it, and a subgraph without an id is numbered in the order of closing.
 */
export class Subgraphs {
  private readonly all: SubgraphDraft[] = [];
  private readonly byId = new Map<string, SubgraphDraft>();
  private readonly owners = new Map<string, SubgraphDraft>();
  private readonly opened: OpenSubgraph[] = [];
  private closed = 0;

  constructor(private readonly source: Cursor) {}

  /** The innermost open one. */
  get current(): SubgraphDraft | undefined {
    return this.opened.at(-1)?.subgraph;
  }

  ownerOf(id: string): SubgraphDraft | undefined {
    return this.owners.get(id);
  }

  addMember(id: string): void {
    this.opened.at(-1)?.members.add(id);
  }

  /** An id that is used again continues its subgraph. */
  open(id: string | undefined, label: Label | undefined, offset: number): void {
    checkDepth(this.source, this.opened.length, offset);
    let subgraph = id === undefined ? undefined : this.byId.get(id);
    if (!subgraph) {
      subgraph = { id: id ?? '', titles: [], parent: this.current, offset };
      this.all.push(subgraph);
      if (id !== undefined) this.byId.set(id, subgraph);
    }
    if (label) subgraph.titles.push(label);
    this.opened.push({ subgraph, isAnonymous: id === undefined, offset, members: new Set() });
  }

  close(offset: number): void {
    const open = this.opened.pop();
    if (!open) this.source.fail('Found "end" outside any subgraph; expected a statement', offset);
    const { subgraph, isAnonymous, members } = open;
    if (isAnonymous) {
      while (this.byId.has(`subGraph${this.closed}`)) this.closed++;
      subgraph.id = `subGraph${this.closed}`;
      this.byId.set(subgraph.id, subgraph);
    }
    this.closed++;
    for (const id of members) if (!this.owners.has(id)) this.owners.set(id, subgraph);
    if (this.current && !this.owners.has(subgraph.id)) this.addMember(subgraph.id);
  }

  /** Gives a subgraph another id, as one of the nodes has its own. */
  rename(subgraph: SubgraphDraft, nodes: ReadonlyMap<string, unknown>): void {
    const id = freeId(
      `${subgraph.id}_group`,
      (candidate) => nodes.has(candidate) || this.byId.has(candidate),
    );
    this.byId.delete(subgraph.id);
    this.byId.set(id, subgraph);
    subgraph.id = id;
  }

  /** Call it when all statements are read. */
  finish(): SubgraphDraft[] {
    const unclosed = this.opened.at(-1);
    if (unclosed) this.source.unclosedBlock('a subgraph', 'end', unclosed.offset, this.opened.length);
    for (const subgraph of this.all) {
      const owner = this.owners.get(subgraph.id);
      if (owner && owner !== subgraph.parent) moveInto(this.source, subgraph, owner);
    }
    return parentsFirst(this.source, this.all);
  }
}

/** A frame that is given different titles shows them all. */
export function titleOf({ id, titles }: SubgraphDraft): Label {
  if (titles.length <= 1) return titles[0] ?? labelLines(id);
  return [...new Map(titles.map((title) => [title.join('\n'), title])).values()].flat();
}
