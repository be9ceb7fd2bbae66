import { describe, expect, it } from 'vitest';
import { fix } from '../../src/api/fix.js';
import { validate } from '../../src/api/validate.js';
import { ALL, expectLeft, expectRepair } from './expectations.js';

const MINIMAL = { minimal: true };
const page = (...lines) => `${lines.join('\n')}\n`;
const kinds = (text, options = {}) => [
  ...new Set(fix(text, { ...ALL, ...options }).diagnostics.map(({ kind }) => kind)),
];

const TIGHT_BOX = page('```', '┌───┐', '│Rye│', '└───┘', '```');
const RAGGED_BOX = page('```', '┌───┐', '│Rye│', '│Ox│', '└───┘', '```');

describe('style', () => {
  it.each([
    ['stars', page('* a', '  + b', '* c')],
    ['a list below its paragraph', page('Bring:', '- oars')],
    ['a child that stands too far in', page('- a', '   - b')],
    ['two lists that are kept apart', page('- a', '- b', '', '* c', '* d')],
    ['an answer between spaced questions', page('* **Why?**', '', '- Tides.', '', '* **When?**')],
    ['a tight delimiter row', page('| Port | Berths |', '|:-----|-------:|', '| Kobe |     34 |')],
    [
      'a short delimiter row',
      page('| Port   | Berths |', '|:---|:---|', '| Kobe   | 34     |', '| Bergen | 9      |'),
    ],
    ['a wide column', page('| Port      | No. |', '| --------- | --- |', '| Kobe      | 34  |')],
    [
      'a table that was never aligned',
      page('| Port | Berths |', '|------|--------|', '| Kobe | 34 |', '| Bergen | 9 |'),
    ],
    [
      'cells of one length by chance',
      page('| a | b |', '| - | - |', '| c | d |', '| e | f |', '| long | g |'),
    ],
    [
      'a last column that ends with its text',
      page('| Port   | Note |', '|--------|---|', '| Kobe   | deep water |', '| Bergen | rain |'),
    ],
    [
      'a body that lines up under a long header',
      page('| Name of port | Berths |', '|---|---|', '| Kobe   | 34 |', '| Bergen | 9  |', '| Oslo   | 12 |'),
    ],
    [
      'a table padded by count',
      page('| 港    | No. |', '|------|-----|', '| 神戸   | 34  |', '| 横浜港  | 9   |'),
    ],
    [
      'a huge cell',
      page('| Port   | No. |', '|--------|-----|', '| Kobe   | 34  |', `| ${'long '.repeat(30)}| 9   |`),
    ],
    ['the title of a group of rows', page('| a | b |', '|---|---|', '| **North** |', '| c | d |')],
    ['a long closer', page('```sh', 'hoist', '````')],
    ['a tight box', TIGHT_BOX],
  ])('is all there is to %s', (_, text) => {
    expect(kinds(text)).toEqual(['style']);
    expectLeft(text, [], MINIMAL);
  });

  it('is brought back by no other option', () => {
    const options = { style: 'ascii', normalize: true, bullet: '+', tableStyle: 'compact' };
    const text = `${TIGHT_BOX}\n* a\n\n| b   |\n| --- |\n`;
    expectLeft(text, [], { ...MINIMAL, ...options, rules: { 'list-bullet': 'error', 'box-padding': true } });
  });
});

