// The first pass: turns a graph into a tree of items, and splits that into connected components.
// Ensures: no edge joins two components, and a frame that no edge crosses holds just one nested item.
import type { Outline } from '../../scene/scene.js';
import { appended } from '../../support/arrays.js';
import { getOrThrow } from '../../support/collections.js';
import type { Direction, Graph, GraphEdge, GraphGroup, GraphNode } from './graph.js';

interface Member {
  parent: FrameItem | undefined;
  /** Its position in the source. A nested item has that of its frame. */
  index: number;
  /** Its index in its component's `items`. The passes keep their data on items in lists by this. */
  place: number;
  /** The number of frames round it. */
  depth: number;
}

export interface NodeItem extends Member {
  kind: 'node';
  node: GraphNode;
  /** The one it is drawn with. */
  outline: Outline;
  /** Its edges to itself. */
  loops: LayoutEdge[];
  /** It is no node of the graph, but stands for several. */
  stack?: Stack;
}

/** Nodes with the same neighbours, set one below the other as in an organisation chart. */
export interface Stack {
  members: { item: NodeItem; entry: LayoutEdge | undefined; exit: LayoutEdge | undefined }[];
  columns: 1 | 2;
  /** Their parent, if it has no other child. It stands on top of them. */
  head: NodeItem | undefined;
}

/** A subgraph, which the literature calls a cluster. */
export interface FrameItem extends Member {
  kind: 'frame';
  group: GraphGroup;
  children: LayoutItem[];
  /** An edge has just one end in it. */
  crossed: boolean;
}

/** The contents of a frame that no edge crosses. They are laid out by themselves, and placed as one. */
export interface NestedItem extends Member {
  kind: 'nested';
  components: Component[];
  direction: Direction | undefined;
}

export type LayoutItem = NodeItem | FrameItem | NestedItem;

export interface LayoutEdge extends Omit<GraphEdge, 'from' | 'to' | 'length'> {
  from: NodeItem | FrameItem;
  to: NodeItem | FrameItem;
  length: number;
  /** Its index in the graph's `edges`. */
  index: number;
  /** Its index in its component's `edges`. Loops count on from there. */
  place: number;
}

/** A connected component. A frame that an edge crosses counts as connected to all that it holds. */
export interface Component {
  /** The outermost items. They have no parent, even when the component lies in a nested item. */
  tops: LayoutItem[];
  /** Every item, each frame just before what it holds. */
  items: LayoutItem[];
  /** All but the loops. */
  edges: LayoutEdge[];
}

export function splitIntoComponents(graph: Graph): Component[] {
  const { members, edges } = buildTree(graph);
  for (const edge of edges) markCrossed(edge);
  const roots = members.map((member) => member.index);
  for (const { from, to } of edges) roots[findRoot(roots, from)] = findRoot(roots, to);

  const componentsByRoot = new Array<Component | undefined>(members.length);
  const components: Component[] = [];
  const outermost: Component[] = [];
  const componentOf = (member: NodeItem | FrameItem): Component => {
    const root = findRoot(roots, member);
    let component = componentsByRoot[root];
    if (!component) {
      component = componentsByRoot[root] = { tops: [], items: [], edges: [] };
      components.push(component);
      (member.parent ? nestedItemOf(member.parent).components : outermost).push(component);
    }
    return component;
  };
  for (const member of members) {
    if (member.kind === 'frame' && !member.crossed) nestedItemOf(member);
    if (member.parent?.crossed) {
      member.parent.children.push(member);
    } else {
      componentOf(member).tops.push(member);
      member.parent = undefined;
    }
  }
  for (const edge of edges) edge.place = componentOf(edge.from).edges.push(edge) - 1;
  for (const component of components) listItems(component);
  return outermost;
}

/** A key that no other ordered pair of a component's items has. */
export function pairOf({ place: a }: LayoutItem, { place: b }: LayoutItem): number {
  return a < b ? b * b + a : a * a + a + b;
}

/** The innermost frame that is, or holds, each of the two. */
export function commonFrame(a: FrameItem | undefined, b: FrameItem | undefined): FrameItem | undefined {
  while (a && b && a !== b) {
    if (a.depth > b.depth) a = a.parent;
    else b = b.parent;
  }
  return a === b ? a : undefined;
}

