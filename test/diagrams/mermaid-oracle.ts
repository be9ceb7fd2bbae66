import { JSDOM } from 'jsdom';
import { vi } from 'vitest';

const { window } = new JSDOM('');
// Without a canvas, Mermaid 13 measures text by its own tables.
window.HTMLCanvasElement.prototype.getContext = () => null;

/** Sites run 11, and 13 is the current release. Each loads on its first use. */
const PACKAGES = { 11: () => import('mermaid'), 13: () => import('mermaid-13') };
const loaded = {};

export const VERSIONS = [11, 13];

const MAY_CONFIGURE = /^\s*---|%%\{/m;

function load(version) {
  // Mermaid looks for a DOM, and checks the colour of a box with Option. Other tests must find neither.
  for (const name of ['window', 'document', 'Option']) vi.stubGlobal(name, window[name]);
  return (loaded[version] ??= PACKAGES[version]().then(({ default: mermaid }) => {
    mermaid.initialize({ startOnLoad: false });
    return mermaid;
  }));
}

/**
 * Parses with the real Mermaid, and gives the diagram's `type` and its database `db`, whose getters differ by
 * type. Rejects where Mermaid refuses the source. Read `db` before the next call: some types share theirs.
 */
export async function parseWithMermaid(source: string, version = 11) {
  const mermaid = await load(version);
  // `parse` alone applies the source's configuration. Without any, it would only do the next line's work twice.
  if (MAY_CONFIGURE.test(source)) await mermaid.parse(source);
  else mermaid.mermaidAPI.reset();
  const { type, db } = await mermaid.mermaidAPI.getDiagramFromText(source);
  return { type, db };
}

export async function mermaidAccepts(source: string, version = 11): Promise<boolean> {
  return (await load(version)).parse(source).then(
    () => true,
    () => false,
  );
}

/** The text of Mermaid 13's picture, without its white space. That version has no database to read. */
export async function shownByMermaid13(source: string): Promise<string> {
  const { svg } = await (await load(13)).render('picture', source);
  return svg.replace(/<style[^]*?<\/style>|<[^>]*>|\s/g, '');
}

/** The words of Mermaid 13's picture that come from the source, and are no ticks or captions of its own. */
export async function wordsInMermaid13(source: string): Promise<string[]> {
  const { svg } = await (await load(13)).render('picture', source);
  const wordsOf = (text: string) => new Set(text.match(/\p{L}[\p{L}\d]*/gu));
  const written = wordsOf(source);
  const shown = svg.replace(/<(style|title|desc)\b[^]*?<\/\1>|<[^>]*>|&#?\w+;/g, ' ');
  return [...wordsOf(shown)].filter((word) => written.has(word));
}
