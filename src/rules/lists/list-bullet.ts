import { type Document, offsetOf, onceForEach } from '../../markdown/document.js';
import { editInLine } from '../../markdown/edits.js';
import { listsOf } from '../../markdown/lists/find.js';
import { type MarkdownBlock, isBulleted } from '../../markdown/scanner/block.js';
import type { Edit } from '../../support/edits.js';
import { deferredRepair, ofKind, repair, type Report, warning } from '../report.js';
import { defineRule, type RuleContext } from '../rule.js';
import { splitListsOf } from './strays.js';

export const listBullet = defineRule({
  name: 'list-bullet',
  summary: 'Lists use the chosen bullet.',
  explanation:
    'Makes every bullet `-`, or the `bullet` of the config. Where the bullet is all that parts two ' +
    'adjacent lists, it stays, with a warning. Under Marp, no bullet changes. It is a fault only where ' +
    '[a stray bullet splits a list](#lists-under-minimal).',
  before: ['* rope', '  + hemp'],
  after: ['- rope', '  - hemp'],
  kind: 'style',
  mode: 'always',
  stage: 'appearance',
  check,
});

function* check(document: Document, { bullet, minimal }: RuleContext): Iterable<Report> {
  if (document.dialect.bulletsDiffer) return;
  if (minimal) {
    yield* joinSplitLists(document);
    return;
  }
  const strays = listsOf(document).filter((list) => isBulleted(list) && list.marker !== bullet);
  if (strays.length === 0) return;
  const taken = new Set(document.byKind.list.filter(({ marker }) => marker === bullet));
  const followedByTaken = new Set([...taken].map(({ previous }) => previous));
  for (const list of strays) {
    const found = `Bullet is "${list.marker}"`;
    const offset = offsetOf(document, list);
    if (followedByTaken.has(list) || (list.previous && taken.has(list.previous))) {
      const message = `${found}, but "${bullet}" would merge this list with the one beside it`;
      yield ofKind(partsOfSplitLists(document).has(list) ? 'fault' : 'style', warning(message, offset));
    } else if (list.children.some((item) => couldBecomeRule(document, item))) {
      yield warning(`${found}, but "${bullet}" could turn an item into a horizontal rule`, offset);
    } else {
      taken.add(list);
      yield deferredRepair(`${found}; expected "${bullet}"`, offset, () =>
        bulletEdits(document, list, bullet),
      );
    }
  }
}

const partsOfSplitLists = onceForEach(
  (document) => new Set(splitListsOf(document).flatMap(({ parts }) => parts)),
);

function* joinSplitLists(document: Document): Iterable<Report> {
  for (const { parts, bullet, doubt } of splitListsOf(document)) {
    for (const list of parts.filter(({ marker }) => marker !== bullet)) {
      const found = `Bullet is "${list.marker}" in a list of "${bullet}", which splits the list`;
      const offset = offsetOf(document, list);
      const makesRule = list.children.some((item) => couldBecomeRule(document, item));
      const cause = makesRule ? 'an item could turn into a horizontal rule' : doubt;
      yield ofKind(
        'fault',
        cause
          ? warning(`${found}; left, as ${cause}`, offset)
          : repair(`${found}; expected "${bullet}"`, offset, bulletEdits(document, list, bullet)),
      );
    }
  }
}

function bulletEdits(document: Document, { children }: MarkdownBlock, bullet: string): Edit[] {
  return children.map(({ start, index }) => editInLine(document, start, index, 1, bullet));
}

//  * --   would be   - --
function couldBecomeRule({ lines }: Document, item: MarkdownBlock): boolean {
  const line = lines[item.start];
  if (!/^[-*+ \t]*$/.test(line.slice(item.index))) return false;
  return line.replace(/[^-*+]/g, '').length >= 3;
}
