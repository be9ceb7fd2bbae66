import { countLeading } from '../../support/binary-search.js';
import { codeSpanTest } from '../code-spans.js';
import { blocksUpTo } from '../outside-code.js';
import { type BlocksByKind, byStart, type MarkdownBlock } from '../scanner/block.js';
import { lineAt, type LineRange, type SourceText, textAt, textOf } from '../source.js';

/** A match of a pattern, and where it lies. */
export interface Token {
  match: RegExpExecArray;
  line: number;
  /** The index in its line. */
  index: number;
  /** Whether it lies in a fence, a code span, front matter or a comment, where it only shows some syntax. */
  isQuoted: boolean;
}

const RULE_START = /^[\s>]*[-=+][-=:]/;

/** A page as plug-ins see it before Markdown does: runs of lines, with code between them. */
export class Prose {
  /** The blocks whose text is quoted. */
  private readonly quoted: readonly MarkdownBlock[];
  private knownLandmarks: MarkdownBlock[] | undefined;
  private rules: number[] | undefined;
  private passages: Int32Array | undefined;

  constructor(
    readonly source: SourceText,
    readonly blocks: readonly MarkdownBlock[],
    readonly byKind: BlocksByKind,
  ) {
    const comments = byKind.html.filter(({ start, index }) => source.lines[start].startsWith('<!--', index));
    const quoted = byKind['front-matter'].concat(byKind.fence, comments);
    this.quoted = comments.length > 0 ? quoted.sort(byStart) : quoted;
  }

  /** Headings and fences, which are certainly Markdown. */
  private get landmarks(): MarkdownBlock[] {
    const { heading, fence } = this.byKind;
    return (this.knownLandmarks ??= heading
      .filter(({ start, end }) => end === start + 1)
      .concat(fence)
      .sort(byStart));
  }

  /**
   * The matches of a global pattern. Those in quoted blocks are left out unless they are asked for. If all start with one
   * text, pass it as `first` and make the pattern sticky: that text is many times faster to search for.
   */
  tokens(pattern: RegExp, { first = '', withQuoted = false } = {}): Token[] {
    const { text, lines, starts } = this.source;
    const tokens: Token[] = [];
    const isInCodeSpan = codeSpanTest(lines);
    let next = 0;
    for (let at = text.indexOf(first); at >= 0; at = text.indexOf(first, at)) {
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      if (!match && !pattern.sticky) break;
      at = match ? pattern.lastIndex : at + 1;
      if (!match) continue;
      const line = lineAt(this.source, match.index);
      while (next < this.quoted.length && this.quoted[next].end <= line) next++;
      const index = Math.max(0, match.index - starts[line]);
      const isInBlock = next < this.quoted.length && this.quoted[next].start <= line;
      const isQuoted = isInBlock || isInCodeSpan(line, index);
      if (withQuoted || !isQuoted) tokens.push({ match, line, index, isQuoted });
      else if (isInBlock) at = Math.max(at, starts[this.quoted[next].end]);
    }
    return tokens;
  }

  /** The rules and borders outside quoted blocks whose text matches. */
  rulesLike(pattern: RegExp): number[] {
    this.rules ??= this.findRules();
    return this.rules.filter((line) => pattern.test(this.textAt(line)));
  }

  textAt(line: number): string {
    return textAt(this.source, line);
  }

  textOf(lines: LineRange): string {
    return textOf(this.source, lines);
  }

  /** The lines round this one, up to a blank line, a heading or a fence. */
  passageAt(line: number): LineRange {
    const passages = (this.passages ??= this.numberPassages());
    return {
      start: countLeading(passages.length, (at) => passages[at] < passages[line]),
      end: countLeading(passages.length, (at) => passages[at] <= passages[line]),
    };
  }

  /** The line of the next heading or fence. */
  sectionEnd(line: number): number {
    return this.landmarks.at(blocksUpTo(this.landmarks, line))?.start ?? this.source.lines.length;
  }

  /** The innermost block that starts on or above a line. */
  blockAt(line: number): MarkdownBlock | undefined {
    return this.blocks[blocksUpTo(this.blocks, line) - 1];
  }

  /** Whether Markdown starts a block below the first of these lines, and so misreads them. */
  isCutUp({ start, end }: LineRange): boolean {
    return (this.blockAt(end - 1)?.start ?? start) > start;
  }

  /** The lines that start like `--`, `==` or `+-`. One pass over the page serves all searches. */
  private findRules(): number[] {
    const { lines } = this.source;
    const found: number[] = [];
    const { paragraph, heading, rule, indented } = this.byKind;
    paragraph.concat(heading, rule, indented).forEach(({ start, end }) => {
      for (let line = start; line < end; line++) if (RULE_START.test(lines[line])) found.push(line);
    });
    return found.sort((a, b) => a - b);
  }

  /** Gives each line the number of its passage. A blank line is a passage of its own. */
  private numberPassages(): Int32Array {
    const { lines } = this.source;
    const passages = new Int32Array(lines.length + 1);
    for (const { start, end } of this.landmarks) passages[start] = passages[end] = 1;
    for (let line = 0; line < lines.length; line++) {
      if (/^[\s>]*$/.test(lines[line])) passages[line] = passages[line + 1] = 1;
    }
    for (let line = 1; line < lines.length; line++) passages[line] += passages[line - 1];
    return passages.subarray(0, lines.length);
  }
}
