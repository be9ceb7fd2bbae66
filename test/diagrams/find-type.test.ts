import { expect, test } from 'vitest';
import { findType, isMermaid, respelt } from '../../src/diagrams/find-type.js';
import { openSource } from '../../src/diagrams/syntax/source.js';
import { fix, render, validate } from '../../src/index.js';

const WORDS = ['json', 'yaml', 'info', 'c4', 'usecase', 'railroad', 'swimlane', 'ishikawa'];
const BOXES = ['┌───┐\n│ a │\n└───┘', '+---+\n| a |\n+---+'];

test.each([
  ['json-beta', 'json'],
  ['c4-beta', 'c4-beta'],
  ['railroad-ebnf-beta', 'railroad'],
  ['Ishikawa', 'ishikawa'],
  ['harvest-beta', undefined],
])('%s is the type %s', (keyword, name) => {
  expect(findType(openSource(keyword))?.name).toBe(name);
});

test.each(['JSON', 'Yaml', 'Info', 'into', 'C4', 'c4', 'UseCase', 'usecaseDiagram', 'Railroad', 'swimlanes'])(
  '%s is not taken for a misspelling',
  (word) => {
    expect(respelt(word)).toBeUndefined();
    expect(validate(word).diagnostics[0].message).toMatch(/a diagram type: flowchart, .{0,120} or \d+ more$/);
  },
);

test('a telling keyword is respelt', () => {
  expect(respelt('ZenUML\n')).toEqual({ written: 'ZenUML', meant: 'zenuml' });
});

test.each(WORDS)('%s may be the caption of a text drawing', (word) => {
  for (const text of BOXES.map((box) => `${word}\n${box}`)) {
    expect(isMermaid(text)).toBe(false);
    const svg = render(text, { format: 'svg' });
    expect(svg).toContain(`>${word}<`);
    expect(render(text, { format: 'svg', partial: true })).toBe(svg);
  }
});

test('a drawing inside YAML is no drawing with a caption', () => {
  expect(render(`yaml\nart: |\n${BOXES[0].replace(/^/gm, '  ')}`, { format: 'svg' })).toContain('{1 key}');
});

test.each(WORDS)('fix passes over %s outside a Mermaid fence', (word) => {
  const text = `${word}\n\n\`\`\`\n${word}\n{a: 1,}\n\`\`\`\n\n\`\`\`js\n${word} {\n\`\`\`\n`;
  expect(fix(text, { mermaid: true })).toMatchObject({ output: text, diagnostics: [] });
});
