import { expect, test } from 'vitest';
import { findType } from '../../src/diagrams/find-type.js';
import { openSource } from '../../src/diagrams/syntax/source.js';
import { DIAGRAM_TYPES } from '../../src/diagrams/types.js';
import { render } from '../../src/index.js';
import { nodesOf, treeOf } from './pages.js';

const blocks = treeOf('docs/gallery.md').children;
const examples = blocks.flatMap(({ lang, value: source }, index) => {
  if (lang !== 'mermaid') return [];
  const [marker, drawing] = blocks.slice(index + 1, index + 3).map(({ value }) => value);
  const picture = blocks[index + 3]?.children?.[0].url;
  return [{ type: findType(openSource(source)).name, source, marker, drawing, picture }];
});

test('the gallery has one example of each type', () => {
  expect(examples.map(({ type }) => type).sort()).toEqual(DIAGRAM_TYPES.map(({ name }) => name).sort());
});

test('the README counts the types', () => {
  expect(nodesOf('README.md', 'text').map(({ value }) => value)).toContain(`${DIAGRAM_TYPES.length} types`);
});

test.each(examples)('a marker keeps the $type example in step', ({ source, marker, drawing }) => {
  expect(marker).toBe('<!-- ascfix:render -->');
  expect(drawing).toBe(render(source));
});

test('each example has a picture', () => {
  expect(examples.filter(({ picture }) => !picture?.endsWith('.svg')).map(({ type }) => type)).toEqual([]);
});
