import { displayWidth } from '../grid/width.js';
import { maxOf } from '../support/collections.js';
import { toInt32 } from '../support/int32.js';
import { pathThrough, shapeAt, textAt } from './parts.js';
import type { Rect, Scene, Tags } from './scene.js';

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
  return { x: toInt32(left), y: toInt32(top), width: toInt32(right - left), height: toInt32(bottom - top) };
}

/** Copies `part` into `scene`, moved by `dx` and `dy`. Its hyperedges get numbers after those already there. */
export function addScene(scene: Scene, part: Scene, dx: number, dy: number): void {
  const firstHyperedge = maxOf(scene.paths, ({ hyperedge }) => hyperedge + 1);
  // Field by field, as a general copy takes several times as long.
  for (const shape of part.shapes) {
    const moved = shapeAt(shape.x + dx, shape.y + dy, shape.width, shape.height, shape.outline, shape.form);
    moved.line = shape.line;
    moved.style = shape.style;
    moved.dividers = shape.dividers?.map(({ y, line }) => ({ y: toInt32(y + dy), line }));
    scene.shapes.push(withTags(moved, shape));
  }
  for (const path of part.paths) {
    const points = path.points.map(({ x, y }) => ({ x: toInt32(x + dx), y: toInt32(y + dy) }));
    const moved = pathThrough(points, path.line, path.hyperedge + firstHyperedge, path.style);
    moved.start = path.start;
    moved.end = path.end;
    moved.edge = path.edge;
    moved.guide = path.guide;
    moved.role = path.role;
    scene.paths.push(withTags(moved, path));
  }
  for (const text of part.texts) {
    const moved = textAt(text.x + dx, text.y + dy, text.text, text.align, text.style, text.role);
    moved.overLine = text.overLine;
    moved.nudge = text.nudge;
    moved.columns = text.columns;
    scene.texts.push(moved);
  }
}

/** Gives the part itself these tags. */
export function withTags<Part extends Tags>(part: Part, { id, classes, link }: Tags): Part {
  part.id = id;
  part.classes = classes;
  part.link = link;
  return part;
}
