import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DIALECT_NAMES } from '../../src/markdown/dialects/dialect.js';
import { cutIntoSections } from '../../src/markdown/sections.js';
import * as diagrams from '../../src/rules/diagram-tools.js';
import * as large from '../../src/rules/large.js';
import { checkRules, runRounds, runRules, toDiagnostics } from '../../src/rules/run.js';
import { mangledDrawing } from '../drawing/random-drawing.js';
import { ALL } from '../markdown/expectations.js';
import { gap, piece } from '../markdown/random-page.js';

const part = fc.oneof(
  { arbitrary: piece, weight: 12 },
  fc.constantFrom(
    ...[
      'Then:\n* a\n  * b',
      'Then:\n3. a\n4. b',
      '| a   | b   |\n| --- | --- |\n| 茶  | d   |',
      '| e    | f |',
    ],
    ...['```mermaid\nflowchart LR\n  // a\n  a --> b\n```', '<!-- ascfix:ignore-next table-alignment -->'],
  ),
  mangledDrawing.map((lines) => ['```', ...lines, '```'].join('\n')),
);
const pageOf = (between) =>
  fc.array(fc.tuple(part, between), { maxLength: 8 }).map((pairs) => pairs.flat().join(''));
const options = fc
  .record({
    syntax: fc.constantFrom('markdown', 'markdown', 'mdx'),
    dialect: fc.constantFrom('auto', 'auto', 'auto', ...DIALECT_NAMES),
    minimal: fc.boolean(),
    mermaid: fc.boolean(),
    tableStyle: fc.constantFrom('aligned', 'aligned', 'compact'),
    rules: fc.constantFrom({}, {}, { 'list-bullet': 'warn' }, { 'table-cells': 'off' }),
  })
  .map((chosen) => ({ ...ALL, ...chosen }));
const host = { diagrams, validates: true };

describe('a check', () => {
  it('fails exactly where a repair changes the text, and gives every finding of the first round', () => {
    fc.assert(
      fc.property(pageOf(gap), options, (text, options) => {
        let first;
        const onRound = (repairs) => (first ??= repairs.flatMap(({ findings }) => findings));
        const { original, output } = runRounds(text, options, host, { onRound });
        const { changed, diagnostics } = checkRules(text, options, host);
        expect(changed).toBe(output !== text);
        expect(diagnostics.some(({ fixable }) => fixable)).toBe(changed);
        const repaired = first.filter(({ fixable }) => fixable);
        expect(diagnostics).toEqual(expect.arrayContaining(toDiagnostics(original, repaired, options.rules)));
      }),
      { seed: 19, numRuns: 500 },
    );
  });

  it('goes on after a repair that gives another rule work', () => {
    const { diagnostics } = checkRules('Then:\n- a\n  - b\n', { dialect: 'mkdocs' });
    expect(diagnostics.map(({ rule }) => rule)).toEqual(['list-blank-line', 'list-indent']);
  });

  it('tells a fault from style only for a host that asks', () => {
    const text = '| Port | Name |\n| ---- | ---- |\n| Kobe | a    |\n| Oslo | b   |\n';
    const [asked, unasked] = [{}, { ignoresKinds: true }].map(
      (host) => checkRules(text, {}, host).diagnostics,
    );
    expect(asked).toMatchObject([{ rule: 'table-alignment', kind: 'fault' }]);
    expect(unasked).toEqual([{ ...asked[0], kind: 'style' }]);
  });
});

describe('a large document', () => {
  const FAR = `${'\n'.repeat(2001)}# Part\n\n`;
  const countSections = (text) => cutIntoSections(text, 'markdown', () => false).sections.length;

  it('is cut at headings', () => expect(countSections(`a${FAR}b${FAR}c\n`)).toBe(3));

  it.each([
    ['```', '```'],
    ['<!-- ascfix:ignore -->', '<!-- /ascfix:ignore -->'],
    ['{% raw %}', '{% endraw %}'],
    ['<div class="mermaid">', '</div>'],
    [':::{math}', ':::'],
    ['```js\na\n```js', '```'],
  ])('is not cut between %j and %j', (opener, closer) =>
    expect(countSections(`${opener}${FAR}${closer}\n`)).toBe(1),
  );

  it.each([
    ['a sign of its dialect', `- a\n  - b${FAR}!!! note\n    c\n`],
    ['a list by fours', `- a\n    - b${FAR}- c\n     - d\n`],
  ])('heeds %s in another section', (_, text) => {
    expect(large.runRules(text, {}, {})).toMatchObject(runRules(text, {}));
    expect(large.checkRules(text, {})).toEqual(checkRules(text, {}));
  });

  it('is repaired in sections as it is whole', () => {
    fc.assert(
      fc.property(pageOf(fc.oneof(gap, fc.constant(FAR))), options, (text, options) => {
        const whole = runRules(text, options, host);
        // Doubts about fences, and the habits of lists, are weighed within a section.
        const knowsStep = options.dialect !== 'auto' && !options.minimal;
        const isWeighed = ({ rule }) => rule.startsWith('fence-') || (rule === 'list-indent' && !knowsStep);
        fc.pre(!whole.diagnostics.some(isWeighed));
        const { pieces, ...result } = large.runRules(text, options, host);
        expect(result).toEqual(whole);
        expect(pieces.join('')).toBe(whole.output);
      }),
      { seed: 20, numRuns: 150 },
    );
  });
});
