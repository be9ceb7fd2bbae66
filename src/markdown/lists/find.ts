import { type Document, onceForEach } from '../document.js';
import { startsDrawn } from '../drawings/bare.js';
import { type Block, isBulleted } from '../scanner/block.js';

/** The lists that rules may touch: not protected, and meant as lists. */
export const listsOf = onceForEach((document): readonly Block[] =>
  document.blocks.filter((block) => block.kind === 'list' && isOpenToRepair(document, block)),
);

function isOpenToRepair(document: Document, list: Block): boolean {
  if (isDrawn(document, list) || isWrappedProse(document, list)) return false;
  return !list.children.some(({ start }) => document.offLimits.touches({ start, end: start + 1 }));
}

//  + - - - +      * * * * *      ┌──────┐
//  + label +      * label *      * label│
function isDrawn(document: Document, list: Block): boolean {
  if (!isBulleted(list)) return false;
  const outer = list.parent?.start === list.start ? list.parent.parent : undefined;
  if (outer?.kind === 'list' && isDrawn(document, outer)) return true;
  const { lines } = document;
  const text = lines[list.start].slice(list.index).trimEnd();
  if (list.marker !== '-' && text.length > 3 && text.endsWith(` ${list.marker}`)) return true;
  return startsDrawn(lines[list.start - 1]) && startsDrawn(lines[list.children[0].start + 1]);
}

/** A sentence or formula that was wrapped just before a dash, plus or times sign. */
function isWrappedProse({ lines }: Document, list: Block): boolean {
  const { previous, children, start } = list;
  if (previous?.kind !== 'paragraph' || previous.end !== start || children.length > 1) return false;
  if (!isBulleted(list) || list.parent?.kind === 'item') return false;
  const above = lines[start - 1].trimEnd();
  return /[\p{Ll}\d,)$=]$/u.test(above) && !/^. +[\p{Lu}[*]/u.test(lines[start].slice(list.index));
}
