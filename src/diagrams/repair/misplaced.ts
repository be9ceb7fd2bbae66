import type { Edit } from '../../support/edits.js';
import { indentAt, insert, removeLine } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';

/** Where a statement starts and ends. */
export type Statement = readonly [start: number, end: number];

/**
 * Warns of statements in a block that Mermaid takes only outside it. Call it at the end of the line that closes the
 * block. The fix moves them below that line, if each has its lines to itself.
 */
export function warnOfMisplaced(source: Source, statements: readonly Statement[], message: string): void {
  if (statements.length === 0) return;
  const { written, offset } = source;
  const lineEnd = (from: number): number => {
    const end = written.indexOf('\n', from);
    return end < 0 ? written.length : end;
  };
  source.warn(message, statements[0][0], (): Edit[] | undefined => {
    const startsLine = ([start]: Statement): boolean =>
      written[start - indentAt(written, start).length - 1] === '\n';
    if (!statements.every(startsLine)) return undefined;
    const indent = indentAt(written, offset);
    const moved = statements.map(([start, end]) => `\n${indent}${written.slice(start, lineEnd(end))}`);
    return [
      ...statements.map(([start, end]) => ({ ...removeLine(written, start), end: lineEnd(end) })),
      insert(lineEnd(offset), moved.join('')),
    ];
  });
}
