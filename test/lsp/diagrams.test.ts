import { expect, test } from 'vitest';
import { render } from '../../src/index.js';
import { editor, linesFrom } from './client.js';

const FLOW = 'flowchart LR\n  sow --> reap';
const SKETCH = '+-----+     +------+\n| sow | --> | reap |\n+-----+     +------+';
const EXTRACTED = 'flowchart LR\n  sow\n  reap\n  sow --> reap';
const fenced = (body, language = '') => `\`\`\`${language}\n${body}\n\`\`\`\n`;
const inside = (first, rest, text) => first + text.replace(/\n(?=.)/g, `\n${rest}`);
const rewritesOf = async (page, line) =>
  (await page.actions(linesFrom(line), ['refactor'])).map(({ result }) => result);

test('a hover shows the drawing of the block under it, or why there is none', async () => {
  const { open } = await editor({ 'safe/.ascfixrc': 'mode: safe' });
  const page = open(
    'a.md',
    `Text\n\n${inside('> ', '> ', fenced(FLOW, 'mermaid'))}\n${fenced('pie\n  ?', 'mermaid')}`,
  );
  const contents = { kind: 'markdown', value: fenced(render(FLOW), 'text').trimEnd() };
  expect(await page.hover(0)).toBeNull();
  expect(await page.hover(2)).toMatchObject({ contents, range: { start: { line: 2 }, end: { line: 5 } } });
  expect((await page.hover(8)).contents.value).toContain('Not drawn: line 10: ');
  for (const name of ['a.mmd', 'safe/a.mmd', 'untitled:1'])
    expect((await open(name, FLOW, 'mermaid').hover(1)).contents).toEqual(contents);
  const ticks = await open('b.mmd', 'pie title #96;#96;#96;\n  "a": 1', 'mermaid').hover(0);
  expect(ticks.contents.value).toMatch(/^````text\n *```\n[^`]*\n````$/);
});

test('a hover is plain text for an editor without Markdown', async () => {
  const { open } = await editor(
    {},
    { capabilities: { textDocument: { hover: { contentFormat: ['plaintext'] } } } },
  );
  expect((await open('a.mmd', FLOW).hover(0)).contents).toEqual({ kind: 'plaintext', value: render(FLOW) });
});

test('a drawing becomes Mermaid only where nothing is lost', async () => {
  const { open } = await editor();
  const [before, after] = [fenced(SKETCH, 'text title="Farm"'), fenced(EXTRACTED, 'mermaid title="Farm"')];
  const places = [
    (text) => text,
    (text) => inside('1. ', '   ', text),
    (text) => inside('> ', '> ', text).replaceAll('\n', '\r\n'),
  ];
  for (const [at, place] of places.entries())
    expect(await rewritesOf(open(`${at}.md`, place(before)), 2)).toEqual([place(after)]);
  for (const indent of ['', '    '])
    expect(
      await rewritesOf(open(`bare${indent}.md`, `A\n\n${inside(indent, indent, SKETCH)}\n\nB\n`), 3),
    ).toEqual([`A\n\n${fenced(EXTRACTED, 'mermaid')}\nB\n`]);

  const kept = [
    fenced(`${SKETCH}\n\n\n\nA remark on all this`),
    fenced('┌───┬───┐\n│ a │ b │\n├───┼───┤\n│ c │ d │\n└───┴───┘'),
    fenced(render('sequenceDiagram\n  A->>B: ask\n  B->>A: tell')),
    fenced(render('sequenceDiagram\n  A->B: ask\n  Note over A,B: wait')),
    `<!-- ascfix:ignore -->\n${before}<!-- /ascfix:ignore -->\n`,
    `<!-- ascfix:render a.mmd -->\n${before}`,
  ];
  for (const [at, text] of kept.entries())
    expect(await rewritesOf(open(`kept${at}.md`, text), 2)).toEqual([]);
});

test('a marker and its drawing go below a Mermaid block, and --check accepts them', async () => {
  const { open, write, run } = await editor();
  const block = fenced(FLOW, 'mermaid');
  const other = fenced('┌───────┐\n│ other │\n└───────┘', 'text');
  const pages = {
    'last.md': block.trimEnd(),
    'above-a-drawing.md': `${block}\n${other}`,
    'item.md': `${inside('- ', '  ', block)}- next\n`,
    'quote.md': inside('> ', '> ', `${block}Text\n`).replaceAll('\n', '\r\n'),
    'page.mdx': `${block}Text\n`,
    'item.mdx': inside('- ', '  ', block),
  };
  for (const [name, text] of Object.entries(pages)) {
    const page = open(name, text);
    const [result] = await rewritesOf(page, 1);
    expect(result).toMatch(/ascfix:render[^]*│ reap │/);
    expect(result.includes(other)).toBe(text.includes(other));
    write(name, result);
    page.change({ text: result });
    expect(await rewritesOf(page, 1)).toEqual([]);
  }
  expect(run('--all --check --strict .')).toMatchObject({ status: 0, stdout: '' });
  expect(await rewritesOf(open('broken.md', fenced('pie\n  ?', 'mermaid')), 1)).toEqual([]);
});
