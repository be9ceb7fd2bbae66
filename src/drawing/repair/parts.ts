// Cuts a block of lines into its drawings.
import { hasStrokes } from '../read/detect.js';
import { LIFELINES } from '../read/patterns.js';
import { LONGEST_CAPTION } from './tracks/bridges.js';

/** The rows from `start` up to `end`. */
export type RowRange = [start: number, end: number];
type Splitter = (lines: readonly string[]) => RowRange[];

/** A longer line is data, not a drawing. */
export const LONGEST_LINE = 1000;

const isDrawn = (line: string): boolean => hasStrokes(line) || line.includes('|');
/** Terminal escapes hide the true width of a line. */
const isUnreadable = (line: string): boolean => line.length > LONGEST_LINE || line.includes('\u001b');

/**
 * From coarse to fine. Boxes one blank line apart are one drawing, so that a stack keeps one width.
 * Where a drawing has to be left, its parts are tried, so that one fault does not block the rest.
 */
export const SPLITTERS: Splitter[] = [
  (lines) => joinNeighbours(drawn(joinLifelines(paragraphs(lines), lines), lines), lines),
  (lines) => drawn(paragraphs(lines), lines),
  (lines) => drawn(runs(lines, isDrawn), lines),
];

/** Ranges, with those joined that a line runs through. `spans` are the rows of its two ends. */
export function keepTogether(ranges: readonly RowRange[], spans: readonly RowRange[]): RowRange[] {
  const joined: RowRange[] = [];
  const tied = spans.map(([top, bottom]): RowRange => [top, bottom + 1]);
  for (const [start, end] of [...ranges, ...tied].sort(([a], [b]) => a - b)) {
    const last = joined.at(-1);
    if (last && start < last[1]) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

function paragraphs(lines: readonly string[]): RowRange[] {
  return runs(lines, (line) => line.trim() !== '').filter(
    ([start, end]) => !lines.slice(start, end).some(isUnreadable),
  );
}

function drawn(ranges: readonly RowRange[], lines: readonly string[]): RowRange[] {
  return ranges.filter(([start, end]) => lines.slice(start, end).some(hasStrokes));
}

/** The longest runs of lines that pass a test. */
function runs(lines: readonly string[], belongs: (line: string) => boolean): RowRange[] {
  const ranges: RowRange[] = [];
  for (let start = 0, end = 0; start < lines.length; start = ++end) {
    while (end < lines.length && belongs(lines[end])) end++;
    if (end > start) ranges.push([start, end]);
  }
  return ranges;
}

/** Joins a paragraph that ends in upright lines to the next that starts with some, and to the captions between. */
function joinLifelines(ranges: readonly RowRange[], lines: readonly string[]): RowRange[] {
  if (ranges.length < 2) return [...ranges];
  const spans: RowRange[] = [];
  let loose: number | undefined;
  for (const [start, end] of ranges) {
    const rows = lines.slice(start, end);
    const first = rows.findIndex(isDrawn);
    const last = rows.findLastIndex(isDrawn);
    if (first < 0) continue;
    if (loose !== undefined && start + first - loose <= 1 + LONGEST_CAPTION && LIFELINES.test(rows[first])) {
      if (!lines.slice(loose, start).some(isUnreadable)) spans.push([loose, start]);
    }
    loose = LIFELINES.test(rows[last]) ? start + last : undefined;
  }
  return keepTogether(ranges, spans);
}

/** A paragraph that opens with a caption starts a drawing of its own. */
function joinNeighbours(ranges: readonly RowRange[], lines: readonly string[]): RowRange[] {
  const joined: RowRange[] = [];
  for (const [start, end] of ranges) {
    const last = joined.at(-1);
    if (last && start - last[1] === 1 && hasStrokes(lines[start])) last[1] = end;
    else joined.push([start, end]);
  }
  return joined;
}
