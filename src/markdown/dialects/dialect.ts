import type { BlocksByKind } from '../scanner/block.js';

export const DIALECT_NAMES = ['gfm', 'mkdocs', 'myst', 'pandoc', 'obsidian', 'marp'] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

/** Inline syntax that may hold a pipe of its own. */
export type Enclosure = 'code' | 'math' | 'wikilink' | 'link' | 'attribute';

/**
 * What a bare pipe in an enclosure does to a table's row.
 * - `escapable`: it splits the cell, and `\|` cures that.
 * - `harmless`: it splits nothing.
 * - `incurable`: it splits the cell, and a backslash would show or change the meaning.
 */
export type PipeEffect = 'escapable' | 'harmless' | 'incurable';

/** What a page offers to tell its dialect by. */
export interface PageSigns {
  /** Empty if there is none. */
  frontMatter: string;
  byKind: BlocksByKind;
  /** Whether a global pattern matches outside code. `hint` is a text that each match holds, for a quick test. */
  has: (hint: string, pattern: RegExp) => boolean;
}

/** How a renderer reads Markdown, as far as a repair depends on it. */
export interface Dialect {
  name: DialectName;
  /** The files or folders by which the command knows a project of this dialect. */
  projectMarks: readonly string[];
  /** Front matter that settles the dialect of its page, in any project. */
  declaration: RegExp | undefined;
  isShownBy: (page: PageSigns) => boolean;
  /** Whether `!!! note` and `=== "Tab"` hold the indented Markdown below them. */
  hasAdmonitions: boolean;
  /** Whether `::: name` holds Markdown, whatever the name. */
  hasDivs: boolean;
  /** Whether `%%` opens and closes a comment. */
  hasPercentComments: boolean;
  /**
   * Where a child item must stand: at its parent's content, or four spaces in, however wide the marker is.
   * `maybe-four` is `unknown` in a section of a page that has a list by fours elsewhere.
   */
  nesting: 'by-content' | 'by-four' | 'unknown' | 'maybe-four';
  /** Whether a list right below a paragraph is read as more of its text. */
  needsBlankAboveList: boolean;
  /** Whether a closer that is longer than its opener fails to close a fence. */
  needsEqualFences: boolean;
  /** Whether `*` and `-` mean different things. */
  bulletsDiffer: boolean;
  pipeIn: Readonly<Record<Enclosure, PipeEffect>>;
  /** In a table with a longer line than this, the dashes of the delimiter row set the widths of the columns. */
  tableLineLimit: number;
}
