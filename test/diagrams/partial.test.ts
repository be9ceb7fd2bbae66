import { describe, expect, test, vi } from 'vitest';
import { finishedPart } from '../../src/diagrams/finished-part.js';
import * as sources from '../../src/diagrams/syntax/source.js';
import { DiagramError, render } from '../../src/index.js';
import { EXAMPLES, GALLERY } from './examples.js';

const partial = (source, options = {}) => render(source, { ...options, partial: true });
const prefixesOf = (source) => Array.from({ length: source.length + 1 }, (_, end) => source.slice(0, end));

describe('every prefix', () => {
  test.each(GALLERY)('of $name draws, and keeps what its whole lines drew', ({ source }) => {
    const onWarning = vi.fn();
    let isShown = false;
    for (const prefix of prefixesOf(source)) {
      const drawing = partial(prefix, { onWarning });
      if (isShown) expect(drawing, prefix).not.toBe('');
      if (prefix.endsWith('\n')) isShown = drawing !== '';
    }
    expect(onWarning).not.toHaveBeenCalled();
  });

  test.each(EXAMPLES)('of $name keeps the lines that were finished', ({ source }) => {
    let finished = '';
    const shrunk = prefixesOf(source).filter((prefix) => {
      const text = finishedPart(prefix)?.text ?? '';
      if (prefix.endsWith('\n') && text.startsWith(prefix)) finished = prefix;
      return !text.startsWith(finished);
    });
    expect(shrunk).toEqual([]);
    expect(partial(source)).toBe(render(source));
  });

  test.each(GALLERY)('of $name that ends a line is SVG or empty', ({ source }) => {
    for (const prefix of prefixesOf(source).filter((each) => each.endsWith('\n')))
      expect(partial(prefix, { format: 'svg' }).startsWith('<svg'), prefix).toBe(partial(prefix) !== '');
    expect(partial(source, { format: 'svg' })).toBe(render(source, { format: 'svg' }));
  });

  test('draws the same with a BOM and CRLF', () => {
    for (const prefix of prefixesOf('sequenceDiagram\nloop daily\nA->>B: tea\nend\nB->>A: cake\n'))
      expect(partial(`\ufeff${prefix.replaceAll('\n', '\r\n')}`)).toBe(partial(prefix));
  });

  test.each(['text', 'svg'])('of a preamble and a header is empty as %s', (format) => {
    const source = '---\nconfig:\n  a: |\n    |\n---\n%%{init: {"a": 1}}%%\n%% note\nflowchart LR\n';
    expect(new Set(prefixesOf(source).map((prefix) => partial(prefix, { format })))).toEqual(new Set(['']));
  });
});

test.each([
  'pie',
  'gantt\n',
  'xychart-beta\n',
  'gitGraph\n',
  'harvest-beta\nA.b()',
  'Dear reader,\n',
  '{"vers',
])('%j has nothing to draw', (source) => {
  expect([partial(source), partial(source, { format: 'svg' })]).toEqual(['', '']);
});

test.each([
  ['graph TD\nsubgraph a\nsubgraph b\nA --> B', '\nend\nend'],
  ['sequenceDiagram\nloop l\nalt a\nA->>B: x\nelse b\n', 'end\nend'],
  ['classDiagram\nnamespace N {\nclass A {\n+b()\n', '}\n}'],
  ['stateDiagram\nstate S {\nA\nnote right of A\nsome words\n', 'end note\n}'],
  ['erDiagram\nA {\nint b\n', '}'],
  ['requirementDiagram\nelement e {\ntype: paper\n', '}'],
  ['C4Context\nBoundary(b, "B") {\nPerson(p, "P")\n', '}'],
  ['block\nblock:g\na b\n', 'end'],
])('closes %j', (source, closers) => {
  expect(partial(source)).toBe(render(source + closers));
});

