import { type Document, onceForEach } from '../document.js';
import type { MarkdownBlock } from '../scanner/block.js';
import { isMeantAsList } from './intent.js';

/** The lists that rules may touch: meant as lists, and not protected. */
export const listsOf = onceForEach((document): readonly MarkdownBlock[] => {
  const doubted = new Set<MarkdownBlock>();
  return document.byKind.list.filter((list) => {
    if (isMeantAsList(document, list, doubted)) return !isProtected(document, list);
    doubted.add(list);
    return false;
  });
});

function isProtected({ offLimits }: Document, list: MarkdownBlock): boolean {
  return (
    !offLimits.isEmpty && list.children.some(({ start }) => offLimits.touches({ start, end: start + 1 }))
  );
}

/** Some parsers need four spaces a level, and generated tables of contents use them for a skipped level. */
export function isIndentedByFour({ parent, indent, children }: MarkdownBlock): boolean {
  if (parent?.kind !== 'item' || indent === 0 || children.some((item) => item.indent !== indent))
    return false;
  const column = parent.width + indent;
  return column - parent.indent === 4 || (column === 4 && parent.parent?.parent?.kind !== 'item');
}
