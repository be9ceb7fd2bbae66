// Normalisation: lays each rank out as layers, and cuts long edges at dummy vertices. Frames get a vertex for each
// wall in each layer, as in Sander, "Layout of Compound Directed Graphs" (1996).
// Needs: ranks and hyperedges. Ensures: every segment joins two neighbouring layers. Nothing has a size yet.
import { LimitError } from '../../../scene/limit-error.js';
import { sortBy, zeros } from '../../../support/arrays.js';
import { flatMapped, getOrThrow, maxOf } from '../../../support/collections.js';
import type { FrameItem, LayoutItem, Component } from '../components.js';
import type { Arc } from '../cycles/break-cycles.js';
import type { FlatPair } from '../cycles/wishes.js';
import {
  type FrameLayers,
  type Layer,
  type Layering,
  NONE,
  type Vertex,
  type WallVertex,
  addVertex,
  newVertex,
  nodesOf,
} from '../layering.js';
import type { RankSpan } from '../rank/rank.js';
import { type LayerPlan, insertDummies } from './dummies.js';
import type { Hyperedge } from './hyperedges.js';
import { chooseLabelGaps, firstGap, lastGap } from './label-gaps.js';

export interface ComponentRanks {
  component: Component;
  spans: readonly RankSpan[];
  hyperedges: readonly Hyperedge[];
  flats: readonly FlatPair[];
}

/** The layers that a rank needs, and the index of the first. */
interface RankLayers {
  firstLayer: number;
  openings: number;
  nodes: 0 | 1;
  closings: number;
  /** For the gap after it. */
  labels: 0 | 1;
}

/** Bounds the work on frames that are both many and long. */
const MAX_WALLS = 100_000;

/**
 * A rank's layers are: opening borders, outermost first · nodes · closing borders, innermost first · labels. Each arc of
 * the hyperedges in `apart` gets a line of its own.
 */
export function normalise(
  { component: { items, edges }, spans, hyperedges, flats }: ComponentRanks,
  apart?: ReadonlySet<Hyperedge>,
): Layering {
  const ranks = ranksOf(items, spans);
  const direct = new Array<boolean>(edges.length);
  const junctionGap = (arcs: readonly Arc[]): number => maxOf(arcs, (arc) => firstGap(arc, spans));
  const labelled = new Map<number, number>();
  for (const { shape, arcs } of hyperedges) {
    for (const arc of arcs)
      direct[arc.edge.place] = !arc.reversed && firstGap(arc, spans) === lastGap(arc, spans);
    if (shape === 'mesh') labelled.set(junctionGap(arcs), 0);
  }
  const labelGaps = chooseLabelGaps(hyperedges, spans, labelled);
  for (const gap of labelled.keys()) ranks[gap].labels = 1;

  const layers = layersOf(ranks);
  let walls = 0;
  const frames: FrameLayers[] = [];
  const framesByPlace = new Array<FrameLayers>(items.length);
  for (const item of items) {
    if (item.kind !== 'frame') continue;
    const { firstRank, lastRank } = spans[item.place];
    const opening = ranks[firstRank].firstLayer + sharing(item, spans, 'firstRank');
    const closing = labelLayer(ranks[lastRank]) - 1 - sharing(item, spans, 'lastRank');
    walls += 2 * (closing - opening + 1);
    if (walls > MAX_WALLS)
      throw new LimitError(walls, 'or more places where the side of a frame passes a rank', MAX_WALLS);
    frames.push((framesByPlace[item.place] = addFrame(layers, item, opening, closing)));
  }
  const vertices = new Array<Vertex>(items.length);
  for (const item of frames.length > 0 ? items.toSorted((a, b) => a.index - b.index) : items) {
    if (item.kind === 'frame') continue;
    const { firstLayer, openings } = ranks[spans[item.place].firstRank];
    vertices[item.place] =
      item.kind === 'node'
        ? newVertex('node', item, firstLayer + openings, item.parent)
        : newVertex('nested', item, firstLayer + openings, item.parent);
    addVertex(layers, vertices[item.place]);
  }
  const nodes = nodesOf(layers);

  const plan: LayerPlan = {
    layers,
    frames: framesByPlace,
    vertices,
    direct,
    chains: chainsOf(hyperedges, spans, items.length),
    labelLayerOf: ({ edge }) => (edge.label.length > 0 ? labelLayer(ranks[labelGaps[edge.place]]) : -1),
    junctionLayerOf: (arcs) => labelLayer(ranks[junctionGap(arcs)]),
  };
  const lines = apart
    ? flatMapped(hyperedges, (fan) =>
        apart.has(fan) ? fan.arcs.map((arc) => ({ shape: fan.shape, arcs: [arc] })) : [fan],
      )
    : hyperedges;
  const byItem = new Map(flats.length > 0 ? nodes.map((node) => [node.subject, node]) : NONE);
  const flatRoutes = flats.map((flat) => {
    const [left, right] = [getOrThrow(byItem, flat.left), getOrThrow(byItem, flat.right)];
    return { left, right, edges: flat.edges, gap: 0, heights: NONE };
  });
  return { layers, nodes, routes: insertDummies(lines, plan), frames, flats: flatRoutes };
}

