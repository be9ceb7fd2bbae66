import { append } from '../../support/collections.js';
import type { Prose, Token } from './prose.js';
import { type ForeignSpan, inDoubt, isVerbatimName, verbatim } from './span.js';

const TAG = /<(\/?)([A-Za-z][\w.-]{0,60})(?=[\s>/])([^<>]{0,999})/y;
const VERBATIM_ELEMENT = /^(?:pre|samp|xmp|script|style|textarea|svg)$/i;
const FENCE_LINE = /^[ \t>]*(?:```|~~~)/;

/** An open element whose content is no Markdown. */
interface RawElement {
  start: number;
  isVerbatim: boolean;
}

/** Elements such as `<pre>` and `<div class="mermaid">`. CommonMark ends most of them at a blank line. */
export function* elementSpans(prose: Prose): Generator<ForeignSpan> {
  if (!prose.source.text.includes('</')) return;
  /** By name; undefined stands for an element that may hold Markdown. */
  const open = new Map<string, (RawElement | undefined)[]>();
  for (const token of prose.tokens(TAG, { first: '<', withQuoted: true })) {
    const [, slash, name, attributes] = token.match;
    const alike = open.get(name.toLowerCase());
    // In a verbatim element, backticks quote nothing.
    if (token.isQuoted && !(slash && alike?.at(-1)?.isVerbatim)) continue;
    if (slash) {
      const element = alike?.pop();
      // A class such as `highlight` may only style Markdown, so markers are still read there.
      const span = element && inDoubt({ start: element.start, end: token.line + 1 });
      if (span && prose.isCutUp(span)) yield span;
    } else if (!attributes.endsWith('/')) append(open, name.toLowerCase(), readOpener(prose, token));
  }
}

function readOpener(
  prose: Prose,
  { match: [, , name, attributes], line: start }: Token,
): RawElement | undefined {
  const [, quoted, bare] = /\bclass(?:Name)? *= *(?:["']([^"']*)|(\S+))/.exec(attributes) ?? [];
  const classes = (quoted ?? bare)?.split(/\s+/) ?? [];
  const isNamedSo = [name, ...classes].some((word) => isVerbatimName(word) || word.startsWith('language-'));
  if (isNamedSo || VERBATIM_ELEMENT.test(name)) return { start, isVerbatim: true };
  // Markdown in HTML starts below a blank line. Text right below a tag with a class may be for a script to read.
  const block = classes.length > 0 && !/\bmarkdown\b/.test(attributes) ? prose.blockAt(start) : undefined;
  const startsRaw =
    block?.kind === 'html' && block.end > start + 1 && !prose.textAt(start + 1).startsWith('<');
  return startsRaw ? { start, isVerbatim: false } : undefined;
}

/** An HTML block swallows a fence's opener and stops at a blank line in the code; the rest is still code. */
export function* fencesOpenedInHtml({ source: { lines }, byKind }: Prose): Generator<ForeignSpan> {
  let line = 0;
  for (const { start, end } of byKind.html) {
    if (start < line) continue;
    let inFence = false;
    for (line = start; line < lines.length && (line < end || inFence); line++) {
      if (FENCE_LINE.test(lines[line])) inFence = !inFence;
    }
    if (line > end) yield verbatim({ start, end: line });
  }
}
