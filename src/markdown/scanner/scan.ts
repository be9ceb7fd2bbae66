import { isBlank } from '../source.js';
import {
  type MarkdownBlock,
  type BlockKind,
  CODE_INDENT,
  codeIndent,
  createBlock,
  type Page,
} from './block.js';
import { continues, enter, lineIn } from './containers.js';
import { LineCursor } from './cursor.js';
import { type FenceReader, readFenceStrictly } from './fence-end.js';
import { finishLeaf, frontMatterEnd, leafKind } from './leaves.js';
import {
  footnoteMarker,
  isAdmonition,
  isDefinition,
  isHeading,
  isThematicBreak,
  isUnderline,
  listMarker,
} from './line-patterns.js';
import { countCells, delimiterColumns, pipesOf } from './table-row.js';

/** Containers nested deeper than this (a list and its item are two) are left unread. */
export const MAX_DEPTH = 100;

/** A bullet at the margin, a space, and what can only start a paragraph. */
const PLAIN_ITEM = /^[-*] (?:[A-Za-z\u00c0-\uffff]|\[[^^]|\*\*[^ \t*]|`[^`])/;

/** Every block of a page, in order, each container before its children. One pass over the lines. */
export function scanBlocks(page: Page, readFence: FenceReader = readFenceStrictly): MarkdownBlock[] {
  return new Scanner(page, readFence).scan();
}

/** The same blocks in batches, each but the first from a heading on, so that they need not all be held at once. */
export function* scanInBatches(
  page: Page,
  leastLines: number,
  readFence: FenceReader = readFenceStrictly,
): Generator<MarkdownBlock[]> {
  for (let start = 0; start < page.lines.length;) {
    const scanner = new Scanner(page, readFence);
    yield scanner.scan(start, start + leastLines);
    start = scanner.line;
  }
}

function startsWithLetter(text: string): boolean {
  const code = text === '' ? 0 : text.charCodeAt(0) | 0x20;
  return code >= 0x61 && code <= 0x7a;
}

class Scanner {
  private readonly blocks: MarkdownBlock[] = [];
  /** The containers that are open, from the root inward. */
  private readonly open = [createBlock('root', undefined, 0)];
  /** How many of them the current line lies in. */
  private matched = 1;
  /** The paragraph or table that the current line may add to. */
  private text: MarkdownBlock | undefined;
  line = 0;

  constructor(
    private readonly page: Page,
    private readonly readFence: FenceReader,
  ) {}

  /** From `stop` on, it ends at a heading at the margin below an empty line, which closes every block. */
  scan(start = 0, stop = this.page.lines.length): MarkdownBlock[] {
    const { lines } = this.page;
    const bodyStart = start === 0 ? frontMatterEnd(lines) : start;
    if (bodyStart > start) this.add('front-matter', new LineCursor(lines[0])).end = bodyStart;
    for (this.line = bodyStart; this.line < lines.length; this.line++) {
      if (this.line >= stop && lines[this.line - 1] === '' && isHeading(lines[this.line])) break;
      if (this.readPlainLine(lines[this.line])) continue;
      const cursor = new LineCursor(lines[this.line]);
      this.continueContainers(cursor);
      if (startsWithLetter(cursor.first) && this.addWords(cursor)) continue;
      while (this.matched < MAX_DEPTH && this.openContainer(cursor));
      if (cursor.blank) this.closeUnmatched();
      else this.readLeaf(cursor);
    }
    for (let at = this.blocks.length - 1; at >= 0; at--) {
      const { parent, end } = this.blocks[at];
      if (parent && parent.end < end) parent.end = end;
    }
    return this.blocks;
  }

  private continueContainers(cursor: LineCursor): void {
    for (this.matched = 1; this.matched < this.open.length; this.matched++) {
      const container = this.open[this.matched];
      const staysEmpty = cursor.blank && container.kind === 'item' && container.children.length === 0;
      if (staysEmpty || !continues(this.page, container, cursor)) return;
      if (container.kind === 'quote') container.end = this.line + 1;
    }
  }

