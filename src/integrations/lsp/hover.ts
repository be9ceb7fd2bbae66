import { type Hover, MarkupKind, type Position } from 'vscode-languageserver';
import { endOfLine } from '../../markdown/source.js';
import { maxOf } from '../../support/collections.js';
import type { Check } from './check.js';
import { rangeOf } from './convert.js';
import { diagramAt, draw } from './diagram.js';
import { readingOf } from './reading.js';

export function hover(check: Check, { line }: Position, kind: MarkupKind): Hover | undefined {
  const reading = readingOf(check);
  const diagram = reading && diagramAt(reading, { start: line, end: line + 1 });
  if (!diagram) return undefined;
  const { drawing, cause } = draw(diagram);
  const text = drawing ?? `Not drawn: ${cause}`;
  const { start, end } = diagram.extent;
  return {
    contents: { kind, value: kind === MarkupKind.Markdown ? fenced(text) : text },
    range: rangeOf(check.document, { start: reading.starts[start], end: endOfLine(reading, end - 1) }),
  };
}

/** Longer than any run in the text, not just those that start a line: editors' readers of Markdown are lax. */
function fenced(text: string): string {
  const run = '`'.repeat(maxOf(text.match(/`+/g) ?? [], ({ length }) => length, 2) + 1);
  return `${run}text\n${text}\n${run}`;
}
