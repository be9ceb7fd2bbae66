import { type Arms, LEFT, UP, armToward, oppositeArm, strokeGlyph } from '../../grid/strokes.js';
import type { Point, Rect, Scene, SpanRole } from '../../scene/scene.js';
import { cached } from '../../support/collections.js';
import { segment } from './primitives.js';

interface Cell {
  glyph?: string;
  arms: Arms;
  colour?: string;
  role?: SpanRole;
}

/**
 * A plot's cells. Unlike a scene's parts, its marks may cover one another: a line hides the bar behind it,
 * and a marker hides the line. Lines that meet join.
 */
export class Raster {
  private readonly rows = new Map<number, Map<number, Cell>>();

  constructor(readonly ascii: boolean) {}

  put(x: number, y: number, glyph: string, colour?: string): void {
    Object.assign(this.cell(x, y), { glyph, colour, role: 'mark' });
  }

  /** Draws a line of horizontal and vertical segments, with round corners. */
  line(points: readonly Point[], role: SpanRole, colour?: string): void {
    for (let index = 1; index < points.length; index++) {
      let { x, y } = points[index - 1];
      const to = points[index];
      const [dx, dy] = [Math.sign(to.x - x), Math.sign(to.y - y)];
      const forward = armToward({ x, y }, to);
      for (let steps = Math.abs(to.x - x) + Math.abs(to.y - y); steps > 0; steps--) {
        this.stroke(x, y, forward, role, colour);
        this.stroke((x += dx), (y += dy), oppositeArm(forward), role, colour);
      }
    }
  }

  /** Marks a tick on the left of a vertical line. */
  tick(x: number, y: number): void {
    this.cell(x, y).arms |= LEFT | UP;
  }

  addTo(scene: Scene): void {
    const stroke = this.ascii ? 'ascii' : 'rounded';
    for (const [y, row] of this.rows) {
      for (const [x, { glyph, arms, colour, role }] of row) {
        scene.texts.push({ x, y, text: glyph ?? strokeGlyph(arms, stroke), style: { color: colour }, role });
      }
    }
  }

  private stroke(x: number, y: number, arm: Arms, role: SpanRole, colour?: string): void {
    const cell = this.cell(x, y);
    Object.assign(cell, { glyph: undefined, arms: cell.arms | arm, colour, role });
  }

  private cell(x: number, y: number): Cell {
    const row = cached(this.rows, y, () => new Map<number, Cell>());
    return cached(row, x, () => ({ arms: 0 }));
  }
}

/** The closed line round a rectangle measured from wall to wall. It runs past its start, to make that a corner. */
export function borderOf({ x, y, width, height }: Rect): Point[] {
  const [right, bottom] = [x + width, y + height];
  const top = segment(x, y, right, y);
  return [...top, ...segment(right, bottom, x, bottom), ...top];
}
