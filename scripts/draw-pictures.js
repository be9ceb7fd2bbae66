// Draws the SVG files in pictures/ that the manual shows, each from the source that stands above it on its page.
// Usage, after a build: node scripts/draw-pictures.js
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

/** A picture keeps its background, so it can be read even where the page's scheme is not the system's. */
const GITHUB = { light: 'github-light', dark: 'github-dark' };

/** The pictures that show an option, or that are drawn from a block in another language than Mermaid. */
const EXCEPTIONS = {
  'theme-solarized-light': { theme: 'solarized-light' },
  'theme-nord': { theme: 'nord' },
  'theme-blueprint': { theme: 'blueprint' },
  isometric: { projection: 'isometric' },
  'text-drawing': { language: 'text' },
};

const BLOCK_OR_PICTURE = /^```(\w+)\n([^]*?)\n```$|!\[[^\]]*\]\((?:\.\.\/)?(pictures\/([\w-]+)\.svg)\)/gm;

/** The content of each picture, by its path. */
export function drawPictures(render) {
  const pictures = new Map();
  for (const page of ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]) {
    const lastBlocks = new Map();
    for (const [, blockLanguage, block, path, name] of readFileSync(page, 'utf8').matchAll(
      BLOCK_OR_PICTURE,
    )) {
      if (!path) {
        lastBlocks.set(blockLanguage, block);
        continue;
      }
      const { language = 'mermaid', ...options } = EXCEPTIONS[name] ?? {};
      if (!lastBlocks.has(language)) throw new Error(`${page} has no ${language} block above ${path}`);
      if (pictures.has(path))
        throw new Error(`${page} shows ${path}, which is already drawn from another place`);
      pictures.set(
        path,
        `${render(lastBlocks.get(language), { format: 'svg', theme: GITHUB, ...options })}\n`,
      );
    }
  }
  return pictures;
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const pictures = drawPictures((await import('../dist/index.js')).render);
  rmSync('pictures', { recursive: true, force: true });
  mkdirSync('pictures');
  for (const [path, svg] of pictures) writeFileSync(path, svg);
}
