import type { Dialect } from '../dialects/dialect.js';
import type { LineRange } from '../source.js';
import { yamlBlockEnd } from './metadata.js';
import type { Prose } from './prose.js';
import { type ForeignSpan, inDoubt, isVerbatimName } from './span.js';

//  :::{note}  MyST     :::tip  Docusaurus     ::: {.aside}  Pandoc     /// tab  pymdown     ::card  Nuxt
const MARK = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(:{2,}|\/{3,})(.*)/gm;
const NAME = /^[ \t]*(\{?)[ \t]*(?:#\S+ +)?([.#]?)([\w.-]*)/;

/** Only these are known to hold Markdown. A directive of any other name may hold code, math or YAML. */
const HOLDS_MARKDOWN = new Set(
  `abstract admonition alert aside attention bug callout card caution center code-group column columns container
  danger deprecated details div dropdown epigraph error example failure faq grid grid-item grid-item-card hint
  important info margin message note only question quote row secondary seealso sidebar spoiler step steps success
  summary tab tab-item tab-set tabs tip todo topic versionadded versionchanged warn warning`.split(/\s+/),
);

interface Opener {
  line: number;
  marker: string;
  name: string;
  /** `braced` is MyST's `{name}`, and `attributes` is Pandoc's `{.name}`. */
  form: 'bare' | 'braced' | 'attributes';
}

/** The bodies of `:::` blocks that are not known to hold Markdown, and the options of those that are. */
export function* directiveSpans(prose: Prose, dialect: Dialect): Generator<ForeignSpan> {
  if (!['::', '///'].some((hint) => startsSomeLine(prose.source.text, hint))) return;
  const open: Opener[] = [];
  for (const { match, line } of prose.tokens(MARK)) {
    const [, marker, rest] = match;
    const [, brace, dot, name] = NAME.exec(rest) ?? [];
    if (rest.trim() !== '') {
      if (marker.length > 2 || /^[a-z][\w-]*(?:[{[]|\s*$)/.test(rest))
        open.push({ line, marker, name, form: brace ? (dot ? 'attributes' : 'braced') : 'bare' });
      continue;
    }
    // A closer passes over the openers that cannot be its own.
    while (open.length > 1 && !isClosedBy(open[open.length - 1], marker))
      yield* spansOf(prose, dialect, open.splice(-1)[0], undefined);
    const opener = open.pop();
    if (opener) yield* spansOf(prose, dialect, opener, line + 1);
  }
  for (const opener of open) yield* spansOf(prose, dialect, opener, undefined);
}

/** A quick test of whether a text stands at the start of a line, or behind a space or a quote mark. */
function startsSomeLine(text: string, hint: string): boolean {
  let at = text.indexOf(hint);
  while (at > 0 && !/[\s>]/.test(text[at - 1])) at = text.indexOf(hint, at + 1);
  return at >= 0;
}

/** mkdocstrings names a module, as in `::: boats.hull`, and has no closer. */
function isClosedBy({ marker, name, form }: Opener, closer: string): boolean {
  return marker[0] === closer[0] && (form !== 'bare' || !name.includes('.'));
}

function* spansOf(
  prose: Prose,
  dialect: Dialect,
  opener: Opener,
  end: number | undefined,
): Generator<ForeignSpan> {
  const { line: start, name, form } = opener;
  const isDiv = form === 'attributes' || (form === 'bare' && dialect.hasDivs && end !== undefined);
  // MyST's names are fixed. Elsewhere, `:::highlight` may be a site's own box of Markdown.
  if (isVerbatimName(name) && end !== undefined) yield { start, end, isVerbatim: form === 'braced' };
  else if (HOLDS_MARKDOWN.has(name.toLowerCase()) || isDiv) yield* optionsBelow(prose, start);
  // MyST lets a directive run to the end of the page.
  else
    yield inDoubt({
      start,
      end: end ?? (form === 'braced' ? prose.source.lines.length : endOfBody(prose, start)),
    });
}

/** The `:key: value` lines or the YAML block at the top of a directive. */
function* optionsBelow(prose: Prose, opener: number): Generator<ForeignSpan> {
  const options: LineRange = { start: opener + 1, end: yamlBlockEnd(prose, opener + 1) ?? opener + 1 };
  while (/^:[\w-]+:(?: |$)/.test(prose.textAt(options.end))) options.end++;
  if (options.end > options.start) yield inDoubt(options);
}

/** With no closer, a body is the opener's passage and all that is indented below it. */
function endOfBody(prose: Prose, opener: number): number {
  const { lines } = prose.source;
  const indent = lines[opener].search(/[:/]/);
  let { end } = prose.passageAt(opener);
  for (let line = end; line < lines.length; line++) {
    const text = prose.textAt(line);
    if (text === '') continue;
    if (lines[line].indexOf(text) <= indent || /^(?:::|\/\/\/)/.test(text)) break;
    end = line + 1;
  }
  return end;
}
