import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { testApplying } from './applied-diff.js';
import { BULLETS, DASHES, project, RAGGED_BOX, SOUND_BOX } from './harness.js';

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

  testApplying('git apply --whitespace=nowarn');

  test("the manual's pipe to git apply works, also on a clean tree", () => {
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
