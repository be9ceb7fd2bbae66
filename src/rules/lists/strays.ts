import { type Document, onceForEach } from '../../markdown/document.js';
import { listsOf } from '../../markdown/lists/find.js';
import { isMeantAsNextItem } from '../../markdown/lists/intent.js';
import { isBulleted, type MarkdownBlock } from '../../markdown/scanner/block.js';
import { commonest } from '../../support/collections.js';

/** What was written as one list, and is several because its bullets differ. */
export interface SplitList {
  parts: MarkdownBlock[];
  /** That of most items, or else of the first. */
  bullet: string;
  /** Why the bullets may differ on purpose. */
  doubt: string | undefined;
}

/** A colon or a question mark at the end, also inside emphasis. */
const LEADS_ON = /[:?：？][*_]* *$/;

export const splitListsOf = onceForEach((document): readonly SplitList[] => {
  const meant = new Set(listsOf(document));
  const runs = new Map<MarkdownBlock | undefined, MarkdownBlock[]>();
  for (const list of document.byKind.list) {
    const { previous } = list;
    if (!isBulleted(list) || !isBulleted(previous)) continue;
    if (list.marker === previous.marker || list.indent !== previous.children.at(-1)?.indent) continue;
    const run = runs.get(previous) ?? [previous];
    if (!runs.has(previous) && !meant.has(previous)) continue;
    if (!meant.has(list) && (document.offLimits.touches(list) || !isMeantAsNextItem(document, list)))
      continue;
    runs.delete(previous);
    run.push(list);
    runs.set(list, run);
  }
  return [...runs.values()]
    .flatMap((run) => cutAtPartings(document, run))
    .map((parts) => ({
      parts,
      bullet: (
        commonest(
          parts.flatMap(({ children }) => children),
          ({ marker }) => marker,
        ) ?? parts[0]
      ).marker,
      doubt: doubtOf(document, parts),
    }));
});

/** A blank line and another bullet are the way to part two lists, unless blank lines part all items and one strays. */
function cutAtPartings(document: Document, run: readonly MarkdownBlock[]): MarkdownBlock[][] {
  const isSpaced = ({ children }: MarkdownBlock): boolean =>
    children.every(({ previous, start }) => previous === undefined || previous.end < start);
  const groups = [[run[0]]];
  for (let at = 1; at < run.length; at++) {
    const [above, below] = [run[at - 1], run[at]];
    const counts = [above.children.length, below.children.length];
    const isEnclosed = run[at - 2]?.marker === below.marker || run[at + 1]?.marker === above.marker;
    const hasStray = counts.includes(1) && (isEnclosed || Math.max(...counts) > 1);
    if (
      above.end === below.start ||
      (hasStray && isSpaced(above) && isSpaced(below) && !areUnlike(document, above, below))
    )
      groups[groups.length - 1].push(below);
    else groups.push([below]);
  }
  return groups.filter((parts) => parts.length > 1);
}

/** Whether all items of one list open in bold and none of the other does, as questions and their answers do. */
function areUnlike({ lines }: Document, ...lists: MarkdownBlock[]): boolean {
  const isBold = ({ start, index }: MarkdownBlock): boolean =>
    /^. +(?:\*\*|__)/.test(lines[start].slice(index));
  return (
    lists.some(({ children }) => children.every(isBold)) &&
    lists.some(({ children }) => !children.some(isBold))
  );
}

function doubtOf(document: Document, parts: readonly MarkdownBlock[]): string | undefined {
  const leadsOn = ({ end }: MarkdownBlock): boolean => LEADS_ON.test(document.lines[end - 1].slice(-20));
  const [first, second] = parts;
  const mayNest = (below: MarkdownBlock, at: number): boolean =>
    parts[at].marker === first.marker &&
    ((leadsOn(parts[at]) && !leadsOn(below.children[0])) ||
      (below.children.length > 1 && areUnlike(document, parts[at], below)));
  if (parts.slice(1).some(mayNest)) return 'some items may be meant as children of the one above';
  const isBalanced = first.children.length > 1 === second.children.length > 1;
  if (parts.length === 2 && isBalanced && parts.every(({ marker }) => marker !== '*'))
    return '"+" and "-" may mean for and against, or new and old';
  return undefined;
}
