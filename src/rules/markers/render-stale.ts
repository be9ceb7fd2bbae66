import { type Document, offsetOf } from '../../markdown/document.js';
import type { MarkdownBlock } from '../../markdown/scanner/block.js';
import { enter, prefixOf } from '../../markdown/scanner/containers.js';
import { endOfLine, lineEnding, textAt } from '../../markdown/source.js';
import type { Edit } from '../../support/edits.js';
import { repair } from '../report.js';
import { defineRule, type RuleContext } from '../rule.js';
import { markersOf } from './find.js';
import { DRAWING_LANGUAGE, isSlot, looksDrawn } from './slot.js';

export const renderStale = defineRule({
  name: 'render-stale',
  summary: 'The drawing below an ascfix:render marker matches its source.',
  explanation: 'Draws the source of a [marker](embedding.md) again if its drawing is missing or differs.',
  before: ['<!-- ascfix:render', 'flowchart LR', '  sow', '-->'],
  after: [
    '<!-- ascfix:render',
    'flowchart LR',
    '  sow',
    '-->',
    '',
    '```text',
    '┌─────┐',
    '│ sow │',
    '└─────┘',
    '```',
  ],
  kind: 'fault',
  mode: 'markers',
  stage: 'markers',
  *check(document, context) {
    for (const { marker, fence, drawing, state } of markersOf(document, context).drawn) {
      const offset = offsetOf(document, marker);
      if (state === 'missing')
        yield repair('Marker has no drawing below it', offset, [
          addBlocksBelow(document, marker, fenceFor(drawing)),
        ]);
      else if (state === 'stale' && fence)
        yield repair('Drawing differs from what its source draws', offset, [
          refill(document, fence, drawing, context),
        ]);
    }
  },
});

/** Longer than any run of its character that starts a line of the drawing. */
function runFor(drawing: readonly string[], shortest: string): string {
  const leadingRun = new RegExp(`^${shortest[0]}*`);
  const length = drawing.reduce(
    (most, line) => Math.max(most, (leadingRun.exec(line.trimStart())?.[0].length ?? 0) + 1),
    shortest.length,
  );
  return shortest[0].repeat(length);
}

/** Each line with a line end before it, in the containers of a block and as far in as it stands. */
function linesBeside(document: Document, block: MarkdownBlock, lines: readonly string[]): string {
  const start = lineEnding(document, block.start);
  const prefix = prefixOf(block) + ' '.repeat(block.indent);
  return lines.map((line) => start + (prefix + line).trimEnd()).join('');
}

function refill(
  document: Document,
  fence: MarkdownBlock,
  drawing: readonly string[],
  context: RuleContext,
): Edit {
  const run = runFor(drawing, fence.marker);
  const info = isSlot(fence, drawing, context)
    ? document.lines[fence.start].slice(fence.index + fence.marker.length)
    : DRAWING_LANGUAGE + fence.info.replace(/^\S*/, '');
  return {
    start: offsetOf(document, fence),
    end: endOfLine(document, fence.end - 1),
    text: run + info + linesBeside(document, fence, [...drawing, run]),
  };
}

export function fenceFor(drawing: readonly string[]): string[] {
  const run = runFor(drawing, '```');
  return [run + (looksDrawn(drawing) ? 'text' : DRAWING_LANGUAGE), ...drawing, run];
}

/** With blank lines round each, except in a list item, where they would loosen the list. */
export function addBlocksBelow(document: Document, above: MarkdownBlock, ...blocks: string[][]): Edit {
  const gap = above.parent?.kind === 'item' ? [] : [''];
  const isFollowed = enter(document, above, above.end) && textAt(document, above.end) !== '';
  const start = endOfLine(document, above.end - 1);
  const lines = [...blocks.flatMap((block) => [...gap, ...block]), ...(isFollowed ? gap : [])];
  return { start, end: start, text: linesBeside(document, above, lines) };
}
