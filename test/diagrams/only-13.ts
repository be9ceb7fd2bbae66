// What the tests of the use case and c4-beta types share. Mermaid 11 has neither, so 13 alone is their oracle.
import { expect, test } from 'vitest';
import { render, validate } from '../../src/index.js';
import { mermaidAccepts } from './mermaid-oracle.js';
import { repair } from './repair/expectations.js';

interface Cases {
  header: string;
  /** Each source is a body without the header. These come with words that the picture must have. */
  sound: [body: string, ...words: string[]][];
  repairs: [before: string, after: string][];
  /** Drawn, though Mermaid refuses them and nothing mends them. */
  slips: [body: string, message: string][];
  errors: [body: string, line: number, message: string][];
  styled: string[];
  /** A whole source, each of whose prefixes must draw. */
  example: string;
}

export function checkAgainst13({ header, sound, repairs, slips, errors, styled, example }: Cases): void {
  const whole = (body: string): string => `${header}\n${body}\n`;

  test.each(sound)('draws and leaves %j', async (body, ...words) => {
    const source = whole(body);
    expect(await mermaidAccepts(source, 13)).toBe(true);
    expect(validate(source)).toEqual({ valid: true, portable: true, diagnostics: [] });
    expect(repair(source).output).toBe(source);
    for (const format of ['text', 'svg'] as const)
      for (const word of words) expect(render(source, { format })).toContain(word);
  });

  test.each(repairs)('repairs %j', async (before, after) => {
    expect(await mermaidAccepts(whole(before), 13)).toBe(false);
    expect(repair(whole(before)).output).toBe(whole(after));
    expect(await mermaidAccepts(whole(after), 13)).toBe(true);
    expect(validate(whole(after)).portable).toBe(true);
  });

  test.each(slips)('draws and reports %j', async (body, message) => {
    const source = whole(body);
    expect(await mermaidAccepts(source, 13)).toBe(false);
    const diagnostics = [{ message: expect.stringContaining(message) }];
    expect(validate(source)).toMatchObject({ valid: true, portable: false, diagnostics });
    expect(repair(source).output).toBe(source);
    expect(render(source)).not.toBe('');
  });

  test.each(errors)('refuses %j', async (body, line, message) => {
    expect(await mermaidAccepts(whole(body), 13)).toBe(false);
    const diagnostics = [{ line, message: expect.stringContaining(message) }];
    expect(validate(whole(body))).toMatchObject({ valid: false, diagnostics });
  });

  test.each(styled)('refuses %j in strict mode', (body) => {
    expect(() => render(whole(body), { strict: true })).toThrow('strict mode');
  });

  test('draws every prefix', () => {
    const pictures = Array.from(example, (_, end) => render(example.slice(0, end + 1), { partial: true }));
    expect(pictures.at(-1)).toBe(render(example));
    const firstStatementEnd = example.indexOf('\n', example.indexOf('\n') + 1);
    expect(pictures.slice(firstStatementEnd)).not.toContain('');
  });
}
