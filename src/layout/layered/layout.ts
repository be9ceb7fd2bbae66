// The entry of the layered layout: splits a graph into components, fits each to the width, and packs them.
import { sceneBounds } from '../../scene/geometry.js';
import { LimitError } from '../../scene/limit-error.js';
import type { Scene } from '../../scene/scene.js';
import { cached } from '../../support/collections.js';
import { FRAME_MARGINS } from '../frame-title.js';
import { type Component, type NestedItem, splitIntoComponents } from './components.js';
import { type FitAttempt, WIDEST_LABEL } from './fit/attempts.js';
import { Forms, bestPlan } from './fit/candidates.js';
import { Effort } from './fit/effort.js';
import type { FitTarget } from './fit/fitter.js';
import type { BoundedScene } from './fit/measure.js';
import { pack } from './fit/pack.js';
import { type Graph, isSideways } from './graph.js';
import { toScene } from './plan/to-scene.js';
import { refine } from './refine/refine.js';

interface GraphOptions {
  /** The columns to fit. May be `Infinity`. */
  width: number;
  /** Never turn a sideways graph downward to make it fit. */
  keepDirection: boolean;
  /** Size the nodes for true shapes and a proportional font, and leave wider gaps. */
  vector?: boolean;
}

const MAX_NODES = 5_000;
const MAX_EDGES = 10_000;
const COMPONENT_GAP = { text: 2, vector: 3 };
const VECTOR_WIDEST_LABEL = 36;
/** However hard the outer component folds, a nested item gets this share of the width, or it would grow very tall. */
const LEAST_NESTED_SHARE = 0.5;

/** Lays a graph out within the width if that can be done, and else as narrow as is worthwhile. */
export function layoutGraph(graph: Graph, { width, keepDirection, vector = false }: GraphOptions): Scene {
  const nodes = graph.nodes.length + graph.groups.length;
  if (nodes > MAX_NODES) throw new LimitError(nodes, 'nodes', MAX_NODES);
  if (graph.edges.length > MAX_EDGES) throw new LimitError(graph.edges.length, 'edges', MAX_EDGES);

  // A nested item is laid out for each attempt on the component round it, so its drawings are kept.
  const nested = new Map<Component[], { contents: Forms[]; drawings: Map<string, BoundedScene> }>();
  function drawNested(item: NestedItem, outer: FitAttempt, outerRoom: number): BoundedScene {
    const direction = item.direction ?? outer.direction;
    const share = Math.min(1, Math.max(LEAST_NESTED_SHARE, outer.fold));
    const room = Math.max(1, Math.floor(outerRoom * share) - FRAME_MARGINS * item.depth);
    const { contents, drawings } = cached(nested, item.components, (components) => ({
      contents: components.map((component) => new Forms(component)),
      drawings: new Map<string, BoundedScene>(),
    }));
    return cached(drawings, `${direction} ${room} ${outer.wrap}`, () =>
      arrange(contents, { ...target, direction, room, widestLabel: outer.wrap }),
    );
  }

  const target: FitTarget = {
    direction: graph.direction,
    room: width,
    widestLabel: vector ? VECTOR_WIDEST_LABEL : WIDEST_LABEL,
    keepDirection,
    vector,
    effort: new Effort(nodes + graph.edges.length),
    drawNested,
  };
  const components = splitIntoComponents(graph).map((component) => new Forms(component));
  return arrange(components, target).scene;
}

function arrange(components: readonly Forms[], target: FitTarget): BoundedScene {
  const drawn = components.map((forms) => {
    const plan = bestPlan(forms, target);
    refine(plan, target.room, target.effort);
    const scene = toScene(plan);
    return { scene, bounds: sceneBounds(scene) };
  });
  if (drawn.length === 1) return drawn[0];
  const gap = target.vector ? COMPONENT_GAP.vector : COMPONENT_GAP.text;
  return pack(drawn, isSideways(target.direction) ? undefined : target.room, gap);
}
