import { type Document, exemptRules, readDocument } from './document.js';
import { asciidocBlocks } from './drawings/asciidoc.js';
import { codeOf, type Excerpt, plainExcerpt } from './drawings/excerpt.js';
import { findDrawings } from './drawings/places.js';
import { rstBlocks } from './drawings/rst.js';
import { languageOf } from './fences/language.js';
import { lineIn, prefixOf } from './scanner/containers.js';
import { endOfLine } from './source.js';
import type { Syntax } from './syntax.js';

/** A diagram's source or a drawing, inside a document. */
export interface EmbeddedBlock {
  /** The content without container prefixes. Its lines are joined by LF, with none after the last. */
  source: string;
  /** The line of the file, from 1, that holds the content's first line. */
  line: number;
  /** The code units taken off each line of the content. */
  columnOffsets: number[];
  /** The offset of the block with its delimiters, behind the prefix of its first line. */
  start: number;
  /** The offset before the line end of its last line. */
  end: number;
  /** What each further line of a replacement must start with. It includes a fence's own indent. */
  prefix: string;
  /** Whether an ignore marker protects it. */
  ignored: boolean;
  /** The rules that ignore markers name for it. */
  exempt: string[];
}

export function findMermaidBlocks(text: string, syntax: Syntax): EmbeddedBlock[] {
  const document = readDocument(text, syntax);
  return mermaidIn(document).map((excerpt) => embed(document, excerpt));
}

export function findDrawingBlocks(text: string, syntax: Syntax): EmbeddedBlock[] {
  const document = readDocument(text, syntax);
  return findDrawings(document).map((excerpt) => embed(document, excerpt));
}

export function mermaidIn(document: Document): Excerpt[] {
  const whole = { start: 0, end: document.lines.length };
  if (document.syntax === 'mermaid') return whole.end > 0 ? [plainExcerpt(document, whole, whole)] : [];
  if (document.syntax === 'asciidoc' || document.syntax === 'rst') {
    return [...(document.syntax === 'rst' ? rstBlocks : asciidocBlocks)(document)]
      .filter(({ language }) => language === 'mermaid')
      .map(({ excerpt }) => excerpt);
  }
  return document.byKind.fence
    .filter((fence) => languageOf(fence) === 'mermaid')
    .map((fence) => codeOf(document, fence));
}

export function embed(document: Document, { lines, start, offsets, extent, block }: Excerpt): EmbeddedBlock {
  let [index, prefix] = [0, ''];
  if (block?.kind === 'fence') [index, prefix] = [block.index, prefixOf(block) + ' '.repeat(block.indent)];
  else if (block) [index, prefix] = [lineIn(document, block, extent.start).index, prefixOf(block)];
  return {
    source: lines.join('\n'),
    line: start + 1,
    columnOffsets: offsets,
    start: document.starts[extent.start] + index,
    end: endOfLine(document, extent.end - 1),
    prefix,
    ignored: document.ignored.touches(extent),
    exempt: exemptRules(document, extent),
  };
}
