import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { repairDrawing } from '../../src/drawing/repair/repair.js';
import { isPlainTree } from '../../src/drawing/repair/survey/tree.js';
import { stepsOf } from '../../src/rules/drawings/check.js';
import { RULES } from '../../src/rules/index.js';
import { mangledDrawing } from './random-drawing.js';

const steps = stepsOf(RULES.filter(({ mode }) => mode === 'diagram' || mode === 'normalize'));
/** A step that may change the style turns the short cuts off. This one never has work. */
const IDLE = ['idle', { apply: () => undefined, restyles: true }];
const repair = (lines, ...more) => repairDrawing(lines, { steps: [...steps, ...more], ambiguousWidth: 1 });

describe('the short cut for trees', () => {
  const name = fc
    .array(fc.constantFrom(...'aa納 v+-=./#*(>→|', '  '), { maxLength: 4 })
    .map((glyphs) => glyphs.join(''));
  const row = fc
    .tuple(
      fc.array(fc.constantFrom('│   ', '│   ', '│   ', '    ', ' '), { maxLength: 2 }),
      fc.constantFrom('├── a', '├── a', '├─ ', '└── a', '└─', ''),
      name,
    )
    .map((parts) => parts.flat().join(''));

  it('takes a listing of files', () =>
    expect(isPlainTree(['src/', '├── cli/', '│   └── main.ts  # 入口 (a + b)', '│', '└── v2-api.ts'])).toBe(
      true,
    ));

  it('passes only what the whole reading has nothing to say about', () => {
    fc.assert(
      fc.property(fc.array(row, { minLength: 2, maxLength: 5 }), (lines) => {
        fc.pre(isPlainTree(lines));
        expect(repair(lines, IDLE).findings).toEqual([]);
      }),
      { seed: 21, numRuns: 1000 },
    );
  });
});

it('a repair knows what a new reading of its result would find', () => {
  fc.assert(
    fc.property(mangledDrawing, (lines) => {
      expect(repair(lines)).toEqual(repair(lines, IDLE));
    }),
    { seed: 22, numRuns: 200 },
  );
});
