// The graph layout knows only boxes of text, so an actor is a box whose first lines are its figure.
import { displayWidth } from '../../grid/width.js';
import type { GraphNode } from '../../layout/layered/graph.js';
import { shapeAt } from '../../scene/parts.js';
import type { Scene, Style, Text } from '../../scene/scene.js';

const FIGURE = ['o', '/|\\'];
/** From the middle of a figure to where a line from the side stops. */
const FIGURE_REACH = 3;

/**
 * In text it keeps its border, without which one could not tell the lines that end on it from those that pass it.
 * Its style is an object that no other node has, by which `finishActors` finds its lines.
 */
export function actorNode(node: Omit<GraphNode, 'outline'>, vector = false): GraphNode {
  const outline = vector ? 'none' : 'rectangle';
  return { ...node, label: [...FIGURE, ...node.label], outline, style: { ...node.style } };
}

/** Marks each figure as no word. For SVG it becomes a shape, and the lines beside it go on to it. */
export function finishActors(scene: Scene, actors: readonly GraphNode[], vector = false): void {
  const linesOf = new Map<Style | undefined, Text[]>(actors.map(({ style }) => [style, []]));
  for (const text of scene.texts) linesOf.get(text.style)?.push(text);
  for (const [head, arms] of linesOf.values()) head.role = arms.role = 'border';
  if (!vector) return;

  const stops = new Map<string, number>();
  scene.shapes = scene.shapes.map((shape) => {
    const lines = linesOf.get(shape.style);
    if (!lines) return shape;
    const [{ x, width, id, classes, style }, [head, arms, ...name]] = [shape, lines];
    for (let y = shape.y; y < shape.y + shape.height; y++) {
      if (arms.y < y && y <= arms.y + name.length) continue;
      stops.set(`${x - 1} ${y}`, Math.max(x - 1, head.x - FIGURE_REACH));
      stops.set(`${x + width} ${y}`, Math.min(x + width, head.x + FIGURE_REACH));
    }
    for (const line of name) line.nudge = { x: head.x - line.x - (displayWidth(line.text) - 1) / 2, y: 0 };
    return {
      ...shapeAt(arms.x, head.y, arms.text.length, FIGURE.length, 'none', 'actor'),
      id,
      classes,
      style,
    };
  });
  for (const { points } of scene.paths) {
    for (const [end, before] of [
      [0, 1],
      [points.length - 1, points.length - 2],
    ]) {
      const { x, y } = points[end];
      if (points[before].y === y) points[end] = { x: stops.get(`${x} ${y}`) ?? x, y };
    }
  }
  scene.texts = scene.texts.filter(({ text, role }) => text && role !== 'border');
}
