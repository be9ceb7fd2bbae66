import { expect, test } from 'vitest';
import { project } from './harness.js';

const DRAWING = '┌─────┐   ┌─────┐\n│ Hen ├──►│ Egg │\n└─────┘   └─────┘\n';
const SOURCE = 'flowchart LR\n  hen[Hen]\n  egg[Egg]\n  hen --> egg\n';
const DOCUMENT = `Prose.\n\n\`\`\`\n${DRAWING}\n  or so they say\n\`\`\`\n`;

test('prints the source of a file or of stdin', () => {
  const { run } = project({ 'a.txt': DRAWING });
  const printed = { status: 0, stdout: SOURCE, stderr: '' };
  expect(run('extract a.txt')).toMatchObject(printed);
  expect(run('extract -', { input: DRAWING })).toMatchObject(printed);
  expect(run('extract', { input: Buffer.from(`\ufeff${DRAWING}`, 'utf16le') })).toMatchObject(printed);
});

test('pipes into render', () => {
  expect(project({ 'a.txt': DRAWING }).shell('ASCFIX extract a.txt | ASCFIX render').stdout).toBe(DRAWING);
});

test('warns on stderr, with the place in the file', () => {
  const { status, stdout, stderr } = project({ 'a.md': DOCUMENT }).run('extract a.md');
  expect([status, stdout]).toEqual([0, `${SOURCE}  %% or so they say\n`]);
  expect(stderr).toMatch(/^a\.md:8:3: warning: Found "or so they say".*\(extract-text\)\n$/);
});

test('--json holds the sources and the warnings', () => {
  expect(project({ 'a.md': DOCUMENT }).json('extract --json a.md')).toMatchObject({
    file: 'a.md',
    diagrams: [{ source: `${SOURCE}  %% or so they say`, line: 4 }],
    diagnostics: [{ rule: 'extract-text', line: 8, column: 3 }],
  });
});

test('the name of a document gives its syntax', () => {
  const { run } = project();
  const input = `Prose.\n\n${DRAWING}`;
  expect(run('extract --stdin-filepath a.md', { input }).stdout).toBe(SOURCE);
  expect(run('extract', { input }).stdout).toBe(`${SOURCE}  %% Prose.\n`);
});

test('a drawing that is too large is not called missing', () => {
  const { status, stderr } = project({ 'a.txt': `+${'-'.repeat(3000)}+\n` }).run('extract a.txt');
  expect(status).toBe(1);
  expect(stderr).toContain('too large');
  expect(stderr).not.toContain('no drawing');
});

test.each([
  ['extract a.md', 1, 'a.md: found no drawing'],
  ['extract --json a.md', 1, 'a.md: found no drawing'],
  ['extract b.md', 1, 'b.md: no such file'],
  ['extract --ambiguous-width 3 a.md', 2, '--ambiguous-width'],
  ['extract', 2, 'nothing to read'],
])('%s fails with its cause', (args, status, cause) => {
  const result = project({ 'a.md': 'Only prose.\n' }).run(args);
  expect(result.status).toBe(status);
  expect(result.stderr).toContain(cause);
});
