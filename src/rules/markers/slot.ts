import type { Document } from '../../markdown/document.js';
import { codeOf } from '../../markdown/drawings/excerpt.js';
import { holdsPlainText, languageOf } from '../../markdown/fences/language.js';
import { standsLikeOpener } from '../../markdown/fences/marks.js';
import type { MarkdownBlock } from '../../markdown/scanner/block.js';
import { isBlank } from '../../markdown/source.js';
import { lazyPattern } from '../../support/lazy-pattern.js';
import type { Host } from '../rule.js';

/** What stands below a marker: its drawing, an old one, none, or a fence whose end is in doubt. */
export type SlotState = 'current' | 'stale' | 'missing' | 'unclear';

/** The language of a fence whose drawing could pass for other text, as a chart in ASCII can. */
export const DRAWING_LANGUAGE = 'diagram';

/** Strokes, blocks and dots, or a border or axis in ASCII. */
const PLAINLY_DRAWN = /[\u2500-\u259f\u2800-\u28ff]|\+[-=]{2}|[-=]{2}\+|[.'][-=]{3}/;
/** Also walls, arrowheads, and words placed by spaces. */
const LAID_OUT = /[\u2500-\u25ff\u2800-\u28ff|]|[-=]{3}|\S {3}|^[ v^:]+$/;
const PLACEHOLDER = lazyPattern(String.raw`^[\p{L}.…]+$`);

export function looksDrawn(lines: readonly string[]): boolean {
  const rows = lines.filter((line) => !isBlank(line));
  const laidOut = rows.filter((row) => LAID_OUT.test(row));
  return rows.some((row) => PLAINLY_DRAWN.test(row)) && laidOut.length * 2 > rows.length;
}

export function stateOf(
  document: Document,
  fence: MarkdownBlock | undefined,
  drawing: readonly string[],
  host: Host,
): SlotState {
  if (!fence || !holdsPlainText(fence)) return 'missing';
  const { lines } = codeOf(document, fence);
  const [old, current] = [lines, drawing].map((text) => text.map((line) => line.trimEnd()).join('\n'));
  if (fence.closed && old === current) return 'current';
  if (hasDoubtfulEnd(document, fence, lines)) return 'unclear';
  return isSlot(fence, lines, host) ? 'stale' : 'missing';
}

/** A fence that lost its closer runs on over prose, up to the end of the file or into the next code block. */
function hasDoubtfulEnd(document: Document, fence: MarkdownBlock, lines: readonly string[]): boolean {
  if (!fence.closed || document.verbatim.touches(fence)) return true;
  if (lines.some((line) => line.trimStart().startsWith(fence.marker))) return true;
  return lines.some((line) => line.trim() !== '') && standsLikeOpener(document, fence.end - 1);
}

/** Whether a fence with these lines is plainly the place of a drawing, so that overwriting it loses nothing. */
export function isSlot(fence: MarkdownBlock, lines: readonly string[], { diagrams }: Host): boolean {
  if (!holdsPlainText(fence)) return false;
  const text = lines.join('\n').trim();
  const isPlaceholder = text === '' || (fence.info !== '' && PLACEHOLDER().test(text));
  if (isPlaceholder) return true;
  if (languageOf(fence) !== DRAWING_LANGUAGE && !looksDrawn(lines)) return false;
  // Mermaid source is kept. A drawing's title may be a word such as `mindmap`, but no source has box-drawing strokes.
  return /[\u2500-\u257f]/.test(lines.join('')) || !diagrams?.validate(lines.join('\n')).valid;
}
