import { type Columns, type Span, distanceFor } from './columns.js';
import type { Need } from './needs.js';
import type { Wording } from './wording.js';

/** No text is given more than this when columns are scarce. */
const WIDEST_TEXT = 120;
/** A column must save this much, in rows, to be worth taking. */
const LEAST_SAVING = 0.05;
/** Each round of bidding accepts this part of the best offer of the round before. */
const ROUND = 0.8;

/** What all the texts of one span cost, for each length of it. Past its end, nothing more is saved. */
export interface Demand extends Span {
  readonly costs: number[];
}

export function listDemands(needs: readonly Need[], lifelines: number): Demand[] {
  const demands = new Map<number, Demand>();
  for (const { wording, home } of needs) {
    const span = home.from * (lifelines + 2) + home.to;
    let demand = demands.get(span);
    if (!demand) demands.set(span, (demand = { from: home.from, to: home.to, costs: [] }));
    addCosts(demand.costs, wording, distanceFor(home, 0));
  }
  return [...demands.values()];
}

/** `overhead` is the part of the span's length that the text cannot use. */
function addCosts(costs: number[], wording: Wording, overhead: number): void {
  const { least } = wording;
  const most = Math.min(wording.natural, WIDEST_TEXT);
  const best = wording.cost(most);
  let cost = 0;
  for (let length = 0; length < overhead + most; length++) {
    const room = length - overhead;
    if (length === 0 || room >= least) cost = Math.max(0, wording.cost(room) - best);
    if (length < costs.length) costs[length] += cost;
    else costs.push(cost);
  }
}

function costAt({ costs }: Demand, length: number): number {
  return length < costs.length ? costs[length] : 0;
}

/**
 * Shares the columns that are left of `width` between the gaps, by auction: a gap bids the rows that its texts
 * would save for each column, and the best bids win. Gives the cost that remains.
 */
export function shareWidth(columns: Columns, demands: readonly Demand[], width: number): number {
  const bidders: Bidder[] = [];
  for (let gap = -1; gap < columns.lifelines; gap++) bidders.push(new Bidder(gap));
  for (const demand of demands) {
    if (costAt(demand, columns.length(demand)) === 0) continue;
    for (let gap = demand.from; gap < demand.to; gap++) bidders[gap + 1].demands.push(demand);
  }
  const active = bidders.filter((bidder) => bidder.demands.length > 0);
  for (let price = Infinity; price >= LEAST_SAVING && columns.width < width;) {
    let best = 0;
    // Of gaps that would serve the same text, the narrowest comes first.
    active.sort((a, b) => columns.gap(a.gap) - columns.gap(b.gap));
    for (const bidder of active) {
      bidder.bid(columns, width - columns.width);
      if (bidder.saving >= price) columns.widen(bidder.gap, bidder.cells);
      best = Math.max(best, bidder.saving);
    }
    price = best * ROUND;
  }
  return costWith(columns, demands, 0);
}

/** What the demands would cost if each were `cells` longer. */
function costWith(columns: Columns, demands: readonly Demand[], cells: number): number {
  let sum = 0;
  for (let index = 0; index < demands.length; index++)
    sum += costAt(demands[index], columns.length(demands[index]) + cells);
  return sum;
}

/** A gap, and the widening of it that saves most for each cell. */
class Bidder {
  readonly demands: Demand[] = [];
  cells = 0;
  saving = 0;
  /** The sum of its demands' lengths when it last bid. They only ever grow. */
  private lengths = -1;

  constructor(readonly gap: number) {}

  bid(columns: Columns, spare: number): void {
    const { demands } = this;
    let lengths = 0;
    for (const demand of demands) lengths += columns.length(demand);
    // The last bid stands while its texts have the same room, and there are columns enough for it.
    if (lengths === this.lengths && this.cells <= spare) return;
    this.lengths = lengths;
    this.cells = 0;
    this.saving = 0;
    const present = costWith(columns, demands, 0);
    for (let cells = 1; cells <= spare && present / cells > this.saving; cells++) {
      const saving = (present - costWith(columns, demands, cells)) / cells;
      if (saving <= this.saving) continue;
      this.cells = cells;
      this.saving = saving;
    }
  }
}
