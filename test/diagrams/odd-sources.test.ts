// Sources that Mermaid reads in a way that nobody would guess.
import { describe, expect, test } from 'vitest';
import { parseWardley } from '../../src/diagrams/wardley/parse.js';
import { wardleyPicture } from '../../src/diagrams/wardley/picture.js';
import { openSource } from '../../src/diagrams/syntax/source.js';
import { fix, render, validate } from '../../src/index.js';
import { mermaidAccepts } from './mermaid-oracle.js';

const repair = (source: string) => fix(source, { syntax: 'mermaid', mermaid: true });
const rowOf = (drawing: string, word: string) => drawing.split('\n').findIndex((row) => row.includes(word));
const PAIR = 'System(a, "Mill")\nSystem(b, "Oven")\nRel(a, b, "flour")\n';

test.each([
  ['wardley-beta\ncomponent Mill [0.5, 0.5]\nevolve Oven 250.0\n', ['Mill'], 'names no component'],
  ['---\ntitle: Rye\n---\n---\ntitle: Oats\n---\npie\n"Mill": 1\n', ['Rye', 'Mill'], 'second block'],
  ['ishikawa-Flat loaf\n  Yeast\n', ['-Flat', 'Yeast'], 'joined to the header'],
  ['stateDiagram\nstate Split &lt;&lt;fork&gt;&gt;\nSplit --> Bake\n', ['Split', '«fork»'], 'plain state'],
  [`C4Context\ndirection LR\n${PAIR}`, ['Mill', 'Oven'], 'Mermaid 13 reads'],
  ['json\n{"open": "a %%{ b", "next": 1}\n', ['a %%{ b', 'next'], undefined],
  ['%%{init: {}}%%\nyaml\nopen: a %%{ b\n', ['a %%{ b'], undefined],
])('draws %j, and neither edits nor fails it', async (source, words, warning) => {
  expect(await mermaidAccepts(source, 13)).toBe(true);
  const drawing = render(source);
  expect(words.filter((word) => !drawing.includes(word))).toEqual([]);
  const { output, diagnostics } = repair(source);
  expect(output).toBe(source);
  expect(diagnostics).toMatchObject(
    warning ? [{ severity: 'warning', message: expect.stringContaining(warning) }] : [],
  );
});

test('data that looks like a directive sets nothing', () => {
  expect(openSource('json\n%%{wrap}%%\n["%%{init: {}}%%"]').directives).toEqual(['wrap']);
});

test('a wrong ending is not blamed on a version that lacks the type', () => {
  expect(validate('usecase-v2\nactor Baker').diagnostics[0].message).toContain('Mermaid expects "usecase"');
});

describe('the direction of a C4 diagram', () => {
  test.each([`direction LR\n${PAIR}`, `Boundary(y, "Yard") {\ndirection LR\n${PAIR}}`])(
    'turns %j',
    (body) => {
      const drawing = render(`C4Context\n${body}`);
      expect(rowOf(drawing, 'Mill')).toBe(rowOf(drawing, 'Oven'));
    },
  );

  test('becomes a comment in a form that no version reads', () => {
    expect(repair(`C4Context\ndirection TD\n${PAIR}`).output).toBe(`C4Context\n%% direction TD\n${PAIR}`);
  });
});

describe('a Wardley map', () => {
  test('refuses an evolution past the axis', () => {
    expect(validate('wardley-beta\ncomponent Mill [0.5, 0.5]\nevolve Mill 250.0').diagnostics).toMatchObject([
      { severity: 'error', line: 3 },
    ]);
  });

  test('keeps the names of a crowd apart in SVG', () => {
    const crowd = Array.from({ length: 60 }, (_, index) => `component Flour sack n${index} [0.5, 0.5]`);
    const picture = wardleyPicture(parseWardley(openSource(`wardley-beta\n${crowd.join('\n')}`)));
    const backings = picture.filter(({ kind }) => kind === 'rectangle');
    expect(backings).toHaveLength(60);
    const overlap = (a, b) =>
      a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    expect(backings.filter((a) => backings.some((b) => overlap(a, b)))).toEqual([]);
  });
});

test('a lane holds an embedded diagram', () => {
  const source = `swimlane-beta LR
subgraph Shop
  mermaid talk["Order"] {
    sequenceDiagram
    Ann->>Bo: two loaves
  }
end
subgraph Bakery
  Oven
end
talk --> Oven`;
  for (const format of ['text', 'svg'])
    for (const word of ['Shop', 'Order', 'two loaves', 'Bakery', 'Oven'])
      expect(render(source, { format })).toContain(word);
});
