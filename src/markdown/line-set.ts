import type { LineRange } from './source.js';

/** A set of lines that tells at once whether a range touches it. */
export class LineSet {
  /** How many lines of the set come before each line. Undefined for an empty set. */
  private readonly before: Int32Array | undefined;

  constructor(lineCount: number, ranges: readonly LineRange[]) {
    this.before = ranges.length === 0 ? undefined : countsBefore(lineCount, ranges);
  }

  get isEmpty(): boolean {
    return this.before === undefined;
  }

  touches({ start, end }: LineRange): boolean {
    return this.before !== undefined && this.before[end] > this.before[start];
  }
}

function countsBefore(lineCount: number, ranges: readonly LineRange[]): Int32Array {
  const before = new Int32Array(lineCount + 1);
  const opened = new Int32Array(lineCount + 1);
  for (const { start, end } of ranges) {
    opened[start]++;
    opened[end]--;
  }
  for (let line = 0, depth = 0; line < lineCount; line++) {
    depth += opened[line];
    before[line + 1] = before[line] + (depth > 0 ? 1 : 0);
  }
  return before;
}
