import type { LineSet } from '../line-set.js';
import { isBelowRenderMarker } from '../render-marker.js';
import type { MarkdownBlock, Page } from '../scanner/block.js';
import type { LineRange } from '../source.js';
import { weighDoubts } from './doubts.js';
import type { FaultyFence, FenceFault } from './fault.js';
import { repairsHold } from './verify.js';

/** Two parses of a page that has broken fences. */
interface Readings {
  /** The blocks as their author meant them. */
  meant: readonly MarkdownBlock[];
  /** The blocks as CommonMark reads them. */
  blocks: readonly MarkdownBlock[];
  faults: ReadonlyMap<MarkdownBlock, FenceFault>;
}

const GUESSES_END: readonly FenceFault['rule'][] = ['fence-unclosed', 'fence-nested'];

/** What to tell the author in place of each repair. */
const ADVICE = {
  'fence-length': 'Fence and its closer differ in length; give both the same',
  'fence-nested': 'An inner fence may close this one early; make this one and its closer longer',
  'fence-unclosed': 'Fence seems never closed, but other marks are in doubt; pair them all by hand',
  'fence-doubled': 'Fence seems closed twice, but other marks are in doubt; pair them all by hand',
};

/** The faults that may be repaired or reported, and the lines that the two readings disagree on. */
export function weighFaults(
  page: Page,
  { meant, blocks, faults }: Readings,
  isOn: (faulty: FaultyFence) => boolean,
  offLimits: LineSet,
): { faultyFences: FaultyFence[]; inDoubt: LineRange[] } {
  const [meantFences, fences] = [fencesByStart(meant), fencesByStart(blocks)];
  const all = [...faults].map(([fence, fault]) => ({ fence, fault }));
  const unsettled = all.filter((faulty) => !isRepair(faulty)).map(({ fence }) => fence);
  const inDoubt = [...missingFrom(fences, meantFences), ...missingFrom(meantFences, fences), ...unsettled];
  if (!all.some(isOn)) return { faultyFences: [], inDoubt };
  const isBeyondDoubt = weighDoubts(page, all, meantFences.values());

  /** The faults to act on, if none from line `limit` on is repaired. */
  const choose = (limit: number): FaultyFence[] => {
    const chosen: FaultyFence[] = [];
    // After a fault that stays, the fences are out of step, and only a guess could repair them.
    let inStep = true;
    for (const fence of meantFences.values()) {
      inStep ||= fences.has(fence.start);
      const fault = faults.get(fence);
      if (fault === undefined) continue;
      // All that a marker's fence holds is overwritten, so its end is never guessed.
      const isRisky = GUESSES_END.includes(fault.rule) && isBelowRenderMarker(page, fence);
      const isHandled: boolean = inStep && isOn({ fence, fault }) && !isRisky && !offLimits.touches(fence);
      const isSure = fence.start < limit && isBeyondDoubt({ fence, fault });
      const faulty = isSure ? { fence, fault } : asWarning({ fence, fault });
      if (isHandled) chosen.push(faulty);
      inStep = isHandled && isRepair(faulty);
    }
    return chosen;
  };

  // If the repairs fail their check, those above the first fault that stays get a second try.
  for (const limit of [Infinity, unsettled.at(0)?.start ?? 0]) {
    const faultyFences = choose(limit);
    if (repairsHold(page, faultyFences.filter(isRepair), all)) return { faultyFences, inDoubt };
  }
  return { faultyFences: choose(0), inDoubt };
}

function isRepair({ fault }: FaultyFence): boolean {
  return fault.rule !== 'fence-mismatch';
}

function asWarning({ fence, fault }: FaultyFence): FaultyFence {
  if (fault.rule === 'fence-mismatch') return { fence, fault };
  return { fence, fault: { rule: 'fence-mismatch', line: fence.start, message: ADVICE[fault.rule] } };
}

function fencesByStart(blocks: readonly MarkdownBlock[]): Map<number, MarkdownBlock> {
  return new Map(blocks.filter(({ kind }) => kind === 'fence').map((fence) => [fence.start, fence]));
}

function missingFrom(
  others: ReadonlyMap<number, MarkdownBlock>,
  fences: ReadonlyMap<number, MarkdownBlock>,
): MarkdownBlock[] {
  return [...fences.values()].filter(({ start, end }) => others.get(start)?.end !== end);
}
