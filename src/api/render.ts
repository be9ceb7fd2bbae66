import { focusMermaid, toCanonical } from '../diagrams/canonical.js';
import { DiagramError } from '../diagrams/diagram-error.js';
import { finishedPart } from '../diagrams/finished-part.js';
import type { DrawOptions } from '../diagrams/render-options.js';
import { renderText } from '../diagrams/render-text.js';
import { parse, serialize, toMermaid, toMmds } from '../mmds/convert.js';
import { isMmds } from '../mmds/detect.js';
import { view } from '../mmds/view.js';
import { renderPicture } from './render-picture.js';

const FORMATS = ['text', 'ascii', 'svg', 'mmds', 'mermaid'] as const;

export interface RenderOptions extends Omit<DrawOptions, 'format'> {
  /** Box drawing (`text`, the default), plain `ascii`, an `svg` document, `mmds` JSON, or canonical `mermaid`. */
  format?: (typeof FORMATS)[number];
  /** Keep only what lies within `depth` edges of this node or subgraph. Default depth: 1, or 0 for a subgraph. */
  focus?: { id: string; depth?: number };
  /** For MMDS: `routed` adds the paths of edges. Default: that of MMDS input, or else `layout`. */
  geometry?: 'layout' | 'routed';
  /** The source is still being written: draw its finished part, or give `''`. Default: false. */
  partial?: boolean;
}

/** Draws or converts Mermaid or MMDS, without a final newline. Throws `DiagramError` on bad source. */
export function render(text: string, options: RenderOptions = {}): string {
  const { format = 'text', focus, geometry, onWarning } = options;
  if (typeof text !== 'string') throw new TypeError('The source must be a string');
  if (!FORMATS.includes(format)) throw new TypeError(`"format" must be one of: ${FORMATS.join(', ')}`);
  if (options.partial) {
    const part = finishedPart(text);
    if (!part) return '';
    return render(part.text, {
      ...options,
      partial: false,
      onWarning: (warning) => warning.line <= part.wholeLines && onWarning?.(warning),
    });
  }
  let focused = text;
  if (focus)
    focused = isMmds(text)
      ? serialize(view(parse(text), focus))
      : focusMermaid(text, { ...focus, onWarning });
  if (format === 'mmds') return toMmds(focused, { geometry, onWarning });
  if (format === 'mermaid') return isMmds(focused) ? toMermaid(focused) : toCanonical(focused, { onWarning });

  const draw = format === 'svg' ? renderPicture : renderText;
  const source = isMmds(focused) ? toMermaid(focused) : focused;
  if (source === text) return draw(source, options as DrawOptions);
  // A place in source that we wrote would mean nothing to the caller.
  try {
    return draw(source, {
      ...options,
      format,
      onWarning: (warning) => onWarning?.({ ...warning, line: 1, column: 1 }),
    });
  } catch (error) {
    throw error instanceof DiagramError ? new DiagramError(error.message, 1, 1) : error;
  }
}
