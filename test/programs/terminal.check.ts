// Needs util-linux's `script` for a pseudo-terminal, so `.ci/programs` runs it and `npm test` does not.
import { describe, expect, test, vi } from 'vitest';
import { render } from '../../src/api/render.js';
import { BULLETS, DASHES, preload, project, RAGGED_BOX, SOUND_BOX } from '../cli/harness.js';
import { CONTROL, ESCAPE, rowsAfter, talk, TITLE_CHANGE } from '../cli/screen.js';

const FLOW = 'flowchart LR\n  sow --> reap\n';
const WIDE = 'flowchart LR\n  Gather --> Measure --> Knead --> Prove --> Shape --> Bake\n';
const MIXED = `${BULLETS}\n# Oven\n\n${RAGGED_BOX}`;

describe('on a terminal', () => {
  test('there is colour unless NO_COLOR is set, and a closing count', () => {
    const { inTerminal } = project({ 'a.md': BULLETS });
    expect(inTerminal('ASCFIX --check .').stdout).toContain(`${ESCAPE}[31merror:`);
    const plain = inTerminal('NO_COLOR=1 ASCFIX --check .').stdout;
    expect(plain).not.toContain(ESCAPE);
    expect(plain).toContain('1 file: 1 would change, 0 unchanged');
  });

  test.each(['a.md', '--diff a.md'])('%s shows the controls in a file', (args) => {
    const { stdout } = project({ 'a.md': `* ${TITLE_CHANGE}\n` }).inTerminal(`NO_COLOR=1 ASCFIX ${args}`);
    expect(stdout).toContain('- \\x1b]0;x\\x07');
    expect(stdout).not.toMatch(CONTROL);
  });

  test('no arguments is an error, not a wait', () => {
    expect(project().inTerminal('ASCFIX')).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('--help'),
    });
  });

  test('a long run shows progress, and wipes it', () => {
    const { inTerminal } = project({ 'a.md': DASHES, 'b.md': DASHES });
    const [, slowClock] = preload('let now = 0; Date.now = () => (now += 1000);');
    const { stdout } = inTerminal('ASCFIX --check .', { env: { NODE_OPTIONS: `--import=${slowClock}` } });
    expect(stdout).toContain(`1/2 files\r${ESCAPE}[K2 files: `);
  });

  test('render --watch fits the width, and again after a resize', async () => {
    const { startInTerminal, shell, read, run } = project({ 'a.mmd': WIDE });
    const running = startInTerminal('tty > tty; stty cols 120; NO_COLOR=1 ASCFIX render --watch a.mmd');
    const screen = () => running.output.split(`${ESCAPE}[2J`).at(-1).replaceAll('\r', '');
    const [wide, narrow] = [120, 30].map((width) => run(`render --width ${width} a.mmd`).stdout);
    expect(narrow).not.toBe(wide);
    await vi.waitFor(() => expect(screen()).toBe(wide), 60_000);
    shell(`stty -F ${read('tty').trim()} cols 30`);
    await vi.waitFor(() => expect(screen()).toBe(narrow), 60_000);
    running.child.stdin.write('\x03');
    await vi.waitFor(() => expect(running.child.exitCode).toBe(130), 60_000);
  });
});

describe('the end of a check', () => {
  test('on a terminal counts by rule, faults first, and gives commands that work', () => {
    const { inTerminal, run, shell, read } = project({ "Jo's page.md": MIXED, 'b.md': BULLETS });
    const { stdout } = inTerminal('NO_COLOR=1 ASCFIX --all -cv --no-gitignore *.md');
    const paths = "'Jo'\\''s page.md' b.md";
    const faults = `ascfix --all --minimal --no-gitignore -i ${paths}`;
    expect(
      stdout
        .split('\r\n')
        .slice(-7)
        .map((line) => line.replace(/^ +\d+ +/, '- ')),
    ).toEqual([
      'Faults:',
      '- box-alignment',
      'Style:',
      '- list-bullet',
      `To repair the faults: ${faults}`,
      `To repair the style too: ascfix --all --no-gitignore -i ${paths}`,
      '',
    ]);
    expect(stdout).toMatch(/ 1 {2}box-alignment/);
    expect(run('--all --check .').stderr).toBe('');
    shell(faults.replace('ascfix', 'ASCFIX'));
    expect(read("Jo's page.md")).toBe(`${BULLETS}\n# Oven\n\n${SOUND_BOX}`);
  });
});

describe('the live drawing', () => {
  test.each([
    ['Ctrl-C', 130],
    ['SIGTERM', 143],
  ])('%s leaves all that has arrived, once', async (signal, status) => {
    const { startInTerminal, read } = project({ reply: `One\n\`\`\`mermaid\n${talk(9)}  A-` });
    const running = startInTerminal(
      'stty cols 60 rows 8; mkfifo pipe; exec 3<>pipe; cat reply >&3; echo $$ > pid; exec ASCFIX render < pipe',
    );
    await vi.waitFor(() => expect(running.output).toContain('Rye 8'), 60_000);
    const closed = new Promise((resolve) => running.child.on('close', resolve));
    if (signal === 'Ctrl-C') running.child.stdin.write('\x03');
    else process.kill(Number(read('pid')), signal);
    expect(await closed).toBe(status);
    expect(await rowsAfter([running.output], 60, 8)).toBe(`One\n${render(talk(9), { width: 60 })}\n  A-`);
    expect(running.output.lastIndexOf('\x1b[?25h')).toBeGreaterThan(running.output.lastIndexOf('\x1b[?25l'));
  });
});

test('a narrow colour terminal gives a marker the same drawing', () => {
  const { run, read, inTerminal } = project({
    'a.md': '<!-- ascfix:render flow.mmd -->\n',
    'flow.mmd': FLOW,
  });
  const piped = run('a.md').stdout;
  inTerminal('stty cols 12; FORCE_COLOR=1 COLUMNS=12 ASCFIX -i a.md');
  expect(read('a.md')).toBe(piped);
});

test('--hook does not wait for a terminal', () => {
  expect(project().inTerminal('ASCFIX --hook')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('found a terminal'),
  });
});
