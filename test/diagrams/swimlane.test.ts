import fc from 'fast-check';
import { expect, it } from 'vitest';
import { displayWidth } from '../../src/grid/width.js';
import { render, renderSpans, validate } from '../../src/index.js';
import { expectNoAlarm, expectRepair, expectReported } from './repair/expectations.js';

const diagram = (lines) => `swimlane-beta LR\n${lines}\n`;
const SHOP = diagram('subgraph Shop\n  a[Pack]\nend\nsubgraph Van\n  b[Drive]\nend\na -->|noon| b');

const BRACKETS = ['[]', '()', '{}', '([])', '[()]', '(())', '[//]', '[[]]'];
const pools = fc.record({
  direction: fc.constantFrom('TB', 'BT', 'LR', 'RL'),
  nodes: fc.array(fc.tuple(fc.nat(2), fc.constantFrom(...BRACKETS)), { minLength: 1, maxLength: 7 }),
  edges: fc.array(fc.tuple(fc.nat(), fc.constantFrom('-->', '---', '<-.->'), fc.boolean(), fc.nat()), {
    maxLength: 7,
  }),
});

it('keeps each node in its lane, and shows every label', () => {
  const property = fc.property(pools, ({ direction, nodes, edges }) => {
    const lanes = [0, 1, 2].map((lane) => {
      const members = nodes.map(([home, pair], at) =>
        home === lane ? `n${at}${pair.slice(0, pair.length / 2)}n${at}${pair.slice(pair.length / 2)}\n` : '',
      );
      return `subgraph L${lane}\n${members.join('')}end\n`;
    });
    const arrows = edges.map(
      ([from, arrow, hasLabel, to], at) =>
        `n${from % nodes.length} ${arrow}${hasLabel ? `|e${at}|` : ''} n${to % nodes.length}\n`,
    );
    const drawing = render(`swimlane-beta ${direction}\n${lanes.join('')}${arrows.join('')}`, {
      width: Infinity,
    });
    const rows = drawing.trimEnd().split('\n');
    expect(new Set(rows.map((row) => displayWidth(row))).size).toBe(1);
    edges.forEach(([, , hasLabel], at) => expect(drawing.includes(`e${at}`)).toBe(hasLabel));
    nodes.forEach(([lane], at) => {
      const row = rows.findIndex((text) => text.includes(`n${at}`));
      const walls = /^[TB]/.test(direction)
        ? rows[0].slice(0, rows[row].indexOf(`n${at}`)).match(/╦/g)
        : rows.slice(0, row).join('').match(/╠/g);
      expect(walls?.length ?? 0).toBe(lane);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('draws frames where an edge ends on a lane', () => {
  expect(render(`${SHOP}Van --> c\n`)).toContain('╔═ Van ═');
});

it('joins lines to bare text', () => {
  expect(render(`${SHOP}b --- c@{ shape: text, label: Home }\nc --> a\n`)).toMatch(/╠[^]*Home|Home[^]*╠/);
});

it('gives walls and titles the roles of a frame', () => {
  const spans = renderSpans(SHOP).flat();
  const roleOf = (part) => spans.find(({ text }) => text.includes(part)).role;
  expect(['╔', 'Shop', 'Pack', 'noon'].map(roleOf)).toEqual([
    'frame',
    'frame-title',
    'node-text',
    'edge-label',
  ]);
});

it('fills a lane in SVG, and refuses that in strict mode', () => {
  const styled = `${SHOP}style Van fill:#ffddee\n`;
  expect(render(styled, { format: 'svg' })).toContain('#ffddee');
  expect(() => render(styled, { strict: true })).toThrow('strict mode');
});

it('draws every prefix', () => {
  for (let end = 0; end <= SHOP.length; end++) {
    const drawing = render(SHOP.slice(0, end), { partial: true });
    if (SHOP.slice(0, end).includes('[Pack]\n')) expect(drawing).toContain('Pack');
  }
});

it.each([
  ['"lane"', diagram('lane Night shift\n  a\nend'), diagram('subgraph Night shift\n  a\nend')],
  ['"lane … as"', diagram('lane n as "Night"\n  a\nend'), diagram('subgraph n["Night"]\n  a\nend')],
  ['the header', 'swimlane LR:\na\n', diagram('a')],
  [
    "a flowchart's slips",
    diagram('subgraph Van\n  a[Go (far)]'),
    diagram('subgraph Van\n  a["Go (far)"]\nend'),
  ],
])('repairs %s', (_, before, after) => expectRepair(before, after));

it('reports an arrow without a head', () => expectReported(diagram('a -->'), '2:6'));

it('leaves a node that is called "lane"', async () => {
  await expectNoAlarm(diagram('lane --> pool'));
  expect(validate(SHOP).portable).toBe(true);
});
