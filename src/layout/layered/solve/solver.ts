import { toInt32 } from '../../../support/int32.js';
import { type Constraint, HARD, TreeNode, networkSimplex } from './network-simplex.js';
import { relax } from './relax.js';

/** In steps of network simplex. No diagram that a person would read comes near it. */
const WORK_LIMIT = 15_000_000;

/** Whole-number positions on one axis, under hard and weighted constraints. Ranks and columns both use it. */
export class Solver {
  /** The last result is the cheapest there is. */
  isExact = true;
  private readonly root = new TreeNode();
  private readonly nodes: TreeNode[] = [];
  private readonly constraints: Constraint[] = [];

  variable(): number {
    return this.nodes.push(new TreeNode(this.root)) - 1;
  }

  /** `to - from ≥ distance`. With a weight it may be broken, at that cost a cell. */
  atLeast(from: number, to: number, distance: number, weight = HARD): void {
    this.add(from, to, distance, weight, 0);
  }

  /** `to - from ≥ distance`, and each cell more costs `weight`. */
  justPast(from: number, to: number, distance: number, weight: number): void {
    this.add(from, to, distance, HARD, weight);
  }

  /** Each cell by which `to - from` misses `distance` costs `weight`. */
  near(from: number, to: number, distance: number, weight: number): void {
    this.add(from, to, distance, weight, weight);
  }

  /** The cheapest positions, or good ones if that takes more than `work`. The hard constraints must not contradict each other. */
  solve(work = WORK_LIMIT): number[] {
    const { nodes, constraints } = this;
    this.isExact = networkSimplex(constraints, work);
    return this.isExact ? nodes.map((node) => node.position) : relax(nodes.length, constraints);
  }

  private add(from: number, to: number, distance: number, shortCost: number, longCost: number): void {
    if (from === to) return;
    const { nodes, constraints } = this;
    constraints.push({
      from,
      to,
      shortCost,
      longCost,
      tail: nodes[from],
      head: nodes[to],
      distance: toInt32(distance),
      residualForward: shortCost,
      residualBackward: longCost,
    });
  }
}
