import { diagramData } from '@mermaid-js/examples';
import { describe, expect, test } from 'vitest';
import { render, validate } from '../../src/index.js';
import { wordsInMermaid13 } from './mermaid-oracle.js';

/** Mermaid 13 shows `fa:fa-car` as text where it has no icons. */
const ICON = /\bfa[a-z]?:fa-[\w-]+|::icon\([^)]*\)/g;

describe.each(diagramData)("Mermaid's examples of $id", ({ examples }) => {
  test.each(examples)('$title is drawn as text and as SVG, with all its words', async ({ code }) => {
    expect(validate(code)).toEqual({ valid: true, portable: true, diagnostics: [] });
    const words = await wordsInMermaid13(code.replace(ICON, ''));
    for (const options of [{ width: 80 }, { format: 'svg' }]) {
      const warnings = [];
      const drawing = render(code, { ...options, onWarning: (warning) => warnings.push(warning) });
      const shown = options.format ? drawing.match(/<text\b[^]*?<\/text>/g).join('') : drawing;
      const text = options.format ? shown.replace(/<[^>]*>/g, ' ') : shown;
      expect(text).toMatch(/\w/);
      expect(words.filter((word) => !text.includes(word))).toEqual([]);
      expect(drawing).not.toMatch(/NaN|Infinity|undefined/);
      expect(warnings).toEqual([]);
    }
  });
});
