// Sequence alignment by dynamic programming (Needleman and Wunsch, 1970), in a band and with no cost for gaps.
// A pair's score depends on the pair before it and only a few of those are tried, so the result may not be optimal.
import { type Anchor, isGap } from '../../read/anchors.js';

/** The score for joining two anchors, when the pair before them is `drift` columns apart. 0 forbids. */
export type PairScore = (above: Anchor, below: Anchor, drift: number) => number;

export interface Pair {
  above: Anchor;
  below: Anchor;
}

/** A partial alignment, as a linked list from its last pair. */
interface Chain extends Pair {
  score: number;
  previous: Chain | undefined;
}

/** Anchors further apart than this in their rows' order are never paired, which keeps wide rows linear. */
const BAND = 24;
/** Besides the best chain, those that end on so many anchors before are tried, as their drift may fit better. */
const RIVALS = 2;

/**
 * Pairs the anchors of two adjacent rows in order, for the greatest score. A miscount shifts all that
 * follows it on its row, so each pair is judged against the offset of the pair before it.
 */
export function matchRows(aboves: readonly Anchor[], belows: readonly Anchor[], score: PairScore): Pair[] {
  const extend = (previous: Chain | undefined, above: Anchor, below: Anchor): Chain | undefined => {
    const gain = score(above, below, previous ? previous.below.column - previous.above.column : 0);
    return gain > 0 ? { above, below, score: gain + (previous?.score ?? 0), previous } : undefined;
  };
  // By the index of the lower anchor: the best chain so far, and the best that ends on that anchor.
  const best: (Chain | undefined)[] = [];
  const endingOn = belows.map((): Chain | undefined => undefined);
  let overall: Chain | undefined;
  let nearest = 0;
  for (const above of aboves) {
    while (nearest < belows.length - 1 && belows[nearest].column < above.column) nearest++;
    const first = Math.max(0, nearest - BAND);
    const last = Math.min(belows.length - 1, nearest + BAND);
    while (best.length <= last) best.push(overall);
    // Right to left, so that the chains read here do not hold `above` yet.
    for (let index = last; index >= first; index--) {
      const below = belows[index];
      const bestBefore = index > 0 ? best[index - 1] : undefined;
      let chain = extend(bestBefore, above, below);
      for (let back = 1; back <= RIVALS && back <= index; back++) {
        const rival = endingOn[index - back];
        if (rival && rival !== bestBefore) chain = better(chain, extend(rival, above, below));
      }
      endingOn[index] = better(endingOn[index], chain);
    }
    for (let index = first; index <= last; index++) {
      best[index] = better(index > 0 ? better(best[index], best[index - 1]) : best[0], endingOn[index]);
    }
    overall = better(overall, best[last]);
  }
  const pairs: Pair[] = [];
  for (let chain = overall; chain; chain = chain.previous) pairs.push(chain);
  return pairs.reverse();
}

/** The same where no line may miss: the anchors that share a column, unless their score forbids it. */
export function matchInLine(aboves: readonly Anchor[], belows: readonly Anchor[], score: PairScore): Pair[] {
  // A gap may stand where another anchor does, and then there is a choice.
  if (aboves.some(isGap) || belows.some(isGap))
    return matchRows(aboves, belows, (above, below) =>
      above.column === below.column ? score(above, below, 0) : 0,
    );
  const pairs: Pair[] = [];
  let next = 0;
  aboves.forEach((above) => {
    while (next < belows.length - 1 && belows[next].column < above.column) next++;
    const below = belows[next];
    if (below.column === above.column && score(above, below, 0) > 0) pairs.push({ above, below });
  });
  return pairs;
}

function better(kept: Chain | undefined, rival: Chain | undefined): Chain | undefined {
  return rival && (!kept || rival.score > kept.score) ? rival : kept;
}
