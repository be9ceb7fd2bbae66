import { applyEdits, type Edit } from '../../support/edits.js';
import { Cursor } from './cursor.js';
import type { Embedded } from './graph.js';
import type { IdUses } from './id-uses.js';
import { labelLines } from './labels/label.js';
import { type Preamble, readPreamble } from './preamble.js';
import { removeLine, replace } from './slip.js';

/** Mermaid ends `ishikawa` at any hyphen but that of `-beta`, and reads the rest as the effect. */
const KEYWORD = /ishikawa(?:-beta)?\b|[a-z][a-z0-9]*(?:-[a-z0-9]+){0,3}/iy;
const ACCESSIBILITY = /acc(?:(Title)[ \t]*:|Descr[ \t]*:|Descr\s*(\{))/iy;
const LATE_FRONT_MATTER = /---(?!\S)/y;
const TITLE = /title(?![^\s])/iy;

/** One statement of a line-based diagram. */
export interface SourceLine {
  /** Trimmed, and never empty. */
  readonly text: string;
  /** Where `text` starts: give it to `fail` or `warn`, or assign it to `Source.offset` to scan the line. */
  readonly offset: number;
  /** How many characters of white space precede it. */
  readonly indent: number;
}

/** A diagram inside this one. */
export interface EmbeddedBody {
  /** The part of the model that stands for it. */
  readonly embedded: Embedded;
  /** Where its first line starts. */
  readonly offset: number;
  /** The indent that was taken off each line. */
  readonly margin: number;
}

/**
 * A diagram's text, with a cursor that starts just after the header keyword. In `text`, the fence, front
 * matter, directives and whole-line comments are blanked, so every line and column is still the user's.
 */
export class Source extends Cursor {
  /** Like `text`, with nothing blanked. It tells a comment from a blank line. */
  readonly written: string;
  /** As written: `graph`, `stateDiagram-v2`, `xychart-beta`. */
  readonly keyword: string;
  readonly keywordOffset: number;
  /** The YAML between the `---` lines, or ''. */
  readonly frontMatter: string;
  readonly frontMatterOffset: number | undefined;
  /** Where the front matter starts instead, if it follows a comment or a directive. */
  readonly lateFrontMatter: number | undefined;
  /** The front matter less its title and blank lines, moved to the margin. */
  readonly config: string;
  /** What stands inside each `%%{…}%%`. */
  directives: readonly string[];
  /** Display lines; none when there is no title. */
  title: readonly string[];
  accTitle: string | undefined = undefined;
  accDescr: string | undefined = undefined;
  /** Whether to look for every slip, also at a cost that drawing need not pay. */
  isThorough = false;
  /** Where a string starts that is never closed, if the parser forgave that. A partial drawing stops there. */
  openString: number | undefined = undefined;
  /** Present during a repair. A parser whose ids may have to change adds each use. */
  ids: IdUses | undefined = undefined;
  /** For strict mode: where styling first stands, and the classes that are assigned, also to no effect. */
  styleOffset: number | undefined = undefined;
  readonly classNames = new Set<string>();
  readonly embedded: EmbeddedBody[] = [];
  private readonly standIns: Edit[] = [];

  constructor(preamble: Preamble) {
    super(preamble.text);
    this.written = preamble.written;
    this.frontMatter = preamble.frontMatter;
    this.frontMatterOffset = preamble.frontMatterOffset;
    this.lateFrontMatter = preamble.lateFrontMatter;
    this.config = preamble.config;
    this.directives = preamble.directives;
    this.title = labelLines(preamble.title);
    if (preamble.fenceOffset !== undefined) {
      this.warn(
        'Found a code fence round the diagram; Mermaid expects the source alone',
        preamble.fenceOffset,
        () => withoutFence(preamble),
      );
    }
    if (preamble.secondFrontMatter !== undefined)
      this.doubt(
        'Found a second block of front matter; Mermaid ignores or refuses it',
        preamble.secondFrontMatter,
      );
    this.skipBlank();
    if (this.atEnd) this.fail('Found no diagram; expected a type such as "flowchart"', 0);
    this.keywordOffset = this.offset;
    // Mermaid's parser may take yet another block of front matter.
    if (this.sees(LATE_FRONT_MATTER))
      this.decline('Found "---"; expected a diagram type such as "flowchart"');
    this.keyword = this.take(KEYWORD) ?? this.expected('a diagram type such as "flowchart"');
  }

  /** Notes styling for strict mode. A model need not keep it. */
  noteStyling(offset = this.offset): void {
    this.styleOffset ??= offset;
  }

  /** Notes assigned classes for strict mode, with spaces between their names. */
  noteClasses(names: string): void {
    for (const name of names.match(/\S+/g) ?? []) this.classNames.add(name);
  }

  /**
   * Notes syntax that Mermaid 11 refuses and 13 reads, and that no edit could spare. It is no slip, so only a thorough
   * reading tells of it. In `olderText`, the span up to `end` gives way to `standIn` and blanks.
   */
  noteNewer(what: string, start: number, end = start, standIn = ''): void {
    if (this.isThorough) this.doubt(`Found ${what}, which Mermaid 13 reads; Mermaid 11 does not`, start);
    const blanks = this.text.slice(start + standIn.length, end).replace(/[^\n]/g, ' ');
    if (end > start) this.standIns.push(replace(start, end, standIn + blanks));
  }

  /** The text without the newer syntax that was read so far, to hold against the grammar of Mermaid 11. */
  olderText(): string {
    return this.standIns.length > 0 ? applyEdits(this.text, this.standIns) : this.text;
  }

  /** Whether the front matter or a directive matches. It serves for a flag, which needs no parsing of YAML. */
  hasSetting(pattern: RegExp): boolean {
    return pattern.test(this.frontMatter) || this.directives.some((directive) => pattern.test(directive));
  }

  /** Skips white space, line ends and `%%` comments. */
  skipBlank(): void {
    for (;;) {
      this.skipSpaces();
      if (this.next === '\n') this.offset++;
      else if (this.sees('%%')) this.restOfLine();
      else return;
    }
  }

  /**
   * Moves to the next statement, past blanks, comments, semicolons, `accTitle` and `accDescr`.
   *
   *     while (source.nextStatement()) { readStatement(source); source.endStatement(); }
   */
  nextStatement(): boolean {
    do this.skipBlank();
    while (this.eat(';') || this.readAccessibility());
    return !this.atEnd;
  }

  /** Skips spaces, and tells whether a line end, a semicolon or a comment comes next. */
  atStatementEnd(): boolean {
    this.skipSpaces();
    const { next } = this;
    return next === '\n' || next === '' || next === ';' || this.sees('%%');
  }

  /** Fails unless the statement ends here. */
  endStatement(expected = 'the end of the statement'): void {
    if (!this.atStatementEnd()) this.expected(expected);
  }

  /**
   * The remaining lines, the rest of the header's first, without blanks, comments, `accTitle` and `accDescr`.
   * The loop's body may move the cursor: reading goes on from the line's end, or from the cursor if further.
   */
  *lines(): Generator<SourceLine> {
    for (;;) {
      do this.skipBlank();
      while (this.readAccessibility());
      if (this.atEnd) return;
      const { offset } = this;
      const text = this.restOfLine();
      const end = this.offset;
      yield { text, offset, indent: offset - this.text.lastIndexOf('\n', offset) - 1 };
      this.offset = Math.max(this.offset, end);
    }
  }

  /** Reads `accTitle: …`, `accDescr: …` or `accDescr { … }` if one comes next. */
  readAccessibility(): boolean {
    const match = this.seesLetter('a') ? this.match(ACCESSIBILITY) : undefined;
    if (!match) return false;
    const [, isTitle, isBlock] = match;
    const text = isBlock ? this.until('}', 'a description') : this.restOfLine();
    const lines = text.split('\n').map((line) => line.trim());
    this[isTitle ? 'accTitle' : 'accDescr'] = lines.filter(Boolean).join('\n');
    return true;
  }

  /** Reads `title …` if it comes next, for the types that have this statement. */
  readTitle(): boolean {
    if (!this.eat(TITLE)) return false;
    this.title = labelLines(this.restOfLine());
    return true;
  }
}

/** The preamble cuts a closing fence from the end of its text. */
function withoutFence({ written, text, fenceOffset = 0 }: Preamble): Edit[] {
  const closer = written.slice(text.length).search(/[`~]/);
  const offsets = closer < 0 ? [fenceOffset] : [fenceOffset, text.length + closer];
  return offsets.map((offset) => removeLine(written, offset));
}

/** Throws `DiagramError` if the text has no header keyword. */
export function openSource(text: string): Source {
  return new Source(readPreamble(text));
}
