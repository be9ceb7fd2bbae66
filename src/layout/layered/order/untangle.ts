// Orders the layers, and shares a line only where that costs no crossing.
import { sumOf } from '../../../support/collections.js';
import type { Component } from '../components.js';
import type { Layering } from '../layering.js';
import { type Hyperedge, separableFans } from '../normalise/hyperedges.js';
import { normalise } from '../normalise/normalise.js';
import { rejoinLines } from '../normalise/rejoin.js';
import type { RankSpan } from '../rank/rank.js';
import { type LayerOrder, applyOrder, findOrder, sortPorts } from './order.js';

/** A component in ranks. Its orders do not depend on any size, so all attempts with these ranks share them. */
export interface RankedComponent {
  component: Component;
  hyperedges: readonly Hyperedge[];
  spans: readonly RankSpan[];
  orders: Orders | undefined;
}

interface Orders {
  shared: LayerOrder;
  /** An order with fewer crossings, in which the branches of these fans are lines of their own. */
  separate: { fans: Set<Hyperedge>; order: LayerOrder } | undefined;
}

/** The most segments, counted once for each of their arcs, for which separate lines are tried. */
const MOST_SEGMENTS = 600;

/** Orders `layering`, which is as `normalise` made it. Gives other layers with fewer crossings, if it finds any. */
export function untangle(ranked: RankedComponent, layering: Layering): Layering | undefined {
  const { component, spans, hyperedges } = ranked;
  let other: Layering | undefined;
  if (!ranked.orders) {
    const shared = findOrder(layering);
    ranked.orders = { shared, separate: undefined };
    const isWorthwhile =
      shared.crossed.length > 0 && sumOf(layering.routes, ({ segments }) => segments.length) <= MOST_SEGMENTS;
    const fans = isWorthwhile ? separableFans(hyperedges, shared.crossed) : undefined;
    if (fans && fans.size > 0) {
      other = normalise(component, spans, hyperedges, fans);
      const order = findOrder(other);
      if (order.crossings <= shared.crossings - 1) ranked.orders.separate = { fans, order };
    }
  }
  const { shared, separate } = ranked.orders;
  applyOrder(layering, shared);
  if (!separate) return undefined;
  other ??= normalise(component, spans, hyperedges, separate.fans);
  applyOrder(other, separate.order);
  sortPorts(other);
  rejoinLines(other);
  return other;
}
