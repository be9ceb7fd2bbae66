import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { DASHES, preload, project } from './harness.js';

/** Words that the bundled code of each part holds, and no other part's does. */
const PARTS = {
  layout: 'contradict each other',
  sequence: 'par_over',
  svg: 'viewBox',
  mmds: 'geometry_level',
  markdown: 'Table columns do not line up',
  remark: 'micromarkExtensions',
  'string-width': 'RGI_Emoji',
};

/** Notes each file that is loaded. */
const LOG_FILES = `
  import { writeFileSync } from 'node:fs';
  import { createRequire } from 'node:module';
  process.on('exit', () => writeFileSync('loaded.json', JSON.stringify(Object.keys(createRequire('/').cache))));`;

function runLogged(args, files, node = []) {
  const { run, read } = project(files);
  const { status, stdout, stderr } = run(args, { node: [...node, ...preload(LOG_FILES)] });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return { stdout, paths: JSON.parse(read('loaded.json')) };
}

/** The parts and the packages that a run loads. */
function loadedBy(args, files) {
  return partsIn(runLogged(args, files).paths);
}

function partsIn(paths) {
  const code = paths.map((path) => readFileSync(path, 'utf8')).join();
  const packages = paths.flatMap((path) => /.*node_modules\/(?!\.cache)([^/]+)/.exec(path)?.[1] ?? []);
  return [...Object.keys(PARTS).filter((part) => code.includes(PARTS[part])), ...new Set(packages)];
}

test.each([
  ['flowchart LR\n  a --> b', '', ['layout']],
  ['flowchart LR\n  a[🍞 ✓ 茶 é] --> b', '', ['layout']],
  ['flowchart LR\n  a[👩‍🍳] --> b', '', ['layout', 'string-width']],
  ['---\ntitle: "\\u00e9"\n---\nflowchart LR\n  a --> b', '', ['layout', 'yaml']],
  ['sequenceDiagram\n  a->>b: hi', '', ['layout', 'sequence']],
])('render loads only what %j%s needs', (source, flags, parts) => {
  expect(loadedBy(`render a.mmd${flags}`, { 'a.mmd': source })).toEqual(parts);
});

test('an SVG loads all of `render`, but no package', () => {
  const loaded = loadedBy('render a.mmd --format svg', { 'a.mmd': 'flowchart LR\n  a --> b' });
  expect(loaded).toEqual(['layout', 'sequence', 'svg', 'mmds', 'markdown']);
});

test('a plain check loads no diagram code, and no library that it does not use', () => {
  const files = { 'a.md': DASHES, 'package.json': '{ "devDependencies": { "ascfix": "1" } }' };
  expect(loadedBy('--check .', files)).toEqual(['markdown']);
});

test('a hook loads no rule and no config for a file that is no document', () => {
  const event = { hook_event_name: 'PostToolUse', tool_name: 'Write', tool_input: { file_path: 'a.py' } };
  const { run, read } = project({ 'a.py': '', '.ascfixrc': 'mode: diagram' });
  expect(run('--hook', { input: JSON.stringify(event), node: preload(LOG_FILES) }).status).toBe(0);
  expect(partsIn(JSON.parse(read('loaded.json')))).toEqual([]);
});

const TWO_NODES = { 'a.mmd': 'flowchart LR\n  a --> b' };
const DRAWN = '┌───┐   ┌───┐\n│ a ├──►│ b │\n└───┘   └───┘\n';

test("the command uses Node's compile cache where there is one", () => {
  const withCache = preload(`
    import nodeModule from 'node:module';
    nodeModule.enableCompileCache = () => process.stdout.write('cache on;');`);
  expect(runLogged('render a.mmd', TWO_NODES, withCache).stdout).toBe(`cache on;${DRAWN}`);
});

test.each([
  ['', []],
  ["fix('* a')", ['markdown']],
  ["render('flowchart LR; a --> b')", ['layout', 'sequence', 'svg', 'mmds']],
])('the library loads only what the call %j needs', (call, parts) => {
  const code = `
    import { createRequire } from 'node:module';
    const { fix, render } = await import('ascfix');
    ${call};
    console.log(JSON.stringify(Object.keys(createRequire('/').cache)));`;
  const loaded = execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
    cwd: inject('package'),
    encoding: 'utf8',
  });
  expect(partsIn(JSON.parse(loaded))).toEqual(parts);
});

test('a run over many files, which tunes the engine, says nothing of it', () => {
  const diagram = `\`\`\`mermaid\n${TWO_NODES['a.mmd']}\n\`\`\`\n`;
  const files = Object.fromEntries(Array.from({ length: 25 }, (_, index) => [`${index}.md`, diagram]));
  expect(runLogged('--all --check .', files).stdout).toBe('');
});
