import type { Rect, Scene } from '../../../scene/scene.js';
import { sortBy } from '../../../support/arrays.js';
import { getOrThrow } from '../../../support/collections.js';
import type { LayoutOptions } from '../../diagram-type.js';
import type { Architecture } from '../model.js';
import { layoutAsGraph } from './as-graph.js';
import { Budget } from './budget.js';
import { draw } from './draw.js';
import { place } from './place.js';
import { type Item, type Plan, planOf } from './plan.js';
import { type FoldUnit, type Rows, clusterRows, foldRows, rowNumbers } from './rows.js';
import { Sizes } from './sizes.js';

/** The most members, and the most edges, that are placed by their sides. */
const MOST_PLACED = 300;
/** For all attempts. A unit is about what the router takes for a cell. */
const WORK = 50_000_000;
/** Labels wrap to each of these before rows fold. */
const WRAPS = [24, 14, 8, 1];
/** The share of the width that rows fold to. Less than all leaves room for what moves when they do. */
const FOLDS: readonly (readonly [share: number, unit: FoldUnit])[] = [
  [1, 'column'],
  [0.85, 'column'],
  [0.85, 'item'],
  [0.6, 'item'],
  [0, 'item'],
];
/** The extra lanes for lines to try, until every edge finds a route. */
const LANES = [0, 1, 2, 4, 7];
/** The most columns and rows round the items that lines may use, before any lane is added. */
const MARGIN = { x: 12, y: 3 };

interface Placement {
  readonly rows: ReadonlyMap<Item, Rows>;
  readonly rects: ReadonlyMap<Item, Rect>;
  readonly sizes: Sizes;
  readonly width: number;
}

/** Places each item on the side that its edges name, and routes each line between the named walls. */
export function layoutArchitecture(diagram: Architecture, options: LayoutOptions): Scene {
  const { members, edges, alignments } = diagram;
  const aligned = alignments.flatMap(({ ids }) => ids);
  const isSmall = members.length > 0 && Math.max(members.length, edges.length, aligned.length) <= MOST_PLACED;
  return (isSmall ? layoutBySides(planOf(diagram), options) : undefined) ?? layoutAsGraph(diagram, options);
}

function layoutBySides(plan: Plan, options: LayoutOptions): Scene | undefined {
  const budget = new Budget(WORK);
  for (const lanes of LANES) {
    const placement = fit(plan, lanes, options, budget);
    if (!placement) return undefined;
    const { rects, sizes, width } = placement;
    // What is too wide anyway may as well have room for its lines.
    const spare = width > options.width ? lanes : Math.floor((options.width - width) / 2);
    const margin = { x: Math.min(MARGIN.x + lanes, spare), y: MARGIN.y + lanes };
    const scene = draw(plan, rects, sizes, margin, budget);
    if (scene) return scene;
  }
  return undefined;
}

/** The first placement that fits the width, or else the narrowest. */
function fit(plan: Plan, lanes: number, options: LayoutOptions, budget: Budget): Placement | undefined {
  let narrowest: Placement | undefined;
  for (const placement of placements(plan, lanes, options, budget)) {
    if (placement.width <= options.width) return placement;
    if (placement.width < (narrowest?.width ?? Infinity)) narrowest = placement;
  }
  return narrowest;
}

/** From the best to the narrowest: labels wrap, clusters go below each other, and at last rows fold. */
function* placements(
  plan: Plan,
  lanes: number,
  { width, keepDirection, vector = false }: LayoutOptions,
  budget: Budget,
): Generator<Placement> {
  const attempt = (sizes: Sizes, rows: Placement['rows'], limit: number): Placement[] => {
    const rects = budget.isSpent ? undefined : place(plan, rows, sizes, limit, budget);
    return rects ? [{ rows, rects, sizes, width: getOrThrow(rects, plan.root).width - 2 }] : [];
  };
  const clusters = clusterRows(plan);
  const unfolded: Placement[] = [];
  for (const wrap of WRAPS) {
    const free = attempt(new Sizes(plan, { wrap, lanes, vector }), clusters, Infinity).at(0);
    if (!free) return;
    unfolded.push(free);
    yield free;
    yield* attempt(free.sizes, foldRows(plan, free, width, 'cluster'), width);
  }
  if (keepDirection) return;
  for (const [share, unit] of FOLDS) {
    const folds = unfolded.map((free) => ({
      sizes: free.sizes,
      rows: foldRows(plan, free, share * width, unit),
    }));
    // A wrapped label is a smaller loss than an edge that must go round.
    sortBy(folds, ({ rows }) => linksCut(plan, rows));
    for (const { sizes, rows } of folds) yield* attempt(sizes, rows, width);
  }
}

function linksCut({ links }: Plan, rows: Placement['rows']): number {
  const rowOf = rowNumbers(rows);
  return links.filter(({ siblings }) => siblings && rowOf.get(siblings[0]) !== rowOf.get(siblings[1])).length;
}
