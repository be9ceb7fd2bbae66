import { printable } from '../../support/printable.js';
import { quote } from '../syntax/cursor.js';
import { plainText } from '../syntax/labels/label.js';
import { indentAt, insert, replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import type { Notation } from './notations.js';

/** Wider than what Mermaid takes, so that a wrong name is told as such. */
const NAME = /[\p{L}_][\p{L}\p{N}_-]*|<[\p{L}_][\p{L}\p{N}_-]*>/uy;
const DEFINER = /::=|:=|<-|->|[=:←→]/y;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/y;
const ABNF_STRING = /"[^"]*"|'[^'"\n]*'/y;
/** Mermaid decodes these in a terminal, and leaves `&lt;` and tags as they are. */
const ENTITY_CODE = /#\w+;/g;
/** Meant as the end of an ABNF rule, though a semicolon with anything after it starts a comment. */
const ABNF_END = /[ \t]*;([ \t]*)(?=\n|$|[A-Za-z][\w-]*[ \t]*=)/y;

/** Reads the words and signs that the notations share. Between calls, the cursor is past all blanks and comments. */
export class Scanner {
  /** Of what was read last. */
  end: number;

  constructor(
    readonly source: Source,
    readonly notation: Notation,
  ) {
    this.end = source.offset;
    this.skip();
  }

  skip(): void {
    do this.source.skipBlank();
    while (this.source.eat(this.notation.comment));
  }

  take(pattern: string | RegExp): string | undefined {
    const { source } = this;
    const start = source.offset;
    if (!source.eat(pattern)) return undefined;
    this.end = source.offset;
    this.skip();
    return source.text.slice(start, this.end);
  }

  /** Takes any sign that the pattern matches, and warns of one from another notation. */
  sign(pattern: RegExp, accepted: readonly string[]): boolean {
    const { source } = this;
    const start = source.offset;
    const sign = this.take(pattern);
    if (sign && !accepted.includes(sign)) {
      const message = `Found ${quote(sign)}; Mermaid expects ${quote(accepted[0])} in this notation`;
      source.warn(message, start, replace(start, this.end, accepted[0]));
    }
    return sign !== undefined;
  }

  definer(): void {
    const { definers } = this.notation;
    if (!this.sign(DEFINER, definers)) this.source.expected(quote(definers[0]));
  }

  /** Whether the next rule starts here. */
  seesRule(): boolean {
    const { source, end } = this;
    const { offset } = source;
    const isRule = this.take(NAME) !== undefined && source.sees(DEFINER);
    [source.offset, this.end] = [offset, end];
    return isRule;
  }

  name(): string | undefined {
    const start = this.source.offset;
    const written = this.take(NAME);
    if (!written?.startsWith('<')) return written;
    const name = written.slice(1, -1);
    const message = 'Found a name in angle brackets; Mermaid expects the name alone';
    this.source.warn(message, start, replace(start, this.end, name));
    return name;
  }

  /** The text to show: `\n` stays as written, and quotes stay where spaces would not be seen without them. */
  string(): string | undefined {
    const { source } = this;
    const { offset, next } = source;
    if (next !== '"' && next !== "'") return undefined;
    const isAbnf = this.notation.name === 'abnf';
    const inner = (
      this.take(isAbnf ? ABNF_STRING : STRING) ?? source.unclosed('a string', next, offset)
    ).slice(1, -1);
    if (isAbnf && next === "'")
      source.warn(
        'Found single quotes; Mermaid expects double ones in ABNF',
        offset,
        replace(offset, this.end, `"${inner}"`),
      );
    const plain = (isAbnf ? inner : withoutEscapes(inner)).replaceAll('\n', '\\n');
    const text = printable(plain.replace(ENTITY_CODE, (code) => plainText(code) || ' '));
    return text && text === text.trim() ? text : `"${text}"`;
  }

  endRule(): void {
    const { source, end } = this;
    if (this.take(';')) return;
    const next = source.offset;
    const isAbnf = this.notation.name === 'abnf';
    const newLine = (): string => `\n${indentAt(source.text, end)}`;
    source.offset = end;
    const blanks = isAbnf ? source.match(ABNF_END)?.[1] : undefined;
    if (blanks !== undefined) {
      const [from, to] = [source.offset - blanks.length, source.offset];
      // Mermaid removes a directive, where we leave blanks.
      if (source.written.startsWith('%%{', from)) return;
      const edit = replace(from, to, source.sees(/\n|$/y) ? '' : newLine());
      return source.warn(
        'Found more after ";", which makes it a comment; Mermaid expects the end of the line',
        from,
        edit,
      );
    }
    const isCrowded = isAbnf && !source.sees(/\n|$/y);
    const isBlank = source.sees(/[ \t]*(?:\n|$)/y);
    source.skipSpaces();
    const edit = isCrowded ? replace(end, source.offset, ` ;${isBlank ? '' : newLine()}`) : insert(end, ' ;');
    source.offset = next;
    if (!source.atEnd && !this.seesRule()) source.expected('";" at the end of the rule');
    source.warn('Found a rule without an end; Mermaid expects ";"', end, edit);
  }
}

export function withoutEscapes(text: string): string {
  return text.replace(/\\(.)/g, (escape, letter: string) => ('nrt'.includes(letter) ? escape : letter));
}
