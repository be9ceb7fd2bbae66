import { type Document, readDocument } from '../../markdown/document.js';
import type { Excerpt } from '../../markdown/drawings/excerpt.js';
import { blockAbove, renderMarkerStart } from '../../markdown/render-marker.js';
import { applyEdits, type Edit } from '../../support/edits.js';
import { addBlocksBelow, fenceFor } from '../markers/render-stale.js';
import { withoutOptions } from '../mermaid/check.js';

/** Puts a marker and its drawing below a Mermaid block. Nothing if it has one, or if none would be read there. */
export function addMarker(
  document: Document,
  diagram: Excerpt,
  draw: () => string | undefined,
): Edit | undefined {
  // A marker would read the options of a MyST directive as Mermaid.
  if (withoutOptions(diagram) !== diagram) return undefined;
  const { block } = diagram;
  if (!block?.closed || document.offLimits.touches(block) || hasMarker(document, block.start))
    return undefined;
  const drawing = draw();
  if (drawing === undefined) return undefined;
  const marker = document.mdx ? '{/* ascfix:render */}' : '<!-- ascfix:render -->';
  const edit = addBlocksBelow(document, block, [marker], fenceFor(drawing.split('\n')));
  const edited = readDocument(
    applyEdits(document.text, [edit]),
    document.syntax,
    undefined,
    document.dialect,
  );
  return hasMarker(edited, block.start) ? edit : undefined;
}

function hasMarker(document: Document, fenceLine: number): boolean {
  return document.blocks.some(
    (block) =>
      renderMarkerStart(document, block) !== undefined &&
      blockAbove(document, block)?.kind === 'fence' &&
      blockAbove(document, block)?.start === fenceLine,
  );
}
