import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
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
  entities: 'DoubleLongLeftRightArrow',
};

/** Notes each file that is loaded, from bytecode or by Node's own loader. */
const LOG_FILES = `
  import { writeFileSync } from 'node:fs';
  import { createRequire } from 'node:module';
  import vm from 'node:vm';
  const [accepted, rejected] = [[], []];
  vm.Script = class extends vm.Script {
    constructor(code, options) {
      super(code, options);
      (this.cachedDataRejected === false ? accepted : rejected).push(options.filename);
    }
  };
  process.on('exit', () => {
    const required = Object.keys(createRequire('/').cache);
    writeFileSync('loaded.json', JSON.stringify({ accepted, rejected, required }));
  });`;

function runLogged(args, files, node = []) {
  const { run, read } = project(files);
  const { status, stdout, stderr } = run(args, { node: [...node, ...preload(LOG_FILES)] });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return { stdout, ...JSON.parse(read('loaded.json')) };
}

/** The parts and the packages that a run loads. */
function loadedBy(args, files) {
  const { accepted, rejected, required } = runLogged(args, files);
  const paths = [...accepted, ...rejected, ...required];
  const code = paths.map((path) => readFileSync(path, 'utf8')).join();
  const packages = paths.flatMap((path) => /.*node_modules\/(?!\.cache)([^/]+)/.exec(path)?.[1] ?? []);
  return [...Object.keys(PARTS).filter((part) => code.includes(PARTS[part])), ...new Set(packages)];
}

test.each([
  ['flowchart LR\n  a --> b', '', ['layout']],
  ['flowchart LR\n  a[🍞 ✓ 茶 é] --> b', '', ['layout']],
  ['flowchart LR\n  a[👩‍🍳 #hearts;] --> b', '', ['layout', 'string-width', 'entities']],
  ['sequenceDiagram\n  a->>b: hi', '', ['layout', 'sequence']],
  ['flowchart LR\n  a --> b', ' --format svg', ['layout', 'svg']],
])('render loads only what %j%s needs', (source, flags, parts) => {
  expect(loadedBy(`render a.mmd${flags}`, { 'a.mmd': source })).toEqual(parts);
});

test('a plain check loads no diagram code, and no library that it does not use', () => {
  const files = { 'a.md': DASHES, 'package.json': '{ "devDependencies": { "ascfix": "1" } }' };
  expect(loadedBy('--check .', files)).toEqual(['markdown']);
});

const TWO_NODES = { 'a.mmd': 'flowchart LR\n  a --> b' };
const DRAWN = '┌───┐   ┌───┐\n│ a ├──►│ b │\n└───┘   └───┘\n';

test('the command starts from bytecode', () => {
  const { stdout, accepted, rejected } = runLogged('render a.mmd', TWO_NODES);
  expect({ stdout, rejected }).toEqual({ stdout: DRAWN, rejected: [] });
  expect(accepted.length).toBeGreaterThan(0);
});

test('a Node whose flags turn the bytecode down runs the source', () => {
  const { stdout, accepted } = runLogged('render a.mmd', TWO_NODES, ['--no-opt']);
  expect({ stdout, accepted }).toEqual({ stdout: DRAWN, accepted: [] });
});

test('another version of Node never sees the bytecode', () => {
  const otherVersion = preload(`Object.defineProperty(process, 'version', { value: 'v99.0.0' });`);
  const { stdout, accepted, rejected } = runLogged('render a.mmd', TWO_NODES, otherVersion);
  expect({ stdout, accepted, rejected }).toEqual({ stdout: DRAWN, accepted: [], rejected: [] });
});

test('a run over many files, which tunes the engine, says nothing of it', () => {
  const diagram = `\`\`\`mermaid\n${TWO_NODES['a.mmd']}\n\`\`\`\n`;
  const files = Object.fromEntries(Array.from({ length: 25 }, (_, index) => [`${index}.md`, diagram]));
  expect(runLogged('--all --check .', files).stdout).toBe('');
});
