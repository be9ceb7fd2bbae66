// Counts crossings as in Barth, Jünger and Mutzel, "Simple and Efficient Bilayer Cross Counting" (2002), and removes
// them by the transposition of Gansner et al., "A Technique for Drawing Directed Graphs" (1993).
import { sortBy, zeros } from '../../../support/arrays.js';
import { groupBy, sumOf } from '../../../support/collections.js';
import type { SweepEntry, SweepLayer, SweepLink } from './sweep-layers.js';

/** Bounds the time on large graphs. */
const TRANSPOSE_PASSES = 4;
const MOST_PAIRS = 2_500;

/** In pairs of edges. */
export function countCrossings(layers: readonly SweepLayer[]): number {
  let crossings = 0;
  for (let index = 1; index < layers.length; index++) {
    if (hasCrossing(layers[index - 1])) crossings += crossingsBelow(layers[index - 1], layers[index].length);
  }
  return crossings;
}

function hasCrossing(layer: SweepLayer): boolean {
  let furthest = 0;
  for (const { below } of layer) {
    const passed = furthest;
    for (const { lower } of below) {
      if (lower.order < passed) return true;
      if (lower.order > furthest) furthest = lower.order;
    }
  }
  return false;
}

/** Counts with a Fenwick tree of the lower ends met so far. */
function crossingsBelow(layer: SweepLayer, nextLength: number): number {
  const tree = zeros(nextLength + 1);
  let crossings = 0;
  let total = 0;
  for (const { below } of layer) {
    for (const { lower, weight } of below) {
      let notPast = 0;
      for (let at = lower.order + 1; at > 0; at -= at & -at) notPast += tree[at];
      crossings += weight * (total - notPast);
    }
    for (const { lower, weight } of below) {
      for (let at = lower.order + 1; at < tree.length; at += at & -at) tree[at] += weight;
      total += weight;
    }
  }
  return crossings;
}

/** One side of a node, where the branches of a fan may have to cross the lines of another port. */
export interface SharedSide {
  isBottom: boolean;
  /** The links of each port. */
  ports: SweepLink[][];
}

export function sharedSides(entries: readonly SweepEntry[]): SharedSide[] {
  const sides: SharedSide[] = [];
  const add = (links: SweepLink[], portCount: number, isBottom: boolean): void => {
    if (portCount < 2 || links.length === portCount || links.length ** 2 > MOST_PAIRS) return;
    const ports = groupBy(links, ({ segment }) => (isBottom ? segment?.upper : segment?.lower));
    sides.push({ isBottom, ports: [...ports.values()] });
  };
  for (const { vertex, above, below } of entries) {
    add(above, vertex.top.length, false);
    add(below, vertex.bottom.length, true);
  }
  return sides;
}

/** With the ports in the order of their barycentres. Adds the links that cross to `crossed`. */
export function crossingsAtPorts({ isBottom, ports }: SharedSide, crossed?: Set<SweepLink>): number {
  const farOrder = ({ upper, lower }: SweepLink): number => (isBottom ? lower : upper).order;
  sortBy(ports, (links) => sumOf(links, farOrder) / links.length);
  let crossings = 0;
  for (let right = 1; right < ports.length; right++) {
    for (let left = 0; left < right; left++) {
      for (const a of ports[left]) {
        for (const b of ports[right]) {
          if (farOrder(a) <= farOrder(b)) continue;
          crossings += a.weight * b.weight;
          crossed?.add(a).add(b);
        }
      }
    }
  }
  return crossings;
}

/** The lines that cross a line or a wall. */
export function crossedLinks(layers: readonly SweepLayer[], sides: readonly SharedSide[]): SweepLink[] {
  const crossed = new Set<SweepLink>();
  for (const layer of layers) {
    if (!hasCrossing(layer)) continue;
    for (const sign of [1, -1]) {
      let furthest = -Infinity;
      for (const { below } of sign > 0 ? layer : layer.toReversed()) {
        const passed = furthest;
        for (const link of below) {
          if (link.segment && sign * link.lower.order < passed) crossed.add(link);
          furthest = Math.max(furthest, sign * link.lower.order);
        }
      }
    }
  }
  for (const side of sides) crossingsAtPorts(side, crossed);
  return [...crossed];
}

/** Swaps neighbours in a layer while that removes crossings. */
export function transpose(layers: readonly SweepLayer[]): void {
  for (let pass = 0, swapped = true; swapped && pass < TRANSPOSE_PASSES; pass++) {
    swapped = false;
    for (const layer of layers) swapped = swapInLayer(layer) || swapped;
  }
}

function swapInLayer(layer: SweepLayer): boolean {
  let swapped = false;
  for (let at = 1; at < layer.length; at++) {
    const left = layer[at - 1];
    const right = layer[at];
    if (left.isWall || right.isWall || gainOfSwap(left, right) <= 0) continue;
    layer[--right.order] = right;
    layer[++left.order] = left;
    swapped = true;
  }
  return swapped;
}

function gainOfSwap(left: SweepEntry, right: SweepEntry): number {
  if (left.above.length * right.above.length + left.below.length * right.below.length > MOST_PAIRS) return 0;
  let gain = 0;
  for (const a of left.above)
    for (const b of right.above) gain += a.weight * b.weight * Math.sign(a.upper.order - b.upper.order);
  for (const a of left.below)
    for (const b of right.below) gain += a.weight * b.weight * Math.sign(a.lower.order - b.lower.order);
  return gain;
}
