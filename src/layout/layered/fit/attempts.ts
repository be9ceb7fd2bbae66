import type { Direction } from '../graph.js';

/** One way to lay a component out. */
export interface FitAttempt {
  direction: Direction;
  /** The width at which labels wrap. */
  wrap: number;
  /** Use the smallest gaps. */
  tight: boolean;
  /** Bend lines to stay within the width. */
  squeeze: boolean;
  /** The share of the width that the nodes of one rank may fill; the rest is for lines that pass them. */
  fold: number;
}

export type Step = Pick<FitAttempt, 'wrap' | 'fold'>;

// The steps are tuned, not derived. A wrap of 1 sets one word on a line, and a fold of 0 one node in a rank.
export const WIDEST_LABEL = 48;
const SQUEEZE_FROM = 24;
const TIGHT_FROM = 12;

const unfolded = (...wraps: number[]): Step[] => wraps.map((wrap) => ({ wrap, fold: Infinity }));

/** Each list has the most readable first. */
export const STEPS = {
  roomy: unfolded(WIDEST_LABEL, 32, 24, 18),
  cramped: unfolded(14, 12),
  /** Folding frees enough room to let labels grow again. */
  folded: [
    { wrap: 24, fold: 1 },
    { wrap: 18, fold: 1 },
    { wrap: 18, fold: 0.85 },
    { wrap: 14, fold: 0.85 },
    { wrap: 14, fold: 0.7 },
  ],
  /** When nothing else fits. */
  narrowest: [
    { wrap: 14, fold: 0.55 },
    { wrap: 12, fold: 0.4 },
    { wrap: 12, fold: 0 },
    { wrap: 1, fold: 0.4 },
    { wrap: 1, fold: 0 },
  ],
  /** Sideways, folding a rank would only add to the width. */
  narrowestSideways: unfolded(1),
  inRows: unfolded(24, 18, 14),
} satisfies Record<string, Step[]>;

export function attemptOf({ wrap, fold }: Step, direction: Direction, widestLabel: number): FitAttempt {
  const [tight, squeeze] = [wrap <= TIGHT_FROM, wrap <= SQUEEZE_FROM];
  return { direction, wrap: Math.min(wrap, widestLabel), tight, squeeze, fold };
}
