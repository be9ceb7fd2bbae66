// What makes a plan hard to read, counted for each wire.
import type { Point, Rect } from '../../../scene/scene.js';
import { zeros } from '../../../support/arrays.js';
import { type Plan, type Wire, isWithin } from './plan.js';

/** For each wire, how often those of other hyperedges cross it. */
export function crossingsOf({ wires }: Plan): number[] {
  const counts = zeros(wires.length);
  // Four numbers for each horizontal segment: its wire, its row, and its first and last column.
  const levels: number[] = [];
  wires.forEach(({ points }, wire) => {
    for (let index = 1; index < points.length; index++) {
      const a = points[index - 1];
      const b = points[index];
      if (a.y === b.y) levels.push(wire, a.y, Math.min(a.x, b.x), Math.max(a.x, b.x));
    }
  });
  wires.forEach(({ points, hyperedge }, wire) => {
    for (let index = 1; index < points.length; index++) {
      const { x, y } = points[index];
      const otherEnd = points[index - 1].y;
      if (otherEnd === y) continue;
      for (let at = 0; at < levels.length; at += 4) {
        if (
          x <= levels[at + 2] ||
          x >= levels[at + 3] ||
          (levels[at + 1] - y) * (levels[at + 1] - otherEnd) >= 0
        )
          continue;
        if (wires[levels[at]].hyperedge === hyperedge) continue;
        counts[wire]++;
        counts[levels[at]]++;
      }
    }
  });
  return counts;
}

export function crosses({ points: first }: Wire, { points: second }: Wire): boolean {
  for (let index = 1; index < second.length; index++) {
    const a = second[index - 1];
    const b = second[index];
    const x = Math.min(a.x, b.x);
    const y = Math.min(a.y, b.y);
    if (runsThrough(first, { x, y, width: Math.abs(a.x - b.x) + 1, height: Math.abs(a.y - b.y) + 1 }))
      return true;
  }
  return false;
}

/** The frames that the wire runs through although neither of its ends lies in them. */
export function trespassesOf({ frames }: Plan, { from, to, points }: Wire): number {
  let count = 0;
  for (const frame of frames) {
    if (frame === from || frame === to || isWithin(from, frame) || isWithin(to, frame)) continue;
    if (runsThrough(points, frame)) count++;
  }
  return count;
}

function runsThrough(points: readonly Point[], { x, y, width, height }: Rect): boolean {
  for (let index = 1; index < points.length; index++) {
    const a = points[index - 1];
    const b = points[index];
    const spansColumns = Math.max(a.x, b.x) >= x && Math.min(a.x, b.x) < x + width;
    if (spansColumns && Math.max(a.y, b.y) >= y && Math.min(a.y, b.y) < y + height) return true;
  }
  return false;
}

export function bendsOf({ points }: Wire): number {
  return points.length - 2;
}

/** In columns. A row counts as two. */
export function lengthOf({ points }: { points: readonly Point[] }): number {
  let length = 0;
  for (let index = 1; index < points.length; index++)
    length +=
      Math.abs(points[index].x - points[index - 1].x) + 2 * Math.abs(points[index].y - points[index - 1].y);
  return length;
}
