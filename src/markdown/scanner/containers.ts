import { type MarkdownBlock, codeIndent, type Page } from './block.js';
import { LineCursor } from './cursor.js';

/** Steps over the prefix that a container asks of each of its lines. False if the line lacks it. */
export function continues(page: Page, container: MarkdownBlock, cursor: LineCursor): boolean {
  if (container.kind === 'quote') {
    if (cursor.first !== '>' || cursor.indent >= codeIndent(page)) return false;
    cursor.skipMarker(1);
    cursor.skipIndent(1);
  } else if (container.width > 0) {
    if (!cursor.blank && cursor.indent < container.width) return false;
    cursor.skipIndent(container.width);
  }
  return true;
}

/** A cursor behind the prefixes of a block's containers. Undefined if the line is not in them all. */
export function enter(page: Page, block: MarkdownBlock, line: number): LineCursor | undefined {
  const container = block.parent;
  if (container?.parent === undefined)
    return line < page.lines.length ? new LineCursor(page.lines[line]) : undefined;
  const cursor = enter(page, container, line);
  if (cursor === undefined) return undefined;
  if (line !== container.start || container.width === 0) {
    return continues(page, container, cursor) ? cursor : undefined;
  }
  const contentColumn = cursor.column + container.width;
  cursor.skipMarker(container.marker.length);
  cursor.skipIndent(container.kind === 'footnote' ? Infinity : contentColumn - cursor.column);
  return cursor;
}

/** A line from where the block's own text may start. A lazy line, which lacks a prefix, comes whole. */
export function lineIn(page: Page, block: MarkdownBlock, line: number): LineCursor {
  return enter(page, block, line) ?? new LineCursor(page.lines[line]);
}

/** What a new line must start with to lie in the same containers as this block. */
export function prefixOf({ parent }: MarkdownBlock): string {
  if (parent === undefined) return '';
  const own = parent.kind === 'quote' ? `${' '.repeat(parent.indent)}> ` : ' '.repeat(parent.width);
  return prefixOf(parent) + own;
}
