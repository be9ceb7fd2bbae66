import { expect, test } from 'vitest';
import { render } from '../../src/index.js';
import { checkWithMermaid13 } from './mermaid-13-checks.js';

checkWithMermaid13({
  accepted: [
    ['zenuml'],
    ['zenuml\naccTitle: T\n@startuml\nA 120 "B b" #fee /* c */\n@enduml', 'B b'],
    ['zenuml\n@Starter(S)\nconst Tea t = await A.new().pour(")",\n 2)', 'new().pour(")", 2)', 't: Tea'],
    ['zenuml\nA.m() { B: a {b} c }\n@reply\nA->B: 茶<br>#9829;', 'a {b} c', '茶', '♥'],
    ['zenuml\nif (a)\n{ A.m }\nelse if (b) { x = own() }\npar two ways { A.n(', 'else if [b]', 'x = own()'],
    ['zenuml\nA->B: 7. first\nB->A: next', '│ 7. first │', ' next '],
  ],
  repairs: [
    ['zenuml\nA->>B: tea\nB-->>A: thanks', 'zenuml\nA->B: tea\nB-->A: thanks'],
    ['zenuml title Tea\n# pour\nif a > 1 {\nA.m()\n}', 'zenuml\ntitle Tea\n%% pour\nif (a > 1) {\nA.m()\n}'],
  ],
  errors: [
    ['zenuml\nA.m()\n}', 3, 'no block is open'],
    ['zenuml\nA->\nB.m()', 2, 'a participant'],
    ['zenuml\ntry\nA.m()', 3, '"{"'],
    ['zenuml\nA.m("x)', 2, 'never closed'],
    ['zenuml\nx = 1', 2, 'a call'],
  ],
});

test('draws as the same sequence diagram does', () => {
  const sequence = 'sequenceDiagram\nautonumber\nA->>+B: m()\nopt x\nB-)C: go\nend\nB-->>-A: done';
  expect(render('zenuml\nA->B.m() {\nopt(x) { C: go }\nreturn done\n}')).toBe(render(sequence));
});

test.each(['A.m() {', 'group g {', '{'])('refuses %j nested past the limit', (opener) => {
  expect(() => render(`zenuml\n${opener.repeat(5000)}`)).toThrow('nested blocks; expected at most 100');
});

test.each(['A #ff0000', 'group G #ff0000 { A }'])('strict mode refuses %j', (statement) => {
  expect(() => render(`zenuml\n${statement}`, { strict: true })).toThrow('strict mode');
  expect(render(`zenuml\n${statement.replace('#ff0000', '')}`, { strict: true })).toContain('A');
});
