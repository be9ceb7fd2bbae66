import { evaluate, evaluateSync } from '@mdx-js/mdx';
import { diagramData } from '@mermaid-js/examples';
import { JSDOM } from 'jsdom';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as runtime from 'react/jsx-runtime';
import rehypeParse from 'rehype-parse';
import rehypeRaw from 'rehype-raw';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { render, validate } from '../../src/index.js';
import rehypeAscfix from '../../src/integrations/rehype.js';
import remarkAscfix from '../../src/integrations/remark.js';

const FLOW = 'flowchart LR\n  dock[Leave the dock] --> sea[Cross the sea] --> port[Reach port]';
const NAMED = `${FLOW}\n  accTitle: The trip\n  accDescr: From dock to port`;
const BROKEN = 'flowchart LR\n  a --> b\n  b --> ]';
const PNG_TIME = 60_000;

const fence = (source, meta = '') => `\`\`\`mermaid ${meta}\n${source}\n\`\`\`\n`;
const markdown = (options, before = []) =>
  unified()
    .use(remarkParse)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(before)
    .use(rehypeAscfix, options)
    .use(rehypeStringify);
const html = (options) =>
  unified().use(rehypeParse, { fragment: true }).use(rehypeAscfix, options).use(rehypeStringify);
const dom = (file) => JSDOM.fragment(String(file));
const page = (text, options) => dom(markdown(options).processSync(text));
const all = (root, selector, read) => Array.from(root.querySelectorAll(selector), read);
const words = (root) => all(root, 'text', (text) => text.textContent);
const ids = (root) => all(root, '[id]', ({ id }) => id);
const size = (node) => ['width', 'height'].map((name) => Number(node.getAttribute(name)));
const svgIn = (url) => decodeURIComponent(url.replace('data:image/svg+xml,', ''));
const NATURAL = size(dom(render(FLOW, { format: 'svg' })).firstChild);

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

afterEach(() => vi.restoreAllMocks());

describe('finding blocks', () => {
  it('replaces the block with its pre, and nothing else', () => {
    const root = page(`Before\n\n${fence(FLOW)}\n\`\`\`js\nsail()\n\`\`\`\n`);
    expect(Array.from(root.children, ({ localName }) => localName)).toEqual(['p', 'svg', 'pre']);
    expect(words(root)).toEqual(['Leave the dock', 'Cross the sea', 'Reach port']);
  });

  it.each([
    '<pre class="wide mermaid">graph TD; a --> b</pre>',
    '<pre class="mermaid"><code>graph TD; a --&gt; b</code></pre>',
    '<pre>\n <code class="language-mermaid"><span>graph</span> TD; a --> b</code>\n</pre>',
    '<code class="language-mermaid">graph TD; a --> b</code>',
  ])('finds %j', (text) => {
    const root = dom(html().processSync(text));
    expect(root.firstChild.localName).toBe('svg');
    expect(words(root)).toEqual(['a', 'b']);
  });

  it('keeps what else a pre holds', () => {
    const root = dom(html().processSync('<pre>Note <code class="language-mermaid">graph TD; a</code></pre>'));
    expect(root.firstChild.firstChild.textContent).toBe('Note ');
    expect(words(root)).toEqual(['a']);
  });

  it('writes back what the HTML parser took for tags', () => {
    const drawn = (source) =>
      dom(html({ strategy: 'text' }).processSync(`<pre class="mermaid">${source}</pre>`)).textContent;
    for (const source of [
      'graph TD\n a[fore<br>aft]',
      'classDiagram\n class Hull {\n <<interface>>\n +float()\n }',
    ])
      expect(drawn(source)).toBe(`${render(source)}\n`);
  });
});

