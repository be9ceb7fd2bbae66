import { type Document, offsetOf } from '../../markdown/document.js';
import { addLineAfter } from '../../markdown/edits.js';
import { listsOf } from '../../markdown/lists/find.js';
import type { MarkdownBlock } from '../../markdown/scanner/block.js';
import { lineIn, prefixOf } from '../../markdown/scanner/containers.js';
import { repair, type Report } from '../report.js';
import { defineRule } from '../rule.js';

/** Lines of other dialects that open a block or mark the next: `:::tip`, `!!! note`, `{% if %}`, `[!NOTE]`. */
const DIRECTIVE = /^(?:::|!!!|\?\?\?|===|\/\/\/|\{[%{:.#]|<%|\[![\w-]+\]|<\/?[A-Z]|\([\w:.-]+\)=)/;
/** Items and definitions that CommonMark does not know: `a.`, `(iv)`, `#.`, `(@)`, `: term`. */
const OTHER_ITEM = /^[ \t>]*(?:\(?(?:[a-zA-Z#]|[ivxlIVXL]{1,6}|@[\w-]*|\d{1,9})[.)]|[:~])[ \t]/;

export const listBlankLine = defineRule({
  name: 'list-blank-line',
  summary: 'A blank line parts a list from the paragraph above it.',
  explanation: 'Adds the blank line, except inside a list item, whose list would turn loose.',
  before: ['Bring:', '- oars'],
  after: ['Bring:', '', '- oars'],
  kind: 'style',
  mode: 'always',
  stage: 'appearance',
  check,
});

function* check(document: Document): Iterable<Report> {
  for (const list of listsOf(document)) {
    const { previous, parent, start } = list;
    if (previous?.kind !== 'paragraph' || previous.end !== start || parent?.kind === 'item') continue;
    if (document.offLimits.touches({ start: start - 1, end: start })) continue;
    if (DIRECTIVE.test(lineIn(document, previous, start - 1).content)) continue;
    const isChild = list.indent > previous.indent;
    if (isChild && document.lines.slice(previous.start, start).some((line) => OTHER_ITEM.test(line)))
      continue;
    // remark-parse reads `- 2019. A year` as text below a paragraph, and as two lists below a blank line.
    if (opensNumberedOrEmpty(list.children[0])) continue;
    const edit = addLineAfter(document, start - 1, prefixOf(list).trimEnd());
    const message = 'List follows a paragraph directly; expected a blank line between them';
    yield repair(message, offsetOf(document, list), [edit]);
  }
}

function opensNumberedOrEmpty({ children, start }: MarkdownBlock): boolean {
  const inner = children.at(0);
  if (inner?.start !== start) return false;
  const isItem = inner.kind === 'item';
  return (
    (isItem && (inner.marker.length > 1 || inner.children.at(0)?.start !== start)) ||
    opensNumberedOrEmpty(inner)
  );
}
