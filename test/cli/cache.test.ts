import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { BULLETS, DASHES, copyPackage, RAGGED_BOX, project } from './harness.js';

const CACHE = 'node_modules/.cache/ascfix/ascfix.cache';
const FILES = {
  'a.md': BULLETS,
  'b.md': DASHES,
  'box.md': `\`\`\`\n${RAGGED_BOX}\`\`\`\n`,
  'flow.md': '```mermaid\nflowchart LR\n  a --> [\n```\n',
};

const shown = ({ status, stdout, stderr }) => ({ status, stdout, stderr });

/** A cache is replaced only when a file had to be read anew, so its inode tells a replay from a run. */
function cached(files, place = CACHE) {
  const site = project(files);
  const inode = () => fs.statSync(site.path(place), { throwIfNoEntry: false })?.ino;
  /** Whether each of some runs in a row is a replay. Each must show what a run without the cache shows. */
  function inRow(count, args, options) {
    const runs = Array.from({ length: count }, () => {
      const before = inode();
      const result = shown(site.run(`--cache ${args}`, options));
      return { result, isReplay: before !== undefined && inode() === before };
    });
    const plain = shown(site.run(args, options));
    for (const { result } of runs) expect(result).toEqual(plain);
    return runs.map(({ isReplay }) => isReplay);
  }
  return { ...site, replays: (args, options) => inRow(1, args, options)[0], twice: (args) => inRow(2, args) };
}

test('findings and clean files are replayed, in each report', () => {
  const { twice } = cached(FILES);
  for (const args of ['--check .', '--all --check --json .', '--all --minimal --check --reporter sarif .'])
    expect(twice(args)).toEqual([false, true]);
});

test('a file that needs a repair gets it, whatever the cache knows', () => {
  const { replays, twice, run, read } = cached(FILES);
  replays('--check .');
  replays('--diff --check .');
  replays('a.md b.md');
  run('--cache -i .');
  expect(read('a.md')).toBe(DASHES);
  expect(twice('-i .')).toEqual([false, true]);
});

test.each([
  ['its content', 'page.md', DASHES],
  ['its config', '.ascfixrc', 'bullet: "*"\n'],
  ['its dialect', 'mkdocs.yml', 'docs_dir: .\n'],
  ["a marker's source", 'flow.mmd', 'flowchart LR\n  a --> c\n'],
  ['a source that was missing', 'late.mmd', 'flowchart LR\n  a --> c\n'],
])('a file is read anew after a change to %s', (_, name, content) => {
  const { replays, twice, write } = cached({
    'page.md': `${BULLETS}\n<!-- ascfix:render flow.mmd -->\n\n<!-- ascfix:render late.mmd -->\n`,
    'flow.mmd': 'flowchart LR\n  a --> b\n',
  });
  expect(twice('--check page.md')).toEqual([false, true]);
  write(name, content);
  expect(replays('--check page.md')).toBe(false);
});

test('another build does not trust the cache', () => {
  const { replays, path } = cached(FILES);
  const main = copyPackage(path('.copy'));
  expect([replays('--check .'), replays('--check .', { main })]).toEqual([false, true]);
  fs.writeFileSync(path('.copy/dist/bin/digest'), 'other');
  expect(replays('--check .', { main })).toBe(false);
});

test.each([
  ['cut short', (text) => text.slice(0, -20)],
  ['altered', (text) => text.replace('"changed":true', '"changed":false')],
  ['foreign', () => '{ "version": 1 }'],
])('a cache that is %s is ignored, and written again', (_, damage) => {
  const { run, twice, read, write } = cached(FILES);
  run('--cache --check .');
  write(CACHE, damage(read(CACHE)));
  expect(twice('--check .')).toEqual([false, true]);
});

test('--cache-location names a file or a folder, and spares a file that is no cache', () => {
  const { run, read, path } = project({ ...FILES, 'notes.txt': 'Mine' });
  const plain = shown(run('--check .'));
  for (const location of ['own.cache', 'caches/', 'notes.txt', 'notes.txt/below'])
    expect(shown(run(`--check --cache --cache-location ${location} .`))).toEqual(plain);
  expect([read('own.cache'), read('caches/ascfix.cache')]).toEqual(
    Array(2).fill(expect.stringContaining('a.md')),
  );
  expect(read('notes.txt')).toBe('Mine');
  expect(fs.existsSync(path('node_modules'))).toBe(false);
  expect(run('--check -v --cache-location notes.txt .').stderr).toContain('it is no cache of ascfix');
});

test('a read-only cache is used, and left as it is', () => {
  const { replays, path, write } = cached(FILES);
  replays('--check .');
  fs.chmodSync(path(CACHE), 0o444);
  write('b.md', BULLETS);
  expect(replays('--check .')).toBe(true);
});

test('runs at once leave a sound cache, and git does not see it', () => {
  const { replays, shell, path } = cached(FILES);
  shell('git init -q; for n in 1 2 3 4; do ASCFIX --cache --check . & done; wait');
  expect(fs.readdirSync(path('node_modules/.cache/ascfix'))).toEqual(['.gitignore', 'ascfix.cache']);
  expect(replays('--check .')).toBe(true);
  expect(shell('git status --porcelain').stdout).not.toContain('node_modules');
});