describe('inline-svg', () => {
  it("gives the library's SVG for every example of Mermaid's that it knows", () => {
    const sources = diagramData
      .map(({ examples }) => examples[0].code)
      .filter((source) => validate(source).diagnostics.length === 0);
    expect(sources.length).toBeGreaterThan(15);
    for (const source of sources) {
      const expected = dom(render(source, { format: 'svg' })).firstChild;
      expect(page(fence(source)).firstChild.innerHTML).toBe(expected.innerHTML);
    }
  }, 60_000);

  it('keeps text as text', () => {
    const text = '<script>x</script> & {y}';
    const root = page(
      fence('graph TD\n a["#lt;script#gt;x#lt;/script#gt; & {y}"]', `alt='"${text}' caption="${text}"`),
    );
    expect(root.querySelector('script')).toBeNull();
    expect(words(root).join(' ')).toBe(text);
    expect(root.querySelector('figcaption').textContent).toBe(text);
    expect(root.querySelector('svg').getAttribute('aria-label')).toBe(`"${text}`);
  });

  it('gives one diagram, shown three times, ids of its own each time', () => {
    const root = page(fence(NAMED).repeat(3));
    expect(new Set(ids(root)).size).toBe(9);
    for (const svg of root.querySelectorAll('svg')) {
      expect(svg.querySelector('style').textContent).toContain(`#${svg.id}{`);
      expect(svg.getAttribute('aria-labelledby')).toBe(svg.querySelector('title').id);
    }
  });

  it("numbers ids after a prefix, round the page's own", () => {
    const block = `<pre class="mermaid">${FLOW}</pre>`;
    const text = `${block}<h2 id="fig-1"></h2><p id="fig-2-title"></p>${block}`;
    expect(all(dom(html({ idPrefix: 'fig' }).processSync(text)), 'svg', ({ id }) => id)).toEqual([
      'fig-0',
      'fig-3',
    ]);
  });

  it.each([{}, { idPrefix: 'fig' }])('gives the same page whatever came before, with %j', (options) => {
    const processor = markdown(options);
    expect(String(processor.processSync(fence(FLOW)))).toBe(String(processor.processSync(fence(FLOW))));
  });

  it('follows the colour scheme', () => {
    expect(page(fence(FLOW), { theme: 'auto' }).querySelector('style').textContent).toContain(
      'prefers-color-scheme:dark',
    );
  });
});

describe('images', () => {
  it('gives an SVG its size and its alt', () => {
    const root = page(fence(FLOW) + fence(NAMED) + fence(NAMED, 'alt="A short trip"'), {
      strategy: 'img-svg',
    });
    expect(all(root, 'img', ({ alt }) => alt)).toEqual([
      'Diagram',
      'The trip: From dock to port',
      'A short trip',
    ]);
    expect(size(root.firstChild)).toEqual(NATURAL);
    expect(svgIn(root.firstChild.src)).toBe(render(FLOW, { format: 'svg' }));
  });

  it('gives a picture for light and dark', () => {
    const root = page(fence(FLOW), { strategy: 'img-svg', theme: { light: 'print', dark: 'nord' } });
    const [source, img] = root.querySelector('picture').children;
    const background = (url) => dom(svgIn(url)).querySelector('rect').getAttribute('fill');
    expect(source.media).toBe('(prefers-color-scheme: dark)');
    expect(background(source.srcset)).toBe('#2e3440');
    expect(background(img.src)).toBe('#ffffff');
  });

  it(
    'gives PNGs with twice the pixels, and falls back on bad source',
    async () => {
      const options = { strategy: 'img-png', theme: 'auto', errorFallback: (element) => element };
      const root = dom(await markdown(options).process(fence(FLOW, 'caption=Trip') + fence(BROKEN)));
      const [source, img] = root.querySelector('figure picture').children;
      expect(size(img)).toEqual(NATURAL);
      expect(source.srcset).not.toBe(img.src);
      for (const url of [source.srcset, img.src]) {
        const png = Buffer.from(url.replace('data:image/png;base64,', ''), 'base64');
        expect(png.toString('latin1', 1, 4)).toBe('PNG');
        expect(png.readUInt32BE(16)).toBe(2 * NATURAL[0]);
      }
      expect(root.querySelector('pre').textContent).toBe(`${BROKEN}\n`);
    },
    PNG_TIME,
  );
});

it.each([
  ['inline-svg', 'display:block'],
  ['img-svg', 'display:block'],
  ['text', 'text-align:left'],
])('keeps the flow of the page from moving %s', (strategy, declaration) => {
  const style = page(fence(FLOW), { strategy }).firstChild.getAttribute('style');
  expect(style.split(';')).toEqual(expect.arrayContaining([declaration, 'direction:ltr']));
});

