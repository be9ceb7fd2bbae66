// Takes out the rows and columns that only lengthen lines. All keeps its order, so nothing comes to overlap.
import type { Rect } from '../../scene/scene.js';
import type { Placement } from './place.js';
import type { Route } from './route.js';

/** What a row or a column holds. Of several things, the greatest counts. */
const [EMPTY, LINE, MARKER, LABEL, BOX] = [0, 1, 2, 3, 4];

/** How many cells stay between two rows or columns that hold something. */
type Spacing = (before: number, after: number) => number;

const TEXT_SPACING: Record<'x' | 'y', Spacing> = {
  x: () => 1,
  y: (before, after) => {
    const [lesser, greater] = [Math.min(before, after), Math.max(before, after)];
    return Number(greater === LABEL ? lesser !== MARKER : lesser !== LINE);
  },
};
const VECTOR_SPACING: Record<'x' | 'y', Spacing> = { x: () => 3, y: () => 1 };

/** For each row or column, where it comes to lie. */
export function squeeze(
  { width, height, boxes, walls }: Placement,
  routes: readonly Route[],
  axis: 'x' | 'y',
  { hasWalls, vector }: { hasWalls: boolean; vector: boolean },
): number[] {
  const extent = axis === 'x' ? 'width' : 'height';
  const held = new Array<number>({ width, height }[extent]).fill(EMPTY);
  const hold = (at: number, what: number): void => void (held[at] = Math.max(held[at], what));
  const holdRect = (rect: Rect, what: number, inset = 0): void => {
    for (let at = inset; at < rect[extent] - inset; at++) hold(rect[axis] + at, what);
  };
  for (const wall of hasWalls ? walls : [0, held.length - 1]) hold(wall, LINE);
  for (const { rect } of boxes.values()) holdRect(rect, BOX);
  for (const { edge, points, label } of routes) {
    for (const point of points) hold(point[axis], LINE);
    if (edge.start) hold(points[0][axis], MARKER);
    if (edge.end) hold(points[points.length - 1][axis], MARKER);
    if (label) holdRect(label.rect, LABEL, Number(axis === 'x' && !label.isLevel));
  }

  const spacing = (vector ? VECTOR_SPACING : TEXT_SPACING)[axis];
  const places = [0];
  for (let at = 1, last = 0; at < held.length; at++) {
    if (held[at] === EMPTY) places.push(places[last] + 1);
    else {
      // Two neighbours may be parts of one thing, unless one is a mere line.
      const isApart = at > last + 1 || held[last] === LINE || held[at] === LINE;
      places.push(places[last] + 1 + (isApart ? spacing(held[last], held[at]) : 0));
      last = at;
    }
  }
  return places;
}
