// Lanes fix one coordinate of each node, so they are placed here and joined by the grid router. Where no lanes fit, the
// graph layout takes over.
import { type Direction, type Graph, isSideways } from '../../layout/layered/graph.js';
import { layoutGraph } from '../../layout/layered/layout.js';
import { lengthOf } from '../../layout/layered/plan/flaws.js';
import { sceneBounds } from '../../scene/geometry.js';
import type { Scene } from '../../scene/scene.js';
import { sumOf } from '../../support/collections.js';
import type { LayoutOptions } from '../diagram-type.js';
import { layoutFlowchart, toNode } from '../flowchart/layout.js';
import type { Flowchart } from '../flowchart/model.js';
import { styler } from '../vector-style.js';
import { type Arrangement, type Seat, arrange } from './arrange.js';
import { draw } from './draw.js';
import { place } from './place.js';
import { type LaneNode, type Pool, toPool } from './pool.js';
import { route } from './route.js';

/** These bound the time and the memory. Past them, it is drawn as a flowchart. */
const MOST = { nodes: 300, lanes: 100, edges: 500, cells: 1_000_000, states: 4_000_000 };

/** The widths at which labels wrap. A diagram turns before it takes a cramped one. */
const WRAPS = { roomy: [24, 18, 14, 11], cramped: [8, 5] };

const ARRANGEMENTS = [true, false].flatMap((abreast): Arrangement[] => [
  { abreast, mayCross: () => true },
  { abreast, mayCross: ({ label }) => label.length === 0 },
  { abreast, mayCross: () => false },
]);

/** Tuned by eye. */
const MOST_HANDOVERS_A_FRAME = 1.5;
const COST = { crossing: 30, bend: 8, row: 3, column: 0.5, cell: 0.4 };

export function layoutSwimlanes(chart: Flowchart, options: LayoutOptions): Scene {
  const { nodes, groups, edges, direction } = chart;
  const isSmall = nodes.length <= MOST.nodes && groups.length <= MOST.lanes && edges.length <= MOST.edges;
  if (!isSmall || nodes.some(({ embedded }) => embedded)) return layoutFlowchart(chart, options);
  const styled = styler(chart.classDefinitions, options);
  const graph: Graph = {
    direction,
    nodes: styled.nodes(nodes).map(toNode),
    groups: styled.others(groups),
    edges: styled.others(edges, chart.edgeDefaults),
  };
  const pool = toPool(graph);
  if (!pool) return layoutFlowchart(chart, options);
  return (
    fitLanes(pool, direction, options) ??
    layoutGraph(isTangled(pool) ? withLaneNames(graph, pool) : graph, options)
  );
}

/** The flow changes lanes so often that frames would wind it up. An empty lane needs its frame to be seen. */
function isTangled({ lanes, nodes, edges }: Pool): boolean {
  const handovers = sumOf(edges, ({ from, to }) => Number(from.lane !== to.lane));
  return (
    handovers > MOST_HANDOVERS_A_FRAME * lanes.length &&
    new Set(nodes.map(({ lane }) => lane)).size === lanes.length
  );
}

/** Each box names its lane, in place of the frames. */
function withLaneNames(graph: Graph, { lanes, nodes }: Pool): Graph {
  const named = nodes.map(({ content, lane }) => {
    const title = lanes[lane].label.join(' ');
    return { ...content, parent: undefined, label: title ? [`[${title}]`, ...content.label] : content.label };
  });
  return { ...graph, nodes: named, groups: [] };
}

function fitLanes(
  pool: Pool,
  given: Direction,
  { width, keepDirection, vector = false }: LayoutOptions,
): Scene | undefined {
  const all = ARRANGEMENTS.map((arrangement) => arrange(pool, arrangement));
  const seatings = new Map(all.map((seats) => [JSON.stringify([...seats.values()]), seats]));
  const budget = { states: MOST.states };

  function firstFit(
    seats: Map<LaneNode, Seat>,
    direction: Direction,
    wraps: readonly number[],
  ): { scene: Scene; cost: number } | undefined {
    for (const wrap of wraps) {
      const fit = { direction, wrap, vector };
      const placement = place(pool, seats, fit);
      if (
        placement.leastWidth > width ||
        placement.width * placement.height > MOST.cells ||
        budget.states <= 0
      )
        continue;
      const routes = route(placement, direction, budget);
      if (!routes) continue;
      const scene = draw(pool, placement, routes, fit);
      const bounds = sceneBounds(scene);
      if (bounds.width > width) continue;
      const lines = sumOf(
        routes,
        ({ points, crossings }) => COST.bend * (points.length - 2) + COST.crossing * crossings,
      );
      const length = sumOf(scene.paths, (path) => (path.edge === undefined ? 0 : lengthOf(path)));
      return {
        scene,
        cost: lines + COST.cell * length + COST.row * bounds.height + COST.column * bounds.width,
      };
    }
    return undefined;
  }

  const directions: Direction[] = keepDirection ? [given] : [given, isSideways(given) ? 'TB' : 'LR'];
  for (const wraps of [WRAPS.roomy, WRAPS.cramped]) {
    for (const direction of directions) {
      const drawn = [...seatings.values()].flatMap((seats) => firstFit(seats, direction, wraps) ?? []);
      if (drawn.length > 0) return drawn.sort((a, b) => a.cost - b.cost)[0].scene;
    }
  }
  return undefined;
}
