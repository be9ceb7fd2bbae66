import { zeros } from '../../../support/arrays.js';
import { type FrameItem, commonFrame } from '../components.js';
import type { Arc } from '../cycles/break-cycles.js';
import { crossedLinks } from './crossings.js';
import {
  OWN_WALL_WEIGHT,
  type SweepEntry,
  type SweepLayer,
  type SweepLink,
  WALL_WEIGHT,
  renumberLayer,
} from './sweep-layers.js';

/** Far below the cost of a crossing, so it only breaks ties: toward the way that is nearest to the old one. */
const STRAY_COST = 1e-5;
const LIFTED = -1;

/**
 * Lifts each unbranched chain out, and lays it back along the way with the fewest crossings, which dynamic
 * programming finds. A sweep cannot do this: a long edge on the wrong side of a column must move in all its layers at
 * once. A line may leave the frames round its ends early, through a side wall. Tells whether any chain moved.
 */
export function rerouteChains(layers: readonly SweepLayer[], budget: { work: number }): boolean {
  if (budget.work <= 0) return false;
  const heads = crossedHeads(layers);
  let moved = false;
  for (const head of heads) {
    const chain = [head];
    for (let last = head; last.below.length > 0 && inChain(last.below[0].lower);)
      chain.push((last = last.below[0].lower));
    for (const entry of chain) budget.work -= layers[entry.vertex.layer].length;
    if (budget.work <= 0) break;
    const links = head.above.slice();
    for (const { below } of chain) if (below.length > 0) links.push(below[0]);
    let crossings = crossingsOf(layers, links);
    if (crossings === 0) continue;
    for (const entry of chain) budget.work -= layers[entry.vertex.layer].length ** 2;
    if (budget.work <= 0) break;
    const walls = ownWalls(layers, links);
    for (const wall of walls) wall.weight = OWN_WALL_WEIGHT;
    if (walls.length > 0) crossings = crossingsOf(layers, links);
    if (reroute(layers, chain, crossings)) moved = true;
    for (const wall of walls) wall.weight = WALL_WEIGHT;
  }
  return moved;
}

/** The first entry of each chain that crosses something. */
function crossedHeads(layers: readonly SweepLayer[]): SweepEntry[] {
  const heads: SweepEntry[] = [];
  const seen = new Set<SweepEntry>();
  for (const { upper, lower } of crossedLinks(layers, [])) {
    for (let entry = inChain(upper) ? upper : lower; inChain(entry) && !seen.has(entry);) {
      seen.add(entry);
      if (entry.above.length > 0 && inChain(entry.above[0].upper)) entry = entry.above[0].upper;
      else heads.push(entry);
    }
  }
  return heads;
}

/** The walls, beside the links, of the frames round the ends of their edges. */
function ownWalls(layers: readonly SweepLayer[], links: readonly SweepLink[]): SweepLink[] {
  const walls: SweepLink[] = [];
  for (const { upper, segment } of links) {
    if (!segment || !(segment.arc.upper.parent ?? segment.arc.lower.parent)) continue;
    for (const { isWall, vertex, below } of layers[upper.vertex.layer])
      if (isWall && below.length > 0 && holdsEnd(vertex.frame, segment.arc)) walls.push(below[0]);
  }
  return walls;
}

function holdsEnd(frame: FrameItem | undefined, { upper, lower }: Arc): boolean {
  return commonFrame(frame, upper.parent) === frame || commonFrame(frame, lower.parent) === frame;
}

/** A line of one edge may lie in any frame round just one of its ends, or in the innermost round both. */
function mayLieIn({ vertex, above, below }: SweepEntry, frame: FrameItem | undefined): boolean {
  const segment = vertex.kind === 'dummy' && above.length === below.length ? above[0].segment : undefined;
  if (!segment || segment.arcs > 1 || segment.arc.inside) return false;
  const shared = commonFrame(segment.arc.upper.parent, segment.arc.lower.parent);
  return commonFrame(frame, shared) === shared && holdsEnd(frame, segment.arc);
}

function inChain({ isWall, above, below }: SweepEntry): boolean {
  return !isWall && above.length < 2 && below.length < 2;
}

/** What the links cross as they lie. */
function crossingsOf(layers: readonly SweepLayer[], links: readonly SweepLink[]): number {
  let crossings = 0;
  for (const { upper, lower } of links) {
    for (const { order, below } of layers[upper.vertex.layer]) {
      for (const { lower: end, weight } of below) {
        if (order < upper.order ? end.order > lower.order : order > upper.order && end.order < lower.order)
          crossings += weight;
      }
    }
  }
  return crossings;
}

