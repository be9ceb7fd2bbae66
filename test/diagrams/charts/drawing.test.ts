import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { widestLine } from '../../../src/grid/width.js';
import { render } from '../../../src/index.js';
import { RANDOM_CHARTS, missingWords } from './random-charts.js';

const IDS = ['pie', 'xychart', 'radar', 'sankey', 'treemap', 'venn', 'quadrantChart'];
const NOT_A_NUMBER = /NaN|Infinity|undefined/;

describe.each(Object.entries(RANDOM_CHARTS))('a random %s', (_, charts) => {
  test('shows every word and value, within the width', () => {
    const widths = fc.oneof(fc.integer({ min: 1, max: 120 }), fc.constant(Infinity));
    fc.assert(
      fc.property(charts, widths, fc.constantFrom('text', 'ascii'), (chart, width, format) => {
        const drawing = render(chart.source, { width, format });
        expect(missingWords([...chart.labels, ...chart.values], drawing)).toEqual([]);
        expect(drawing).not.toMatch(NOT_A_NUMBER);
        if (width >= 40) expect(widestLine(drawing.split('\n'))).toBeLessThanOrEqual(width);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test('has every word in its SVG', () => {
    fc.assert(
      fc.property(charts, ({ source, labels }) => {
        const svg = render(source, { format: 'svg' });
        expect(missingWords(labels, svg.replace(/<[^>]*>/g, ' '))).toEqual([]);
        expect(svg).not.toMatch(NOT_A_NUMBER);
      }),
      { seed: 1, numRuns: 15 },
    );
  });
});

test.each([
  ...IDS,
  'pie\n"a": 0',
  'xychart\nx-axis [a, b]',
  'xychart\nbar [0, 0]',
  'xychart\ny-axis 5 --> 5\nline [5]',
  'xychart\nbar [1e100, -1e100, 1e-100]',
  'xychart\ny-axis 1 --> 1.0000000000000002\nline [1, 1.0000000000000002]',
  'radar-beta\ncurve c{0}\nmax 0\nticks 0',
  'radar-beta\naxis a\nmin 9\nmax 1',
  'sankey\na,a,0',
  'treemap\n"a"\n  "b": 0',
  'venn-beta\nset a:0\nset b:0\nunion a,b:7',
])('has finite geometry for %j', (source) => {
  for (const format of ['text', 'svg']) expect(render(source, { format })).not.toMatch(NOT_A_NUMBER);
});

test('draws bars in proportion', () => {
  const rows = render('pie\n"a": 1\n"b": 4', { format: 'ascii' }).split('\n');
  expect(rows.slice(0, 2).map((row) => row.match(/#/g).length)).toEqual([10, 40]);
});

test('keeps what Mermaid drops: a repeated slice, and values beyond the categories', () => {
  expect(render('pie\n"a": 11\n"a": 22')).toMatch(/a .* 11 .*\na .* 22 /);
  expect(render('xychart\nx-axis [a]\nbar [11, 22]')).toMatch(/a +#2\n.* 11 +22/);
});

test('never wraps a number after its sign', () => {
  const source = 'xychart\nx-axis [a]\nline [36, 159, 33.5, -128.5, -101]';
  expect(render(source, { width: 40 })).toContain('-128.5');
});

test('turns a crowded bar chart sideways, unless it must keep its direction', () => {
  const source = 'xychart\nx-axis [Alabama, California, Connecticut, Minnesota]\nbar [1, 2, 3, 4]';
  expect(render(source, { width: 40 })).toMatch(/^Alabama +█/);
  expect(render(source, { width: 40, keepDirection: true })).toMatch(/^ *4 ┤/);
});

test('lists the notes that find no room in a picture', () => {
  const notes = Array.from({ length: 200 }, (_, index) => `note${index}x`);
  const svg = render(`xychart\nline [${notes.map((note) => `5 "${note}"`)}]`, { format: 'svg' });
  expect(missingWords(notes, svg)).toEqual([]);
  expect(Number(/height="(\d+)/.exec(svg)[1])).toBeLessThan(10_000);
});
