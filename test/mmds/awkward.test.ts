// Documents whose ids and labels are made of all that means something to Mermaid.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { validate } from '../../src/diagrams/validate.js';
import { parse, toMermaid } from '../../src/mmds/index.js';
import { mermaidAccepts } from '../diagrams/mermaid-oracle.js';
import { foreign, node, OURS, PLACE } from './helpers.js';

const PIECES = [
  ...'"\'`#&;:<>[](){}|\\/*_%@~-.,=+$^! xo1é茶🍵',
  ...`end style class classDef click note state default subgraph graph link call href as of to one u title loop
    accTitle accDescr namespace participant __proto__ constructor tea tea tea A B v TB --> %% <br> <b> &amp; #35;
    \\n fa:fa-car [*] <<fork>> [[join]] ::: %%{ }%% wrap: red PK`.split(/\s+/),
  'direction LR',
  'direction',
  'end note',
];
const words = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 })
  .map((each) => each.join('').trim() || 'w');
const label = fc.array(words, { minLength: 1, maxLength: 2 }).map((lines) => lines.join('\n'));
const picks = fc.record({
  ids: fc.uniqueArray(words, { minLength: 6, maxLength: 6 }),
  labels: fc.array(label, { minLength: 12, maxLength: 12 }),
  lines: fc.array(words, { minLength: 4, maxLength: 4 }),
  numbers: fc.array(fc.nat(99), { minLength: 12, maxLength: 12 }),
});
const RUNS = { seed: 6, endOnFailure: true, numRuns: Number(process.env.RUNS ?? 40) };
const SHAPES = ['rectangle', 'round', 'diamond', 'trapezoid', 'asymmetric', 'card', 'circle', 'cylinder'];

function graph(type, { ids, labels, lines, numbers }) {
  const [outer, inner, ...members] = ids;
  const shape = (at) => (type === 'flowchart' ? SHAPES[numbers[at] % SHAPES.length] : undefined);
  const extras = {
    classes: numbers[10] % 2 ? [lines[0]] : [],
    style: numbers[10] % 3 ? [] : [{ property: 'fill', value: lines[1] }],
    link: numbers[11] % 2 ? { href: lines[2], tooltip: lines[3], callback: lines[0] } : undefined,
    ...(type === 'class' && {
      annotations: [lines[0]],
      attributes: [{ text: lines[1] }],
      methods: [{ text: `f(${lines[2]})` }],
    }),
    ...(type === 'state' && { details: labels[9] }),
  };
  return foreign(type, {
    nodes: members.map((id, at) =>
      node(id, { label: labels[at], shape: shape(at), parent: [outer, inner][at] }),
    ),
    subgraphs: [
      { id: outer, title: labels[4], children: [] },
      { id: inner, title: labels[5], children: [], parent: outer },
    ],
    edges: [0, 1, 2].map((at) => ({
      id: `e${at}`,
      source: members[numbers[4 + at] % 4],
      target: members[numbers[7 + at] % 4],
      label: at < 2 ? labels[6 + at] : undefined,
    })),
    extensions: {
      [OURS]: {
        title: labels[8],
        acc_title: lines[0],
        acc_description: labels[11],
        nodes: Object.fromEntries([[members[0], extras]]),
        edges: type === 'class' ? { e0: { source_label: labels[9] } } : {},
        notes: type === 'flowchart' ? [] : [{ text: labels[10], target: members[2] }],
      },
    },
  });
}

function sequence({ ids, labels, numbers }) {
  const rect = { x: 0, y: 5, width: 9, height: 90 };
  return foreign('sequence', {
    participants: ids.map((id, at) => ({
      id,
      label: labels[at],
      kind: at % 2 ? 'actor' : 'participant',
      ...PLACE,
      lifeline_x: 0,
    })),
    messages: [0, 1, 2].map((at) => ({
      id: `m${at}`,
      from: numbers[at] % 6,
      to: numbers[3 + at] % 6,
      line_style: numbers[at] % 5 ? 'solid' : 'dashed',
      arrow_head: ['filled', 'none', 'cross', 'async'][numbers[6 + at] % 4],
      text: labels[6 + at],
      y: 10 * (at + 1),
    })),
    activations: [{ participant: numbers[9] % 6, y_start: 10, y_end: 30, depth: 0 }],
    notes: [{ placement: 'over', participants: [0, 3], text: labels[9], ...PLACE }],
    blocks: [{ kind: 'alt', label: labels[10], rect, dividers: [{ y: 25, kind: 'else', label: labels[0] }] }],
    participant_boxes: [{ label: labels[11], participants: [1, 2], rect }],
  });
}

