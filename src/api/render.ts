import { toCanonical } from '../diagrams/canonical.js';
import { hasCaption } from '../diagrams/find-type.js';
import type { DrawOptions } from '../diagrams/render-options.js';
import { renderText } from '../diagrams/render-text.js';
import { toMermaid, toMmds } from '../mmds/convert.js';
import { isMmds } from '../mmds/detect.js';
import { drawSource, focused } from './draw-source.js';
import { FORMATS, type RenderOptions, checkRequest } from './options.js';
import { writeFinishedPart } from './partial.js';
import { renderDrawing, renderPicture } from './render-picture.js';

export type { RenderOptions };

/** Front matter that is not closed yet, whose YAML may look like lines. */
const FRONT_MATTER = /^\s*---[ \t]*[\r\n]/;

/** Draws or converts Mermaid or MMDS, without a final newline. Throws `DiagramError` on bad source. */
export function render(text: string, options: RenderOptions = {}): string {
  checkRequest(text, options, FORMATS);
  const drawing = options.format === 'svg' && hasCaption(text) && renderDrawing(text, options as DrawOptions);
  if (drawing) return drawing;
  if (!options.partial) return renderWhole(text, options);
  const output = writeFinishedPart(text, options, renderWhole);
  if (output !== undefined || options.format !== 'svg' || isMmds(text) || FRONT_MATTER.test(text))
    return output ?? '';
  return renderDrawing(text, options as DrawOptions) ?? '';
}

function renderWhole(text: string, options: RenderOptions): string {
  const { format, geometry, onWarning } = options;
  if (format !== 'mmds' && format !== 'mermaid')
    return drawSource(text, options, format === 'svg' ? renderPicture : renderText);
  const kept = focused(text, options);
  if (format === 'mmds') return toMmds(kept, { geometry, onWarning });
  return isMmds(kept) ? toMermaid(kept) : toCanonical(kept, { onWarning });
}
