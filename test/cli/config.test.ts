import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { DEFAULT_SETTINGS, ALL_RULE_NAMES, READERS, readSettings } from '../../src/cli/config/settings.js';
import { BULLETS, DASHES, fixture, project, RAGGED_BOX, ROOT, SOUND_BOX } from './harness.js';

const PLUSES = '+ one\n+ two\n';

describe('finding the config', () => {
  test.each([
    ['.ascfixrc', 'bullet: "+"'],
    ['.ascfixrc', '{\n\t"bullet": "+"\n}'],
    ['.ascfixrc', Buffer.from('\ufeffbullet: "+"\r\n', 'utf16le')],
    ['.ascfixrc.json', '\ufeff{ "$schema": "x", "bullet": "+" }'],
    ['.ascfixrc.yaml', 'bullet: "+"'],
    ['.ascfixrc.yml', 'bullet: "+"'],
    ['.ascfixrc.toml', 'bullet = "+"'],
    ['.ascfix.toml', '\ufeffbullet = "+"\r\n'],
    ['package.json', '{ "ascfix": { "bullet": "+" } }'],
  ])('%s', (name, content) => {
    expect(project({ [name]: content, 'docs/a.md': BULLETS }).run('a.md', { cwd: 'docs' }).stdout).toBe(
      PLUSES,
    );
  });

  test('the nearest one alone applies, and flags win', () => {
    const { run } = project({
      '.ascfixrc': 'bullet: "+"',
      'other.json': '{ "bullet": "*" }',
      'a/package.json': '{ "devDependencies": { "ascfix": "1" }, "broken',
      'a/a.md': BULLETS,
      'b/.ascfixrc': '# All defaults.',
      'b/b.md': BULLETS,
    });
    expect(run('.').stdout).toBe(PLUSES + DASHES);
    expect(run('--no-config .').stdout).toBe(DASHES + DASHES);
    expect(run('--bullet - .').stdout).toBe(DASHES + DASHES);
    expect(run('--config other.json .').stdout).toBe(BULLETS + BULLETS);
  });

  test('mode: check checks, until a flag says otherwise', () => {
    const { run, read } = project({ '.ascfixrc': 'mode: check', 'a.md': RAGGED_BOX });
    expect(run('.')).toMatchObject({ status: 1, stdout: expect.stringContaining('(box-alignment)') });
    expect(run('--mode safe .')).toMatchObject({ status: 0, stdout: RAGGED_BOX });
    expect(run('-i .').status).toBe(0);
    expect(read('a.md')).toBe(SOUND_BOX);
  });

  test('a rule can be turned off', () => {
    const { run } = project({
      '.ascfixrc': 'rules: { list-bullet: false, box-alignment: false }',
      'a.md': `${BULLETS}\n${RAGGED_BOX}`,
    });
    expect(run('--check .')).toMatchObject({ status: 0, stderr: '' });
  });

  test('ignore takes globs from the config’s folder, and covers named files too', () => {
    const names = [
      'a.md',
      'LOG.md',
      'x/LOG.md',
      'gen/a.md',
      'gen/keep.md',
      'x/old/a.md',
      'x/a.md',
      'x/b.mdx',
      'x/c.md',
    ];
    const { listed, json } = project({
      '.ascfixrc': 'ignore: [LOG.md, "gen/**", "!gen/keep.md", old/, /a.md, "x/{b,c}.*"]',
      ...Object.fromEntries(names.map((name) => [name, BULLETS])),
    });
    expect(listed('.')).toEqual(['gen/keep.md', 'x/a.md']);
    expect(json('--json LOG.md', { cwd: 'x' }).files).toMatchObject([
      { status: 'skipped', reason: 'the config ignores it' },
    ]);
  });

  test('the config of an ignored folder is never read', () => {
    const { run } = project({
      '.ascfixrc': 'ignore: [theirs]',
      'theirs/.ascfixrc': 'what: 1',
      'a.md': DASHES,
    });
    expect(run('--check .')).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('a wrong config', () => {
  test.each([
    ['.ascfixrc', 'fenses: true', 'unknown option "fenses". Did you mean "fences"?'],
    ['.ascfixrc', 'table_style: compact', 'Did you mean "tableStyle"?'],
    ['.ascfixrc', 'constructor: 1', 'unknown option "constructor"'],
    ['.ascfixrc', 'zzz: 1', 'The options are: mode, fences'],
    [
      '.ascfixrc',
      'mode: diagrams',
      '"mode" must be safe, diagram or check, but found "diagrams". Did you mean "diagram"?',
    ],
    ['.ascfixrc', 'fences: ture', 'Did you mean "true"?'],
    ['.ascfixrc', 'rules: { box-pading: false }', 'unknown rule "box-pading". Did you mean "box-padding"?'],
    [
      '.ascfixrc',
      'rules: { box-padding: 2 }',
      'the rule "box-padding" must be true, false, error, warn or off',
    ],
    ['.ascfixrc', 'rules: [box-padding]', '"rules" must be keys and values, but found a list'],
    ['.ascfixrc', 'ignore: [1]', '"ignore" must be a list of strings'],
    ['.ascfixrc', 'mode = "safe"', 'the config must be keys and values'],
    ['.ascfixrc', 'mode: safe\nmode: check', 'invalid YAML on line 2'],
    ['.ascfixrc.json', '{\n"mode": "safe",\n}', 'invalid JSON on line 3'],
    [
      '.ascfixrc.json',
      '{\n\n"mode": safe\n}',
      'invalid JSON on line 3, column 9: Found "safe"; expected a JSON value',
    ],
    ['.ascfix.toml', 'mode = "safe"\nfences = ', 'invalid TOML on line 2'],
    ['.ascfix.toml', 'max_sise = "1KB"', 'Did you mean "max_size"?'],
    ['.ascfix.toml', 'max_size = "big"', '"max_size" must be a size'],
    ['.ascfix.toml', '[fixes]\nfix_table = false', 'Did you mean "fix_tables"?'],
  ])('%s with %j stops the run before any write', (name, content, message) => {
    const { run, read } = project({ 'a.md': BULLETS, [`z/${name}`]: content, 'z/z.md': BULLETS });
    const { status, stderr } = run('-i .');
    expect(status).toBe(2);
    expect(stderr).toContain(`ascfix: z/${name}: `);
    expect(stderr).toContain(message);
    expect(read('a.md')).toBe(BULLETS);
  });

  test('--config must exist', () => {
    const { run } = project({ 'a.md': BULLETS, 'package.json': '{}' });
    expect(run('--config gone.json .')).toMatchObject({
      status: 2,
      stderr: 'ascfix: gone.json: no such file or folder\n',
    });
    expect(run('--config package.json .')).toMatchObject({
      status: 2,
      stderr: 'ascfix: package.json: has no "ascfix" key\n',
    });
  });
});

describe('code in a checkout is never run', () => {
  const script = 'require("fs").writeFileSync("ran", ""); module.exports = {};';

  test.each([
    [{ '.ascfixrc.cjs': script }, '.'],
    [{ 'ascfix.config.js': script }, '.'],
    [{ 'own.cjs': script }, '--config own.cjs .'],
    [{ '.ascfixrc': '$import: ./own.cjs', 'own.cjs': script }, '.'],
  ])('%#: as a config', (files, args) => {
    const { run, names } = project({ ...files, 'a.md': BULLETS });
    expect(run(args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('never runs a config as code'),
    });
    expect(names()).not.toContain('ran');
  });

  test('as the config of cosmiconfig itself', () => {
    const { run, names } = project({
      '.config/config.cjs': script,
      '.ascfixrc': 'bullet: "+"',
      'a.md': BULLETS,
    });
    expect(run('.').stdout).toBe(PLUSES);
    expect(names()).not.toContain('ran');
  });
});

describe('.ascfix.toml from the Rust tool', () => {
  test('maps onto our options', () => {
    const table = '|a|b|\n|-|-|\n|1|2|\n';
    const { json, run } = project({
      '.ascfix.toml': [
        'mode = "Diagram"\nextensions = [".markdown"]\nmax_size = "1KB"\nrespect_gitignore = false',
        'conservative = false\nfenced_diagrams = false\nenable_flowcharts = true',
        '[formatting]\nmax_line_length = 80\nbox_padding = 1',
        '[fixes]\nfix_tables = false\nfix_arrows = true\nfix_boxes = true',
      ].join('\n'),
      '.gitignore': 'a.markdown',
      'a.markdown': `${table}\n${RAGGED_BOX}\n~~~\n${RAGGED_BOX}~~~\n`,
      'b.markdown': 'x'.repeat(2000),
      'c.md': BULLETS,
    });
    expect(json('--json .').files.map(({ status }) => status)).toEqual(['modified', 'skipped']);
    expect(run('.').stdout).toBe(`${table}\n${SOUND_BOX}\n~~~\n${RAGGED_BOX}~~~\n`);
  });
});

describe('.ascfixrc.example', () => {
  const example = readFileSync(join(ROOT, '.ascfixrc.example'), 'utf8');
  const manual = readFileSync(join(ROOT, 'docs/config.md'), 'utf8');

  test('shows every option, as the manual does, and every rule', () => {
    const { rules, ...options } = readSettings(parse(example));
    expect([...Object.keys(options), 'rules'].sort()).toEqual(Object.keys(READERS).sort());
    expect({ ...options, rules: {} }).toMatchObject(DEFAULT_SETTINGS);
    expect(Object.values(rules)).not.toContain(false);
    expect(ALL_RULE_NAMES.filter((rule) => !example.includes(` ${rule}: `))).toEqual([]);
    expect(Object.keys(READERS).filter((word) => !manual.includes(`\`${word}\``))).toEqual([]);
  });

  test('loads, and changes nothing', () => {
    const { run } = project({ '.ascfixrc': example, 'a.md': fixture('ragged.md') });
    expect(run('--all .')).toMatchObject({ status: 0, stdout: fixture('ragged.expected.md') });
    expect(run(['--config', join(ROOT, '.ascfixrc.example'), '.']).stdout).toBe(run('--no-config .').stdout);
  });
});
