// Never write fixtures/stored/ again: the first release wrote it, and it stands for what users have.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BULLETS, DASHES, project, RAGGED_BOX, ROOT } from './harness.js';

const stored = (name) => readFileSync(join(ROOT, 'fixtures/stored', name), 'utf8');

test('a config of format 1 opens, and its defaults still hold', () => {
  const { run } = project({ '.ascfixrc': stored('config-1.yaml'), 'a.md': `${BULLETS}\n${RAGGED_BOX}` });
  expect(run('--quiet a.md')).toMatchObject({ status: 0, stdout: `${DASHES}\n${RAGGED_BOX}`, stderr: '' });
});

test('markers of format 1 are drawn again in place, and their ignored regions stay', () => {
  const old = stored('markers-1.md');
  const emptied = (page) => page.replace(/^( *```text\n)[^`]*^( *```)$/gm, '$1$2');
  const { run, read } = project({ 'old.md': old, 'empty.md': emptied(old) });
  expect(run('--all --strict -i .')).toMatchObject({ status: 0, stderr: '' });
  expect(read('old.md')).not.toBe(old);
  expect(read('old.md')).toBe(read('empty.md'));
  expect(emptied(read('old.md'))).toBe(emptied(old));
});
