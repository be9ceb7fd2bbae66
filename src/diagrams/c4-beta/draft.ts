import { cached } from '../../support/collections.js';
import type { C4Diagram, C4Element, C4Entity, C4Key, C4Relation } from '../c4/model.js';
import { quote } from '../syntax/cursor.js';
import type { Direction } from '../syntax/graph.js';
import type { Label } from '../syntax/labels/label.js';
import type { Source } from '../syntax/source.js';
import { type Declaration, toStyle } from '../syntax/styling/style.js';

/** Each keyword, and the kind as it is shown. */
export const KINDS: Readonly<Record<string, string>> = {
  person: 'Person',
  softwareSystem: 'Software System',
  container: 'Container',
  component: 'Component',
  infrastructureNode: 'Infrastructure Node',
  deploymentNode: '',
  group: '',
};

/** The values of the style keys that take no colour. */
const CHOICES: Readonly<Record<string, RegExp>> = { line: /^(?:solid|dashed|dotted)$/, shape: /^cylinder$/ };

export interface ElementStatement {
  readonly keyword: string;
  readonly id: string;
  readonly parent?: string;
  readonly label: Label;
  readonly description: Label;
  readonly technology: string;
  readonly instances: string;
  readonly tags: readonly string[];
}

export interface RelationStatement extends C4Relation {
  readonly tags: readonly string[];
  readonly offset: number;
}

/** Strict mode must see a style that applies to nothing, too. */
export interface C4BetaDiagram extends C4Diagram {
  readonly declarations: readonly Declaration[];
}

/** What the statements have said so far. A style or a relation may come before what it names. */
export class C4BetaDraft {
  direction: Direction = 'TB';
  hasLegend = true;
  readonly relations: RelationStatement[] = [];
  private readonly elements = new Map<string, ElementStatement>();
  private readonly declarations: Declaration[] = [];
  /** For each kind or tag, the last value of each key. */
  private readonly styles = new Map<string, Map<string, string>>();

  constructor(private readonly source: Source) {}

  addElement(element: ElementStatement, offset: number): void {
    if (this.elements.has(element.id))
      this.source.fail(`Found ${quote(element.id)} again; expected an id of its own`, offset);
    this.elements.set(element.id, element);
  }

  addStyle(target: string, declarations: readonly Declaration[]): void {
    for (const { property, value } of declarations) {
      this.declarations.push({ property, value });
      const isKnown = Object.hasOwn(CHOICES, property)
        ? CHOICES[property].test(value)
        : /^(?:fill|stroke|color)$/.test(property);
      if (isKnown) cached(this.styles, target, () => new Map()).set(property, value);
    }
  }

  finish(): C4BetaDiagram {
    const relations = this.relations.map(({ tags, offset, ...relation }): C4Relation => {
      for (const id of [relation.from, relation.to]) this.checkEnd(id, offset);
      const { line = 'solid', style } = this.lookOf(tags);
      return { ...relation, line: line === 'solid' ? 'solid' : 'dotted', style };
    });
    const statements = [...this.elements.values()];
    const parents = new Set(statements.map(({ parent }) => parent));
    const isBoundary = ({ id, keyword }: ElementStatement): boolean =>
      parents.has(id) || KINDS[keyword] === '';
    const leaves = statements.filter((statement) => !isBoundary(statement));
    return {
      isDynamic: false,
      direction: this.direction,
      elements: leaves.map((leaf) => this.toElement(leaf)),
      boundaries: statements.filter(isBoundary).map((boundary) => this.toBoundary(boundary)),
      relations,
      legend: this.hasLegend ? [...this.kindKeys(leaves), ...this.tagKeys()] : [],
      declarations: this.declarations,
    };
  }

  private checkEnd(id: string, offset: number): void {
    if (this.elements.has(id)) return;
    this.source.warn(`Found a relation to ${quote(id)}; Mermaid expects an id that is declared`, offset);
    this.elements.set(id, {
      keyword: '',
      id,
      label: [id],
      description: [],
      technology: '',
      instances: '',
      tags: [],
    });
  }

  /** Later targets win. */
  private lookOf(targets: readonly string[]): Pick<C4Entity, 'style'> & { line?: string; shape?: string } {
    const values = new Map(targets.flatMap((target) => [...(this.styles.get(target) ?? [])]));
    const style = toStyle(Array.from(values, ([property, value]) => ({ property, value })));
    return { style, line: values.get('line'), shape: values.get('shape') };
  }

  private toElement({
    keyword,
    id,
    parent,
    label,
    description,
    technology,
    instances,
    tags,
  }: ElementStatement): C4Element {
    const { style, shape } = this.lookOf([keyword, ...tags]);
    const form = shape ? 'database' : keyword === 'person' ? 'person' : 'box';
    const [kind = '', isExternal] = [KINDS[keyword], tags.includes('external')];
    return {
      id,
      alias: id,
      parent,
      label,
      kind,
      description,
      technology,
      instances,
      form,
      isExternal,
      style,
    };
  }

  private toBoundary(statement: ElementStatement): C4Entity {
    const element = this.toElement(statement);
    const { kind, technology, isExternal } = element;
    const type = [`${isExternal ? 'External' : ''} ${kind}`.trim(), technology].filter(Boolean).join(': ');
    return { ...element, kind: type };
  }

  private kindKeys(leaves: readonly ElementStatement[]): C4Key[] {
    const keys = new Map<string, C4Key>();
    for (const leaf of leaves) {
      const tags = leaf.tags.includes('external') ? ['external'] : [];
      const { kind, form, isExternal, style } = this.toElement({ ...leaf, tags });
      const name = isExternal ? `External ${kind}` : kind;
      if (kind) keys.set(name, { name, form, isExternal, style });
    }
    return [...keys.values()];
  }

  /** The tags that are in use, and give a colour. */
  private tagKeys(): C4Key[] {
    const used = new Set([...this.elements.values(), ...this.relations].flatMap(({ tags }) => tags));
    return [...this.styles.keys()].flatMap((name) => {
      const { style, shape } = this.lookOf([name]);
      if (!used.has(name) || !(style?.fill ?? style?.stroke)) return [];
      return [{ name, form: shape ? 'database' : 'box', isExternal: name === 'external', style }];
    });
  }
}
