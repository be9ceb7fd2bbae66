import { expect, test } from 'vitest';
import { render, renderSpans, validate } from '../../src/index.js';
import { checkWithMermaid13 } from './mermaid-13-checks.js';
import { repair } from './repair/expectations.js';

checkWithMermaid13({
  header: 'usecase-beta',
  accepted: [
    ['accTitle: Mill\naccDescr {\n  Grinds\n}\n%% idle\nGrind', 'Grind'],
    ["actor 1st, 'Old miller':::keen", '1st', 'Old miller'],
    ['A(Weigh 2.5 kg, at 5% — fast!) -- by hand ---> B[袋<br>🍞]', '2.5 kg', 'by hand', '袋', '🍞'],
    ['A <-- "back" -- B\nA o-- round -- B\nA e@--x B\ne@{ animation: slow }', 'back', 'round'],
    ['note for A not on Sundays\nA ..>:EXTEND B', 'not on Sundays', '«extend»'],
    ['systemBoundary "Wind mill"\nactor M\nend\nWind_mill@{\n  type: package,\n}', 'Wind mill'],
    ['json J@{ "a": 1, "a": { "b": null }, "c": "}" }', 'a.b', 'null'],
    ['A("<img src=sack>")\nstyle A fill:#fed;', 'img src=sack'],
  ],
  repairs: [
    ['actor "Old miller" as M\nusecase (Grind) as G', 'actor M("Old miller")\nG("Grind")'],
    ['usecase G("Grind")', 'G("Grind")'],
    ['left to right direction\nA -> B', 'direction LR\nA --> B'],
    ['direction tb', 'direction TB'],
    ['A --> B : fills\nB -->|ties| C', 'A -- "fills" --> B\nB -- "ties" --> C'],
    ['A ..> B : <<include>>', 'A ..> : include B'],
    ['rectangle "Mill" {\n  Grind\n}', 'systemBoundary "Mill"\n  Grind\nend'],
    ['systemBoundary Mill\n  Grind\nM --> Grind', 'systemBoundary Mill\n  Grind\nend\nM --> Grind'],
    [
      'systemBoundary S\n  A\n  A --> B\n  B\n  B --> A\nend',
      'systemBoundary S\n  A\n  B\nend\nA --> B\nB --> A',
    ],
    ["A(Miller's (own) sack)", `A("Miller's (own) sack")`],
    ['A; B %% two', 'A\nB\n%% two'],
    ['x--> B', 'x --> B'],
    ['A\nnote right of A : dusty', 'A\nnote for A "dusty"'],
    ['A\nstyle A fill:rgb(1,2,3)', 'A\nstyle A fill:rgb(1\\,2\\,3)'],
    ['end', '%% end'],
  ],
  slips: [
    ['actor 用户', 2, 'ASCII letters'],
    ['"登录"\n"注册"', 3, 'id is taken'],
    ['actor M\nM ..> : include A', 3, 'two use cases'],
    ['actor M@{ hat: tall }', 2, 'no such setting'],
    ['A[Box]@{ business: true }', 2, 'a rectangle'],
  ],
  errors: [
    ['A("One")\nA("Two")', 3, 'another label'],
    ['actor A\nA', 3, 'another kind'],
    ['A\nnote for B "lost"', 3, 'the id of an element'],
    ['A ..> B', 2, '": include"'],
    ['json J@{\n  "a": 1,\n}', 4, 'JSON'],
    ['end', 2, 'outside a boundary'],
  ],
  styled: ['A\nstyle A fill:red', 'A:::hot', 'classDef hot fill:red', 'A e@--> B\nstyle e stroke:red'],
  example:
    'usecase\nactor M("Miller")@{ business: true } <<Staff>>\nsystemBoundary "Mill"\n  G("`Grind\n rye`")\nend\n' +
    'json J@{\n "a": [1]\n}\nM -- "runs" --> G\nG ..> : include S\nnote for G "Loud"\n',
});

test('keeps two names apart that Mermaid takes for one, and says so', () => {
  const source = 'usecase\nactor U\nU --> "登录"\nU --> "注册"';
  expect(render(source)).toMatch(/登录.*注册/s);
  expect(repair(source).diagnostics).toMatchObject([{ rule: 'mermaid-hidden-text', line: 4 }]);
});

test('moves a direction out of the header', () => {
  expect(repair('usecase TB\nA\n').output).toBe('usecase\ndirection TB\nA\n');
});

test('takes a figure for no word, and draws it as a shape in SVG', () => {
  const source = 'usecase\nactor Miller';
  const words = renderSpans(source)
    .flat()
    .filter(({ role }) => role === 'node-text');
  expect(words.map(({ text }) => text)).toEqual(['Miller']);
  expect(render(source, { format: 'svg' })).toContain('Miller');
  expect(render(source, { format: 'svg' })).not.toContain('/|\\');
});

test.each([
  ['['.repeat(101), '100 levels'],
  [`[${'1,'.repeat(2000)}1]}`, 'at most 2000'],
  [`{"${'k'.repeat(1000)}": 1}}`, 'at most 1000'],
])('bounds a JSON table (%#)', (value, message) => {
  expect(validate(`usecase\njson J@{"a": ${value}`).diagnostics[0].message).toContain(message);
});
