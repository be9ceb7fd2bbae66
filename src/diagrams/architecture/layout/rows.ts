import type { Rect } from '../../../scene/scene.js';
import { append, getOrThrow, maxOf, minOf, sumOf } from '../../../support/collections.js';
import { type Item, LEFT, type Plan, RIGHT, Y, axisOf, isStraight, lineage, siblingsOf } from './plan.js';
import type { Sizes } from './sizes.js';

/** A group's children: rows from the top, and in each row, from the left, the clusters that no edge joins. */
export type Rows = readonly (readonly (readonly Item[])[])[];

/** What folding keeps in one row: all that edges join, what upright edges join, or nothing. */
export type FoldUnit = 'cluster' | 'column' | 'item';

type Pair = readonly [Item, Item];
type Neighbours = ReadonlyMap<Item, readonly Item[]>;

/**
 * Puts the clusters of each group side by side. Those with lines to the outside count as one, and have a row to
 * themselves if these lines run sideways.
 */
export function clusterRows({ root, items, links, aligned }: Plan): Map<Item, Rows> {
  const pairs = [
    ...links.map(({ from, to }): Pair => [from.anchor, to.anchor]),
    ...aligned.map(({ first, second }): Pair => [first, second]),
  ];
  const neighbours = neighboursOf(pairs);
  const open = new Set<Item>();
  for (const pair of pairs) {
    siblingsOf(...pair)?.forEach((sibling, index) => {
      const path = lineage(pair[index]);
      for (const item of path.slice(0, path.indexOf(sibling))) open.add(item);
    });
  }
  const rows = new Map<Item, Rows>();
  for (const frame of [root, ...items.filter(({ isFrame }) => isFrame)]) {
    const clusters = joinedSets(frame.children, neighbours);
    const closed = clusters.filter((cluster) => !cluster.some((item) => open.has(item)));
    const outward = clusters.filter((cluster) => !closed.includes(cluster)).flat();
    const isInTheWay = frame.ends[LEFT].length + frame.ends[RIGHT].length > 0;
    const all = outward.length === 0 ? [closed] : isInTheWay ? [[outward], closed] : [[outward, ...closed]];
    rows.set(
      frame,
      all.filter(({ length }) => length > 0),
    );
  }
  return rows;
}

/** Wraps rows as text wraps, so that the diagram needs about `width` cells. `rects` are the places before that. */
export function foldRows(
  { links, aligned }: Plan,
  { rows, rects, sizes }: { rows: ReadonlyMap<Item, Rows>; rects: ReadonlyMap<Item, Rect>; sizes: Sizes },
  width: number,
  unit: FoldUnit,
): Map<Item, Rows> {
  const upright = [
    ...links
      .filter((link) => isStraight(link) && axisOf(link.from.side) === Y)
      .map(({ from, to }): Pair => [from.item, to.item]),
    ...aligned.filter(({ axis }) => axis === Y).map(({ first, second }): Pair => [first, second]),
  ];
  const stacked = neighboursOf(unit === 'column' ? upright : []);
  const leftOf = (item: Item): number => getOrThrow(rects, item).x - sizes.clearance(item, LEFT);
  const rightOf = (item: Item): number =>
    getOrThrow(rects, item).x + getOrThrow(rects, item).width + sizes.clearance(item, RIGHT);
  const spanOf = (part: readonly Item[]): number => maxOf(part, rightOf, -Infinity) - minOf(part, leftOf);
  const middleOf = (part: readonly Item[]): number =>
    sumOf(part, (item) => leftOf(item) + rightOf(item)) / part.length;

  const cut = (cluster: readonly Item[], room: number): Item[][] => {
    if (unit === 'cluster') return [[...cluster]];
    const parts: Item[][] = [];
    for (const items of joinedSets(cluster, stacked).sort((a, b) => middleOf(a) - middleOf(b))) {
      const part = parts.at(-1);
      // What stands above or below the part needs no more room, however wide they both are.
      if (part && spanOf([...part, ...items]) <= Math.max(room, spanOf(part))) part.push(...items);
      else parts.push(items);
    }
    return parts;
  };

  const rooms = new Map<Item, number>();
  const folded = new Map<Item, Rows>();
  for (const [frame, ofFrame] of rows) {
    const walls = 2 + sizes.clearance(frame, LEFT) + sizes.clearance(frame, RIGHT);
    const room = frame.parent ? getOrThrow(rooms, frame.parent) - walls : width;
    rooms.set(frame, room);
    const lines: Item[][][] = [];
    for (const row of ofFrame) {
      let used = Infinity;
      for (const parts of row.map((cluster) => cut(cluster, room))) {
        for (const part of parts) {
          if (used + spanOf(part) > room || parts.length > 1) {
            lines.push([]);
            used = 0;
          }
          lines[lines.length - 1].push(part);
          used += spanOf(part);
        }
      }
    }
    folded.set(frame, lines);
  }
  return folded;
}

/** The number of each item's row in its group. */
export function rowNumbers(rows: ReadonlyMap<Item, Rows>): Map<Item, number> {
  return new Map(
    [...rows.values()].flatMap((ofFrame) =>
      ofFrame.flatMap((row, index) => row.flat().map((item) => [item, index])),
    ),
  );
}

/** Joins the siblings that hold each pair. */
function neighboursOf(pairs: readonly Pair[]): Neighbours {
  const neighbours = new Map<Item, Item[]>();
  for (const pair of pairs) {
    const siblings = siblingsOf(...pair);
    siblings?.forEach((item, index) => append(neighbours, item, siblings[1 - index]));
  }
  return neighbours;
}

/** The connected components. */
function joinedSets(items: readonly Item[], neighbours: Neighbours): Item[][] {
  const left = new Set(items);
  const sets: Item[][] = [];
  for (const first of left) {
    left.delete(first);
    const set = [first];
    for (const item of set) set.push(...(neighbours.get(item) ?? []).filter((other) => left.delete(other)));
    sets.push(set);
  }
  return sets;
}
