import { expect, test } from 'vitest';
import { render } from '../../src/index.js';
import { checkWithMermaid13 } from './mermaid-13-checks.js';

checkWithMermaid13({
  accepted: [
    ['yaml-beta\n  ---\n  a: 0x1F\n  a: 1.10\n  ...\n', '0x1F', '1.10'],
    ['yaml\ndirection LR\nclass: first\nstyle : plain', 'class  first', 'style  plain'],
    ['yaml\na:z: [\n1, # one\n2\n]\nb: "x\ny"', '[2 items]', '"x y"'],
    ['yaml\n&all\nself: *all', '&all {1 key}', 'self  *all'],
    ['yaml\na: >\n  one\n  two\nb: |\n  ---\n  %% kept', 'one two', '---', '%% kept'],
  ],
  repairs: [
    ['yaml\na:\n\tb:\n\t\t- 1', 'yaml\na:\n  b:\n    - 1'],
    ['yaml\na: Week 2: sowing\nb: @me\nc:\n  - *.ts', 'yaml\na: "Week 2: sowing"\nb: "@me"\nc:\n  - "*.ts"'],
  ],
  slips: [
    ['yaml\n# nothing', 1, 'no value'],
    ['yaml\na: !Ref b', 2, 'tag'],
    ['yaml\n? a\n: b', 2, '"?"'],
  ],
  errors: [
    ['yaml is a format', 1, 'the end of the line'],
    ['yaml\na: 1\n---\nb: 2', 3, 'second'],
    ['yaml\na: b: c', 2, 'nested mappings'],
    ['yaml\na: 1\nb: *c', 3, 'anchor'],
  ],
});

test('an alias takes one row, whatever it stands for', () => {
  const levels = Array.from({ length: 30 }, (_, at) => `k${at + 1}: &a${at + 1} [*a${at}, *a${at}]`);
  const drawing = render(['yaml', `k0: &a0 ${'x'.repeat(50)}`, ...levels].join('\n'));
  expect(drawing.split('\n')).toHaveLength(2 + 30 * 3);
  expect(drawing.match(/x{50}/g)).toHaveLength(1);
});

test.each(['['.repeat(5000), '- '.repeat(5000), '- a\n'.repeat(15_000)])('refuses too much: %#', (body) => {
  expect(() => render(`yaml\n${body}`)).toThrow('expected at most');
});
