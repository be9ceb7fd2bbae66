import { displayWidth } from '../grid/width.js';
import { pathThrough, shapeAt, textAt } from './parts.js';
import type { Rect, Scene } from './scene.js';

export function emptyScene(): Scene {
  return { shapes: [], paths: [], texts: [] };
}

/** The smallest rectangle that holds everything in the scene. */
export function sceneBounds({ shapes, paths, texts }: Scene): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y, width, height } of shapes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  for (const { points } of paths) {
    for (const { x, y } of points) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = Math.max(bottom, y + 1);
    }
  }
  for (const { x, y, text } of texts) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    // No code unit is wider than two cells, so most texts need not be measured.
    if (x + 2 * text.length > right) right = Math.max(right, x + displayWidth(text));
    bottom = Math.max(bottom, y + 1);
  }
  if (left === Infinity) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Copies `part` into `scene`, moved by `dx` and `dy`. Its nets stay apart from those already there. */
export function addScene(scene: Scene, part: Scene, dx: number, dy: number): void {
  const firstNet = scene.paths.reduce((next, path) => Math.max(next, path.net + 1), 0);
  for (const shape of part.shapes) {
    const moved = Object.assign(shapeAt(0, 0, 0, 0, shape.outline), shape);
    moved.x += dx;
    moved.y += dy;
    moved.dividers = shape.dividers?.map(({ y, line }) => ({ y: y + dy, line }));
    scene.shapes.push(moved);
  }
  for (const path of part.paths) {
    const moved = Object.assign(pathThrough(path.points, path.line, path.net), path);
    moved.points = path.points.map(({ x, y }) => ({ x: x + dx, y: y + dy }));
    moved.net += firstNet;
    scene.paths.push(moved);
  }
  for (const text of part.texts) {
    const moved = Object.assign(textAt(0, 0, text.text), text);
    moved.x += dx;
    moved.y += dy;
    scene.texts.push(moved);
  }
}
