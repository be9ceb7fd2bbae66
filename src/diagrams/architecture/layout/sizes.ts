import { widestLine } from '../../../grid/width.js';
import { wrapLines } from '../../../grid/wrap.js';
import { type Box, measureBox } from '../../../scene/box.js';
import type { Size } from '../../../scene/scene.js';
import { outlineMetrics } from '../../../scene/text/outlines.js';
import { cached, maxOf } from '../../../support/collections.js';
import { contentOf } from './content.js';
import {
  type Axis,
  BOTTOM,
  type End,
  type Item,
  LEFT,
  type Link,
  type Plan,
  RIGHT,
  type Side,
  TOP,
  X,
  axisOf,
} from './plan.js';

export interface Spacing {
  readonly wrap: number;
  /** Further cells for lines, beside each wall that has any. */
  readonly lanes: number;
  readonly vector: boolean;
}

/** A box, and its size with room on its walls for every line. */
interface SizedBox extends Size {
  readonly box: Box;
}

/** What a label adds to the line between two boxes: `── text ──►`, and a cell of line above and below. */
const LABEL_MARGINS = [7, 2];
const WIDEST_EDGE_LABEL = 20;
/** Titles lie in a border that is mostly long anyway, so they wrap later than labels. */
const TITLE_WRAP_FACTOR = 3;

/** The sizes of boxes and texts, and the room that lines need round them. */
export class Sizes {
  private readonly boxes = new Map<Item, SizedBox | undefined>();
  private readonly titles = new Map<Item, string[]>();
  private readonly clearances = new Map<Item, number[]>();
  /** The ends whose lines must turn soon after they leave their wall. */
  private readonly turning = new Set<End>();
  /** The cells that a label takes outward from a wall, where its line has no long run to lie on. */
  private readonly labelDepths = new Map<End, number>();

  constructor(
    { links }: Plan,
    private readonly spacing: Spacing,
  ) {
    const seen = new Set<End>();
    for (const link of links) {
      const { from, to, siblings } = link;
      if (seen.has(from)) this.turning.add(from);
      seen.add(from);
      if (siblings && from.side !== to.side) continue;
      this.turning.add(from).add(to);
      const label = this.label(link);
      const end = from.item.isFrame && !to.item.isFrame ? to : from;
      if (axisOf(end.side) !== X) this.labelDepths.set(end, label.length);
      else if (!siblings) this.labelDepths.set(end, widestLine(label));
    }
  }

  label({ label }: Link): string[] {
    return wrapLines(label, Math.min(this.spacing.wrap, WIDEST_EDGE_LABEL));
  }

  /** The length of line that a link's label needs along an axis. */
  labelSpan(link: Link, axis: Axis): number {
    const label = this.label(link);
    return label.length && (axis === X ? widestLine(label) : label.length) + LABEL_MARGINS[axis];
  }

  title(frame: Item): string[] {
    return cached(this.titles, frame, ({ node }) =>
      wrapLines(node?.label ?? [], TITLE_WRAP_FACTOR * this.spacing.wrap),
    );
  }

  /** Undefined for a group. */
  box(item: Item): SizedBox | undefined {
    return cached(this.boxes, item, ({ node, isFrame, ends }) => {
      if (!node || isFrame) return undefined;
      const box = measureBox(contentOf(node), this.spacing.wrap, this.spacing.vector);
      const [rows, columns] = [
        [LEFT, RIGHT],
        [TOP, BOTTOM],
      ].map((sides) => maxOf(sides, (side) => ends[side].length));
      if (node.kind === 'junction' && rows < 2 && columns < 2) return { box, width: 1, height: 1 };
      // Each end has a cell of the wall to itself, and there are as many on both sides of the middle.
      const { corner } = outlineMetrics(box.content.outline);
      const width = Math.max(box.width, 2 * (corner + (columns | 1)) - 1);
      return { box, width, height: Math.max(box.height, 2 + box.dividers.length + (rows | 1)) };
    });
  }

  /** The free cells that an item needs beside one of its walls. */
  clearance(item: Item, side: Side): number {
    const all = cached(this.clearances, item, () =>
      item.ends.map((ends, wall) => {
        const isSideways = axisOf(wall) === X;
        const isUsed = item.ends.some(({ length }) => length > 0);
        const lanes = ends.length > 0 ? this.spacing.lanes : isUsed ? this.spacing.lanes >> 1 : 0;
        if (ends.length === 0) return Number(isSideways) + lanes;
        const own = ends.filter((end) => end.item === item);
        const turns = Math.max(
          own.length - 1,
          Number((isSideways ? own : ends).some((end) => this.turning.has(end))),
        );
        const labelDepth = maxOf(own, (end) => this.labelDepths.get(end) ?? 0);
        return lanes + labelDepth + (isSideways ? 2 + 2 * turns : 1 + turns);
      }),
    );
    return all[side];
  }

  /** The free cells between two siblings, of which `first` comes first on the axis. */
  gap(first: Item, second: Item, axis: Axis): number {
    return Math.max(1, this.clearance(first, axis) + this.clearance(second, axis ^ 2));
  }
}
