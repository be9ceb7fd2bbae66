import type { Style } from '../../scene/scene.js';
import { quote } from '../syntax/cursor.js';
import type { Direction } from '../syntax/graph.js';
import { labelLines } from '../syntax/labels/label.js';
import type { Source } from '../syntax/source.js';
import { cssColour } from '../syntax/styling/colour.js';
import { mergeStyles } from '../syntax/styling/style.js';
import type { Call } from './call.js';
import type { C4Diagram, C4Element, C4Entity, C4Relation } from './model.js';

type RelationKind = Pick<C4Relation, 'heads' | 'side'>;

/** What the macros have said so far. Aliases are looked up at the end, so any may be used before it is declared. */
export class C4Draft {
  /** The boundaries whose `}` is still to come, and where each `{` is. */
  readonly open: { id: string; offset: number }[] = [];
  private readonly elements: C4Element[] = [];
  private readonly boundaries: C4Entity[] = [];
  private readonly relations: { call: Call; kind: RelationKind }[] = [];
  private readonly styles = new Map<string, Style | undefined>();
  private direction: Direction | undefined;

  constructor(private readonly source: Source) {}

  addElement(call: Call, kind: string, form: C4Element['form'], isExternal: boolean): void {
    this.elements.push({ ...this.toEntity(call, kind), form, isExternal, technology: call.line('techn') });
  }

  /** Gives the boundary's id. */
  addBoundary(call: Call, kind: string): string {
    const boundary = this.toEntity(call, call.line('type') || kind);
    this.boundaries.push(boundary);
    return boundary.id;
  }

  /** For the innermost open boundary, or else for the diagram. */
  setDirection(direction: Direction): void {
    const id = this.open.at(-1)?.id;
    const boundary = this.boundaries.findLast((each) => each.id === id);
    if (boundary) boundary.direction = direction;
    else this.direction = direction;
  }

  addRelation(call: Call, kind: RelationKind): void {
    this.relations.push({ call, kind });
  }

  /** `colours` names the argument that gives each colour of a style. */
  addStyle(key: string, call: Call, colours: Partial<Record<'fill' | 'stroke' | 'color', string>>): void {
    const style: Style = {};
    for (const property of ['fill', 'stroke', 'color'] as const) {
      const colour = cssColour(call.raw(colours[property] ?? '').toLowerCase());
      if (colour) style[property] = colour;
    }
    this.styles.set(key, mergeStyles(this.styles.get(key), style));
  }

  finish(): C4Diagram {
    const { elements, boundaries, source, styles } = this;
    const ids = new Map<string, string>();
    for (const entity of [...boundaries, ...elements]) {
      ids.set(entity.alias, entity.id);
      entity.style = styles.get(entity.alias);
    }
    const idOf = (alias: string, { offset }: Call): string => {
      const id = ids.get(alias) ?? this.nextId();
      if (ids.has(alias)) return id;
      source.doubt(`Found a relation to ${quote(alias)}; Mermaid expects an alias that is declared`, offset);
      const blank = { kind: '', technology: '', description: [], isExternal: false };
      elements.push({ ...blank, id, alias, label: labelLines(alias), form: 'box' });
      ids.set(alias, id);
      return id;
    };
    const relations = this.relations.map(({ call, kind }) => ({
      ...kind,
      from: idOf(call.raw('from'), call),
      to: idOf(call.raw('to'), call),
      label: call.label('label'),
      technology: call.line('techn'),
      description: call.label('descr'),
      style: styles.get(relationKey(call)),
    }));
    const isDynamic = source.keyword.startsWith('C4Dynamic');
    return { isDynamic, direction: this.direction, elements, boundaries, relations };
  }

  private nextId(): string {
    return String(this.elements.length + this.boundaries.length);
  }

  private toEntity(call: Call, kind: string): C4Entity {
    const label = call.label(call.raw('label') ? 'label' : 'alias');
    const parent = this.open.at(-1)?.id;
    const [alias, description] = [call.raw('alias'), call.label('descr')];
    return { id: this.nextId(), alias, label, kind, description, parent };
  }
}

export function relationKey(call: Call): string {
  return JSON.stringify([call.raw('from'), call.raw('to')]);
}
