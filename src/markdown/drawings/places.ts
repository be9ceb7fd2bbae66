import { hasStrokes, mayHoldStrokes } from '../../drawing/read/detect.js';
import { type Document, exemptRules } from '../document.js';
import { holdsPlainText, isPlainLanguage } from '../fences/language.js';
import { byStart } from '../scanner/block.js';
import { textOf } from '../source.js';
import { asciidocBlocks } from './asciidoc.js';
import { bareDrawings } from './bare.js';
import { codeOf, type Excerpt, plainExcerpt } from './excerpt.js';
import { rstBlocks } from './rst.js';

/** Every place that may hold a drawing and has strokes in it, in order. Never program code. */
export function findDrawings(document: Document): Excerpt[] {
  return placesIn(document).filter(({ lines }) => lines.some(hasStrokes));
}

function placesIn(document: Document): Excerpt[] {
  switch (document.syntax) {
    case 'mermaid':
      return [];
    case 'text':
      return betweenIgnored(document);
    case 'asciidoc':
    case 'rst':
      return [...(document.syntax === 'rst' ? rstBlocks : asciidocBlocks)(document)]
        .filter(({ language }) => isPlainLanguage(language))
        .map(({ excerpt }) => excerpt);
    default:
      return document.byKind.fence
        .filter((fence) => holdsPlainText(fence) && mayHoldStrokes(textOf(document, fence)))
        .map((fence) => codeOf(document, fence))
        .concat(bareDrawings(document))
        .sort(byStart);
  }
}

/** The whole text, cut where an ignored region starts or ends. */
function betweenIgnored(document: Document): Excerpt[] {
  const protectionOf = (line: number): string => {
    const range = { start: line, end: line + 1 };
    return document.ignored.touches(range) ? 'all' : exemptRules(document, range).join();
  };
  const excerpts: Excerpt[] = [];
  for (let start = 0, end = 1; end <= document.lines.length; end++) {
    if (end < document.lines.length && protectionOf(end) === protectionOf(start)) continue;
    excerpts.push(plainExcerpt(document, { start, end }, { start, end }));
    start = end;
  }
  return excerpts;
}
