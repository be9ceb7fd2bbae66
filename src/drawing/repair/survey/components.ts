import { DOWN, UP } from '../../../grid/strokes.js';
import { flattened } from '../../../support/collections.js';
import type { Anchor } from '../../read/anchors.js';
import { isHorizontal } from '../../read/glyphs.js';
import { glyphBeyond } from '../../read/neighbours.js';
import { jointsBetween } from '../tracks/loose-ends.js';

/** The connected components of strokes, through joints and horizontal lines: union-find with path compression. */
export class StrokeComponents {
  /** The root of a component has no parent. */
  private readonly parents = new Map<Anchor, Anchor>();
  private readonly withHorizontal = new Set<Anchor>();

  constructor(strokes: readonly Anchor[][]) {
    strokes.forEach((row, index) => {
      for (const stroke of row) this.unite(stroke, stroke.bar[0]);
      for (const [above, below] of jointsBetween(row, strokes[index + 1] ?? [])) this.unite(above, below);
    });
    for (const stroke of flattened(strokes)) {
      const standsOnLine = [UP, DOWN].some((arm) => isHorizontal(glyphBeyond(stroke, arm)));
      if (stroke.bar.length > 1 || stroke.kind === 'plus' || (stroke.kind === 'pipe' && standsOnLine))
        this.withHorizontal.add(this.find(stroke));
    }
  }

  areConnected(one: Anchor, other: Anchor): boolean {
    return this.find(one) === this.find(other);
  }

  /** Whether its component has a horizontal line, and so is more than a stray piece of vertical one. */
  hasHorizontal(stroke: Anchor): boolean {
    return this.withHorizontal.has(this.find(stroke));
  }

  private unite(one: Anchor, other: Anchor): void {
    const [kept, joining] = [this.find(one), this.find(other)];
    if (kept !== joining) this.parents.set(joining, kept);
  }

  private find(stroke: Anchor): Anchor {
    let root = stroke;
    for (let parent = this.parents.get(root); parent; parent = this.parents.get(root)) root = parent;
    for (let at = stroke, parent = this.parents.get(at); parent; at = parent, parent = this.parents.get(at))
      this.parents.set(at, root);
    return root;
  }
}
