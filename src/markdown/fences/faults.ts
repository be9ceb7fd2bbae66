import type { LineSet } from '../line-set.js';
import type { RuleName } from '../options.js';
import { isBelowRenderMarker } from '../render-marker.js';
import type { Block, Page } from '../scanner/block.js';
import type { LineRange } from '../source.js';
import { END_UNCLEAR, type FaultyFence, type FenceFault, NO_PARTNER } from './fault.js';
import { repairsHold } from './verify.js';

export type { FaultyFence } from './fault.js';

/** Two readings of a page that has broken fences. */
interface Readings {
  /** The blocks as their author meant them. */
  meant: readonly Block[];
  /** The blocks as CommonMark reads them. */
  blocks: readonly Block[];
  faults: ReadonlyMap<Block, FenceFault>;
}

const GUESSES_END: readonly RuleName[] = ['fence-unclosed', 'fence-nested'];

/** What to tell the author in place of each repair. */
const ADVICE = {
  'fence-length': 'Fence and its closer differ in length; give both the same',
  'fence-nested': 'An inner fence may close this one early; make this one and its closer longer',
  'fence-unclosed': END_UNCLEAR,
  'fence-doubled': NO_PARTNER,
};

/** The faults that may be repaired or reported, and the lines that the two readings disagree on. */
export function weighFaults(
  page: Page,
  { meant, blocks, faults }: Readings,
  rules: ReadonlySet<RuleName>,
  offLimits: LineSet,
): { faultyFences: FaultyFence[]; inDoubt: LineRange[] } {
  const [meantFences, fences] = [fencesByStart(meant), fencesByStart(blocks)];
  const inDoubt = [...missingFrom(fences, meantFences), ...missingFrom(meantFences, fences)];
  const all = [...faults].map(([fence, fault]) => ({ fence, fault }));

  const choose = (isSure: (faulty: FaultyFence) => boolean): FaultyFence[] => {
    const chosen: FaultyFence[] = [];
    // After a fault that stays, the fences are out of step, and only a guess could repair them.
    let inStep = true;
    for (const fence of meantFences.values()) {
      inStep ||= fences.has(fence.start);
      const fault = faults.get(fence);
      if (fault === undefined) continue;
      // All that a marker's fence holds is overwritten, so its end is never guessed.
      const isRisky = GUESSES_END.includes(fault.rule) && isBelowRenderMarker(page, fence);
      const isHandled: boolean = inStep && rules.has(fault.rule) && !isRisky && !offLimits.touches(fence);
      const faulty = isSure({ fence, fault }) ? { fence, fault } : asWarning({ fence, fault });
      if (isHandled) chosen.push(faulty);
      inStep = isHandled && isRepair(faulty);
    }
    return chosen;
  };

  const chosen = choose(standsAloneAmong(all));
  const repairs = chosen.filter(isRepair);
  const repaired = new Set(repairs.map(({ fence }) => fence));
  const left = all.filter(({ fence }) => !repaired.has(fence));
  const holds = repairs.length === 0 || repairsHold(page, repairs, left);
  return { faultyFences: holds ? chosen : choose(() => false), inDoubt };
}

/**
 * A mark too few in one place and a mark too many in another may be one fence that was misread. So a closer is
 * never added to a page that has one to remove, nor removed from a page that lacks one.
 */
function standsAloneAmong(all: readonly FaultyFence[]): (faulty: FaultyFence) => boolean {
  const rules = new Set(all.map(({ fault }) => fault.rule));
  const lastLoose = all.findLast(
    ({ fault }) => fault.rule === 'fence-mismatch' && fault.message === NO_PARTNER,
  );
  return ({ fence, fault }) => {
    if (fault.rule === 'fence-doubled') return !rules.has('fence-unclosed') && !rules.has('fence-mismatch');
    if (fault.rule === 'fence-unclosed' && rules.has('fence-doubled')) return false;
    // A mark without a partner may be the true closer of any fence above it.
    return !GUESSES_END.includes(fault.rule) || fence.start > (lastLoose?.fence.start ?? -1);
  };
}

function isRepair({ fault }: FaultyFence): boolean {
  return fault.rule !== 'fence-mismatch';
}

function asWarning({ fence, fault }: FaultyFence): FaultyFence {
  if (fault.rule === 'fence-mismatch') return { fence, fault };
  return { fence, fault: { rule: 'fence-mismatch', line: fence.start, message: ADVICE[fault.rule] } };
}

function fencesByStart(blocks: readonly Block[]): Map<number, Block> {
  return new Map(blocks.filter(({ kind }) => kind === 'fence').map((fence) => [fence.start, fence]));
}

function missingFrom(others: ReadonlyMap<number, Block>, fences: ReadonlyMap<number, Block>): Block[] {
  return [...fences.values()].filter(({ start, end }) => others.get(start)?.end !== end);
}
