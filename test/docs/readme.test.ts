import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { fix, render } from '../../src/index.js';
import { nodesOf } from './pages.js';

const blockIn = (language) => nodesOf('README.md', 'code').find(({ lang }) => lang === language).value;

test('ascfix render README.md draws its diagram', () => {
  const command = join(inject('package'), 'dist/bin/ascfix.cjs');
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, 'render', 'README.md'], {
    env: { ...process.env, FORCE_COLOR: '0' },
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const source = blockIn('mermaid');
  expect(stdout).toBe(
    readFileSync('README.md', 'utf8').replace(`\`\`\`mermaid\n${source}\n\`\`\``, render(source)),
  );
});

test('the drawing on the right is the repair of the one on the left', () => {
  const lines = blockIn('text').split('\n');
  const right = lines[0].indexOf('┌', lines[0].length / 2);
  const before = lines.map((line) => line.slice(0, right).replace('becomes', '').trimEnd());
  const { output } = fix(before.join('\n'), { syntax: 'text', mode: 'diagram', minimal: true });
  expect(output.split('\n')).toEqual(lines.map((line) => line.slice(right)));
});

test('the patch is the repair of its Mermaid', () => {
  const without = (sign) =>
    blockIn('diff')
      .split('\n')
      .flatMap((line) => (line.startsWith(sign) ? [] : line.slice(1)))
      .join('\n');
  expect(fix(without('+'), { syntax: 'mermaid' }).output).toBe(without('-'));
});
