import { renameSync, rmSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { render } from '../../src/api/render.js';
import { displayWidth, widestLine } from '../../src/grid/width.js';
import { fixture, project } from './harness.js';

const FLOW = 'flowchart LR\n  Knead --> Bake\n';
const WIDE = 'flowchart LR\n  Gather --> Measure --> Knead --> Prove --> Shape --> Bake\n';
const BAD = 'flowchart TD\n  Knead --> ]\n';
const SLIP = 'flowchart TD\n  A[Bake (twice)] --> B\n';
const UNSUPPORTED = 'harvest-beta\n  component Oven [0.5, 0.5]\n';

const fenced = (source) => `\`\`\`mermaid\n${source}\`\`\`\n`;
const prefixed = (text, prefix) => text.replace(/^(?=.)/gm, prefix);

describe('render, on a diagram', () => {
  test('reads a file or a pipe, in any encoding we know', () => {
    const { run } = project({
      'a.mmd': FLOW,
      'b.mmd': Buffer.from(`\ufeff${FLOW.replaceAll('\n', '\r\n')}`, 'utf16le'),
    });
    const expected = { status: 0, stdout: `${render(FLOW)}\n`, stderr: '' };
    for (const args of ['render a.mmd', 'render b.mmd', 'render -', 'render']) {
      expect(run(args, { input: FLOW })).toMatchObject(expected);
    }
  });

  test.each([
    ['--ascii', { format: 'ascii', width: 100 }],
    ['--format ascii', { format: 'ascii', width: 100 }],
    ['--width 30', { width: 30 }],
    ['--width Infinity', { width: Infinity }],
    ['--width 30 --keep-direction', { width: 30, keepDirection: true }],
    ['--color always', { width: 100, color: true }],
  ])('%s', (flags, options) => {
    expect(project({ 'a.mmd': WIDE }).run(`render ${flags} a.mmd`).stdout).toBe(`${render(WIDE, options)}\n`);
  });

  test.each([
    '--width 0 a.mmd',
    '--format gif a.mmd',
    '--ascii --format text a.mmd',
    '--watch -',
    '--format svg a.mmd a.mmd',
    '--fenced --format svg a.mmd',
  ])('%s is refused', (args) =>
    expect(project({ 'a.mmd': FLOW }).run(`render ${args}`)).toMatchObject({ status: 2, stdout: '' }),
  );

  test.each([
    ['gone.mmd', 'no such file or folder'],
    ['.', 'is a folder, not a file'],
    ['legacy.mmd', 'not valid UTF-8'],
  ])('%s cannot be read', (name, cause) => {
    const { run } = project({ 'legacy.mmd': Buffer.from('graph TD; café', 'latin1') });
    expect(run(`render ${name}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${name}: ${cause}`),
    });
  });

  test.each(['\t茶[抹茶] --> ]', `${'Knead --> '.repeat(500)}]${' --> Bake'.repeat(500)}`])(
    'an error has its caret under the fault: %#',
    (statement) => {
      const { status, stdout, stderr } = project({ 'a.mmd': `flowchart TD\n${statement}\n` }).run(
        'render a.mmd',
      );
      const [message, source, caret] = stderr.split('\n');
      expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
      expect(message).toContain(`a.mmd:2:${statement.lastIndexOf(']') + 1}: error: `);
      expect(caret.indexOf('^')).toBe(displayWidth(source.slice(0, source.lastIndexOf(']'))));
      expect(displayWidth(source)).toBeLessThanOrEqual(100);
    },
  );

  test('a slip is drawn, with a warning', () => {
    expect(project({ 'a.mmd': SLIP }).run('render a.mmd')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Bake (twice)'),
      stderr: expect.stringMatching(/^a\.mmd:2:\d+: warning: .*\(mermaid-compatibility\)/),
    });
  });

  test('--watch draws again after each kind of save', async () => {
    const { start, write, path } = project({ 'a.mmd': FLOW });
    const running = start('render --watch a.mmd');
    const shows = (text) => vi.waitFor(() => expect(running.output).toContain(text), 60_000);
    await shows('Knead');
    write('a.mmd', BAD);
    await shows('a.mmd:2:13: error');
    for (const word of ['Cool', 'Slice']) {
      write('saving', `flowchart LR\n  ${word}\n`);
      renameSync(path('saving'), path('a.mmd'));
      await shows(word);
    }
    rmSync(path('a.mmd'));
    await shows('no such file');
    write('a.mmd', 'flowchart LR\n  Serve\n');
    await shows('Serve');
  });
});

