import { expect, test } from 'vitest';
import type { Cause } from '../../src/diagrams/ishikawa/model.js';
import { parseIshikawa } from '../../src/diagrams/ishikawa/parse.js';
import { repairMermaid } from '../../src/diagrams/repair/repair.js';
import { openSource } from '../../src/diagrams/syntax/source.js';
import { render, renderSpans } from '../../src/index.js';
import { applyEdits } from '../../src/support/edits.js';
import { VERSIONS, mermaidAccepts, parseWithMermaid } from './mermaid-oracle.js';
import { pictureFixtures } from './pictures.js';
import { checkType } from './structures/checks.js';

type Theirs = { text: string; children: Theirs[] };

const ours = ({ label, children }: Cause): unknown => [label.join('<br>'), children.map(ours)];
const theirs = ({ text, children }: Theirs): unknown => [text, children.map(theirs)];

checkType({
  folder: 'ishikawa',
  parse: parseIshikawa,
  ours: ({ effect }) => ours(effect!),
  theirs: (db) => theirs(db.getRoot()),
  generate: (pick, text) => [
    'ishikawa',
    ...Array.from({ length: 1 + pick(20) }, () => ' '.repeat(pick(4)) + text()),
  ],
  slips: [['ishikawa\n\nLate\nRain', 'Rain']],
  errors: [
    [`ishikawa\n${'a\n'.repeat(2002)}`, 2003, 1, 'at most 2000'],
    [
      `ishikawa\n${Array.from({ length: 101 }, (_, depth) => `${' '.repeat(depth)}a\n`).join('')}`,
      102,
      101,
      '100 levels',
    ],
  ],
});

test.each(['ishikawa Late\n    a\n  b\n   c\n     d', 'ishikawa\n      title Late\naccTitle: a\n  b %% c'])(
  'nests the lines of %j as Mermaid does',
  async (source) => {
    const { db } = await parseWithMermaid(source);
    expect(ours(parseIshikawa(openSource(source)).effect!)).toEqual(theirs(db.getRoot()));
  },
);

test.each([
  ['ishikawa-beta\n\n  Late\n  Rain', 'ishikawa-beta\n  Late\n  Rain'],
  ['ishikawa\nIshikawa plant stops\nRain', 'ishikawa\n#73;shikawa plant stops\nRain'],
])('repairs %j', async (broken, mended) => {
  expect(applyEdits(broken, repairMermaid(broken).edits)).toBe(mended);
  expect(await mermaidAccepts(broken)).toBe(false);
  for (const version of VERSIONS) expect(await mermaidAccepts(mended, version)).toBe(true);
});

test('gives each part its role', () => {
  const spans = renderSpans('ishikawa\nLate\nRain\n Mud').flat();
  const roleOf = (text: string) => spans.find((span) => span.text.includes(text))?.role;
  expect(['Late', 'Mud', '╲', '►'].map(roleOf)).toEqual(['node-text', 'node-text', 'edge', 'arrowhead']);
});

test('draws every prefix as far as it goes', () => {
  const { source } = pictureFixtures().find(({ name }) => name.startsWith('ishikawa'))!;
  for (let end = source.indexOf('\n') + 1; end < source.length; end++)
    expect(render(source.slice(0, end), { partial: true })).toBe(render(source.slice(0, end)));
});
