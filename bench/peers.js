import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import dagre from '@dagrejs/dagre';
import { renderMermaidASCII, renderMermaidSVG } from 'beautiful-mermaid';
import { flowchart, graphEdges, tangle } from './generate.js';
import { COMMAND, execute, render } from './product.js';
import { inTurns, median, milliseconds, ms, times } from './timing.js';

const GRAPH_NODES = 1000;

export function start(_, scratch) {
  writeFileSync(join(scratch, 'two.mmd'), 'flowchart LR\n  a --> b\n');
  writeFileSync(join(scratch, 'one.md'), '# Title\n\n- one\n');
  const node =
    (...args) =>
    () =>
      execute(process.execPath, args, scratch);
  const [bare, drawing, checking] = inTurns(
    41,
    node('-e', '0'),
    node(COMMAND, 'render', 'two.mmd'),
    node(COMMAND, '--check', 'one.md'),
  );
  return [
    `render: ${times(drawing / bare)} the time of node -e 0 (${ms(drawing)}, ${ms(bare)})`,
    `--check: ${times(checking / bare)} (${ms(checking)})`,
  ];
}

function againstBeautifulMermaid(diagrams, ours, theirs) {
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

export function text({ diagrams }) {
  return againstBeautifulMermaid(
    diagrams,
    (source) => render(source),
    (source) => renderMermaidASCII(source, { colorMode: 'none' }),
  );
}

export function svg({ diagrams }) {
  return againstBeautifulMermaid(diagrams, (source) => render(source, { format: 'svg' }), renderMermaidSVG);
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
