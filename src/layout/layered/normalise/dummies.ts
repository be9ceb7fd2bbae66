import { LimitError } from '../../../scene/limit-error.js';
import { appended } from '../../../support/arrays.js';
import { type LayoutEdge, type FrameItem, type LayoutItem, commonFrame } from '../components.js';
import type { Arc } from '../cycles/break-cycles.js';
import {
  type FrameLayers,
  type DummyVertex,
  type Layer,
  type EdgeSegment,
  type Port,
  type ArcRoute,
  type Vertex,
  addVertex,
  farPort,
  newVertex,
} from '../layering.js';
import type { ArcEnd, Hyperedge } from './hyperedges.js';

/** The layers and the ends of arcs, before there are dummies. The lists are by `place`. */
export interface LayerPlan {
  layers: Layer[];
  frames: FrameLayers[];
  vertices: Vertex[];
  /** Whether an edge joins two neighbouring ranks, and is not reversed. */
  direct: boolean[];
  /** The most nodes on a way down the ranks that takes an edge. */
  chains: number[];
  /** It is -1 for an arc without a label. */
  labelLayerOf(arc: Arc): number;
  /** Where all the arcs of a mesh are one line. */
  junctionLayerOf(arcs: readonly Arc[]): number;
}

/** How far the insertion has come. */
interface Progress {
  plan: LayerPlan;
  hyperedge: number;
  dummies: number;
  /** The segments of all routes, shared or not. */
  steps: number;
  /** The latest port of each item, as an upper end and as a lower. */
  upperEnds: (Port | undefined)[];
  lowerEnds: (Port | undefined)[];
}

/** Bounds the work on a graph whose edges are both many and long. */
const MAX_DUMMIES = 200_000;
const MAX_STEPS = 6_000_000;

/** Gives every hyperedge a dummy in each layer that it passes. It grows as a tree from the port that its arcs share. */
export function insertDummies(hyperedges: readonly Hyperedge[], plan: LayerPlan): ArcRoute[] {
  const routes: ArcRoute[] = [];
  const upperEnds = new Array<Port | undefined>(plan.vertices.length);
  const lowerEnds = new Array<Port | undefined>(plan.vertices.length);
  const progress: Progress = { plan, hyperedge: 0, dummies: 0, steps: 0, upperEnds, lowerEnds };
  for (; progress.hyperedge < hyperedges.length; progress.hyperedge++) {
    const { shape, arcs } = hyperedges[progress.hyperedge];
    if (shape === 'mesh') {
      addMesh(progress, arcs, routes);
      continue;
    }
    for (const arc of arcs) {
      const hub = endPort(progress, arc, shape === 'fan-out' ? 'upper' : 'lower');
      routes.push({ arc, segments: addBranch(progress, arc, hub, shape === 'fan-out' ? 'lower' : 'upper') });
    }
  }
  return routes;
}

function addMesh(progress: Progress, arcs: readonly Arc[], routes: ArcRoute[]): void {
  const { plan } = progress;
  const layer = plan.junctionLayerOf(arcs);
  const frame = arcs.map((arc) => dummyFrame(arc, layer, plan.frames)).reduce(commonFrame);
  const { top, bottom } = addPassingDummy(progress, layer, frame);
  for (const arc of arcs) {
    const above = addBranch(progress, arc, top[0], 'upper');
    routes.push({ arc, segments: above.concat(addBranch(progress, arc, bottom[0], 'lower')) });
  }
}

/** The segments from the shared port to one end of the arc. Up to its label, it shares those of earlier arcs. */
function addBranch(progress: Progress, arc: Arc, hub: Port, side: ArcEnd): EdgeSegment[] {
  const { plan } = progress;
  const isDownward = side === 'lower';
  const labelLayer = plan.labelLayerOf(arc);
  const end = endPort(progress, arc, side);
  const segments = new Array<EdgeSegment>(Math.abs(end.vertex.layer - hub.vertex.layer));
  progress.steps += segments.length;
  if (progress.steps > MAX_STEPS)
    throw new LimitError(progress.steps, 'or more ranks spanned by all edges together', MAX_STEPS);
  let port = hub;
  for (let step = 1; step <= segments.length; step++) {
    const layer = hub.vertex.layer + (isDownward ? step : -step);
    let segment: EdgeSegment;
    if (step === segments.length) {
      segment =
        end.segments.find((earlier) => farPort(earlier, end) === port) ?? addSegment(plan, port, end, arc);
    } else {
      const frame = dummyFrame(arc, layer, plan.frames);
      let shared = layer === labelLayer ? undefined : segmentIntoFrame(port, frame);
      if (!shared) {
        const dummy = addPassingDummy(progress, layer, frame, layer === labelLayer ? arc.edge : undefined);
        shared = addSegment(plan, port, isDownward ? dummy.top[0] : dummy.bottom[0], arc);
      }
      segment = shared;
      port = isDownward ? segment.lower.vertex.bottom[0] : segment.upper.vertex.top[0];
    }
    segment.arcs++;
    segment.chain = Math.max(segment.chain, plan.chains[arc.edge.place]);
    segment.direct ||= plan.direct[arc.edge.place];
    segments[isDownward ? step - 1 : segments.length - step] = segment;
  }
  return segments;
}