describe('render, on a document', () => {
  test.each(['\n', '\r\n'])('draws each block in place, and keeps a bad one: %j', (lineEnd) => {
    const document = fixture('diagrams.md');
    const { status, stdout, stderr } = project({ 'a.md': `\ufeff${document.replaceAll('\n', lineEnd)}` }).run(
      'render a.md',
    );
    const listed = 'flowchart TD\n  Slice --> Serve\n';
    expect(stdout).toBe(
      document
        .replace(fenced(FLOW), `${render(FLOW)}\n`)
        .replace(prefixed(fenced(listed), '  '), prefixed(`${render(listed)}\n`, '  ')),
    );
    expect(stderr).toMatch(/^a\.md:12:\d+: error: .*\n {2}12 \| > {3}Crème --> 茶\[Tea\n +\| +\^\n$/);
    expect(status).toBe(1);
  });

  test('fits the width less the prefix', () => {
    const width = widestLine(render(WIDE).split('\n'));
    const { stdout } = project({ 'a.md': prefixed(fenced(WIDE), '> > ') }).run(
      `render --width ${width} a.md`,
    );
    expect(stdout).toBe(prefixed(`${render(WIDE, { width: width - 4 })}\n`, '> > '));
  });

  test.each([
    ['a.mdx', `Text\n\n${fenced(FLOW)}`],
    ['a.adoc', `Text\n\n[mermaid]\n....\n${FLOW}....\n`],
  ])('knows %s by its name, and in a pipe by its blocks', (name, input) => {
    const { run } = project({ [name]: input });
    const expected = `Text\n\n${render(FLOW)}\n`;
    expect(run(`render ${name}`).stdout).toBe(expected);
    expect(stripVTControlCharacters(run('render --color always', { input }).stdout)).toBe(expected);
  });

  test('says when there is nothing to draw', () => {
    const { run } = project({ 'a.md': 'Text\n' });
    expect(run('render a.md')).toMatchObject({
      status: 0,
      stdout: 'Text\n',
      stderr: 'ascfix: a.md: holds no Mermaid block\n',
    });
  });
});

describe('validate', () => {
  test('walks diagrams and documents, with each file’s own positions', () => {
    const { run, json } = project({
      'a.mmd': FLOW,
      'b.md': `Text\n\n${prefixed(fenced(BAD), '> ')}`,
      'c.md': 'Text',
      'd.txt': BAD,
    });
    expect(run('validate .')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^b\.md:5:15: error: /),
    });
    expect(run('validate a.mmd')).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(json('validate --json . gone.mmd')).toMatchObject({
      files: [
        { status: 'valid', file: 'a.mmd', diagrams: 1, diagnostics: [] },
        { status: 'invalid', file: 'b.md', diagnostics: [{ rule: 'mermaid-syntax', line: 5, column: 15 }] },
        { status: 'valid', file: 'c.md', diagrams: 0 },
        { status: 'error', file: 'gone.mmd' },
      ],
      stats: { total: 4, valid: 2, invalid: 1, errors: 1, skipped: 0, diagrams: 2 },
    });
  });

  test('--strict fails on a slip, but never on a type that we cannot check', () => {
    const { run } = project({ 'slip.mmd': SLIP, 'other.mmd': UNSUPPORTED });
    expect(run('validate .').status).toBe(0);
    expect(run('validate --strict slip.mmd').status).toBe(1);
    expect(run('validate --strict other.mmd')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('(mermaid-unchecked)'),
    });
  });

  test('a named file that cannot be read does not pass', () => {
    expect(project({ 'a.mmd': Buffer.from('graph TD; é', 'latin1') }).run('validate a.mmd').status).toBe(1);
  });
});

describe('--check', () => {
  const document = [BAD, SLIP, UNSUPPORTED].map(fenced).join('\n');
  const rulesIn = ({ files }) =>
    files[0].diagnostics.map(({ rule, severity, line }) => `${line} ${severity} ${rule}`);

  test('warns of invalid Mermaid', () => {
    const { run, json } = project({ 'a.md': document });
    expect(rulesIn(json('--check --json .'))).toEqual([
      '3 warning mermaid-syntax',
      '8 warning mermaid-compatibility',
    ]);
    expect(run('--check .').status).toBe(0);
    expect(run('--check --strict .').status).toBe(1);
    expect(rulesIn(json('--json .'))).toEqual([]);
  });

  test('obeys the config and ignore markers', () => {
    const { json, run } = project({
      'off.yaml': 'rules: { mermaid-syntax: false }',
      'a.md': document,
      'b.md': `<!-- ascfix:ignore-next -->\n${fenced(BAD)}`,
    });
    expect(rulesIn(json('--check --json --config off.yaml a.md'))).toEqual([
      '8 warning mermaid-compatibility',
    ]);
    for (const command of ['--check --strict', 'validate', 'render'])
      expect(run(`${command} b.md`).status).toBe(0);
  });
});
