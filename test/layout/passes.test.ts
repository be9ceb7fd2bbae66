import { expect, test } from 'vitest';
import { render } from '../../src/index.js';
import { splitIntoComponents } from '../../src/layout/layered/components.js';
import { breakCycles } from '../../src/layout/layered/cycles/break-cycles.js';
import { Rankings } from '../../src/layout/layered/rank/rankings.js';
import { variantsOf } from '../../src/layout/layered/variants.js';

/** Nodes are letters, and `ab` is an edge. Each string of `frames` lists what one frame holds. */
function componentOf(edges: string, frames: string[] = []) {
  const pairs = edges.split(' ');
  const [component] = splitIntoComponents({
    direction: 'TB',
    groups: frames.map((id) => ({ id, label: [] })),
    nodes: [...new Set(pairs.join(''))].map((id) => ({
      id,
      label: [id],
      outline: 'rectangle',
      parent: frames.find((frame) => frame.includes(id)),
    })),
    edges: pairs.map(([from, to]) => ({ from, to, label: [], line: 'solid' })),
  });
  return component;
}

function reversedIn(edges: string) {
  const { arcs } = breakCycles(componentOf(edges), new Set(), () => true);
  return edges.split(' ').filter((_, index) => arcs[index].reversed);
}

test('the edges that return to the head of a loop are the ones reversed, even if fewer would do', () => {
  expect(reversedIn('ab bc cd de db eb')).toEqual(['db', 'eb']);
});

test('tangled cycles are broken at fewer edges than depth-first search would take', () => {
  expect(reversedIn('ab ac bd dc cb cd ce eb')).toEqual(['dc']);
});

test('two connected frames stand side by side in one variant, unless a rank has no room for both', () => {
  const component = componentOf('ab bc de ef ae', ['abc', 'def']);
  const depths = (budget: number) =>
    variantsOf(component).map(({ open }) => {
      const folding = { budget, breadths: component.items.map(() => 10) };
      return Math.max(
        ...new Rankings(component, open).ranked(folding).spans.map(({ lastRank }) => lastRank + 1),
      );
    });
  expect(depths(40)).toEqual([6, 3]);
  expect(depths(20)).toEqual([6, 6]);
});

test('plain tiers have one variant', () => {
  expect(variantsOf(componentOf('ac bc bd', ['ab', 'cd']))).toHaveLength(1);
});

test('opposed fans are not shared where that would make them cross', () => {
  const pairs = ['A', 'B', 'C', 'D'].map((name) => `Core --> ${name}\n${name} --> Core`);
  expect(render(`flowchart TD\n${pairs.join('\n')}`)).not.toContain('┼');
});

test.each(['-->', '-.->'])('a chain stays in one column when %s branches leave it', (arrow) => {
  const steps = [1, 2, 3, 4].map(
    (step) => `S${step} --> S${step + 1}\nS${step} ${arrow} N${step}[a side note]`,
  );
  const rows = render(`flowchart TD\n${steps.join('\n')} \nS5 --> S6`).split('\n');
  expect(new Set(rows.map((row) => row.search(/S\d/)).filter((x) => x >= 0)).size).toBe(1);
});

test('a graph too large for the exact passes is still drawn whole', () => {
  const edges = Array.from({ length: 260 }, (_, at) => `n${at % 61} -->|e${at}| n${(at * at + 7) % 59}`);
  const drawing = render(`flowchart TD\n${edges.join('\n')}`, { width: 100_000 });
  expect(new Set(drawing.match(/e\d+/g)).size).toBe(edges.length);
});
