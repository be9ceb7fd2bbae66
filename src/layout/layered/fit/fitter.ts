// Runs the layered passes on one form of a component, step by step, until a plan fits.
import { LimitError } from '../../../scene/limit-error.js';
import { minOf, sumOf } from '../../../support/collections.js';
import type { NestedItem } from '../components.js';
import type { Direction } from '../graph.js';
import {
  type PreparedComponent,
  type SizedComponent,
  finishComponent,
  sizeComponent,
} from '../layout-component.js';
import { sizeVertices } from '../place/size.js';
import { type Plan, planBounds } from '../plan/plan.js';
import { refine } from '../refine/refine.js';
import { unstack } from '../stacks/unstack.js';
import { type FitAttempt, type Step, WIDEST_LABEL, attemptOf } from './attempts.js';
import { type Effort, WORK } from './effort.js';
import { type BoundedScene, type Measures, measure } from './measure.js';
import { relieve } from './relieve.js';

/** What a component is fitted to, and with what. */
export interface FitTarget {
  direction: Direction;
  room: number;
  widestLabel: number;
  /** Never turn a sideways graph downward. */
  keepDirection: boolean;
  vector: boolean;
  effort: Effort;
  drawNested: (item: NestedItem, outer: FitAttempt, room: number) => BoundedScene;
}

/** An attempt that is too wide. If that could be foreseen, it has no plan, and `width` is an estimate. */
interface FailedAttempt {
  attempt: FitAttempt;
  measures: Measures;
  width: number;
  /** By how much its plan is wider than its lower bound. */
  excess: number;
  plan: Plan | undefined;
}

/** When nothing fits, an earlier attempt reads better, and is preferred if at most this much wider than the narrowest. */
const TOLERANCE = 1.15;
/** Shorter labels take little of a plan's excess away, so an attempt like a failed one can often be skipped. */
const EXCESS_KEPT = 0.8;
/** The wraps that a label gets back where there is room. */
const RELIEF_WRAPS = [WIDEST_LABEL, 32, 24, 18];

export class Fitter {
  private readonly failures: FailedAttempt[] = [];
  private isTooLarge = false;

  constructor(
    private readonly prepared: PreparedComponent,
    private readonly target: FitTarget,
  ) {}

  firstFit(direction: Direction, steps: readonly Step[]): Plan | undefined {
    const { room, widestLabel, effort } = this.target;
    for (const step of steps) {
      if (this.isTooLarge || (effort.isSpent && this.failures.length > 0)) break;
      const attempt = attemptOf(step, direction, widestLabel);
      const measures = this.measure(attempt);
      if (this.failures.some((failure) => isRepeat(failure, attempt, measures))) continue;
      const sized = this.sizeUnlessTooLarge(attempt, measures);
      if (!sized) break;
      let plan: Plan | undefined;
      const expected = sized.leastWidth + Math.floor(EXCESS_KEPT * this.excessLike(attempt));
      if (expected <= room) {
        const relieved = this.finishRelieved(sized);
        if (relieved && planBounds(relieved).width <= room) return relieved;
        plan = this.finish(relieved ? this.size(attempt, measures) : sized);
      }
      // At the last resorts, rerouting and compaction may save the few columns that are missing.
      if (plan && attempt.wrap === 1 && planBounds(plan).width > room) refine(plan, room, effort);
      const width = plan ? planBounds(plan).width : expected;
      if (plan && width <= room) return plan;
      this.failures.push({ attempt, measures, width, excess: plan ? width - sized.leastWidth : 0, plan });
    }
    return undefined;
  }

  /** The plan of one step, however wide. */
  planFor(direction: Direction, step: Step): Plan | undefined {
    const attempt = attemptOf(step, direction, this.target.widestLabel);
    return this.finish(this.size(attempt, this.measure(attempt)));
  }

  /** For when nothing has fitted. */
  narrowest(): Plan {
    const least = minOf(this.failures, ({ width }) => width);
    const [{ attempt, measures, plan }] = this.failures.filter(({ width }) => width <= least * TOLERANCE);
    return plan ?? finishComponent(this.prepared, this.size(attempt, measures));
  }

  private excessLike(attempt: FitAttempt): number {
    // The last resorts are always tried.
    if (attempt.wrap === 1) return 0;
    return (
      this.failures.findLast((failed) => failed.plan && areAlikeButForWrap(failed.attempt, attempt))
        ?.excess ?? 0
    );
  }

  private measure(attempt: FitAttempt): Measures {
    const { component, measured } = this.prepared;
    const { room, vector, drawNested } = this.target;
    const wider = this.measuredFor(attempt.wrap);
    const measures = measure(
      component,
      attempt.wrap,
      vector,
      (item) => drawNested(item, attempt, room),
      wider,
    );
    if (wider?.wrap !== attempt.wrap) measured.push(measures);
    return measures;
  }

  /** The known measures for this wrap, or for the next greater one. */
  private measuredFor(wrap: number): Measures | undefined {
    let wider: Measures | undefined;
    for (const earlier of this.prepared.measured)
      if (earlier.wrap >= wrap && (!wider || earlier.wrap < wider.wrap)) wider = earlier;
    return wider;
  }

  private size(attempt: FitAttempt, measures: Measures): SizedComponent {
    const sized = sizeComponent(this.prepared, measures, attempt, this.target.room);
    this.target.effort.spend(WORK.sizing * vertexCount(sized));
    return sized;
  }

  private sizeUnlessTooLarge(attempt: FitAttempt, measures: Measures): SizedComponent | undefined {
    try {
      return this.size(attempt, measures);
    } catch (error) {
      if (!(error instanceof LimitError) || this.failures.length === 0) throw error;
      // Folding further would only make more dummies.
      this.isTooLarge = true;
      return undefined;
    }
  }

  private finish(sized: SizedComponent): Plan | undefined {
    this.target.effort.spend(WORK.finishing * vertexCount(sized));
    const plan = finishComponent(this.prepared, sized);
    return sized.measures.stacks.length === 0 || unstack(plan, sized.measures) ? plan : undefined;
  }

  /** Undefined, with `sized` untouched, if no label has room for longer lines. */
  private finishRelieved(sized: SizedComponent): Plan | undefined {
    const { layering, measures, spacing, attempt, width } = sized;
    if (spacing.sideways || attempt.wrap === 1) return undefined;
    const { widestLabel } = this.target;
    const wider = RELIEF_WRAPS.flatMap(
      (wrap) =>
        this.prepared.measured.find(
          (known) => known.wrap === Math.min(wrap, widestLabel) && known.wrap > attempt.wrap,
        ) ?? [],
    );
    const mixed = wider.length > 0 && relieve(layering, measures, wider, spacing, width);
    if (!mixed) return undefined;
    sizeVertices(layering, mixed, spacing.sideways);
    return this.finish({ ...sized, measures: mixed });
  }
}

function vertexCount({ layering }: SizedComponent): number {
  return sumOf(layering.layers, ({ vertices }) => vertices.length);
}

/** The attempt's wrap has changed nothing since the failed one. */
function isRepeat(failed: FailedAttempt, attempt: FitAttempt, measures: Measures): boolean {
  return (
    areAlikeButForWrap(failed.attempt, attempt) &&
    failed.measures.totalWidth === measures.totalWidth &&
    failed.measures.totalLines === measures.totalLines
  );
}

function areAlikeButForWrap(a: FitAttempt, b: FitAttempt): boolean {
  return a.direction === b.direction && a.tight === b.tight && a.squeeze === b.squeeze && a.fold === b.fold;
}
