import { getOrThrow } from '../../../support/collections.js';
import { type Plan } from '../plan/plan.js';
import { type Body, applyShifts, solidsOf } from './solids.js';

/** Free rows that a gap gets, so that lines and labels can be routed through it. */
const SPARE_ROWS = 2;

/** The opposite of compaction: widens the gaps that run across the whole plan. */
export function loosen(plan: Plan): void {
  const parts = solidsOf(plan, 'y', () => 0);
  const bottoms = new Map<Body, number>();
  for (const { body, high } of parts.solids)
    bottoms.set(body.root, Math.max(high, bottoms.get(body.root) ?? high));
  let bottom = parts.solids[0].low;
  let shift = 0;
  let wasLine = false;
  for (const { kind, low, body } of parts.solids) {
    if (low > bottom && !(wasLine && kind === 'line')) shift += Math.max(0, SPARE_ROWS - (low - bottom - 1));
    body.root.shift = shift;
    wasLine = kind === 'line' && low > bottom;
    bottom = Math.max(bottom, getOrThrow(bottoms, body.root));
  }
  applyShifts(plan, 'y', parts);
}
