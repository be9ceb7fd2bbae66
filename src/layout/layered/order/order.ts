// Crossing reduction by layer sweeps, from a depth-first order, as in Gansner et al., "A Technique for Drawing
// Directed Graphs" (1993), but by barycentres rather than medians. What crossings remain, iterated local search attacks.
// Needs: a proper layering. Ensures: each layer is in its final order, what a frame holds lies between its walls, and
// two frames keep their order in every layer.
import { sortBy } from '../../../support/arrays.js';
import { flatMapped, sumOf } from '../../../support/collections.js';
import type { FrameItem } from '../components.js';
import type { Arc } from '../cycles/break-cycles.js';
import {
  type FlatRoute,
  type FrameLayers,
  type Layering,
  NONE,
  type NodeVertex,
  type Port,
  farPort,
  nodesOf,
} from '../layering.js';
import { displace, sortDepthFirst, sweep } from './barycentre.js';
import {
  type SharedSide,
  countCrossings,
  crossedLinks,
  crossingsAtPorts,
  sharedSides,
  transpose,
} from './crossings.js';
import { type Neighbours, areParted, seatNeighbours } from './neighbours.js';
import { rerouteChains } from './reroute.js';
import {
  OWN_WALL_WEIGHT,
  type SweepEntry,
  type SweepLayer,
  WALL_WEIGHT,
  toSweepLayers,
  wallsBetween,
} from './sweep-layers.js';

/** An order for the layers that `normalise` makes. The lists follow the vertices as they lie at first. */
export interface LayerOrder {
  /** In pairs of edges, with something for each wall that is crossed. None in a very large graph. */
  crossings: number;
  orders: readonly number[];
  frames: readonly (FrameItem | undefined)[];
  /** An arc of each hyperedge that is crossed. */
  crossed: readonly Arc[];
  /** The flat routes whose nodes are not neighbours. */
  parted: readonly FlatRoute[];
}

/** More than all the crossings that to part a flat pair could save. */
const PARTED_COST = 1e6;
/** From each starting order: once down and once up. */
const SWEEPS = 2;
/** The search ends after this many displacements in a row that gain nothing. */
const PATIENCE = 8;
/** Bounds on the work, in entries swept: for all the sweeps, and for the search after them. */
const SWEEP_WORK = 120_000;
const SEARCH_WORK = 600;
/** In steps of rerouting. */
const REROUTE_WORK = 3_000_000;
/** With more entries, that work would mend too few chains to be seen. */
const MOST_REROUTED = 20_000;

/** Starts from the source's order, and leaves that only for one with fewer crossings. */
export function findOrder(layering: Layering): LayerOrder {
  if (layering.layers.every(({ vertices }) => vertices.length === 1))
    return { crossings: 0, orders: NONE, frames: NONE, crossed: NONE, parted: NONE };
  const search = new OrderSearch(layering);
  search.sweepFrom(true);
  search.sweepFrom(false);
  search.displaceCrossed();
  return search.result();
}

export function applyOrder(layering: Layering, { orders, frames }: LayerOrder): void {
  if (orders.length === 0) return;
  let index = 0;
  for (const layer of layering.layers) {
    const { vertices } = layer;
    layer.vertices = vertices.slice();
    for (const vertex of vertices) {
      vertex.order = orders[index];
      vertex.frame = frames[index++];
      layer.vertices[vertex.order] = vertex;
    }
  }
  layering.nodes = nodesOf(layering.layers);
}

class OrderSearch {
  private readonly layers: SweepLayer[];
  private readonly entries: SweepEntry[];
  private readonly sides: SharedSide[];
  private readonly neighbours: Neighbours[];
  private readonly frames: FrameLayers[] = [];
  private readonly rerouting = { work: REROUTE_WORK };
  private sweepWork = SWEEP_WORK;
  private fewest = Infinity;
  private bestOrders: number[] = [];
  private bestHolders: SweepEntry['holder'][] = [];
  /** Less than one crossing is left, which is just lines that leave their frames. */
  private isDone = false;

  constructor(layering: Layering) {
    this.layers = toSweepLayers(layering);
    this.entries = flatMapped(this.layers, (layer) => layer);
    if (this.entries.length > MOST_REROUTED) this.rerouting.work = 0;
    this.sides = sharedSides(this.entries);
    const entryOf = ({ layer, order }: NodeVertex): SweepEntry => this.layers[layer][order];
    this.neighbours = layering.flats.map((pair) => ({
      pair,
      left: entryOf(pair.left),
      right: entryOf(pair.right),
    }));
    for (const frame of layering.frames) this.frames[frame.frame.place] = frame;
  }

