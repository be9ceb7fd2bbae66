// The passes on a plan. The layers find a good arrangement, but route by rigid rules and keep a row for each track.
import { type Plan, planBounds } from '../plan/plan.js';
import { Board } from './board.js';
import { compact, loosen } from './compact.js';
import { reroute, suspectsOf } from './reroute.js';

/** The columns and rows round a plan into which a line may swing out. */
const MARGIN = { x: 8, y: 3 };

export function refine(plan: Plan, room: number): void {
  // The author has arranged it by hand.
  if (plan.wires.some(({ edge }) => edge.line === 'invisible')) return;
  const suspects = suspectsOf(plan);
  let moved = false;
  if (suspects.length > 0) {
    loosen(plan);
    const bounds = planBounds(plan);
    const margin = { x: Math.max(0, Math.min(MARGIN.x, (room - bounds.width) >> 1)), y: MARGIN.y };
    moved = reroute(new Board(plan, bounds, margin), suspects, 60_000);
  }
  if (suspects.length > 0 || plan.frames.length > 0 || plan.wires.some(({ label }) => label)) compact(plan, 'y');
  if (moved) {
    compact(plan, 'x', room);
    compact(plan, 'y');
  }
}
