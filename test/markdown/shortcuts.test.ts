import { cellsOf, delimiterColumns, pipesOf } from '../../src/markdown/scanner/table-row.js';
import { enclosedPipes } from '../../src/markdown/tables/enclosed-pipes.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readDocument } from '../../src/markdown/document.js';
import { fix } from '../../src/api/fix.js';
import { runRules } from '../../src/rules/run.js';
import { outlineOf } from '../../src/markdown/mdast.js';
import { plainOutlineOf } from '../../src/markdown/outline.js';
import { editedPassages } from '../../src/rules/passages.js';
import { ALL } from './expectations.js';
import { gap, piece } from './random-page.js';

describe('reading only the edited passages again', () => {
  const text = fc
    .array(fc.tuple(piece, gap), { minLength: 3, maxLength: 10 })
    .map((pairs) => pairs.flat().join(''));

  it('gives what reading the whole text gives', () => {
    fc.assert(
      fc.property(text, fc.constantFrom('markdown', 'markdown', 'mdx'), (text, syntax) => {
        // A last rule needs the whole text, so it turns the short cut off.
        expect(fix(text, { ...ALL, syntax })).toEqual(
          runRules(text, { ...ALL, syntax }, { readFile: String }),
        );
      }),
      { seed: 5, numRuns: 750 },
    );
  });

  it('keeps a passage from its opening prose to the next', () => {
    const text = '# One\n\nFirst:\n\n* a\n\n  b\n\nSecond\n';
    const start = text.indexOf('*');
    const passages = editedPassages(readDocument(text, 'markdown'), [{ start, end: start + 1, text: '-' }]);
    expect(passages.text).toBe('First:\n\n- a\n\n  b\n\n');
    expect(['One', 'First', 'b', 'Second'].filter((word) => passages.holds(text.indexOf(word)))).toEqual([
      'First',
      'b',
    ]);
  });
});

describe('the outline of plain lists', () => {
  const line = fc
    .tuple(
      fc.nat(7),
      fc.constantFrom('', '', '- ', '* ', '+   ', '1. ', '2. ', '10) '),
      fc.constantFrom(
        'a',
        '**b**',
        '`c`',
        '[x] d',
        '(e)',
        '"f"',
        'g | h',
        '茶',
        '**`i`**',
        '![j](k)',
        '3.5 l',
        '🚀',
      ),
    )
    .map(([indent, marker, words]) => ' '.repeat(indent) + marker + words);
  const fence = fc
    .tuple(fc.nat(5), fc.array(fc.constantFrom('', 'a', '- b', '  # c', '~~~'), { maxLength: 2 }))
    .map(([indent, code]) => ['```js', ...code, '```'].map((text) => ' '.repeat(indent) + text));
  const lines = fc
    .array(fc.oneof({ arbitrary: line, weight: 5 }, fc.constantFrom('', '  '), fence), {
      minLength: 3,
      maxLength: 8,
    })
    .map((parts) => parts.flat());

  it('is the one that remark-parse gives', () => {
    fc.assert(
      fc.property(lines, (lines) => {
        const plain = plainOutlineOf(lines);
        fc.pre(plain !== undefined);
        expect(plain).toEqual(outlineOf(lines));
      }),
      { seed: 6, numRuns: 500 },
    );
  });

  it.each(['- [a]: b', '- 1. a', '- ```js', '-      code', '| a |', '-', '\t- a'])(
    'is not given for %j',
    (line) => expect(plainOutlineOf([line])).toBeUndefined(),
  );
});

describe('the quick tests on rows', () => {
  const rowOf = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => parts.join(''));

  it('hide no enclosed pipe', () => {
    const row = rowOf(...'||`[]()<>$\\=":a ', '`b`', '[c](d)', '<ab', '="');
    fc.assert(
      fc.property(row, (row) => {
        // A long row does not take the quick test.
        expect(enclosedPipes(row, pipesOf(row))).toEqual(enclosedPipes(row.padEnd(2001), pipesOf(row)));
      }),
      { seed: 7, numRuns: 5000 },
    );
  });

  it('count the cells of a delimiter row', () => {
    fc.assert(
      fc.property(
        rowOf(...'||---: \t').map((row) => `|${row}`),
        (row) => {
          const cells = cellsOf(row);
          expect(delimiterColumns(row)).toBe(cells.every((cell) => /^:?-+:?$/.test(cell)) ? cells.length : 0);
        },
      ),
      { seed: 8, numRuns: 2000 },
    );
  });
});
