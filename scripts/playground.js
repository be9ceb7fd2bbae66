// Builds the playground for browsers. Usage: node scripts/playground.js [PACKAGE]
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { licenceNotices } from './licence-notices.js';

const assets = fileURLToPath(new URL('../src/integrations/playground/assets', import.meta.url));
const root = resolve(process.argv[2] ?? '.');
const folder = join(root, 'dist/playground');

/** The gallery's diagrams, each named by the heading above it. Git may have given the page CRLF. */
function galleryExamples() {
  const page = readFileSync(new URL('../docs/gallery.md', import.meta.url), 'utf8').replaceAll('\r\n', '\n');
  const examples = [];
  let name;
  for (const [, heading, language, text] of page.matchAll(/^#+ (.+)$|^```(.*)\n([^]*?)^```$/gm)) {
    name = heading ?? name;
    if (language === 'mermaid') examples.push({ name, text });
  }
  if (examples.length === 0) throw new Error('docs/gallery.md has no Mermaid block for the playground');
  return examples;
}

const define = { GALLERY: JSON.stringify(galleryExamples()) };

rmSync(folder, { recursive: true, force: true });
cpSync(assets, folder, { recursive: true });

const modules = [];
for (const name of ['page', 'worker']) {
  const bundle = await rolldown({
    input: join(root, `build/integrations/playground/${name}.js`),
    platform: 'browser',
    transform: { define },
    // Without `worker`, the Markdown parser would ask the DOM to decode entities, and a worker has none.
    resolve: { conditionNames: ['worker', 'browser', 'import', 'default'] },
  });
  const { output } = await bundle.write({ file: join(folder, `${name}.js`), format: 'iife', minify: true });
  modules.push(...output[0].moduleIds);
}
writeFileSync(join(folder, 'LICENSES.txt'), licenceNotices(modules));