  /** A short way for the commonest lines: an empty one, words that go on, a heading, and the next item of a list. */
  private readPlainLine(line: string): boolean {
    const { open, text } = this;
    if (line === '') {
      if (open.length > 1) return false;
      this.text = undefined;
    } else if (startsWithLetter(line)) {
      if (text?.kind !== 'paragraph') return false;
      text.end = this.line + 1;
    } else if (line[0] === '#') {
      if (!isHeading(line)) return false;
      this.matched = 1;
      this.addAt('heading', 0, 0);
    } else {
      if (open.length < 3 || open[1].marker !== line[0] || !PLAIN_ITEM.test(line)) return false;
      this.matched = 2;
      const item = this.addAt('item', 0, 0);
      item.marker = open[1].marker;
      item.width = 2;
      this.matched = open.push(item);
      this.text = this.addAt('paragraph', 2, 0);
    }
    return true;
  }

  /** A letter starts no block but a paragraph, or code. */
  private addWords(cursor: LineCursor): boolean {
    if (this.page.mdx || this.matched >= MAX_DEPTH) return false;
    if (this.text?.kind === 'paragraph') this.text.end = this.line + 1;
    else if (this.text || cursor.indent >= CODE_INDENT) return false;
    else this.text = this.add('paragraph', cursor);
    return true;
  }

  private openContainer(cursor: LineCursor): boolean {
    if (cursor.blank || cursor.indent >= codeIndent(this.page)) return false;
    const { first } = cursor;
    if (first === '>') return continues(this.page, this.push('quote', cursor), cursor);
    if (first === '[') return cursor.line.charAt(cursor.next + 1) === '^' && this.openFootnote(cursor);
    if (first === '!' || first === '?' || first === '=') return this.openAdmonition(cursor);
    const mayMarkItem = first === '-' || first === '*' || first === '+' || (first >= '0' && first <= '9');
    return mayMarkItem && this.openItem(cursor);
  }

  private openFootnote(cursor: LineCursor): boolean {
    const marker = footnoteMarker(cursor.content);
    if (marker === undefined) return false;
    Object.assign(this.push('footnote', cursor), { marker, width: CODE_INDENT });
    cursor.skipMarker(marker.length);
    cursor.skipIndent(Infinity);
    return true;
  }

  private openAdmonition(cursor: LineCursor): boolean {
    const { content: marker, indent } = cursor;
    if (!this.page.admonitions || !isAdmonition(marker)) return false;
    Object.assign(this.push('admonition', cursor), { marker, width: indent + CODE_INDENT });
    cursor.skipMarker(marker.length);
    return true;
  }

  private openItem(cursor: LineCursor): boolean {
    const { content, column } = cursor;
    const marker = listMarker(content);
    if (marker === undefined || isThematicBreak(content)) return false;
    if (marker === '+' && this.continuesGrid(content)) return false;
    const interrupts = this.text?.kind === 'paragraph' && this.matched === this.open.length;
    if (interrupts && (!/^(?:.|1.)$/.test(marker) || isBlank(content.slice(marker.length)))) return false;

    const list = this.open[this.matched - 1];
    if (list.kind !== 'list' || (list.marker !== marker && list.marker.at(-1) !== marker.at(-1)))
      this.push('list', cursor).marker = marker;
    const item = this.push('item', cursor);
    cursor.skipMarker(marker.length);
    const gap = cursor.blank || cursor.indent > codeIndent(this.page) ? 1 : cursor.indent;
    item.marker = marker;
    item.width = cursor.column - column + gap;
    cursor.skipIndent(gap);
    return true;
  }

  //  | gas   | 10    |
  //  +       +-------+    a border that stops at a row span
  private continuesGrid(content: string): boolean {
    if (this.text === undefined || !/^\+.*[-=]\+(?:.*[+|])?[ \t]*$/.test(content)) return false;
    return /^[+|]/.test(lineIn(this.page, this.text, this.line - 1).content);
  }

