import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import { expect, test } from 'vitest';
import { SUBCOMMANDS } from '../../src/cli/subcommands.js';
import { DOCS, nodesOf } from './pages.js';

const textOf = (node) => node.value ?? node.children.map(textOf).join('');

/** As GitHub makes them, for headings that a page has once. */
const anchorsOf = (page) =>
  nodesOf(page, 'heading').map((heading) =>
    textOf(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

const localLinksOf = (page) =>
  nodesOf(page, 'link', 'image', 'definition')
    .filter(({ url }) => !/^[a-z]+:/.test(url))
    .map(({ url }) => {
      const [path, anchor] = url.split('#');
      return { file: path ? join(dirname(page), path) : page, anchor };
    });

test.each(['README.md', ...DOCS])('the links of %s resolve', (page) => {
  const resolves = ({ file, anchor }) => existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
  expect(localLinksOf(page).filter((link) => !resolves(link))).toEqual([]);
});

test('the README links to every page', () => {
  expect(localLinksOf('README.md').map(({ file }) => file)).toEqual(expect.arrayContaining(DOCS));
});

test.each([...SUBCOMMANDS.keys()])('the command %s is named where users look for it', (name) => {
  const codeIn = (page) => nodesOf(page, 'inlineCode').map(({ value }) => value);
  expect(codeIn('docs/cli.md')).toContainEqual(expect.stringContaining(`ascfix ${name}`));
  expect(codeIn('docs/install.md')).toContain(name);
});
