import type { CrowsFoot, Marker } from '../../scene/scene.js';
import { appended } from '../../support/arrays.js';
import { toInt32 } from '../../support/int32.js';
import type { NestedItem, LayoutEdge, FrameItem, NodeItem } from './components.js';
import type { Arc } from './cycles/break-cycles.js';

/**
 * A proper layering of a component: every segment joins one layer to the next. Everything here is named as if
 * ranks ran downward: `x` and breadth go across a layer, `y` and length along the ranks.
 */
export interface Layering {
  layers: Layer[];
  /** Those of all layers, in order. */
  nodes: NodeVertex[];
  routes: ArcRoute[];
  frames: FrameLayers[];
  flats: FlatRoute[];
}

/** The straight lines between two neighbours in a layer. */
export interface FlatRoute {
  left: NodeVertex;
  right: NodeVertex;
  edges: readonly LayoutEdge[];
  /** The cells that they need across the layer, and the rows that each takes with its label. */
  gap: number;
  heights: readonly number[];
}

export interface Layer {
  /** `opening` and `closing` layers hold the two borders of frames that cut across the ranks. */
  kind: 'nodes' | 'labels' | 'opening' | 'closing';
  vertices: Vertex[];
  /** The segments to the next layer. */
  segments: EdgeSegment[];
}

export interface FrameLayers {
  frame: FrameItem;
  opening: number;
  closing: number;
  /** Its two walls in the opening layer. They keep their `x` in every layer. */
  left: WallVertex;
  right: WallVertex;
  title: readonly string[];
}

/** Every kind has every field, since V8 loops several times faster over objects of one shape. */
interface VertexOf<Kind, Subject> {
  kind: Kind;
  subject: Subject;
  layer: number;
  /** The innermost frame round it. For a wall, the frame that it belongs to. */
  frame: FrameItem | undefined;
  /** Its index in the layer. */
  order: number;
  /** Its axis, and the cells that it covers on each side of that. */
  x: number;
  before: number;
  after: number;
  /** The size of its shape or label. A node's has grown to hold its ports and loops. */
  breadth: number;
  length: number;
  /** Where segments from the layers above and below meet it, in their order across the layer. */
  top: Port[];
  bottom: Port[];
  /** The solver's variable for `x`. */
  variable: number;
  /** Of a node: the cells at each end of a side where no line may meet it, and any others, in order. */
  corner: number;
  barred: readonly number[];
  /** Of a dummy: the lines of its label. */
  label: readonly string[];
  /** Of a dummy: the line turns here, into the side of this node. */
  beside: NodeVertex | undefined;
}

export type NodeVertex = VertexOf<'node', NodeItem>;
export type NestedVertex = VertexOf<'nested', NestedItem>;
/** Where an edge passes a layer, or ends on a frame's border. Its subject is the edge whose label it holds. */
export type DummyVertex = VertexOf<'dummy', LayoutEdge | undefined>;
/** The left or right border of a frame in one layer. */
export type WallVertex = VertexOf<'wall', 'left' | 'right'>;

export type Vertex = NodeVertex | NestedVertex | DummyVertex | WallVertex;

/** Where one hyperedge meets the top or the bottom of a vertex. */
export interface Port {
  vertex: Vertex;
  hyperedge: number;
  /** From the vertex's axis. */
  offset: number;
  /** The offset that it takes unless another one straightens a line. */
  home: number;
  /** The solver's variable for its column, if it slides along its vertex. */
  variable: number | undefined;
  segments: EdgeSegment[];
  /** What the edges that end here show. */
  marker: Marker | CrowsFoot | undefined;
  label: string | undefined;
}

/** The piece of a hyperedge between two neighbouring layers. */
export interface EdgeSegment {
  upper: Port;
  lower: Port;
  /** The first arc that runs along it. Any others look the same. */
  arc: Arc;
  /** How many run along it. */
  arcs: number;
  /** One of its arcs joins two neighbouring ranks, and is not reversed. */
  direct: boolean;
  /** The most nodes on a way down the ranks that takes it. The main chain has the most. */
  chain: number;
  /** Its horizontal pieces in the channel, from the top. */
  trunks: TrunkPlacement[] | undefined;
}

export interface TrunkPlacement {
  track: number;
  /** The column where it leaves the track, if that is not the column of its lower port. */
  exit: number | undefined;
}

export interface ArcRoute {
  arc: Arc;
  /** From the upper end to the lower. */
  segments: EdgeSegment[];
}

/** One empty list for all the fields that are only read. */
export const NONE: readonly never[] = [];

export function portX({ vertex, offset }: Port): number {
  return vertex.x + offset;
}

export function farPort(segment: EdgeSegment, port: Port): Port {
  return segment.upper === port ? segment.lower : segment.upper;
}

/** The segment is the only one at both its ports, so it can be one straight line. */
export function isSingle({ upper, lower }: EdgeSegment): boolean {
  return upper.segments.length === 1 && lower.segments.length === 1;
}

export function isStraight({ upper, lower }: EdgeSegment): boolean {
  return portX(upper) === portX(lower);
}

export function newVertex<const Kind, const Subject>(
  kind: Kind,
  subject: Subject,
  layer: number,
  frame: FrameItem | undefined,
): VertexOf<Kind, Subject> {
  return {
    kind,
    subject,
    layer,
    frame,
    order: 0,
    x: 0,
    before: 0,
    after: 0,
    breadth: 0,
    length: 0,
    top: [],
    bottom: [],
    variable: 0,
    corner: 0,
    barred: NONE,
    label: NONE,
    beside: undefined,
  };
}

/** Puts the vertex last in its layer. */
export function addVertex(layers: readonly Layer[], vertex: Vertex): void {
  const layer = layers[vertex.layer];
  vertex.order = layer.vertices.length;
  layer.vertices = appended(layer.vertices, vertex);
}

export function nodesOf(layers: readonly Layer[]): NodeVertex[] {
  const nodes: NodeVertex[] = [];
  for (const { vertices } of layers)
    for (const vertex of vertices) if (vertex.kind === 'node') nodes.push(vertex);
  return nodes;
}

/** Centres a size on the vertex's axis. */
export function setSize(vertex: Vertex, breadth: number, length: number): void {
  vertex.breadth = toInt32(breadth);
  vertex.length = toInt32(length);
  vertex.before = Math.max(0, (breadth - 1) >> 1);
  vertex.after = Math.max(0, vertex.breadth - 1 - vertex.before);
}

export function renumber({ vertices }: Layer): void {
  for (let order = 0; order < vertices.length; order++) vertices[order].order = order;
}
