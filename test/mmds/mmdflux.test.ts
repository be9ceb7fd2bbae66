import { describe, expect, it } from 'vitest';
import { render } from '../../src/api/render.js';
import { apply, diff, parse, serialize, toMermaid, view } from '../../src/mmds/index.js';
import { COVERED, fixture, foreign, frozen, node } from './helpers.js';

const STYLES = 'org.mmdflux.node-style.v1';
const TIE = { stroke: 'dashed', arrow_end: 'none' };

const state = (id, fields = {}) => node(id, { shape: 'round', ...fields });
const note = (id, fields = {}) => node(id, { shape: 'note_rect', ...fields });
const edges = (...list) =>
  list.map(([source, target, fields], index) => ({ id: `e${index}`, source, target, ...fields }));
const hidden = (id, children, parent) => ({ id, title: '', children, parent, invisible: true });
const lines = (document) => toMermaid(document).split(/\n */).slice(1);
const ids = (list) => list.map(({ id }) => id);

describe("mmdflux's tokens", () => {
  const SHAPES =
    `rectangle round stadium subroutine cylinder document documents tagged_document card tagged_rect
    diamond hexagon trapezoid inv_trapezoid parallelogram inv_parallelogram manual_input asymmetric circle
    double_circle small_circle framed_circle crossed_circle text_block fork_join note_rect`.split(/\s+/);
  const STROKES = ['solid', 'dotted', 'dashed', 'thick', 'invisible'];
  const ARROWS = ['none', 'normal', 'cross', 'circle', 'open_triangle', 'diamond', 'open_diamond'];

  it.each(['flowchart', 'state', 'class'])('are all drawn and routed in a %s', (type) => {
    const nodes = SHAPES.map((shape, index) => node(`n${index}`, { shape, label: `w${index}w` }));
    const look = (index) => ({ stroke: STROKES[index % 5], arrow_end: ARROWS[index % 7] });
    const chain = nodes.slice(1).map(({ id }, index) => [`n${index}`, id, look(index)]);
    const text = JSON.stringify(foreign(type, { nodes, edges: edges(...chain) }));
    const drawing = render(text);
    expect(nodes.filter(({ label }) => !drawing.includes(label))).toEqual([]);
    expect(parse(text, { geometry: 'routed' }).edges.filter(({ path }) => !path)).toEqual([]);
  });

  it.each([
    ['flowchart', 'A -.-> B'],
    ['class', 'A ..> B'],
  ])('has dashed as the broken line of a %s', (type, expected) => {
    const fields = { nodes: [node('A'), node('B')], edges: edges(['A', 'B', { stroke: 'dashed' }]) };
    expect(lines(foreign(type, fields))).toContain(expected);
  });

  it('reads annotations above the name of a class', () => {
    const nodes = [node('Pot', { label: '<<abstract>>\nPot\n---\n---\n+pour()' })];
    const document = foreign('class', { nodes });
    document.metadata.engine = 'flux-layered';
    expect(lines(document)).toEqual(['class Pot {', '<<abstract>>', '+pour()', '}']);
  });

  it('reads TB as TD', () => {
    const document = parse('flowchart TD\nsubgraph S\ndirection TB\nA\nend');
    const expected = serialize(document);
    document.metadata.direction = document.subgraphs[0].direction = 'TB';
    expect(parse(JSON.stringify(document))).toEqual(JSON.parse(expected));
    expect(serialize(frozen(document))).toBe(expected);
  });
});

describe("mmdflux's notes on states", () => {
  const document = frozen(
    foreign('state', {
      nodes: [state('Off'), note('n0', { label: 'Cold' }), state('On'), note('n1', { label: 'Hot' })],
      edges: edges(['n0', 'Off', TIE], ['Off', 'On'], ['On', 'n1', TIE]),
    }),
  );

  it('are notes, on their side', () => {
    const source = 'stateDiagram-v2\nOff --> On\nnote left of Off : Cold\nnote right of On : Hot';
    expect(toMermaid(document)).toBe(toMermaid(source));
    expect(render(JSON.stringify(document))).toBe(render(source));
  });

  it('keep their tokens in the document', () => {
    expect(parse(JSON.stringify(document))).toMatchObject(document);
  });

  it('come into a view with their state, and go when it is removed', () => {
    expect(ids(view(document, { id: 'On', depth: 0 }).nodes)).toEqual(['On', 'n1']);
    const removed = apply(document, [{ type: 'remove-node', id: 'Off' }]).document;
    expect([ids(removed.nodes), ids(removed.edges)]).toEqual([['On', 'n1'], ['e2']]);
  });

  it('may be about a composite state, or share an invisible subgraph with their state', () => {
    const grouped = foreign('state', {
      nodes: [state('Lit'), note('n0'), note('n1')],
      edges: edges(['Lit', 'n0', TIE], ['Lit', 'n1', { ...TIE, from_subgraph: 'On' }]),
      subgraphs: [{ id: 'On', title: 'On', children: [] }, hidden('pair', ['Lit', 'n0'], 'On')],
    });
    const source = 'stateDiagram-v2\nstate On {\nLit\n}\nnote right of Lit : n0\nnote right of On : n1';
    expect(toMermaid(grouped)).toBe(toMermaid(source));
  });

  it('stay states where a note would lose an edge or its label', () => {
    const nodes = [state('A'), note('n0'), note('n1')];
    const busy = foreign('state', {
      nodes,
      edges: edges(['A', 'n0', { label: 'why' }], ['A', 'n1'], ['n1', 'A']),
    });
    expect(lines(busy)).toEqual(['A --> n0 : why', 'A --> n1', 'n1 --> A']);
  });
});

describe("mmdflux's regions", () => {
  const document = foreign('state', {
    nodes: [state('Heat'), state('Lamp')],
    edges: edges(['Heat', 'Lamp', { stroke: 'invisible', arrow_end: 'none' }]),
    subgraphs: [
      { id: 'On', title: 'On', children: [], concurrent_regions: ['r0', 'r1'] },
      hidden('r0', ['Heat'], 'On'),
      hidden('r1', ['Lamp'], 'On'),
    ],
  });

  it('are split by "--", with no transition between them', () => {
    expect(lines(document)).toEqual(['state On {', 'Heat', '--', 'Lamp', '}']);
  });

  it('are left out of a view of another region', () => {
    const { nodes, subgraphs } = view(document, { id: 'Heat' });
    expect([ids(nodes), subgraphs[0].concurrent_regions]).toEqual([['Heat'], ['r0']]);
  });
});

describe('classNames', () => {
  it('has the classes of nodes and subgraphs in their order, even those without a style', () => {
    const source =
      'flowchart TD\nsubgraph S\nA:::warm e@--> B\nend\nclass A bare\nclass S,e bare\nclassDef warm fill:red';
    const { profiles, extensions } = parse(source);
    expect(profiles).toContain('mmdflux-node-style-v1');
    expect(extensions[STYLES]).toEqual({
      nodes: { A: { fill: 'red', classNames: ['warm', 'bare'] } },
      subgraphs: { S: { classNames: ['bare'] } },
    });
  });

  it.each(COVERED)('is no change from a %s that was stored without it', (type) => {
    expect(diff(parse(fixture(`${type}.stored.json`)), parse(fixture(`${type}.mmd`)))).toEqual([]);
  });
});
