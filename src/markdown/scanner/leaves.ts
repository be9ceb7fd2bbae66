import { trimSpaces } from '../source.js';
import { type MarkdownBlock, type BlockKind, CODE_INDENT, type Page } from './block.js';
import { enter, lineIn } from './containers.js';
import type { LineCursor } from './cursor.js';
import type { FenceReader } from './fence-end.js';
import { BLANK_LINE, htmlEnd } from './html.js';
import { fenceRun, isHeading, isThematicBreak } from './line-patterns.js';
import { mdxEnd, startsModuleCode, startsTagOrExpression } from './mdx.js';

/** The kind of block that a line starts, unless it is running text. */
export function leafKind(page: Page, cursor: LineCursor, inParagraph: boolean): BlockKind | undefined {
  if (!page.mdx && cursor.indent >= CODE_INDENT) return inParagraph ? undefined : 'indented';
  switch (cursor.first) {
    case '#':
      return isHeading(cursor.content) ? 'heading' : undefined;
    case '-':
    case '*':
    case '_':
      return isThematicBreak(cursor.content) ? 'rule' : undefined;
    case '`':
    case '~':
      return (fenceRun(cursor.content)?.marker.length ?? 0) >= 3 ? 'fence' : undefined;
    case '$':
      return /^\$\$+[^$]*$/.test(cursor.content) ? 'math' : undefined;
    case '<':
    case '{':
      if (page.mdx && startsTagOrExpression(cursor.content)) return 'mdx';
      return htmlEnd(cursor.content, inParagraph) ? 'html' : undefined;
    default:
      return page.mdx && !inParagraph && cursor.next === 0 && startsModuleCode(cursor.line)
        ? 'mdx'
        : undefined;
  }
}

/** Reads on to the end of a block that has just started, if nothing can interrupt its kind. */
export function finishLeaf(page: Page, block: MarkdownBlock, content: string, readFence: FenceReader): void {
  if (block.kind === 'fence') {
    const run = fenceRun(content);
    block.marker = run?.marker ?? '';
    block.info = run?.info ?? '';
    const { end, closed } = readFence(page, block);
    block.end = end;
    block.closed = closed;
  } else if (block.kind === 'math') block.end = endOfMath(page, block);
  else if (block.kind === 'html') block.end = endOfHtml(page, block, htmlEnd(content, false) ?? BLANK_LINE);
  else if (block.kind === 'indented') block.end = endOfIndented(page, block);
  else if (block.kind === 'mdx') block.end = mdxEnd(page.lines, block.start, block.index);
}

/**
 * A `$$` may as well close a formula that began in mid-line. So unless the next one comes before a blank line or a
 * fence, it is a block of its own, and never swallows the rest of the page.
 */
function endOfMath(page: Page, block: MarkdownBlock): number {
  for (let line = block.end, cursor; (cursor = enter(page, block, line)); line++) {
    if (cursor.blank || leafKind(page, cursor, true) === 'fence') break;
    if (cursor.content.includes('$$')) return line + 1;
  }
  return block.end;
}

function endOfHtml(page: Page, block: MarkdownBlock, closer: RegExp): number {
  let end = block.end;
  let cursor: LineCursor | undefined = lineIn(page, block, block.start);
  for (let line = block.start; cursor !== undefined; cursor = enter(page, block, ++line)) {
    if (!cursor.blank) end = line + 1;
    if (closer.test(cursor.content)) break;
  }
  return end;
}

function endOfIndented(page: Page, block: MarkdownBlock): number {
  let end = block.end;
  for (let line = end; ; line++) {
    const cursor = enter(page, block, line);
    if (cursor === undefined || (!cursor.blank && cursor.indent < CODE_INDENT)) return end;
    if (!cursor.blank) end = line + 1;
  }
}

/** The line after YAML or TOML front matter; 0 if there is none. */
export function frontMatterEnd(lines: readonly string[]): number {
  const fence = /^(---|\+\+\+)[ \t]*$/.exec(lines[0] ?? '')?.[1];
  if (fence === undefined) return 0;
  return (
    lines.findIndex((line, index) => index > 0 && line.startsWith(fence) && trimSpaces(line) === fence) + 1
  );
}
