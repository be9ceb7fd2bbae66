import { displayWidth } from '../grid/width.js';
import { wrapLines } from '../grid/wrap.js';
import { sceneBounds } from '../scene/geometry.js';
import { textAt } from '../scene/parts.js';
import type { Rect, Scene } from '../scene/scene.js';
import { paintSpans, paintText } from '../scene/text/paint-text.js';
import type { Span } from '../scene/text/spans.js';
import type { Diagnostic } from '../support/diagnostic.js';
import { type DrawOptions, layoutWidth } from './render-options.js';
import type { Source } from './syntax/source.js';
import { withDiagram } from './with-diagram.js';

export function renderText(text: string, options: DrawOptions): string {
  const { color = false } = options;
  return withScene(text, options, (scene, ascii, bounds) => paintText(scene, { ascii, color }, bounds));
}

export function renderTextSpans(text: string, options: DrawOptions): Span[][] {
  return withScene(text, options, paintSpans);
}

function withScene<Output>(
  text: string,
  options: DrawOptions,
  paint: (scene: Scene, ascii: boolean, bounds: Rect) => Output,
): Output {
  const { keepDirection = false, onWarning } = options;
  const width = layoutWidth(options, 100);
  const ascii = options.format === 'ascii';
  return withDiagram(text, options, ({ type, model }, source) => {
    const scene = type.layout(model, { width, keepDirection, ascii });
    if (source.title.length > 0) addTitle(scene, source.title, width);
    const bounds = sceneBounds(scene);
    if (bounds.width > width) onWarning?.(tooWide(source, bounds.width, width));
    return paint(scene, ascii, bounds);
  });
}

/** Centres the title above the scene, with an empty row between. */
function addTitle(scene: Scene, title: readonly string[], width: number): void {
  const bounds = sceneBounds(scene);
  const lines = wrapLines(title, width);
  lines.forEach((text, row) => {
    const x = bounds.x + ((bounds.width - displayWidth(text)) >> 1);
    scene.texts.push(textAt(x, bounds.y - 1 - lines.length + row, text, undefined, { bold: true }, 'title'));
  });
}

function tooWide(source: Source, drawn: number, width: number): Diagnostic {
  const message = `The drawing is ${drawn} columns wide; it cannot fit in ${width} without cutting text`;
  return { ...source.warning('diagram-width', message, source.keywordOffset), kind: 'style' };
}
