import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fix } from '../../src/api/fix.js';
import { displayWidth } from '../../src/grid/width.js';

const RUNS = { seed: 15, numRuns: 300 };
const minimal = (text) => fix(text, { minimal: true });

/** Puts lines at the margin, in a quote or in a list item, with either line end. */
const setting = fc
  .tuple(fc.constantFrom(['', ''], ['', '> '], ['1. Note.\n\n', '   ']), fc.constantFrom('\n', '\r\n'))
  .map(
    ([[lead, prefix], end]) =>
      (lines) =>
        `${lead}${lines.map((line) => (prefix + line).trimEnd()).join('\n')}\n`.replaceAll('\n', end),
  );

function expectRestored(sound, damaged) {
  expect(minimal(sound)).toMatchObject({ output: sound, diagnostics: [] });
  expect(minimal(damaged).output).toBe(sound);
  expect(fix(sound).diagnostics.filter(({ kind }) => kind === 'fault')).toEqual([]);
  expect(fix(damaged).diagnostics.some(({ kind }) => kind === 'fault')).toBe(true);
}

describe('a table in any style', () => {
  const cell = fc.constantFrom('oar', 'Bergen', '7', '`a\\|b`', '神戸港', '✅ yes', 'café', 'spare rope');
  const column = fc.record({
    side: fc.constantFrom('left', 'right', 'centre'),
    hasColons: fc.boolean(),
    spare: fc.integer({ min: 2, max: 5 }),
  });
  const table = fc.array(column, { minLength: 2, maxLength: 4 }).chain((columns) =>
    fc.record({
      columns: fc.constant(columns),
      rows: fc.array(fc.tuple(...columns.map(() => cell)), { minLength: 6, maxLength: 9 }),
      margin: fc.constantFrom('', ' '),
      rule: fc.constantFrom('spaced', 'tight', 'short'),
      hasPipes: fc.boolean(),
    }),
  );

  /** The cells of each line, with their padding. */
  function layOut({ columns, rows, margin, rule, hasPipes }) {
    const sides = columns.map(({ side }, at) => (at === 0 && !hasPipes ? 'left' : side));
    const widths = columns.map(
      ({ spare }, at) => spare + Math.max(...rows.map((row) => displayWidth(row[at]))),
    );
    const [header, ...body] = rows.map((row) =>
      row.map((text, at) => {
        const spare = widths[at] - displayWidth(text);
        const before = { left: 0, right: spare, centre: spare >> 1 }[sides[at]];
        return margin + ' '.repeat(before) + text + ' '.repeat(spare - before) + margin;
      }),
    );
    const delimiter = columns.map(({ hasColons }, at) => {
      const [start, end] = hasColons ? { left: ':-', right: '-:', centre: '::' }[sides[at]] : '--';
      const length = { spaced: widths[at], tight: widths[at] + 2 * margin.length, short: 3 }[rule];
      const run = start + '-'.repeat(length - 2) + end;
      return rule === 'spaced' ? margin + run + margin : run;
    });
    return [header, delimiter, ...body];
  }

  const lineOf = (cells, { hasPipes, margin, rule }, at) => {
    if (hasPipes) return `|${cells.join('|')}|`;
    const line = cells.join('|');
    return at === 1 && rule === 'tight' ? line.replace(/^(.)-/, margin ? '$1' : '$&') : line.trim();
  };

  it('stays while it is straight, and comes back from a few slips', () => {
    const slip = fc.record({ row: fc.nat(), column: fc.nat(), more: fc.constantFrom(-1, 1, 2, 6) });
    fc.assert(
      fc.property(table, fc.array(slip, { minLength: 1, maxLength: 2 }), setting, (style, slips, place) => {
        const [sound, damaged] = [layOut(style), layOut(style)];
        for (const { row, column, more } of slips) {
          const cells = damaged[2 + (row % (damaged.length - 2))];
          const at = column % (cells.length - (style.hasPipes ? 0 : 1));
          cells[at] =
            more > 0
              ? cells[at] + ' '.repeat(more)
              : cells[at].replace(/ {2}| $|^ /, (spaces) => spaces.slice(1));
        }
        const [before, after] = [sound, damaged].map((lines) =>
          place(lines.map((cells, at) => lineOf(cells, style, at))),
        );
        fc.pre(damaged.some((cells, row) => cells.some((text, at) => text.length !== sound[row][at].length)));
        fc.pre(before !== after);
        expectRestored(before, after);
      }),
      RUNS,
    );
  });

  it('stays if it was never aligned', () => {
    fc.assert(
      fc.property(table, setting, (style, place) => {
        const lines = layOut(style).map((cells) =>
          cells.map((text) => style.margin + text.trim() + style.margin),
        );
        expect(minimal(place(lines.map((cells) => lineOf(cells, style, 0)))).diagnostics).toEqual([]);
      }),
      RUNS,
    );
  });
});

describe('a list in any style', () => {
  const bullet = fc.constantFrom('-', '*', '+');
  const item = fc.constantFrom(
    'Oars',
    'Check the bilge pump before you cast off',
    '`rope` in two lengths',
    'Tea.',
  );
  const items = fc.array(item, { minLength: 3, maxLength: 5 });

  it('stays while it is whole, and takes a stray bullet back', () => {
    fc.assert(
      fc.property(
        items,
        bullet,
        bullet,
        fc.nat(),
        fc.boolean(),
        setting,
        (texts, own, stray, pick, isSpaced, place) => {
          fc.pre(own !== stray);
          const listWith = (mark) =>
            place(
              texts.flatMap((text, at) => [
                ...(isSpaced && at > 0 ? [''] : []),
                `${at === pick % texts.length ? mark : own} ${text}`,
              ]),
            );
          expect(minimal(listWith(own))).toMatchObject({ changed: false, diagnostics: [] });
          expect(minimal(listWith(stray)).output).toBe(listWith(own));
        },
      ),
      RUNS,
    );
  });

  it('nests children that fell short by its own step', () => {
    fc.assert(
      fc.property(
        items,
        bullet,
        fc.constantFrom(3, 4),
        fc.nat(),
        setting,
        (texts, mark, step, pick, place) => {
          const listWith = (indent) =>
            place(
              texts.flatMap((text, at) => {
                const child = ' '.repeat(at === pick % texts.length ? indent : step) + mark;
                return [`${at + 1}. ${text}`, `${child} Bow.`, `${child} Stern.`];
              }),
            );
          expectRestored(listWith(step), listWith(2));
        },
      ),
      RUNS,
    );
  });
});
