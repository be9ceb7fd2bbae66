import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countCrossings } from '../../src/layout/layered/order/crossings.js';
import { STEPS, attemptOf } from '../../src/layout/layered/fit/attempts.js';
import {
  sizeComponent,
  finishComponent,
  prepareComponent,
} from '../../src/layout/layered/layout-component.js';
import { sortBy } from '../../src/support/arrays.js';
import { measure } from '../../src/layout/layered/fit/measure.js';
import { breakCycles } from '../../src/layout/layered/cycles/break-cycles.js';
import { splitIntoComponents } from '../../src/layout/layered/components.js';
import { position, positionColumn } from '../../src/layout/layered/place/position.js';
import { rankLevel, solveLevel } from '../../src/layout/layered/rank/rank-level.js';
import { rerouteChains } from '../../src/layout/layered/order/reroute.js';
import { toScene } from '../../src/layout/layered/plan/to-scene.js';
import { variantsOf } from '../../src/layout/layered/variants.js';

const RUNS = { seed: 1, numRuns: 150 };
const WORDS = [
  'tea',
  'boils over',
  'a rather long remark on the kettle',
  'pot/lid_and-spout.txt',
  '茶葉を入れて湯を注ぐ',
];

const label = fc.array(fc.constantFrom(...WORDS), { maxLength: 2 });
const node = fc.record({
  label,
  outline: fc.constantFrom('rectangle', 'diamond', 'circle', 'cylinder', 'start', 'bar'),
  compartments: fc.constantFrom([], [], [[[WORDS[2], WORDS[3]]]]),
});
const edge = fc.record({
  from: fc.nat(100),
  to: fc.nat(100),
  label,
  length: fc.constantFrom(1, 1, 2),
  endLabel: fc.constantFrom(undefined, undefined, undefined, 'zero or more'),
});

/** The components of a graph without frames. `endsOf` gives the indexes of an edge's nodes. */
function componentsWith(endsOf) {
  return fc
    .tuple(fc.array(node, { minLength: 1, maxLength: 8 }), fc.array(edge, { maxLength: 10 }))
    .map(([nodes, edges]) =>
      splitIntoComponents({
        direction: 'TB',
        groups: [],
        nodes: nodes.map((each, index) => ({ ...each, id: `${index}` })),
        edges: edges.map((each, index) => {
          const [from, to] = endsOf(each, index).map((end) => `${end % nodes.length}`);
          return { ...each, from, to, line: 'solid', end: 'arrow' };
        }),
      }),
    );
}
const graphs = componentsWith(({ from, to }) => [from, to]);
const chains = componentsWith(({ to }, index) => [index, to % 5 === 0 ? index : index + 1]);

const forEachComponent = (arbitrary, check) =>
  fc.assert(
    fc.property(arbitrary, fc.boolean(), (components, vector) =>
      components.forEach((component) => check(component, vector)),
    ),
    RUNS,
  );
const prepare = (component) => prepareComponent(component, variantsOf(component)[0]);
const measured = (component, wrap, vector, wider) => measure(component, wrap, vector, undefined, wider);

test('sortBy is a stable sort, of short lists and long', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(9), { maxLength: 60, size: 'max' }), (keys) => {
      const indexes = keys.map((_, index) => index);
      const expected = indexes.toSorted((a, b) => keys[a] - keys[b]);
      expect(sortBy(indexes, (index) => keys[index])).toBe(expected.some((index, at) => index !== at));
      expect(indexes).toEqual(expected);
    }),
    RUNS,
  );
});

test('ranks found without the solver are those it finds', () => {
  forEachComponent(graphs, (component, isPulled) => {
    const { arcs } = breakCycles(component, new Set(), () => true);
    const pulls = component.items.map(({ place }) => (isPulled ? (place % 4) - 2 : 0));
    const [quick, solved] = [rankLevel, solveLevel].map((find) => {
      const slots = component.items.map(({ place }) => ({ rank: 0, ranks: place === 2 ? 3 : 1, breadth: 0 }));
      find(component.items, arcs, slots, pulls);
      return slots;
    });
    expect(quick).toEqual(solved);
  });
});

test('a single column stands where the solver would put it', () => {
  let columns = 0;
  forEachComponent(chains, (component, vector) => {
    for (const direction of ['TB', 'LR']) {
      const attempt = attemptOf(STEPS.roomy[0], direction, 48);
      const { layering, spacing } = sizeComponent(
        prepare(component),
        measured(component, 24, vector),
        attempt,
        40,
      );
      const limit = { breadth: 40, squeeze: true };
      if (!positionColumn(layering, limit)) continue;
      columns++;
      const axes = () => layering.layers.map(({ vertices }) => vertices[0].x + 0);
      const quick = axes();
      position(layering, spacing, limit);
      expect(quick).toEqual(axes());
    }
  });
  expect(columns).toBeGreaterThan(50);
});

test('measures taken over from a wider wrap are those taken afresh', () => {
  forEachComponent(graphs, (component, vector) => {
    let wider;
    for (const wrap of [48, 32, 24, 24, 18, 14, 12, 1]) {
      wider = measured(component, wrap, vector, wider);
      expect(wider).toEqual(measured(component, wrap, vector));
    }
  });
});

test('layers taken over from earlier attempts draw as new ones do', () => {
  forEachComponent(graphs, (component, vector) => {
    const shared = prepare(component);
    const steps = [...STEPS.roomy, ...STEPS.cramped];
    const attempts = [
      ...steps.map((step) => attemptOf(step, 'LR', 48)),
      ...[...steps, ...STEPS.folded, ...STEPS.narrowest].map((step) => attemptOf(step, 'TB', 48)),
    ];
    attempts.forEach((attempt, index) => {
      const size = (prepared) =>
        sizeComponent(prepared, measured(component, attempt.wrap, vector), attempt, 50);
      const sized = size(shared);
      if (index % 7 !== 6) return;
      const fresh = prepare(component);
      expect(toScene(finishComponent(shared, sized))).toEqual(toScene(finishComponent(fresh, size(fresh))));
    });
  });
});

test('rerouting moves a chain only to remove crossings', () => {
  const WIDTH = 5;
  const line = fc.tuple(fc.nat(2), fc.nat(WIDTH - 1), fc.nat(WIDTH - 1));
  fc.assert(
    fc.property(fc.array(line, { maxLength: 14, size: 'max' }), (lines) => {
      const layers = [0, 1, 2, 3].map((layer) =>
        Array.from({ length: WIDTH }, (_, order) => ({ vertex: { layer }, order, above: [], below: [] })),
      );
      for (const [layer, from, to] of lines) {
        const link = { upper: layers[layer][from], lower: layers[layer + 1][to], weight: 1 };
        link.upper.below.push(link);
        link.lower.above.push(link);
      }
      const before = countCrossings(layers);
      const moved = rerouteChains(layers, { work: Infinity });
      expect(Math.sign(before - countCrossings(layers))).toBe(moved ? 1 : 0);
    }),
    RUNS,
  );
});
