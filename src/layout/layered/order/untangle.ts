// Orders the layers, and shares a line only where that costs no crossing.
import { sumOf } from '../../../support/collections.js';
import { type FlatRoute, type Layering, NONE } from '../layering.js';
import { type Hyperedge, separableFans } from '../normalise/hyperedges.js';
import { type ComponentRanks, normalise } from '../normalise/normalise.js';
import { rejoinLines } from '../normalise/rejoin.js';
import { type LayerOrder, applyOrder, findOrder, sortPorts } from './order.js';

/** A component in ranks. Its orders do not depend on any size, so all attempts with these ranks share them. */
export interface RankedComponent extends ComponentRanks {
  orders: Orders | undefined;
}

interface Orders {
  shared: LayerOrder;
  /** An order with fewer crossings, in which the branches of these fans are lines of their own. */
  separate: { fans: Set<Hyperedge>; order: LayerOrder } | undefined;
}

/** The most segments, counted once for each of their arcs, for which separate lines are tried. */
const MOST_SEGMENTS = 600;

/** The flat pairs that no order was found for. */
export function partedPairs(ranked: RankedComponent): readonly FlatRoute[] {
  if (ranked.flats.length > 0) untangle(ranked, normalise(ranked));
  return ranked.orders?.shared.parted ?? NONE;
}

/** Orders `layering`, which is as `normalise` made it. Gives other layers with fewer crossings, if it finds any. */
export function untangle(ranked: RankedComponent, layering: Layering): Layering | undefined {
  const { hyperedges } = ranked;
  let other: Layering | undefined;
  if (!ranked.orders) {
    const shared = findOrder(layering);
    ranked.orders = { shared, separate: undefined };
    const isWorthwhile =
      shared.crossed.length > 0 && sumOf(layering.routes, ({ segments }) => segments.length) <= MOST_SEGMENTS;
    const fans = isWorthwhile ? separableFans(hyperedges, shared.crossed) : undefined;
    if (fans && fans.size > 0) {
      other = normalise(ranked, fans);
      const order = findOrder(other);
      if (order.crossings <= shared.crossings - 1) ranked.orders.separate = { fans, order };
    }
  }
  const { shared, separate } = ranked.orders;
  applyOrder(layering, shared);
  if (!separate) return undefined;
  other ??= normalise(ranked, separate.fans);
  applyOrder(other, separate.order);
  sortPorts(other);
  rejoinLines(other);
  return other;
}
