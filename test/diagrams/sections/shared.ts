import { diagramData } from '@mermaid-js/examples';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { widestLine } from '../../../src/grid/width.js';
import { render, validate } from '../../../src/index.js';
import { mermaidAccepts } from '../mermaid-oracle.js';
import { pictureFixtures } from '../pictures.js';

/** A type's fixtures, and Mermaid's own examples of it. */
export function samples(folder: string, keyword = folder) {
  const fixtures = pictureFixtures().filter(({ name }) => name.startsWith(folder));
  const { examples } = diagramData.find(({ id }) => id === keyword)!;
  return [
    ...fixtures.map(({ name, source }) => ({ name, source, isOurs: true })),
    ...examples.map(({ title, code }) => ({ name: title, source: code, isOurs: false })),
  ];
}

export const words = fc
  .array(fc.constantFrom('oak', 'willow', 'hornbeam', 'é', '森', 'B12'), { minLength: 1, maxLength: 6 })
  .map((list) => list.join(' '));

/** What holds for every type. `sources` gives valid diagrams that show each of their `words`. */
export function testDrawing(cases: ReturnType<typeof samples>, sources: fc.Arbitrary<string>) {
  // mermaid-examples.test.ts does this for Mermaid's own.
  test.each(cases.filter(({ isOurs }) => isOurs))('$name is valid, and has a picture', async ({ source }) => {
    expect(await mermaidAccepts(source)).toBe(true);
    expect(validate(source).diagnostics).toEqual([]);
    expect(render(source, { format: 'svg' })).not.toMatch(/NaN|Infinity|undefined/);
  });

  test.each(cases)('$name fits', ({ source }) => {
    for (const width of [40, 80])
      expect(widestLine(render(source, { width }).split('\n'))).toBeLessThanOrEqual(width);
  });

  test('shows every word within any width', () => {
    const widths = fc.oneof(fc.integer({ min: 36, max: 130 }), fc.constant(Infinity));
    const formats = fc.constantFrom('text', 'ascii', 'svg');
    const property = fc.property(sources, widths, formats, (source, width, format) => {
      const drawing = render(source, { width, format });
      for (const word of ['oak', 'willow', 'hornbeam', 'é', '森', 'B12']) {
        expect(drawing.split(word).length).toBeGreaterThanOrEqual(source.split(word).length);
      }
      if (format !== 'svg') expect(widestLine(drawing.split('\n'))).toBeLessThanOrEqual(width);
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });
}

export function testErrors(cases: [source: string, line: number, column: number, message: string][]) {
  test.each(cases)('refuses %j', (source, line, column, message) => {
    expect(() => render(source)).toThrow(
      expect.objectContaining({ line, column, message: expect.stringContaining(message) }),
    );
  });
}

export function testSlips(cases: [source: string, warning: string, shown: string][]) {
  test.each(cases)('draws %j with a warning', (source, warning, shown) => {
    const messages: string[] = [];
    expect(render(source, { onWarning: ({ message }) => messages.push(message) })).toContain(shown);
    expect(messages).toEqual([expect.stringContaining(warning)]);
  });
}
