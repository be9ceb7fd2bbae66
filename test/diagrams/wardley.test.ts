import { expect, it } from 'vitest';
import { render, validate } from '../../src/index.js';
import { expectNoAlarm, expectRepair, expectReported } from './repair/expectations.js';

const map = (lines) => `wardley-beta\n${lines}\n`;
const PAIR = 'component Oven [0.8, 0.3]\ncomponent Gas [0.2, 0.9]\n';

it.each([
  ['component Oven [1, .5]', 'component Oven [1.0, 0.5]'],
  ['component marketing [0.1, 0.2]', 'component "marketing" [0.1, 0.2]'],
  ['component 窯 2 [0.1, 0.2]\nevolve 窯 2 0.5', 'component "窯 2" [0.1, 0.2]\nevolve "窯 2" 0.5'],
  ['note Mind the gap [0.1, 0.2]', 'note "Mind the gap" [0.1, 0.2]'],
  ['annotation 1 [0.1, 0.2] "Hot"', 'annotation 1, [0.1, 0.2] "Hot"'],
  [`${PAIR}Oven -> Gas: burns`, `${PAIR}Oven -> Gas; burns`],
  [`${PAIR}evolve Oven -> 0.6`, `${PAIR}evolve Oven 0.6`],
])('repairs %j', (before, after) => expectRepair(map(before), map(after)));

it('adds -beta to the header', () => expectRepair(`wardley\n${PAIR}`, `wardley-beta\n${PAIR}`));

it.each([
  ['component Oven [101.0, 0.5]', '2:17'],
  ['pipeline Oven {\ncomponent Clay [0.1]\n}', '2:10'],
  [`${PAIR}Oven -> Gas, Wood`, '4:9'],
])('reports %j', (lines, place) => expectReported(map(lines), place));

it.each([
  'Oven "Gas"',
  'Oven-->Gas',
  'Oven +> -> Gas +<',
  'componentOven [50.0, 0.5] label [-1, - 2]',
  'evolve Mill 0.5',
])('leaves %j, which Mermaid accepts', (lines) => expectNoAlarm(map(lines)));

it('lists every link of a dense map, and draws every evolution', () => {
  const names = Array.from({ length: 8 }, (_, index) => `Part${index}`);
  const links = names.flatMap((from, index) => names.slice(index + 1).map((to) => `${from} -> ${to}`));
  const components = names.map((name, index) => `component ${name} [0.5, 0.${index}5]\nevolve ${name} 0.9`);
  const drawing = render(map([...components, ...links].join('\n')), { width: 60 });
  for (const link of links) expect(drawing).toContain(link.replace('->', '→'));
  expect(drawing.match(/●[═╪]+►/g)).toHaveLength(names.length);
});

it('draws every prefix, and closes an open pipeline', () => {
  const source = map(`${PAIR}Oven +'heat'> Gas\npipeline Oven {\n  component Clay [0.1]\n}`);
  for (let end = source.indexOf(']') + 1; end <= source.length; end++)
    expect(render(source.slice(0, end), { partial: true })).toContain('Oven');
  expect(render(source.slice(0, -2), { partial: true })).toBe(render(source));
});

it('shows every word in SVG', () => {
  const source = map(`${PAIR}Oven -> Gas; burns\nOven -> Wood\nannotation 1, [0.5, 0.5] "Hot"`);
  const svg = render(source, { format: 'svg' });
  for (const word of ['Oven', 'Gas', 'burns', 'Wood', 'Hot', 'Genesis', 'Visibility'])
    expect(svg).toContain(word);
});

it('bounds the statements', () => {
  expect(validate(map('A -> B\n'.repeat(1001))).diagnostics[0].message).toContain('at most 1000');
});
