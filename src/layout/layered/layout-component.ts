// The passes of the layered layout, for one connected component. The framework is that of Sugiyama, Tagawa and Toda,
// "Methods for Visual Understanding of Hierarchical System Structures" (1981). The passes come in three groups, so
// that fitting a width repeats as few as it can. The file of each says what it needs and ensures.
import type { Component } from './components.js';
import type { FitAttempt } from './fit/attempts.js';
import type { Measures } from './fit/measure.js';
import type { Layering } from './layering.js';
import { normalise } from './normalise/normalise.js';
import { sortPorts } from './order/order.js';
import { type RankedComponent, untangle } from './order/untangle.js';
import { balance, needsBalance } from './place/balance.js';
import { levelFlatPairs } from './place/flat-pairs.js';
import { type BreadthLimit, leastBreadth, position, positionColumn } from './place/position.js';
import { moveToSides } from './place/side-ports.js';
import { sizeNode, sizeVertices } from './place/size.js';
import { leastLength, stackLayers } from './place/stack.js';
import { straighten } from './place/straighten.js';
import { toPlan } from './plan/from-layers.js';
import type { Plan } from './plan/plan.js';
import { foldingOf } from './rank/fold.js';
import { Rankings } from './rank/rankings.js';
import { routeChannels } from './route/channels.js';
import { type Spacing, spacingFor } from './spacing.js';
import type { Variant } from './variants.js';

/** What all attempts to fit a component share. */
export interface PreparedComponent {
  component: Component;
  rankings: Rankings;
  /** Its measures for each wrap width so far. */
  measured: Measures[];
  /** The layers of the last attempt, unless it was finished. The next one with the same ranks reuses them. */
  spare: { ranked: RankedComponent; layering: Layering } | undefined;
}

export interface SizedComponent {
  /** A lower bound on the drawing's width, by which an attempt can be given up early. */
  leastWidth: number;
  ranked: RankedComponent;
  layering: Layering;
  measures: Measures;
  spacing: Spacing;
  attempt: FitAttempt;
  width: number;
}

/** The passes that run once. */
export function prepareComponent(component: Component, variant: Variant): PreparedComponent {
  return { component, rankings: new Rankings(component, variant.open), measured: [], spare: undefined };
}

/** The cheap passes, for every attempt. It may reuse the layers of its last result, which is then void. */
export function sizeComponent(
  prepared: PreparedComponent,
  measures: Measures,
  attempt: FitAttempt,
  width: number,
): SizedComponent {
  const { component, spare } = prepared;
  const spacing = spacingFor(attempt.direction, attempt.tight, measures.vector);
  const folding =
    attempt.fold < Infinity ? foldingOf(component, measures, spacing, width * attempt.fold) : undefined;
  const ranked = prepared.rankings.ranked(folding);
  const layering = spare?.ranked === ranked ? spare.layering : normalise(ranked);
  prepared.spare = { ranked, layering };
  sizeVertices(layering, measures, spacing.sideways);
  const leastWidth = spacing.sideways ? leastLength(layering) : leastBreadth(layering, spacing);
  return { leastWidth, ranked, layering, measures, spacing, attempt, width };
}

/** The costly passes, for an attempt that may fit. */
export function finishComponent(prepared: PreparedComponent, sized: SizedComponent): Plan {
  const { measures, spacing, attempt, width } = sized;
  const limit = { breadth: spacing.sideways ? Infinity : width, squeeze: attempt.squeeze };
  prepared.spare = undefined;
  const layering = positionColumn(sized.layering, limit)
    ? sized.layering
    : place(order(sized, limit), sized, limit);
  const channels = routeChannels(layering);
  const bands = stackLayers(layering, channels, spacing);
  return toPlan({ layering, measures, bands, spacing, direction: attempt.direction });
}

/** The layers with the fewest crossings, unless they alone are too broad. */
function order({ ranked, layering, measures, spacing }: SizedComponent, limit: BreadthLimit): Layering {
  const other = untangle(ranked, layering);
  if (other) {
    sizeVertices(other, measures, spacing.sideways);
    if (leastBreadth(other, spacing) <= limit.breadth) return other;
  }
  for (const node of sortPorts(layering)) sizeNode(node, measures, spacing.sideways);
  return layering;
}

function place(layering: Layering, { measures, spacing }: SizedComponent, limit: BreadthLimit): Layering {
  if (position(layering, spacing, limit)) {
    const changed = moveToSides(layering);
    for (const node of changed) sizeNode(node, measures, spacing.sideways);
    if (changed.length > 0) position(layering, spacing, limit);
    if (needsBalance(layering)) position(layering, spacing, limit, balance(layering, spacing.titleBorder));
  } else if (layering.frames.length > 0)
    position(layering, spacing, limit, balance(layering, spacing.titleBorder));
  straighten(layering, spacing);
  levelFlatPairs(layering);
  return layering;
}