/** No way is followed once it costs more than `oldCost`. Slot `s` of a layer lies just before its entry `s`. */
function reroute(layers: readonly SweepLayer[], chain: readonly SweepEntry[], oldCost: number): boolean {
  const oldSlots = chain.map((entry) => lift(layers[entry.vertex.layer], entry));
  const head = chain[0];
  const tail = chain[chain.length - 1];

  let costs = freeSlots(layers[head.vertex.layer], head, oldSlots[0]);
  for (const { upper: start } of head.above)
    addCrossings(costs, layers[start.vertex.layer], true, start.order);
  const cameFrom = new Array<number[]>(chain.length);
  for (let index = 1; index < chain.length; index++) {
    const { layer } = chain[index].vertex;
    const own = freeSlots(layers[layer], chain[index], oldSlots[index]);
    cameFrom[index] = zeros(own.length);
    costs = stepDown(layers[layer - 1], costs, own, oldCost, cameFrom[index]);
  }
  for (const { lower: end } of tail.below) addCrossings(costs, layers[end.vertex.layer], false, end.order);

  let slot = 0;
  for (let at = 1; at < costs.length; at++) if (costs[at] < costs[slot]) slot = at;
  let moved = false;
  for (let index = chain.length - 1; index >= 0; index--) {
    lay(layers[chain[index].vertex.layer], chain[index], slot);
    moved ||= slot !== oldSlots[index];
    if (index > 0) slot = cameFrom[index][slot];
  }
  return moved;
}

/** Takes the entry out of its layer, and gives the slot where it lay. */
function lift(layer: SweepLayer, entry: SweepEntry): number {
  const slot = entry.order;
  layer.splice(slot, 1);
  renumberLayer(layer, slot);
  entry.order = LIFTED;
  return slot;
}

function lay(layer: SweepLayer, entry: SweepEntry, slot: number): void {
  entry.holder = layer.at(slot)?.holder;
  layer.splice(slot, 0, entry);
  renumberLayer(layer, slot);
}

/** What each slot costs before any crossing. Slots in frames where the entry may not lie are barred. */
function freeSlots(layer: SweepLayer, entry: SweepEntry, oldSlot: number): number[] {
  const costs = new Array<number>(layer.length + 1);
  for (let slot = 0; slot <= layer.length; slot++) {
    const holder = slot < layer.length ? layer[slot].holder : undefined;
    costs[slot] =
      holder === entry.holder || mayLieIn(entry, holder?.vertex.frame)
        ? Math.abs(slot - oldSlot) * STRAY_COST
        : Infinity;
  }
  return costs;
}

/** The least cost of each slot of the next layer, from those of `layer`. Writes the slots that they come from. */
function stepDown(
  layer: SweepLayer,
  costs: readonly number[],
  own: readonly number[],
  most: number,
  from: number[],
): number[] {
  const best = new Array<number>(own.length);
  for (let next = 0; next < own.length; next++) best[next] = Infinity;
  const changes = crossingChanges(layer, true, -1, own.length);
  for (let slot = 0; slot < costs.length; slot++) {
    const cost = costs[slot];
    for (let next = 0, crossed = 0; cost <= most && next < own.length; next++) {
      crossed += changes[next];
      const reached = own[next] + cost + crossed;
      if (reached < best[next]) {
        best[next] = reached;
        from[next] = slot;
      }
    }
    if (slot === layer.length) break;
    // From the next slot on, this entry's lines start on the left.
    for (const {
      lower: { order },
      weight,
    } of layer[slot].below) {
      if (order === LIFTED) continue;
      changes[0] += weight;
      changes[order + 1] -= 2 * weight;
    }
  }
  return best;
}

/** Adds to each slot of the next layer what a line to it from `position` in `layer` would cross. */
function addCrossings(costs: number[], layer: SweepLayer, downward: boolean, position: number): void {
  const changes = crossingChanges(layer, downward, position, costs.length);
  for (let slot = 0, crossed = 0; slot < costs.length; slot++) costs[slot] += crossed += changes[slot];
}

/** How much more a line from `position` in `layer` crosses on its way to each slot than to the slot before. */
function crossingChanges(layer: SweepLayer, downward: boolean, position: number, slots: number): number[] {
  const changes = zeros(slots);
  for (const entry of layer) {
    if (entry.order === position) continue;
    for (const { upper, lower, weight } of downward ? entry.below : entry.above) {
      const { order } = downward ? lower : upper;
      if (order === LIFTED) continue;
      if (entry.order < position) changes[0] += weight;
      changes[order + 1] += entry.order < position ? -weight : weight;
    }
  }
  return changes;
}
