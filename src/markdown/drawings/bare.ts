import { hasStrokes, mayHoldStrokes } from '../../drawing/read/detect.js';
import type { Document } from '../document.js';
import type { MarkdownBlock } from '../scanner/block.js';
import { enter, lineIn } from '../scanner/containers.js';
import { textOf } from '../source.js';
import { codeOf, type Excerpt, excerptIn } from './excerpt.js';

//  ┌──   ╚══   +--   +==
const BORDER = /[┌┍┎┏└┕┖┗╒╓╔╘╙╚╭╰][─━═┄┅┈┉╌╍┬┴╤╦╧╩]|\+[-=]{2}/;
/** Text placed by spaces, or plain walls. Prose starts at the margin, with single spaces. */
const LAID_OUT = /^[ |]| \| |[^\s.!?] {2}\S| {3}\S/;
const FENCE = /^\s*(?:```|~~~)/;

/** Whether a line starts like a drawing's, behind any quote marks. Tables and lists beside one are part of it. */
export function startsDrawn(line: string | undefined): boolean {
  return line !== undefined && /^[\s>]*(?:[\u2500-\u257f]|\+ ?[-=] ?[-=])/.test(line);
}

/** Whether a paragraph's first line may be part of a drawing. */
export function mayOpenDrawing(line: string): boolean {
  return hasStrokes(line) || LAID_OUT.test(line);
}

interface DrawnLines {
  blocks: MarkdownBlock[];
  start: number;
  end: number;
}

/** Drawings outside fences. Markdown sees one as paragraphs, indented code, and now and then a table. */
export function bareDrawings(document: Document): Excerpt[] {
  const isDrawn = (block: MarkdownBlock): boolean => drawnPart(document, block) !== undefined;
  if (!mayHoldBorder(document) && !document.byKind.indented.some(isDrawn)) return [];
  const drawings: DrawnLines[] = [];
  for (const block of document.blocks) {
    const drawn = drawnPart(document, block);
    if (drawn === undefined) continue;
    const drawing = drawings.at(-1);
    if (drawing && continuesDrawing(drawing, block, drawn)) {
      drawing.blocks.push(block);
      drawing.end = drawn.end;
    } else drawings.push(drawn);
  }
  return drawings.flatMap((drawing) => excerptOf(document, drawing) ?? []);
}

/** A drawing has two lines or more, so the only line of a list item is none. */
function mayHoldBorder(document: Document): boolean {
  const { paragraph, indented, table } = document.byKind;
  const hasBorder = (block: MarkdownBlock): boolean => BORDER.test(textOf(document, block));
  const isAlone = ({ start, end, parent }: MarkdownBlock): boolean =>
    end === start + 1 && parent?.children.length === 1;
  return (
    paragraph.some((block) => !isAlone(block) && hasBorder(block)) ||
    indented.some(hasBorder) ||
    table.some((block) => startsDrawn(document.lines[block.start - 1]) && hasBorder(block))
  );
}

/** A block's lines from its first stroke to its last, with captions. The prose round them is no part of it. */
function drawnPart(document: Document, block: MarkdownBlock): DrawnLines | undefined {
  const { lines } = document;
  const { kind } = block;
  const isFramedTable = kind === 'table' && startsDrawn(lines[block.start - 1]);
  if (kind !== 'paragraph' && kind !== 'indented' && !isFramedTable) return undefined;
  if (!mayHoldStrokes(textOf(document, block))) return undefined;
  const isDrawn = (line: number): boolean =>
    hasStrokes(lineIn(document, block, line).rest) && (kind === 'indented' || !isProse(lines[line]));
  let { start, end } = block;
  while (start < end && !isDrawn(start)) start++;
  if (start === end) return undefined;
  while (!isDrawn(end - 1)) end--;
  const isCaption = (line: number): boolean => LAID_OUT.test(lineIn(document, block, line).rest);
  while (start > block.start && isCaption(start - 1)) start--;
  while (end < block.end && isCaption(end)) end++;
  return kind === 'paragraph'
    ? { blocks: [block], start, end }
    : { blocks: [block], start: block.start, end: block.end };
}

/** Prose quotes strokes in code spans. */
function isProse(line: string): boolean {
  return line.includes('`') && !startsDrawn(line);
}

function continuesDrawing(drawing: DrawnLines, block: MarkdownBlock, drawn: DrawnLines): boolean {
  const last = drawing.blocks[drawing.blocks.length - 1];
  if (block.previous !== last) return false;
  return last.end === block.start || (drawing.end === last.end && drawn.start === block.start);
}

function excerptOf(document: Document, drawing: DrawnLines): Excerpt | undefined {
  const [first] = drawing.blocks;
  const isCode = drawing.blocks.length === 1 && first.kind === 'indented';
  const excerpt = isCode ? codeOf(document, first) : excerptIn(document, first, drawing, drawing, 0);
  // Indented text with fences in it is the Markdown of an admonition or a tab.
  if (excerpt.lines.some((line) => FENCE.test(line))) return undefined;
  const hasLazyLine = excerpt.lines.some((_, row) => !enter(document, first, excerpt.start + row));
  const isFramed =
    !hasLazyLine && excerpt.lines.length > 1 && excerpt.lines.some((line) => BORDER.test(line));
  return isCode || isFramed ? excerpt : undefined;
}
