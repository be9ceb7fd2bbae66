import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseSequence } from '../../../src/diagrams/sequence/parse/parse.js';
import { labelLines } from '../../../src/diagrams/syntax/labels/label.js';
import { openSource } from '../../../src/diagrams/syntax/source.js';
import { validate } from '../../../src/diagrams/validate.js';
import { mermaidAccepts, parseWithMermaid } from '../mermaid-oracle.js';

const FIXTURES = new URL('../../../fixtures/render/sequence/', import.meta.url);
const NOTE = 2;
const ARROWS = String.raw`-> ->> <<->> -x -) -|\ -|/ -\\ -// /|- \|- //- \\-`.split(' ');

const VALID = [
  ...ARROWS.flatMap((arrow) => [`A${arrow}B: hi`, `A ${arrow.replace('-', '--')} B : hi`]),
  'A->>B: one;B->>A: two;',
  'loop x;A->>B: one;end',
  'alt a;A->>B: one;else b;B->>A: two;end',
  'A->>B:wrap: long\nB->>A:nowrap: short',
  'A->>B: one # a comment\n# another\n% and another',
  'A->>B: to http://host/a->b: 5 > 4, 100%',
  'A->>B: #35;1 #59; #amp;',
  'web-app->>auth-service: hi',
  'Mail Server (west)->>Post Office: hi',
  'participant Mail Server\nMail Server->>B: hi',
  '送信者->>受信者: こんにちは',
  'PARTICIPANT A AS Ann\nLOOP x\nA->>A: hi\nEND\nNOTE LEFT OF A: hm',
  'B->>A: hi\nparticipant A as Ann\nparticipant A',
  'participant A@{ "type": "queue" }\nactor B@{ "alias": "Bo" } as Bob',
  'A()->>B: a\nA->>()B: b\nA ()-->>() B: c',
  'A->>+B: a\nB-->>- A: b',
  'par_over x\nA->>B: a\nand y\nB->>A: b\nend',
  'loop a->b: c\nA->>B: a\nend',
  'opt\nend',
  'autonumber 1.5 0.25\nA->>B: a',
  'title: Hello\naccTitle: a\naccDescr { b }\nA->>B: a',
  'link A: Home @ https://example.org\nlinks B: {"a": "https://example.org"}\nproperties C: {"class": "x"}\ndetails D: id',
  'destroy A\nA->>B: bye\nB->>A: again',
  'create participant A',
  'Endpoint->>Notes: a\nNotes->>Parser: b\nTitle->>Parser: c',
  'box\nparticipant A\nend\nbox rgb(1, 2, 3) Two\nactor B\nend',
  '',
];

const SLIPS = [
  ['A->>B: first; then the rest', '";"'],
  ['A->>B: a &lt; b', '";"'],
  ['A->>B', 'without ":"'],
  ['A--->>B: hi', 'the arrow "--->>"'],
  ['A<--B: hi', 'the arrow "<--"'],
  ['A-->>-B: hi', 'not active'],
  ['Note over A,B,C: hi', 'over 3 participants'],
  ['opt a\nA->>B: hi\nelse b\nend', '"else" inside "opt"'],
  ['A->>Link: hi', '"Link"'],
  ['Actor->>B: hi', '"Actor"'],
  ['A->>B: hi\nstyle A fill:#f9f', 'styling'],
  ['create participant C\nA->>B: hi', '"create" without its message'],
  ['destroy C\nA->>B: hi', '"destroy" without its message'],
  ['A->>B: hi\ncreate participant B\nA->>B: hi', 'already exists'],
  ['participant A @{ "type": "queue" }', 'a space before'],
];

const decoded = (text) => labelLines(text.replaceAll('ﬂ°°', '#').replaceAll('ﬂ°', '#').replaceAll('¶ß', ';'));

async function expectSameAsMermaid(text) {
  const { db } = await parseWithMermaid(text);
  const source = openSource(text);
  const { participants, steps } = parseSequence(source);
  expect(source.warnings).toEqual([]);
  expect(participants.map(({ id, label, kind }) => [id, label, kind])).toEqual(
    [...db.getActors()].map(([id, actor]) => [id, decoded(actor.description), actor.type]),
  );
  const sent = db.getMessages().filter(({ to }) => to !== undefined);
  expect(
    steps
      .filter(({ type }) => type === 'message')
      .map(({ from, to, label }) => [participants[from].id, participants[to].id, label]),
  ).toEqual(
    sent.filter(({ type }) => type !== NOTE).map(({ from, to, message }) => [from, to, decoded(message)]),
  );
  expect(steps.filter(({ type }) => type === 'note').map(({ label }) => label)).toEqual(
    sent.filter(({ type }) => type === NOTE).map(({ message }) => decoded(message)),
  );
}

describe('against Mermaid', () => {
  it.each(readdirSync(FIXTURES))('reads %s alike', (name) =>
    expectSameAsMermaid(readFileSync(new URL(name, FIXTURES), 'utf8').split(/^===/m)[0]),
  );

  it.each(VALID)('reads %j alike', (body) => expectSameAsMermaid(`sequenceDiagram\n${body}\n`));

  it.each(SLIPS)('warns of %j, which Mermaid refuses', async (body, words) => {
    const text = `sequenceDiagram\n${body}\n`;
    expect(await mermaidAccepts(text)).toBe(false);
    expect(validate(text)).toMatchObject({
      valid: true,
      diagnostics: [{ severity: 'warning', message: expect.stringContaining(words) }],
    });
  });
});
