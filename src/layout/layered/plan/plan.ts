import { displayWidth, widestLine } from '../../../grid/width.js';
import type { Box } from '../../../scene/box.js';
import type { Point, Rect } from '../../../scene/scene.js';
import { toInt32 } from '../../../support/int32.js';
import type { FrameItem, LayoutEdge } from '../components.js';
import type { BoundedScene } from '../fit/measure.js';
import type { Direction } from '../graph.js';
import type { Loops } from '../route/loops.js';
import type { Spacing } from '../spacing.js';

/**
 * A drawing of one component whose parts still know what they belong to, so that they can be moved and routed again.
 * Unlike the layers, it has the scene's axes.
 */
export interface Plan {
  blocks: Block[];
  /** Each after its parent. */
  frames: Frame[];
  wires: Wire[];
  direction: Direction;
  spacing: Spacing;
  /** When a sideways plan is wrapped: what each row starts with. They keep their columns in step. */
  rowStarts: readonly Terminal[];
  /** It is text, and would fill more than a small terminal, so its labels are set closer. */
  isTall: boolean;
}

/** A node, or the finished contents of a frame that no edge crosses. */
export interface Block extends Rect {
  kind: 'block';
  parent: Frame | undefined;
  box: Box | undefined;
  loops: Loops | undefined;
  contents: BoundedScene | undefined;
  /** Blocks with the same number look best in line. */
  layer: number;
  /** The first block of its stack. They all move as one. */
  stack: Block | undefined;
  /** It is a member of a stack, not its head. */
  isStacked: boolean;
}

export interface Frame extends Rect {
  kind: 'frame';
  parent: Frame | undefined;
  item: FrameItem;
  title: readonly string[];
}

export type Terminal = Block | Frame;

/** The line of one edge. */
export interface Wire {
  edge: LayoutEdge;
  from: Terminal;
  to: Terminal;
  /** As a path's, from the source. No two wires share a point's object. */
  points: Point[];
  hyperedge: number;
  label: WireLabel | undefined;
}

/** The point is the middle of the label, and lies on the wire. */
export interface WireLabel extends Point {
  lines: readonly string[];
  /** It interrupts a horizontal segment, and so has a space at each end. */
  isLevel: boolean;
}

export type WireEnd = 'from' | 'to';
export const WIRE_ENDS = ['from', 'to'] as const;

export function labelRect({ x, y, lines, isLevel }: WireLabel): Rect {
  const width = widestLine(lines) + (isLevel ? 2 : 0);
  return { x: x - ((width - 1) >> 1), y: y - ((lines.length - 1) >> 1), width, height: lines.length };
}

/** The cells of a block's loops and their labels. */
export function loopsRect({ x, y, width, height, loops }: Block, sideways: boolean): Rect | undefined {
  if (!loops) return undefined;
  const { reach } = loops;
  return sideways ? { x, y: y + height, width, height: reach } : { x: x + width, y, width: reach, height };
}

/** An end of a wire: its last cell, the step from there along the wire, and what it shows. */
export interface Tip extends Point {
  away: Point;
  marker: LayoutEdge['end'];
  text: string | undefined;
}

export function tipOf({ points, edge }: Wire, end: WireEnd): Tip {
  const isStart = end === 'from';
  const { x, y } = points[isStart ? 0 : points.length - 1];
  const next = points[isStart ? 1 : points.length - 2];
  const away = { x: Math.sign(next.x - x), y: Math.sign(next.y - y) };
  return {
    x,
    y,
    away,
    marker: isStart ? edge.start : edge.end,
    text: isStart ? edge.startLabel : edge.endLabel,
  };
}

/** The text of an end lies right of a vertical line, and above a horizontal one. */
export function tipTextRect({ x, y, away, marker, text }: Tip): Rect | undefined {
  if (!text) return undefined;
  const width = displayWidth(text);
  if (away.x === 0) return { x: x + 2, y: marker ? y : y + away.y, width, height: 1 };
  const nearest = x + away.x * (marker ? 1 : 2);
  return { x: away.x > 0 ? nearest : nearest - width + 1, y: y - 1, width, height: 1 };
}

/** It leads to or from a member of a stack, whose shape must stay. */
export function isPinned({ from, to }: Wire): boolean {
  return (from.kind === 'block' && from.isStacked) || (to.kind === 'block' && to.isStacked);
}

export function isWithin({ parent }: Terminal, frame: Terminal): boolean {
  while (parent && parent !== frame) parent = parent.parent;
  return parent !== undefined;
}

/** Drops each point that is no end and no bend. */
export function withoutStraightPoints(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const last = kept[kept.length - 1];
    if (last?.x === point.x && last.y === point.y) continue;
    const before = kept[kept.length - 2];
    if (before && (before.x === last.x ? last.x === point.x : last.y === point.y)) kept.pop();
    kept.push(point);
  }
  return kept;
}

/** The smallest rectangle that holds the plan. */
export function planBounds({ blocks, frames, wires, spacing }: Plan): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  const add = (x: number, y: number, width: number, height: number): void => {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  };
  const addRect = (rect: Rect | undefined): void => rect && add(rect.x, rect.y, rect.width, rect.height);
  for (const block of blocks) {
    addRect(block);
    addRect(loopsRect(block, spacing.sideways));
  }
  for (const frame of frames) addRect(frame);
  for (const wire of wires) {
    for (const { x, y } of wire.points) add(x, y, 1, 1);
    if (wire.label) addRect(labelRect(wire.label));
    if (wire.edge.startLabel) addRect(tipTextRect(tipOf(wire, 'from')));
    if (wire.edge.endLabel) addRect(tipTextRect(tipOf(wire, 'to')));
  }
  return { x: toInt32(left), y: toInt32(top), width: toInt32(right - left), height: toInt32(bottom - top) };
}
