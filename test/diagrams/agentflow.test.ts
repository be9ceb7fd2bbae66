import { expect, it } from 'vitest';
import { render, validate } from '../../src/index.js';
import { mermaidAccepts } from './mermaid-oracle.js';
import { expectNoAlarm, expectReported, repair } from './repair/expectations.js';

const diagram = (lines) => `agentflow-beta TB\n${lines}\n`;

it.each([
  'a --> b %% Why.',
  'graph --> subgraph --x agent',
  'a e1@--> b\ne1@{ animate: true }',
  'a@{} & b@{ shape: tool }@{}',
  'a@{\n  rules: |\n    Be brief, and: kind\n  tools:\n    - map\n  spare:\n}',
  'a@{\n  shape: "tool",\n  returns: "Map",\n}',
  'flow\n  global\n    a\n  end\nend',
  'flow f["F"]@{ model: small }\n  direction LR\n  f@{ view: collapsed }\nend',
  'connector c.d["Mail"]@{ port: 25 }',
])('takes %j as Mermaid does', async (lines) => {
  await expectNoAlarm(diagram(lines));
  expect(validate(diagram(lines))).toEqual({ valid: true, portable: true, diagnostics: [] });
});

it.each([
  ['subgraph s[S]\n  a\nend', 'flow s[S]\n  a\nend'],
  ['agent s[S]\n  a', 'flow s[S]\n  a\nend'],
  ['a ==> b -.->|see| c', 'a --> b -.-|see| c'],
  ['a @{ shape: Tool }', 'a@{ shape: tool }'],
  ['a@{\n  shape: tool,\n  %% Why.\n  retry: 2\n}', 'a@{\n  shape: tool\n  # Why.\n  retry: 2\n}'],
  ['a[Go (far)] --> flow', 'a["Go (far)"] --> flow_["flow"]'],
])('repairs %j', async (before, after) => {
  expect(await mermaidAccepts(diagram(before), 13)).toBe(false);
  expect(repair(diagram(before)).output).toBe(diagram(after));
  expect(await mermaidAccepts(diagram(after), 13)).toBe(true);
});

it.each([
  ['a@{ shape: robot }', '2:12'],
  ['a <--> b', '2:3'],
  ['a@{ x: 1, x: 2 }', '2:2'],
])('reports %j', (lines, place) => expectReported(diagram(lines), place));

it('shows a label from the metadata, and no other entry', () => {
  const drawing = render(diagram('a@{\n  spare:\n  label: "Plan"\n  model: small\n}'));
  expect(drawing.match(/\w+/g)).toEqual(['Plan']);
});

it('hides all that a collapsed flow holds, at any depth', () => {
  const drawing = render(diagram('flow f[Outer]\nflow g\na --> b\nend\nend\nb --> c\nf@{ view: collapsed }'));
  expect(drawing.match(/\w+|▼/g)).toEqual(['Outer', '▼', 'c']);
});

it('refuses styles in strict mode, and blocks that nest too deep', () => {
  expect(() => render(diagram('style a fill:#f00'), { strict: true })).toThrow('strict mode');
  expect(() => render(diagram('global\n'.repeat(101)))).toThrow('at most 100 levels');
});

it('draws every prefix', () => {
  const source = diagram(
    'flow f["Cook"]\n  global\n    a["Soup"]@{\n      shape: input\n    }\n  end\n  a -- hot --> b\nend',
  );
  for (let end = 0; end <= source.length; end++) {
    const drawing = render(source.slice(0, end), { partial: true });
    if (source.slice(0, end).includes('}\n')) expect(drawing).toContain('Soup');
  }
});