describe('text and pre-mermaid', () => {
  it('draws text', () => {
    const pre = page(fence(FLOW, 'alt="A trip"'), { strategy: 'text', width: 30 }).firstChild;
    expect(pre.textContent).toBe(`${render(FLOW, { width: 30 })}\n`);
    expect([pre.getAttribute('role'), pre.getAttribute('aria-label')]).toEqual(['img', 'A trip']);
  });

  it('hands any source to the browser', () => {
    expect(
      String(markdown({ strategy: 'pre-mermaid' }).processSync(fence('harvest-beta\n A->B: <hail>'))),
    ).toBe('<pre class="mermaid">harvest-beta\n A->B: &#x3C;hail>\n</pre>');
  });
});

describe("a block's settings", () => {
  const [width, height] = NATURAL;

  it.each([
    [`width=${2 * width}px`, [2 * width, 2 * height]],
    [`height="${3 * height}px"`, [3 * width, 3 * height]],
    [`width=${2 * width}px height=${3 * height}px`, [2 * width, 2 * height]],
    ['title="no width=3px here" {1,2} wrap', NATURAL],
    ['width=30', size(dom(render(FLOW, { format: 'svg', width: 30 })).firstChild)],
  ])('sizes by %s', (meta, expected) => {
    for (const strategy of ['inline-svg', 'img-svg'])
      expect(size(page(fence(FLOW, meta), { strategy }).firstChild)).toEqual(expected);
  });

  it.each([
    `<pre class="mermaid" data-caption="The trip">${FLOW}</pre>`,
    `<pre><code class="language-mermaid" metastring="caption='The trip'">${FLOW}</code></pre>`,
  ])('reads attributes: %#', (text) => {
    expect(dom(html().processSync(text)).querySelector('figure > svg + figcaption').textContent).toBe(
      'The trip',
    );
  });

  it.each([
    ['height=300', 'Found "height=300"; expected pixels, as in height=400px'],
    ['width=50%', 'Found "width=50%"; expected columns, as in width=60, or pixels, as in width=400px'],
    ['caption="The trip', 'expected a closing quote'],
  ])('refuses %s', (meta, reason) => {
    const error = thrownBy(() => page(`Boat\n\n${fence(FLOW, meta)}`));
    expect(error).toMatchObject({
      ruleId: 'block-setting',
      line: 3,
      reason: expect.stringContaining(reason),
    });
  });
});

describe('errors', () => {
  const quoted = `# Boat\n\n${fence(BROKEN).replace(/^(?=.)/gm, '> ')}`;

  it('throws a message of the file', () => {
    const error = thrownBy(() => markdown().processSync({ path: 'boat.md', value: quoted }));
    expect(error).toMatchObject({
      source: 'ascfix',
      ruleId: 'mermaid-syntax',
      fatal: true,
      file: 'boat.md',
      line: 6,
      column: 11,
    });
    expect(String(error)).toBe('boat.md:6:11: Found "]"; expected a node');
  });

  it.each([
    ['a fence after rehype-raw', markdown({}, [rehypeRaw]), quoted],
    ['HTML in Markdown', markdown({}, [rehypeRaw]), `# Boat\n\n<pre class="mermaid">\n${BROKEN}\n</pre>\n`],
    ['source below its tag', html(), `<p>Boat</p>\n<pre class="mermaid">\n  ${BROKEN}\n</pre>`],
    [
      'source beside its tag',
      html(),
      `<p>Boat</p>\n<pre><code\nclass="language-mermaid">${BROKEN}</code></pre>`,
    ],
    ['one line', html(), '<pre class="mermaid">graph TD; a --> ]</pre>'],
  ])('points at the character in %s', (_, processor, text) => {
    const { line, column } = thrownBy(() => processor.processSync(text));
    expect(text.split('\n')[line - 1][column - 1]).toBe(']');
  });

  it('does not take a misspelt type for a text drawing', () => {
    const error = thrownBy(() => page(fence('flowchat TD\n a -->|x| b\n a -->|y| c')));
    expect(error).toMatchObject({ ruleId: 'mermaid-syntax', line: 2 });
  });

  it('puts the fallback in the place of a bad block, warns, and draws the rest', () => {
    const errorFallback = vi.fn((_element, _diagram, error) => ({
      type: 'text',
      value: `Line ${error.line}`,
    }));
    const file = markdown({ errorFallback }).processSync(fence(BROKEN) + fence(FLOW));
    expect(String(file)).toMatch(/^Line 4\n<svg/);
    expect(file.messages).toMatchObject([{ fatal: false, line: 4 }]);
    expect(errorFallback.mock.calls).toEqual([
      [expect.objectContaining({ tagName: 'pre' }), `${BROKEN}\n`, file.messages[0], file],
    ]);
  });

  it('removes a block for which the fallback gives nothing', () => {
    const root = page(fence(BROKEN) + fence(BROKEN) + fence(FLOW), { errorFallback: () => {} });
    expect(Array.from(root.children, ({ localName }) => localName)).toEqual(['svg']);
  });

  it('reports a fault once when both plugins run', () => {
    const file = unified()
      .use(remarkParse)
      .use(remarkAscfix)
      .use(remarkRehype)
      .use(rehypeAscfix, { errorFallback: (element) => element })
      .use(rehypeStringify)
      .processSync(quoted);
    expect(file.messages).toMatchObject([{ line: 6, column: 11 }]);
  });

  it.each([
    [{ strategy: 'svg' }, 'Option strategy must be one of inline-svg, img-svg'],
    [{ dark: true }, 'An option of ascfix/rehype must be one of strategy, theme'],
    [{ errorFallback: 'keep' }, 'Option errorFallback must be a function'],
    [{ theme: 'pink', errorFallback: () => {} }, '"theme" must be'],
    [{ idPrefix: 'a b' }, '"idPrefix" must start with a letter'],
  ])('refuses the options %j', (options, message) => {
    expect(() => page(fence(FLOW), options)).toThrow(message);
  });
});

