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
import { isShareable, mayShareLine } from '../normalise/hyperedges.js';

/** Its members have at most one edge in and one out. */
export type Family = Omit<Stack, 'columns'>;
type Members = Stack['members'];

/** Fewer look better in one column. */
const LEAST_FOR_TWO_COLUMNS = 4;

export function findFamilies({ items, edges }: Component): Family[] {
  const entries = new Map<LayoutItem, LayoutEdge[]>();
  const exits = new Map<LayoutItem, LayoutEdge[]>();
  for (const edge of edges) {
    append(entries, edge.to, edge);
    append(exits, edge.from, edge);
  }
  const kin = new Map<string, Members[]>();
  for (const item of items) {
    if (item.kind !== 'node' || item.loops.length > 0 || !hasSides(item)) continue;
    const [[entry], [exit]] = [entries.get(item) ?? [undefined], exits.get(item) ?? [undefined]];
    const count = (entries.get(item)?.length ?? 0) + (exits.get(item)?.length ?? 0);
    if (count !== Number(isPlain(entry)) + Number(isPlain(exit)) || entry?.from === exit?.to) continue;
    const key = `${item.parent?.place} ${entry?.from.place} ${exit?.to.place}`;
    const family = kin
      .get(key)
      ?.find(([first]) => areAlike(first.entry, entry) && areAlike(first.exit, exit));
    if (family) family.push({ item, entry, exit });
    else append(kin, key, [{ item, entry, exit }]);
  }
  const headOf = (members: Members): NodeItem | undefined => {
    const [{ item, entry, exit }] = members;
    if (exit || entry?.from.kind !== 'node' || exits.get(entry.from)?.length !== members.length)
      return undefined;
    const { from: head } = entry;
    const [above, ...others] = entries.get(head) ?? [];
    const isSimple = head.parent === item.parent && head.loops.length === 0 && hasSides(head);
    return isSimple && others.length === 0 && (!above || isPlain(above)) ? head : undefined;
  };
  const families = flatMapped([...kin.values()], (lists) => lists.filter((members) => members.length > 1));
  // Labels make a stack so wide that it only pays where it is all that lies below its parent.
  const isBare = ({ entry, exit }: Members[number]): boolean => !entry?.label.length && !exit?.label.length;
  return families
    .map((members) => ({ members, head: headOf(members) }))
    .filter(({ members, head }) => head ?? members.every(isBare));
}

function hasSides({ outline }: NodeItem): boolean {
  return outline !== 'bar' && outline !== 'none' && !(outline in POINT_GLYPHS);
}

function isPlain(edge: LayoutEdge | undefined): boolean {
  return (
    edge?.from.kind === 'node' &&
    edge.to.kind === 'node' &&
    edge.length === 1 &&
    !edge.side &&
    isShareable(edge)
  );
}

function areAlike(a: LayoutEdge | undefined, b: LayoutEdge | undefined): boolean {
  return !a || !b || mayShareLine(a, b);
}

/** Two columns share one stem, so the family must not need a second. */
export function mayHaveTwoColumns({ members }: Family): boolean {
  return members.length >= LEAST_FOR_TWO_COLUMNS && !(members[0].entry && members[0].exit);
}

/** A copy of the component in which each family is one node, with the edges of its head, or else of its first member. */
export function withStacks(component: Component, families: readonly Family[], columns: 1 | 2): Component {
  const stacks = new Map<LayoutItem, Stack | undefined>();
  for (const family of families) {
    const { members, head } = family;
    for (const { item } of members) stacks.set(item, undefined);
    stacks.set(head ?? members[0].item, { members, head, columns: mayHaveTwoColumns(family) ? columns : 1 });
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
      else
        Object.assign(copy, {
          stack,
          outline: 'none',
          node: { id: copy.node.id, label: [], outline: 'none' },
        });
      return [copy];
    });
  const result: Component = { ...component, tops: copyAll(component.tops, undefined), items: [], edges: [] };
  for (const edge of component.edges) {
    const [from, to] = [ends.get(edge.from), ends.get(edge.to)];
    if (!from || !to) continue;
    // A member's label lies on its branch, inside the stack.
    const label = [edge.from, edge.to].some((end) => stacks.has(end) && !stacks.get(end)?.head)
      ? []
      : edge.label;
    result.edges.push({ ...edge, from, to, label, place: result.edges.length });
  }
  listItems(result);
  return result;
}
