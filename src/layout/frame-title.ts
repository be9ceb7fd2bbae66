import { widestLine } from '../grid/width.js';
import { textAt } from '../scene/parts.js';
import type { Point, Rect, Scene } from '../scene/scene.js';
import { sortBy } from '../support/arrays.js';

/** What a frame adds to the width of its contents: a wall and a space on each side. */
export const FRAME_MARGINS = 4;
/** What a title adds to its text in a border: `╔═ Title ═╗`. */
export const TITLE_MARGINS = 6;

/** The least distance between the two corners or crossing lines that a title lies between. */
export function titleSpan(title: readonly string[]): number {
  return widestLine(title) + TITLE_MARGINS - 1;
}

/** The stretches of the top border that hold the title, each from one corner or crossing line to the next. */
export function titleStretches(
  frame: Rect,
  title: readonly string[],
  paths: readonly { points: readonly Point[] }[],
): { from: number; to: number }[] {
  const left = frame.x;
  const right = left + frame.width - 1;
  const stops = [left, right];
  for (const { points } of paths) {
    for (let index = 1; index < points.length; index++) {
      const a = points[index - 1];
      const b = points[index];
      const meetsTitle = Math.min(a.y, b.y) < frame.y + title.length && frame.y <= Math.max(a.y, b.y);
      if (meetsTitle && left < a.x && a.x < right) stops.push(a.x);
    }
  }
  sortBy(stops, (stop) => stop);
  const needed = titleSpan(title);
  return stops
    .map((from, index) => ({ from, to: stops[index + 1] ?? from }))
    .filter(({ from, to }) => to - from >= needed);
}

/** Writes the title in the first stretch that holds it. The layout has made sure of one. */
export function placeTitle(scene: Scene, frame: Rect, title: readonly string[]): void {
  if (title.length === 0) return;
  const start = titleStretches(frame, title, scene.paths)[0]?.from ?? frame.x;
  const style = { bold: true };
  const nudge = title[0] === '' ? { x: -1, y: -0.25 } : undefined;
  const heading = textAt(start + 2, frame.y, ` ${title[0]} `, undefined, style, 'frame-title');
  heading.overLine = true;
  scene.texts.push(heading);
  for (let row = 1; row < title.length; row++) {
    const line = textAt(start + 3, frame.y + row, title[row], undefined, style, 'frame-title');
    line.nudge = nudge;
    scene.texts.push(line);
  }
}
