import { Readable } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { render } from '../../src/api/render.js';
import { follow } from '../../src/cli/render/follow.js';
import { TextStream } from '../../src/cli/render/text-stream.js';
import { findMermaidBlocks } from '../../src/markdown/embedded-blocks.js';
import * as scanner from '../../src/markdown/scanner/scan.js';
import { project } from './harness.js';

const FLOW = 'flowchart LR\n  Knead --> Bake\n';
const BAD = 'flowchart TD\n  Knead --> ]\n';
const DRAWN = `${render(FLOW)}\n`;

const fenced = (source, language = 'mermaid') => `\`\`\`${language}\n${source}\`\`\`\n`;
const prefixed = (text, prefix) => text.replace(/^(?=.)/gm, prefix);
const open = (name = '<stdin>', options = {}) =>
  new TextStream(name, () => ({ format: 'text', width: 100, ...options }));

/** What comes of these chunks of a pipe. */
async function piped(chunks, name = '<stdin>', options = {}) {
  const stream = open(name, options);
  let output = '';
  const bytes = Readable.from(chunks.map((chunk) => Buffer.from(chunk)));
  const write = async (text) => void (output += text);
  const failure = await follow(bytes, stream, write, false).catch((error) => error.message);
  return { output, failure, errors: stream.diagnostics().filter(({ severity }) => severity === 'error') };
}

const byteByByte = (input) => [...Buffer.from(input)].map((byte) => [byte]);

describe('how the input starts', () => {
  test.each([
    '',
    'Hello\n',
    'pie is best warm\n',
    'graph theory began with a walk.\n',
    'graph theory -- a primer\n',
    'timeline of events:\n- one\n',
    'journey, not arrival\n',
    'info\nThe oven is hot.\n',
    'info\n',
    'info about the oven\n',
    'json is a format\n',
    'json\n{"a": 1}\nThat is the answer.\n',
    'json\n{"a": 1}\n"Well", she said.\n',
    'json\n{"a": 1, // the first\n "b": 2}\n',
    'json\n[the spec](spec.md)\n',
    'yaml\nis a format\n',
    'yaml\nNote: mind the indents\n',
    'yaml\n- is short\n- is easy\n',
    'yaml\nport: 80 # not 8080\n',
    'yaml\nport: 80\n\n# Why\n',
    'c4\n  has four levels\n',
    'usecase\n1. The baker logs in\n',
    'usecase\nLogin\n',
    'usecase\n[Read on](more.md) or not\n',
    'ishikawa\n  ┌───┐\n  └───┘\n',
    'swimlane\nEach team gets a lane\n',
    'railroad\nA short history.\n',
    'ishikawa\nA way to find causes\n  by asking why\n',
    'zenuml\nis a language\n',
    '```\njson\n{"a": 1}\n```\n',
    '```js\nyaml\na: 1\n```\n',
    'pie\nis best warm\n',
    'Timeline\n  one\n',
    'sequenceDiagram is the keyword that you want.\n',
    'flowchat TD\n  a --> b\n',
    '---\ntitle: Bread\n---\n# Bread\n',
    '---\n\nAfter a rule.\n',
    '%% a note %%\nWords\n',
    '{"answer": 42}\n',
    '{{ name }}\n',
    '```python\ngraph = {}\n```\n',
    `${fenced(FLOW, '')}That is the source.\n`,
  ])('%j passes through', async (input) => {
    expect(await piped(byteByByte(input))).toEqual({ output: input, errors: [] });
  });

  test.each([
    FLOW,
    'graph LR; a --> b',
    'graph\na --> b',
    'pie title Crumbs\n"a": 1',
    'pie showData\n"a": 1',
    'timeline\n2020 : Rye',
    'gitGraph LR:\n  commit',
    'json\n{\n  "a": 1\n}',
    'json\ndirection TB\n[1]\nstyle $ color:red\n',
    'json-beta\n1',
    '---\ntitle: Oven\n---\nyaml\nheat: 220\ntrays:\n- top\n',
    'info showInfo\n',
    'zenuml\nBaker\nBaker->Oven: heat up the big one\n',
    'zenuml\nBaker->Oven: heat it.\n',
    `\ufeff\n%% a note\n%%{init: {\n"theme": "dark"}}%%\n${FLOW}`,
    `---\r\ntitle: Bread\r\n---\r\n${FLOW}`,
    fenced(FLOW, ''),
    render(FLOW, { format: 'mmds' }),
  ])('%j is a diagram', async (input) => {
    expect(await piped(byteByByte(input))).toEqual({ output: `${render(input)}\n`, errors: [] });
  });

  test.each([
    ['<stdin>', BAD],
    ['<stdin>', 'pie\n  "a": many\n'],
    ['<stdin>', 'gantt\ndateFormat YYYY\n]]\n'],
    ['<stdin>', 'harvest-beta\n'],
    ['a.mmd', 'flowchat TD\n  a --> b\n'],
    ['a.mmd', ''],
  ])('%s with %j is an error', async (name, input) => {
    expect(await piped([input], name)).toMatchObject({ output: '', errors: [{ rule: 'mermaid-syntax' }] });
  });
});

