import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BULLETS, DASHES, project } from './harness.js';

const FILES = {
  'plain.md': BULLETS,
  'deep/crlf.md': '# Title\r\n\r\n* one\r\n* two\r\n',
  'cr.md': '* one\r* two\r',
  'mixed.md': '* one\r\n* two\n\ntext\r\n',
  'no final newline.md': '* one\n* two',
  'unchanged end.md': '* one\n\nend',
  'bom.md': `\ufeff${BULLETS}`,
  'thé "vert".md': BULLETS,
  'huge.md': `${BULLETS.repeat(2000)}\nend`,
};

/** `apply` is a command that takes a patch on stdin. */
export function testApplying(apply) {
  test(`${apply} gives what -i gives`, () => {
    const { shell, read, path } = project(FILES);
    symlinkSync('deep/crlf.md', path('a-link.md'));
    expect(shell(`ASCFIX --diff "$PWD" | ${apply}`)).toMatchObject({ status: 0, stderr: '' });
    for (const [name, content] of Object.entries(FILES))
      expect(read(name)).toBe(content.replaceAll('*', '-'));
  });

  test.each([
    ['a repository', 'git init -q .', 'site/work', '../a.md b.md', '../..'],
    ['another repository', 'git init -q site', 'elsewhere', '../site', '../site'],
    ['no repository', 'true', 'site/work', '"$PWD"/../a.md .', '..'],
  ])(`${apply} takes files outside the working folder, in %s`, (_, setUp, cwd, paths, folder) => {
    const { shell, read } = project({ 'site/a.md': BULLETS, 'site/work/b.md': BULLETS, 'elsewhere/c': '' });
    expect(shell(`${setUp}; cd ${cwd}; ASCFIX --diff ${paths} | (cd ${folder}; ${apply})`)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`its paths start at "${folder}"`),
    });
    expect([read('site/a.md'), read('site/work/b.md')]).toEqual([DASHES, DASHES]);
  });
}
