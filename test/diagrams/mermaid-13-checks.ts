import { expect, test } from 'vitest';
import { repairMermaid } from '../../src/diagrams/repair/repair.js';
import { render, validate } from '../../src/index.js';
import { applyEdits } from '../../src/support/edits.js';
import { mermaidAccepts } from './mermaid-oracle.js';

interface Cases {
  /** Each with words that its drawing must hold. */
  accepted: [source: string, ...shown: string[]][];
  repairs: [before: string, after: string][];
  errors: [source: string, line: number, cause: string][];
}

/** Holds a type against Mermaid 13, the one version that has it without a plug-in. */
export function checkWithMermaid13({ accepted, repairs, errors }: Cases): void {
  test.each(accepted)('draws %j, and leaves it alone', async (source, ...shown) => {
    expect(await mermaidAccepts(source, 13)).toBe(true);
    expect(validate(source)).toEqual({ valid: true, portable: true, diagnostics: [] });
    expect(repairMermaid(source)).toEqual({ edits: [], problems: [] });
    const drawing = render(source);
    for (const words of shown) expect(drawing).toContain(words);
    expect(render(source.replaceAll('\n', '\r\n'))).toBe(drawing);
    expect(render(source, { format: 'svg' })).toMatch(/^<svg/);
    for (let end = 0; end <= source.length; end++) render(source.slice(0, end), { partial: true });
  });

  test.each(repairs)('repairs %j', async (before, after) => {
    expect(applyEdits(before, repairMermaid(before).edits)).toBe(after);
    expect([await mermaidAccepts(before, 13), await mermaidAccepts(after, 13)]).toEqual([false, true]);
  });

  test.each(errors)('reports %j', async (source, line, cause) => {
    expect(await mermaidAccepts(source, 13)).toBe(false);
    const diagnostics = [{ line, message: expect.stringContaining(cause) }];
    expect(validate(source)).toMatchObject({ portable: false, diagnostics });
    expect(repairMermaid(source).edits).toEqual([]);
  });
}