function wordsOf({
  nodes,
  edges,
  subgraphs,
  participants,
  messages,
  notes,
  blocks,
  participant_boxes,
  extensions,
}) {
  const extras = extensions?.[OURS] ?? {};
  const members = Object.values(extras.nodes ?? {}).flatMap(({ details, annotations, attributes, methods }) =>
    [details, annotations, attributes, methods].flat().filter(Boolean),
  );
  const labelled = [
    nodes,
    edges,
    subgraphs,
    participants,
    messages,
    notes,
    blocks,
    participant_boxes,
    extras.notes,
  ];
  return [
    labelled.map((list) => (list ?? []).map((each) => each.label ?? each.text ?? each.title)),
    extras.title,
    members,
  ];
}

async function expectSound(source) {
  expect(validate(source).diagnostics, source).toEqual([]);
  expect(await mermaidAccepts(source), source).toBe(true);
  expect(toMermaid(source)).toBe(source);
}

it.each(['flowchart', 'state', 'class', 'sequence'])(
  'writes any %s so that both parsers read its words',
  (type) =>
    fc.assert(
      fc.asyncProperty(picks, async (picked) => {
        const document = type === 'sequence' ? sequence(picked) : graph(type, picked);
        const source = toMermaid(document);
        await expectSound(source);
        expect(wordsOf(parse(source)), source).toEqual(wordsOf(document));
      }),
      RUNS,
    ),
  120_000,
);

it(
  'writes any ER diagram so that both parsers read it',
  () =>
    fc.assert(
      fc.asyncProperty(picks, async ({ ids, lines }) => {
        const coded = (text) => Array.from(text, (each) => `#${each.codePointAt(0)};`).join('');
        const [a, b, c] = ids.map((id) => `"${id.replace(/["%]/g, 'q')}"`);
        const [alias, type, name, role] = lines.map(coded);
        const body = `${a}["${alias}"] {\n\`${type}\` \`${name}\` "${role}"\n}\nsubgraph ${c}\n${b}\nend`;
        await expectSound(toMermaid(`erDiagram\n${body}\n${a} ||--o{ ${b} : "${role}"`));
      }),
      RUNS,
    ),
  120_000,
);

it.each([
  'graph td\nA [run (twice)] -> end\nend --> x--> B[""]\nstyle A fill:rgb(1,2,3),stroke:red',
  'flowchart\ntitle Tea\nsubgraph API\nAPI[say "hi"] <-- B\nend\nlinkStyle 4 stroke:red',
  '```mermaid\nflowchart LR\nA@{ shape: Lean_R, icon: "fa:mug", img: "a b.png" } --> B★ %% why\n```',
  'flowchart LR\nsubgraph S\nA\nend\nS@{ view: collapsed }\nA e@--> B\nclass e slow\nclick A call go(1, "a") "tip"',
  'stateDiagram\nwarm-up -> note --> default\nstate "No id"\nclassDef default fill:red\nclick note go',
  'stateDiagram-v2\nstate a <<start>>\nstate b <<end>>\nb --> a\nnote "Loose" as n\nstate Empty {\n}',
  'classDiagram',
  'sequenceDiagram\nalt #45;->B: c\nA->>B: a\nelse #47;/-B: c\nend',
  'flowchart TD\nstyle A cursor:default,fill:v,stroke:red',

  'classDiagram\nnamespace empty {\n}\ninterface Pot<T> {\n+brew() {fast}\n}\nPot ---> note : a: b\n`Tea cup` --> Pot',
  'classDiagram\nclass A~List~int~~\nA:::warm-up\nA --() link\nstyle A fill:rgb(1,2,3),stroke-dasharray:5 5',
  'sequenceDiagram\nend-user --->> B: hi\nopt x\nB <-- loop: a; b\nelse y\nNote over B,C,D: z\nend\ndeactivate B',
  'sequenceDiagram\nA->>B: a\ncreate actor C\nA->>B: b\nB->>C: c\ndestroy A\nB->>C: d',
  'sequenceDiagram\nA->>B: a\ndestroy A\ncreate actor C\nA->>C: b\nB->>C: c',
  'sequenceDiagram\nA->>B: a\nbox Tea\nparticipant A\nparticipant C\nend\nA()->>()C: b\nB/|-A: c\nrect nothing\nend',
  'erDiagram\nend ||--o{ 2nd[Second]\nPOT {\nlid\nint(2, 3) a b c\n}\nA u--|| POT : is a\nstyle POT stroke-width:1.5px',
])('repairs %j', (source) => expectSound(toMermaid(source)));
