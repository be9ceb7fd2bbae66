import { readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BULLETS, DASHES, hasProgram, project, RAGGED_BOX, SOUND_BOX } from './harness.js';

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

describe('--diff', () => {
  test('prints a unified diff, and writes nothing even with -i', () => {
    const { run, read, json } = project({ 'a.md': BULLETS, 'b.md': DASHES });
    const patch = '--- a/a.md\n+++ b/a.md\n@@ -1,2 +1,2 @@\n-* one\n-* two\n+- one\n+- two\n';
    expect(run('--diff ./a.md b.md')).toMatchObject({ status: 0, stdout: patch });
    expect(run('--diff --check .')).toMatchObject({ status: 1, stdout: patch });
    expect(json('--diff --json .').files.map(({ diff }) => diff)).toEqual([patch, undefined]);
    expect(run('--diff -i .').stderr).toContain('--diff writes nothing');
    expect(read('a.md')).toBe(BULLETS);
  });

  for (const apply of ['git apply --whitespace=nowarn', 'patch --binary -p1']) {
    test.runIf(hasProgram(apply.split(' ')[0]))(`${apply} gives what -i gives`, () => {
      const { shell, read, path } = project(FILES);
      symlinkSync('deep/crlf.md', path('a-link.md'));
      expect(shell(`ASCFIX --diff "$PWD" | ${apply}`)).toMatchObject({ status: 0, stderr: '' });
      for (const [name, content] of Object.entries(FILES))
        expect(read(name)).toBe(content.replaceAll('*', '-'));
    });

    test.runIf(hasProgram('git') && hasProgram(apply.split(' ')[0])).each([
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

  test.runIf(hasProgram('git'))("the manual's pipe to git apply works, also on a clean tree", () => {
    const [pipe] = /(?<=^ascfix ).*\| git apply.*/m.exec(readFileSync('docs/cli.md', 'utf8'));
    const { shell, read } = project({ 'docs/a.md': RAGGED_BOX });
    const script = `git init -q; cd docs; ASCFIX ${pipe}`;
    expect([shell(script).status, shell(script).status]).toEqual([0, 0]);
    expect(read('docs/a.md')).toBe(SOUND_BOX);
  });

  test('says that its patch is only for reading when the file is UTF-16', () => {
    const { stdout, stderr } = project({ 'a.md': Buffer.from(`\ufeff${BULLETS}`, 'utf16le') }).run(
      '--diff a.md',
    );
    expect(stdout).toContain('+- two\n');
    expect(stderr).toContain('a.md: a patch cannot be applied to UTF-16');
  });
});
