import type { Block, Page } from '../scanner/block.js';
import { type FenceReading, mismatch, NO_PARTNER } from './fault.js';
import { leanOf, PLAIN_LEAN } from './lean.js';
import { shapeOf } from './line-shape.js';
import { nextMark, textAt } from './marks.js';
import { leavesFenceOpen } from './nesting.js';

/** Undefined unless a bare mark that CommonMark takes for an opener was meant as a closer. */
export function readStrayCloser(page: Page, fence: Block): FenceReading | undefined {
  if (textAt(page, fence.start + 1) !== '') return undefined;
  const next = nextMark(page, fence, fence.start);
  const nextOpens = next?.isBare === true && leanOf(page, next.line) > 0;
  if (next?.isBare && !nextOpens) return undefined;
  if (repeatsCloser(page, fence))
    return { end: fence.start + 1, closed: true, fault: { rule: 'fence-doubled' } };
  const isStray = nextOpens && leanOf(page, fence.start) <= -PLAIN_LEAN && leavesFenceOpen(page, fence);
  return isStray ? mismatch(fence.start, NO_PARTNER) : undefined;
}

/** The same mark as the closer above it, and no code below that it could open. */
function repeatsCloser(page: Page, { previous, marker, start }: Block): boolean {
  if (previous?.kind !== 'fence' || !previous.closed || previous.marker !== marker) return false;
  if (previous.end === start) return true;
  let line = start + 1;
  while (line < page.lines.length && textAt(page, line) === '') line++;
  const below = textAt(page, line);
  return below === '' || /^(?:```|~~~)/.test(below) || shapeOf(below) !== 'code';
}
