import { countLeading } from '../../support/binary-search.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import { printable } from '../../support/printable.js';
import { DeclinedError, DiagramError } from '../diagram-error.js';
import type { Slip, SlipFix } from './slip.js';

const QUOTED_LENGTH = 40;
const WHITE_SPACE = /\s*/y;
const NEXT_WORD = /\S{1,100}/y;

/** Users' text for a message: quoted, and cut short when long. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 2 * QUOTED_LENGTH + 1)];
  const shown = characters.slice(0, QUOTED_LENGTH).join('') + (characters.length > QUOTED_LENGTH ? '…' : '');
  return shown.includes('"') ? `'${shown}'` : `"${shown}"`;
}

/** A refusal for size is reported like a syntax error, so its message must tell the two apart. */
export function asLimit(message: string): string {
  return /; the limit is /.test(message) ? message : `${message} (a limit of ascfix, not a syntax error)`;
}

/** A place in a text whose lines end in `\n`. Every pattern given to it must be sticky (`/…/y`). */
export class Cursor {
  /** Assign to it to go back. */
  offset = 0;
  readonly slips: Slip[] = [];
  /** After a failure: what would close the blocks that it found open, a line each. */
  missingClosers: readonly string[] | undefined = undefined;
  /** After a failure: whether the cause is the source's size, and not its syntax. */
  isPastLimit = false;
  private lineStarts: number[] | undefined = undefined;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** The next code unit, or '' at the end. */
  get next(): string {
    return this.offset < this.text.length ? this.text[this.offset] : '';
  }

  /** Whether this comes next. Does not move. */
  sees(pattern: string | RegExp): boolean {
    if (typeof pattern === 'string') {
      const { text, offset } = this;
      if (offset >= text.length || text.charCodeAt(offset) !== pattern.charCodeAt(0)) return false;
      return pattern.length === 1 || text.startsWith(pattern, offset);
    }
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  /** Whether this small letter comes next, or its capital: a quick test before a pattern that seldom matches. */
  seesLetter(letter: string): boolean {
    return !this.atEnd && (this.text.charCodeAt(this.offset) | 0x20) === letter.charCodeAt(0);
  }

  /** Moves past this if it comes next. */
  eat(pattern: string | RegExp): boolean {
    if (!this.sees(pattern)) return false;
    this.offset = typeof pattern === 'string' ? this.offset + pattern.length : pattern.lastIndex;
    return true;
  }

  /** Like `eat`, and gives the text that was passed. */
  take(pattern: RegExp): string | undefined {
    const start = this.offset;
    return this.eat(pattern) ? this.text.slice(start, this.offset) : undefined;
  }

  /** Like `eat`, and gives the pattern's groups. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match) this.offset = pattern.lastIndex;
    return match ?? undefined;
  }

  /** Skips white space within the line, and tells whether there was any. */
  skipSpaces(): boolean {
    const start = this.offset;
    while (!this.atEnd && isSpace(this.text.charCodeAt(this.offset))) this.offset++;
    return this.offset > start;
  }

  /** Skips white space and line ends, and gives them. */
  skipWhiteSpace(): string {
    return this.take(WHITE_SPACE) ?? '';
  }

  /** Takes what is left of the line, trimmed, and stops before its `\n`. */
  restOfLine(): string {
    const start = this.offset;
    const end = this.text.indexOf('\n', start);
    this.offset = end < 0 ? this.text.length : end;
    return this.text.slice(start, this.offset).trim();
  }

  /** Takes the text before `closer`, which may be lines away, and moves past it. Call it after the opener. */
  until(closer: string, what: string): string {
    const start = this.offset;
    const end = this.text.indexOf(closer, start);
    if (end < 0) this.unclosed(what, closer, Math.max(0, start - 1));
    this.offset = end + closer.length;
    return this.text.slice(start, end);
  }

  /** Takes a string in double quotes, which may span lines, and gives what is between them. */
  quoted(): string | undefined {
    return this.eat('"') ? this.until('"', 'a string') : undefined;
  }

  position(offset = this.offset): { line: number; column: number } {
    const starts = this.startsOfLines();
    const row = Math.max(0, countLeading(starts.length, (at) => starts[at] <= offset) - 1);
    return { line: row + 1, column: offset - starts[row] + 1 };
  }

  /** The reverse of `position`. */
  offsetAt(line: number, column: number): number {
    return Math.min(this.text.length, (this.startsOfLines().at(line - 1) ?? Infinity) + column - 1);
  }

  private startsOfLines(): number[] {
    return (this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (m) => m.index + 1)]);
  }

  /** The slips that keep Mermaid from drawing the diagram, or may. */
  get warnings(): Diagnostic[] {
    return this.slips
      .filter(({ kind }) => kind !== 'hidden')
      .map(({ message, offset }) => this.warning('mermaid-compatibility', message, offset));
  }

  warning(rule: string, message: string, offset: number): Diagnostic {
    return {
      rule,
      severity: 'warning',
      kind: 'fault',
      message: printable(message),
      ...this.position(offset),
      fixable: false,
    };
  }

  /** Notes a slip whose meaning is plain: we draw it, though Mermaid refuses it. Without a fix, it fails a check. */
  warn(message: string, offset = this.offset, fix?: SlipFix): void {
    this.slips.push({ kind: 'refused', message, offset, fix });
  }

  /** Notes a slip that a version of Mermaid parses. It is never repaired, and fails no check. */
  doubt(message: string, offset = this.offset): void {
    this.slips.push({ kind: 'doubtful', message, offset });
  }

  /** Notes text that Mermaid accepts, and leaves out of its picture. */
  warnOfHidden(message: string, offset = this.offset): void {
    this.slips.push({ kind: 'hidden', message, offset });
  }

  /** Like `fail`, for source that Mermaid may accept. A check of a document only warns of it. */
  decline(message: string, offset = this.offset): never {
    const { line, column } = this.position(offset);
    throw new DeclinedError(message, line, column);
  }

  /** Declines source that is larger than a stated limit. */
  pastLimit(message: string, offset = this.offset): never {
    this.isPastLimit = true;
    this.decline(asLimit(message), offset);
  }

  fail(message: string, offset = this.offset): never {
    const { line, column } = this.position(offset);
    throw new DiagramError(message, line, column);
  }

  /** Fails with `Found "…"; expected WHAT`. */
  expected(what: string, offset = this.offset): never {
    this.offset = offset;
    this.skipSpaces();
    const start = this.offset;
    const word = this.take(NEXT_WORD);
    this.fail(`Found ${word ? quote(word) : 'the end of the line'}; expected ${what}`, start);
  }

  /** Fails at the place where `what` was opened. */
  unclosed(what: string, closer: string, offset: number): never {
    const name = closer === '"' ? 'a closing quote' : quote(closer);
    this.fail(`Found ${what} that is never closed; expected ${name}`, offset);
  }

  /** Like `unclosed`, for a block of lines, the innermost of `depth`. A partial drawing closes them. */
  unclosedBlock(what: string, closer: string, offset: number, depth = 1): never {
    this.missingClosers = Array<string>(depth).fill(closer);
    this.unclosed(what, closer, offset);
  }
}

function isSpace(code: number): boolean {
  if (code < 0x80) return code === 32 || (code >= 9 && code <= 13 && code !== 10);
  return /\s/.test(String.fromCharCode(code));
}