/** By the place of the edge. A reversed one is on no chain. */
function chainsOf(hyperedges: readonly Hyperedge[], spans: readonly RankSpan[], itemCount: number): number[] {
  const arcs = flatMapped(hyperedges, (hyperedge) => hyperedge.arcs);
  const chains = zeros(arcs.length);
  const forward = arcs.filter(({ reversed, inside }) => !reversed && !inside);
  sortBy(forward, (arc) => firstGap(arc, spans));
  const above = zeros(itemCount);
  const below = zeros(itemCount);
  for (const { upper, lower } of forward)
    above[lower.place] = Math.max(above[lower.place], above[upper.place] + 1);
  for (const { upper, lower, edge } of forward.reverse()) {
    below[upper.place] = Math.max(below[upper.place], below[lower.place] + 1);
    chains[edge.place] = above[upper.place] + 2 + below[lower.place];
  }
  return chains;
}

function ranksOf(items: readonly LayoutItem[], spans: readonly RankSpan[]): RankLayers[] {
  const ranks: RankLayers[] = [];
  for (const item of items) {
    const { firstRank, lastRank } = spans[item.place];
    while (ranks.length <= lastRank)
      ranks.push({ firstLayer: 0, openings: 0, nodes: 0, closings: 0, labels: 0 });
    if (item.kind === 'frame') {
      ranks[firstRank].openings = Math.max(ranks[firstRank].openings, sharing(item, spans, 'firstRank') + 1);
      ranks[lastRank].closings = Math.max(ranks[lastRank].closings, sharing(item, spans, 'lastRank') + 1);
    } else ranks[firstRank].nodes = 1;
  }
  return ranks;
}

/** Makes the layers, and tells each rank where its own start. */
function layersOf(ranks: readonly RankLayers[]): Layer[] {
  const layers: Layer[] = [];
  const add = (kind: Layer['kind'], count: number): void => {
    for (; count > 0; count--) layers.push({ kind, vertices: [], segments: [] });
  };
  for (const rank of ranks) {
    rank.firstLayer = layers.length;
    add('opening', rank.openings);
    add('nodes', rank.nodes);
    add('closing', rank.closings);
    add('labels', rank.labels);
  }
  return layers;
}

function labelLayer({ firstLayer, openings, nodes, closings }: RankLayers): number {
  return firstLayer + openings + nodes + closings;
}

/** The number of frames round this one that start, or end, in the same rank. */
function sharing(frame: FrameItem, spans: readonly RankSpan[], end: keyof RankSpan): number {
  let count = 0;
  for (let outer = frame.parent; outer; outer = outer.parent) {
    if (spans[outer.place][end] === spans[frame.place][end]) count++;
  }
  return count;
}

function addFrame(layers: readonly Layer[], frame: FrameItem, opening: number, closing: number): FrameLayers {
  const addWall = (layer: number, side: WallVertex['subject']): WallVertex => {
    const wall = newVertex('wall', side, layer, frame);
    addVertex(layers, wall);
    return wall;
  };
  for (let layer = opening + 1; layer <= closing; layer++) {
    addWall(layer, 'left');
    addWall(layer, 'right');
  }
  return {
    frame,
    opening,
    closing,
    left: addWall(opening, 'left'),
    right: addWall(opening, 'right'),
    title: NONE,
  };
}
