import { expect, test } from 'vitest';
import { parseC4 } from '../../src/diagrams/c4/parse.js';
import { render } from '../../src/index.js';
import { checkType } from './structures/checks.js';
import { GENERATORS } from './structures/random.js';

type Named = { alias: string; from: string; to: string };

checkType({
  folder: 'c4',
  parse: parseC4,
  ours: ({ elements, boundaries, relations }) => {
    const aliases = new Map(elements.map(({ id, alias }) => [id, alias]));
    return [
      elements.map(({ alias }) => alias),
      boundaries.map(({ alias }) => alias),
      relations.map(({ from, to }) => [aliases.get(from), aliases.get(to)]),
    ];
  },
  theirs: (db) => [
    db.getC4ShapeArray().map(({ alias }: Named) => alias),
    db
      .getBoundaries()
      .slice(1)
      .map(({ alias }: Named) => alias),
    db.getRels().map(({ from, to }: Named) => [from, to]),
  ],
  generate: GENERATORS.c4,
  slips: [
    ['C4Context\nPerson(a, "Ann")\nSHOW_LEGEND()', 'Ann'],
    ['C4Context\nBoundary(a, "Yard")\nPerson(b, "Bo")', 'Yard'],
  ],
  errors: [
    ['C4Context\n  Human(a, "A")', 2, 3, 'a C4 macro'],
    ['C4Context\nPerson(a, "A"\nPerson(b)', 2, 14, '"," or ")"'],
    ['C4Context\nRel(a)', 2, 4, '"to"'],
    ['C4Context\nBoundary(a, "A") {\nPerson(b)', 2, 18, 'never closed'],
    ['C4Context\n}', 2, 1, 'a C4 macro'],
    [`C4Context\n${'Node(a) {\n'.repeat(101)}`, 102, 5, '100 levels'],
  ],
});

test('keeps both relations between one pair, and an end that is not declared', () => {
  expect(render('C4Context\nPerson(a, "Ann")\nRel(a, shop, "buys")\nRel(a, shop, "sells")')).toMatch(
    /buys.*sells.*shop/s,
  );
});

test('sets the name alone in bold', () => {
  const lines = render('C4Context\nSystem(a, "Name", "About")', { color: true }).split('\n');
  expect(lines.map((line) => line.includes('\u001b[1m'))).toEqual([false, true, false, false, false]);
});

/** Where each of the one-word names stands in the drawing of these statements. */
function placesIn(statements: string, width = 100) {
  const rows = render(`C4Context\n${statements}`, { width }).split('\n');
  return (name: string) => {
    const y = rows.findIndex((row) => row.includes(name));
    expect(y).toBeGreaterThanOrEqual(0);
    return { x: rows[y].indexOf(name), y };
  };
}
const systems = (...names: string[]) => names.map((name) => `System(${name}, "${name}")\n`).join('');

test.each([
  ['Left', 'Right', 'Up', 'Down'],
  ['L', 'R', 'U', 'D'],
])('Rel_%s and its kin put their targets on the sides they name', (...sides) => {
  const targets = ['West', 'East', 'North', 'South'];
  const relations = sides.map((side, index) => `Rel_${side}(Hub, ${targets[index]}, "calls")`);
  const at = placesIn(systems('East', 'South', 'Hub', 'North', 'West') + relations.join('\n'));
  expect([at('West').y, at('East').y]).toEqual([at('Hub').y, at('Hub').y]);
  expect(at('West').x).toBeLessThan(at('Hub').x);
  expect(at('East').x).toBeGreaterThan(at('Hub').x);
  expect(at('North').y).toBeLessThan(at('Hub').y);
  expect(at('South').y).toBeGreaterThan(at('Hub').y);
});

test('a side holds across the walls of boundaries', () => {
  const at = placesIn(
    `Boundary(one, "Shop") {\n${systems('Till', 'Desk')}}\nBoundary(two, "Bank") {\n${systems('Safe', 'Hall')}}\n` +
      'Rel(Till, Desk, "tells")\nRel_L(Desk, Hall, "pays")',
  );
  expect(at('Hall').y).toBe(at('Desk').y);
  expect(at('Hall').x).toBeLessThan(at('Desk').x);
});

test('a plain relation is turned round before one that names a side', () => {
  const at = placesIn(`${systems('Till', 'Desk')}Rel(Till, Desk, "tells")\nRel_D(Desk, Till, "asks")`);
  expect(at('Desk').y).toBeLessThan(at('Till').y);
});

test('a side gives way to an earlier one, and to the width', () => {
  const pair = `${systems('Till', 'Desk')}Rel_R(Till, Desk, "tells")\n`;
  const opposed = placesIn(`${pair}Rel_R(Desk, Till, "asks")`);
  expect(opposed('Till').x).toBeLessThan(opposed('Desk').x);
  const narrow = placesIn(pair, 24);
  expect(narrow('Till').y).toBeLessThan(narrow('Desk').y);
});
