import { type Document, offsetOf } from '../../markdown/document.js';
import { isIndentedByFour, listsOf } from '../../markdown/lists/find.js';
import { type MarkdownBlock, isBulleted } from '../../markdown/scanner/block.js';
import { MAX_DEPTH } from '../../markdown/scanner/scan.js';
import { MAX_SLICE_LENGTH } from '../../markdown/slice-limit.js';
import { isExempted } from '../exempt.js';
import { ofKind, plural, repair, type Report, warning } from '../report.js';
import { defineRule, type RuleContext } from '../rule.js';
import { editsForPlan, LEVEL_WIDTH, planLevels } from './by-four.js';
import { shiftItems } from './shift.js';
import { shiftsInOwnStep } from './step.js';

export const listIndent = defineRule({
  name: 'list-indent',
  summary: "A nested item starts at its parent's content.",
  explanation:
    "Indents children to their parent's content, with all that they hold. An item moves only if " +
    'everything else still reads the same. Lists that [indent by four spaces](#lists) stay. A child that stands too ' +
    'far in is nested all the same, so that is style.',
  before: ['1. Moor the boat', '  - bow line', '2. Go ashore', '     - lock the cabin'],
  after: ['1. Moor the boat', '   - bow line', '2. Go ashore', '   - lock the cabin'],
  kind: 'fault',
  mode: 'always',
  stage: 'structure',
  check,
});

function* check(document: Document, { minimal }: RuleContext): Iterable<Report> {
  const unread = document.byKind['too-deep'].find((block) => !document.offLimits.touches(block));
  if (unread) {
    const message = `Quotes and lists nest past the limit of ${MAX_DEPTH}, so what they hold is left as it is`;
    yield warning(message, offsetOf(document, unread));
  }
  const lists = listsOf(document);
  const indented = lists.filter(({ children }) => children.some(({ indent }) => indent > 0));
  const { nesting } = document.dialect;
  if (indented.length === 0 && nesting !== 'by-four') return;
  const nestings = indented
    .flatMap((list) => [...tooShallow(document, list, minimal)])
    .filter((report) => !isExempted(document, 'list-indent', report));
  yield* nestings;
  if (nesting === 'by-four') {
    // Levels are counted once each item has found its parent.
    if (nestings.every(({ edits }) => edits.length === 0)) yield* underFour(document, lists);
    return;
  }
  if (minimal) return;
  const tooDeep = indented.filter(isNested);
  const keptByFours = new Set(tooDeep.filter(isIndentedByFour).map(outermost));
  // A page with one list by fours may be for a renderer that needs them.
  const mayNeedFours = nesting === 'maybe-four' || (nesting === 'unknown' && keptByFours.size > 0);
  for (const list of tooDeep) {
    const mayUnnest = mayNeedFours && (list.parent?.width ?? 0) + list.indent >= LEVEL_WIDTH;
    if (keptByFours.has(outermost(list)) || mayUnnest) continue;
    for (const report of pullBack(document, list)) yield ofKind('style', report);
  }
}

//  - parent
//    - child     a sibling, to Python-Markdown
function* underFour(document: Document, lists: readonly MarkdownBlock[]): Iterable<Report> {
  const meant = new Set(lists);
  const inDoubt = new Set(document.byKind.list.filter((list) => !meant.has(list)).map(outermost));
  for (const list of new Set(lists.filter(isNested).map(outermost))) {
    if (inDoubt.has(list) || document.offLimits.touches(list)) continue;
    const plan = planLevels(list);
    const { moves, shallow } = plan;
    if (shallow === undefined) continue;
    const found = `Item is ${plural(moves[shallow.start - list.start], 'space')} short of the four that MkDocs needs for each level`;
    const [edits, offset] = [editsForPlan(document, list, plan), offsetOf(document, shallow)];
    yield edits
      ? repair(found, offset, edits)
      : warning(`${found}; left, as a move could change how the rest of the list reads`, offset);
  }
}

//  1. parent
//    - child     one space short, so Markdown starts a new list
function* tooShallow(document: Document, list: MarkdownBlock, minimal: boolean): Iterable<Report> {
  const items = list.children;
  let parent = list.previous?.kind === 'list' ? list.previous.children.at(-1) : undefined;
  for (let first = 0; first < items.length; first++) {
    const child = items[first];
    if (parent === undefined || !isMeantAsChild(child, parent)) {
      parent = child;
      continue;
    }
    let end = first + 1;
    while (end < items.length && items[end].indent >= child.indent) end++;
    const columns = parent.width - child.indent;
    const children = items.slice(first, end);
    const shifts = children.map((item) => ({ item, columns }));
    const inOwnStep = minimal
      ? shiftItems(document, shiftsInOwnStep(document, children, parent), parent)
      : undefined;
    const edits = inOwnStep ?? shiftItems(document, shifts, parent);
    const message = `Item is ${plural(columns, 'space')} short of its parent's content, so it is not nested`;
    if (edits) yield repair(message, offsetOf(document, child), edits);
    else yield* tooLong(document, message, parent, items[end - 1]);
    // What follows finds its parent in the next round, once these have moved.
    first = end - 1;
    parent = items[first];
  }
}

function isMeantAsChild(item: MarkdownBlock, parent: MarkdownBlock): boolean {
  const step = item.indent - parent.indent;
  if (item.indent >= parent.width) return false;
  // One space before a like bullet may be a slip, and numbers may be set flush right.
  if (item.marker.length === 1) return step >= (item.marker === parent.marker ? 2 : 1);
  return step >= 2 && /^1[.)]$/.test(item.marker);
}

function* pullBack(document: Document, list: MarkdownBlock): Iterable<Report> {
  const { previous, children: items } = list;
  if (previous && previous.kind !== 'list' && previous.indent === list.indent && list.indent > 0) return;
  const least = items.reduce((indent, item) => Math.min(indent, item.indent), Infinity);
  const shifts = items.map((item) => ({ item, columns: -(isBulleted(list) ? item.indent : least) }));
  const first = shifts.find(({ columns }) => columns < 0);
  const edits = first && shiftItems(document, shifts, undefined);
  if (first === undefined) return;
  const message = `Item is indented ${plural(-first.columns, 'space')} past its parent's content`;
  if (edits) yield repair(message, offsetOf(document, first.item), edits);
  else yield* tooLong(document, message, items[0], list);
}

/** Says so when a move was given up for its size, and not because it would change the meaning. */
function* tooLong(
  document: Document,
  found: string,
  first: MarkdownBlock,
  last: MarkdownBlock,
): Iterable<Report> {
  const range = { start: first.start, end: last.end };
  if (
    document.starts[range.end] - document.starts[range.start] <= MAX_SLICE_LENGTH ||
    document.offLimits.touches(range)
  )
    return;
  const message = `${found}; left, as a move of over ${MAX_SLICE_LENGTH} characters cannot be confirmed`;
  yield warning(message, offsetOf(document, first));
}

function isNested(list: MarkdownBlock): boolean {
  return list.parent?.kind === 'item';
}

function outermost(list: MarkdownBlock): MarkdownBlock {
  const outer = isNested(list) ? list.parent?.parent : undefined;
  return outer ? outermost(outer) : list;
}
