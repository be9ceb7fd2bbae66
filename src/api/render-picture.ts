import { isMermaid } from '../diagrams/find-type.js';
import type { DrawOptions } from '../diagrams/render-options.js';
import { paintingOf, renderSvg } from '../diagrams/render-svg.js';
import { MAX_SOURCE_LENGTH } from '../diagrams/syntax/limits.js';
import { drawableLines, pictureOfDrawing } from '../drawing/picture/picture.js';
import { straightenLines } from '../drawing/repair/repair.js';
import { readDrawing } from '../drawing/repair/tracks/read-drawing.js';
import { paintSvg } from '../scene/svg/paint-svg.js';

/** SVG from Mermaid source, or from a text drawing. */
export function renderPicture(text: string, options: DrawOptions): string {
  try {
    return renderSvg(text, options);
  } catch (error) {
    // Asked last, so that the start of a Mermaid source is read only once.
    const svg = renderDrawing(text, options);
    if (svg === undefined) throw error;
    return svg;
  }
}

/** SVG from a text drawing. Undefined for Mermaid, and for text without lines. */
export function renderDrawing(text: string, options: DrawOptions): string | undefined {
  const lines = text.length > MAX_SOURCE_LENGTH || isMermaid(text) ? undefined : drawableLines(text);
  const picture =
    lines && pictureOfDrawing(readDrawing(straightenLines(lines, 1), { ambiguousWidth: 1, tabStop: 8 }));
  return picture && paintSvg(picture, paintingOf(options));
}
