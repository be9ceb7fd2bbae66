// The passes on a plan. The layers find a good arrangement, but route by rigid rules and keep a row for each track.
import { sumOf } from '../../../support/collections.js';
import { type Effort, WORK } from '../fit/effort.js';
import { bendsOf } from '../plan/flaws.js';
import { type Block, type Plan, planBounds } from '../plan/plan.js';
import { Board } from './board.js';
import { compact } from './compact.js';
import { levelLabels } from './level-labels.js';
import { loosen } from './loosen.js';
import { reroute, suspectsOf } from './reroute.js';

/** The columns and rows round a plan into which a line may swing out. */
const MARGIN = { x: 16, y: 3 };
/** These bound the time: the boxes and the points of lines that are compared in pairs, the grid, and the searches. */
const MOST_PARTS = 2_000;
const MOST_CELLS = 200_000;
const MOST_STATES = 25_000;

export function refine(plan: Plan, room: number, effort: Effort): void {
  const { blocks, frames, wires, rowStarts } = plan;
  const parts = blocks.length + frames.length + sumOf(wires, ({ points }) => points.length);
  // Invisible edges show that the author has arranged it by hand.
  if (parts > MOST_PARTS || wires.length === 0 || wires.some(({ edge }) => edge.line === 'invisible')) return;
  const suspects = effort.isSpent ? [] : suspectsOf(plan);
  let moved = rowStarts.length > 0;
  if (suspects.length > 0) {
    loosen(plan);
    const bounds = planBounds(plan);
    const margin = { x: Math.max(0, Math.min(2 * MARGIN.x, room - bounds.width)) >> 1, y: MARGIN.y };
    if (bounds.width * bounds.height <= MOST_CELLS) {
      const board = new Board(plan, bounds, margin);
      moved = reroute(board, suspects, MOST_STATES) || moved;
      effort.spend(WORK.searching * board.grid.work);
    }
  }
  if (plan.isTall) levelLabels(plan);
  const isCompactedAcross = moved || wires.some((wire) => bendsOf(wire) > 4) || planBounds(plan).width > room;
  if (isCompactedAcross) compact(plan, 'x', room);
  if (isCompactedAcross || suspects.length > 0 || mayHaveSlack(plan)) compact(plan, 'y');
}

/** Layers waste no row on boxes of one height, without labels or frames between them, and few in a short plan. */
function mayHaveSlack({ blocks, frames, wires, isTall }: Plan): boolean {
  const isUneven = (block: Block, index: number): boolean =>
    block.layer === blocks[index - 1]?.layer && block.height !== blocks[index - 1].height;
  return frames.length > 0 || (isTall && (blocks.some(isUneven) || wires.some(({ label }) => label)));
}
