import { focusMermaid } from '../diagrams/canonical.js';
import { DiagramError } from '../diagrams/diagram-error.js';
import type { DrawOptions } from '../diagrams/render-options.js';
import { parse, serialize, toMermaid } from '../mmds/convert.js';
import { isMmds } from '../mmds/detect.js';
import { view } from '../mmds/view.js';
import type { RenderOptions } from './options.js';

/** Mermaid or MMDS, with only what `focus` keeps. */
export function focused(text: string, { focus, onWarning }: RenderOptions): string {
  if (!focus) return text;
  return isMmds(text) ? serialize(view(parse(text), focus)) : focusMermaid(text, { ...focus, onWarning });
}

/** Hands Mermaid or MMDS to `draw`, focused and as Mermaid. The format must be one that `draw` takes. */
export function drawSource<Drawing>(
  text: string,
  options: RenderOptions,
  draw: (source: string, options: DrawOptions) => Drawing,
): Drawing {
  const kept = focused(text, options);
  const source = isMmds(kept) ? toMermaid(kept) : kept;
  if (source === text) return draw(source, options as DrawOptions);
  // A place in source that we wrote would mean nothing to the caller.
  try {
    return draw(source, {
      ...(options as DrawOptions),
      onWarning: (warning) => options.onWarning?.({ ...warning, line: 1, column: 1 }),
    });
  } catch (error) {
    throw error instanceof DiagramError ? new DiagramError(error.message, 1, 1) : error;
  }
}
