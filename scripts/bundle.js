// Packs the modules of build/ into a few CommonJS files, which Node loads several times faster than hundreds of
// modules: the command in dist/bin/, and the library in dist/lib/. Each `import()` in the source starts a file that
// loads only then. Usage: node scripts/bundle.js [PACKAGE]
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { licenceNotices } from './licence-notices.js';

const root = resolve(process.argv[2] ?? '.');
const built = (path) => join(root, 'build', path);
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** What users install stays out of the bundles. vfile is installed for its types, and cannot load as CommonJS. */
const EXTERNAL = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })
  .filter((name) => name !== 'vfile')
  .map((name) => new RegExp(`^${name}(?:/|$)`));

/** The chunks that the stand-ins in src/lazy/ load. */
const { DIAGRAM_TYPES } = await import(pathToFileURL(built('diagrams/types.js')).href);
const LAZY_CHUNKS = {
  entities: built('diagrams/syntax/labels/entities.js'),
  'string-width': 'string-width',
  mdast: built('markdown/mdast.js'),
  ...Object.fromEntries(
    DIAGRAM_TYPES.map(({ folder }) => [`type-${folder}`, built(`diagrams/${folder}/index.js`)]),
  ),
};
const API_CHUNKS = {
  theme: built('diagrams/theme.js'),
  ...Object.fromEntries(
    ['extract', 'fix', 'render', 'render-spans', 'validate'].map((name) => [name, built(`api/${name}.js`)]),
  ),
};

function closure(roots, importsOf) {
  const reached = new Set(roots);
  for (const each of reached) for (const next of importsOf(each) ?? []) reached.add(next);
  return reached;
}

/** Each file costs time, so the modules that the commonest runs load anyway are kept together. */
function groupByRuns(runs) {
  let modulesOfRuns;
  return (id, graph) => {
    modulesOfRuns ??= Object.entries(runs).map(([name, roots]) => [
      name,
      closure(roots.map(built), (module) => graph.getModuleInfo(module)?.importedIds),
    ]);
    const { isEntry, importers } = graph.getModuleInfo(id);
    if (isEntry && importers.length === 0) return null;
    return modulesOfRuns.flatMap(([name, modules]) => (modules.has(id) ? [name] : [])).join('-') || null;
  };
}

/** In CommonJS, a file of a cycle would see another's exports before they are set. */
function refuseCycles(chunks) {
  const imports = new Map(chunks.map((chunk) => [chunk.fileName, chunk.imports]));
  for (const [name, direct] of imports)
    if (closure(direct, (file) => imports.get(file)).has(name)) throw new Error(`${name} is part of a cycle`);
}

async function bundle(folder, { entries, lazy, runs, platform, conditions }) {
  rmSync(folder, { recursive: true, force: true });
  const { output } = await build({
    input: { ...entries, ...lazy },
    platform,
    resolve: {
      conditionNames: ['ascfix-bundle', ...conditions, 'import', 'default'],
      mainFields: ['module', 'main'],
    },
    external: ['#chunks', ...EXTERNAL],
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: folder,
      format: 'cjs',
      paths: { '#chunks': './chunks.cjs' },
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ name: groupByRuns(runs), debugName: 'runs' }],
      },
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-[hash].cjs',
      // A dynamic import would start Node's slower loader for ES modules.
      dynamicImportInCjs: false,
      exports: 'named',
      // With that flag, bundlers would disagree with Node on what a default import of these files is.
      esModule: false,
      // Names make a profile readable.
      minify: !process.env.ASCFIX_READABLE,
    },
  });
  refuseCycles(output);
  // Each path is spelt out, so that users' bundlers can follow it.
  const loaders = Object.keys(lazy).map((name) => `exports['${name}'] = () => require('./${name}.cjs');\n`);
  writeFileSync(join(folder, 'chunks.cjs'), loaders.join(''));
  writeFileSync(
    join(folder, 'LICENSES.txt'),
    licenceNotices(output.flatMap((chunk) => chunk.moduleIds ?? [])),
  );
  return output;
}

async function bundleCommand() {
  const output = await bundle(join(root, 'dist/bin'), {
    entries: { ascfix: built('cli/start.js'), 'serve-worker': built('cli/serve/worker.js') },
    lazy: LAZY_CHUNKS,
    runs: {
      render: ['cli/main.js', 'cli/render/command.js', 'diagrams/flowchart/index.js'],
      flags: ['cli/main.js', 'cli/render/parse-flags.js'],
      repair: ['cli/main.js', 'cli/fix/command.js'],
      event: ['cli/main.js', 'cli/hook/command.js'],
      hook: ['cli/main.js', 'cli/hook/command.js', 'cli/hook/respond.js'],
    },
    platform: 'node',
    conditions: ['node'],
  });
  chmodSync(join(root, manifest.bin.ascfix), 0o755);
  // --cache tells one build from another by this.
  const hash = output.reduce((sum, { code }) => sum.update(code), createHash('sha256'));
  writeFileSync(join(root, 'dist/bin/digest'), hash.update(manifest.version).digest('hex'));
}

/** Each path in `exports` becomes an ES module that passes on the exports of its bundle. */
async function bundleLibrary() {
  const exported = Object.entries(manifest.exports).flatMap(([subpath, { default: file }]) =>
    file ? { name: subpath.slice(2) || 'index', file } : [],
  );
  const sourceOf = ({ name, file }) =>
    built(name === 'index' ? 'lazy/index.js' : posix.relative('dist', file));
  const output = await bundle(join(root, 'dist/lib'), {
    entries: Object.fromEntries(exported.map((entry) => [entry.name, sourceOf(entry)])),
    lazy: { ...LAZY_CHUNKS, ...API_CHUNKS },
    runs: {
      import: ['lazy/index.js'],
      draw: ['api/render.js'],
      graph: ['diagrams/flowchart/index.js'],
      repair: ['api/fix.js'],
    },
    platform: 'neutral',
    // The packages' builds for workers use neither Node nor the DOM.
    conditions: ['worker'],
  });
  for (const { name, file } of exported) {
    const { exports } = output.find(({ fileName }) => fileName === `${name}.cjs`);
    const path = posix.relative(posix.dirname(file), `dist/lib/${name}.cjs`).replace(/^(?!\.)/, './');
    const lines = exports.map((each) =>
      each === 'default' ? 'export default bundle.default;' : `export const ${each} = bundle.${each};`,
    );
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), [`import bundle from '${path}';`, ...lines, ''].join('\n'));
  }
}

await Promise.all([bundleCommand(), bundleLibrary()]);
