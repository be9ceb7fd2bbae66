import type { LayoutOptions } from '../../diagram-type.js';
import type { Participant, Sequence } from '../model.js';
import { type Head, measureHead } from './heads.js';
import { MeasuredLabel, type WordBreaks } from './measured-label.js';

/** Activations nested deeper than this share the outermost bar. */
export const MAX_ACTIVATION_LEVEL = 3;
/** A created participant's name wraps to this, as its head stands in the gap with the arrow. */
const CREATED_WRAP = 16;

/** The room that each lifeline takes beside it: for activation bars, and for a head that stands in the body. */
export class LifelineMetrics {
  /** At least 1, so that a diagram of empty frames has somewhere to put them. */
  readonly count: number;

  constructor(
    private readonly barCounts: readonly number[],
    /** The heads of the participants that a message creates. */
    readonly created: ReadonlyMap<number, Head>,
    /** In ASCII, the corner of a loop that faces left would pass for the lifeline that its text hides. */
    readonly mayMirrorLoops: boolean,
  ) {
    this.count = Math.max(1, barCounts.length);
  }

  /** The most bars that nested activations put to the right of a lifeline. */
  bars(post: number): number {
    return post >= 0 && post < this.barCounts.length ? this.barCounts[post] : 0;
  }
}

export function measureLifelines(
  { participants, steps }: Sequence,
  options: LayoutOptions,
  breaks: WordBreaks,
): LifelineMetrics {
  const levels = new Array<number>(participants.length).fill(0);
  const bars = levels.slice();
  const created = new Map<number, Head>();
  for (const step of steps) {
    if (step.type === 'message') {
      if (step.creates) created.set(step.to, createdHead(participants[step.to], options, breaks));
    } else if (step.type === 'deactivate') levels[step.participant]--;
    else if (step.type === 'activate') {
      const level = Math.min(++levels[step.participant], MAX_ACTIVATION_LEVEL);
      bars[step.participant] = Math.max(bars[step.participant], level - 1);
    }
  }
  return new LifelineMetrics(bars, created, !options.ascii);
}

function createdHead(participant: Participant, options: LayoutOptions, breaks: WordBreaks): Head {
  const { least } = new MeasuredLabel(participant.label, breaks);
  const { atHumps, shortWord } = breaks;
  const wrap = Math.max(atHumps ? shortWord : CREATED_WRAP, least);
  return measureHead(participant, wrap, options, { atHumps, shortWord });
}
