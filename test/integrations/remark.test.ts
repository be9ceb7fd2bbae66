import { compile } from '@mdx-js/mdx';
import remarkParse from 'remark-parse';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import { render } from '../../src/index.js';
import remarkAscfix from '../../src/integrations/remark.js';

const FLOW = 'flowchart LR\n  dock[Leave the dock] --> sea[Cross the sea] --> port[Reach port]';
const BROKEN = 'flowchart LR\n  a --> b\n  b --> ]';
const RAGGED = '```text\n┌──────┐\n│ keel  │\n│ mast │\n└──────┘\n```\n';

const fence = (source, meta = '') => `\`\`\`mermaid${meta && ` ${meta}`}\n${source}\n\`\`\`\n`;
const run = (value, options) =>
  unified().use(remarkParse).use(remarkAscfix, options).use(remarkStringify).processSync(value);
const found = (file) => file.messages.map(({ line, column, ruleId }) => `${line}:${column} ${ruleId}`);

describe('messages', () => {
  it('reports each fault of a diagram once with mermaid on', () => {
    const text = `${fence('graph LR\n  a[Rye (dark)]')}\n${fence('graph LR\n  // why')}\n${fence('graph LR\n  a --> b\n  b -->')}`;
    const file = run(text, { check: { mermaid: true } });
    expect(file.messages.map(({ line, ruleId, fatal }) => [line, ruleId, fatal])).toEqual([
      [3, 'mermaid-compatibility', false],
      [8, 'mermaid-syntax', true],
      [14, 'mermaid-syntax', true],
    ]);
  });

  it('reports a repair as a warning of the file', () => {
    const { messages } = run({ path: 'boat.md', value: '# Boat\n\n* rope\n' });
    expect(messages).toHaveLength(1);
    expect(messages[0]).toMatchObject({
      source: 'ascfix',
      ruleId: 'list-bullet',
      line: 3,
      column: 1,
      fatal: false,
      file: 'boat.md',
    });
  });

  it('takes the options of fix', () => {
    expect(found(run(RAGGED))).toEqual([]);
    expect(run(RAGGED, { check: { mode: 'diagram' } }).messages).toMatchObject([
      { ruleId: 'box-alignment', line: 3 },
    ]);
    expect(found(run('* rope\n', { check: { bullet: '*' } }))).toEqual([]);
  });

  it('checks Mermaid alone with check: false', () => {
    expect(found(run(`* rope\n\n${fence(BROKEN)}`, { check: false }))).toEqual(['6:9 mermaid-syntax']);
  });

  it('marks bad Mermaid as fatal, and still reports every block', () => {
    const { messages } = run(`${fence(BROKEN)}\n${fence(BROKEN)}`);
    expect(messages).toMatchObject([
      { line: 4, fatal: true },
      { line: 10, fatal: true },
    ]);
  });

  it.each([
    ['a quote', fence(BROKEN).replace(/^(?=.)/gm, '> ')],
    ['a list in a quote', `> - item\n>\n${fence(BROKEN).replace(/^(?=.)/gm, '>   ')}`],
    ['an indented fence', fence(BROKEN).replace(/^(?=.)/gm, '  ')],
    ['tabs', `- item\n\n${fence(BROKEN).replace(/^(?=.)/gm, '\t')}`],
    ['CRLF and a BOM', `\ufeff# Boat\n\n${fence(BROKEN)}`.replaceAll('\n', '\r\n')],
  ])('points at the character in %s', (_, text) => {
    const [{ line, column }] = run(text, { check: false }).messages;
    expect(text.split('\n')[line - 1][column - 1]).toBe(']');
  });

  it('obeys ignore markers', () => {
    expect(found(run(`<!-- ascfix:ignore-next -->\n${fence(BROKEN)}\n${fence(BROKEN)}`))).toEqual([
      '11:9 mermaid-syntax',
    ]);
  });

  it('reports each block that a plugin made, without a place', () => {
    const code = () => ({ type: 'code', lang: 'mermaid', value: BROKEN });
    const include = () => (tree) => void tree.children.push(code(), code());
    const file = unified()
      .use(remarkParse)
      .use(include)
      .use(remarkAscfix)
      .use(remarkStringify)
      .processSync('');
    expect(found(file)).toEqual(Array(2).fill('undefined:undefined mermaid-syntax'));
  });
});

describe('draw', () => {
  it('is off by default', () => {
    expect(String(run(fence(FLOW)))).toBe(fence(FLOW));
  });

  it('replaces a block with its drawing', () => {
    expect(String(run(fence(FLOW), { draw: true }))).toBe(`\`\`\`text\n${render(FLOW)}\n\`\`\`\n`);
  });

  it("takes a format and a width, and the fence's own width first", () => {
    const draw = { format: 'ascii', width: 30 };
    expect(String(run(fence(FLOW), { draw }))).toContain(render(FLOW, draw));
    expect(String(run(fence(FLOW, 'width=90 title="Trip"'), { draw }))).toContain(
      `title="Trip"\n${render(FLOW, { format: 'ascii' })}`,
    );
  });

  it('warns of a drawing that is too wide', () => {
    expect(run(fence(FLOW), { draw: { width: 3 } }).messages).toMatchObject([
      { ruleId: 'diagram-width', line: 2, fatal: false },
    ]);
  });

  it.each([
    [fence(BROKEN), '4:9 mermaid-syntax'],
    [fence('harvest-beta\n  A->B: hail'), '2:1 mermaid-unchecked'],
    [fence(FLOW, 'width=wide'), '1:1 block-setting'],
  ])('leaves what it cannot draw, and says why: %#', (text, message) => {
    const file = run(text, { draw: true });
    expect(String(file)).toBe(text);
    expect(found(file)).toEqual([message]);
  });
});

it('works in MDX, inside components and with its comments', async () => {
  const value = `{/* ascfix:ignore-next */}\n\n* rope\n\n<Note>\n\n${fence(FLOW)}\n${fence(BROKEN)}\n</Note>\n`;
  const file = await compile(
    { path: 'boat.mdx', value },
    { remarkPlugins: [[remarkAscfix, { draw: true }]] },
  );
  expect(found(file)).toEqual(['15:9 mermaid-syntax']);
  expect(String(file)).toContain(JSON.stringify(`${render(FLOW)}\n`));
});

it.each([
  [{ mode: 'diagram' }, 'An option of ascfix/remark must be one of check, draw, not "mode"'],
  [{ check: { mode: 'all' } }, 'Option mode must be'],
  [{ draw: { format: 'svg' } }, 'Option format must be "text" or "ascii", not "svg"'],
  [{ draw: 'ascii' }, 'The options of "draw" must be an object'],
])('refuses the options %j', (options, message) => {
  expect(() => run('', options)).toThrow(message);
});
