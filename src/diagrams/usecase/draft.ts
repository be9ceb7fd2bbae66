import { cached } from '../../support/collections.js';
import { quote } from '../syntax/cursor.js';
import type { Direction } from '../syntax/graph.js';
import type { Source } from '../syntax/source.js';
import { StyleSheet } from '../syntax/styling/style.js';
import type { Kind, UseCaseDiagram, UseCaseElement, UseCaseNote, UseCaseRelation } from './model.js';
import type { Arrow, Mention, Setting } from './terms.js';

const FLAG = /^(?:true|false)$/;
const SETTINGS: Record<Kind | 'relation', Readonly<Record<string, RegExp>>> = {
  actor: { type: /^(?:normal|hollow|awesome)$/, icon: /^(?!(?:true|false)$)/, business: FLAG },
  'use case': { business: FLAG },
  boundary: { type: /^(?:rect|package)$/ },
  relation: { animate: FLAG, animation: /^(?:fast|slow)$/ },
  'JSON table': {},
};

const isQuoted = (name: string): boolean => /^["']/.test(name);

/** What the statements have said so far. Names are looked up at the end, so any may be used before it is declared. */
export class UseCaseDraft {
  direction: Direction = 'LR';
  readonly sheet = new StyleSheet();
  private readonly elements = new Map<string, UseCaseElement>();
  private readonly declarations = new Map<string, Mention>();
  private readonly relationIds = new Set<string>();
  private readonly relations: { from: Mention; arrow: Arrow; to: Mention }[] = [];
  private readonly notes: UseCaseNote[] = [];
  /** The checks and assignments that wait for all the declarations. */
  private readonly pending: (() => void)[] = [];
  /** For each id that is made from a string: the first such string. */
  private readonly strings = new Map<string, string>();

  constructor(private readonly source: Source) {}

  /** Gives the element's id. */
  declare(mention: Mention, kind: Kind, parent?: string, rows?: string[][]): string {
    const { source } = this;
    const { name, label, offset, stereotype } = mention;
    const id = this.idOf(mention);
    const bracket = kind === 'use case' ? mention.bracket : undefined;
    const element = cached(this.elements, id, () => ({ id, kind, label, rows, settings: new Map() }));
    const first = cached(this.declarations, id, () => mention);
    const conflict = (what: string): never =>
      source.fail(`Found ${quote(id)} again, with another ${what}; expected an id of its own`, offset);
    if (element.kind !== kind || this.relationIds.has(id)) conflict('kind');
    if (element.rows !== rows) conflict('table');
    if (element.label.join('\n') !== label.join('\n')) conflict('label');
    if (bracket && (element.bracket ??= bracket) !== bracket) conflict('shape');
    if (stereotype && (element.stereotype ??= stereotype) !== stereotype) conflict('stereotype');
    if (parent !== undefined && (element.parent ??= parent) !== parent) conflict('boundary');
    const clashes = first === mention ? isQuoted(id) : isQuoted(name) || isQuoted(first.name);
    if (clashes) source.warn(`Found ${quote(name)}, whose id is taken; Mermaid expects id("label")`, offset);
    for (const { key, value } of this.checked(mention.settings, kind)) {
      if (kind !== 'boundary' && (element.settings.get(key) ?? value) !== value) conflict(quote(key));
      element.settings.set(key, value);
    }
    for (const className of mention.classes) this.sheet.assign(id, className);
    return id;
  }

  /** `isDeclared` tells that `from` is declared already, as an actor is. */
  relate(from: Mention, arrow: Arrow, to: Mention, isDeclared: boolean): void {
    for (const end of isDeclared ? [to] : [from, to]) {
      if (end.bracket ?? end.settings ?? end.stereotype) this.declare(end, 'use case');
      else if (end.classes.length > 0)
        this.source.fail('Found ":::" on an end of a relation; expected it on a declaration', end.offset);
    }
    if (arrow.id) {
      if (this.relationIds.has(arrow.id) || this.elements.has(arrow.id))
        this.source.fail(`Found ${quote(arrow.id)} again; expected an id of its own`, from.offset);
      this.relationIds.add(arrow.id);
    }
    this.relations.push({ from, arrow, to });
  }

  /** `id@{ … }` on a line of its own overrides what a declaration says. */
  configure(mention: Mention): void {
    this.pending.push(() => {
      const id = this.idOf(mention);
      const element = this.relationIds.has(id) ? undefined : this.find(id, mention.offset);
      for (const { key, value } of this.checked(mention.settings, element?.kind ?? 'relation'))
        element?.settings.set(key, value);
    });
  }

  addNote(note: UseCaseNote, offset: number): void {
    this.notes.push(note);
    this.pending.push(() => {
      const { kind } = this.find(note.target, offset);
      if (kind !== 'actor' && kind !== 'use case')
        this.source.warn(`Found a note for a ${kind}; Mermaid expects an actor or a use case`, offset);
    });
  }

  checkStyled(ids: readonly string[], offset: number): void {
    this.pending.push(() => {
      const unknown = ids.find((id) => !this.elements.has(id) && !this.relationIds.has(id));
      if (unknown)
        this.source.warn(`Found a style for ${quote(unknown)}; Mermaid expects an id that is in use`, offset);
    });
  }

  finish(): UseCaseDiagram {
    const { direction, notes, sheet } = this;
    const relations = this.relations.map(({ from, arrow, to }) => ({
      ...this.toRelation(from, arrow, to),
      ...sheet.styled(arrow.id ?? '\n', []),
    }));
    for (const step of this.pending) step();
    const elements = Array.from(this.elements.values(), (element) => {
      const clash = settingsClash(element);
      const offset = this.declarations.get(element.id)?.offset;
      if (clash) this.source.warn(`Found ${clash}; Mermaid expects one or the other`, offset);
      return { ...element, ...sheet.styled(element.id, element.kind === 'boundary' ? [] : ['default']) };
    });
    return { direction, elements, relations, notes, classDefinitions: sheet.classDefinitions() };
  }

  private toRelation(from: Mention, arrow: Arrow, to: Mention): UseCaseRelation {
    const [first, second] = [from, to].map((end) => {
      const id = this.idOf(end);
      if (this.relationIds.has(id))
        this.source.fail(`Found the relation ${quote(id)} as an end; expected an element`, end.offset);
      if (isQuoted(id) && !this.elements.has(id))
        this.source.warnOfHidden(
          `Found ${id}, which Mermaid takes for another name with the same ASCII letters; expected id("label")`,
          end.offset,
        );
      return cached(this.elements, id, (): UseCaseElement => ({
        id,
        kind: 'use case',
        label: end.label,
        settings: new Map(),
      }));
    });
    const wanted = wantedEnds(arrow, [first.kind, second.kind]);
    if (wanted)
      this.source.warn(
        `Found this ${arrow.kind} from ${first.kind} to ${second.kind}; Mermaid expects ${wanted}`,
        from.offset,
      );
    return { ...arrow, from: first.id, to: second.id };
  }

  /**
   * Mermaid makes an id of a string by putting `_` for all but ASCII letters and digits, so that two Chinese names of
   * one length are the same to it. Here the second keeps its quotes as its id.
   */
  private idOf({ name }: Mention): string {
    if (!isQuoted(name)) return name;
    const text = name.startsWith('"`') ? name.slice(2, -2) : name.slice(1, -1);
    const id = text
      .replace(/#(\d+);/g, '___$1__')
      .replace(/#(\w+);/g, '__$1__')
      .replace(/\W/g, '_');
    return cached(this.strings, id, () => text) === text ? id : `"${text}"`;
  }

  private find(id: string, offset: number): UseCaseElement {
    return (
      this.elements.get(id) ?? this.source.fail(`Found ${quote(id)}; expected the id of an element`, offset)
    );
  }

  /** The settings that Mermaid has for this kind. Any other gets a warning. */
  private checked(settings: readonly Setting[] = [], kind: Kind | 'relation'): Setting[] {
    const known = SETTINGS[kind];
    return settings.filter(({ key, value, offset }) => {
      if (Object.hasOwn(known, key) && known[key].test(value)) return true;
      this.source.warn(
        `Found ${quote(`${key}: ${value}`)}; Mermaid expects no such setting on this ${kind}`,
        offset,
      );
      return false;
    });
  }
}

/** What Mermaid wants of a relation, if it refuses this one. */
function wantedEnds({ kind, start, end }: Arrow, kinds: readonly Kind[]): string | undefined {
  const bothAre = (wanted: Kind): boolean => kinds.every((each) => each === wanted);
  if (kinds.includes('boundary')) return 'no boundary as an end';
  if (kind === 'generalization')
    return bothAre('actor') || bothAre('use case') ? undefined : 'two actors or two use cases';
  if (kind !== 'association') return bothAre('use case') ? undefined : 'two use cases';
  return kinds.includes('JSON table') && (start ?? end ?? 'arrow') !== 'arrow'
    ? '"-->", "<--" or "--"'
    : undefined;
}

function settingsClash({ bracket, settings }: UseCaseElement): string | undefined {
  const [type = 'normal', icon] = [settings.get('type'), settings.get('icon')];
  if (icon && type !== 'normal') return '"icon" with "type"';
  if (settings.get('business') !== 'true') return undefined;
  const other = icon ? '"icon"' : type === 'awesome' ? '"awesome"' : bracket === '[' && 'a rectangle';
  return other ? `"business" with ${other}` : undefined;
}
