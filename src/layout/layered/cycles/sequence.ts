// Puts items in a row so that few arcs lead backward. Depth-first search, as in Gansner et al., "A Technique for
// Drawing Directed Graphs" (1993), finds the loops that an author would name. Where cycles are tangled, a greedy
// choice after Eades, Lin and Smyth, "A Fast and Effective Heuristic for the Feedback Arc Set Problem" (1993), does better.
import { appended, sortBy, zeros } from '../../../support/arrays.js';
import { sumOf } from '../../../support/collections.js';
import type { LayoutItem } from '../components.js';

export interface Link {
  above: LayoutItem;
  below: LayoutItem;
}

/** For each place, the places at the other ends of its links. */
type Neighbours = (number[] | undefined)[];

/** Numbers the items, by place. Only a link on a cycle leads to a lower number. */
export function sequenceOf(items: readonly LayoutItem[], links: readonly Link[]): number[] {
  const targets = new Array<number[] | undefined>(items.length);
  const sources = new Array<number[] | undefined>(items.length);
  for (const { above, below } of links) {
    targets[above.place] = appended(targets[above.place], below.place);
    sources[below.place] = appended(sources[below.place], above.place);
  }
  const sequence = reversePostorder(items, links, targets, sources);
  if (sumOf(links, ({ above, below }) => Number(sequence[above.place] > sequence[below.place])) < 2)
    return sequence;

  let next = 0;
  for (const knot of strongComponents(sequence, sources)) {
    const greedy = knot.length > 2 ? greedyOrder(knot, links[0].above.place, targets, sources) : knot;
    const isBetter = greedy !== knot && faultsOf(greedy, targets) < faultsOf(knot, targets);
    for (const place of isBetter ? greedy : knot) sequence[place] = next++;
  }
  return sequence;
}

function reversePostorder(
  items: readonly LayoutItem[],
  links: readonly Link[],
  targets: Neighbours,
  sources: Neighbours,
): number[] {
  const sequence = zeros(items.length);
  /** How often each item has been on top of the stack, which is the index of its next target. */
  const visits = zeros(items.length);
  const path: number[] = [];
  let unfinished = items.length;
  function walkFrom(root: number): void {
    if (visits[root] === 0) path.push(root);
    while (path.length > 0) {
      const place = path[path.length - 1];
      const next = visits[place]++;
      const ahead = targets[place];
      if (!ahead || next === ahead.length) {
        sequence[place] = --unfinished;
        path.pop();
      } else if (visits[ahead[next]] === 0) path.push(ahead[next]);
    }
  }

  const hasStartMark = items.some(
    (item) => !sources[item.place] && item.kind === 'node' && item.outline === 'start',
  );
  // What the author began with stays on top, even if a later edge returns to it.
  if (!hasStartMark && links.length > 0) walkFrom(links[0].above.place);
  for (let place = 0; place < items.length; place++) if (!sources[place]) walkFrom(place);
  for (let index = 0; unfinished > 0; index++) walkFrom(links[index].above.place);
  return sequence;
}

/** Kosaraju's second pass. Links between components lead forward, and each component is in the order of `sequence`. */
function strongComponents(sequence: readonly number[], sources: Neighbours): number[][] {
  const places = zeros(sequence.length);
  sequence.forEach((number, place) => (places[number] = place));
  const seen = new Set<number>();
  const knots: number[][] = [];
  for (const root of places) {
    if (seen.has(root)) continue;
    seen.add(root);
    const knot = [root];
    for (const place of knot) {
      for (const source of sources[place] ?? []) {
        if (!seen.has(source)) knot.push(source);
        seen.add(source);
      }
    }
    sortBy(knot, (place) => sequence[place]);
    knots.push(knot);
  }
  return knots;
}

/**
 * Starts with the item that the author began with, if it is here, and takes only items that a link has reached, so a loop is still entered at its head.
 * Of those it takes one that reverses nothing, or else the one with the greatest surplus of links out.
 */
function greedyOrder(
  knot: readonly number[],
  first: number,
  targets: Neighbours,
  sources: Neighbours,
): number[] {
  const waiting = new Map(knot.map((place) => [place, { place, entries: 0, exits: 0, isReached: false }]));
  for (const item of waiting.values()) {
    for (const target of targets[item.place] ?? []) {
      const other = waiting.get(target);
      if (!other) continue;
      item.exits++;
      other.entries++;
    }
  }
  const order: number[] = [];
  const isEntrance = (place: number): boolean =>
    knot[0] !== first && (sources[place] ?? []).some((source) => !waiting.has(source));
  const reached = [...waiting.values()].filter(({ place }) => place === knot[0] || isEntrance(place));
  for (const item of reached) item.isReached = true;
  while (reached.length > 0) {
    let best = 0;
    for (let at = 1; at < reached.length && reached[best].entries > 0; at++) {
      const { entries, exits } = reached[at];
      if (entries === 0 || exits - entries > reached[best].exits - reached[best].entries) best = at;
    }
    const [{ place }] = reached.splice(best, 1);
    waiting.delete(place);
    order.push(place);
    for (const source of sources[place] ?? []) {
      const other = waiting.get(source);
      if (other) other.exits--;
    }
    for (const target of targets[place] ?? []) {
      const other = waiting.get(target);
      if (!other) continue;
      other.entries--;
      if (!other.isReached) reached.push(other);
      other.isReached = true;
    }
  }
  return order;
}

/** The links that an order reverses, and the ranks that it needs. */
function faultsOf(order: readonly number[], targets: Neighbours): number {
  const indexes = new Map(order.map((place, index) => [place, index]));
  const ranks = zeros(order.length);
  let reversed = 0;
  let deepest = 0;
  order.forEach((place, index) => {
    const ends = (targets[place] ?? []).map((target) => indexes.get(target) ?? index);
    for (const end of ends) {
      if (end >= index) continue;
      reversed++;
      ranks[index] = Math.max(ranks[index], ranks[end] + 1);
    }
    for (const end of ends) if (end > index) ranks[end] = Math.max(ranks[end], ranks[index] + 1);
    deepest = Math.max(deepest, ranks[index]);
  });
  return reversed + deepest;
}