describe('a reply', () => {
  test('that starts like data has no preview, and goes out with its first line of prose', async () => {
    const stream = open();
    expect(await stream.push('json\n{"a": 1}\n')).toBe('');
    expect(await stream.preview(false)).toBe('');
    expect(await stream.cutShort()).toBe('json\n{"a": 1}\n');
    expect(await stream.push('That is all.\n')).toBe('json\n{"a": 1}\nThat is all.\n');
  });

  test('goes out as it arrives, unless it may become a fence', async () => {
    const stream = open();
    for (const [piece, output] of [
      ['He', 'He'],
      ['re:\r', 're:\n'],
      ['\n``', ''],
      ['a`` b', '``a`` b'],
      ['\n> ', '\n'],
      ['```mermaid\n> flowchart LR\n> Knead --> Bake\n> ```', ''],
      ['\nSo', `${prefixed(DRAWN, '> ')}So`],
    ])
      expect(await stream.push(piece)).toBe(output);
    expect(await stream.end()).toBe('\n');
  });

  test.each([
    ['another fence', `\`\`\`\`md\n${fenced(FLOW)}\`\`\`\`\n`],
    ['HTML', `<pre>\n\n${fenced(FLOW)}\n</pre>\n`],
    ['indented code', `Text\n\n${prefixed(fenced(FLOW), '    ')}`],
    ['front matter', `---\nnote: |\n${prefixed(fenced(FLOW), '  ')}---\n`],
  ])('keeps a Mermaid fence in %s, and goes on', async (_, text) => {
    expect(await open().push(text + fenced(FLOW))).toBe(text + DRAWN);
  });

  test('that starts with a rule is not taken for front matter', async () => {
    expect(await open().push(`---\n\n${fenced(FLOW)}`)).toBe(`---\n\n${DRAWN}`);
  });

  test('shows a broken diagram, with an error at its line unless a marker covers it', async () => {
    const text = `Text\n\n${fenced(BAD)}\n<!-- ascfix:ignore-next -->\n${fenced(BAD)}`;
    expect(await piped([text])).toMatchObject({ output: text, errors: [{ line: 5, column: 13 }] });
  });

  test('shows escape codes as text', async () => {
    const { output } = await piped(
      byteByByte(`\x1b[2J\x9b\n${fenced('graph LR\na["\x1b[31m"]\n')}${fenced('\x1bc\n')}`),
    );
    expect(output.match(/\\x(?:1b|9b)/g)).toHaveLength(4);
    expect(output).not.toContain('\x1b');
  });

  test('with a bad byte is shown whole, and then refused', async () => {
    expect(await piped(byteByByte(Buffer.from(`Crème\n${fenced(FLOW)}end`, 'latin1')))).toMatchObject({
      output: `Cr\ufffdme\n${DRAWN}end\n`,
      failure: expect.stringContaining('byte 0xE8 on line 1'),
    });
  });

  test('may be UTF-16', async () => {
    const { output } = await piped(byteByByte(Buffer.from(`\ufeff茶\n${fenced(FLOW)}`, 'utf16le')));
    expect(output).toBe(`茶\n${DRAWN}`);
  });

  test.each([
    ['a quote', (count) => prefixed(`Text\n${fenced(FLOW)}`.repeat(count), '> ')],
    ['HTML', (count) => `<pre>\n${fenced(FLOW).repeat(count)}`],
  ])('is not scanned again and again in %s', async (_, reply) => {
    const scan = vi.spyOn(scanner, 'scanBlocks');
    const linesScanned = async (count) => {
      scan.mockClear();
      await piped(reply(count).split(/(?<=\n)/));
      return scan.mock.calls.reduce((sum, [page]) => sum + page.lines.length, 0);
    };
    const [few, many] = [await linesScanned(10), await linesScanned(100)];
    scan.mockRestore();
    expect(many).toBeGreaterThan(few);
    expect(many).toBeLessThan(12 * few);
  });
});

