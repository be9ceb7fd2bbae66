import { existsSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { BULLETS, project } from './harness.js';
import { CONTROL, ESCAPE, TITLE_CHANGE } from './screen.js';

describe('colour in a pipe', () => {
  test.each([
    ['', {}, false],
    ['', { CI: 'true' }, false],
    ['', { FORCE_COLOR: '1' }, true],
    ['', { FORCE_COLOR: '0' }, false],
    [' --color always', { NO_COLOR: '1' }, true],
    [' --color never', { FORCE_COLOR: '1' }, false],
    [' --no-color', { FORCE_COLOR: '1' }, false],
  ])('--check%s with %j', (flag, env, coloured) => {
    const { run } = project({ 'a.md': BULLETS });
    const { stdout } = run(`--check .${flag}`, { env });
    expect(stdout.includes(ESCAPE)).toBe(coloured);
    expect(stripVTControlCharacters(stdout)).toBe(run('--check .').stdout);
  });
});

describe('a closed pipe', () => {
  const many = () =>
    Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`${index}.md`, BULLETS.repeat(2000)]));

  test('makes no noise, and leaves the exit code true', () => {
    const { shell } = project(many());
    expect(shell('set -o pipefail; ASCFIX . | head -1')).toMatchObject({
      status: 0,
      stdout: '- one\n',
      stderr: '',
    });
    expect(shell('set -o pipefail; ASCFIX --check . | head -1')).toMatchObject({ status: 1, stderr: '' });
  });

  test('does not stop -i half way', () => {
    const { shell, listed } = project(many());
    shell('ASCFIX -iv --list-files . 2>&1 | true');
    expect(listed('.')).toEqual([]);
  });

  test.runIf(existsSync('/dev/full'))('is not what a full disk is taken for', () => {
    const { shell } = project({ 'a.md': BULLETS });
    expect(shell('ASCFIX a.md > /dev/full')).toMatchObject({
      status: 1,
      stderr: 'ascfix: cannot print: the disk is full\n',
    });
  });
});

describe('control characters', () => {
  const files = {
    [`a${TITLE_CHANGE}.md`]: `${BULLETS}\n\`\`\`mermaid\nflowchart TD\n  ${TITLE_CHANGE} --> [\n\`\`\`\n`,
    'wrong.json': JSON.stringify({ [TITLE_CHANGE]: 1 }),
  };

  test.each([
    '--check -v .',
    '--list-files .',
    '--json --diff .',
    '--config wrong.json .',
    `--${TITLE_CHANGE}`,
    `gone${TITLE_CHANGE}`,
    'validate .',
    'validate --json .',
    `render a${TITLE_CHANGE}.md`,
  ])('are made visible by %j', (args) => {
    const { stdout, stderr } = project(files).run(args);
    expect(stdout + stderr).toMatch(/\\(x1b|u001b)/);
    expect(stdout + stderr).not.toMatch(CONTROL);
  });

  test('survive in JSON and in piped content', () => {
    const { json, run } = project({ [`${TITLE_CHANGE}.md`]: TITLE_CHANGE });
    expect(json('--json .').files[0].file).toBe(`${TITLE_CHANGE}.md`);
    expect(run('.').stdout).toBe(TITLE_CHANGE);
  });
});
