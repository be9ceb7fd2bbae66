import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fix } from '../../src/api/fix.js';
import { BULLETS, DASHES, fixture, project, RAGGED_BOX, ROOT, SOUND_BOX } from './harness.js';

const UNEVEN_FENCE = '```js\nbake();\n`````\n';
const SURPLUS_CELL = '| a   | b   |\n| --- | --- |\n| 1   | 2   | 3 |\n';

describe('modes', () => {
  const everything = `${BULLETS}\n${RAGGED_BOX}\n${UNEVEN_FENCE}`;

  test.each([
    ['a.md', false, false],
    ['--mode SAFE a.md', false, false],
    ['--mode Diagram a.md', true, false],
    ['--fences a.md', false, true],
    ['--all a.md', true, true],
    ['--all --no-fences a.md', true, false],
  ])('%s', (args, drawings, fences) => {
    const { run, read } = project({ 'a.md': everything });
    const { stdout, status } = run(args);
    expect(status).toBe(0);
    expect(stdout).toContain(DASHES);
    expect(stdout).toContain(drawings ? SOUND_BOX : RAGGED_BOX);
    expect(stdout).toContain(`\n\n${fences ? '``' : ''}${UNEVEN_FENCE}`);
    expect(read('a.md')).toBe(everything);
  });

  test('safe mode points to --all once, and only when a drawing is ragged', () => {
    const { run } = project({ 'a.md': SOUND_BOX, 'b.md': RAGGED_BOX, 'c.md': RAGGED_BOX });
    expect(run('.').stderr).toBe(
      'ascfix: b.md has ragged drawings, which safe mode leaves; --all repairs them\n',
    );
    expect(run('a.md').stderr).toBe('');
    expect(run('--all .').stderr).toBe('');
  });

  test('style flags reach the rules, and those for drawings turn diagram mode on', () => {
    const { run } = project({
      'a.md': SOUND_BOX,
      'b.md': DASHES,
      'c.md': '| a | bb |\n|---|---|\n| ccc | d |\n',
    });
    expect(run('--style ascii a.md').stdout).toBe('+-------+\n| Oven  |\n| Racks |\n+-------+\n');
    expect(run('--style ascii --mode safe a.md').stdout).toBe(SOUND_BOX);
    expect(run('--bullet * b.md').stdout).toBe(BULLETS);
    expect(run('--table-style compact c.md').stdout).toContain('| a | bb |\n');
  });
});

describe('drawing flags reach the library', () => {
  const nested = '┌───────────┐\n│ ┌───────┐ │\n│ │ Oven │ │\n│ └───────┘ │\n└───────────┘\n';
  const uneven = '┌───┐  ┌───────┐\n│ A │  │ Racks │\n└───┘  └───────┘\n';
  const arrows = '| a   | b   |\n| --- | --- |\n| →→→ | x   |\n';

  test.each([
    ['--normalize', uneven, { normalize: true }],
    ['--ambiguous-width 2', arrows, { ambiguousWidth: 2 }],
    ['--all --conservative-depth 2', nested, { conservativeDepth: 2 }],
  ])('%s', (flags, input, options) => {
    const { output } = fix(input, { mode: 'diagram', ...options });
    expect(output).not.toBe(fix(input, { mode: 'diagram' }).output);
    expect(project().run(flags, { input }).stdout).toBe(output);
  });

  test('--no-conservative wins over the config', () => {
    const { run } = project({ '.ascfixrc': 'conservativeDepth: 2', 'a.md': nested });
    expect(run('--all a.md').stdout).toBe(nested);
    expect(run('--all --no-conservative a.md').stdout).toBe(nested.replace('Oven', 'Oven '));
  });
});