  //  Kiln   | Cone
  //  -------|-----
  //         | 6       GFM reads this as code, for its indent
  private continuesTable(cursor: LineCursor): boolean {
    if (this.text?.kind !== 'table' || cursor.indent < CODE_INDENT) return false;
    const { content: header } = lineIn(this.page, this.text, this.text.start);
    return !header.startsWith('|') && pipesOf(cursor.content).length >= Math.max(1, pipesOf(header).length);
  }

  private readLeaf(cursor: LineCursor): void {
    const paragraph = this.text?.kind === 'paragraph' ? this.text : undefined;
    const isLazy = this.matched < this.open.length;
    if (paragraph && !isLazy && this.reinterpret(paragraph, cursor)) return;
    let kind = this.matched >= MAX_DEPTH ? 'too-deep' : leafKind(this.page, cursor, paragraph !== undefined);
    if (kind === 'indented' && !isLazy && this.continuesTable(cursor)) kind = undefined;
    // To remark-parse, a lone tag on a lazy line starts HTML in the paragraph's container.
    if (kind === undefined && paragraph && isLazy && leafKind(this.page, cursor, false) === 'html') {
      kind = 'html';
      this.matched = this.open.length;
    }
    if (kind !== undefined) {
      const block = this.add(kind, cursor);
      finishLeaf(this.page, block, cursor.content, this.readFence);
      this.line = block.end - 1;
    } else if (this.text && (paragraph || !isLazy)) this.text.end = this.line + 1;
    else this.text = this.add('paragraph', cursor);
  }

  /** An underline makes a paragraph a heading, and a delimiter row makes its last line a table's header. */
  private reinterpret(paragraph: MarkdownBlock, cursor: LineCursor): boolean {
    if (!'-=|:'.includes(cursor.first) || cursor.indent >= codeIndent(this.page)) return false;
    if (isUnderline(cursor.content)) {
      if (this.holdsOnlyDefinitions(paragraph)) return false;
      paragraph.kind = 'heading';
      paragraph.end = this.line + 1;
      this.text = undefined;
      return true;
    }
    const columns = delimiterColumns(cursor.content);
    const header = columns > 0 ? enter(this.page, paragraph, this.line - 1) : undefined;
    if (!header || header.indent >= codeIndent(this.page)) return false;
    if (countCells(header.content, pipesOf(header.content)) !== columns) return false;
    let table = paragraph;
    if (paragraph.start < this.line - 1) {
      paragraph.end--;
      table = this.add('table', header);
      table.start--;
    }
    table.kind = 'table';
    table.end = this.line + 1;
    this.text = table;
    return true;
  }

  private holdsOnlyDefinitions(paragraph: MarkdownBlock): boolean {
    for (let line = paragraph.end - 1; line >= paragraph.start; line--) {
      if (!isDefinition(lineIn(this.page, paragraph, line).content)) return false;
    }
    return true;
  }

  private closeUnmatched(): void {
    while (this.open.length > this.matched) this.open.pop();
    this.text = undefined;
  }

  private add(kind: BlockKind, cursor: LineCursor): MarkdownBlock {
    return this.addAt(kind, cursor.next, cursor.indent);
  }

  private addAt(kind: BlockKind, index: number, indent: number): MarkdownBlock {
    if (kind !== 'item' && this.open[this.matched - 1].kind === 'list') this.matched--;
    this.closeUnmatched();
    const block = createBlock(kind, this.open[this.matched - 1], this.line);
    block.index = index;
    block.indent = indent;
    this.blocks.push(block);
    return block;
  }

  private push(kind: BlockKind, cursor: LineCursor): MarkdownBlock {
    const container = this.add(kind, cursor);
    this.matched = this.open.push(container);
    return container;
  }
}
