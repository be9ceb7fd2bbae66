import { basename, extname } from 'node:path';
import type { DocumentSyntax } from '../../markdown/syntax.js';
import { isMmds } from '../../mmds/detect.js';

const EXTENSIONS: [DocumentSyntax, string[]][] = [
  ['markdown', ['.md', '.markdown', '.mdown', '.mkd', '.mdc', '.qmd', '.rmd']],
  ['mdx', ['.mdx']],
  ['asciidoc', ['.adoc', '.asciidoc']],
  ['rst', ['.rst']],
];

export const MERMAID_EXTENSIONS = ['.mmd', '.mermaid'];
export const DOCUMENT_EXTENSIONS = EXTENSIONS.flatMap(([, extensions]) => extensions);

/** Plain text, programs and data, in which Markdown rules would take a `*` for a bullet. */
const NOT_MARKDOWN = new Set(
  `txt text log diff patch csv tsv org tex mmd mermaid puml dot c h cc cpp hpp cs go rs java kt scala swift m dart zig
  js jsx cjs mjs ts tsx cts mts vue svelte py pyi rb php pl lua r jl ex exs erl hs ml clj el lisp nix sh bash zsh fish
  ps1 bat sql proto graphql tf css scss less html htm xml svg json jsonc jsonl ipynb yaml yml toml ini cfg conf env
  lock cmake mk gradle makefile dockerfile justfile gemfile rakefile`.split(/\s+/),
);

/** The rarer extensions of Markdown: `.mdwn`, `.mkdn`, `.livemd` and the like. */
const MARKDOWN_KIN = /^\.(?:m(?:ar)?k?d(?:o?w?n|te?xt|oc)|mkdn|(?:live|[jps]|book)md|ronn|svx|myst)$/;

/** The syntax that a file's name gives, with the help of a `#!` line. Undefined for an extension that says nothing. */
export function syntaxOf(name: string, text = ''): DocumentSyntax | undefined {
  const base = basename(name).toLowerCase();
  const extension = extname(base);
  const known = syntaxByExtension(extension);
  if (known) return known;
  const kind = extension.slice(1) || base;
  if (NOT_MARKDOWN.has(kind) || kind.startsWith('.') || text.startsWith('#!')) return 'text';
  // Whoever names a file with no extension expects Markdown. `page.md.tmpl` is a template for a page.
  if (extension === '') return 'markdown';
  const inner = base.match(/(?<=.)\.[^.]+/g) ?? [];
  return inner.map(syntaxByExtension).findLast((syntax) => syntax !== undefined);
}

function syntaxByExtension(extension: string): DocumentSyntax | undefined {
  if (MARKDOWN_KIN.test(extension)) return 'markdown';
  return EXTENSIONS.find(([, extensions]) => extensions.includes(extension))?.[0];
}

export function hasExtension(name: string, extensions: readonly string[]): boolean {
  const lowered = name.toLowerCase();
  return extensions.some((extension) => lowered.endsWith(extension));
}

const MERMAID_FENCE = /(?:```|~~~)[ \t]*\{?mermaid/i;
export const ASCIIDOC_MERMAID = /^\[(?:source, ?)?mermaid[,\]]/m;

/** Whether the name says that the file is one diagram. */
export function namesDiagram(name: string): boolean {
  return hasExtension(name, [...MERMAID_EXTENSIONS, '.json', '.mmds']);
}

/** The syntax of a document that may hold Mermaid blocks; nothing when the text is itself one diagram. */
export function hostSyntaxOf(name: string, text: string): DocumentSyntax | undefined {
  if (namesDiagram(name)) return undefined;
  if (hasExtension(name, DOCUMENT_EXTENSIONS)) return syntaxOf(name);
  if (isMmds(text)) return undefined;
  if (MERMAID_FENCE.test(text)) return 'markdown';
  return ASCIIDOC_MERMAID.test(text) ? 'asciidoc' : undefined;
}