describe('what a run does', () => {
  test('-i repairs once, in silence', () => {
    const { run, read } = project({ 'a.md': fixture('ragged.md') });
    expect(run('--all -i .')).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(read('a.md')).toBe(fixture('ragged.expected.md'));
    expect(run('--all --check .')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  test.each(['--check', '-c', '--mode check'])(
    '%s gives place, cause and rule, and writes nothing',
    (flag) => {
      const { run, read } = project({ 'docs/a.md': `# Title\n\n${BULLETS}` });
      const { stdout, status } = run(`${flag} docs`);
      expect(stdout).toMatch(/^docs\/a\.md:3:1: error: .+ \(list-bullet\)\n/);
      expect(status).toBe(1);
      expect(read('docs/a.md')).toContain(BULLETS);
    },
  );

  test('a warning fails the run only with --strict', () => {
    const { run } = project({ 'a.md': SURPLUS_CELL });
    run('-i a.md');
    expect(run('--check a.md')).toMatchObject({ status: 0, stdout: expect.stringContaining('warning:') });
    expect(run('--check --strict a.md').status).toBe(1);
    expect(run('-i --strict a.md')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('(table-cells)'),
    });
  });

  test('--list-files exits 0 unless --check is given too', () => {
    const { run } = project({ 'a.md': BULLETS, 'b.md': DASHES });
    expect(run('--list-files .')).toMatchObject({ status: 0, stdout: 'a.md\n' });
    expect(run('--list-files --check .')).toMatchObject({ status: 1, stdout: 'a.md\n' });
  });

  test('--json stands alone on stdout, wins over --list-files, and still writes', () => {
    const { run, read } = project({ 'a.md': BULLETS, 'b.md': DASHES, 'c.md': DASHES.repeat(100) });
    const { stdout, status } = run('--json --list-files --summary -i --max-size 1kb . gone.md');
    expect(JSON.parse(stdout)).toEqual({
      files: [
        {
          status: 'modified',
          file: 'a.md',
          diagnostics: expect.arrayContaining([
            {
              rule: 'list-bullet',
              severity: 'error',
              kind: 'style',
              message: expect.any(String),
              line: 1,
              column: 1,
              fixable: true,
            },
          ]),
        },
        { status: 'unchanged', file: 'b.md', diagnostics: [] },
        {
          status: 'skipped',
          file: 'c.md',
          reason: '1200 bytes, over the size limit of 1024',
          diagnostics: [],
        },
        { status: 'error', file: 'gone.md', error: 'no such file or folder', diagnostics: [] },
      ],
      stats: { total: 3, modified: 1, unchanged: 1, errors: 1, skipped: 1 },
    });
    expect(status).toBe(1);
    expect(read('a.md')).toBe(DASHES);
  });

  test('--summary and --verbose write to stderr', () => {
    const { run } = project({ 'a.md': BULLETS, 'b.md': DASHES });
    expect(run('--summary .')).toMatchObject({
      stdout: DASHES + DASHES,
      stderr: '2 files: 1 would change, 1 unchanged\n',
    });
    expect(run('-iv .').stderr).toBe('a.md: repaired\nb.md: unchanged\n2 files: 1 repaired, 1 unchanged\n');
  });
});

describe('syntax', () => {
  test.each(['a.py', 'a.txt', 'a.adoc', 'a.rst', 'Makefile'])('%s gets no Markdown rule', (name) => {
    const { run } = project({ [name]: BULLETS });
    expect(run(`--all ${name}`).stdout).toBe(BULLETS);
    expect(run(`--syntax markdown ${name}`).stdout).toBe(DASHES);
  });

  test.each(['README', 'notes.md.draft'])('%s is read as Markdown, unless it is a script', (name) => {
    expect(project({ [name]: BULLETS }).run(name).stdout).toBe(DASHES);
    expect(project({ [name]: `#!/bin/sh\n\n${BULLETS}` }).run(name).stdout).toContain(BULLETS);
  });

  test('a program still gets its drawings repaired', () => {
    expect(project({ 'a.py': RAGGED_BOX }).run('--all a.py').stdout).toBe(SOUND_BOX);
  });

  test('pipes are Markdown unless --stdin-filepath says otherwise', () => {
    const { run, shell } = project({ 'sub/.ascfixrc': 'bullet: "+"\nignore: [skip.md]' });
    const input = BULLETS;
    for (const args of [[], ['-'], ['/dev/stdin']]) expect(run(args, { input }).stdout).toBe(DASHES);
    expect(shell('ASCFIX <(cat)', { input }).stdout).toBe(DASHES);
    expect(run('--check', { input }).stdout).toMatch(/^<stdin>:1:1:/);
    expect(run('--stdin-filepath a.txt', { input }).stdout).toBe(BULLETS);
    expect(run('--stdin-filepath sub/a.md', { input }).stdout).toBe('+ one\n+ two\n');
    expect(run('--stdin-filepath sub/skip.md', { input }).stdout).toBe(BULLETS);
  });
});

describe('usage', () => {
  test.each([
    ['-i --check a.md', 'choose one'],
    ['-i --mode check a.md', 'choose one'],
    ['-i - a.md', 'cannot rewrite stdin'],
    ['--chek a.md', 'did you mean --check?'],
    ['--mode diagrm a.md', 'Did you mean "diagram"?'],
    ['--max-size 3XB a.md', '--max-size must be a size'],
    ['--conservative-depth 0 a.md', 'a whole number above 0'],
    ['--ambiguous-width 3 a.md', 'must be 1 or 2'],
    ['-e , a.md', 'one or more extensions'],
    ['--check', 'nothing to read'],
  ])('%s is refused', (args, message) => {
    const { run, read } = project({ 'a.md': BULLETS });
    const { status, stdout, stderr } = run(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^ascfix: .*\n$/);
    expect(stderr).toContain(message);
    expect(read('a.md')).toBe(BULLETS);
  });

  test('a mistyped command is named', () => {
    expect(project().run('rendr').stderr).toContain('did you mean the command "ascfix render"?');
  });

  test('--version', () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(project().run('-V')).toMatchObject({ status: 0, stdout: `ascfix ${version}\n` });
  });

  test.each(['--help', 'render --help', 'validate --help'])(
    '%s has examples, and the manual has its flags',
    (args) => {
      const { stdout, status } = project().run(args);
      expect(status).toBe(0);
      expect(stdout).toContain('Examples:');
      expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
      const manual = readFileSync(join(ROOT, 'docs/cli.md'), 'utf8');
      expect(stdout.match(/--[a-z-]+/g).filter((flag) => !manual.includes(flag))).toEqual([]);
    },
  );
});
