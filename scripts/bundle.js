// Packs the compiled command into a few CommonJS files, which Node loads several times faster than hundreds of
// modules. Each `import()` in the source starts a file that loads only then. Usage: node scripts/bundle.js [DIST]
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { licenceNotices } from './licence-notices.js';

const dist = resolve(process.argv[2] ?? 'dist');
const folder = join(dist, 'bin');

/** Rarely needed, and able to load as CommonJS, so they stay in node_modules. */
const EXTERNAL =
  /^(?:cosmiconfig|diff|smol-toml|picomatch|ignore|@resvg\/|@modelcontextprotocol\/|zod|yaml|jsonc-parser|hono|@hono\/|vscode-languageserver)/;

/** The files that the stand-ins in src/cli/lazy/ load. */
const { DIAGRAM_TYPES } = await import(pathToFileURL(join(dist, 'diagrams/types.js')).href);
const LAZY_CHUNKS = {
  'string-width': 'string-width',
  mdast: join(dist, 'markdown/mdast.js'),
  ...Object.fromEntries(
    DIAGRAM_TYPES.map((type) => [`type-${type.folder}`, join(dist, 'diagrams', type.folder, 'index.js')]),
  ),
};

/** What the two commonest runs load anyway. Each file costs time, so those modules are kept together. */
const HOT = {
  render: ['cli/main.js', 'cli/render/command.js', 'diagrams/flowchart/index.js'],
  repair: ['cli/main.js', 'cli/fix/command.js'],
};

let hotModules;

function hotChunkOf(id, graph) {
  const closure = (roots) => {
    const reached = new Set(roots.map((root) => join(dist, root)));
    for (const module of reached)
      for (const next of graph.getModuleInfo(module)?.importedIds ?? []) reached.add(next);
    return reached;
  };
  hotModules ??= Object.entries(HOT).map(([name, roots]) => [name, closure(roots)]);
  if (graph.getModuleInfo(id).isEntry) return null;
  return hotModules.flatMap(([name, modules]) => (modules.has(id) ? [name] : [])).join('-') || null;
}

rmSync(folder, { recursive: true, force: true });
const { output } = await build({
  input: { ascfix: join(dist, 'cli/start.js'), ...LAZY_CHUNKS },
  platform: 'node',
  resolve: { conditionNames: ['ascfix-command', 'node', 'import', 'default'] },
  external: EXTERNAL,
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: folder,
    format: 'cjs',
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{ name: hotChunkOf, debugName: 'hot' }],
    },
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name]-[hash].cjs',
    // A dynamic import would start Node's slower loader for ES modules.
    dynamicImportInCjs: false,
    exports: 'named',
    // Names make a profile readable.
    minify: !process.env.ASCFIX_READABLE,
  },
});
chmodSync(join(folder, 'ascfix.cjs'), 0o755);
writeFileSync(join(folder, 'LICENSES.txt'), licenceNotices(output.flatMap((chunk) => chunk.moduleIds ?? [])));
