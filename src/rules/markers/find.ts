import { DiagramError } from '../../diagrams/diagram-error.js';
import { type Document, offsetOf, onceForEach } from '../../markdown/document.js';
import { matchesOutsideCode } from '../../markdown/outside-code.js';
import { blockAbove, renderMarkerStart } from '../../markdown/render-marker.js';
import type { MarkdownBlock } from '../../markdown/scanner/block.js';
import { isMarkdown } from '../../markdown/syntax.js';
import { printable } from '../../support/printable.js';
import { warning } from '../report.js';
import type { Host, Rule, RuleContext } from '../rule.js';
import { readComment } from './comment.js';
import { MarkerError } from './marker-error.js';
import { type SlotState, stateOf } from './slot.js';
import { sourceOf } from './source.js';
import { readWords } from './words.js';

interface MarkerDrawing {
  drawing: string[];
  /** The message, if it does not fit the marker's width. */
  tooWide?: string;
}

/** An `ascfix:render` marker whose source could be drawn. `fence` is the one just below. */
interface DrawnMarker extends MarkerDrawing {
  marker: MarkdownBlock;
  fence: MarkdownBlock | undefined;
  state: SlotState;
}

const LIKE_A_MARKER = /(?:<!--|\{\/\*)\s{0,40}ascfix:render/g;
const MISPLACED =
  'Marker is not read here; expected a comment that starts a block, with "ascfix:render" and a space first. In HTML, leave a blank line above it';
const IN_DOUBT = 'Marker is not read between template tags, nor where a broken fence may hold it';
const NO_CLEAR_END = "The marker's fence has no clear end; close it, and leave a blank line below it";

/** Reads and draws each marker once, for all the rules that report on them. */
export const markersOf = onceForEach((document, context: RuleContext) => {
  const drawn: DrawnMarker[] = [];
  const errors: MarkerError[] = [];
  const { diagrams, readFile, remember } = context;
  if (!isMarkdown(document.syntax) || !diagrams || !readFile) return { drawn, errors };
  const fences = document.byKind.fence;
  const fenceBelow = new Map(fences.map((fence) => [blockAbove(document, fence), fence]));
  for (const { match, line, block } of matchesOutsideCode(document, document.blocks, LIKE_A_MARKER)) {
    const ownLine = { start: line, end: line + 1 };
    if (document.ignored.touches(ownLine)) continue;
    const start = block && offsetOf(document, block) === match.index && renderMarkerStart(document, block);
    if (!start || document.verbatim.touches(ownLine)) {
      errors.push(new MarkerError('marker', start ? IN_DOUBT : MISPLACED, match.index));
      continue;
    }
    const fence = fenceBelow.get(block);
    if (fence && document.ignored.touches(fence)) continue;
    try {
      const { drawing, tooWide } = draw(document, block, start, { diagrams, readFile, remember });
      const state = stateOf(document, fence, drawing, context);
      drawn.push({ marker: block, fence, drawing, tooWide, state });
      if (fence && state === 'unclear')
        throw new MarkerError('marker', NO_CLEAR_END, offsetOf(document, fence));
    } catch (error) {
      if (!(error instanceof MarkerError)) throw error;
      errors.push(error);
    }
  }
  return { drawn, errors };
});

/** A check that warns of the markers that fail in one way. */
export function markerErrors(culprit: MarkerError['culprit']): Rule['check'] {
  return (document, context) =>
    markersOf(document, context)
      .errors.filter((error) => error.culprit === culprit)
      .map(({ message, offset }) => warning(printable(message), offset));
}

function draw(
  document: Document,
  marker: MarkdownBlock,
  start: string,
  { diagrams, readFile, remember }: Required<Pick<Host, 'diagrams' | 'readFile' | 'remember'>>,
): MarkerDrawing {
  const comment = readComment(document, marker, start);
  const request = readWords(comment);
  const { text, errorAt } = sourceOf(document, marker, comment, request, readFile);
  try {
    return remember('marker', JSON.stringify(request.options) + text, () => {
      let tooWide: string | undefined;
      const drawing = diagrams.renderText(text, {
        ...request.options,
        onWarning({ rule, message }) {
          if (rule === 'diagram-width') tooWide = message;
        },
      });
      return { drawing: drawing === '' ? [] : drawing.split('\n'), tooWide };
    });
  } catch (error) {
    throw error instanceof DiagramError ? errorAt(error.line, error.column, error.message) : error;
  }
}
