import { beforeAll, expect, test } from 'vitest';
import { render, validate } from '../../src/index.js';
import { pack, unpack } from '../../src/integrations/http/packing.js';
import { answer } from '../../src/integrations/playground/answer.js';
import { BROKEN_MARKDOWN, BROKEN_MERMAID } from '../../src/integrations/playground/examples.js';
import { BROKEN_FLOW, FLOW, serve, SOUND_BOX } from './http-harness.js';

let server;
beforeAll(async () => {
  server = await serve();
});

test('a repair comes with its diff', () => {
  expect(answer({ tool: 'repair', text: 'Grain:\n\n* oat', options: {} })).toMatchObject({
    output: 'Grain:\n\n- oat',
    diff: ['@@ line 1', ' Grain:', ' ', '-* oat', '+- oat'],
  });
});

test('a text survives a link', async () => {
  const packed = await pack('パン 🍞\n'.repeat(9));
  expect(packed).toMatch(/^[\w-]+$/);
  expect(await unpack(packed)).toBe('パン 🍞\n'.repeat(9));
});

test('the policy of the page names no outside source', async () => {
  const policy = (await fetch(server.url)).headers.get('Content-Security-Policy');
  expect(policy).toMatch(/^default-src 'none'(; [a-z-]+( ('none'|'self'|blob:))+)+$/);
});

test('the page carries its policy, for a host that sends none', async () => {
  const response = await fetch(server.url);
  const [, own] = /http-equiv="Content-Security-Policy"\s+content="([^"]+)"/.exec(await response.text());
  // A page cannot set this last one itself.
  expect(`${own}; frame-ancestors 'none'`).toBe(response.headers.get('Content-Security-Policy'));
});

const drawn = (text, options = {}) => answer({ tool: 'draw', text, options });

test('a slip is drawn, told once, and its repair offered', () => {
  const text = 'graph LR\n  a[Rye (dark)]\n';
  expect(drawn(text)).toMatchObject({
    output: render(text),
    repaired: 'graph LR\n  a["Rye (dark)"]\n',
    diff: ['@@ line 2', '-  a[Rye (dark)]', '+  a["Rye (dark)"]'],
    diagnostics: [{ line: 2, severity: 'error', fixable: false }],
  });
});

test('what only a guess could mend is told once, and gets no offer', () => {
  expect(drawn(BROKEN_FLOW)).toMatchObject({
    repaired: undefined,
    diagnostics: [{ line: 3, severity: 'error' }],
  });
});

test.each([FLOW, SOUND_BOX, render(FLOW, { format: 'mmds' })])('sound input %# gets no finding', (text) => {
  const { repaired, diagnostics } = drawn(text, { format: 'svg' });
  expect([repaired, diagnostics]).toEqual([undefined, []]);
});

test.each(BROKEN_MERMAID)('the example "$name" is repaired whole', ({ text }) => {
  expect(validate(text).portable).toBe(false);
  expect(validate(drawn(text).repaired).portable).toBe(true);
});

test.each(BROKEN_MARKDOWN)('the example "$name" is repaired whole', ({ text, needs }) => {
  const options = needs === 'drawings' ? { mode: 'diagram' } : { [needs]: true };
  const { repaired } = answer({ tool: 'repair', text, options });
  expect(repaired).toBeDefined();
  expect(answer({ tool: 'repair', text: repaired, options }).diagnostics).toEqual([]);
});

test.each([
  [FLOW, 'flowchart'],
  ['gitGraph\n  commit', 'git-graph'],
  [SOUND_BOX, 'diagram'],
  ['pie title ../Rye & Spelt: 2 "loaves"\n  "a": 1', 'rye-spelt-2-loaves'],
  ['pie title パンの種類\n  "a": 1', 'パンの種類'],
  ['pie title ???\n  "a": 1', 'pie'],
  [`pie title ${'loaf '.repeat(40)}\n  "a": 1`, Array(10).fill('loaf').join('-')],
  ['graph LR\n  a\n  click a "page.html" "A tooltip"', 'flowchart'],
])('picture %# is named for its title or type', (text, stem) => {
  expect(drawn(text, { format: 'svg' }).stem).toBe(stem);
});
