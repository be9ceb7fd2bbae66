import type { Block, Page } from '../scanner/block.js';
import { type ContentLine, readContent } from './content.js';
import { holdsMarkdown } from './language.js';
import { isProse, shapeOf } from './line-shape.js';
import { type Mark, textAt } from './marks.js';

/** Code that announces a page: it names a Markdown file, or opens a tag, a template block, a hunk or a YAML text. */
const ANNOUNCES_PAGE = /\.(?:mdx?|mdc|markdown)\b|^<[a-z!?]|^\{[{%#]|^@@ |: [|>][-+]?$/i;

/** Whether a fence's text opens with front matter, a title or prose. */
export function startsLikePage(content: readonly ContentLine[]): boolean {
  const first = content.at(0);
  if (first === undefined) return false;
  return first.side === 'page' || isTitle(content, 0) || frontMatterEnds(content);
}

/**
 * For a fence whose marks balance: whether it holds a page. Otherwise it may be a program that lost its closer,
 * and the last mark a second slip: a doubled closer, or that of a block without an opener.
 */
export function holdsPage(page: Page, fence: Block, inner: Mark, closer: Mark): boolean {
  if (holdsMarkdown(fence)) return true;
  // With the inner opener, to learn whether it lies in a string.
  const content = readContent(page, fence, inner.line + 1);
  if (content.pop()?.inString || content.length === 0 || startsLikePage(content)) return true;
  const prose = content.findIndex(({ side }) => side === 'page');
  const head = prose < 0 ? content : content.slice(0, prose);
  if (head.every(({ side }) => side !== 'code') || isProse(head[0].shape)) return true;
  if (prose < 0 && inner.indent > fence.indent) return true;
  if (head.some(({ text }, at) => ANNOUNCES_PAGE.test(text) || isTitle(content, at))) return true;
  return endsInProse(page, closer);
}

/** `# Title`, with prose or a subheading next. A comment has code there. */
function isTitle(content: readonly ContentLine[], at: number): boolean {
  const next = content.at(at + 1);
  if (!content[at].text.startsWith('# ') || (at > 0 && !content[at].followsGap)) return false;
  return next !== undefined && (next.side === 'page' || isProse(next.shape));
}

/** Front matter ends at a `---` below its keys. Between two YAML documents, more keys follow that line. */
function frontMatterEnds(content: readonly ContentLine[]): boolean {
  const end = content.findIndex(({ text }, at) => at > 0 && (text === '---' || text === '+++'));
  if (end < 0 || content[end].followsGap) return false;
  const next = content.at(end + 1);
  return next !== undefined && (next.side !== 'code' || next.text.startsWith('{'));
}

/** No slip leaves a mark below prose. */
function endsInProse(page: Page, closer: Mark): boolean {
  let line = closer.line - 1;
  while (textAt(page, line) === '') line--;
  const text = textAt(page, line);
  return isProse(shapeOf(text)) || /^(?:[-*]|\d+\.) \p{Lu}/u.test(text);
}
