import { Solver } from '../solve/solver.js';
import { type Body } from './solids.js';

/** What one cell of each costs. */
export const COST = {
  overflow: 100_000,
  /** A gap that is narrower than its parts want. It never shrinks further. */
  crowding: 400,
  /** A short step in a line is worth far more than its length, since it may vanish with its two bends. */
  jog: 40,
  /** Boxes of one layer out of line. In text they leave it to shorten three lines; in SVG, rows are not scarce. */
  outOfLine: { text: 22, vector: 300 },
  offCentre: 12,
  size: { x: 3, y: 24 },
  frameSize: 6,
  length: 8,
  labelOutOfLine: 4,
  /** These only break ties: toward the drawing as it was, and toward a label near its source. */
  change: 1,
  labelDistance: 1,
};

/** The constraints of one pass. Each variable is the shift of a body, so the plan as it stands is a solution. */
export class Constraints {
  readonly solver = new Solver();
  readonly bodies: Body[] = [];

  of(body: Body): number {
    const { root } = body;
    if (root.variable < 0) {
      root.variable = this.solver.variable();
      this.bodies.push(root);
    }
    return root.variable;
  }

  /** The two are `gap` apart, and should be at least `wanted`. */
  keepApart(a: Body, b: Body, gap: number, wanted: number): void {
    this.solver.atLeast(this.of(a), this.of(b), Math.min(0, wanted - gap));
    if (gap < wanted) this.solver.atLeast(this.of(a), this.of(b), wanted - gap, COST.crowding);
  }

  /** Each cell between the two costs `weight`. */
  pull(a: Body, b: Body, gap: number, weight: number): void {
    if (gap < 0) this.pull(b, a, -gap, weight);
    else this.solver.justPast(this.of(a), this.of(b), -gap, weight);
  }

  hold(a: Body, b: Body, weight: number): void {
    this.solver.near(this.of(a), this.of(b), 0, weight);
  }
}
