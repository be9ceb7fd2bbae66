import { expect, test } from 'vitest';
import { DiagramError, render, renderSpans } from '../../src/index.js';
import { EXAMPLES } from './examples.js';

const joined = (rows) => rows.map((row) => row.map(({ text }) => text).join('')).join('\n');
const spanWith = (source, part) =>
  renderSpans(source)
    .flat()
    .find(({ text }) => text.includes(part));
const WORD_ROLES = ['title', 'node-text', 'frame-title', 'edge-label', 'text'];
const WIDE = '---\ntitle: 茶 🍵\n---\ngraph LR\nA[日本語 👩‍👩‍👧] -->|cafe\u0301 ✅| B["\u0301x"]';

test.each([...EXAMPLES, { name: 'wide characters', source: WIDE }])(
  '$name joins to its text',
  ({ source }) => {
    for (const options of [{}, { format: 'ascii', width: 50 }])
      expect(joined(renderSpans(source, options))).toBe(render(source, options));
    const wrong = renderSpans(source)
      .flat()
      .filter(
        ({ text, role }) =>
          text === '' ||
          (role === 'space') !== /^ +$/.test(text) ||
          (WORD_ROLES.includes(role) ? /^[\u2500-\u259f]+$/ : /\p{L}{2}/u).test(text),
      );
    expect(wrong).toEqual([]);
  },
);

test.each([
  [
    '---\ntitle: Head\n---\ngraph LR\nsubgraph Group\nA[two words]\nend\nA -.->|why| B',
    {
      Head: 'title',
      Group: 'frame-title',
      '╔': 'frame',
      '┌': 'border',
      'two words': 'node-text',
      '┄': 'edge',
      '►': 'arrowhead',
      why: 'edge-label',
    },
  ],
  [
    'sequenceDiagram\nactor Ann\nloop daily\nAnn->>Bob: tea\nend\nnote over Bob: sips',
    {
      Ann: 'node-text',
      '/|\\': 'border',
      '├': 'guide',
      '╔': 'frame',
      daily: 'frame-title',
      tea: 'edge-label',
      sips: 'node-text',
    },
  ],
  ['xychart\nx-axis [Jan]\nbar [3]', { Jan: 'text', '█': 'mark', '┤': 'guide' }],
  ['gitGraph\ncommit id: "one"\ncommit', { one: 'text', '●': 'mark', '─': 'edge' }],
  ['sankey\nRain,Lake,3', { Rain: 'text', '└': 'edge', '►': 'arrowhead' }],
  ['mindmap\nroot\n  leaf', { leaf: 'node-text' }],
  ['packet\n0-7: "Kind"', { Kind: 'node-text', '┌': 'border' }],
])('gives the roles of %j', (source, roles) => {
  const found = Object.keys(roles).map((part) => [part, spanWith(source, part)?.role]);
  expect(Object.fromEntries(found)).toEqual(roles);
});

test("carries the source's styles as data", () => {
  const source = [
    'graph LR',
    'A --> B',
    'style A fill:#f00,stroke:blue,color:#ff0,font-weight:bold',
    'style B color:black,font-style:italic',
    'linkStyle 0 stroke:green',
  ].join('\n');
  expect(renderSpans(source)[1].slice(0, 3)).toStrictEqual([
    { text: '│', role: 'border', style: { color: '#0000ff' } },
    { text: ' ', role: 'space', style: { background: '#ff0000' } },
    { text: 'A', role: 'node-text', style: { color: '#ffff00', background: '#ff0000', bold: true } },
  ]);
  expect(spanWith(source, 'B').style).toStrictEqual({ color: '#000000', italic: true });
  expect(spanWith(source, '►').style).toStrictEqual({ color: '#008000' });
});

test('gives text on a fill a colour that can be read', () => {
  expect(spanWith('graph LR\nA\nstyle A fill:#000', 'A').style.color).toBe('#ffffff');
});

test('takes the options and the input of `render`', () => {
  const source = 'graph LR\nA --> B --> C';
  const focus = { id: 'A' };
  expect(joined(renderSpans(source, { focus, color: true }))).toBe(render(source, { focus }));
  expect(joined(renderSpans(render(source, { format: 'mmds' })))).toBe(render(source));
  expect(renderSpans(`${source}\nD[`, { partial: true })).toEqual(renderSpans(source));
  expect([renderSpans('gan', { partial: true }), renderSpans('graph LR')]).toEqual([[], []]);
});

test('refuses bad source and other formats', () => {
  expect(() => renderSpans('graph LR\nA[')).toThrow(DiagramError);
  expect(() => renderSpans('graph LR\nA', { format: 'svg' })).toThrow('"format" must be one of: text, ascii');
  expect(() => renderSpans(undefined)).toThrow(TypeError);
});
