import type { Direction, Group } from '../syntax/graph.js';
import { type Label, stringLabel } from '../syntax/labels/label.js';
import type { Source } from '../syntax/source.js';
import { StyleSheet } from '../syntax/styling/style.js';
import { type SubgraphDraft, Subgraphs, titleOf } from '../syntax/subgraphs.js';
import type { Attribute, Entity, ErDiagram, Relationship } from './model.js';

export interface EntityDraft {
  readonly id: string;
  alias?: Label;
  readonly attributes: Attribute[];
}

/** What the statements have said so far. An id is an entity until `finish` finds that a subgraph has it. */
export class ErDiagramDraft {
  direction: Direction = 'TB';
  readonly relationships: Relationship[] = [];
  readonly sheet = new StyleSheet();
  readonly subgraphs: Subgraphs;
  private readonly entities = new Map<string, EntityDraft>();

  constructor(source: Source) {
    this.subgraphs = new Subgraphs(source);
  }

  ensureEntity(id: string): EntityDraft {
    let entity = this.entities.get(id);
    if (!entity) this.entities.set(id, (entity = { id, attributes: [] }));
    this.subgraphs.addMember(id);
    return entity;
  }

  finish(): ErDiagram {
    const groups = this.subgraphs.finish().map((subgraph) => this.toGroup(subgraph));
    return {
      direction: this.direction,
      entities: Array.from(this.entities.values(), (entity) => this.toEntity(entity)),
      relationships: this.relationships,
      groups,
      classDefinitions: this.sheet.classDefinitions(),
    };
  }

  /** An entity of the same id stays if it has an alias or attributes; else the id means the subgraph. */
  private toGroup(subgraph: SubgraphDraft): Group {
    const label = titleOf(subgraph);
    const entity = this.entities.get(subgraph.id);
    if (entity?.alias || entity?.attributes.length) this.subgraphs.rename(subgraph, this.entities);
    else this.entities.delete(subgraph.id);
    const { id, parent, direction } = subgraph;
    return { id, label, parent: parent?.id, direction, ...this.sheet.styled(id, []) };
  }

  private toEntity({ id, alias, attributes }: EntityDraft): Entity {
    const parent = this.subgraphs.ownerOf(id)?.id;
    return { id, label: alias ?? stringLabel(id, true), attributes, parent, ...this.sheet.styled(id) };
  }
}
