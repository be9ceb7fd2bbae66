import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { pictureFixtures } from '../diagrams/pictures.js';
import { flowcharts } from '../diagrams/random-flowchart.js';
import { repair } from './cases.js';

const RUNS = { seed: 20, numRuns: 60 };
const FORMATS = ['text', 'ascii'];
const WIDTHS = [40, 60, 100];

/** Where nothing else fits, a participant's name loses the spaces inside its box. */
const UNPADDED = ['sequence/long-names.txt'];

function expectSound(source, options, without = []) {
  const lines = render(source, options).split('\n');
  expect(repair(lines, { without })).toEqual({ lines, findings: [] });
}

const words = fc.constantFrom('hay', 'scorer the flour twice', '納屋', 'a | b', 'v2', 'x');
const name = fc.nat(4).map((index) => `P${index}`);
const lineOf = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const diagramOf = (keyword, line) =>
  fc.array(line, { minLength: 1, maxLength: 7 }).map((lines) => [keyword, ...lines].join('\n'));

const message = fc.oneof(
  lineOf(name, fc.constantFrom('->>', '-->>', '-x', '-)'), name, ': ', words),
  lineOf('Note ', fc.constantFrom('over ', 'left of ', 'right of '), name, ': ', words),
);
const step = fc.oneof(
  message,
  lineOf('alt ', words, '\n', message, '\nelse ', words, '\n', message, '\nend'),
  name.chain((who) => lineOf(`activate ${who}\n`, message, `\ndeactivate ${who}`)),
);
const relation = lineOf(name, fc.constantFrom(' ||--o{ ', ' }|..|{ ', ' |o--|| '), name, ' : "', words, '"');

describe('what render draws needs no repair', () => {
  it.each(pictureFixtures())('$name', ({ name, source }) => {
    const without = UNPADDED.includes(name) ? ['box-padding'] : [];
    for (const format of FORMATS) for (const width of WIDTHS) expectSound(source, { format, width }, without);
  });

  it.each([
    ['flowcharts', flowcharts().map(({ source }) => source)],
    ['sequence diagrams', diagramOf('sequenceDiagram', step)],
    ['entity-relationship diagrams', diagramOf('erDiagram', relation)],
  ])('generated %s', (_, sources) => {
    const options = fc.record({ format: fc.constantFrom(...FORMATS), width: fc.constantFrom(...WIDTHS) });
    fc.assert(
      fc.property(sources, options, (source, chosen) => expectSound(source, chosen)),
      RUNS,
    );
  });
});
