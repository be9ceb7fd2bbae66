import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { render } from '../../src/api/render.js';
import { isMmds } from '../../src/mmds/detect.js';
import { diff, parse, serialize, toMermaid } from '../../src/mmds/index.js';
import { flowcharts } from '../diagrams/random-flowchart.js';
import { COVERED, errorOf, fixture, OURS } from './helpers.js';

describe('canonical Mermaid', () => {
  it.each([...COVERED, 'er'])('leaves the canonical %s as it is', (type) => {
    expect(toMermaid(fixture(`${type}.mmd`))).toBe(fixture(`${type}.mmd`));
  });

  it('repairs slips, and tells of them', () => {
    const lines = [];
    const source = toMermaid('graph\nA[brew (twice)] -> end', { onWarning: ({ line }) => lines.push(line) });
    expect(source).toBe('flowchart TD\n  A["brew (twice)"]\n  end_id["end"]\n  A --> end_id');
    expect(lines).toEqual([2, 2, 2]);
  });

  it('declares nodes ahead of their subgraph where that keeps their order', () => {
    expect(toMermaid('graph LR\nA --> B\nsubgraph S\nC\nA\nend')).toBe(
      'flowchart LR\n  A\n  B\n  subgraph S\n    A\n    C\n  end\n  A --> B',
    );
  });

  it('keeps a state in its composite when a transition elsewhere names it', () => {
    const source = 'stateDiagram-v2\nstate P {\n[*] --> b\n}\nstate Q {\nb\n}\nstate P {\nc --> [*]\n}';
    const parents = (text) => parse(text).nodes.map(({ id, parent }) => `${id} ${parent}`);
    expect(parents(toMermaid(source))).toEqual(['P:start P', 'b Q', 'c P', 'P:end P']);
  });

  it('says which types it cannot write', () => {
    expect(errorOf(() => toMermaid('\npie\n"a": 1'))).toMatchObject({
      line: 2,
      message: expect.stringContaining('no canonical form yet'),
    });
    expect(errorOf(() => parse(fixture('er.mmd'))).message).toBe(
      'Found a "erDiagram" diagram, which MMDS does not cover; expected one of: flowchart, state, class, sequence',
    );
  });
});

describe.each(COVERED)('a %s as MMDS', (type) => {
  const source = fixture(`${type}.mmd`);

  it.each(['layout', 'routed'])('loses nothing at the level %s', (geometry) => {
    const text = serialize(parse(source, { geometry }));
    expect([isMmds(text), isMmds(source)]).toEqual([true, false]);
    expect(parse(text).geometry_level).toBe(geometry);
    expect(serialize(parse(text))).toBe(text);
    expect(toMermaid(text)).toBe(source);
  });

  // Never write these files again: they stand for what users have stored.
  it('opens as it was first stored', () => {
    expect(toMermaid(fixture(`${type}.stored.json`))).toBe(source);
  });
});

describe('what is written', () => {
  const document = parse(fixture('flowchart.mmd'));

  it('leaves out defaults, and routes unless asked', () => {
    expect(document.edges.slice(0, 2)).toEqual([
      { id: 'e0', source: 'tap', target: 'kettle', label: '1 litre' },
      { id: 'e1', source: 'kettle', target: 'tin', stroke: 'dotted', minlen: 2 },
    ]);
    expect(document.subgraphs[0]).toEqual({
      id: 'kitchen',
      title: 'The kitchen',
      children: ['kettle'],
      direction: 'TD',
    });
    expect(parse('graph TD\nA')).not.toHaveProperty('extensions');
  });

  it('names a node for each edge of a subgraph, even an empty one', () => {
    expect(document.edges[2]).toMatchObject({ from_subgraph: 'kitchen', source: 'kettle' });
    expect(document.edges[3]).toMatchObject({ to_subgraph: 'garden', target: 'garden_placeholder' });
  });

  it('has the nearest shape and the allowed styles in the places of MMDS, and the rest in ours', () => {
    expect(document.nodes[2].shape).toBe('cylinder');
    expect(document.extensions[OURS].nodes.tin.shape).toBe('lin-cyl');
    expect(document.profiles).toContain('mmdflux-node-style-v1');
    expect(document.extensions['org.mmdflux.node-style.v1']).toEqual({
      nodes: { kettle: { fill: '#f96', classNames: ['hot'] }, cup: { stroke: '#333' } },
      edges: { e1: { stroke: 'red' } },
    });
  });

  it('puts a label on its path, and marks an edge that runs backward', () => {
    const { edges, nodes } = parse('graph TD\nA -->|odd| B --> A', { geometry: 'routed' });
    expect(edges.map((edge) => edge.is_backward)).toEqual([false, true]);
    expect(edges[0].label_position.y).toBeGreaterThan(nodes[0].position.y);
    expect(edges[0].label_position.y).toBeLessThan(nodes[1].position.y);
    expect(edges[0].path.map(([x]) => x)).toContain(edges[0].label_position.x);
    expect(edges[0].source_port).toMatchObject({
      face: 'bottom',
      position: { y: nodes[0].position.y + nodes[0].size.height / 2 },
    });
  });

  it('keeps controls out of the JSON', () => {
    const own = parse('graph TD\nA');
    own.nodes[0].label = 'a\u009b\u202eb\u001b';
    expect(serialize(own)).toContain('"a\\u009b\\u202eb\\u001b"');
    expect(toMermaid(own)).toContain('a\\x9b\\u202eb\\x1b');
  });
});

it('keeps any flowchart, its drawing, and its paths on its nodes', () => {
  const check = ({ source, edges }) => {
    const document = parse(source, { geometry: 'routed' });
    const canonical = toMermaid(serialize(document));
    expect(canonical).toBe(toMermaid(source));
    expect(toMermaid(canonical)).toBe(canonical);
    expect(diff(document, parse(canonical))).toEqual([]);
    expect(render(canonical)).toBe(render(source));
    expect(
      document.edges.map((edge) => [edge.from_subgraph ?? edge.source, edge.to_subgraph ?? edge.target]),
    ).toEqual(edges.map(({ from, to }) => [from, to]));
    for (const { path, source: id } of document.edges.filter((edge) => !edge.from_subgraph)) {
      const { position, size } = document.nodes.find((each) => each.id === id);
      const [x, y] = path[0];
      expect(Math.max(Math.abs(x - position.x) / size.width, Math.abs(y - position.y) / size.height)).toBe(
        0.5,
      );
    }
  };
  fc.assert(fc.property(flowcharts({ edgesToGroups: true }), check), { seed: 6, numRuns: 60 });
}, 120_000);
