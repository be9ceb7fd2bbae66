import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { repair } from './cases.js';
import { clutter, mangledDrawing, miscountedDrawing, shovedDrawing, soundDrawing } from './random-drawing.js';
import { maze } from './random-maze.js';

const RUNS = { seed: 20, numRuns: 300 };

const anyOptions = fc.record({
  with: fc.subarray(['box-width', 'connector-centering', 'box-margin', 'stroke-style']),
  without: fc.subarray(['box-alignment', 'box-padding', 'arrow-alignment'], { maxLength: 1 }),
  style: fc.constantFrom('ascii', 'single', 'rounded', 'double'),
  conservativeDepth: fc.constantFrom(undefined, 2),
  ambiguousWidth: fc.constantFrom(1, 1, 1, 2),
});

/** `v` is left out, as it is also an arrowhead. */
const wordsOf = (lines) => lines.map((line) => line.match(/[^\P{L}v]+|\p{N}+/gu));

describe('generated drawings', () => {
  it.each([
    ['boxes', soundDrawing],
    ['mazes and grids', maze],
  ])('stay as they are when they are sound %s', (_, drawings) => {
    fc.assert(
      fc.property(drawings, (lines) => void expect(repair(lines)).toEqual({ lines, findings: [] })),
      RUNS,
    );
  });

  it.each([
    ['their padding is miscounted', miscountedDrawing],
    ['one row is pushed far off', shovedDrawing],
  ])('are restored when %s', (_, drawings) => {
    fc.assert(
      fc.property(drawings, ({ sound, ragged }) => void expect(repair(ragged).lines).toEqual(sound)),
      RUNS,
    );
  });

  // A wall may then stand where its neighbour's belongs.
  it.each([1, 2, 3, 4])('are restored when two boxes %i apart are miscounted in one row', (gap) => {
    const rowOf = (row, height, miscount) => {
      if (row === 0) return '┌────────┐';
      if (row <= height) return `│ hay${' '.repeat(4 + (row === 1 ? miscount : 0))}│`;
      return row === height + 1 ? '└────────┘' : ' '.repeat(10);
    };
    const draw = (height, first, second) =>
      [0, 1, 2, 3, 4].map((row) => rowOf(row, height, first) + ' '.repeat(gap) + rowOf(row, 3, second));
    for (const height of [1, 3])
      for (let first = -2; first <= 5; first++)
        for (let second = -2; second <= 3; second++)
          expect(repair(draw(height, first, second)).lines).toEqual(draw(height, 0, 0));
  });

  it.each([
    ['mangled', mangledDrawing],
    ['mere clutter', clutter],
  ])('keep their words and settle in one run when %s', (_, drawings) => {
    fc.assert(
      fc.property(drawings, anyOptions, (lines, options) => {
        const once = repair(lines, options);
        expect(wordsOf(once.lines)).toEqual(wordsOf(lines));
        expect(repair(once.lines, options).lines).toEqual(once.lines);
        const isChanged = once.lines.some((line, row) => line !== lines[row]);
        expect(once.findings.some(({ fixable }) => fixable)).toBe(isChanged);
        for (const { row, index } of once.findings) expect(index).toBeLessThanOrEqual(lines[row].length);
      }),
      RUNS,
    );
  });
});
