import type { Edit } from '../../../support/edits.js';
import { quote } from '../cursor.js';
import { MAX_STYLES_SET } from '../limits.js';
import { replace } from '../slip.js';
import type { Source } from '../source.js';
import { type Declaration, parseDeclarations, type StyleSheet } from './style.js';

const NAME = /[^\s,;%"()[\]{}<>|]+/y;
/** The spaces in a list that mean nothing: round a comma, at its end, and all but one at its start. */
const SPARE_SPACES = /(?<=^[ \t]|,)[ \t]+|(?<=\S)[ \t]+(?=,|$)/g;
const CLASS_NAME = 'a class name';
const COMMA = /[ \t]*,[ \t]*/y;
/** A semicolon ends the statement, unless another `property:` follows it. */
const DECLARATIONS = /(?:[^\n;%]|%(?!%)|;(?=[ \t]*[a-z-]{1,40}:(?!:)))*/y;

/** What Mermaid's grammar for one type of diagram refuses in its styling statements. */
export interface StyleDialect {
  /** Is matched against a list of names, with the spaces before it. */
  readonly refusedInNames?: RegExp;
  readonly refusedInDeclarations?: RegExp;
  /** Is told of each id and class name. Without it, the ids alone are added to `source.ids`. */
  readonly onName?: (name: string, offset: number) => void;
}

/** Reads `classDef`, `class` and `style` statements into a style sheet, each from after its keyword. */
export class StyleReader {
  private stylesSet = 0;

  constructor(
    private readonly source: Source,
    private readonly sheet: StyleSheet,
    private readonly dialect: StyleDialect,
  ) {}

  classDef(): void {
    const names = this.names(CLASS_NAME);
    const declarations = this.declarations();
    this.countStyles(names.length * declarations.length);
    for (const name of names) this.sheet.define(name, declarations);
  }

  /** Gives the ids that get the class. */
  classAssignment(): string[] {
    const ids = this.names('an id');
    this.assign(ids);
    return ids;
  }

  /** Reads class names, and gives them to these ids. */
  assign(ids: readonly string[]): void {
    const names = this.names(CLASS_NAME);
    this.countStyles(ids.length * names.length);
    this.source.noteClasses(names.join(' '));
    for (const id of ids) for (const name of names) this.sheet.assign(id, name);
  }

  /** Gives the ids that are styled. */
  style(): string[] {
    const ids = this.names('an id');
    const declarations = this.declarations();
    this.countStyles(ids.length * declarations.length);
    for (const id of ids) this.sheet.declare(id, declarations);
    return ids;
  }

  /** Reads `a,b,c`. */
  names(what: string): string[] {
    const { source } = this;
    const start = source.offset;
    source.skipSpaces();
    const names: string[] = [];
    do {
      const { offset } = source;
      const name = source.take(NAME) ?? source.expected(what);
      names.push(name);
      if (this.dialect.onName) this.dialect.onName(name, offset);
      else if (what !== CLASS_NAME) source.ids?.add(name, offset);
    } while (source.eat(COMMA));
    this.warnOf(this.dialect.refusedInNames, 'a list of names', start);
    return names;
  }

  declarations(): Declaration[] {
    const { source } = this;
    if (source.atStatementEnd()) source.expected('a style such as "fill:#f9f"');
    const start = source.offset;
    source.noteStyling();
    const declarations = parseDeclarations(source.take(DECLARATIONS) ?? '');
    if (declarations.length === 0) source.expected('a style such as "fill:#f9f"', start);
    this.warnOf(this.dialect.refusedInDeclarations, 'a style', start);
    return declarations;
  }

  /** Counts styles that are about to be set against the limit. */
  countStyles(count: number): void {
    this.stylesSet += count;
    if (this.stylesSet <= MAX_STYLES_SET) return;
    this.source.pastLimit(
      `Found ${this.stylesSet} styles set on elements; expected at most ${MAX_STYLES_SET}`,
    );
  }

  private warnOf(refused: RegExp | undefined, where: string, start: number): void {
    if (!refused) return;
    const written = this.source.text.slice(start, this.source.offset);
    const found = refused.exec(written);
    if (!found) return;
    const isSpace = !found[0].trim();
    const what = isSpace ? 'a space' : quote(found[0]);
    const withoutSpaces = (): Edit[] =>
      Array.from(written.matchAll(SPARE_SPACES), ({ 0: spaces, index }) =>
        replace(start + index, start + index + spaces.length, ''),
      );
    this.source.warn(
      `Found ${what} in ${where}; Mermaid expects none there`,
      start + found.index,
      isSpace ? withoutSpaces : undefined,
    );
  }
}
