import { describe, expect, test } from 'vitest';
import { BULLETS, DASHES, project } from './harness.js';

/** Each dialect does something else to this page. */
const PAGE = '* a\n  * b\n\n| c     |\n| ----- |\n| `d|e` |\n';
const UNDER = {
  gfm: '- a\n  - b\n\n| c      |\n| ------ |\n| `d\\|e` |\n',
  mkdocs: '- a\n    - b\n\n| c     |\n| ----- |\n| `d|e` |\n',
  pandoc: '- a\n  - b\n\n| c     |\n| ----- |\n| `d|e` |\n',
  marp: '* a\n  * b\n\n| c      |\n| ------ |\n| `d\\|e` |\n',
};

const repaired = (files, path, ...flags) => project({ [path]: PAGE, ...files }).run([...flags, path]).stdout;

describe('the dialect of a file', () => {
  test.each([
    ['mkdocs', { 'mkdocs.yml': 'site_name: a' }, 'docs/deep/a.md'],
    ['mkdocs', { 'mkdocs.yaml': '' }, 'a.md'],
    ['mkdocs', { 'mkdocs.yml': 'docs_dir: "pages" # here', 'docs/b.md': '' }, 'pages/a.md'],
    ['gfm', { 'mkdocs.yml': '', 'docs/b.md': '' }, 'README.md'],
    ['gfm', { 'mkdocs.yml': '', 'docs/other/.git/HEAD': '' }, 'docs/other/a.md'],
    ['pandoc', { '_quarto.yml': '' }, 'part/a.md'],
    ['pandoc', { 'mkdocs.yml': '', 'docs/book/_quarto.yml': '' }, 'docs/book/a.md'],
    ['pandoc', {}, 'a.qmd'],
    ['marp', { '.marprc.yml': '' }, 'a.md'],
    ['marp', { 'mkdocs.yml': '', '.ascfixrc': 'dialect: marp' }, 'a.md'],
    ['mkdocs', { 'mkdocs.yml': '', '.ascfixrc': 'dialect: auto' }, 'a.md'],
  ])('is %s with %j, for %s', (dialect, files, path) => expect(repaired(files, path)).toBe(UNDER[dialect]));

  test('is that of the flag', () => {
    expect(repaired({ 'mkdocs.yml': '', '.ascfixrc': 'dialect: marp' }, 'a.md', '--dialect', 'gfm')).toBe(
      UNDER.gfm,
    );
  });

  test('is that which its front matter declares', () => {
    const top = '---\nmarp: true\n---\n';
    expect(repaired({ 'mkdocs.yml': '', 'a.md': top + PAGE }, 'a.md')).toBe(top + UNDER.marp);
  });

  test('is Obsidian in a vault', () => {
    const { stdout, stderr } = project({ '.obsidian/app.json': '{}', 'notes/a.md': PAGE }).run(['notes']);
    expect(stdout).toContain('`d|e`');
    expect(stderr).toContain('a backslash would not cure that in obsidian');
  });

  test('is MyST beside a conf.py', () => {
    const div = (list) => `:::boats\n${list}:::\n`;
    const { run } = project({ 'docs/conf.py': '', 'docs/a.md': div(BULLETS), 'b.md': div(BULLETS) });
    expect([run(['docs/a.md']).stdout, run(['b.md']).stdout]).toEqual([div(DASHES), div(BULLETS)]);
  });

  test('reaches stdin only by way of its path', () => {
    const { run } = project({ 'mkdocs.yml': '' });
    expect(run([], { input: PAGE }).stdout).toBe(UNDER.gfm);
    expect(run(['--stdin-filepath', 'a.md'], { input: PAGE }).stdout).toBe(UNDER.mkdocs);
  });

  test('moves no item where MkDocs has another list parser', () => {
    const files = { 'mkdocs.yml': 'markdown_extensions:\n  - mdx_truly_sane_lists\n' };
    expect(repaired(files, 'a.md')).toBe(UNDER.mkdocs.replace('    - b', '  - b'));
  });

  test('must be a known one', () => {
    const { status, stderr } = project({ 'a.md': PAGE }).run(['--dialect', 'mkdoc', 'a.md']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('Did you mean "mkdocs"?')]);
  });
});

describe('a named file of unknown type', () => {
  const output = (name, text, ...flags) => project({ [name]: text }).run([...flags, name]).stdout;

  test.each([
    ['Hull.sol', 'pragma solidity ^0.8;\n\n/**\n * Floats.\n */\ncontract Hull {}\n'],
    ['hull.rego', '# Rules\n\n* a\n\nallow {\n  input.a\n}\n'],
    ['hull.sls', '# Parts\n\nparts:\n- keel\n- ribs\n'],
    ['hull.spec', '# Notes\n\nName: hull\n\n%changelog\n* Mon Jan 5\n'],
    ['hull.wiki', '== Parts ==\n* keel\n* ribs\n'],
    ['hull.cob', '   * A comment.\n   * Another.\n'],
    ['hull.md.py', BULLETS],
  ])('is not Markdown: %s', (name, text) => expect(output(name, text)).toBe(text));

  test.each(['notes.mdwn', 'notes.mkdn', 'page.md.tmpl', 'README.MD.in', 'page.mdx.hbs', 'NOTES'])(
    'is Markdown by its name: %s',
    (name) => expect(output(name, BULLETS)).toBe(DASHES),
  );

  test.each(['# Parts\n\nBring these:\n\n', 'See [the list](a.md).\n\n', '```sh\nhoist;\n```\n\n'])(
    'is Markdown by its content: %j',
    (top) => expect(output('a.prompt', top + BULLETS)).toBe(top + DASHES),
  );

  test('is what --syntax says', () => expect(output('a.sol', BULLETS, '--syntax', 'markdown')).toBe(DASHES));
});
