import { expect, it } from 'vitest';
import { parse } from '../../src/diagrams/event-modeling/index.js';
import { openSource } from '../../src/diagrams/syntax/source.js';
import { render, validate } from '../../src/index.js';
import { expectNoAlarm, expectRepair, expectReported } from './repair/expectations.js';

const model = (lines) => `eventmodeling\n${lines}\n`;

it.each([
  ['TF 01 UI Menu', 'tf 01 ui Menu'],
  ['tf 01 ui "Order form"', 'tf 01 ui Order_form'],
  ['tf 01 ui A\ntf 02 ui B\ntf 03 cmd C -> 01, 02', 'tf 01 ui A\ntf 02 ui B\ntf 03 cmd C ->> 01 ->> 02'],
  ['  data Loaf {\n    kind: rye\n  }', '  data Loaf {\n    kind: rye\n}'],
  ['tf 01 ui Menu\ntitle Shop', 'tf 01 ui Menu\n/**/ title Shop'],
])('repairs %j', (before, after) => expectRepair(model(before), model(after)));

it('moves a title to the line of the header', () =>
  expectRepair(model('  title Shop\ntf 01 ui Menu'), 'eventmodeling title Shop\ntf 01 ui Menu\n'));

it.each([
  ['tf 01 screen Menu', '2:7'],
  ['tf 01 ui data', '2:10'],
  ['data Loaf {\n  kind: rye', '2:11'],
])('reports %j', (lines, place) => expectReported(model(lines), place));

it.each([
  'tf 1 ui A tf 2 cmd B /* both */ // on a line',
  'tf 1 ui A ->> 9 [[Nothing]] `json`{"a": {"b": 1}}',
  'entity A\ngwt 1 given evt A evt A when cmd A then evt A',
])('leaves %j, which Mermaid accepts', (lines) => expectNoAlarm(model(lines)));

it('takes the last frame in another lane for the source, unless the frame is a reset or names its own', () => {
  const { frames } = parse(
    openSource(model('tf 1 cmd A\ntf 2 evt B\ntf 3 evt C\nrf 4 ui D\ntf 5 rmo E ->> 2')),
  );
  expect(frames.map(({ sources }) => sources.map(({ id }) => id).join())).toEqual(['', '1', '1', '', '2']);
});

it('names the sources where there are too many frames to route', () => {
  const frames = Array.from(
    { length: 500 },
    (_, index) => `tf ${index} ${index % 2 ? 'evt' : 'cmd'} Step { a }`,
  );
  expect(render(model(frames.join('\n')), { width: 80 })).toContain('from 498');
});

it('draws every prefix, and closes an open block', () => {
  const source = model('tf 01 ui Menu\ntf 02 cmd Order ->> 01 [[Loaf]]\ndata Loaf {\n  kind: rye\n}');
  for (let end = source.indexOf('Menu') + 4; end <= source.length; end++)
    expect(render(source.slice(0, end), { partial: true })).toContain('Menu');
  expect(render(source.slice(0, -2), { partial: true })).toBe(render(source));
});

it('bounds the statements', () => {
  expect(validate(model('entity A\n'.repeat(501))).diagnostics[0].message).toContain('at most 500');
});
