import { Columns, type Slot, type Span, distanceFor } from './columns.js';
import type { Wording } from './wording.js';

/** The posts of a span must be this many cells apart, or more. */
interface Distance extends Span {
  cells: number;
}

/** A text that may run from edge to edge. */
interface Spill {
  readonly slot: Slot;
  readonly wording: Wording;
}

/** How far apart the posts must stand. Of one span's distances, only the greatest counts. */
export class Distances {
  private readonly bySpan = new Map<number, Distance>();
  /** From edge to edge. */
  private overall = 0;
  private spills: Spill[] = [];

  constructor(private readonly lifelines: number) {}

  copy(): Distances {
    const copy = new Distances(this.lifelines);
    for (const { from, to, cells } of this.bySpan.values()) copy.require(from, to, cells);
    copy.overall = this.overall;
    copy.spills = this.spills.slice();
    return copy;
  }

  require(from: number, to: number, cells: number): void {
    if (this.isOverall(from, to)) {
      this.overall = Math.max(this.overall, cells);
      return;
    }
    const span = from * (this.lifelines + 2) + to;
    const distance = this.bySpan.get(span);
    if (!distance) this.bySpan.set(span, { from, to, cells });
    else if (cells > distance.cells) distance.cells = cells;
  }

  /** The slot must hold the longest piece of the text that cannot be broken. */
  requireUnbroken(slot: Slot, wording: Wording): void {
    // That piece takes long to find, and the whole drawing is seldom too narrow even for all of the text.
    if (this.isOverall(slot.from, slot.to)) this.spills.push({ slot, wording });
    else this.require(slot.from, slot.to, distanceFor(slot, wording.unbreakable));
  }

  /** The posts as close as the distances allow. */
  columns(): Columns {
    const columns = new Columns(this.lifelines);
    for (const { from, to, cells } of [...this.bySpan.values()].sort(shortFirst))
      columns.stretch(from, to, cells);
    let overall = Math.max(this.overall, columns.x(this.lifelines) - columns.x(-1));
    for (const { slot, wording } of this.spills) {
      if (distanceFor(slot, wording.natural) > overall)
        overall = Math.max(overall, distanceFor(slot, wording.unbreakable));
    }
    columns.stretch(-1, this.lifelines, overall);
    return columns;
  }

  private isOverall(from: number, to: number): boolean {
    return from === -1 && to === this.lifelines;
  }
}

function shortFirst(a: Distance, b: Distance): number {
  return a.to - a.from - (b.to - b.from) || b.cells - a.cells;
}
