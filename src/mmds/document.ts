// MMDS version 1. A document may hold further fields at any depth, which every function here passes on.
import type { Point, Rect, Size } from '../scene/scene.js';

export const MMDS_TYPES = ['flowchart', 'state', 'class', 'sequence'] as const;
export const GEOMETRY_LEVELS = ['layout', 'routed'] as const;
export const DIRECTIONS = ['TD', 'TB', 'BT', 'LR', 'RL'] as const;
export const STROKES = ['solid', 'dotted', 'dashed', 'thick', 'invisible'] as const;
export const ARROWS = [
  'none',
  'normal',
  'cross',
  'circle',
  'open_triangle',
  'diamond',
  'open_diamond',
] as const;
export const FACES = ['top', 'bottom', 'left', 'right'] as const;
export const ARROW_HEADS = ['filled', 'none', 'cross', 'async'] as const;
export const PLACEMENTS = ['left_of', 'right_of', 'over'] as const;
export const BLOCK_KINDS = ['loop', 'alt', 'opt', 'par', 'critical', 'break', 'rect'] as const;
export const DIVIDER_KINDS = ['else', 'and', 'option'] as const;

export type GeometryLevel = (typeof GEOMETRY_LEVELS)[number];
export type MmdsDirection = (typeof DIRECTIONS)[number];
export type MmdsArrow = (typeof ARROWS)[number];

export interface MmdsDocument {
  version: 1;
  profiles?: string[];
  extensions?: Record<string, object>;
  defaults: { node: { shape: string }; edge: EdgeLook };
  geometry_level: GeometryLevel;
  metadata: {
    diagram_type: (typeof MMDS_TYPES)[number];
    direction?: MmdsDirection;
    bounds: Size;
    engine?: string;
    diagnostics?: object;
  };
  nodes: MmdsNode[];
  edges: MmdsEdge[];
  subgraphs?: MmdsSubgraph[];
  participants?: MmdsParticipant[];
  messages?: MmdsMessage[];
  notes?: MmdsNote[];
  activations?: MmdsActivation[];
  blocks?: MmdsBlock[];
  participant_boxes?: MmdsParticipantBox[];
}

export interface MmdsNode {
  id: string;
  /** Plain text, with `\n` between lines. */
  label: string;
  shape?: string;
  parent?: string;
  /** The centre. */
  position: Point;
  size: Size;
}

export interface EdgeLook {
  stroke: (typeof STROKES)[number];
  arrow_start: MmdsArrow;
  arrow_end: MmdsArrow;
  minlen: number;
}

export interface MmdsEdge extends Partial<EdgeLook> {
  id: string;
  source: string;
  target: string;
  /** The edge starts on this subgraph, and `source` only stands in for it. */
  from_subgraph?: string;
  to_subgraph?: string;
  label?: string;
  path?: [x: number, y: number][];
  label_position?: Point;
  is_backward?: boolean;
  source_port?: MmdsPort;
  target_port?: MmdsPort;
  label_side?: 'above' | 'below' | 'center';
  label_rect?: Rect;
}

export interface MmdsPort {
  face: (typeof FACES)[number];
  fraction: number;
  position: Point;
  group_size: number;
}

export interface MmdsSubgraph {
  id: string;
  title: string;
  /** The nodes directly in it. */
  children: string[];
  parent?: string;
  direction?: MmdsDirection;
  bounds?: Size;
  /** It has no border. */
  invisible?: boolean;
  /** The subgraphs in it that are regions of a state. */
  concurrent_regions?: string[];
}

export interface MmdsParticipant {
  id: string;
  label: string;
  kind: 'participant' | 'actor';
  /** The top left corner. */
  position: Point;
  size: Size;
  lifeline_x: number;
}

/** Here and below, a participant is an index, and `y` alone gives the order of events. */
export interface MmdsMessage {
  id: string;
  from: number;
  to: number;
  line_style: 'solid' | 'dashed';
  arrow_head: (typeof ARROW_HEADS)[number];
  text: string;
  y: number;
}

export interface MmdsNote {
  placement: (typeof PLACEMENTS)[number];
  participants: number[];
  text: string;
  position: Point;
  size: Size;
}

export interface MmdsActivation {
  participant: number;
  y_start: number;
  y_end: number;
  depth: number;
}

export interface MmdsBlock {
  kind: (typeof BLOCK_KINDS)[number];
  label: string;
  rect: Rect;
  dividers?: { y: number; kind: (typeof DIVIDER_KINDS)[number]; label: string }[];
}

export interface MmdsParticipantBox {
  label?: string;
  color?: string;
  participants: number[];
  rect: Rect;
}

export function usualDefaults(): MmdsDocument['defaults'] {
  return {
    node: { shape: 'rectangle' },
    edge: { stroke: 'solid', arrow_start: 'none', arrow_end: 'normal', minlen: 1 },
  };
}

/** What an edge joins: nodes or subgraphs. */
export function endsOf(edge: MmdsEdge): { from: string; to: string } {
  return { from: edge.from_subgraph ?? edge.source, to: edge.to_subgraph ?? edge.target };
}

export function lookOf(edge: Partial<EdgeLook>, { defaults }: MmdsDocument): EdgeLook {
  const usual = defaults.edge;
  return {
    stroke: edge.stroke ?? usual.stroke,
    arrow_start: edge.arrow_start ?? usual.arrow_start,
    arrow_end: edge.arrow_end ?? usual.arrow_end,
    minlen: edge.minlen ?? usual.minlen,
  };
}

/** Each node's subgraph, which its own `parent` or the subgraph's `children` may give. */
export function parentsOf({ nodes, subgraphs = [] }: MmdsDocument): Map<string, string | undefined> {
  const parents = new Map([...nodes, ...subgraphs].map(({ id, parent }) => [id, parent]));
  for (const { id, children } of subgraphs) for (const child of children) parents.set(child, id);
  return parents;
}

/** The number in an id such as `e12`, by which edges are ordered. Others come last. */
export function edgeNumber({ id }: { id: string }): number {
  return /^e\d{1,15}$/.test(id) ? Number(id.slice(1)) : Number.MAX_SAFE_INTEGER;
}

export function orderedEdges({ edges }: MmdsDocument): MmdsEdge[] {
  return edges.toSorted((one, other) => edgeNumber(one) - edgeNumber(other));
}

/** A deep copy, without the fields that are undefined. */
export function copyOf(document: MmdsDocument): MmdsDocument {
  return JSON.parse(JSON.stringify(document)) as MmdsDocument;
}
