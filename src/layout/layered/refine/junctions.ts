// Where the wires of one hyperedge meet.
import { ALL_ARMS, type Arms, DOWN, HORIZONTAL, LEFT, RIGHT, UP, VERTICAL } from '../../../grid/strokes.js';
import type { Point } from '../../../scene/scene.js';
import type { Wire } from '../plan/plan.js';

/** The directions in which the wires leave a point. */
export function armsAt(net: readonly Wire[], { x, y }: Point): Arms {
  let arms = 0;
  for (const { points } of net) {
    for (let index = 1; index < points.length; index++) {
      const a = points[index - 1];
      const b = points[index];
      if ((a.x - x) * (b.x - x) > 0 || (a.y - y) * (b.y - y) > 0) continue;
      if (a.x > x || b.x > x) arms |= RIGHT;
      if (a.y > y || b.y > y) arms |= DOWN;
      if (a.x < x || b.x < x) arms |= LEFT;
      if (a.y < y || b.y < y) arms |= UP;
    }
  }
  return arms;
}

/** Some of its lines meet in a `┼`. */
export function hasStar(net: readonly Wire[]): boolean {
  return net.some(({ points }) => points.slice(1, -1).some((point) => armsAt(net, point) === ALL_ARMS));
}

export function isCorner(arms: Arms): boolean {
  return [RIGHT | DOWN, DOWN | LEFT, LEFT | UP, UP | RIGHT].includes(arms);
}

export function isPlainLine(arms: Arms): boolean {
  return arms === HORIZONTAL || arms === VERTICAL;
}

/** The line between two points of a row or a column goes on beyond both. */
export function goesOnBothWays(net: readonly Wire[], a: Point, b: Point): boolean {
  const [first, last] = a.x + a.y < b.x + b.y ? [a, b] : [b, a];
  const [back, on] = a.y === b.y ? [LEFT, RIGHT] : [UP, DOWN];
  return (armsAt(net, first) & back) !== 0 && (armsAt(net, last) & on) !== 0;
}
