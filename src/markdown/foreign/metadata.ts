import { lazyPattern } from '../../support/lazy-pattern.js';
import type { Prose } from './prose.js';
import { type ForeignSpan, verbatim } from './span.js';

const KEY = lazyPattern(String.raw`^["']?[\p{L}\d_$][\p{L}\d_.$:-]*["']?:(?:[ \t]|$)`);
const ITEM_OR_COMMENT = /^(?:-(?: |$)|#)/;

/** YAML between `---` lines below the top of a page: a slide's own front matter, or Pandoc's metadata. */
export function* metadataSpans(prose: Prose): Generator<ForeignSpan> {
  let done = 0;
  for (const line of prose.rulesLike(/^---$/)) {
    const end = line < done ? undefined : yamlBlockEnd(prose, line);
    if (end === undefined) continue;
    yield verbatim({ start: line, end });
    done = end;
  }
}

/** If a `---` on this line opens YAML, the line after the `---` or `...` that closes it. */
export function yamlBlockEnd(prose: Prose, opener: number): number | undefined {
  if (prose.textAt(opener) !== '---' || prose.textAt(opener + 1) === '') return undefined;
  const { lines } = prose.source;
  const margin = lines[opener].indexOf('-');
  let hasKey = false;
  for (let line = opener + 1; line < lines.length; line++) {
    const text = lines[line].slice(margin).trimEnd();
    if (text === '---' || text === '...') return hasKey ? line + 1 : undefined;
    if (KEY().test(text)) hasKey = true;
    else if (hasKey ? /^\S/.test(text) && !ITEM_OR_COMMENT.test(text) : !text.startsWith('#'))
      return undefined;
  }
  return undefined;
}
