import fc from 'fast-check';
import { expect, test } from 'vitest';
import { repairMermaid } from '../../src/diagrams/repair/repair.js';
import { render, renderSpans, validate } from '../../src/index.js';
import { applyEdits } from '../../src/support/edits.js';
import { VERSIONS, mermaidAccepts } from './mermaid-oracle.js';
import { pictureFixtures } from './pictures.js';

const fixtures = pictureFixtures().filter(({ name }) => name.startsWith('railroad'));
const [calls, ebnf, abnf, peg] = ['', '-ebnf', '-abnf', '-peg'].map(
  (notation) => (body: string) => `railroad${notation}-beta\n${body}`,
);

test.each(fixtures)('accepts $name as Mermaid does, and shows its words', async ({ source }) => {
  expect(await mermaidAccepts(source)).toBe(true);
  expect(validate(source)).toEqual({ valid: true, portable: true, diagnostics: [] });
  const words = Array.from(source.matchAll(/"(\w+)"|([\w-]+) (?:=|<-)/g), ([, text, name]) => text ?? name);
  for (const format of ['text', 'svg'] as const) {
    const drawing = render(source, { width: 80, format });
    expect(words.filter((word) => !drawing.includes(word))).toEqual([]);
  }
});

test('draws one grammar alike in each notation', () => {
  const sources = [
    calls('a = sequence(optional(terminal("x")), zeroOrMore(choice(nonterminal("b"), terminal("y"))));'),
    ebnf('a ::= ["x"], {b | \'y\'};'),
    ebnf('a = "x"? ((b | "y")+)?;'),
    abnf('a = *1"x" *(b / "y");'),
    peg('a <- "x"? (b / "y")*;'),
  ];
  expect(new Set(sources.map((source) => render(source))).size).toBe(1);
});

test.each([
  ['railroad-ebnf\na = b', ebnf('a = b ;')],
  [ebnf('a = b\nc = d'), ebnf('a = b ;\nc = d ;')],
  [ebnf('<a> := <b> / [0-9] ;'), ebnf('a = b | "[0-9]" ;')],
  [ebnf('a = ("-" b?) (c d)? e? ;'), ebnf('a = ("-" [b]) [c d] e? ;')],
  [abnf("a = b | 'c' ; why\nd = e; f = g; "), abnf('a = b / "c" ;\n; why\nd = e;\nf = g;')],
  [peg('a = [ \\t]+ | b ;'), peg('a <- "[ \\\\t]"+ / b ;')],
  [calls('a = choice("b", c,) ;'), calls('a = choice(terminal("b"), nonterminal("c")) ;')],
])('repairs %j', async (broken, mended) => {
  expect(applyEdits(broken, repairMermaid(broken).edits)).toBe(mended);
  expect(render(broken)).toBe(render(mended));
  expect(await mermaidAccepts(broken)).toBe(false);
  for (const version of VERSIONS) expect(await mermaidAccepts(mended, version)).toBe(true);
});

test('leaves a header that only Mermaid 13 takes', async () => {
  const source = 'railroad-peg\na <- b ;';
  expect([await mermaidAccepts(source, 11), await mermaidAccepts(source, 13)]).toEqual([false, true]);
  expect(validate(source)).toMatchObject({ valid: true, portable: false });
  expect(repairMermaid(source)).toMatchObject({ edits: [], problems: [{ outcome: 'noted' }] });
});

test('draws two options as they were meant, and says that Mermaid does not', async () => {
  const source = ebnf('a = b? c? ;');
  expect(await mermaidAccepts(source)).toBe(true);
  expect(render(source)).toBe(render(ebnf('a = [b] [c] ;')));
  expect(repairMermaid(source)).toMatchObject({ edits: [], problems: [{ rule: 'mermaid-hidden-text' }] });
});

test.each([
  ebnf('book = title author ;'),
  abnf('a_b = c ;'),
  peg('式 <- a ;'),
  calls('choice = terminal("a") ;'),
])('draws %j, whose name Mermaid refuses', async (source) => {
  expect(await mermaidAccepts(source)).toBe(false);
  expect(validate(source)).toMatchObject({ valid: true, portable: false });
});

test.each([
  [ebnf('a = "b ;'), 5, 'never closed'],
  [ebnf('a = (b | c'), 5, 'never closed'],
  [ebnf('a = b | ;'), 9, 'the name of a rule'],
  [abnf('a b ;'), 3, '"="'],
  [peg('a <- b*+ ;'), 8, '";"'],
  [calls('a = many(b) ;'), 5, 'an expression'],
])('refuses %j', async (source, column, message) => {
  expect(await mermaidAccepts(source)).toBe(false);
  expect(validate(source).diagnostics).toMatchObject([
    { severity: 'error', line: 2, column, message: expect.stringContaining(message) },
  ]);
});

test('bounds depth and size', () => {
  expect(() => render(ebnf(`a = ${'('.repeat(5000)}`))).toThrow('at most 100 levels');
  expect(() => render(ebnf(`a = ${'b '.repeat(10_001)};`))).toThrow('at most 10000');
  expect(render(ebnf(`a = b${'+*'.repeat(5000)};`))).toBe(render(ebnf('a = b*;')));
});

test('takes colours from the settings, unless strict', () => {
  const source = `%%{init: {"railroad": {"terminalFill": "#abcdef"}}}%%\n${ebnf('a = "b";')}`;
  expect(render(source, { format: 'svg' })).toContain('#abcdef');
  expect(() => render(source, { strict: true })).toThrow('strict mode');
  expect(render(ebnf('a = "#abcdef";'), { strict: true })).toContain('#abcdef');
});

test('gives each part its role', () => {
  const spans = renderSpans(abnf('a = 2b;')).flat();
  const roleOf = (text: string) => spans.find((span) => span.text.includes(text))?.role;
  expect(['a', 'b', '◄', 'times'].map(roleOf)).toEqual(['text', 'node-text', 'arrowhead', 'edge-label']);
});

test('draws every prefix, and a rule whose brackets are still open', () => {
  for (const { source } of fixtures) {
    for (let end = 0; end < source.length; end++)
      expect(() => render(source.slice(0, end), { partial: true })).not.toThrow();
  }
  expect(render(calls('a = sequence(\nterminal("b"),\nterm'), { partial: true })).toBe(
    render(ebnf('a = "b";')),
  );
});

test('keeps every word of any grammar, within the width', () => {
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.nat(999).map((number) => `w${number}x`),
      fc
        .tuple(
          fc.array(tie('expression'), { minLength: 1, maxLength: 7 }),
          fc.constantFrom(' ', ' / '),
          fc.constantFrom('', '*', '*1', '2*5'),
        )
        .map(([items, joint, count]) => `${count}(${items.join(joint)})`),
    ),
  }));
  const property = fc.property(expression, fc.integer({ min: 1, max: 120 }), (body, width) => {
    const drawing = render(abnf(`a = ${body};`), { width });
    expect(drawing.match(/w\d+x/g)?.sort()).toEqual(body.match(/w\d+x/g)?.sort());
    if (width >= 60) expect(drawing.split('\n').filter((line) => line.length > width)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
