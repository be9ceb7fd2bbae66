import { Solver } from '../../../layout/layered/solve/solver.js';
import { getOrThrow } from '../../../support/collections.js';
import { type Axis, type Item, X } from './plan.js';
import type { Sizes } from './sizes.js';

/** An item's first and last cell on one axis. */
export interface Span {
  readonly first: number;
  /** Where a straight line meets a box. */
  readonly middle: number;
  readonly last: number;
}

/** A place on the axis: a variable of the solver, and a distance from it. */
type Mark = readonly [variable: number, offset: number];

/** The solver, in terms of the walls and middles of items. A box has one variable, and a frame one for each wall. */
export class SpanSystem {
  private readonly solver = new Solver();
  private readonly marks = new Map<Item, { first: Mark; middle: Mark; last: Mark }>();

  constructor(
    private readonly axis: Axis,
    items: readonly Item[],
    private readonly sizes: Sizes,
  ) {
    for (const item of items) {
      const size = sizes.box(item);
      const variable = this.solver.variable();
      const length = size ? (axis === X ? size.width : size.height) : 0;
      // The middle of a cylinder is that of the part below its lid.
      const lid = size && axis !== X ? size.box.dividers.length : 0;
      this.marks.set(item, {
        first: [variable, 0],
        middle: [variable, (length - 1 + lid) >> 1],
        last: size ? [variable, length - 1] : [this.solver.variable(), 0],
      });
    }
  }

  readonly first = (item: Item): Mark => getOrThrow(this.marks, item).first;
  /** Of a service or a junction. */
  readonly middle = (item: Item): Mark => getOrThrow(this.marks, item).middle;
  readonly last = (item: Item): Mark => getOrThrow(this.marks, item).last;

  atLeast(from: Mark, to: Mark, distance: number, weight?: number): void {
    this.solver.atLeast(from[0], to[0], distance + from[1] - to[1], weight);
  }

  justPast(from: Mark, to: Mark, distance: number, weight: number): void {
    this.solver.justPast(from[0], to[0], distance + from[1] - to[1], weight);
  }

  near(from: Mark, to: Mark, weight: number, distance = 0): void {
    this.solver.near(from[0], to[0], distance + from[1] - to[1], weight);
  }

  /** Puts each set of items wholly after the one before it. */
  separate(sets: readonly (readonly Item[])[]): void {
    const { axis, sizes } = this;
    for (let index = 1; index < sets.length; index++) {
      const divider: Mark = [this.solver.variable(), 0];
      const blankRow = Number(axis !== X);
      for (const item of sets[index - 1])
        this.atLeast(this.last(item), divider, sizes.clearance(item, axis) + blankRow);
      for (const item of sets[index])
        this.atLeast(divider, this.first(item), 1 + sizes.clearance(item, axis ^ 2));
    }
  }

  solve(): Map<Item, Span> {
    const positions = this.solver.solve();
    const at = ([variable, offset]: Mark): number => positions[variable] - positions[0] - 1 + offset;
    return new Map(
      Array.from(this.marks, ([item, { first, middle, last }]) => [
        item,
        { first: at(first), middle: at(middle), last: at(last) },
      ]),
    );
  }
}