describe('MDX with React', () => {
  const text = `<section>\n\n${fence(`${NAMED}\n  port --> q["{1 + 1} #lt;b#gt;"]\n  click port "/port" _blank`, 'caption="The trip"')}\n</section>\n`;
  const shown = (module) => dom(renderToStaticMarkup(createElement(module.default)));

  it.each([
    ['inline-svg', 'svg a[href="/port"] text'],
    ['img-svg', 'picture > source[srcset] + img[alt]'],
    ['text', 'pre > code'],
    ['pre-mermaid', 'pre.mermaid'],
  ])('renders %s without a complaint', (strategy, selector) => {
    const complaints = vi.spyOn(console, 'error');
    const root = shown(
      evaluateSync(text, { ...runtime, rehypePlugins: [[rehypeAscfix, { strategy, theme: 'auto' }]] }),
    );
    expect(root.querySelector(`section > figure > ${selector}`)).not.toBeNull();
    expect(complaints).not.toHaveBeenCalled();
  });

  it('gives the same SVG as plain HTML does', async () => {
    const svg = shown(await evaluate(text, { ...runtime, rehypePlugins: [rehypeAscfix] })).querySelector(
      'svg',
    );
    expect(words(svg)).toContain('{1 + 1} <b>');
    expect(svg.outerHTML).toBe(page(text).querySelector('svg').outerHTML);
  });

  it("throws with the document's line", async () => {
    const evaluated = evaluate(`export const a = 1;\n\n${fence(BROKEN)}`, {
      ...runtime,
      rehypePlugins: [rehypeAscfix],
    });
    await expect(evaluated).rejects.toMatchObject({ line: 6, column: 9 });
  });
});

describe('Docusaurus', () => {
  const compiled = (strategy) =>
    evaluateSync(
      { value: fence(FLOW, 'alt="A trip"'), data: { compilerName: 'server' } },
      { ...runtime, rehypePlugins: [[rehypeAscfix, { strategy }]] },
    ).default;
  // Its theme draws only the children of a `pre`.
  const components = { pre: ({ children }) => children };
  const shown = (strategy) => dom(renderToStaticMarkup(createElement(compiled(strategy), { components })));

  it("keeps a text drawing's class, line height and label", () => {
    const drawing = shown('text').querySelector('.ascfix-diagram[aria-label="A trip"]');
    expect(drawing.getAttribute('style')).toContain('--ifm-pre-line-height:1.15');
    expect(drawing.querySelector('code').textContent).toBe(`${render(FLOW)}\n`);
  });

  it('keeps the element that Mermaid looks for', () => {
    expect(shown('pre-mermaid').querySelector('.mermaid').textContent.trim()).toBe(FLOW);
  });

  it('lets React take over a style sheet that the minifier has rewritten', () => {
    const sheet = compiled('inline-svg')({}).props.children.find(({ type }) => type === 'style');
    expect(sheet.props.suppressHydrationWarning).toBe(true);
  });
});
