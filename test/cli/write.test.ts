import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BULLETS, copyPackage, DASHES, preload, project } from './harness.js';

const IS_ROOT = process.getuid() === 0;
const NOBODY = 65534;

/** Runs `code` at the worst moment: the new content is on disk, and the rename is still to come. */
const inMidWrite = (code) =>
  preload(`
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const { fsyncSync } = fs;
    fs.fsyncSync = (descriptor) => { fsyncSync(descriptor); ${code}; };
    syncBuiltinESMExports();`);

describe('-i', () => {
  test('keeps the mode, writes through a link, and leaves a sound file untouched', () => {
    const { run, path, read, names } = project({ 'real/a.md': BULLETS, 'sound.md': DASHES });
    fs.chmodSync(path('real/a.md'), 0o751);
    fs.symlinkSync('real/a.md', path('link.md'));
    const { ino, mtimeMs } = fs.statSync(path('sound.md'));
    expect(run('-i link.md sound.md').status).toBe(0);
    expect(read('real/a.md')).toBe(DASHES);
    expect(fs.statSync(path('real/a.md')).mode & 0o777).toBe(0o751);
    expect(fs.readlinkSync(path('link.md'))).toBe('real/a.md');
    expect(fs.statSync(path('sound.md'))).toMatchObject({ ino, mtimeMs });
    expect(names('real')).toEqual(['a.md']);
  });

  test('keeps the owner', () => {
    const { run, path, read } = project({ 'a.md': BULLETS });
    // Only root can give a file away. Others can give it to another of their groups.
    const [uid, gid] = IS_ROOT ? [NOBODY, NOBODY] : [process.getuid(), Math.max(...process.getgroups())];
    fs.chownSync(path('a.md'), uid, gid);
    run('-i .');
    expect(read('a.md')).toBe(DASHES);
    expect(fs.statSync(path('a.md'))).toMatchObject({ uid, gid });
  });

  test('writes a file whose name is as long as names get', () => {
    const name = `${'n'.repeat(252)}.md`;
    const { run, read } = project({ [name]: BULLETS });
    run('-i .');
    expect(read(name)).toBe(DASHES);
  });

  test('never replaces a pipe', () => {
    const { shell, path } = project();
    expect(shell('mkfifo a.md; echo "* x" > a.md & ASCFIX -i a.md').stderr).toContain('not a regular file');
    expect(fs.statSync(path('a.md')).isFIFO()).toBe(true);
  });
});

describe('each file ends whole', () => {
  test('when the disk takes no more', () => {
    const big = BULLETS.repeat(1000);
    const { shell, read, names } = project({ 'big.md': big, 'small.md': BULLETS });
    const { status, stderr } = shell('ulimit -f 2; ASCFIX -i .');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^ascfix: big\.md: not written: .*size limit.*\n$/);
    expect([read('big.md'), read('small.md')]).toEqual([big, DASHES]);
    expect(names()).toEqual(['big.md', 'small.md']);
  });

  test('when it is read-only, for root too', () => {
    const { run, path, read } = project({ 'a.md': BULLETS });
    fs.chmodSync(path('a.md'), 0o444);
    expect(run('-i .')).toMatchObject({
      status: 1,
      stderr: 'ascfix: a.md: not written: the file is read-only\n',
    });
    expect(read('a.md')).toBe(BULLETS);
  });

  test('when permissions are in the way', () => {
    const { run, path, read, names } = project({
      'closed/a.md': BULLETS,
      'locked/a.md': BULLETS,
      'secret.md': BULLETS,
      'z.md': BULLETS,
    });
    // Nothing stops root, so root runs as nobody, from a whole copy of the command where nobody can read it.
    const copy = project().path('.');
    const main = copyPackage(copy);
    fs.chmodSync(copy, 0o755);
    if (IS_ROOT)
      for (const name of ['.', 'locked', 'locked/a.md', 'z.md']) fs.chownSync(path(name), NOBODY, NOBODY);
    const modes = { closed: 0o000, locked: 0o555, 'secret.md': 0o000 };
    for (const [name, mode] of Object.entries(modes)) fs.chmodSync(path(name), mode);
    const node = IS_ROOT ? preload(`process.setgid(${NOBODY}); process.setuid(${NOBODY});`) : [];
    const { status, stderr } = run('-i .', { main, node });
    for (const name of Object.keys(modes)) fs.chmodSync(path(name), 0o755);

    expect(stderr.split('\n')).toEqual([
      'ascfix: closed: permission denied',
      'ascfix: locked/a.md: not written: its folder is read-only',
      'ascfix: secret.md: permission denied',
      '',
    ]);
    expect(status).toBe(1);
    expect([read('locked/a.md'), read('z.md')]).toEqual([BULLETS, DASHES]);
    expect(names('locked')).toEqual(['a.md']);
  });

  test('when someone else saves it meanwhile', () => {
    const { run, read, names } = project({ 'a.md': BULLETS });
    const { status, stderr } = run('-i .', {
      node: inMidWrite('fs.writeFileSync("a.md", "* won\\n* two\\n")'),
    });
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: 'ascfix: a.md: not written: it changed while being repaired; run again\n',
    });
    expect(read('a.md')).toBe('* won\n* two\n');
    expect(names()).toEqual(['a.md']);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('on %s, which stops the run after the write', (signal) => {
    const { run, read, names } = project({ 'a.md': BULLETS, 'b.md': BULLETS });
    expect(run('-i .', { node: inMidWrite(`process.kill(process.pid, "${signal}")`) }).signal).toBe(signal);
    expect([read('a.md'), read('b.md')]).toEqual([DASHES, BULLETS]);
    expect(names()).toEqual(['a.md', 'b.md']);
  });

  test('on SIGKILL, and the next run finishes the job', () => {
    const { run, read, listed } = project({ 'a.md': BULLETS });
    expect(run('-i .', { node: inMidWrite('process.kill(process.pid, "SIGKILL")') }).signal).toBe('SIGKILL');
    expect(read('a.md')).toBe(BULLETS);
    expect(listed('-i .')).toEqual(['a.md']);
    expect(read('a.md')).toBe(DASHES);
  });
});
