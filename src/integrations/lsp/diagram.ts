import { DiagramError } from '../../diagrams/diagram-error.js';
import { renderText } from '../../diagrams/render-text.js';
import type { Document } from '../../markdown/document.js';
import type { Excerpt } from '../../markdown/drawings/excerpt.js';
import { mermaidIn } from '../../markdown/embedded-blocks.js';
import type { LineRange } from '../../markdown/source.js';
import { overlap } from '../../rules/editor/steps.js';
import { DEFAULT_WIDTH } from '../../rules/markers/words.js';
import { withoutOptions } from '../../rules/mermaid/check.js';
import { printable } from '../../support/printable.js';

/** The server answers nothing else while it draws, and a graph of thousands of edges takes seconds. */
const LONGEST_SOURCE = 20_000;

export function diagramAt(reading: Document, lines: LineRange): Excerpt | undefined {
  return mermaidIn(reading).find(({ extent }) => overlap(extent, lines));
}

/** The drawing that a bare marker would make, or why there is none. */
export function draw(diagram: Excerpt): { drawing?: string; cause?: string } {
  const { lines, start } = withoutOptions(diagram);
  const source = lines.join('\n');
  if (source.length > LONGEST_SOURCE)
    return { cause: `its source has over ${LONGEST_SOURCE} characters; ascfix render draws it` };
  try {
    const drawing = renderText(source, { width: DEFAULT_WIDTH });
    return drawing === '' ? { cause: 'it is empty' } : { drawing };
  } catch (error) {
    if (!(error instanceof DiagramError)) throw error;
    return { cause: `line ${start + error.line}: ${printable(error.message)}` };
  }
}
