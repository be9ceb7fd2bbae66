import { sumOf } from '../../../support/collections.js';
import { bendsOf, crossingsOf, lengthOf, trespassesOf } from '../plan/flaws.js';
import { type Plan, planBounds } from '../plan/plan.js';

/** In columns of line. Tuned by eye. A bend counts for little, as rerouting takes many away. */
export const COST = {
  crossing: 60,
  trespass: 30,
  bend: 5,
  row: 18,
  /** For a sideways graph that runs downward. */
  turned: 60,
};

/** How hard a plan is to read. It compares plans of one component. */
export function costOf(plan: Plan): number {
  const crossings = sumOf(crossingsOf(plan), (count) => count) / 2;
  const lines = sumOf(
    plan.wires,
    (wire) => lengthOf(wire) + COST.bend * bendsOf(wire) + COST.trespass * trespassesOf(plan, wire),
  );
  return lines + COST.crossing * crossings + COST.row * planBounds(plan).height;
}
