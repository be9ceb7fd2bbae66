import { type Anchor, lastOf } from '../../read/anchors.js';
import type { BoxPort } from '../../read/boxes/boxes.js';
import { LARGE_SLIP } from '../tracks/slips.js';

/** A junction was placed with the border in view, so it outvotes one plain stroke, though not two. */
const JUNCTION_WEIGHT = 1.5;
/** Breaks a tie in favour of where a stroke would stand had its row not slipped, over where it does stand. */
const AS_IT_STANDS = 0.99;
/** A large miscount seldom lands a line on the middle of a box, so that outvotes a stroke or a junction. */
const MIDDLE_WEIGHT = 2;

/** The column that a line was meant to have. Each anchor votes for where it is, and for where it would be had its row not slipped. */
export function vote(
  line: readonly Anchor[],
  ports: readonly BoxPort[],
  slipBefore: (anchor: Anchor) => number,
): number {
  const choices = (anchor: Anchor): number[] => {
    const slip = slipBefore(anchor);
    return slip === 0 ? [anchor.column] : [anchor.column + slip, anchor.column];
  };
  // Two borders that agree outvote any number of rows between them.
  const borders = line.filter(({ bar }) => bar.length > 1);
  if (borders.length > 1) {
    const lowest = choices(lastOf(borders));
    const agreed = choices(borders[0]).find((column) => lowest.includes(column));
    if (agreed !== undefined && agreed >= 0) return agreed;
  }
  const votes = new Map<number, number>();
  for (const anchor of line) {
    if (anchor.kind === 'gap') continue;
    const weight = anchor.bar.length > 1 ? JUNCTION_WEIGHT : 1;
    const hasSlipped = anchor.slip && (anchor.isSlipCertain || line.length > 1);
    (hasSlipped ? [anchor.column - anchor.slip] : choices(anchor)).forEach((column, rank) => {
      const share = rank === 0 ? weight : weight * AS_IT_STANDS;
      if (column >= 0) votes.set(column, (votes.get(column) ?? 0) + share);
    });
  }
  const winner = winnerOf(votes) ?? line[0].column;
  if (votes.size < 2) return winner;
  const fitting = winnerOf(withPorts(votes, ports)) ?? winner;
  return Math.abs(fitting - winner) >= LARGE_SLIP ? fitting : winner;
}

/** The votes for the columns on which a connector meets its boxes, and more for their middles. */
function withPorts(votes: ReadonlyMap<number, number>, ports: readonly BoxPort[]): Map<number, number> {
  const sides = ports.map(({ box }) => [box.topLeft.column, box.topRight.column]);
  const fitting = new Map<number, number>();
  for (const [column, weight] of votes) {
    if (!sides.every(([left, right]) => left < column && column < right)) continue;
    const middles = sides.filter(([left, right]) => Math.abs((left + right) / 2 - column) <= 1);
    fitting.set(column, weight + MIDDLE_WEIGHT * middles.length);
  }
  return fitting;
}

function winnerOf(votes: ReadonlyMap<number, number>): number | undefined {
  let winner: number | undefined;
  let most = 0;
  for (const [column, weight] of votes) if (weight > most) [winner, most] = [column, weight];
  return winner;
}