test.each([
  ['graph TD\nA --> B\n', 'B --> C[Hel', ''],
  ['graph TD\nA --> B\n', 'C -->|ye', ''],
  ['graph TD\nA --> B\n', 'C["one;\ntwo\n', ''],
  ['graph TD\nA --> B\n', 'C@{ shape: rect\n', ''],
  ['graph TD\nA --> B\n', '%%{init: {\n', ''],
  ['graph TD; A --> B;', ' C --', ''],
  ['graph TD\nsubgraph s\nA\n', 'en', 'end'],
  ['stateDiagram\nA\nnote left of A\nwords\n', 'end no', 'end note'],
  ['sequenceDiagram\nAnn->>Bob: hi\n', 'Bob->>A', ''],
  ['sequenceDiagram\nAnn->>Bob: hi ', '\ud83d', ''],
  ['erDiagram\nA ||--o{ B : has\n', 'B ||--o{ C', ''],
  ['pie\n"a": 1\n', '"b":', ''],
  ['mindmap\nroot\n', '  a((Hel', ''],
  ['mindmap\nroot\n', '  a["one\ntwo\n', ''],
])('after %j, drops %j', (finished, rest, closer) => {
  expect(partial(finished + rest)).toBe(render(finished + closer));
});

test.each(['graph TD\nA --> Da', 'pie\n"x" : 1', 'erDiagram\nA ||--o{ B\nB ||--o{ C'])(
  'draws %j, which may be whole',
  (source) => {
    expect(partial(source)).toBe(render(source));
  },
);

test.each([
  ['graph TD\nA --> B\n', 'B --> ]\nC --> D\n', ''],
  ['graph TD\nsubgraph s\nA\n', 'B --> ]\nend\nC', 'end'],
  ['graph TD\nA\n', 'end\nB\n', ''],
  ['erDiagram\nA {\nint b\n', 'C {\nint d\n}\n', '}'],
])('draws %j, which stands before a wrong line', (sound, rest, closer) => {
  expect(partial(sound + rest)).toBe(render(sound + closer));
});

test('parses few times, however deep the blocks or long the statement', () => {
  const opened = vi.spyOn(sources, 'openSource');
  finishedPart(`graph TD\n${'subgraph s\n'.repeat(90)}A[`);
  expect(opened.mock.calls.length).toBe(3);
  opened.mockClear();
  finishedPart(`graph TD\nA\n${'B -->\n'.repeat(2000)}`);
  expect(opened.mock.calls.length).toBeLessThan(32);
  opened.mockRestore();
});

test.each([
  ['nesting', `graph TD\n${'subgraph s\n'.repeat(101)}`],
  ['length', `graph TD\n${' '.repeat(1_000_000)}`],
  ['a count', `pie\n${Array.from({ length: 2001 }, (_, index) => `"${index}": 1\n`).join('')}`],
  ['a label', `pie\n"${'a'.repeat(1001)}": 1\n`],
])('a limit on %s still throws', (_, source) => {
  expect(() => partial(source)).toThrow(/expected at most/);
});

test.each([{ width: 0 }, { format: 'gif' }, { strict: 1 }, { format: 'svg', projection: 'round' }])(
  '%j throws before there is anything to draw',
  (options) => {
    expect(() => partial('', options)).toThrow(TypeError);
  },
);

test('`partial` must be a flag', () => {
  expect(() => render('pie', { partial: 'yes' })).toThrow('"partial" must be true or false');
});

test('`strict` still refuses', () => {
  expect(() => partial('graph TD\nA\nstyle A fill:red\nB[', { strict: true })).toThrow(DiagramError);
});

test('warns of the width alone', () => {
  const rules = [];
  partial('classDiagram\nclass Unbreakable\nnamespace N {\n', {
    width: 3,
    onWarning: ({ rule }) => rules.push(rule),
  });
  expect(rules).toEqual(['diagram-width']);
});

test('waits for the node to focus on', () => {
  const options = { focus: { id: 'C' } };
  expect(partial('graph TD\nA --> B\n', options)).toBe('');
  expect(partial('graph TD\nA --> B --> C\nD[', options)).toBe(render('graph TD\nB --> C'));
});

test.each(['mermaid', 'mmds'])('converts the finished part to %s', (format) => {
  expect(partial('grap', { format })).toBe('');
  expect(partial('graph TD\nA --> B\nC[', { format })).toBe(render('graph TD\nA --> B', { format }));
});

test('draws MMDS once it is whole, and a text drawing as SVG', () => {
  const mmds = render('graph TD\nA --> B', { format: 'mmds' });
  expect([partial(mmds.slice(0, -1)), partial(mmds)]).toEqual(['', render(mmds)]);
  const drawing = '+---+\n| a |\n+---+';
  expect(partial(drawing, { format: 'svg' })).toBe(render(drawing, { format: 'svg' }));
});
