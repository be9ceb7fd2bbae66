import { append, getOrThrow, groupBy } from '../../../support/collections.js';
import type { Label } from '../../syntax/labels/label.js';
import type { Architecture, ArchitectureNode, EdgeEnd } from '../model.js';

/** An index of the router's steps: right, down, left and up. `side & 1` is its axis, and `side ^ 2` its opposite. */
export type Side = number;
export const [RIGHT, BOTTOM, LEFT, TOP] = [0, 1, 2, 3];
export type Axis = 0 | 1;
export const [X, Y] = [0, 1] as const;
export const AXES = [X, Y] as const;

/** A service, a junction or a group. The whole diagram is an item too, without a node. */
export interface Item {
  readonly node?: ArchitectureNode;
  readonly parent?: Item;
  /** In the source. */
  readonly index: number;
  readonly isFrame: boolean;
  readonly children: Item[];
  /** By side: the ends on its wall, and for a group also those inside it whose lines leave it. */
  readonly ends: readonly End[][];
}

export interface End {
  readonly item: Item;
  /** The service that the edge names, which is not `item` after `{group}`. */
  readonly anchor: Item;
  readonly side: Side;
  readonly hasArrow: boolean;
}

export interface Link {
  readonly from: End;
  readonly to: End;
  readonly label: Label;
  /** The items that hold its ends and have one parent. Undefined if an end is, or holds, the other. */
  readonly siblings?: readonly [Item, Item];
}

/** The diagram as a tree of items, with all that does not depend on sizes. */
export interface Plan {
  readonly root: Item;
  /** Each after its parent, without the root. */
  readonly items: readonly Item[];
  /** The links of a fan have the same `from` object, and share the line there. */
  readonly links: readonly Link[];
  /** Neighbours in an `align` statement, and the axis along which they follow each other. */
  readonly aligned: readonly { first: Item; second: Item; axis: Axis }[];
}

export function axisOf(side: Side): Axis {
  return side & 1 ? Y : X;
}

export function across(axis: Axis): Axis {
  return axis === X ? Y : X;
}

/** Its ends face each other. */
export function isStraight({ from, to }: Link): boolean {
  return from.side === (to.side ^ 2);
}

export function isLoopOnWall({ from, to }: Link): boolean {
  return from.item === to.item && from.side === to.side;
}

export function planOf({ members, edges, alignments }: Architecture): Plan {
  const root: Item = { index: -1, isFrame: true, children: [], ends: [[], [], [], []] };
  const byId = new Map<string, Item>();
  for (const node of members) {
    const parent = node.parent === undefined ? root : getOrThrow(byId, node.parent);
    const item = {
      node,
      parent,
      index: byId.size,
      isFrame: node.kind === 'group',
      children: [],
      ends: [[], [], [], []],
    };
    parent.children.push(item);
    byId.set(node.id, item);
  }
  const endOf = ({ id, service, side, hasArrow }: EdgeEnd): End => ({
    item: getOrThrow(byId, id),
    anchor: getOrThrow(byId, service),
    side: 'RBLT'.indexOf(side),
    hasArrow,
  });
  const links = gatherFans(edges.map(({ from, to, label }) => ({ from: endOf(from), to: endOf(to), label })));
  for (const { from, to } of links) {
    noteEnd(from, to);
    noteEnd(to, from);
  }
  const aligned = alignments.flatMap(({ line, ids }) =>
    ids.slice(1).map((id, index) => ({
      first: getOrThrow(byId, ids[index]),
      second: getOrThrow(byId, id),
      axis: line === 'row' ? X : Y,
    })),
  );
  return {
    root,
    items: [...byId.values()],
    links: links.map((link) => ({ ...link, siblings: siblingsOf(link.from.item, link.to.item) })),
    aligned,
  };
}

/** The item and the groups round it, the innermost first. */
export function lineage(item: Item): Item[] {
  const items = [];
  for (let each: Item | undefined = item; each; each = each.parent) items.push(each);
  return items;
}

export function siblingsOf(a: Item, b: Item): [Item, Item] | undefined {
  const [ofA, ofB] = [lineage(a), lineage(b)];
  let depth = 1;
  while (depth <= ofA.length && ofA.at(-depth) === ofB.at(-depth)) depth++;
  const [first, second] = [ofA.at(-depth), ofB.at(-depth)];
  return first && second && [first, second];
}

function noteEnd(end: End, other: End): void {
  const shared = new Set(lineage(other.item));
  for (const item of lineage(end.item)) {
    if (item !== end.item && shared.has(item)) return;
    if (!item.ends[end.side].includes(end)) item.ends[end.side].push(end);
  }
}

/**
 * Links without a label that end alike on one wall share their line there. A link is in one fan at most, or two fans
 * would join and suggest edges that the source lacks. Junctions go first, as a dot has one cell on each side.
 */
function gatherFans(links: readonly Link[]): Link[] {
  const candidates = new Map<string, { link: Link; hub: End; tip: End }[]>();
  for (const link of links) {
    if (link.label.length > 0 || !siblingsOf(link.from.item, link.to.item)) continue;
    append(candidates, keyOf(link.from), { link, hub: link.from, tip: link.to });
    append(candidates, keyOf(link.to), { link, hub: link.to, tip: link.from });
  }
  const fans = groupBy([...candidates.values()], ([{ hub }]) => hub.item.node?.kind === 'junction');
  const gathered = new Map<Link, Link>();
  for (const isJunction of [true, false]) {
    for (const fan of (fans.get(isJunction) ?? []).sort((a, b) => b.length - a.length)) {
      const free = fan.filter(({ link }) => !gathered.has(link));
      if (free.length < 2) continue;
      for (const { link, tip } of free) gathered.set(link, { from: free[0].hub, to: tip, label: link.label });
    }
  }
  return links.map((link) => gathered.get(link) ?? link);
}

function keyOf({ item, side, hasArrow }: End): string {
  return `${item.node?.id} ${side} ${hasArrow}`;
}
