/** What all graphs may spend, and what each node and edge adds. The unit is one vertex that is sized. */
const BASE = 150_000;
const FOR_EACH_PART = 60;

/** What the passes cost for each vertex, and a search on the grid for each state. */
export const WORK = { sizing: 1, finishing: 6, searching: 0.05 };

/** The budget for trying more than is needed. It counts work, not time, so every machine draws the same picture. */
export class Effort {
  private left: number;

  constructor(parts: number) {
    this.left = BASE + FOR_EACH_PART * parts;
  }

  get isSpent(): boolean {
    return this.left <= 0;
  }

  spend(work: number): void {
    this.left -= work;
  }
}
