import { matchesOutsideCode } from '../outside-code.js';
import type { BlocksByKind, MarkdownBlock } from '../scanner/block.js';
import type { SourceText } from '../source.js';
import type { DialectName, Dialect, PageSigns } from './dialect.js';
import { GFM, UNKNOWN } from './gfm.js';
import { MARP } from './marp.js';
import { MKDOCS } from './mkdocs.js';
import { MYST } from './myst.js';
import { OBSIDIAN } from './obsidian.js';
import { PANDOC } from './pandoc.js';

/** Of two that a page shows signs of, the earlier wins: misreading it would cost more. */
export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  marp: MARP,
  mkdocs: MKDOCS,
  pandoc: PANDOC,
  myst: MYST,
  obsidian: OBSIDIAN,
  gfm: GFM,
};

/** The dialect that a text's front matter names. */
export function declaredDialect(text: string): Dialect | undefined {
  return declaredIn(frontMatterOf(text));
}

function declaredIn(frontMatter: string): Dialect | undefined {
  if (frontMatter === '') return undefined;
  return Object.values(DIALECTS).find(({ declaration }) => declaration?.test(frontMatter));
}

/** The dialect that a page declares or shows signs of. */
export function dialectOfPage(
  source: SourceText,
  blocks: readonly MarkdownBlock[],
  byKind: BlocksByKind,
): Dialect {
  const signs: PageSigns = {
    frontMatter: frontMatterOf(source.text),
    byKind,
    has: (hint, pattern) =>
      source.text.includes(hint) && !matchesOutsideCode(source, blocks, pattern).next().done,
  };
  return (
    declaredIn(signs.frontMatter) ??
    Object.values(DIALECTS).find(({ isShownBy }) => isShownBy(signs)) ??
    UNKNOWN
  );
}

function frontMatterOf(text: string): string {
  return /^\ufeff?\s{0,9}---[ \t]*[\r\n]([^]*?)[\r\n](?:---|\.\.\.)[ \t]*(?:[\r\n]|$)/.exec(text)?.[1] ?? '';
}
