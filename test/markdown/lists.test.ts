import { describe, it } from 'vitest';
import { expectLeft, expectRepair } from './expectations.js';

describe('list-bullet', () => {
  it('settles bullets on one line in one run', () => expectRepair('* * item\n', '- - item\n'));
  it('takes the bullet from the options', () =>
    expectRepair('- a\n  + b\n', '* a\n  * b\n', { bullet: '*' }));
  it('never merges two lists', () => {
    expectLeft('- a\n\n* b\n', ['3 list-bullet']);
    expectLeft('* a\n- b\n', ['1 list-bullet']);
    expectRepair('* a\n+ b\n* c\n', '- a\n+ b\n- c\n');
  });
  it('never makes a horizontal rule', () => expectLeft('* --\n', ['1 list-bullet']));
  it('leaves a box of stars or plus signs', () => expectLeft('+ - - - +\n+ label +\n+ - - - +\n'));
});

describe('a line that breaks into a sentence', () => {
  it.each([
    'The fare is the base price\n+ fuel\n+ harbour dues.',
    'The hold takes its length\n* width\n* depth in litres.',
    'To steer by hand, press Ctrl\n+ Shift and turn the wheel.',
    'The chart is drawn with Canvas\n+ WebGL\n+ Workers',
    'fare = base\n- discount\n- rebate',
    'The sum (of the cargo\n+ Ballast) is fixed.',
    'The ferry sails from Bergen\n- weather allowing - at noon.',
    'It is laid down in section\n1. The rest follows.',
    '- the fare is made up of the base price\n  + fuel for the crossing',
    '1. the fare is made up of the base price\n+ fuel for the crossing',
    'The fare is the base price\n+ fuel\n* days at sea',
    '> The fare is the base price\n> + fuel',
    'Read it so:\n\n+    ---+---',
  ])('is no item: %j', (text) => expectLeft(`${text}\n`));

  it.each([
    ['a colon', 'Bring:', '+ oars'],
    ['a full stop', 'Pack well.', '* oars'],
    ['a bold line', '**What to bring**', '+ oars'],
    ['a title', 'Spare parts', '* oars\n* rope'],
    ['a title', 'Spare parts', '+ Oars\n+ Rope'],
    ['a word that leads in', 'The parts that you will need are', '* oars\n* rope'],
    [
      'a sentence that each item ends',
      'The ferry does not sail at all when',
      '* the wind is strong\n* the fog is thick',
    ],
    ['a title in Chinese', '备件', '* 船桨\n* 绳索'],
  ])('is an item below %s', (_, lead, items) => {
    expectRepair(`${lead}\n${items}\n`, `${lead}\n\n${items.replace(/^[*+]/gm, '-')}\n`);
  });
});

describe('list-indent', () => {
  it.each([
    ['bullets under a wide number', '10. a\n  - b\n    more\n11. c\n', '10. a\n    - b\n      more\n11. c\n'],
    ['numbers under a number', '1. a\n  1. b\n  2. c\n2. d\n', '1. a\n   1. b\n   2. c\n2. d\n'],
    ['another bullet, one space in', '- a\n * b\n', '- a\n  - b\n'],
    [
      'a child with its code',
      '1. a\n  - b\n    ```\n     c\n    ```\n',
      '1. a\n   - b\n     ```\n      c\n     ```\n',
    ],
    ['a child in a quote', '> 1. a\n>   - b\n', '> 1. a\n>    - b\n'],
    ['children too far in', '- a\n   - b\n      - c\n', '- a\n  - b\n    - c\n'],
    ['uneven children', '- a\n    - b\n  - c\n', '- a\n  - b\n  - c\n'],
  ])('moves %s', (_, before, after) => expectRepair(before, after));

  it.each([
    ['numbers set flush right', '- a\n   9. b\n  10. c\n'],
    ['a like bullet, one space in', '- a\n - b\n'],
    ['four spaces a level', '- a\n  - b\n      - c\n'],
    ['tabs', '- a\n\t- b\n'],
    ['a child that would capture the text below', '- a\n   - b\n\n    c\n'],
    ['an empty bullet that would underline its parent', '1. a\n  -\n    b\n'],
    ['a child whose parent would capture a fence', '1. a\n  - b\n\n   ```\n   c\n```\n'],
    ['a child below one that cannot move', '1.  a\n   -\n  - b\n'],
    ['a deep child on a page that nests by four', '- a\n    - b\n\nAnd:\n\n- c\n     - d\n'],
  ])('leaves %s', (_, text) => expectLeft(text));
});

describe('list-blank-line', () => {
  it('parts a numbered list from its lead-in', () => expectRepair('Do:\n1. a\n', 'Do:\n\n1. a\n'));
  it('keeps a tight list tight', () => expectLeft('- a\n  - b\n- c\n'));
  it('keeps an alert whole', () => expectLeft('> [!NOTE]\n> - a\n'));
  it('keeps a lettered list tight', () => expectLeft('a. Moor:\n   - bow line\n'));
  it('does not make a year a list', () => expectLeft('Then:\n- 1999. A year\n'));
});
