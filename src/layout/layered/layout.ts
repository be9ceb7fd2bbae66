// The entry of the layered layout: splits a graph into components, fits each to the width, and packs them.
import { sceneBounds } from '../../scene/geometry.js';
import { LimitError } from '../../scene/limit-error.js';
import type { Scene } from '../../scene/scene.js';
import { cached, minOf } from '../../support/collections.js';
import { FRAME_MARGINS } from '../frame-title.js';
import { type Component, type NestedItem, splitIntoComponents } from './components.js';
import { type FitAttempt, WIDEST_LABEL, fitAttempts } from './fit/attempts.js';
import { type BoundedScene, type Measures, measure } from './fit/measure.js';
import { pack } from './fit/pack.js';
import { type Direction, type Graph, isSideways } from './graph.js';
import {
  type PreparedComponent,
  finishComponent,
  prepareComponent,
  sizeComponent,
} from './layout-component.js';
import { variantsOf } from './variants.js';

interface GraphOptions {
  /** The columns to fit. May be `Infinity`. */
  width: number;
  /** Never turn a sideways graph downward to make it fit. */
  keepDirection: boolean;
  /** Size the nodes for true shapes and a proportional font, and leave wider gaps. */
  vector?: boolean;
}

/** What holds for all of one graph. */
interface GraphContext {
  keepDirection: boolean;
  vector: boolean;
  /** A nested item is laid out for each attempt on the component round it, so its drawings are kept. */
  nested: Map<NestedItem, { contents: PreparedComponent[]; drawings: Map<string, BoundedScene> }>;
}

/** What the components of a graph, or of a nested item, are fitted to. */
interface FitTarget {
  direction: Direction;
  room: number;
  widestLabel: number;
}

/** An attempt that is too wide. If its lower bound already was, it is not drawn, and `width` is that bound. */
interface FailedAttempt {
  attempt: FitAttempt;
  measures: Measures;
  width: number;
  drawn: BoundedScene | undefined;
}

const MAX_NODES = 5_000;
const MAX_EDGES = 10_000;
const COMPONENT_GAP = { text: 2, vector: 3 };
const VECTOR_WIDEST_LABEL = 36;
/** However hard the outer component folds, a nested item gets this share of the width, or it would grow very tall. */
const LEAST_NESTED_SHARE = 0.5;
/** When nothing fits, an earlier attempt reads better, and is preferred if at most this much wider than the narrowest. */
const TOLERANCE = 1.15;

/** Lays a graph out within the width if that can be done, and else as narrow as is worthwhile. */
export function layoutGraph(graph: Graph, { width, keepDirection, vector = false }: GraphOptions): Scene {
  const nodes = graph.nodes.length + graph.groups.length;
  if (nodes > MAX_NODES) throw new LimitError(nodes, 'nodes', MAX_NODES);
  if (graph.edges.length > MAX_EDGES) throw new LimitError(graph.edges.length, 'edges', MAX_EDGES);
  const context: GraphContext = { keepDirection, vector, nested: new Map() };
  const components = splitIntoComponents(graph).map(prepareFirst);
  const widestLabel = vector ? VECTOR_WIDEST_LABEL : WIDEST_LABEL;
  return arrange(context, components, { direction: graph.direction, room: width, widestLabel }).scene;
}

function prepareFirst(component: Component): PreparedComponent {
  return prepareComponent(component, variantsOf(component)[0]);
}

function arrange(context: GraphContext, components: PreparedComponent[], target: FitTarget): BoundedScene {
  const drawn = components.map((component) => fit(context, component, target));
  if (drawn.length === 1) return drawn[0];
  const gap = context.vector ? COMPONENT_GAP.vector : COMPONENT_GAP.text;
  return pack(drawn, isSideways(target.direction) ? undefined : target.room, gap);
}

function drawNested(context: GraphContext, item: NestedItem, outer: FitAttempt, width: number): BoundedScene {
  const direction = item.direction ?? outer.direction;
  const share = Math.min(1, Math.max(LEAST_NESTED_SHARE, outer.fold));
  const room = Math.max(1, Math.floor(width * share) - FRAME_MARGINS * item.depth);
  const { contents, drawings } = cached(context.nested, item, () => ({
    contents: item.components.map(prepareFirst),
    drawings: new Map<string, BoundedScene>(),
  }));
  const target = { direction, room, widestLabel: outer.wrap };
  return cached(drawings, `${direction} ${room} ${outer.wrap}`, () => arrange(context, contents, target));
}

/** The first attempt that fits. */
function fit(context: GraphContext, prepared: PreparedComponent, target: FitTarget): BoundedScene {
  const { direction, room, widestLabel } = target;
  const failures: FailedAttempt[] = [];
  for (const attempt of fitAttempts(direction, context.keepDirection, widestLabel)) {
    const measures = measureFor(context, prepared, attempt, room);
    if (failures.some((failure) => isRepeat(failure, attempt, measures))) continue;
    let sized;
    try {
      sized = sizeComponent(prepared, measures, attempt, room);
    } catch (error) {
      // Folding further would only make more dummies.
      if (error instanceof LimitError && failures.length > 0) break;
      throw error;
    }
    const drawn = sized.leastWidth <= room ? bounded(finishComponent(prepared, sized)) : undefined;
    if (drawn && drawn.bounds.width <= room) return drawn;
    failures.push({ attempt, measures, width: drawn ? drawn.bounds.width : sized.leastWidth, drawn });
  }
  const narrowest = minOf(failures, (failure) => failure.width);
  const [{ attempt, measures, drawn }] = failures.filter((failure) => failure.width <= narrowest * TOLERANCE);
  return drawn ?? bounded(finishComponent(prepared, sizeComponent(prepared, measures, attempt, room)));
}

function measureFor(
  context: GraphContext,
  { component, measured }: PreparedComponent,
  attempt: FitAttempt,
  room: number,
): Measures {
  let wider: Measures | undefined;
  for (const earlier of measured)
    if (earlier.wrap >= attempt.wrap && (!wider || earlier.wrap < wider.wrap)) wider = earlier;
  const draw = (item: NestedItem): BoundedScene => drawNested(context, item, attempt, room);
  const measures = measure(component, attempt.wrap, context.vector, draw, wider);
  if (wider?.wrap !== attempt.wrap) measured.push(measures);
  return measures;
}

/** The attempt differs from the failed one in its wrap alone, and that has changed nothing. */
function isRepeat(failed: FailedAttempt, attempt: FitAttempt, measures: Measures): boolean {
  return (
    failed.attempt.direction === attempt.direction &&
    failed.attempt.tight === attempt.tight &&
    failed.attempt.squeeze === attempt.squeeze &&
    failed.attempt.fold === attempt.fold &&
    failed.measures.totalWidth === measures.totalWidth &&
    failed.measures.totalLines === measures.totalLines
  );
}

function bounded(scene: Scene): BoundedScene {
  return { scene, bounds: sceneBounds(scene) };
}
