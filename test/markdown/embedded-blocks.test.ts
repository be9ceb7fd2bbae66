import { describe, expect, it } from 'vitest';
import { findDrawingBlocks, findMermaidBlocks } from '../../src/markdown/embedded-blocks.js';

describe('findMermaidBlocks', () => {
  it('finds a fence behind a BOM, container prefixes and CRLF', () => {
    const text = '\ufeff> - ```mermaid\r\n>   graph TD\r\n>     A\r\n>   ```\r\n';
    expect(findMermaidBlocks(text, 'markdown')).toEqual([
      {
        source: 'graph TD\n  A',
        line: 2,
        columnOffsets: [4, 4],
        start: 5,
        end: text.length - 2,
        prefix: '>   ',
        ignored: false,
        exempt: [],
      },
    ]);
  });

  it('skips a fence shown in another, and marks an ignored one', () => {
    const text = '````md\n```mermaid\na\n```\n````\n\n<!-- prettier-ignore -->\n~~~mermaid\nb\n~~~\n';
    expect(findMermaidBlocks(text, 'markdown')).toMatchObject([{ source: 'b', line: 9, ignored: true }]);
  });

  it('finds an indented fence in an MDX component', () => {
    const text = '<Tab>\n    ```mermaid\n    pie\n    ```\n</Tab>\n';
    expect(findMermaidBlocks(text, 'mdx')).toMatchObject([{ source: 'pie', prefix: '    ' }]);
  });

  it('finds AsciiDoc blocks with their attribute lines', () => {
    const blocks = ['[mermaid,plan,svg]\n....\na\n....', '[source,mermaid]\n.Title\n----\nb\n----'];
    const text = `${blocks.join('\n\n')}\n\n[source,js]\n----\nc\n----\n`;
    const found = findMermaidBlocks(text, 'asciidoc');
    expect(found.map(({ source }) => source)).toEqual(['a', 'b']);
    expect(found.map(({ start, end }) => text.slice(start, end))).toEqual(blocks);
  });
});

describe('findDrawingBlocks', () => {
  it('takes captions with a bare drawing, and leaves the prose', () => {
    const drawing = 'bow    stern\n+--+   +--+\n+--+   +--+\n  aft';
    expect(findDrawingBlocks(`The hull:\n${drawing}\nThat is all.\n`, 'markdown')).toMatchObject([
      { source: drawing },
    ]);
  });

  it('finds bare, fenced and indented drawings, and no other code', () => {
    const text = 'See:\n+--+\n+--+\n\n+--+\n\n```\nls\n```\n\n```\n┌─┐\n```\n\n    └─┘\n\n```js\n┌─┐\n```\n';
    expect(findDrawingBlocks(text, 'markdown').map(({ line, source }) => [line, source])).toEqual([
      [2, '+--+\n+--+\n\n+--+'],
      [12, '┌─┐'],
      [15, '└─┘'],
    ]);
  });
});