describe('a fault', () => {
  it.each([
    ['a stray bullet', page('* a', '+ b', '* c'), page('* a', '* b', '* c')],
    ['a stray first bullet', page('- a', '* b', '* c'), page('* a', '* b', '* c')],
    ['a stray bullet in a spaced list', page('- a', '', '+ b', '', '- c'), page('- a', '', '- b', '', '- c')],
    ['a shallow child', page('1. a', '  * b'), page('1. a', '   * b')],
    [
      'a shallow child on a page of fours',
      page('* a', '    * b', '', 'So:', '', '1. c', '  * d'),
      page('* a', '    * b', '', 'So:', '', '1. c', '    * d'),
    ],
    [
      'a child whose first line slipped',
      page('* a', '  + b', ' + c', '    more', '  + d'),
      page('* a', '  + b', '  + c', '    more', '  + d'),
    ],
    [
      'a row out of line',
      page('|Port  |No.|', '|:-----|--:|', '|Kobe  |  4|', '|Oslo|9|'),
      page('|Port  |No.|', '|:-----|--:|', '|Kobe  |  4|', '|Oslo  |  9|'),
    ],
    [
      'a long cell',
      page('| Port | No. |', '|:-----|----:|', '| Rio  |   4 |', '| Bergen | 9 |'),
      page('| Port   | No. |', '|:-------|----:|', '| Rio    |   4 |', '| Bergen |   9 |'),
    ],
    [
      'one row padded by count',
      page('| Port   | Open |', '|--------|------|', '| Kobe   | no   |', '| Bergen | ✅    |'),
      page('| Port   | Open |', '|--------|------|', '| Kobe   | no   |', '| Bergen | ✅   |'),
    ],
    [
      'a row without its last pipe',
      page('| Port | No. |', '|------|-----|', '| Rio  | 4   |', '| Oslo | 9'),
      page('| Port | No. |', '|------|-----|', '| Rio  | 4   |', '| Oslo | 9   |'),
    ],
    ['a row that is indented as code', page('a | b', '--|--', '    c | d'), page('a | b', '--|--', 'c | d')],
    ['a pipe that loses a cell', page('|a|b|', '|-|-|', '|`c|d`|e|'), page('|a|b|', '|-|-|', '|`c\\|d`|e|')],
    [
      'a short row',
      page('| Port   | No. |', '|--------|-----|', '| Kobe   | 4   |', '| Oslo   |'),
      page('| Port   | No. |', '|--------|-----|', '| Kobe   | 4   |', '| Oslo   |     |'),
    ],
    [
      'a short delimiter row',
      page('|a|b|c|', '|:--|--:|', '|d|e|f|'),
      page('|a|b|c|', '|:--|--:|---|', '|d|e|f|'),
    ],
    [
      'a wrapped row',
      page('|Part|Use|', '|-|-|', '|keel|keeps her upright and|', '| |on course|'),
      page('|Part|Use|', '|-|-|', '|keel|keeps her upright and on course|'),
    ],
    ['a short closer', page('````sh', 'hoist', '```'), page('````sh', 'hoist', '````')],
    ['a ragged box', RAGGED_BOX, RAGGED_BOX.replace('Ox', 'Ox ')],
  ])('is %s', (_, before, after) => {
    expect(kinds(before)).toContain('fault');
    expect(kinds(before, MINIMAL)).toEqual(['fault']);
    expectRepair(before, after, MINIMAL);
  });

  it('is a stray plus sign among sentences', () => {
    const list = page(
      '- Take in the bow line first',
      '+ Take in the stern line next',
      '- Push her off the quay',
    );
    expectRepair(list, list.replace('+', '-'), MINIMAL);
  });

  it('is a numbered list that is shown as text', () =>
    expectRepair(page('Then:', '3. moor', '4. land'), page('Then:', '', '3. moor', '4. land'), MINIMAL));

  it.each(['mkdocs', 'pandoc'])('is a list below its paragraph under %s', (dialect) =>
    expectRepair(page('Bring:', '* oars'), page('Bring:', '', '* oars'), { ...MINIMAL, dialect }),
  );

  it('is a long closer under MkDocs', () =>
    expectRepair(page('```sh', 'hoist', '````'), page('````sh', 'hoist', '````'), {
      ...MINIMAL,
      dialect: 'mkdocs',
    }));

  it('is broken Mermaid', () => {
    expect(validate('flowchart LR\n  a --> [').diagnostics).toMatchObject([{ kind: 'fault' }]);
    expectRepair('flowchart LR\n  a[b (c)]\n', 'flowchart LR\n  a["b (c)"]\n', {
      ...MINIMAL,
      syntax: 'mermaid',
    });
  });

  it.each([
    ['for and against', page('+ fast', '+ dry', '- dear', '- loud'), '3 list-bullet'],
    ['children', page('* Bring:', '- oars', '* Leave'), '2 list-bullet'],
  ])('is only reported where bullets may mean %s', (_, text, found) => expectLeft(text, [found], MINIMAL));

  it.each([
    page('- The fare for a crossing in the winter months is made up of the base price', '+ fuel'),
    page('- The fare = base price of the crossing', '+ Fuel'),
    page('It is laid down in section', '3. The rest is in section', '4. That is all.'),
  ])('is not a sentence that goes on: %j', (text) => expectLeft(text, [], MINIMAL));
});
