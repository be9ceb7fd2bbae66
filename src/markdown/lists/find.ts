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
