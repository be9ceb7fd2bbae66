import { expect, test } from 'vitest';
import { render, validate } from '../../src/index.js';
import { checkWithMermaid13 } from './mermaid-13-checks.js';
import { repair } from './repair/expectations.js';

const PAIR = 'person a "Ann"\ncontainer b "Bin"\n';

checkWithMermaid13({
  header: 'c4-beta dynamic',
  accepted: [
    ['title Yard %% idle\naccTitle: Yard\naccDescr {\n  Bins\n}\ngroup g "Empty" {}', 'Yard', 'Empty'],
    ['person a-1 \'Ann\\nLee\' "`**Sorts** glass`" :::external', 'Lee', 'Sorts glass', 'External Person'],
    ['container group "箱 🍞" "C:\\\\new"\ngroup --> group : "self"', '箱 🍞', 'C:\\new', 'self'],
    [
      `3 : a --> b : "Fills" "by hand" :::dry\n${PAIR}style dry stroke:rgb(1, 2, 3)`,
      '3: Fills',
      'by hand',
      'dry',
    ],
    ['deploymentNode n "Shed" "Damp" "Wood" instances "3"', 'Shed [Wood] x3', 'Damp'],
    [`${PAIR}style person fill:#12\nstyle container glow:much`, 'Ann', 'Legend'],
  ],
  repairs: [
    ['external system s "Tip"', 'softwareSystem s "Tip" :::external'],
    ['Person ann', 'person ann "ann"'],
    ['direction TD;', 'direction TB'],
    [`${PAIR}a -> b "Fills"\nb --> a : Smells :::bad`, `${PAIR}a --> b : "Fills"\nb --> a : "Smells" :::bad`],
    [`${PAIR}a -->|Fills| b`, `${PAIR}a --> b : "Fills"`],
    ['group g "G" {\n  person a "A"', 'group g "G" {\n  person a "A"\n}'],
    ['group g "G" {\n  person a "A"\n  a --> a\n}', 'group g "G" {\n  person a "A"\n}\na --> a'],
  ],
  slips: [
    ['person a "A"\na --> tip', 3, 'an id that is declared'],
    ['person 用户 "A"', 2, 'ASCII letters'],
  ],
  errors: [
    ['robot r "R"', 2, 'one of: person'],
    [`${PAIR}person a "Again"`, 4, 'an id of its own'],
    ['person a "A', 2, 'never closed'],
    [`${PAIR}a ==> b`, 4, '"-->"'],
    ['legend maybe', 2, 'on, off'],
  ],
  styled: [`${PAIR}style person fill:red`, 'style unused stroke:red'],
  example: `c4-beta\nsoftwareSystem s "Yard" {\n${PAIR}}\na --> b : "Fills" "by hand" :::dry\nstyle dry line:dashed\n`,
});

test('completes the header', () => {
  expect(validate('c4\n').portable).toBe(false);
  expect(repair(`c4 Context\n${PAIR}`).output).toBe(`c4-beta context\n${PAIR}`);
});

test('takes a tag for no style in strict mode', () => {
  expect(render('c4-beta\nperson a "Ann" :::external', { strict: true })).toContain('External Person');
});

test('draws what Mermaid leaves out, and says so', () => {
  const source = 'c4-beta\nperson a "Ann" "" "Spade" instances "2"\n1: a --> a';
  for (const word of ['Spade', 'x2', '1:']) expect(render(source)).toContain(word);
  expect(repair(source).diagnostics.map(({ rule }) => rule)).toEqual(Array(3).fill('mermaid-hidden-text'));
});

test('bounds the depth of bodies', () => {
  const bodies = Array.from({ length: 101 }, (_, index) => `group g${index} "G" {\n`);
  expect(validate(`c4-beta\n${bodies.join('')}`).diagnostics[0].message).toContain('100 levels');
});
