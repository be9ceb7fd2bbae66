// Bounds on finished pictures, counted from the text.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extract } from '../../src/api/extract.js';
import { render } from '../../src/api/render.js';
import { widestLine } from '../../src/grid/width.js';
import { factsOf } from '../extract/facts.js';

const fixture = (name) => readFileSync(`fixtures/layout/${name}.mmd`, 'utf8');
const count = (text, pattern) => text.match(pattern)?.length ?? 0;
const rowsOf = (drawing) => drawing.split('\n');
const rowOf = (drawing, text) => rowsOf(drawing).findIndex((row) => row.includes(text));
const columnOf = (drawing, text) => rowsOf(drawing)[rowOf(drawing, text)].indexOf(text);
/** The corners that belong to no box. */
const bendsOf = (drawing) => count(drawing, /[┌┐└┘]/g) - 4 * count(drawing, /┌[─┴]+┐(?=.*\n)/g);
const expectSameGraph = (drawing, source) =>
  expect(factsOf(extract(drawing).output)).toEqual(factsOf(source));

test.each([
  ['bakery', 80, { crossings: 0, bends: 12, rows: 48 }],
  ['hub', 80, { crossings: 0, bends: 11, rows: 18 }],
  ['relations', 80, { crossings: 0, bends: 13, rows: 28 }],
  ['orchard', 100, { crossings: 0, bends: 6, rows: 22 }],
  ['cider', 80, { crossings: 0, bends: 4, rows: 19 }],
])('%s in %i columns keeps within %o', (name, width, most) => {
  const drawing = render(fixture(name), { width });
  expect(widestLine(rowsOf(drawing))).toBeLessThanOrEqual(width);
  expect(count(drawing, /┼/g)).toBeLessThanOrEqual(most.crossings);
  expect(bendsOf(drawing)).toBeLessThanOrEqual(most.bends);
  expect(rowsOf(drawing).length).toBeLessThanOrEqual(most.rows);
  expectSameGraph(drawing, fixture(name));
});

const STEPS = [
  'Gather reeds',
  'Soak overnight',
  'Weave the base',
  'Raise the stakes',
  'Weave the sides',
  'Trim',
];
const chain = (direction) =>
  `flowchart ${direction}\n${STEPS.map((step, at) => `s${at}[${step}]`).join(' --> ')}`;

test.each([false, true])(
  'a long sideways chain wraps as text does, with keepDirection %s',
  (keepDirection) => {
    const drawing = render(chain('LR'), { width: 62, keepDirection });
    expect(STEPS.map((step) => rowOf(drawing, step))).toEqual([1, 1, 1, 6, 6, 6]);
    expect(columnOf(drawing, 'Raise the stakes')).toBe(columnOf(drawing, 'Gather reeds'));
    expect(count(drawing, /►/g)).toBe(4);
  },
);

test('a leftward chain starts each row at the right', () => {
  const drawing = render(chain('RL'), { width: 62 });
  const end = (step) => columnOf(drawing, step) + step.length;
  expect(end('Raise the stakes')).toBe(end('Gather reeds'));
  expect(count(drawing, /◄/g)).toBe(4);
});

test('the leaves of a wide tree stand below their own parent, in the order of the source', () => {
  const drawing = render(fixture('orchard'), { width: 100 });
  const pears = ['Conference', 'Beurre Hardy', 'Winter Nelis'];
  const rows = pears.map((pear) => rowOf(drawing, pear));
  expect(rows).toEqual(rows.toSorted((a, b) => a - b));
  for (const pear of pears) {
    expect(columnOf(drawing, pear)).toBeGreaterThan(columnOf(drawing, 'Pears'));
    expect(columnOf(drawing, pear)).toBeLessThan(columnOf(drawing, 'Plums'));
  }
});

test('one wide rank does not make the other labels wrap', () => {
  const drawing = render(
    `flowchart TD
      top[Sort the morning post by street] --> a[North side houses] & b[South side houses] & c[Shops and offices]
      a --> d & e
      b --> e
      c --> f[Return the empty bags]`,
    { width: 56 },
  );
  expect(drawing).not.toContain('North side houses');
  expect(drawing).toContain('Sort the morning post by street');
});

test('the second branch of a decision leaves by its side', () => {
  const drawing = render(
    'flowchart TD\na[Kettle hot?] -->|yes| b[Pour] --> c[Drink]\na -->|no| d[Wait]\nd --> a',
  );
  expect(bendsOf(drawing)).toBeLessThanOrEqual(4);
  expect(drawing).toMatch(/┤ Kettle hot\? |Kettle hot\? +├/);
});

const words = fc.constantFrom('tea', 'boils over', 'a rather long remark', '茶葉');
const branches = fc.record({ parent: fc.nat(100), words, label: fc.option(words, { freq: 2 }) });

/** `parentOf` picks among the nodes so far, and so gives the tree its shape. */
const trees = (directions, parentOf) =>
  fc
    .tuple(fc.constantFrom(...directions), fc.boolean(), fc.array(branches, { minLength: 6, maxLength: 18 }))
    .map(([direction, isLabelled, nodes]) => {
      const links = nodes.map(({ parent, words: text, label }, at) => {
        const link = isLabelled && label ? `-->|E${at}e ${label}|` : '-->';
        return `n${parentOf(parent, at + 1)} ${link} n${at + 1}[N${at + 1}n ${text}]`;
      });
      return [`flowchart ${direction}`, 'n0[root]', ...links].join('\n');
    });

test.each([
  ['wide trees', trees(['TD', 'BT'], (pick, known) => pick % Math.min(known, 3))],
  [
    'long sideways trees',
    trees(['LR', 'RL'], (pick, known) => Math.max(0, known - 1 - Number(pick % 4 === 0))),
  ],
])('%s fit, and can be read back', (_, sources) => {
  fc.assert(
    fc.property(sources, fc.constantFrom(60, 80), (source, width) => {
      const drawing = render(source, { width });
      expect(widestLine(rowsOf(drawing))).toBeLessThanOrEqual(width);
      expectSameGraph(drawing, source);
      expect(render(source, { width, format: 'svg' })).toContain('root');
    }),
    { seed: 3, numRuns: Number(process.env.LAYOUT_RUNS ?? 40) },
  );
});

test('a graph past the budgets is drawn with every label, and the same each time', () => {
  let state = 1;
  const node = () => `n${(state = (state * 48_271) % 2_147_483_647) % 120}`;
  const source = `flowchart TD\n${Array.from({ length: 450 }, (_, at) => `${node()} -->|e${at}x| ${node()}`).join('\n')}`;
  const drawing = render(source);
  expect(new Set(drawing.match(/e\d+x/g)).size).toBe(450);
  expect(render(source)).toBe(drawing);
}, 30_000);