/** A segment from the port to a dummy in the frame that other arcs may pass: one that is no end and has no label. */
function segmentIntoFrame(port: Port, frame: FrameItem | undefined): EdgeSegment | undefined {
  return port.segments.find((segment) => {
    const { kind, subject, top, bottom, frame: farFrame } = farPort(segment, port).vertex;
    return kind === 'dummy' && !subject && top.length === bottom.length && farFrame === frame;
  });
}

/** The port that all arcs of the hyperedge share at this end. */
function endPort(progress: Progress, arc: Arc, side: ArcEnd): Port {
  const { plan, hyperedge } = progress;
  const isUpper = side === 'upper';
  const item = arc[side];
  const ends = isUpper ? progress.upperEnds : progress.lowerEnds;
  const latest = ends[item.place];
  if (latest?.hyperedge === hyperedge) return latest;

  let vertex = plan.vertices[item.place];
  if (item.kind === 'frame') {
    const { opening, closing } = plan.frames[item.place];
    vertex = addDummy(progress, isUpper === (item === arc.inside) ? opening : closing, item);
  }
  const port = newPort(vertex, hyperedge);
  if (isUpper) vertex.bottom = appended(vertex.bottom, port);
  else vertex.top = appended(vertex.top, port);
  const { edge, reversed } = arc;
  port.marker = isUpper === reversed ? edge.end : edge.start;
  port.label = isUpper === reversed ? edge.endLabel : edge.startLabel;
  return (ends[item.place] = port);
}

function addDummy(progress: Progress, layer: number, frame?: FrameItem, labelled?: LayoutEdge): DummyVertex {
  if (++progress.dummies > MAX_DUMMIES) {
    throw new LimitError(progress.dummies, 'or more places where an edge passes a rank', MAX_DUMMIES);
  }
  const dummy = newVertex('dummy', labelled, layer, frame);
  addVertex(progress.plan.layers, dummy);
  return dummy;
}

function addPassingDummy(
  progress: Progress,
  layer: number,
  frame?: FrameItem,
  edge?: LayoutEdge,
): DummyVertex {
  const dummy = addDummy(progress, layer, frame, edge);
  dummy.top = [newPort(dummy, progress.hyperedge)];
  dummy.bottom = [newPort(dummy, progress.hyperedge)];
  return dummy;
}

/** An edge stays in the frames round its ends for as long as they last. */
function dummyFrame(arc: Arc, layer: number, frames: FrameLayers[]): FrameItem | undefined {
  const upper = innermostFrame(arc, arc.upper, layer, frames);
  const lower = innermostFrame(arc, arc.lower, layer, frames);
  return upper === lower || commonFrame(upper, lower) === upper ? lower : upper;
}

function innermostFrame(
  arc: Arc,
  end: LayoutItem,
  layer: number,
  frames: FrameLayers[],
): FrameItem | undefined {
  for (let frame = end === arc.inside ? arc.inside : end.parent; frame; frame = frame.parent) {
    const { opening, closing } = frames[frame.place];
    if (opening <= layer && layer <= closing) return frame;
  }
  return undefined;
}

function newPort(vertex: Vertex, hyperedge: number): Port {
  return {
    vertex,
    hyperedge,
    offset: 0,
    home: 0,
    variable: undefined,
    segments: [],
    marker: undefined,
    label: undefined,
  };
}

function addSegment({ layers }: LayerPlan, a: Port, b: Port, arc: Arc): EdgeSegment {
  const upper = a.vertex.layer < b.vertex.layer ? a : b;
  const segment: EdgeSegment = {
    upper,
    lower: upper === a ? b : a,
    arc,
    arcs: 0,
    direct: false,
    chain: 0,
    trunks: undefined,
  };
  a.segments = appended(a.segments, segment);
  b.segments = appended(b.segments, segment);
  const layer = layers[upper.vertex.layer];
  layer.segments = appended(layer.segments, segment);
  return segment;
}
