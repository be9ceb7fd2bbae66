import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { readSettings } from '../../src/cli/config/settings.js';
import { explain } from '../../src/cli/guide/explain.js';
import { nearestWord } from '../../src/cli/nearest-word.js';
import { paletteFor } from '../../src/cli/output/color.js';
import { RULES } from '../../src/rules/index.js';
import { BULLETS, DASHES, project, RAGGED_BOX, SOUND_BOX } from './harness.js';

const OPEN_FENCE = '```js\nbake();\n';
const MIXED = `${BULLETS}\n# Oven\n\n${RAGGED_BOX}`;
const rulesIn = (report) => [
  ...new Set(report.files.flatMap((file) => file.diagnostics.map(({ rule }) => rule))),
];

test('minimal comes from a flag or a config, and the flag wins', () => {
  const { run } = project({ 'a.md': MIXED, 'own.yaml': 'minimal: true' });
  const mended = `${BULLETS}\n# Oven\n\n${SOUND_BOX}`;
  expect(run('--all --minimal a.md').stdout).toBe(mended);
  expect(run('--all --config own.yaml a.md').stdout).toBe(mended);
  expect(run('--all --config own.yaml --no-minimal a.md').stdout).toContain(DASHES);
});

describe('rule levels', () => {
  test('warn is reported, is not repaired, and fails only under --strict', () => {
    const { run, read } = project({ 'a.md': BULLETS, '.ascfixrc': 'rules: { list-bullet: warn }' });
    expect(run('--check .')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('a.md:1:1: warning:'),
    });
    expect(run('--check --strict .').status).toBe(1);
    expect(run('-i .')).toMatchObject({ status: 0, stderr: expect.stringContaining('(list-bullet)') });
    expect(read('a.md')).toBe(BULLETS);
  });

  test('a rule that is off brings no advice to repair it', () => {
    const { run } = project({ 'a.md': RAGGED_BOX, '.ascfixrc': 'rules: { box-alignment: off }' });
    expect(run('--check .')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  test('--disable adds to the rules of the config', () => {
    const files = { 'a.md': `${MIXED}\n${OPEN_FENCE}`, '.ascfixrc': 'rules: { fence-unclosed: off }' };
    expect(rulesIn(project(files).json('--json --all --disable list-bullet .'))).toEqual(['box-alignment']);
  });

  test('--only turns on what its rules need, unless another flag forbids it', () => {
    const files = { 'a.md': `${MIXED}\n${OPEN_FENCE}`, '.ascfixrc': 'rules: { fence-unclosed: off }' };
    const { json } = project(files);
    const both = '--json --only fence-unclosed --only box-alignment,box-width';
    expect(rulesIn(json(`${both} .`))).toEqual(['box-alignment', 'fence-unclosed']);
    expect(rulesIn(json(`${both} --mode safe --disable fence-unclosed .`))).toEqual([]);
  });
});

describe('overrides', () => {
  test('apply in order, merge rules, cover stdin by its name, and give way to flags', () => {
    const { run, listed } = project({
      '.ascfixrc': `
        rules: { list-bullet: off }
        overrides:
          - { files: [docs, '!docs/old.md'], bullet: '+', rules: { list-bullet: error } }
          - { files: '*.mdx', bullet: '-', rules: { list-indent: off } }
          - { files: [docs/*.mmd], mermaid: true }`,
      ...Object.fromEntries(
        ['a.md', 'a.mdx', 'docs/b.md', 'docs/c.mdx', 'docs/old.md'].map((name) => [name, BULLETS]),
      ),
    });
    expect(listed('..', { cwd: 'docs' })).toEqual(['../docs/b.md', '../docs/c.mdx']);
    expect(run('docs/b.md docs/c.mdx').stdout).toBe(`+ one\n+ two\n${DASHES}`);
    expect(run('--stdin-filepath docs/new.md', { input: BULLETS }).stdout).toBe('+ one\n+ two\n');
    expect(listed('--bullet * .')).toEqual([]);
  });

  test('can ask a walk for diagram files', () => {
    const config = { ascfix: { overrides: [{ files: ['docs/**'], mermaid: true }] } };
    const { json } = project({ 'package.json': JSON.stringify(config), 'a.mmd': 'pie', 'docs/b.mmd': 'pie' });
    expect(json('--json .').files).toMatchObject([{ file: 'docs/b.mmd' }]);
  });

  test.each([
    [{ files: 'a' }, '"overrides" must be a list'],
    [[{ minimal: true }], 'entry 1 of "overrides": "files" must name one or more globs'],
    [[{ files: 'a' }, { file: 'a' }], 'entry 2 of "overrides": unknown option "file". Did you mean "files"?'],
    [[{ files: 'a', ignore: 'b' }], '"ignore" belongs at the top level'],
    [[{ files: 'a', options: {} }], 'beside "files"'],
    [[{ files: 'a', rules: { 'list-bullet': 'warning' } }], 'Did you mean "warn"?'],
  ])('%j is refused', (overrides, cause) => {
    expect(() => readSettings({ overrides })).toThrow(cause);
  });
});

describe('$import', () => {
  const pages = (...names) => Object.fromEntries(names.map((name) => [name, BULLETS]));

  test('keeps each glob in the folder of the file that holds it', () => {
    const { listed } = project({
      '.ascfixrc': 'ignore: [docs/made/**, /a.md]\noverrides: [{ files: docs/old, minimal: true }]',
      'docs/.ascfixrc.toml': `"$import" = "../.ascfixrc"\nignore = ["/b.md", "!made/kept.md"]`,
      ...pages(
        'a.md',
        'b.md',
        'docs/a.md',
        'docs/b.md',
        'docs/made/c.md',
        'docs/made/kept.md',
        'docs/old/d.md',
      ),
    });
    expect(listed('.')).toEqual(['b.md', 'docs/a.md', 'docs/made/kept.md']);
    expect(listed('made/c.md', { cwd: 'docs' })).toEqual([]);
  });

  test('lets a shared config name files at any depth', () => {
    const { listed } = project({
      '.ascfixrc': '$import: shared/base.yaml\nignore: own.md',
      'shared/base.yaml': 'ignore: [NEWS.md, made/**]',
      ...pages('NEWS.md', 'own.md', 'made/a.md', 'shared/made/a.md'),
    });
    expect(listed('.')).toEqual(['made/a.md']);
  });

  test('names the file that holds a wrong list', () => {
    const { run } = project({ '.ascfixrc': '$import: base.yaml', 'base.yaml': 'ignore: [1]' });
    expect(run('.')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('base.yaml: "ignore" must'),
    });
  });
});

test('--hidden walks hidden folders, but never .git', () => {
  const names = ['.git/a.md', '.github/a.md', '.github/.deep/a.md', 'node_modules/a.md'];
  const { listed, json } = project(Object.fromEntries(names.map((name) => [name, BULLETS])));
  expect(listed('--hidden .')).toEqual(['.github/.deep/a.md', '.github/a.md']);
  expect(listed('--hidden **/*.md')).toHaveLength(2);
  expect(json('validate --json --hidden .').stats.total).toBe(2);
});

test('--quiet prints errors alone, and keeps the exit code', () => {
  const { run, json } = project({
    '.ascfixrc': 'rules: { list-bullet: warn }',
    'a.md': MIXED,
    'binary.md': '\0\0\0x\0\0\0\0\0',
    'b.mmd': 'harvest-beta\n',
  });
  expect(run('--check --quiet .')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(run('--check -q --strict .')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--strict'),
  });
  expect(run('--check -q --all .')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a\.md:.* error: .*\n$/),
  });
  expect(rulesIn(json('--json -q --all .'))).toEqual(['box-alignment']);
  expect(run('-q missing.md').stderr).toContain('no such file');
  expect(run('validate b.mmd').stdout).toContain('warning');
  expect(run('validate -q .')).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

describe('--init', () => {
  test('writes a config that repairs every fault, and no style', () => {
    const { run, read } = project({ 'a.md': MIXED });
    expect(run('--init').status).toBe(0);
    expect(parse(read('.ascfixrc'))).toEqual({
      minimal: true,
      mode: 'diagram',
      fences: true,
      mermaid: true,
      dialect: 'auto',
    });
    expect(run('a.md').stdout).toBe(`${BULLETS}\n# Oven\n\n${SOUND_BOX}`);
  });

  test.each([
    [['mkdocs.yml'], 'mkdocs', undefined],
    [['mkdocs.yml', 'docs/a.md', 'README.md'], 'mkdocs', ['**', '!/docs']],
    [["Jo's (new) book/conf.py", "Jo's (new) book/a.md"], 'myst', ['**', "!/Jo's \\(new\\) book"]],
    [['.obsidian/app.json'], 'obsidian', undefined],
    [['a/conf.py', 'a/a.md', 'b/_quarto.yml', 'b/a.md'], 'auto', undefined],
  ])('finds the dialect of %j, and keeps it to its pages', (names, dialect, outside) => {
    const { run, read } = project(Object.fromEntries(names.map((name) => [name, ''])));
    run('--init');
    const config = parse(read('.ascfixrc'));
    expect([config.dialect, config.overrides?.[0].files]).toEqual([dialect, outside]);
  });

  test.each(['.ascfixrc', '.ascfix.toml'])('leaves %s as the only config', (name) => {
    const { run, read, names } = project({ [name]: '[broken' });
    expect(run('--init')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${name} already exists`),
    });
    expect([names(), read(name)]).toEqual([[name], '[broken']);
  });
});

describe('--explain', () => {
  const plain = paletteFor('stdout', 'never');

  test('shows each rule with its before and after, and lists them all', () => {
    for (const { name, summary, before, after } of RULES) {
      const [, first, second] = explain([name], plain).split(/^(?:Before|After):$/m);
      for (const line of before) expect(first).toContain(line);
      for (const line of after) expect(second).toContain(line);
      expect(explain([], plain).replace(/ +/g, ' ')).toContain(`${name} ${summary}`);
    }
  });

  test('needs no sound config, and leaves "rules" to mean a folder', () => {
    const { run } = project({ 'docs/.ascfixrc': '[', 'rules/a.md': BULLETS });
    expect(run('--explain list-bullet', { cwd: 'docs' })).toMatchObject({
      status: 0,
      stdout: explain(['list-bullet'], plain),
    });
    expect(run('rules').stdout).toBe(DASHES);
  });
});

describe('habits from other tools', () => {
  test.each([
    ['check .', '"ascfix --check"'],
    ['--all fix .', '"ascfix -i"'],
    ['-i . fmt', '"ascfix -i"'],
    ['help', '"ascfix --help"'],
    ['valdate .', '"ascfix validate"'],
    ['--write .', 'did you mean -i'],
    ['--fix .', 'did you mean -i'],
    ['validate --write .', 'did you mean --fix'],
    ['--config own.yaml .', 'Did you mean "$import"?'],
    ['--only list-bulet .', 'Did you mean "list-bullet"?'],
    ['--explain list-bulet', 'Did you mean "list-bullet"?'],
    ['--silent .', "unknown option '--silent'. See"],
  ])('%s stops before any output', (args, advice) => {
    const { run, read } = project({ 'a.md': BULLETS, 'own.yaml': 'extends: base.yaml' });
    expect(run(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(advice) });
    expect(read('a.md')).toBe(BULLETS);
  });

  test('a path of such a name is a path', () => {
    expect(project({ 'check/a.md': BULLETS, help: BULLETS }).run('check help').stdout).toBe(DASHES + DASHES);
  });

  test.each([
    ['--quiet', undefined],
    ['--cache', undefined],
    ['--ignore', undefined],
    ['--chekc', '--check'],
    ['--inplace', '--in-place'],
    ['--list', '--list-files'],
  ])('the name near to %s is %s', (typed, near) => {
    expect(nearestWord(typed, ['--bullet', '--check', '--in-place', '--list-files', '--no-gitignore'])).toBe(
      near,
    );
  });
});
