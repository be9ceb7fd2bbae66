// Block arrows, as double lines out of their label:   ══ Yes ══►      No
//                                                                     ║
//                                                                     ▼
import { widestLine } from '../../grid/width.js';
import type { Point, Rect, Scene, Size } from '../../scene/scene.js';
import { segment } from '../charts/primitives.js';
import { addLines } from '../charts/text.js';
import type { BlockNode, ArrowHeading } from './model.js';

const ARM = { x: 3, y: 2 };
/** A one-way arrow has a tail opposite its head, unless that would take further rows. */
const TAILS: Partial<Record<ArrowHeading, ArrowHeading>> = { left: 'right', right: 'left' };

export function isUpright(heading: ArrowHeading): boolean {
  return heading === 'up' || heading === 'down';
}

export function arrowSize(label: readonly string[], headings: readonly ArrowHeading[]): Size {
  const isLevel = headings.includes('left') || headings.includes('right');
  const words = widestLine(label);
  const upright = headings.filter(isUpright).length;
  return {
    width: isLevel ? (words ? words + 2 : 1) + 2 * ARM.x : Math.max(1, words),
    height: Math.max(1, label.length) + ARM.y * upright,
  };
}

/** `rect` is of `arrowSize`. */
export function placeArrow(
  scene: Scene,
  { headings = [], style }: BlockNode,
  label: readonly string[],
  rect: Rect,
): void {
  const [right, bottom] = [rect.x + rect.width - 1, rect.y + rect.height - 1];
  const top = rect.y + (headings.includes('up') ? ARM.y : 0);
  const centre = { x: (rect.x + right) >> 1, y: top + (Math.max(0, label.length - 1) >> 1) };
  addLines(scene, label, { x: rect.x, y: top, width: rect.width, style, role: 'node-text' });
  const arms: Record<ArrowHeading, [from: Point, to: Point]> = {
    left: segment(rect.x + ARM.x - 1, centre.y, rect.x, centre.y),
    right: segment(right - ARM.x + 1, centre.y, right, centre.y),
    up: segment(centre.x, rect.y + ARM.y - 1, centre.x, rect.y),
    down: segment(centre.x, bottom - ARM.y + 1, centre.x, bottom),
  };
  const tail = headings.length === 1 ? TAILS[headings[0]] : undefined;
  const hyperedge = scene.paths.length;
  for (const heading of tail ? [...headings, tail] : headings) {
    const [from, to] = arms[heading];
    const end = heading === tail ? undefined : 'arrow';
    const points = [label.length > 0 ? from : centre, to];
    scene.paths.push({ points, line: 'double', end, hyperedge, style });
  }
}
