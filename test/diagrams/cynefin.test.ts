import { expect, it } from 'vitest';
import { render, validate } from '../../src/index.js';
import { expectNoAlarm, expectRepair, expectReported } from './repair/expectations.js';

const diagram = (lines) => `cynefin-beta\n${lines}\n`;

it.each([
  ['Complex:\n  - Rye\n  - "Spelt"', 'complex\n  "Rye"\n  "Spelt"'],
  ['complex\n  clear the shelf', 'complex\n  "clear the shelf"'],
  ['complex -> clear : Got it', 'complex --> clear : "Got it"'],
  ['obvious --> Chaotic', 'clear --> chaotic'],
])('repairs %j', (before, after) => expectRepair(diagram(before), diagram(after)));

it.each([
  ['complex\ncomplicted', '3:1'],
  ['complex --> clear\n"Rye"', '3:1'],
])('reports %j', (lines, place) => expectReported(diagram(lines), place));

it.each([`complex"a""b" clear 'c'`, 'clear --> clear', 'clear "a"\nclear "b"'])(
  'leaves %j, which Mermaid accepts',
  (lines) => expectNoAlarm(diagram(lines)),
);

it.each([{ width: 80 }, { width: 40 }, { format: 'svg' }])(
  'shows a transition between any two domains with %j',
  (options) => {
    const domains = ['complex', 'complicated', 'clear', 'chaotic', 'confusion'];
    const pairs = domains.flatMap((from) => domains.map((to) => `${from} --> ${to}`));
    const drawing = render(diagram(pairs.map((pair, index) => `${pair} : "t${index}x"`).join('\n')), options);
    pairs.forEach((_, index) => expect(drawing).toContain(`t${index}x`));
  },
);

it('draws every prefix', () => {
  const source = diagram('complex\n  "Rye"\n  "Spelt"\ncomplex --> clear : "Got it"');
  for (let end = source.indexOf('Rye') + 4; end <= source.length; end++)
    expect(render(source.slice(0, end), { partial: true })).toContain('Rye');
});

it('bounds the items', () => {
  expect(validate(diagram(`clear${' "a"'.repeat(501)}`)).diagnostics[0].message).toContain('at most 500');
});
