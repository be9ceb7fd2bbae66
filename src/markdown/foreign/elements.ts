import { append } from '../../grid/collections.js';
import type { Prose } from './prose.js';
import { type ForeignSpan, isVerbatimName, verbatim } from './span.js';

const TAG = /<(\/?)([A-Za-z][\w.-]{0,60})(?=[\s>/])([^<>]{0,999})/g;
const VERBATIM_ELEMENT = /^(?:pre|samp|xmp|script|style|textarea|svg)$/i;
const FENCE_LINE = /^[ \t>]*(?:```|~~~)/;

/** Elements such as `<pre>` and `<div class="mermaid">`. CommonMark ends most of them at a blank line. */
export function* elementSpans(prose: Prose): Generator<ForeignSpan> {
  if (!prose.source.text.includes('</')) return;
  /** By name, the line of each open element that is verbatim, and undefined for the others. */
  const open = new Map<string, (number | undefined)[]>();
  for (const { match, line } of prose.tokens(TAG)) {
    const [, slash, name, attributes] = match;
    if (slash) {
      const start = open.get(name.toLowerCase())?.pop();
      if (start !== undefined && prose.isCutUp({ start, end: line + 1 }))
        yield verbatim({ start, end: line + 1 });
    } else if (!attributes.endsWith('/'))
      append(open, name.toLowerCase(), isVerbatimElement(name, attributes) ? line : undefined);
  }
}

function isVerbatimElement(name: string, attributes: string): boolean {
  if (VERBATIM_ELEMENT.test(name) || isVerbatimName(name)) return true;
  const [, quoted, bare] = /\bclass(?:Name)? *= *(?:["']([^"']*)|(\S+))/.exec(attributes) ?? [];
  return (quoted ?? bare ?? '')
    .split(/\s+/)
    .some((word) => isVerbatimName(word) || word.startsWith('language-'));
}

/** An HTML block swallows a fence's opener and stops at a blank line in the code; the rest is still code. */
export function* fencesOpenedInHtml({ source: { lines }, blocks }: Prose): Generator<ForeignSpan> {
  let line = 0;
  for (const { kind, start, end } of blocks) {
    if (kind !== 'html' || start < line) continue;
    let inFence = false;
    for (line = start; line < lines.length && (line < end || inFence); line++) {
      if (FENCE_LINE.test(lines[line])) inFence = !inFence;
    }
    if (line > end) yield verbatim({ start, end: line });
  }
}
