import { expect, test } from 'vitest';
import { repairMermaid } from '../../src/diagrams/repair/repair.js';
import { render, validate } from '../../src/index.js';
import { applyEdits } from '../../src/support/edits.js';
import { mermaidAccepts } from './mermaid-oracle.js';
import { repair } from './repair/expectations.js';

interface Cases {
  /** Where it is given, each source but `example` is a body that follows this line. */
  header?: string;
  /** Each with words that its drawing must hold. Two spaces or a wall part the cells of a row. */
  accepted: [source: string, ...shown: string[]][];
  repairs: [before: string, after: string][];
  /** Drawn, though Mermaid refuses them and nothing mends them. */
  slips?: [source: string, line: number, cause: string][];
  /** Neither drawn nor mended, unless `repairs` has them too. */
  errors: [source: string, line: number, cause: string][];
  styled?: string[];
  /** A source that draws something from its first statement on. */
  example?: string;
}

const prefixPictures = (source: string): string[] =>
  Array.from({ length: source.length + 1 }, (_, end) => render(source.slice(0, end), { partial: true }));

const unescaped = (svg: string): string =>
  svg.replaceAll('&quot;', '"').replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

/** Holds a type against Mermaid 13, the one version that has it without a plug-in. */
export function checkWithMermaid13(cases: Cases): void {
  const { header, accepted, repairs, slips = [], errors, styled = [], example } = cases;
  const whole = (body: string): string => (header ? `${header}\n${body}\n` : body);

  async function expectRefused(source: string, line: number, cause: string, valid: boolean): Promise<void> {
    expect(await mermaidAccepts(source, 13)).toBe(false);
    const diagnostics = [{ line, message: expect.stringContaining(cause) }];
    expect(validate(source)).toMatchObject({ valid, portable: false, diagnostics });
    if (repairs.some(([before]) => whole(before) === source)) return;
    expect(repairMermaid(source).edits).toEqual([]);
    expect(repair(source).output).toBe(source);
  }

  test.each(accepted)('draws %j, and leaves it alone', async (body, ...shown) => {
    const source = whole(body);
    expect(await mermaidAccepts(source, 13)).toBe(true);
    expect(validate(source)).toEqual({ valid: true, portable: true, diagnostics: [] });
    expect(repairMermaid(source)).toEqual({ edits: [], problems: [] });
    expect(repair(source).output).toBe(source);
    const [drawing, svg] = [render(source), render(source, { format: 'svg' })];
    expect(svg).toMatch(/^<svg/);
    for (const words of shown) {
      expect(drawing).toContain(words);
      for (const cell of words.split(/ {2}|│/)) expect(unescaped(svg)).toContain(cell.trim());
    }
    expect(render(source.replaceAll('\n', '\r\n'))).toBe(drawing);
    expect(() => prefixPictures(source)).not.toThrow();
  });

  test.each(repairs)('repairs %j', async (...bodies) => {
    const [before, after] = bodies.map(whole);
    expect(applyEdits(before, repairMermaid(before).edits)).toBe(after);
    expect(repair(before).output).toBe(after);
    expect([await mermaidAccepts(before, 13), await mermaidAccepts(after, 13)]).toEqual([false, true]);
    expect(validate(after).portable).toBe(true);
  });

  test.each(slips)('draws and reports %j', async (body, line, cause) => {
    await expectRefused(whole(body), line, cause, true);
    // A header alone has nothing to draw.
    expect(render(whole(body)) === '').toBe(!/\n[^#]/.test(whole(body)));
  });

  test.each(errors)('refuses %j', (body, line, cause) => expectRefused(whole(body), line, cause, false));

  test.each(styled)('refuses %j in strict mode', (body) => {
    expect(() => render(whole(body), { strict: true })).toThrow('strict mode');
  });

  if (example)
    test('draws every prefix', () => {
      const pictures = prefixPictures(example);
      expect(pictures.at(-1)).toBe(render(example));
      const firstStatementEnd = example.indexOf('\n', example.indexOf('\n') + 1);
      expect(pictures.slice(firstStatementEnd + 1)).not.toContain('');
    });
}
