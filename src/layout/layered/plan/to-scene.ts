// The last pass. Needs: a plan in which nothing overlaps. Ensures: a scene.
import { displayWidth } from '../../../grid/width.js';
import { placeBox } from '../../../scene/box.js';
import { addScene, emptyScene, withTags } from '../../../scene/geometry.js';
import { pathThrough, shapeAt, textAt, textOverLine } from '../../../scene/parts.js';
import type { Point, Scene } from '../../../scene/scene.js';
import { maxOf } from '../../../support/collections.js';
import { placeTitle } from '../../frame-title.js';
import type { LayoutEdge } from '../components.js';
import { type Frame, type Plan, type Tip, type WireLabel, labelRect, tipOf, tipTextRect } from './plan.js';

export function toScene({ blocks, frames, wires }: Plan): Scene {
  const scene = emptyScene();
  for (const frame of frames) drawFrame(scene, frame);
  let freeHyperedge = maxOf(wires, ({ hyperedge }) => hyperedge + 1);
  for (const block of blocks) {
    if (block.box) placeBox(scene, block.box, block);
    if (!block.loops) continue;
    for (const { edge, points, texts } of block.loops.draw(block)) {
      addPath(scene, edge, points, freeHyperedge++);
      for (const text of texts) scene.texts.push(text);
    }
  }
  for (const wire of wires) {
    const { edge, points, hyperedge, label } = wire;
    if (label) drawLabel(scene, label);
    if (edge.line === 'invisible') continue;
    if (edge.startLabel) drawTipText(scene, tipOf(wire, 'from'));
    if (edge.endLabel) drawTipText(scene, tipOf(wire, 'to'));
    addPath(scene, edge, points, hyperedge);
  }
  for (const frame of frames) placeTitle(scene, frame, frame.title);
  for (const { x, y, contents } of blocks)
    if (contents) addScene(scene, contents.scene, x - contents.bounds.x, y - contents.bounds.y);
  return scene;
}

function addPath(scene: Scene, edge: LayoutEdge, points: Point[], hyperedge: number): void {
  const { line, start, end, style, index, id, classes } = edge;
  if (line === 'invisible') return;
  const path = pathThrough(points, line, hyperedge, style);
  path.start = start;
  path.end = end;
  path.edge = index;
  path.id = id;
  path.classes = classes;
  scene.paths.push(path);
}

function drawFrame(scene: Scene, { x, y, width, height, item: { group } }: Frame): void {
  const shape = shapeAt(x, y, width, height, 'frame');
  shape.line = group.line ?? 'double';
  shape.style = group.style;
  scene.shapes.push(withTags(shape, group));
}

function drawLabel({ texts }: Scene, label: WireLabel): void {
  const { x, lines, isLevel } = label;
  const rect = labelRect(label);
  for (let row = 0; row < lines.length; row++) {
    const width = displayWidth(lines[row]);
    const left = isLevel ? rect.x + ((rect.width - width) >> 1) - 1 : x - ((width - 1) >> 1);
    const nudge = { x: (isLevel ? (rect.width - width) % 2 : (width % 2) - 1) / 2, y: 0 };
    texts.push(textOverLine(left, rect.y + row, isLevel ? ` ${lines[row]} ` : lines[row], 'middle', nudge));
  }
}

function drawTipText({ texts }: Scene, tip: Tip): void {
  const rect = tipTextRect(tip);
  if (!rect || !tip.text) return;
  const text = textAt(rect.x, rect.y, tip.text);
  // In SVG a line is thinner than its cell, so the text moves toward it.
  text.nudge = tip.away.y === 0 ? { x: 0, y: 0.3 } : { x: -0.3, y: -0.15 * tip.away.y };
  texts.push(text);
}
