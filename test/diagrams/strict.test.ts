import { expect, test } from 'vitest';
import { render } from '../../src/index.js';

const FLOW = 'flowchart\na --> b\n';
const configured = (setting: string, body = FLOW) => `---\nconfig:\n  ${setting}\n---\n${body}`;

/** Each assigns the class `loud`. */
const CLASSES = [
  `${FLOW}class nobody loud`,
  `${FLOW}c["<span class='loud'>x</span>"]`,
  'sequenceDiagram\nproperties a: {"class": "loud"}',
  'classDiagram\nclass a\ncssClass "nobody" loud',
  'erDiagram\na:::loud',
  'mindmap\nroot\n:::loud',
  'kanban\nTodo\n  card\n  :::loud',
  'treeView-beta\nsrc :::loud',
  'treemap\n"a": 1:::loud',
  'quadrantChart\na:::loud: [0.1, 0.2]',
  'block\na\nclass a loud',
  'requirementDiagram\nelement a:::loud {\n}',
  'flowchart\nmermaid m {\nmindmap\nroot\n:::loud\n}',
];

test.each([
  ...CLASSES,
  `${FLOW}linkStyle 0 interpolate basis`,
  `${FLOW}c["<span style='color:red'>x</span>"]`,
  `${FLOW}c[<font color=red>x</font>]`,
  'stateDiagram\na\nstyle nobody fill:red',
  'sequenceDiagram\nrect var(--tint)\na->>b: hi\nend',
  'sequenceDiagram\nbox rgba(0,0,0,0) Us\nparticipant a\nend',
  'gantt\ntodayMarker stroke:#00f\na :2026-01-01, 1d',
  'quadrantChart\na: [0.1, 0.2] radius: 9',
  'quadrantChart\nclassDef big stroke-width: 9px',
  'treemap\n"a": 1\nclassDef big stroke-width:9px',
  'venn-beta\nset a\nstyle a fill-opacity:0.2',
  'block\na\nstyle nobody fill:red',
  'C4Context\nPerson(a, "A")\nUpdateElementStyle(a, $shadowing="true")',
  'C4Context\nPerson(a, "A", $bgColor="red")',
  configured('look: handDrawn'),
  configured('fontFamily: serif'),
  configured('"th\\x65me": dark'),
  configured('journey: { actorColours: [red] }', 'journey\na: 3'),
  `%%{init: {"sankey": {"linkColor": "source"}}}%%\nsankey\na,b,1`,
  `%%{init: {'sequence': {'actorFontSize': 40}}}%%\nsequenceDiagram\na->>b: hi`,
  'flowchart\nmermaid m {\n%%{init: {"theme": "dark"}}%%\npie\n"a": 1\n}',
])('refuses %j', (source) => {
  expect(render(source)).toBeTypeOf('string');
  expect(() => render(source, { strict: true })).toThrow('strict mode');
});

test.each(CLASSES)('passes a listed class in %j', (source) => {
  expect(render(source, { strict: { allowClasses: ['loud'] } })).toBe(render(source));
});

test.each([
  `---\ntitle: "Our theme: colour"\n---\n${FLOW}`,
  configured('layout: elk'),
  `${FLOW}c["<b>style=bold</b>"]`,
  'sequenceDiagram\nbox transparent Aqua\nparticipant a\nend',
  'gantt\ntodayMarker off\na :2026-01-01, 1d',
])('passes %j', (source) => {
  expect(render(source, { strict: true })).toBe(render(source));
});
