import { isBlank, type SourceText } from '../../markdown/source.js';
import type { Diagnostic } from '../../support/diagnostic.js';

/** In single quotes where the text has double ones. */
const QUOTATION = /(?<=")[^"]+(?=")|(?<=')[^']+(?=')/g;

/** The offsets of what a diagnostic is about. They enclose some text, if the document has any. */
export function spanOf(
  { lines, starts }: SourceText,
  { line, column, message }: Diagnostic,
  end: number | undefined,
): { start: number; end: number } {
  let row = line - 1;
  const start = starts[row] + column - 1;
  const rest = (lines[row] ?? '').slice(column - 1).trimEnd();
  const quoted = message.match(QUOTATION)?.find((text) => rest.startsWith(text));
  if (quoted) return { start, end: start + quoted.length };
  if (end !== undefined && end > start) return { start, end };
  if (rest !== '') return { start, end: start + rest.length };
  // What is missing at the end of a line or a block is shown on the text before it.
  while (row > 0 && isBlank(lines[row])) row--;
  const text = lines[row] ?? '';
  return { start: starts[row] + Math.max(0, text.search(/\S/)), end: starts[row] + text.trimEnd().length };
}
