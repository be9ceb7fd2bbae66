import { type Box, type BoxContent, placeBox } from '../../scene/box.js';
import type { Point, Scene, Style } from '../../scene/scene.js';

/** What the tree layouts draw. A node with the outline `none` is bare text. */
export interface Tree extends BoxContent {
  readonly children: readonly Tree[];
  /** Of the lines to its children. */
  readonly branchStyle?: Style;
}

export function isBare({ content }: Box): boolean {
  return content.outline === 'none';
}

/** The row, from a node's top, at which lines meet it: the first of bare text, the middle of a shape. */
export function portRow(box: Box): number {
  return isBare(box) ? 0 : (box.height - 1) >> 1;
}

/** Adds a node to the scene. Bare text is set flush left. */
export function placeNode(scene: Scene, box: Box, { x, y }: Point): void {
  if (!isBare(box)) return placeBox(scene, box, { x, y, width: box.width, height: box.height });
  box.label.forEach((text, row) =>
    scene.texts.push({ x, y: y + row, text, style: box.content.style, role: 'node-text' }),
  );
}

/** Where a line from the left ends: on the wall of a shape, or a space short of bare text. */
export function entryColumn(box: Box, x: number): number {
  return isBare(box) ? x - 2 : x;
}
