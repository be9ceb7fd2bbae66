import type { LineSet } from '../line-set.js';
import type { RuleName } from '../options.js';
import { isBelowRenderMarker } from '../render-marker.js';
import type { Block, Page } from '../scanner/block.js';
import type { LineRange } from '../source.js';
import type { FenceFault } from './reading.js';

export interface FaultyFence {
  /** The fence as its author meant it. */
  fence: Block;
  fault: FenceFault;
}

/** Two readings of a page that has broken fences. */
interface Readings {
  /** The blocks as their author meant them. */
  meant: readonly Block[];
  /** The blocks as CommonMark reads them. */
  blocks: readonly Block[];
  faults: ReadonlyMap<Block, FenceFault>;
}

const GUESSES_END: readonly RuleName[] = ['fence-unclosed', 'fence-nested'];

/** The faults that may be repaired or reported, and the lines that the two readings disagree on. */
export function weighFaults(
  page: Page,
  { meant, blocks, faults }: Readings,
  rules: ReadonlySet<RuleName>,
  offLimits: LineSet,
): { faultyFences: FaultyFence[]; inDoubt: LineRange[] } {
  const [meantFences, fences] = [fencesByStart(meant), fencesByStart(blocks)];
  // After a fault that stays, the fences are out of step, and only a guess could repair them.
  const faultyFences: FaultyFence[] = [];
  let inStep = true;
  for (const fence of meantFences.values()) {
    inStep ||= fences.has(fence.start);
    const fault = faults.get(fence);
    if (fault === undefined) continue;
    // All that a marker's fence holds is overwritten, so its end is never guessed.
    const isRisky = GUESSES_END.includes(fault.rule) && isBelowRenderMarker(page, fence);
    const isHandled: boolean = inStep && rules.has(fault.rule) && !isRisky && !offLimits.touches(fence);
    if (isHandled) faultyFences.push({ fence, fault });
    inStep = isHandled && fault.rule !== 'fence-mismatch';
  }
  const inDoubt = [...missingFrom(fences, meantFences), ...missingFrom(meantFences, fences)];
  return { faultyFences, inDoubt };
}

function fencesByStart(blocks: readonly Block[]): Map<number, Block> {
  return new Map(blocks.filter(({ kind }) => kind === 'fence').map((fence) => [fence.start, fence]));
}

function missingFrom(others: ReadonlyMap<number, Block>, fences: ReadonlyMap<number, Block>): Block[] {
  return [...fences.values()].filter(({ start, end }) => others.get(start)?.end !== end);
}
