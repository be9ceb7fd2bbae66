import { renderTextSpans } from '../diagrams/render-text.js';
import type { Span } from '../scene/text/spans.js';
import { drawSource } from './draw-source.js';
import { type RenderOptions, checkRequest } from './options.js';
import { writeFinishedPart } from './partial.js';

const TEXT_FORMATS = ['text', 'ascii'] as const;

export interface RenderSpansOptions extends Pick<
  RenderOptions,
  'width' | 'keepDirection' | 'focus' | 'strict' | 'partial' | 'onWarning'
> {
  /** Box drawing (`text`, the default), or plain `ascii`. */
  format?: (typeof TEXT_FORMATS)[number];
}

/** Draws Mermaid or MMDS as rows of spans, which are the lines of `render` cut by role and style. */
export function renderSpans(text: string, options: RenderSpansOptions = {}): Span[][] {
  checkRequest(text, options, TEXT_FORMATS);
  return options.partial ? (writeFinishedPart(text, options, wholeSpans) ?? []) : wholeSpans(text, options);
}

function wholeSpans(text: string, options: RenderOptions): Span[][] {
  return drawSource(text, options, renderTextSpans);
}
