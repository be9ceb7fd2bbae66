import { type Document, offsetOf } from '../../markdown/document.js';
import { addLineAfter } from '../../markdown/edits.js';
import { listsOf } from '../../markdown/lists/find.js';
import { isFinished } from '../../markdown/lists/intent.js';
import type { MarkdownBlock } from '../../markdown/scanner/block.js';
import { enter, lineIn, prefixOf } from '../../markdown/scanner/containers.js';
import type { LineCursor } from '../../markdown/scanner/cursor.js';
import { ofKind, repair, type Report } from '../report.js';
import { defineRule, type RuleContext } from '../rule.js';

/** Lines of other dialects that open a block or mark the next: `:::tip`, `!!! note`, `{% if %}`, `[!NOTE]`. */
const DIRECTIVE = /^(?:::|!!!|\?\?\?|===|\/\/\/|\{[%{:.#]|<%|\[![\w-]+\]|<\/?[A-Z]|\([\w:.-]+\)=)/;
/** Items and definitions that CommonMark does not know: `a.`, `(iv)`, `#.`, `(@)`, `: term`. */
const OTHER_ITEM = /^[ \t>]*(?:\(?(?:[a-zA-Z#]|[ivxlIVXL]{1,6}|@[\w-]*|\d{1,9})[.)]|[:~])[ \t]/;

export const listBlankLine = defineRule({
  name: 'list-blank-line',
  summary: 'A blank line parts a list from the paragraph above it.',
  explanation:
    'Adds the blank line, except inside a list item, whose list would turn loose. It is a fault only ' +
    'where [the list is not shown without it](#lists-under-minimal).',
  before: ['Bring:', '- oars'],
  after: ['Bring:', '', '- oars'],
  kind: 'style',
  mode: 'always',
  stage: 'appearance',
  check,
});

function* check(document: Document, { minimal }: RuleContext): Iterable<Report> {
  if (minimal) yield* unreadLists(document);
  const kind = document.dialect.needsBlankAboveList ? 'fault' : 'style';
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
    const report = ofKind(kind, repair(message, offsetOf(document, list), [edit]));
    // Levels by four are counted only in a list that stands clear.
    report.uncovers = document.dialect.nesting === 'by-four';
    yield report;
  }
}

//  Then:
//  3. moor      only a list that starts at 1 can break into a paragraph
//  4. go ashore
function* unreadLists(document: Document): Iterable<Report> {
  for (const block of document.byKind.paragraph) {
    if (block.end - block.start < 3 || block.parent?.kind === 'item') continue;
    const lineOf = (line: number): LineCursor => lineIn(document, block, line);
    const numbered: { line: number; number: number }[] = [];
    for (let line = block.start; line < block.end; line++) {
      const number = /^[ >]*(\d{1,3})[.)] +\S/.exec(document.lines[line])?.[1];
      if (number !== undefined) numbered.push({ line, number: Number(number) });
    }
    if (numbered.length < 2 || numbered.some(({ number }, at) => number !== numbered[0].number + at))
      continue;
    const [{ line }] = numbered;
    if (line === block.start || document.offLimits.touches(block)) continue;
    if (numbered.some((item) => enter(document, block, item.line)?.indent !== block.indent)) continue;
    const lead = lineOf(line - 1).content;
    if (!isFinished(lead) || DIRECTIVE.test(lead)) continue;
    const message =
      'List follows a paragraph directly and does not start at 1, so it is shown as text; expected a blank line between them';
    const edit = addLineAfter(document, line - 1, prefixOf(block).trimEnd());
    const report = repair(message, document.starts[line] + lineOf(line).next, [edit]);
    yield { ...ofKind('fault', report), uncovers: true };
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
