import { validate } from '../../diagrams/validate.js';
import type { AmbiguousWidth } from '../../grid/width.js';
import { type Document, readDocument } from '../../markdown/document.js';
import { findDrawings } from '../../markdown/drawings/places.js';
import { embed, mermaidIn } from '../../markdown/embedded-blocks.js';
import { isBelowRenderMarker } from '../../markdown/render-marker.js';
import { lineEnding, type LineRange } from '../../markdown/source.js';
import { overlap } from '../../rules/editor/steps.js';
import { applyEdits, type Edit } from '../../support/edits.js';
import { wholeFlowchart } from '../../drawing/graph/whole.js';

/** Puts a Mermaid block in place of the drawing in these lines, if that holds all that the drawing says. */
export function toMermaid(reading: Document, lines: LineRange, width: AmbiguousWidth): Edit | undefined {
  const drawing = findDrawings(reading).find(({ extent }) => overlap(extent, lines));
  if (!drawing?.block || reading.offLimits.touches(drawing.extent)) return undefined;
  const { block, extent } = drawing;
  const isFenced = block.kind === 'fence';
  if (isFenced && (!block.closed || isBelowRenderMarker(reading, block))) return undefined;
  const source = wholeFlowchart(drawing.lines, width);
  if (source === undefined || !validate(source).portable) return undefined;

  const { start, end, prefix } = embed(reading, drawing);
  const run = isFenced ? block.marker : '```';
  // The rest of a fence's first line may be its title.
  const opener = `${run}mermaid${isFenced ? block.info.replace(/^\S*/, '') : ''}`;
  const text = [opener, ...source.split('\n'), run].join(lineEnding(reading, extent.start) + prefix);
  const edit = { start, end, text };
  const edited = readDocument(applyEdits(reading.text, [edit]), reading.syntax, undefined, reading.dialect);
  const made = mermaidIn(edited).find((diagram) => diagram.extent.start === extent.start);
  return made?.lines.join('\n') === source ? edit : undefined;
}
