// The passes of the layered layout, for one connected component. The framework is that of Sugiyama, Tagawa and Toda,
// "Methods for Visual Understanding of Hierarchical System Structures" (1981). The passes come in three groups, so
// that fitting a width repeats as few as it can. The file of each says what it needs and ensures.
import type { Scene } from '../../scene/scene.js';
import type { Component } from './components.js';
import { type AcyclicGraph, breakCycles } from './cycles/break-cycles.js';
import type { FitAttempt } from './fit/attempts.js';
import type { Measures } from './fit/measure.js';
import type { Layering } from './layering.js';
import { type Hyperedge, findHyperedges } from './normalise/hyperedges.js';
import { normalise } from './normalise/normalise.js';
import { orderLayers, sortPorts } from './order/order.js';
import { balance, needsBalance } from './place/balance.js';
import { leastBreadth, position, positionColumn } from './place/position.js';
import { moveToSides } from './place/side-ports.js';
import { sizeNode, sizeVertices } from './place/size.js';
import { leastLength, stackLayers } from './place/stack.js';
import { straighten } from './place/straighten.js';
import { foldingOf } from './rank/fold.js';
import { type RankSpan, rank, sameSpans } from './rank/rank.js';
import { routeChannels } from './route/channels.js';
import { type Spacing, spacingFor } from './spacing.js';
import { toScene } from './to-scene.js';
import type { Variant } from './variants.js';

/** What all attempts to fit a component share. */
export interface PreparedComponent {
  component: Component;
  variant: Variant;
  acyclic: AcyclicGraph;
  hyperedges: Hyperedge[];
  unfolded: RankSpan[];
  /** Its measures for each wrap width so far. */
  measured: Measures[];
  /** The layers of the last attempt, unless it was finished. The next one with the same ranks reuses them. */
  spare: { spans: RankSpan[]; layering: Layering } | undefined;
}

export interface SizedComponent {
  /** A lower bound on the drawing's width, by which an attempt can be given up early. */
  leastWidth: number;
  layering: Layering;
  measures: Measures;
  spacing: Spacing;
  attempt: FitAttempt;
  width: number;
}

/** The passes that run once. */
export function prepareComponent(component: Component, variant: Variant): PreparedComponent {
  const acyclic = breakCycles(component);
  const hyperedges = findHyperedges(acyclic.arcs, component.items.length);
  const unfolded = rank(component, acyclic);
  return { component, variant, acyclic, hyperedges, unfolded, measured: [], spare: undefined };
}

/** The cheap passes, for every attempt. It may reuse the layers of its last result, which is then void. */
export function sizeComponent(
  prepared: PreparedComponent,
  measures: Measures,
  attempt: FitAttempt,
  width: number,
): SizedComponent {
  const { component, acyclic, hyperedges, unfolded, spare } = prepared;
  const spacing = spacingFor(attempt.direction, attempt.tight, measures.vector);
  const folding = attempt.fold < Infinity && foldingOf(component, measures, spacing, width * attempt.fold);
  const spans = folding ? rank(component, acyclic, folding) : unfolded;
  const isSame = spare && sameSpans(spare.spans, spans);
  const layering = isSame ? spare.layering : normalise(component, spans, hyperedges);
  prepared.spare = { spans, layering };
  sizeVertices(layering, measures, spacing.sideways);
  const leastWidth = spacing.sideways ? leastLength(layering) : leastBreadth(layering, spacing);
  return { leastWidth, layering, measures, spacing, attempt, width };
}

/** The costly passes, for an attempt that may fit. */
export function finishComponent(prepared: PreparedComponent, sized: SizedComponent): Scene {
  const { layering, measures, spacing, attempt, width } = sized;
  const { sideways, titleBorder } = spacing;
  const limit = { breadth: sideways ? Infinity : width, squeeze: attempt.squeeze };
  prepared.spare = undefined;
  if (!positionColumn(layering, limit)) {
    orderLayers(layering);
    for (const node of sortPorts(layering)) sizeNode(node, measures, sideways);
    position(layering, spacing, limit);
    const changed = moveToSides(layering);
    for (const node of changed) sizeNode(node, measures, sideways);
    if (changed.length > 0) position(layering, spacing, limit);
    if (needsBalance(layering)) position(layering, spacing, limit, balance(layering, titleBorder));
    straighten(layering, spacing);
  }
  const channels = routeChannels(layering);
  const bands = stackLayers(layering, channels, spacing);
  return toScene({ layering, measures, bands, spacing, direction: attempt.direction });
}
