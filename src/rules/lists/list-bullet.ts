import { type Document, offsetOf } from '../../markdown/document.js';
import { editInLine } from '../../markdown/edits.js';
import { listsOf } from '../../markdown/lists/find.js';
import { type MarkdownBlock, isBulleted } from '../../markdown/scanner/block.js';
import { repair, type Report, warning } from '../report.js';
import { defineRule, type RuleContext } from '../rule.js';

export const listBullet = defineRule({
  name: 'list-bullet',
  summary: 'Lists use the chosen bullet.',
  explanation:
    'Makes every bullet `-`, or the `bullet` of the config. Where the bullet is all that parts two ' +
    'adjacent lists, it stays, with a warning. Under Marp, no bullet changes.',
  before: ['* rope', '  + hemp'],
  after: ['- rope', '  - hemp'],
  kind: 'style',
  mode: 'always',
  stage: 'appearance',
  check,
});

function* check(document: Document, { bullet }: RuleContext): Iterable<Report> {
  if (document.dialect.bulletsDiffer) return;
  const strays = listsOf(document).filter((list) => isBulleted(list) && list.marker !== bullet);
  if (strays.length === 0) return;
  const taken = new Set(document.blocks.filter(({ kind, marker }) => kind === 'list' && marker === bullet));
  const followedByTaken = new Set([...taken].map(({ previous }) => previous));
  for (const list of strays) {
    const found = `Bullet is "${list.marker}"`;
    const offset = offsetOf(document, list);
    if (followedByTaken.has(list) || (list.previous && taken.has(list.previous))) {
      yield warning(`${found}, but "${bullet}" would merge this list with the one beside it`, offset);
    } else if (list.children.some((item) => couldBecomeRule(document, item))) {
      yield warning(`${found}, but "${bullet}" could turn an item into a horizontal rule`, offset);
    } else {
      taken.add(list);
      const edits = list.children.map(({ start, index }) => editInLine(document, start, index, 1, bullet));
      yield repair(`${found}; expected "${bullet}"`, offset, edits);
    }
  }
}

//  * --   would be   - --
function couldBecomeRule({ lines }: Document, item: MarkdownBlock): boolean {
  const line = lines[item.start];
  if (!/^[-*+ \t]*$/.test(line.slice(item.index))) return false;
  return line.replace(/[^-*+]/g, '').length >= 3;
}
