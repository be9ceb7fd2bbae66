import type { LineRange } from '../source.js';

export type BlockKind =
  | 'root'
  | 'quote'
  | 'list'
  | 'item'
  | 'footnote'
  | 'admonition'
  | 'paragraph'
  | 'heading'
  | 'rule'
  | 'table'
  | 'fence'
  | 'indented'
  | 'math'
  | 'html'
  | 'mdx'
  | 'front-matter'
  | 'too-deep';

/** A block and its lines, without blank ones at its end. Link definitions count as paragraphs. */
export interface MarkdownBlock extends LineRange {
  kind: BlockKind;
  parent: MarkdownBlock | undefined;
  /** The sibling before it. */
  previous: MarkdownBlock | undefined;
  children: MarkdownBlock[];
  /** The index of its first character in its first line. */
  index: number;
  /** The columns from its parent's content to that character. */
  indent: number;
  /** Of an item, footnote or admonition: the columns from its parent's content to its own. */
  width: number;
  /** Of a list or item: `-` or `12.`. Of a fence: the run that opens it. Of an admonition: its line. */
  marker: string;
  /** Of a fence: what follows the opening run. */
  info: string;
  /** Of a fence: whether its last line closes it. */
  closed: boolean;
}

/** The lines that a scan reads, and how. */
export interface Page {
  lines: readonly string[];
  /** MDX has ESM, JSX and expressions in place of HTML, and no indented code. */
  mdx: boolean;
  /** Whether MkDocs' admonitions and tabs are containers. */
  admonitions?: boolean;
}

/** The indent from which a line is code, and starts no other block. */
export const CODE_INDENT = 4;

export function codeIndent(page: Page): number {
  return page.mdx ? Infinity : CODE_INDENT;
}

/** Shared, and never added to. */
const NO_CHILDREN: MarkdownBlock[] = [];

export function createBlock(
  kind: BlockKind,
  parent: MarkdownBlock | undefined,
  start: number,
): MarkdownBlock {
  const siblings = parent?.children;
  const previous = siblings?.length ? siblings[siblings.length - 1] : undefined;
  const block: MarkdownBlock = {
    kind,
    start,
    end: start + 1,
    parent,
    previous,
    children: NO_CHILDREN,
    index: 0,
    indent: 0,
    width: 0,
    marker: '',
    info: '',
    closed: false,
  };
  // A first push would reserve room for 17 children, and most blocks have one.
  if (previous) siblings?.push(block);
  else if (parent) parent.children = [block];
  return block;
}

export function isBulleted(block: MarkdownBlock | undefined): block is MarkdownBlock {
  return block !== undefined && (block.kind === 'list' || block.kind === 'item') && block.marker.length === 1;
}

/** A page's blocks of each kind, in order. Most rules look at one kind, and so at few of them. */
export type BlocksByKind = Readonly<Record<BlockKind, readonly MarkdownBlock[]>>;

export function sortByKind(blocks: readonly MarkdownBlock[]): BlocksByKind {
  const byKind: Record<BlockKind, MarkdownBlock[]> = {
    root: [],
    quote: [],
    list: [],
    item: [],
    footnote: [],
    admonition: [],
    paragraph: [],
    heading: [],
    rule: [],
    table: [],
    fence: [],
    indented: [],
    math: [],
    html: [],
    mdx: [],
    'front-matter': [],
    'too-deep': [],
  };
  blocks.forEach((block) => byKind[block.kind].push(block));
  return byKind;
}

export function byStart(one: { start: number }, other: { start: number }): number {
  return one.start - other.start;
}
