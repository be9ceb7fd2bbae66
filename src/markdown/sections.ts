import { withFields } from '../support/collections.js';
import type { Dialect } from './dialects/dialect.js';
import { dialectOfPage } from './dialects/index.js';
import { pageOf } from './document.js';
import { readFenceAsMeant } from './fences/reading.js';
import { findForeign } from './foreign/index.js';
import { Prose } from './foreign/prose.js';
import { findIgnored } from './ignore.js';
import { LineSet } from './line-set.js';
import { isIndentedByFour } from './lists/find.js';
import { type BlockKind, type MarkdownBlock, type Page, sortByKind } from './scanner/block.js';
import type { FenceReader } from './scanner/fence-end.js';
import { scanInBatches } from './scanner/scan.js';
import { type LineRange, readSource } from './source.js';
import type { Syntax } from './syntax.js';

/** A part of a document that can be repaired without the rest. */
export interface Section {
  text: string;
  /** How many lines stand above it. */
  line: number;
}

/** What is kept of a scan of the whole. */
interface Overview {
  /** Those that cuts, markers, dialects and foreign text depend on, without their relatives. */
  blocks: MarkdownBlock[];
  /** The lines of the headings at which its batches start. */
  starts: number[];
  hasListByFour: boolean;
}

/** Many pages' worth, and still so little that a section's blocks are freed while they are young. */
const SECTION_LINES = 2000;
const KEPT = new Set<BlockKind>([
  'heading',
  'rule',
  'fence',
  'math',
  'html',
  'mdx',
  'front-matter',
  'admonition',
]);

/**
 * Cuts a document at headings round which nothing is open: no fence in either reading, no ignored region and no foreign
 * text. The dialect is that of the whole, unless one is chosen.
 */
export function cutIntoSections(
  text: string,
  syntax: Syntax,
  isRule: (word: string) => boolean,
  chosenDialect?: Dialect,
): { sections: Section[]; dialect: Dialect } {
  const source = readSource(text);
  const page = pageOf(source, syntax, chosenDialect);
  let hasFaults = false;
  const { blocks, starts, hasListByFour } = overviewOf(page, (_, fence) => {
    const reading = readFenceAsMeant(page, fence);
    hasFaults ||= reading.fault !== undefined;
    return reading;
  });
  const byKind = sortByKind(blocks);
  const dialect = chosenDialect ?? dialectOfPage(source, blocks, byKind);
  const { ranges, byRule } = findIgnored(source, blocks, isRule);
  const open: LineRange[] = ranges.concat(
    ...byRule.values(),
    findForeign(new Prose(source, blocks, byKind), dialect),
    hasFaults ? overviewOf(page).blocks.filter(({ kind }) => kind !== 'heading') : [],
  );
  const uncut = new LineSet(source.lines.length, open);
  const cuts = starts.filter((start) => start > 0 && !uncut.touches({ start, end: start + 1 }));
  const offsets = [0, ...cuts.map((line) => source.starts[line]), text.length];
  return {
    sections: [0, ...cuts].map((line, at) => ({ text: text.slice(offsets[at], offsets[at + 1]), line })),
    dialect: {
      ...dialect,
      hasAdmonitions: page.admonitions === true,
      nesting: hasListByFour && dialect.nesting === 'unknown' ? 'maybe-four' : dialect.nesting,
    },
  };
}

function overviewOf(page: Page, readFence?: FenceReader): Overview {
  const overview: Overview = { blocks: [], starts: [], hasListByFour: false };
  for (const batch of scanInBatches(page, SECTION_LINES, readFence)) {
    overview.starts.push(overview.starts.length === 0 ? 0 : batch[0].start);
    for (const block of batch) {
      overview.hasListByFour ||= block.kind === 'list' && isIndentedByFour(block);
      if (KEPT.has(block.kind)) overview.blocks.push(detached(block));
    }
  }
  return overview;
}

/** An admonition keeps its first child, which shows that it has a body. */
function detached(block: MarkdownBlock): MarkdownBlock {
  const children = block.children.length > 0 ? [detached(block.children[0])] : block.children;
  return withFields(block, { parent: undefined, previous: undefined, children });
}
