import spec from 'commonmark-spec';
import { describe, expect, it } from 'vitest';
import { scanBlocks } from '../../src/markdown/scanner/scan.js';
import { remarkOutline, scannerOutline } from './oracle.js';

describe('the block scanner', () => {
  it('agrees with remark-parse on every example of the CommonMark spec', () => {
    expect(spec.tests.length).toBeGreaterThan(600);
    for (const { markdown } of spec.tests) {
      const text = markdown.replaceAll('→', '\t');
      expect.soft(scannerOutline(text), JSON.stringify(text)).toEqual(remarkOutline(text));
    }
  });

  it.each([
    ['a table below a paragraph', 'text\n| a | b |\n| - | - |\n| c |\nlazy\n\nafter'],
    ['a table that a list ends', 'a | b\n-|-\n2. item'],
    ['a table in an item, and a line outside it', '- | a |\n  | - |\n| b |'],
    ['a delimiter row of the wrong length', '| a | b |\n| - |'],
    ['an escaped pipe in a header', '| a \\| b |\n| - |'],
    ['a footnote with blocks', '[^n]: one\n\n    - two\n\nthree'],
    ['math', '$$\n- a\n| b |\n$$\n- c'],
    ['YAML front matter', '---\n- a\n---\n- b'],
    ['TOML front matter', '+++\n* a\n+++\n'],
  ])('agrees with remark-parse on %s', (_, text) => {
    expect(scannerOutline(text)).toEqual(remarkOutline(text));
  });

  it('never lets a lone $$ swallow what follows', () => {
    const kinds = scanBlocks({ lines: ['a $$', 'b', '$$', '', '```', '```', '$$'], mdx: false });
    expect(kinds.map(({ kind }) => kind)).toEqual(['paragraph', 'math', 'fence', 'math']);
  });

  it('reads MDX modules, tags and expressions as blocks of their own', () => {
    const lines = [
      'export const rows = [',
      '',
      '  * 2,',
      ']',
      '',
      '<Card title="a > b" note={`',
      '* text',
      '`}>',
      '    ```js',
      '',
      '    ```',
      '</Card>',
      "{/* it's",
      '* a comment */}',
      '* item',
    ];
    const blocks = scanBlocks({ lines, mdx: true }).map(({ kind, start, end }) => `${kind} ${start}-${end}`);
    expect(blocks.slice(0, 6)).toEqual([
      'mdx 0-4',
      'mdx 5-8',
      'fence 8-11',
      'mdx 11-12',
      'mdx 12-14',
      'list 14-15',
    ]);
  });
});
