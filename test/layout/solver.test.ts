import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Solver } from '../../src/layout/layered/solve/solver.js';

const VARIABLES = 4;
const softConstraint = fc.record({
  from: fc.nat(VARIABLES - 1),
  to: fc.nat(VARIABLES - 1),
  distance: fc.integer({ min: -2, max: 2 }),
  weight: fc.integer({ min: 1, max: 5 }),
  kind: fc.constantFrom('near', 'atLeast'),
});

function cost(constraints, positions) {
  return constraints.reduce((sum, { from, to, distance, weight, kind }) => {
    const short = distance - (positions[to] - positions[from]);
    return sum + weight * (kind === 'near' ? Math.abs(short) : Math.max(0, short));
  }, 0);
}

test('finds a cost as low as trying every position does', () => {
  const range = Array.from({ length: 13 }, (_, index) => index - 6);
  const everyPlacing = range.flatMap((a) => range.flatMap((b) => range.map((c) => [0, a, b, c])));
  fc.assert(
    fc.property(fc.array(softConstraint, { maxLength: 9 }), (constraints) => {
      const solver = new Solver();
      for (let count = 0; count < VARIABLES; count++) solver.variable();
      for (const { from, to, distance, weight, kind } of constraints)
        solver[kind](from, to, distance, weight);
      expect(cost(constraints, solver.solve())).toBe(
        Math.min(...everyPlacing.map((placing) => cost(constraints, placing))),
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a hard constraint outweighs any soft one', () => {
  const solver = new Solver();
  const [a, b] = [solver.variable(), solver.variable()];
  solver.atLeast(a, b, 7);
  solver.near(a, b, 0, 1e6);
  const positions = solver.solve();
  expect(positions[b] - positions[a]).toBe(7);
});

test('constraints that contradict each other are refused, not looped over', () => {
  const solver = new Solver();
  const [a, b] = [solver.variable(), solver.variable()];
  solver.atLeast(a, b, 1);
  solver.atLeast(b, a, 1);
  expect(() => solver.solve()).toThrow('contradict');
});

test('with no work to spend, it still keeps every hard constraint', () => {
  const step = fc.tuple(fc.nat(VARIABLES - 1), fc.nat(VARIABLES - 1), fc.nat(5));
  fc.assert(
    fc.property(fc.array(step), fc.array(softConstraint), (steps, soft) => {
      const solver = new Solver();
      for (let count = 0; count < VARIABLES; count++) solver.variable();
      const hard = steps.filter(([from, to]) => from > to);
      for (const [from, to, distance] of hard) solver.atLeast(from, to, distance);
      for (const { from, to, distance, weight, kind } of soft) solver[kind](from, to, distance, weight);
      const positions = solver.solve(0);
      expect(solver.isExact).toBe(false);
      expect(hard.filter(([from, to, distance]) => positions[to] - positions[from] < distance)).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
});
