import { type Block, codeIndent, type Page } from '../scanner/block.js';
import { isAsLong } from '../scanner/fence-end.js';
import { codeEnd } from './code-end.js';
import { readContent } from './content.js';
import { failedCloser } from './failed-closer.js';
import { closedBy, END_UNCLEAR, type FenceReading, HOLDS_OPENER, mismatch, NO_PARTNER } from './fault.js';
import { holdsPage } from './holds-page.js';
import { holdsMarkdown } from './language.js';
import { leanOf, PLAIN_LEAN } from './lean.js';
import { type Mark, marksAfter, nextMark, standsLikeCloser, standsLikeOpener, textAt } from './marks.js';
import { findNesting, leavesFenceOpen } from './nesting.js';
import { readStrayCloser } from './stray-closer.js';

export type { FenceFault } from './fault.js';

/** Where a fence ends as its author meant it. Without a fault, that is where CommonMark ends it. */
export function readFenceAsMeant(page: Page, fence: Block): FenceReading {
  const stray = fence.info === '' ? readStrayCloser(page, fence) : undefined;
  if (stray) return stray;
  const inner: Mark[] = [];
  const marks = marksAfter(page, fence, fence.start);
  for (;;) {
    const { done, value } = marks.next();
    if (done) return readUnclosed(page, fence, inner, value, undefined);
    if (!isAsLong(value, fence) || value.indent >= codeIndent(page)) inner.push(value);
    else if (value.isBare)
      return readOpenerAsCloser(page, fence, inner, value) ?? readClosed(page, fence, inner, value);
    else return readUnclosed(page, fence, inner, value.line, value);
  }
}

function readClosed(page: Page, fence: Block, inner: readonly Mark[], closer: Mark): FenceReading {
  // Two backticks, and then another block's opener: the closer that CommonMark takes is that block's.
  if (inner[0]?.marker === '``' && fence.marker[0] === '`' && inner[1]?.info && !holdsMarkdown(fence)) {
    if (inner.length === 2 && standsLikeCloser(page, inner[0].line))
      return closedBy(inner[0], 'fence-length');
  }
  return closer.marker === fence.marker
    ? { end: closer.line + 1, closed: true }
    : closedBy(closer, 'fence-length');
}

/** Undefined unless the bare mark that CommonMark takes for the closer was meant to open a fence. */
function readOpenerAsCloser(
  page: Page,
  fence: Block,
  inner: readonly Mark[],
  mark: Mark,
): FenceReading | undefined {
  if (textAt(page, mark.line + 1) === '') return undefined;
  const lean = leanOf(page, mark.line);
  if (lean < 0) return undefined;
  const next = nextMark(page, fence, mark.line);
  const nextLean = next?.isBare && isAsLong(next, fence) ? leanOf(page, next.line) : undefined;
  if (nextLean === undefined || lean - nextLean < PLAIN_LEAN) return undefined;
  const isPlain = lean >= PLAIN_LEAN && nextLean <= -PLAIN_LEAN;
  if (isPlain || leavesFenceOpen(page, fence)) return readUnclosed(page, fence, inner, mark.line, mark);
  const nested = lean > 0 && nextLean < 0 ? readNested(page, fence, 'fence-nested') : undefined;
  return nested?.closed ? nested : undefined;
}

/** Undefined unless the marks from the fence's opener on balance. */
function readNested(
  page: Page,
  fence: Block,
  rule: 'fence-length' | 'fence-nested',
): FenceReading | undefined {
  const nesting = findNesting(page, fence);
  if (nesting === undefined) return undefined;
  const { inner, closer, isCertain } = nesting;
  const mayBeCloser = fence.info === '' && leanOf(page, fence.start) <= -PLAIN_LEAN;
  return isCertain && !mayBeCloser && holdsPage(page, fence, inner, closer)
    ? closedBy(closer, rule)
    : mismatch(inner.line, HOLDS_OPENER, closer.line + 1);
}

/** `stop` is the end of the container, or the line of `rival`: an opener as long as the fence's own. */
function readUnclosed(
  page: Page,
  fence: Block,
  inner: readonly Mark[],
  stop: number,
  rival?: Mark,
): FenceReading {
  return (
    readUnlikeCloser(page, fence, inner) ??
    readNested(page, fence, rival ? 'fence-nested' : 'fence-length') ??
    failedCloser(page, fence, inner, stop, rival) ??
    readWithoutCloser(page, fence, stop, rival)
  );
}

/** A closer that is too short, or of the other character. */
function readUnlikeCloser(page: Page, fence: Block, inner: readonly Mark[]): FenceReading | undefined {
  const first = inner.find((mark) => mark.indent < codeIndent(page));
  if (!first?.isBare || leanOf(page, first.line) > 0) return undefined;
  if (standsLikeOpener(page, first.line) && !standsLikeCloser(page, first.line)) return undefined;
  if (first.marker[0] === fence.marker[0]) return closedBy(first, 'fence-length');
  const [opened, closed] = first.marker[0] === '~' ? ['backticks', 'tildes'] : ['tildes', 'backticks'];
  return mismatch(first.line, `Fence opens with ${opened} but closes with ${closed}; use one kind for both`);
}

function readWithoutCloser(page: Page, fence: Block, stop: number, rival?: Mark): FenceReading {
  const content = readContent(page, fence, stop);
  const textEnd = (content.at(-1)?.line ?? fence.start) + 1;
  // A bare mark may be the closer of a block whose opener is missing.
  if (fence.info === '' && leanOf(page, fence.start) <= 0) return mismatch(fence.start, NO_PARTNER);
  if (content.length === 0 && !rival) return mismatch(fence.start, NO_PARTNER);
  const end = codeEnd(fence, content);
  // An opener that touches the code, or is indented in it, may be part of it.
  const mayHoldRival = rival && end === textEnd && (end === stop || rival.indent > fence.indent);
  if (end !== undefined && !mayHoldRival && !(rival && holdsMarkdown(fence)))
    return { end, closed: false, fault: { rule: 'fence-unclosed' } };
  return rival ? mismatch(rival.line, HOLDS_OPENER, textEnd) : mismatch(fence.start, END_UNCLEAR, textEnd);
}
