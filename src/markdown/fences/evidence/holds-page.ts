import { lazyPattern } from '../../../support/lazy-pattern.js';
import type { MarkdownBlock, Page } from '../../scanner/block.js';
import { holdsMarkdown } from '../language.js';
import { standsLikeOpener } from '../marks.js';
import type { Nesting } from '../nesting.js';
import { type ContentLine, readContent, sideBetween } from './content.js';
import { isProse } from './line-shape.js';
import { openerScoreOf } from './opener-score.js';

/** Code that announces a page: it shows a Markdown file, or opens a tag, a template block, a hunk or a YAML text. */
const ANNOUNCES_PAGE =
  /^(?:(?:[$%>] )?(?:cat|head|type) |(?:#|\/\/|\+\+\+) |(?=\S+$)).*\.(?:mdx?|mdc|markdown)\b|^<[a-z!?]|^\{[{%#]|^@@ |: [|>][-+]?$/i;
const SMALL_START = lazyPattern(String.raw`^\p{Ll}`);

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
export function holdsPage(page: Page, fence: MarkdownBlock, { inner, lastInner, closer }: Nesting): boolean {
  if (holdsMarkdown(fence)) return true;
  // With the inner opener, to learn whether it lies in a string.
  const content = readContent(page, fence, inner.line + 1);
  if (content.pop()?.inString || content.length === 0 || startsLikePage(content)) return true;
  if (isProse(content[0].shape)) return true;
  // Short of that, the closer must be beyond doubt: it might open a block that lost its own.
  if (standsLikeOpener(page, closer.line) && openerScoreOf(page, closer.line) > 0) return false;
  // A doubled closer or a lost opener leaves the spare mark below code. One below prose closes a page.
  return (
    leadsIntoPage(content, inner.indent > fence.indent) || sideBetween(page, lastInner, closer) === 'page'
  );
}

/** Whether what stands above the first prose is anything but a finished piece of code. */
function leadsIntoPage(content: readonly ContentLine[], isInnerIndented: boolean): boolean {
  const prose = content.findIndex(({ side }) => side === 'page');
  if (prose < 0 ? isInnerIndented : isTitle(content, prose)) return true;
  const head = prose < 0 ? content : content.slice(0, prose);
  if (head.every(({ side }) => side !== 'code')) return true;
  return head.some(({ text }, at) => ANNOUNCES_PAGE.test(text) || isTitle(content, at));
}

/** `# Title` above anything but code, where a comment would stand, or a line underlined with `=`. */
function isTitle(content: readonly ContentLine[], at: number): boolean {
  const [{ text, followsGap }, next] = [content[at], content.at(at + 1)];
  if (at > 0 && !followsGap) return false;
  if (next === undefined) return at === 0 && text.startsWith('# ');
  if (!text.startsWith('# ')) return !next.followsGap && /^={3,}$/.test(next.text) && !text.startsWith('=');
  const leadsWords = at === 0 && next.followsGap && next.shape === 'words' && !SMALL_START().test(next.text);
  return next.side === 'page' || isProse(next.shape) || leadsWords;
}

/** Front matter ends at a `---` below its keys. Between two YAML documents, more keys follow that line. */
function frontMatterEnds(content: readonly ContentLine[]): boolean {
  const end = content.findIndex(({ text }, at) => at > 0 && (text === '---' || text === '+++'));
  if (end < 0 || content[end].followsGap) return false;
  const next = content.at(end + 1);
  return next !== undefined && (next.side !== 'code' || next.text.startsWith('{'));
}
