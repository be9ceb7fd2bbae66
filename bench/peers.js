import { runInNewContext } from 'node:vm';
import dagre from '@dagrejs/dagre';
import { renderMermaidSVG } from 'beautiful-mermaid';
import mermaid from 'mermaid-13';
import { flowchart, graphEdges, tangle } from './generate.js';
import { render } from './product.js';
import { inTurns, median, milliseconds, ms, times } from './timing.js';

const GRAPH_NODES = 1000;

export function svg({ diagrams }) {
  const ours = (source) => render(source, { format: 'svg' });
  const theirs = renderMermaidSVG;
  const bothDraw = (source) => {
    try {
      // One diagram that the peer takes seconds over would decide the mean.
      return ours(source) && runInNewContext('draw()', { draw: () => theirs(source) }, { timeout: 2000 });
    } catch {
      return false;
    }
  };
  const sources = diagrams.filter(bothDraw);
  // Whole passes take turns, so that neither side pays for the other's garbage.
  const passes = Array.from({ length: 9 }, () =>
    [ours, theirs].map((draw) => sources.map((source) => milliseconds(() => draw(source)))),
  );
  // Node takes several passes to optimise ascfix, so early and late ones are told apart.
  return [
    `${sources.length} diagrams, against beautiful-mermaid`,
    `passes 1 to 3: ${comparePasses(passes.slice(0, 3))}`,
    `passes 7 to 9: ${comparePasses(passes.slice(6))}`,
  ];
}

/** A diagram counts by its median over the passes. */
function comparePasses(passes) {
  const [our, their] = [0, 1].map((side) =>
    passes[0][side].map((_, index) => median(passes.map((pass) => pass[side][index]))),
  );
  const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const compare = (pick) => `${times(pick(their) / pick(our))} faster (${ms(pick(our))}, ${ms(pick(their))})`;
  return `mean ${compare(mean)}; median ${compare(median)}`;
}

/** All diagrams at 80 columns, against Mermaid's own text output. Node optimises both from pass to pass. */
export async function text({ diagrams }) {
  mermaid.initialize({ ascii: { maxWidth: 80 } });
  const lines = [`${diagrams.length} diagrams, against Mermaid 13`];
  for (let pass = 1; pass <= 9; pass++) {
    const ours = milliseconds(() => diagrams.forEach((source) => render(source, { width: 80 })));
    const start = performance.now();
    // A diagram that it refuses counts for the time that this took.
    for (const source of diagrams) await mermaid.render('id', source, { format: 'ascii' }).catch(() => {});
    const theirs = performance.now() - start;
    if ([1, 3, 9].includes(pass))
      lines.push(`pass ${pass}: ${times(theirs / ours)} faster (${ms(ours)}, ${ms(theirs)})`);
  }
  return lines;
}

/** Our time includes parsing and painting; dagre's is layout alone. */
function layOutWithDagre(nodes, edges) {
  const graph = new dagre.graphlib.Graph().setGraph({}).setDefaultEdgeLabel(() => ({}));
  for (let node = 0; node < nodes; node++) graph.setNode(`n${node}`, { width: 64, height: 36 });
  for (const [from, to] of edges) graph.setEdge(`n${from}`, `n${to}`);
  dagre.layout(graph);
}

/** dagre needs minutes for the larger graph, so it is the peer on the smaller alone. */
export function dense() {
  const small = tangle(150, 600);
  const edges = [...small.matchAll(/^n(\d+) .* n(\d+)$/gm)].map(([, from, to]) => [from, to]);
  const [ours, theirs] = inTurns(
    1,
    () => render(small),
    () => layOutWithDagre(150, edges),
  );
  const [large] = inTurns(3, () => render(tangle(300, 1500)));
  return [
    `600 edges among 150 nodes: ${times(theirs / ours)} faster than dagre (${ms(ours)}, ${ms(theirs)})`,
    `1,500 edges among 300 nodes: ${ms(large)}`,
  ];
}

export function layout() {
  const source = flowchart(GRAPH_NODES);
  const withDagre = () => layOutWithDagre(GRAPH_NODES, graphEdges(GRAPH_NODES));
  const [ours, theirs] = inTurns(5, () => render(source, { width: Infinity }), withDagre);
  return [`${GRAPH_NODES} nodes: ${times(theirs / ours)} faster than dagre (${ms(ours)}, ${ms(theirs)})`];
}
