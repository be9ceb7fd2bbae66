import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fix } from '../../src/api/fix.js';
import { DIALECT_NAMES } from '../../src/markdown/dialects/dialect.js';
import { ALL } from './expectations.js';
import { letters, meaning, remarkOutline, scannerOutline } from './oracle.js';

const prefix = fc.constantFrom(
  '',
  '',
  '',
  '',
  ' ',
  '  ',
  '   ',
  '    ',
  '\t',
  '> ',
  '>',
  '- ',
  '* ',
  '+ ',
  '1. ',
  '10) ',
);
const content = fc.constantFrom(
  ...['', '', '', 'word', 'Then do this:', '## Title', '---', '***', '<div>', '$$', '*', '--', '[x]: y'],
  ...['!!! note', ':::', ':::{math}', '{% a %}', '{% enda %}', 'a $b', 'c$ {', '}', 'a | b', '-|-', '|a||'],
  ...['```', '```', '```js', '```md', '````', '~~~', '``', '<!-- ascfix:ignore-next -->'],
  ...[
    '| a | b |',
    '|a|b|c|',
    '|-|-|',
    '|:-|',
    '| `x|y` | z |',
    '| c',
    'd |',
    '+---+',
    '┌───┐',
    '│ a  │',
    '└───┘',
  ],
);
const tangle = fc
  .array(fc.tuple(prefix, prefix, content), { maxLength: 12 })
  .map((lines) =>
    lines.map(([outer, inner, text], at) => `${outer}${at % 3 ? '' : inner}${text}\n`).join(''),
  );

const FAULTY = [
  '* a\n   + b',
  '1. a\n  - b',
  '|a|b|\n|-|-|\n|c|',
  '```js\na\n````',
  '```\n┌─────┐\n│ a  │\n│ b   │\n└─────┘\n```',
];
const SOUND = [
  '# Title  ',
  'Odd   _spacing_\\\nand\ttabs ',
  '<p>\n* a\n</p>',
  '~~~c\n|a|\n|-|\n~~~',
  '$$\n+ b\n$$',
  '* * *',
];

describe('on generated documents', () => {
  it('fix loses nothing, explains each change, and settles in one run', () => {
    const syntax = fc.constantFrom('markdown', 'markdown', 'markdown', 'mdx', 'text', 'asciidoc', 'rst');
    const dialect = fc.constantFrom('auto', 'auto', 'auto', ...DIALECT_NAMES);
    fc.assert(
      fc.property(tangle, syntax, dialect, fc.boolean(), (text, syntax, dialect, minimal) => {
        const options = { ...ALL, syntax, dialect, minimal };
        const { output, changed, diagnostics } = fix(text, options);
        expect(letters(output)).toBe(letters(text));
        expect(diagnostics.some(({ fixable }) => fixable)).toBe(changed);
        expect(diagnostics.filter(({ message }) => message.includes('settle'))).toEqual([]);
        expect(fix(output, options).output).toBe(output);
        expect(fix(text.replaceAll('\n', '\r\n'), options).output).toBe(output.replaceAll('\n', '\r\n'));
      }),
      { seed: 2, numRuns: 2000 },
    );
  });

  it('the rules of looks keep the syntax tree', () => {
    const rules = { 'list-indent': false, 'table-cells': false, 'table-wrapped-row': false };
    fc.assert(
      fc.property(tangle, (text) => {
        const { output, changed } = fix(text, { rules, dialect: 'gfm' });
        // remark-parse departs from CommonMark in a few corners, such as a list right below indented code.
        fc.pre(changed && remarkOutline(text).join() === scannerOutline(text).join());
        expect(meaning(output)).toBe(meaning(text));
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  it('each block is repaired as it is alone, and every byte between stays', () => {
    const pair = fc.tuple(
      fc.constantFrom(...FAULTY),
      fc.constantFrom(...SOUND),
      fc.constantFrom('\n\n', '\n \n\n', '\r\n\r\n'),
    );
    fc.assert(
      fc.property(fc.array(pair, { maxLength: 6 }), (pairs) => {
        const write = (change) =>
          pairs.map(([faulty, sound, gap]) => change(faulty) + gap + sound + gap).join('');
        expect(fix(write(String), ALL).output).toBe(write((faulty) => fix(faulty, ALL).output));
      }),
      { seed: 4, numRuns: 200 },
    );
  });
});

describe('on long runs', () => {
  it.each([
    '|',
    '`',
    '[',
    '](',
    '>',
    '> ',
    '-',
    '- ',
    '1. ',
    '\\',
    ' ',
    '{',
    '<a ',
    '$a',
    '$$\n\n',
    '{% a %}',
    ':::a\n',
    '!!! a ',
  ])('of %j, fix ends and loses nothing', (unit) => {
    const run = unit.repeat(10_000);
    for (const text of [
      run,
      `| a | b |\n|-|-|\n| ${run} | c |\n`,
      `1. a\n  - ${run}\n`,
      `\`\`\`js\na\n\nSo ${run}x\n`,
    ]) {
      for (const syntax of ['markdown', 'mdx'])
        expect(letters(fix(text, { ...ALL, syntax }).output)).toBe(letters(text));
    }
  });

  it('of broken fences, each is repaired', () => {
    expect(fix('```sh\na\n\n'.repeat(5000), ALL).output).toBe('```sh\na\n```\n\n'.repeat(5000));
  });
});
