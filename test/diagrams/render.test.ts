import fc from 'fast-check';
import { expect, test } from 'vitest';
import { widestLine } from '../../src/grid/width.js';
import { DiagramError, fix, render, validate } from '../../src/index.js';
import { flowcharts } from './random-flowchart.js';

function drawn(source, options = {}) {
  const warnings = [];
  const picture = render(source, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { picture, warnings };
}

test('any graph draws at any width, with every label once, and warns just when it is too wide', () => {
  fc.assert(
    fc.property(
      flowcharts({ edgesToGroups: true }),
      fc.constantFrom(Infinity, 100, 60, 30),
      (graph, width) => {
        const { picture, warnings } = drawn(graph.source, { width });
        const names = [...graph.nodes, ...graph.groups, ...graph.edges].map(
          ({ label }) => label.split(' ')[0],
        );
        expect(picture.match(/[NGE]\d+[nge]/g).sort()).toEqual(names.filter(Boolean).sort());
        expect(warnings.map(({ rule }) => rule)).toEqual(
          widestLine(picture.split('\n')) > width ? ['diagram-width'] : [],
        );
      },
    ),
    { seed: 3, numRuns: 150 },
  );
});

test.each(['text', 'ascii'])('repair finds nothing to do in a tangled graph drawn as %s', (format) => {
  fc.assert(
    fc.property(flowcharts({ edgesToGroups: true }), ({ source }) => {
      const picture = render(source, { format });
      expect(fix(picture, { mode: 'diagram', syntax: 'text', conservative: false }).diagnostics).toEqual([]);
    }),
    { seed: 4, numRuns: 60 },
  );
});

test('a word that is wider than the width stays whole', () => {
  const { picture, warnings } = drawn('graph TD\n a[Llanfairpwllgwyngyll]', { width: 10 });
  expect(picture).toContain('Llanfairpwllgwyngyll');
  expect(warnings).toMatchObject([{ rule: 'diagram-width', message: expect.stringContaining('24 columns') }]);
});

test('a slip is drawn, with a warning', () => {
  const { picture, warnings } = drawn('graph LR\n a[Tea (green)] --> b');
  expect(picture).toContain('│ Tea (green) ├──►│ b │');
  expect(warnings).toMatchObject([{ rule: 'mermaid-compatibility', line: 2 }]);
});

test('colours come from classDef and style', () => {
  const picture = render('graph TD\n a:::hot\n classDef hot fill:#ff0000,stroke:#00aa00', { color: true });
  expect(picture).toContain('\u001b[48;5;196;38;5;231ma');
  expect(picture).toContain('\u001b[38;5;34m┌');
});

test('an escape sequence in a label does not reach the terminal', () => {
  expect(render('graph TD\n a["x\u001b[2Jy #27;z"]')).toContain('x\\x1b[2Jy \\x1bz');
});

test.each([
  ['flowchart TD\n  a --> ', 2, /expected/],
  ['\nflowchrat TD\n  a', 2, /expected "flowchart"/],
  ['a --> b', 1, /expected a diagram type: flowchart, sequence/],
  ['', 1, /no diagram/],
])('%j is an error for render and validate alike', (source, line, message) => {
  expect(() => render(source)).toThrow(DiagramError);
  expect(() => render(source)).toThrow(message);
  expect(validate(source)).toMatchObject({ valid: false, diagnostics: [{ rule: 'mermaid-syntax', line }] });
});

test('a type that is not drawn is named, and is not called invalid', () => {
  expect(() => render('harvest-beta\n')).toThrow(/cannot draw; expected one of: flowchart/);
  expect(validate('harvest-beta\n')).toMatchObject({
    valid: true,
    diagnostics: [{ rule: 'mermaid-unchecked' }],
  });
});

test('too many nodes are refused by name of the limit', () => {
  const source = `graph TD\n${Array.from({ length: 5001 }, (_, index) => `n${index}`).join('\n')}`;
  expect(() => render(source)).toThrow('Found 5,001 nodes; the limit is 5,000');
});

test.each([{ width: 0 }, { width: NaN }, { width: '80' }, { format: 'jpeg' }])(
  'refuses the options %j',
  (options) => {
    expect(() => render('graph TD\n a', options)).toThrow(TypeError);
  },
);
