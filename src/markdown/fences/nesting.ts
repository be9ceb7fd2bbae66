import { type Block, codeIndent, type Page } from '../scanner/block.js';
import { leanOf, PLAIN_LEAN } from './lean.js';
import { type Mark, marksAfter } from './marks.js';

/** Deeper than anyone nests: these are fences that were never closed. It also keeps the search short. */
const MAX_NESTING = 3;
/** More marks than a quoted page has. Without a bound, each fence of a page could search all the rest. */
const MAX_MARKS = 400;

/** A fence whose marks balance. */
export interface Nesting {
  /** The first opener inside it. */
  inner: Mark;
  closer: Mark;
  /** False if a later mark would do as well for its closer. */
  isCertain: boolean;
}

/** The closer that the author meant, when the fences inside are paired off like brackets. */
export function findNesting(page: Page, fence: Block): Nesting | undefined {
  const marks = marksOfKind(page, fence);
  const open: Mark[] = [];
  for (let at = 0; ; at++) {
    const mark = marks(at);
    if (mark === undefined) return undefined;
    const top = open.at(-1);
    // A longer fence holds shorter marks as text.
    if (top && top.marker.length > Math.max(mark.marker.length, fence.marker.length)) continue;
    const inner = marks(0) ?? mark;
    const opening = mark.isBare && at > 0 ? openingLean(page, mark, marks(at + 1), top) : Infinity;
    if (opening > 0 || (opening === 0 && !top && bareRunLength(marks, at) % 2 === 0)) {
      if (open.push(mark) > MAX_NESTING) return undefined;
    } else if (top) open.pop();
    else return { inner, closer: mark, isCertain: opening < 0 };
  }
}

/** Above 0 if a bare mark opens a fence, below 0 if it closes `top` or else the outer fence, and 0 if either may be. */
function openingLean(page: Page, mark: Mark, next: Mark | undefined, top: Mark | undefined): number {
  const lean = leanOf(page, mark.line);
  if (top) return lean > PLAIN_LEAN && (!next?.isBare || leanOf(page, next.line) < 0) ? lean : -1;
  if (!next?.isBare) return lean > PLAIN_LEAN ? lean : -1;
  // One of two bare marks in a row opens a fence: this one an inner, or the next one what follows the page.
  return lean - leanOf(page, next.line);
}

type Marks = (at: number) => Mark | undefined;

/** The marks after an opener that have its character and could count, read only as far as they are asked for. */
function marksOfKind(page: Page, fence: Block): Marks {
  const source = marksAfter(page, fence, fence.start);
  const kind = fence.marker.slice(0, 3);
  const marks: Mark[] = [];
  return (at) => {
    while (marks.length <= Math.min(at, MAX_MARKS)) {
      const { done, value } = source.next();
      if (done) break;
      if (value.marker.startsWith(kind) && value.indent < codeIndent(page)) marks.push(value);
    }
    return marks.at(at);
  };
}

function bareRunLength(marks: Marks, start: number): number {
  let end = start;
  while (marks(end)?.isBare) end++;
  return end - start;
}

/** Whether the bare marks below an opener, up to the next one with an info string, leave a fence open. */
export function leavesFenceOpen(page: Page, fence: Block): boolean {
  const length = bareRunLength(marksOfKind(page, fence), 0);
  return length <= MAX_MARKS && length % 2 === 0;
}
