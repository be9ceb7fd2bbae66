import type { Document } from '../../markdown/document.js';
import { editInLine } from '../../markdown/edits.js';
import type { OutlineEntry } from '../../markdown/mdast.js';
import { readsAlike } from '../../markdown/outline.js';
import { type MarkdownBlock, isBulleted } from '../../markdown/scanner/block.js';
import { enter, lineIn } from '../../markdown/scanner/containers.js';
import { LineCursor } from '../../markdown/scanner/cursor.js';
import { isBlank } from '../../markdown/source.js';
import type { Edit } from '../../support/edits.js';

export interface Shift {
  item: MarkdownBlock;
  /** To the right; to the left if negative. */
  columns: number;
  /** Whether the lines below its first are in place already. */
  isFirstLineOnly?: boolean;
}

/**
 * Moves consecutive items sideways with all they hold, into `newParent` if one is given.
 * Undefined if that would change how anything else is read.
 */
export function shiftItems(
  document: Document,
  shifts: readonly Shift[],
  newParent: MarkdownBlock | undefined,
): Edit[] | undefined {
  const first = newParent ?? shifts[0].item;
  const { end } = shifts[shifts.length - 1].item;
  if (document.offLimits.touches({ start: first.start, end })) return undefined;
  const before = sliceFrom(document, first, end);
  const follower = before.slice(end - first.start).find((line) => !isBlank(line));
  if (follower && newParent && new LineCursor(follower).indent >= newParent.width) return undefined;
  const moves = new Array<number>(end - first.start).fill(0);
  for (const { item, columns, isFirstLineOnly } of shifts)
    moves.fill(
      columns,
      item.start - first.start,
      (isFirstLineOnly ? item.start + 1 : item.end) - first.start,
    );
  const moved = moveLines(document, first, before, moves);
  if (moved === undefined) return undefined;
  const { edits, after } = moved;
  // Bare text that moves as one, with nothing indented below it, stays what it is.
  const canJoin = !newParent || (isBulleted(shifts[0].item) && holdsOnlyText(document, newParent));
  const isPlain = canJoin && !follower && shifts.every(({ item }) => holdsOnlyText(document, item));
  return isPlain || readsAlike(before, after, newParent ? describeContent : describeFully)
    ? edits
    : undefined;
}

/**
 * Moves each line from a block's first on sideways, by its entry in `moves`. `after` is the slice `before` with those
 * moves made. Undefined if a line that should move is indented by tabs.
 */
export function moveLines(
  document: Document,
  first: MarkdownBlock,
  before: readonly string[],
  moves: readonly number[],
): { edits: Edit[]; after: string[] } | undefined {
  const after = [...before];
  const edits: Edit[] = [];
  for (const [at, columns] of moves.entries()) {
    const cursor = columns === 0 ? undefined : enter(document, first, first.start + at);
    // A lazy line stays at the margin.
    if (cursor === undefined || cursor.indent === 0) continue;
    if (cursor.line.lastIndexOf('\t', cursor.next) >= 0) return undefined;
    const removed = Math.min(cursor.indent, Math.max(0, -columns));
    const added = ' '.repeat(Math.max(0, columns));
    edits.push(editInLine(document, first.start + at, cursor.index, removed, added));
    after[at] = added + cursor.rest.slice(removed);
  }
  return { edits, after };
}

/** The slice takes in the next line with text too, which a moved item could capture. */
export function sliceFrom(document: Document, first: MarkdownBlock, end: number): string[] {
  const lines: string[] = [];
  for (let line = first.start; line < end; line++) lines.push(lineIn(document, first, line).rest);
  for (let line = end, cursor; (cursor = enter(document, first, line)); line++) {
    if (!cursor.blank && cursor.indent === 0) break;
    lines.push(cursor.rest);
    if (!cursor.blank) break;
  }
  return lines;
}

/** One paragraph that starts behind the marker, and no lazy line in it. */
function holdsOnlyText(document: Document, { children, start }: MarkdownBlock): boolean {
  if (children.length !== 1 || children[0].kind !== 'paragraph' || children[0].start !== start) return false;
  const [paragraph] = children;
  for (let line = paragraph.start + 1; line < paragraph.end; line++) {
    if (!enter(document, paragraph, line)) return false;
  }
  return true;
}

export function describeFully({ type, depth, lines, value }: OutlineEntry): string {
  return `${depth} ${type} ${lines} ${value}`;
}

function describeContent({ type, lines, value }: OutlineEntry): string {
  if (type === 'list') return '';
  return type === 'listItem' ? type : `${type} ${lines} ${value}`;
}
