import { diagramData } from '@mermaid-js/examples';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Source, openSource } from '../../../src/diagrams/syntax/source.js';
import { render, validate } from '../../../src/index.js';
import { mermaidAccepts, parseWithMermaid } from '../mermaid-oracle.js';
import { pictureFixtures } from '../pictures.js';
import { type Generator, randomDiagram } from './random.js';

type Database = Awaited<ReturnType<typeof parseWithMermaid>>['db'];

interface Checks<Model> {
  /** Of the fixtures, and of Mermaid's examples where that differs. */
  folder: string;
  examples?: string;
  parse: (source: Source) => Model;
  /** The same facts, from our model and from Mermaid's. */
  ours: (model: Model) => unknown;
  theirs: (db: Database) => unknown;
  generate: Generator;
  /** Sources that Mermaid refuses and we draw, each with words of its drawing. */
  slips: [source: string, shown: string][];
  errors: [source: string, line: number, column: number, message: string][];
}

/** The tests that each of the graph, tree and grid types must pass. */
export function checkType<Model>({
  folder,
  examples = folder,
  parse,
  ours,
  theirs,
  generate,
  slips,
  errors,
}: Checks<Model>) {
  const published = diagramData
    .find(({ id }) => id === examples)!
    .examples.map(({ title, code }) => ({ name: title, source: code }));
  const fixtures = pictureFixtures().filter(({ name }) => name.startsWith(`${folder}/`));

  test.each([...fixtures, ...published])('reads $name as Mermaid does', async ({ source }) => {
    expect(ours(parse(openSource(source)))).toEqual(theirs((await parseWithMermaid(source)).db));
  });

  test.each(fixtures)('draws $name', ({ source }) => {
    const warnings: unknown[] = [];
    render(source, { onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toEqual([]);
    expect(render(source, { format: 'svg' })).not.toMatch(/NaN|undefined|Infinity/);
  });

  test.each(slips)('draws the slip in %j, with a warning', async (source, shown) => {
    expect(await mermaidAccepts(source)).toBe(false);
    expect(validate(source).diagnostics).toMatchObject([{ severity: 'warning' }]);
    expect(render(source)).toContain(shown);
  });

  test.each(errors.map(([source, ...rest]) => [source.slice(0, 60), source, ...rest] as const))(
    'refuses %j',
    (_, source, line, column, message) => {
      expect(validate(source).diagnostics).toMatchObject([
        { severity: 'error', line, column, message: expect.stringContaining(message) },
      ]);
    },
  );

  test('draws a diagram that holds nothing', () => {
    expect(render(openSource(fixtures[0].source).keyword)).toBe('');
  });

  test('shows every word, as text of any width and as SVG', () => {
    const widths = fc.oneof(fc.integer({ min: 1, max: 120 }), fc.constant(Infinity));
    const property = fc.property(
      randomDiagram(generate),
      widths,
      fc.constantFrom('text', 'ascii', 'svg'),
      ({ source, words }, width, format) => {
        const drawing = render(source, { width, format });
        expect(
          words.filter((word) => !drawing.includes(word)),
          source,
        ).toEqual([]);
        if (format !== 'svg' && width >= 70)
          expect(
            drawing.split('\n').filter((line) => line.length > width),
            source,
          ).toEqual([]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 30, endOnFailure: true });
  });
}