  sweepFrom(startsDownward: boolean): void {
    const { layers, entries } = this;
    if (this.isDone || this.sweepWork <= 0) return;
    sortDepthFirst(layers, entries, startsDownward);
    this.keepIfBest();
    if (this.fewest > 0) this.reroute();
    for (let count = 0; count < SWEEPS && !this.isDone && this.sweepWork > 0; count++) {
      this.sweepWork -= entries.length;
      const downward = (count % 2 === 0) === startsDownward;
      sweep(layers, downward ? 0 : layers.length - 1, downward);
      if (this.sweepWork > 0) transpose(layers);
      this.keepIfBest();
      if (count % 2 === 1 && !this.isDone) this.reroute();
    }
  }

  /** Moves one end of a crossed line elsewhere in its layer, lets the other layers follow, and keeps what gains. */
  displaceCrossed(): void {
    const { layers, entries } = this;
    let state = 1;
    // Park and Miller's generator, so that the choices are varied and yet the same on each run.
    const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
    for (let idle = 0, work = entries.length; idle < PATIENCE && work < SEARCH_WORK && !this.isDone; idle++) {
      work += entries.length;
      const before = this.fewest;
      this.restoreBest();
      const crossed = crossedLinks(layers, this.sides);
      if (crossed.length === 0) return;
      const link = crossed[below(crossed.length)];
      const isUpward = below(2) === 0;
      let entry = isUpward ? link.upper : link.lower;
      // A line follows its node.
      for (
        let links;
        entry.vertex.kind === 'dummy' && (links = isUpward ? entry.above : entry.below).length === 1;
      )
        entry = isUpward ? links[0].upper : links[0].lower;
      const { layer } = entry.vertex;
      const moved = entry.holder && below(2) === 0 ? entry.holder : entry;
      displace(layers[layer], moved, below(layers[layer].length + 1));
      sweep(layers, layer + 1, true);
      sweep(layers, layer - 1, false);
      transpose(layers);
      if (entries.every(({ order }, index) => order === this.bestOrders[index])) continue;
      rerouteChains(layers, this.rerouting);
      this.keepIfBest();
      if (this.fewest < before) idle = -1;
    }
  }

  result(): LayerOrder {
    const crossed: Arc[] = [];
    if (!this.isDone) this.restoreBest();
    if (!this.isDone && this.entries.length <= MOST_REROUTED) {
      for (const { segment } of crossedLinks(this.layers, this.sides)) if (segment) crossed.push(segment.arc);
    }
    const frames = this.entries.map(({ isWall, vertex }, index) =>
      isWall ? vertex.frame : this.bestHolders[index]?.vertex.frame,
    );
    const parted = this.isDone ? NONE : this.neighbours.filter(areParted).map(({ pair }) => pair);
    return { crossings: this.fewest, orders: this.bestOrders, frames, crossed, parted };
  }

  private reroute(): void {
    if (rerouteChains(this.layers, this.rerouting)) this.keepIfBest();
  }

  private keepIfBest(): void {
    const { entries, frames, neighbours } = this;
    seatNeighbours(this.layers, neighbours);
    let crossings = countCrossings(this.layers) + sumOf(this.sides, crossingsAtPorts);
    let ownWalls = 0;
    if (crossings > 0 && frames.length > 0) {
      for (const { below, isWall } of entries)
        if (!isWall) for (const link of below) ownWalls += link.weight * wallsBetween(link, frames);
      crossings -= ownWalls * WALL_WEIGHT;
    }
    for (const pair of neighbours) if (areParted(pair)) crossings += PARTED_COST;
    if (crossings + ownWalls * OWN_WALL_WEIGHT >= this.fewest) return;
    this.fewest = crossings + ownWalls * OWN_WALL_WEIGHT;
    this.isDone = crossings === 0;
    this.bestOrders = entries.map(({ order }) => order);
    this.bestHolders = entries.map(({ holder }) => holder);
  }

  private restoreBest(): void {
    this.entries.forEach((entry, index) => {
      entry.order = this.bestOrders[index];
      entry.holder = this.bestHolders[index];
      this.layers[entry.vertex.layer][entry.order] = entry;
    });
  }
}

/** Orders the ports of each side as the vertices they lead to are ordered. Gives the nodes where any moved. */
export function sortPorts({ nodes }: Layering): NodeVertex[] {
  const changed: NodeVertex[] = [];
  for (const node of nodes) if (sortBy(node.bottom, portBarycentre)) changed.push(node);
  for (const node of nodes) if (sortBy(node.top, portBarycentre)) changed.push(node);
  return changed;
}

function portBarycentre(port: Port): number {
  let sum = 0;
  for (const segment of port.segments) {
    const far = farPort(segment, port);
    const peers = far === segment.upper ? far.vertex.bottom : far.vertex.top;
    sum += far.vertex.order + (peers.indexOf(far) + 0.5) / peers.length;
  }
  return sum / port.segments.length;
}
