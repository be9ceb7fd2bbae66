// Chooses the plan of a component. One that fits with room to spare has no rival. For any other, each way of
// saving width gives a candidate, and the cheapest wins.
import { cached, minOf } from '../../../support/collections.js';
import type { Component } from '../components.js';
import { type Direction, isSideways } from '../graph.js';
import { type PreparedComponent, prepareComponent } from '../layout-component.js';
import { bendsOf } from '../plan/flaws.js';
import type { Plan } from '../plan/plan.js';
import { compact } from '../refine/compact.js';
import { type Family, findFamilies, mayHaveTwoColumns, withStacks } from '../stacks/find-stacks.js';
import { variantsOf } from '../variants.js';
import { STEPS } from './attempts.js';
import { COST, costOf } from './cost.js';
import { type FitTarget, Fitter } from './fitter.js';
import { wrapRows } from './wrap-rows.js';

/** A larger component gets the first plan that fits: to compare plans takes time that grows with its square. */
const MOST_EDGES_COMPARED = 400;

/** The forms in which a component can be laid out. Each is made when it is first needed. */
export class Forms {
  readonly variants: (() => PreparedComponent)[];
  private families: Family[] | undefined;
  private readonly stacked = new Map<number, PreparedComponent | false>();

  constructor(readonly component: Component) {
    this.variants = variantsOf(component).map((variant) => {
      let prepared: PreparedComponent | undefined;
      return () => (prepared ??= prepareComponent(component, variant));
    });
  }

  /** False if there would be no stack with that many columns. */
  withStacks(columns: 1 | 2): PreparedComponent | false {
    return cached(this.stacked, columns, () => {
      const families = (this.families ??= findFamilies(this.component));
      if (!families.some((family) => (columns === 2 ? mayHaveTwoColumns(family) : family.members.length > 2)))
        return false;
      const stacked = withStacks(
        this.component,
        columns === 2 ? families.filter((family) => family.members.length > 2) : families,
        columns,
      );
      return prepareComponent(stacked, variantsOf(stacked)[0]);
    });
  }
}

/** The best plan that fits, and if none does, the narrowest that is worthwhile. */
export function bestPlan(forms: Forms, target: FitTarget): Plan {
  const { direction, keepDirection } = target;
  const fitter = new Fitter(forms.variants[0](), target);
  if (!isSideways(direction)) return bestUpright(forms, target, fitter, direction) ?? fitter.narrowest();

  const steps = [...STEPS.roomy, ...STEPS.cramped];
  const whole = cheapest([
    fitter.firstFit(direction, steps),
    ...rivals(forms, target).map((rival) => rival.firstFit(direction, steps)),
  ]);
  if (whole) return whole;
  const wrapped = mayCompare(forms, target) ? inRows(fitter, target) : undefined;
  if (keepDirection)
    return wrapped ?? fitter.firstFit(direction, STEPS.narrowestSideways) ?? fitter.narrowest();
  if (wrapped && isPlain(wrapped)) return wrapped;
  const turned = bestUpright(forms, target, fitter, 'TB');
  if (wrapped && (!turned || costOf(wrapped) < costOf(turned) + COST.turned)) return wrapped;
  return turned ?? fitter.narrowest();
}

function bestUpright(
  forms: Forms,
  target: FitTarget,
  fitter: Fitter,
  direction: Direction,
): Plan | undefined {
  const roomy = fitter.firstFit(direction, STEPS.roomy);
  const unfolded = roomy ?? fitter.firstFit(direction, STEPS.cramped);
  const plans = [unfolded ?? fitter.firstFit(direction, STEPS.folded)];
  const steps = roomy ? STEPS.roomy : [...STEPS.roomy, ...STEPS.cramped, ...STEPS.folded];
  for (const rival of rivals(forms, target)) plans.push(rival.firstFit(direction, steps));
  for (const columns of roomy || !mayCompare(forms, target) ? [] : ([2, 1] as const)) {
    const stacked = forms.withStacks(columns);
    const plan = stacked ? new Fitter(stacked, target).firstFit(direction, steps) : undefined;
    // A stack makes its whole layer tall, which says little about the finished plan.
    if (plan) compact(plan, 'y');
    plans.push(plan);
  }
  return cheapest(plans) ?? fitter.firstFit(direction, STEPS.narrowest);
}

/** Two rows without a frame or a winding line, which no turned plan would beat. */
function isPlain({ rowStarts, frames, wires }: Plan): boolean {
  return rowStarts.length <= 2 && frames.length === 0 && wires.every((wire) => bendsOf(wire) <= 2);
}

function mayCompare({ component }: Forms, { effort }: FitTarget): boolean {
  return component.edges.length <= MOST_EDGES_COMPARED && !effort.isSpent;
}

/** For the variants after the first. */
function rivals(forms: Forms, target: FitTarget): Fitter[] {
  return mayCompare(forms, target)
    ? forms.variants.slice(1).map((prepared) => new Fitter(prepared(), target))
    : [];
}

/** Labels wrap narrower only to keep frames whole, or to make it possible at all. */
function inRows(fitter: Fitter, { direction, room }: FitTarget): Plan | undefined {
  const plans: Plan[] = [];
  for (const step of STEPS.inRows) {
    const plan = fitter.planFor(direction, step);
    if (!plan || plan.wires.some(({ edge }) => edge.line === 'invisible')) break;
    const cutsFrame = plan.frames.some(({ width }) => width > room);
    if (!wrapRows(plan, room)) continue;
    compact(plan, 'y');
    if (plans.push(plan) > 1 || !cutsFrame) break;
  }
  return cheapest(plans);
}

function cheapest(candidates: readonly (Plan | undefined)[]): Plan | undefined {
  const plans = candidates.filter((plan) => plan !== undefined);
  if (plans.length < 2) return plans[0];
  const costs = plans.map(costOf);
  return plans[costs.indexOf(minOf(costs, (cost) => cost))];
}