/** Nodes and frames in the source's order, each with its parent, and the edges between them. */
function buildTree(graph: Graph): { members: (NodeItem | FrameItem)[]; edges: LayoutEdge[] } {
  const byId = new Map<string, NodeItem | FrameItem>();
  const frames = new Map<string, FrameItem>();
  const frameOf = (id: string | undefined): FrameItem | undefined =>
    id === undefined ? undefined : frames.get(id);
  for (const group of graph.groups) {
    const parent = frameOf(group.parent);
    const frame: FrameItem = {
      kind: 'frame',
      parent,
      index: -1,
      place: 0,
      depth: 0,
      group,
      children: [],
      crossed: false,
    };
    frames.set(group.id, frame);
    byId.set(group.id, frame);
  }

  // A frame comes just before its first node.
  const members: (NodeItem | FrameItem)[] = [];
  const enter = (member: NodeItem | FrameItem): void => {
    if (member.index >= 0) return;
    if (member.parent) {
      enter(member.parent);
      member.depth = member.parent.depth + 1;
    }
    member.index = members.push(member) - 1;
  };
  for (const node of graph.nodes) {
    const parent = frameOf(node.parent);
    const { outline } = node;
    const item: NodeItem = { kind: 'node', parent, index: -1, place: 0, depth: 0, node, outline, loops: [] };
    byId.set(node.id, item);
    enter(item);
  }
  if (frames.size > 0) for (const frame of frames.values()) enter(frame);

  const edges: LayoutEdge[] = [];
  graph.edges.forEach((source, index) => {
    const from = getOrThrow(byId, source.from);
    const edge = newEdge(source, index, from, getOrThrow(byId, source.to));
    if (from === edge.to && from.kind === 'node') {
      from.loops = appended(from.loops, edge);
      // A bar is too thin to hold a loop.
      if (from.outline === 'bar') from.outline = 'rectangle';
    } else edges.push(edge);
  });
  return { members, edges };
}

/** Each diagram type has edge objects of its own shape. The passes read a copy, as V8 is faster on a single shape. */
function newEdge(
  source: GraphEdge,
  index: number,
  from: LayoutEdge['from'],
  to: LayoutEdge['to'],
): LayoutEdge {
  const { label, line, start, end, startLabel, endLabel, length = 1, side, style, id, classes } = source;
  return {
    from,
    to,
    index,
    place: 0,
    label,
    line,
    start,
    end,
    startLabel,
    endLabel,
    length,
    side,
    style,
    id,
    classes,
  };
}

function markCrossed({ from, to }: LayoutEdge): void {
  const shared = commonFrame(from.parent, to.parent);
  for (let frame = from.parent; frame && frame !== shared; frame = frame.parent) frame.crossed = true;
  for (let frame = to.parent; frame && frame !== shared; frame = frame.parent) frame.crossed = true;
}

/** Union-find with path halving, over the `index` of the outermost items. */
function findRoot(roots: number[], member: LayoutItem): number {
  while (member.parent?.crossed) member = member.parent;
  let { index } = member;
  while (roots[index] !== index) {
    roots[index] = roots[roots[index]];
    index = roots[index];
  }
  return index;
}

/** The only child of a frame that no edge crosses. */
function nestedItemOf(frame: FrameItem): NestedItem {
  const [child] = frame.children;
  if (child?.kind === 'nested') return child;
  const { direction } = frame.group;
  const nested: NestedItem = {
    kind: 'nested',
    parent: frame,
    index: frame.index,
    place: 0,
    depth: 0,
    components: [],
    direction,
  };
  frame.children = [nested];
  return nested;
}

/** Fills `items` from `tops`, and gives each item and loop its place. */
export function listItems({ tops, items, edges }: Component): void {
  let edgeCount = edges.length;
  const list = (siblings: readonly LayoutItem[], depth: number): void => {
    for (const item of siblings) {
      item.place = items.push(item) - 1;
      item.depth = depth;
      if (item.kind === 'frame') list(item.children, depth + 1);
      else if (item.kind === 'node') for (const loop of item.loops) loop.place = edgeCount++;
    }
  };
  list(tops, 0);
}
