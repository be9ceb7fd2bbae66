import type { Block, Page } from '../scanner/block.js';
import { lineIn } from '../scanner/containers.js';
import { mayHoldHashComments, mayHoldSentences } from './language.js';
import { type Shape, shapeOf } from './line-shape.js';
import { LongStrings } from './long-string.js';

/** A line that is not blank, and whether it belongs to a fence's code or to a page of Markdown. */
export interface ContentLine {
  line: number;
  text: string;
  shape: Shape;
  /** Whether a blank line stands above it. */
  followsGap: boolean;
  isIndented: boolean;
  inString: boolean;
  side: 'code' | 'page' | 'either';
}

/** The lines between a fence's opener and `stop`. */
export function readContent(page: Page, fence: Block, stop: number): ContentLine[] {
  const lines: ContentLine[] = [];
  const strings = new LongStrings();
  for (let line = fence.start + 1; line < stop; line++) {
    const cursor = lineIn(page, fence, line);
    const text = cursor.content.trimEnd();
    if (text === '') continue;
    const shape = shapeOf(text);
    const followsGap = line - 1 > (lines.at(-1)?.line ?? fence.start);
    const isIndented = cursor.indent > fence.indent;
    lines.push({ line, text, shape, followsGap, isIndented, inString: strings.isOpen, side: 'either' });
    if (strings.isOpen || shape !== 'markup') strings.read(text);
  }
  const language = { isWordy: mayHoldSentences(fence), hasHashComments: mayHoldHashComments(fence) };
  lines.forEach((line, at) => {
    const below = lines.at(at + 1);
    line.side = sideOf(line, lines[at - 1], below?.followsGap ? undefined : below, language);
  });
  return lines;
}

interface Language {
  isWordy: boolean;
  hasHashComments: boolean;
}

/** `before` is the last line with text, which has its side. `below` is the next line, unless that is blank. */
function sideOf(
  line: ContentLine,
  before: ContentLine | undefined,
  below: ContentLine | undefined,
  { isWordy, hasHashComments }: Language,
): ContentLine['side'] {
  const { shape, text } = line;
  const above = line.followsGap ? undefined : before;
  if (line.inString) return 'code';
  if (before && line.isIndented && (above || before.side === 'page')) return before.side;
  // A paragraph's later lines start anywhere in a sentence.
  if (above?.side === 'page' && above.shape !== 'hash') return 'page';
  if (shape === 'code') return 'code';
  if (line.isIndented) return shape === 'markup' ? 'either' : 'code';
  const leadsCode = below?.shape === 'code' || below?.shape === 'terse';
  switch (shape) {
    case 'hash':
      if (!hasHashComments) return 'page';
      if (text.startsWith('##')) return leadsCode || above?.shape === 'hash' ? 'either' : 'page';
      return above || leadsCode || below?.shape === 'hash' ? 'code' : 'either';
    case 'markup':
      return text === '---' && (above || below) ? 'either' : 'page';
    case 'sentence':
      if (below?.shape === 'code' && /[;{}]$/.test(below.text)) return 'either';
      return isWordy ? 'either' : 'page';
    case 'words':
      return !isWordy && (below?.isIndented || (above?.side === 'code' && leadsCode)) ? 'code' : 'either';
    case 'terse':
      return 'code';
  }
}
