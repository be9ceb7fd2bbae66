import { append } from '../../../support/collections.js';
import type { Item } from './plan.js';

/** Which siblings lie wholly before which on one axis. It never holds a cycle. */
export class Order {
  readonly pairs: (readonly [Item, Item])[] = [];
  private work = 0;
  private readonly followers = new Map<Item, Item[]>();

  /** Tells whether it now holds: what contradicts the earlier pairs is left out. */
  add(first: Item, second: Item): boolean {
    if (this.precedes(second, first)) return false;
    append(this.followers, first, second);
    this.pairs.push([first, second]);
    return true;
  }

  relates(a: Item, b: Item): boolean {
    return this.precedes(a, b) || this.precedes(b, a);
  }

  /** The steps that searches have taken since the last call. */
  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  private precedes(first: Item, second: Item): boolean {
    const reached = new Set([first]);
    for (const item of reached) {
      for (const follower of this.followers.get(item) ?? []) {
        this.work++;
        if (follower === second) return true;
        reached.add(follower);
      }
    }
    return false;
  }
}
