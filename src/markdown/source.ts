import { countLeading } from '../support/binary-search.js';

/** A text cut into lines. A byte order mark and the line ends belong to no line. */
export interface SourceText {
  text: string;
  lines: readonly string[];
  /** The offset of each line in `text`, and then the text's length. */
  starts: readonly number[];
}

/** Lines from `start` up to, and without, `end`. */
export interface LineRange {
  start: number;
  end: number;
}

export function readSource(text: string): SourceText {
  let offset = text.startsWith('\ufeff') ? 1 : 0;
  const hasReturns = text.includes('\r');
  const lines = text.slice(offset).split(hasReturns ? /\r\n|\r|\n/ : '\n');
  if (lines.at(-1) === '') lines.pop();
  const starts = new Array<number>(lines.length + 1).fill(text.length);
  for (let line = 0; line < lines.length; line++) {
    starts[line] = offset;
    offset += lines[line].length;
    offset += hasReturns && text.startsWith('\r\n', offset) ? 2 : 1;
  }
  return { text, lines, starts };
}

/** The offset just before a line's line end. */
export function endOfLine({ lines, starts }: SourceText, line: number): number {
  return starts[line] + lines[line].length;
}

/** The line end for a line added after this one: its own, or on a last line without one, the one before. */
export function lineEnding(source: SourceText, line: number): string {
  const own = source.text.slice(endOfLine(source, line), source.starts[line + 1]);
  return own || (line > 0 ? lineEnding(source, line - 1) : '\n');
}

export function lineAt({ lines, starts }: SourceText, offset: number): number {
  return Math.max(0, countLeading(lines.length, (line) => starts[line] <= offset) - 1);
}

/** Some lines with their line ends. */
export function textOf({ text, starts }: SourceText, { start, end }: LineRange): string {
  return text.slice(starts[start], starts[end]);
}

/** A line's text without quote marks and outer space; empty beyond the page. */
export function textAt({ lines }: Pick<SourceText, 'lines'>, line: number): string {
  return (lines[line] ?? '').replace(/^[\s>]+/, '').trimEnd();
}

export function isBlank(line: string): boolean {
  return /^[ \t]*$/.test(line);
}

/** Trims what Markdown counts as white space: a no-break or ideographic space is content. */
export function trimSpaces(text: string, start = 0, end = text.length): string {
  while (start < end && (text[start] === ' ' || text[start] === '\t')) start++;
  while (start < end && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--;
  return text.slice(start, end);
}
