import { describe, expect, test } from 'vitest';
import { widestLine } from '../../src/grid/width.js';
import { fix, render, validate } from '../../src/index.js';
import { mermaidAccepts, wordsInMermaid13 } from './mermaid-oracle.js';

const repair = (source: string) => fix(source, { syntax: 'mermaid', mermaid: true });
const TALK = 'mermaid talk["Sign in"] {\n    sequenceDiagram\n    App->>API: password\n  }';
const FLOW = `flowchart LR\n  Form --> talk\n  ${TALK}\n  talk --> Home\n`;
const STATE = `stateDiagram-v2\n  [*] --> talk\n  ${TALK}\n  talk --> Home\n`;

async function expectAllWords(source: string) {
  const words = await wordsInMermaid13(source);
  expect(words).not.toEqual([]);
  for (const format of ['text', 'svg']) {
    const warnings = [];
    const drawing = render(source, { format, onWarning: (warning) => warnings.push(warning) });
    expect(words.filter((word) => !drawing.includes(word))).toEqual([]);
    expect(drawing.replace(/<[^>]*>/g, '')).not.toContain('`');
    expect(warnings).toEqual([]);
  }
}

test.each([
  FLOW,
  STATE,
  `${STATE}  talk@{ view: collapsed }\n`,
  'flowchart\nOrder@{ shape: bpmn-start } --> Paid@{ shape: bpmn-gateway }\n',
  'flowchart\nOne[Mill]e1@-->Two\n',
  'flowchart\nOne@{ shape: cyl } e1@--> Two@{ shape: cyl } ; Three\n',
  'block\na["`**Mill**`"]\n',
  'kanban\naccDescr {\nA board\n}\nTodo\n',
])('draws %j, which 13 alone reads, and leaves it with a warning', async (source) => {
  expect(await mermaidAccepts(source, 11)).toBe(false);
  await expectAllWords(source);
  expect(validate(source)).toMatchObject({ valid: true, portable: false });
  const { output, diagnostics } = repair(source);
  expect(output).toBe(source);
  expect(new Set(diagnostics.map(({ severity }) => severity))).toEqual(new Set(['warning']));
});

test('takes a space before "@{", and repairs it for 11', async () => {
  const source = 'flowchart\nOne @{ label: Mill } --> Two\n';
  await expectAllWords(source);
  expect(validate(source).portable).toBe(false);
  expect(repair(source).output).toBe(source.replace(' @', '@'));
});

test.each([
  '%% Draft\n---\ntitle: Mill\n---\nflowchart\nOne --> Two\n',
  'flowchart\na@{ label: "`**Mill**`" }',
  'flowchart\na["$$\\nabla x$$"]',
  'stateDiagram\nstate "`**Mill**`" as a',
  'classDiagram\nclass a["`**Mill**`"]\nnote "`Flour`"',
  'erDiagram\n"`**Mill**`" {\nint id "`Flour`"\n}',
  'pie\n"`**Mill**`": 1',
  'sankey\n"`**Mill**`",Oven,1',
  'treeView\n"`**Mill**`"',
  'C4Context\nSystem(a, "`**Mill**`")',
  'architecture\nservice a[Mill]\nservice b[Oven]\na:R >--< L:b',
  'block\na[/"tray"] b["cup"/] c(("lid") d))"pot"((',
  'block\nblock:a["Shelf"] --> Oven\nTin\nend',
])('shows the words that 13 shows for %j', expectAllWords);

test('a block whose brackets make no pair is a plain, portable box', () => {
  const source = 'block\na[/"tray"] b["cup"/]';
  expect(render(source)).toBe(render('block\na["tray"] b["cup"]'));
  expect(validate(source).portable).toBe(true);
});

test('ignores "{group}" after a service that is in none, with a warning', () => {
  const source = 'architecture-beta\nservice a\nservice b\na{group}:R -- L:b';
  expect(render(source)).toBe(render(source.replace('{group}', '')));
  expect(validate(source).diagnostics).toMatchObject([{ severity: 'warning' }]);
});

test('draws a state of several words as one', () => {
  expect(render('stateDiagram\nstate In progress')).toContain('In progress');
});

test.each([
  ['a count', `pie\n${'"a": 1\n'.repeat(2001)}`],
  ['a length', `graph\n${'a'.repeat(1_000_000)}`],
  ['columns', 'block\ncolumns 1001\na'],
  ['a bit', 'packet\n0-9999999999: "a"'],
  ['embedding', `${'graph\nmermaid m {\n'.repeat(5)}graph\na\n${'}\n'.repeat(5)}`],
])('a refusal for %s says that it is a limit', (_, source) => {
  expect(validate(source).diagnostics).toMatchObject([{ message: expect.stringContaining('limit') }]);
});

describe('an embedded diagram', () => {
  test.each([FLOW, STATE])('fits a narrow width', (source) => {
    expect(widestLine(render(source, { width: 24 }).split('\n'))).toBeLessThanOrEqual(24);
  });

  test.each([FLOW, STATE])('is kept in the canonical form', (source) => {
    const canonical = render(`${source}  talk@{ view: collapsed }`, { format: 'mermaid' });
    expect(canonical).toContain('view: collapsed');
    expect(render(canonical)).toBe(render(source));
    expect(render(canonical, { format: 'mermaid' })).toBe(canonical);
  });

  test("has its errors at their places in the host's source", () => {
    const source = 'flowchart\n  mermaid m {\n    pie\n    "a": x\n  }';
    expect(validate(source).diagnostics).toMatchObject([{ severity: 'error', line: 4, column: 10 }]);
  });

  test('is drawn while it is being written', () => {
    for (let end = 0; end <= FLOW.length; end++) render(FLOW.slice(0, end), { partial: true });
    expect(render(FLOW.slice(0, FLOW.indexOf('  }')), { partial: true })).toContain('password');
  });

  test('keeps its bytes when its host is repaired', async () => {
    const { output } = repair(`${FLOW}  Home --> Out[leave (now)]\n`);
    expect(output).toBe(`${FLOW}  Home --> Out["leave (now)"]\n`);
    expect(await mermaidAccepts(output, 13)).toBe(true);
  });
});

test.each([FLOW, STATE])('MMDS refuses an embedded diagram, which it would lose', (source) => {
  expect(() => render(source, { format: 'mmds' })).toThrow(
    'Found an embedded diagram, which MMDS does not cover',
  );
});