describe('any document', () => {
  const prefix = fc.constantFrom(
    '',
    '',
    '',
    '> ',
    '>',
    ' ',
    '  ',
    '   ',
    '    ',
    '\t',
    '> > ',
    '  > ',
    '>   ',
  );
  const lead = fc.constantFrom('', '', '- ', '1. ', '2) ', '> - ', '-   ', '[^a]: ', '- > ');
  const lines = fc.constantFrom(
    ...[
      '',
      '',
      'Crème 茶 🍞',
      'pie',
      '# Rye',
      '---',
      '```',
      '````',
      '~~~',
      '```js',
      '<!--',
      '-->',
      '<div>',
      '!!! note',
    ],
    ...[
      '```mermaid',
      '```mermaid\ngraph LR\n茶',
      '```mermaid\ngraph LR\na\n```',
      '~~~~ Mermaid\ngraph LR\n\nb\n~~~~~',
    ],
  );
  const passage = fc
    .tuple(prefix, lead, lines)
    .map(
      ([outer, mark, text]) =>
        outer + mark + text.replaceAll('\n', `\n${outer}${mark.replace(/[^>]/g, ' ')}`),
    );
  const document = fc.array(passage, { maxLength: 12 }).map((passages) => passages.join('\n'));

  test('has the blocks drawn that the scanner finds in the whole of it', () =>
    fc.assert(
      fc.asyncProperty(document, fc.constantFrom('markdown', 'mdx'), async (body, syntax) => {
        const text = `Text\n\n${body}\n`;
        let expected = text;
        for (const { source, start, end, prefix } of findMermaidBlocks(text, syntax).reverse()) {
          const { output } = await piped([source], 'a.mmd');
          const drawing = output.slice(0, -1).replaceAll('\n', `\n${prefix}`);
          if (drawing) expected = expected.slice(0, start) + drawing + expected.slice(end);
        }
        expect((await piped([text], `a.${syntax}`)).output).toBe(expected);
      }),
      { seed: 1, numRuns: 300 },
    ));

  test('gives the same bytes however it is cut, and as a file', () => {
    const start = fc.constantFrom(
      '',
      '\ufeff',
      '---\na: b\n',
      '%% a\n',
      'graph ',
      'pie is ',
      '[mermaid]\n....\n',
      '{',
    );
    const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
    return fc.assert(
      fc.asyncProperty(
        start,
        document,
        fc.constantFrom('\n', '\r\n', '\r'),
        sizes,
        async (first, body, lineEnd, sizes) => {
          const text = (first + body).replaceAll('\n', lineEnd);
          const bytes = Buffer.from(text);
          const chunks = [];
          for (let at = 0; at < bytes.length;)
            chunks.push(bytes.subarray(at, (at += sizes[chunks.length % sizes.length])));
          const file = open('reply.txt');
          const whole = (await file.push(text.replace('\ufeff', ''))) + (await file.end());
          expect(await piped(chunks)).toEqual({ ...(await piped([bytes])), output: whole });
        },
      ),
      { seed: 2, numRuns: 300 },
    );
  });
});

describe('--fenced', () => {
  test('keeps the prefix, and outdoes the backticks in the drawing', async () => {
    const source = 'flowchart LR\n  a[x````y]\n';
    const { output } = await piped([prefixed(`~~~mermaid\n${source}~~~\n`, '> ')], 'a.md', { fenced: true });
    expect(output).toBe(prefixed(`\`\`\`\`\`text\n${render(source)}\n\`\`\`\`\`\n`, '> '));
  });
});

describe('the command', () => {
  test('passes a reply through, and says only what looks like a slip', () => {
    const { run } = project();
    expect(run('render', { input: 'Hello' })).toMatchObject({ status: 0, stdout: 'Hello\n', stderr: '' });
    const input = 'flowchat TD\n  a --> b\n';
    expect(run('render', { input })).toMatchObject({
      status: 0,
      stdout: input,
      stderr: expect.stringContaining(`"flowchat"`),
    });
    expect(run('render --stdin-filepath a.mmd', { input })).toMatchObject({ status: 1, stdout: '' });
  });

  test('joins several files, goes on past a bad one, and writes over none', () => {
    const { run, read } = project({ 'a.mmd': FLOW, 'b.md': 'Text', 'c.txt': 'More\n' });
    expect(run('render --fenced a.mmd gone.md b.md', { env: { FORCE_COLOR: '1' } })).toMatchObject({
      status: 1,
      stdout: `${fenced(DRAWN, 'text')}\nText\n`,
      stderr: expect.stringContaining('gone.md'),
    });
    expect(run('render b.md c.txt -o all.txt').status).toBe(0);
    expect(read('all.txt')).toBe('Text\n\nMore\n');
    expect(run('render b.md c.txt -o c.txt').stderr).toContain('it is the input');
  });

  test('fits fenced drawings to a viewer of 80 columns', () => {
    const input = 'graph LR; Gather --> Measure --> Knead --> Prove --> Shape --> Bake --> Slice';
    expect(render(input, { width: 76 })).not.toBe(render(input));
    expect(project().run('render --fenced', { input }).stdout).toBe(
      fenced(`${render(input, { width: 76 })}\n`, 'text'),
    );
  });

  test('draws before the input ends', async () => {
    const running = project().start('render');
    running.child.stdin.write(`${fenced(FLOW)}So`);
    await vi.waitFor(() => expect(running.output).toBe(`${DRAWN}So`), 60_000);
  });

  test('stops reading when nobody reads its output', () => {
    expect(project().shell('yes Bread | ASCFIX render | head -1; echo ${PIPESTATUS[1]}')).toMatchObject({
      stdout: 'Bread\n0\n',
      stderr: '',
    });
  });
});
