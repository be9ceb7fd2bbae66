// Makes a wide tree narrow: nodes that have the same neighbours, and no others, become one item.
import { POINT_GLYPHS } from '../../../scene/text/outlines.js';
import { append, flatMapped } from '../../../support/collections.js';
import {
  type Component,
  type FrameItem,
  type LayoutEdge,
  type LayoutItem,
  type NodeItem,
  type Stack,
  listItems,
} from '../components.js';
import { mayShareLine } from '../normalise/hyperedges.js';

/** The members of a stack have at most one edge in and one out. */
export type Family = Stack['members'];

/** Fewer look better in one column. */
const LEAST_FOR_TWO_COLUMNS = 4;

export function findFamilies({ items, edges }: Component): Family[] {
  const entries = new Map<LayoutItem, LayoutEdge[]>();
  const exits = new Map<LayoutItem, LayoutEdge[]>();
  for (const edge of edges) {
    append(entries, edge.to, edge);
    append(exits, edge.from, edge);
  }
  const kin = new Map<string, Family[]>();
  for (const item of items) {
    if (item.kind !== 'node' || item.loops.length > 0 || !hasSides(item)) continue;
    const [[entry], [exit]] = [entries.get(item) ?? [undefined], exits.get(item) ?? [undefined]];
    const count = (entries.get(item)?.length ?? 0) + (exits.get(item)?.length ?? 0);
    if (count !== Number(isPlain(entry)) + Number(isPlain(exit)) || entry?.from === exit?.to) continue;
    const key = `${item.parent?.place} ${entry?.from.place} ${exit?.to.place}`;
    const family = kin.get(key)?.find(([first]) => areAlike(first.entry, entry) && areAlike(first.exit, exit));
    if (family) family.push({ item, entry, exit });
    else append(kin, key, [{ item, entry, exit }]);
  }
  return flatMapped([...kin.values()], (families) => families.filter((family) => family.length > 1));
}

function hasSides({ outline }: NodeItem): boolean {
  return outline !== 'bar' && outline !== 'none' && !(outline in POINT_GLYPHS);
}

function isPlain(edge: LayoutEdge | undefined): boolean {
  return edge?.from.kind === 'node' && edge.to.kind === 'node' && edge.length === 1 && !edge.side && mayShareLine(edge, edge);
}

function areAlike(a: LayoutEdge | undefined, b: LayoutEdge | undefined): boolean {
  return !a || !b || mayShareLine(a, b);
}

/** Two columns share one stem, so the family must not need a second. */
export function mayHaveTwoColumns(family: Family): boolean {
  return family.length >= LEAST_FOR_TWO_COLUMNS && !(family[0].entry && family[0].exit);
}

/** A copy of the component in which each family is one node, with the edges of its first member. */
export function withStacks(component: Component, families: readonly Family[], columns: 1 | 2): Component {
  const stacks = new Map<LayoutItem, Stack | undefined>();
  for (const members of families) {
    for (const { item } of members) stacks.set(item, undefined);
    stacks.set(members[0].item, { members, columns: mayHaveTwoColumns(members) ? columns : 1 });
  }
  const ends = new Map<LayoutItem, NodeItem | FrameItem>();
  const copyAll = (items: readonly LayoutItem[], parent: FrameItem | undefined): LayoutItem[] =>
    flatMapped(items, (item): LayoutItem[] => {
      if (item.kind === 'nested') return [{ ...item, parent }];
      const stack = stacks.get(item);
      if (!stack && stacks.has(item)) return [];
      const copy = { ...item, parent };
      ends.set(item, copy);
      if (copy.kind === 'frame') copy.children = copyAll(copy.children, copy);
      else if (!stack) copy.loops = copy.loops.map((loop) => ({ ...loop, from: copy, to: copy }));
      else Object.assign(copy, { stack, outline: 'none', node: { id: copy.node.id, label: [], outline: 'none' } });
      return [copy];
    });
  const result: Component = { ...component, tops: copyAll(component.tops, undefined), items: [], edges: [] };
  for (const edge of component.edges) {
    const [from, to] = [ends.get(edge.from), ends.get(edge.to)];
    if (!from || !to) continue;
    const label = stacks.has(edge.from) || stacks.has(edge.to) ? [] : edge.label;
    result.edges.push({ ...edge, from, to, label, place: result.edges.length });
  }
  listItems(result);
  return result;
}
