import { type EmbeddedBlock, findMermaidBlocks } from '../../markdown/embedded-blocks.js';
import { languageOf } from '../../markdown/fences/language.js';
import type { MarkdownBlock, Page } from '../../markdown/scanner/block.js';
import { enter, prefixOf } from '../../markdown/scanner/containers.js';
import { readFenceStrictly } from '../../markdown/scanner/fence-end.js';
import { scanBlocks } from '../../markdown/scanner/scan.js';

const CONTAINER_MARKS = /^(?:[ \t>]|[-+*][ \t]|\d{1,9}[.)][ \t]|\[\^[^\s\]]+\]:){0,1000}/;
const FENCE = /^(?:```|~~~)/;
const HALF_A_MARK = /^(?:[-+*]|\d{1,9}[.)]?|\[(?:\^[^\s\]]*\]?)?|`{0,2}|~{0,2})$/;

/** Whether a line that starts like this may turn out to open or close a fence. */
export function mayBecomeFence(start: string): boolean {
  const content = start.replace(CONTAINER_MARKS, '');
  return FENCE.test(content) || HALF_A_MARK.test(content);
}

export function looksLikeOpener(line: string): boolean {
  return /mermaid/i.test(line) && FENCE.test(line.replace(CONTAINER_MARKS, ''));
}

/** A line for each container round a block, which opens it again. An empty heading leaves no paragraph open. */
function reopeners({ parent }: MarkdownBlock): string[] {
  // The blank line keeps what follows from being taken for front matter.
  if (!parent?.parent) return [''];
  const { kind, indent, marker, width } = parent;
  if (kind === 'list') return reopeners(parent);
  const content =
    kind === 'admonition' ? marker : `${kind === 'quote' ? '> ' : marker.padEnd(width - indent)}#`;
  return [...reopeners(parent), prefixOf(parent) + ' '.repeat(indent) + content];
}

/**
 * Finds Mermaid fences in Markdown that comes line by line. The block scanner is asked only about a line that looks
 * like an opener. Then the lines that it read give way to a few that leave the same blocks open, so the work is linear.
 */
export class FenceFinder {
  private lines = [''];
  private fence: MarkdownBlock | undefined;

  constructor(private readonly syntax: 'markdown' | 'mdx') {}

  /** Takes a line outside a Mermaid fence, and tells whether it opens one. */
  opens(line: string): boolean {
    this.lines.push(line);
    if (!looksLikeOpener(line)) return false;
    const leaf = this.lastBlock();
    const isFirstLine = leaf.start === this.lines.length - 1;
    const first = prefixOf(leaf) + ' '.repeat(leaf.indent) + this.lines[leaf.start].slice(leaf.index);
    // Where a tag or an expression ends depends on all its lines.
    const further = this.lines.slice(leaf.kind === 'mdx' || isFirstLine ? leaf.start + 1 : -1);
    this.lines = [...reopeners(leaf), first, ...further];
    if (leaf.kind !== 'fence' || !isFirstLine || languageOf(leaf) !== 'mermaid') return false;
    this.fence = this.lastBlock();
    return true;
  }

  /** What a line is to the open fence. A line `outside` its containers ends it too. */
  placeOf(line: string): 'inside' | 'closer' | 'outside' {
    const page = this.pageOf([...this.lines, line]);
    if (!this.fence || !enter(page, this.fence, this.lines.length)) return 'outside';
    return readFenceStrictly(page, this.fence).closed ? 'closer' : 'inside';
  }

  /** The open fence, given its lines from the opener on, as if they were the whole text. */
  blockOf([opener, ...rest]: readonly string[]): EmbeddedBlock {
    const before = this.lines.join('\n');
    const [block] = findMermaidBlocks([before, ...rest].join('\n'), this.syntax);
    const end = block.end - before.length + opener.length;
    return { ...block, line: 2, start: opener.length - before.length + block.start, end };
  }

  close(): void {
    if (this.fence) this.lines.splice(-1, 1, `${prefixOf(this.fence)}#`);
    this.fence = undefined;
  }

  private pageOf(lines: readonly string[]): Page {
    const mdx = this.syntax === 'mdx';
    return { lines, mdx, admonitions: !mdx };
  }

  private lastBlock(): MarkdownBlock {
    const blocks = scanBlocks(this.pageOf(this.lines));
    return blocks[blocks.length - 1];
  }
}
