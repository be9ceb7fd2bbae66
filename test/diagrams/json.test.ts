import { expect, test } from 'vitest';
import { render, renderSpans } from '../../src/index.js';
import { checkWithMermaid13 } from './mermaid-13-checks.js';

checkWithMermaid13({
  accepted: [
    ['json-beta\n"alone"', '"alone"'],
    ['json\n[1.0, 1e400, 12345678901234567890, -0]', '1.0', '1e400', '12345678901234567890', '-0'],
    ['json\n{"a": "<b id=\\"x\\">#59; %%{ y }%%", "a": 2}', '"<b id=\\"x\\">#59; %%{ y }%%"', 'a  2'],
    ['json\n{"": 1, "\\u001b": 2}', '""', '\\x1b'],
    ['json %% c\naccTitle: T\n{"a": {"b": 1}} %% c\na@{ view: collapsed }\nstyle z fill:red', '+ {1 key}'],
  ],
  repairs: [
    ['json {"a": [1,],}', 'json\n{"a": [1]}'],
    ['json\n{\n"a": 1\n"b": 2\n}', 'json\n{\n"a": 1,\n"b": 2\n}'],
    [`json\n{a: 'it\\'s "so"', 'b': None}`, `json\n{"a": "it's \\"so\\"", "b": null}`],
    ['json\n{\n// one\n"a": 1 /* two */\n}', 'json\n%% one\n%% two\n{\n"a": 1\n}'],
  ],
  slips: [['json', 1, 'no value']],
  errors: [
    ['json is a format', 1, 'the end of the line'],
    ['json\nname: x', 2, 'a JSON value'],
    ['json\n{"a":\n[1', 3, 'never closed'],
    ['json\n{"a": [1}', 2, '"," or "]"'],
    ['json\n["C:\\dos"]', 2, 'escape'],
    ['json\n{}\n{}', 3, 'one value'],
    ['json\n{}\na@{ view: open }', 3, 'collapsed'],
  ],
});

test('closes what a partial source leaves open', () => {
  expect(render('json\n{"a": [\n{"b": 1},\n{"c', { partial: true })).toBe(render('json\n{"a": [{"b": 1}]}'));
});

test('refuses depth and size past the limits', () => {
  expect(() => render(`json\n${'['.repeat(50_000)}`)).toThrow('nested levels; expected at most 100');
  expect(() => render(`json\n[${'1,'.repeat(20_000)}1]`)).toThrow('values; expected at most 20000');
});

test('styles a value by its path, unless strict', () => {
  const source = 'json\n{"a": [1], "style": {"fill": "#fff"}}';
  expect(render(`${source}\nstyle a[0] color:#ff0000`, { color: true })).toContain('38;5;196m1');
  expect(render(source, { strict: true })).toBe(render(source));
  for (const statement of ['style a color:red', 'classDef x color:red', 'class a x'])
    expect(() => render(`${source}\n${statement}`, { strict: true })).toThrow('strict mode');
});

test('tells keys from values', () => {
  const spans = renderSpans('json\n{"a": 1}')[1];
  expect(spans).toContainEqual(expect.objectContaining({ text: 'a', role: 'node-text' }));
  expect(spans).toContainEqual(expect.objectContaining({ text: '1', role: 'text' }));
});
