import { type OutlineEntry, outlineOf } from '#mdast';
import type { BlockKind, MarkdownBlock, Page } from './scanner/block.js';
import { lineIn } from './scanner/containers.js';
import { scanBlocks } from './scanner/scan.js';
import { MAX_SLICE_LENGTH } from './slice-limit.js';
import { isBlank } from './source.js';

/** Blank, or words behind at most one list marker. No definition, table or heading can come of such lines. */
const PLAIN_LINE =
  /^ *(?:$|(?:(?:[-+*]|\d{1,9}[.)]) {1,4})?[*_]{0,3}(?:[a-zA-Z\u00c0-\ud83e("'[]|`[^`]|!\[|\d+(?![\d.)]|$)|\d+\.\d)(?!.*\]:))/;

const PLAIN_TYPES: Partial<Record<BlockKind, string>> = {
  list: 'list',
  item: 'listItem',
  paragraph: 'paragraph',
  fence: 'code',
};

/**
 * Whether both have the same blocks, in the respects that `describe` picks. remark-parse decides, except on
 * plain lists and their fences: it takes long to load, and there the scanner reads as it does.
 */
export function readsAlike(
  before: readonly string[],
  after: readonly string[],
  describe: (entry: OutlineEntry) => string,
): boolean {
  const plain = [before, after].map(plainOutlineOf);
  const outlines = plain.includes(undefined) ? [before, after].map((lines) => outlineOf(lines)) : plain;
  const [old, edited] = outlines.map((outline) => outline?.map(describe).filter(Boolean).join('\0'));
  return old !== undefined && old === edited;
}

/** Undefined if the lines hold more than lists, paragraphs and closed fences. */
export function plainOutlineOf(lines: readonly string[]): OutlineEntry[] | undefined {
  const text = lines.join('\n');
  if (text.length > MAX_SLICE_LENGTH || text.includes('\t')) return undefined;
  const page = { lines, mdx: false };
  const isPlain = lines.map((line) => PLAIN_LINE.test(line));
  const outline: OutlineEntry[] = [];
  for (const block of scanBlocks(page)) {
    const { kind, start, end, closed, index } = block;
    const type = PLAIN_TYPES[kind];
    if (type === undefined) return undefined;
    if (kind === 'fence' && (!closed || !isBlank(lines[start].slice(0, index)))) return undefined;
    if (kind === 'fence') isPlain.fill(true, start, end);
    const value = kind === 'fence' ? contentOf(page, block) : '';
    outline.push({ type, depth: depthOf(block), lines: `${start + 1}-${end}`, value });
  }
  return isPlain.includes(false) ? undefined : outline;
}

/** Each line loses as much of the fence's indent as it has. */
function contentOf(page: Page, fence: MarkdownBlock): string {
  const lines: string[] = [];
  for (let line = fence.start + 1; line < fence.end - 1; line++) {
    const cursor = lineIn(page, fence, line);
    cursor.skipIndent(fence.indent);
    lines.push(cursor.rest);
  }
  return lines.join('\n');
}

function depthOf({ parent }: MarkdownBlock): number {
  return parent ? depthOf(parent) + 1 : 0;
}
