import { displayWidth } from '../../grid/width.js';
import type { Point, Rect, Size, Text } from '../../scene/scene.js';

/** What a cell holds. A straight line, an edge's or a frame's, may be crossed at a right angle. */
export const FREE = 0;
export const HORIZONTAL = 1;
export const VERTICAL = 2;
export const TAKEN = HORIZONTAL | VERTICAL;

/** A shape that lines go round, or a frame whose border they may cross. */
export interface Obstacle {
  rect: Rect;
  isFrame: boolean;
}

/** The cells in which edges are routed. A cell is an index; the outermost ring is taken, so no step leaves. */
export class RoutingGrid {
  readonly width: number;
  readonly cells: Uint8Array;
  /** How many lines run through a cell: horizontal ones at twice its index, then vertical ones. */
  readonly lines: Uint16Array;
  /** For a cell of a frame's border, one more than the frame's index among the obstacles. */
  readonly walls: Uint16Array;
  /** The frames round a cell. A bend costs that much more, since frames must grow to hold it. */
  readonly depths: Uint8Array;
  /** Right, down, left and up. The even ones are horizontal. */
  readonly steps: readonly number[];
  /** For each column, 1 if no line need turn into it. Fewer bends to try save time. */
  readonly idle: Uint8Array;
  /** The states that all searches on it have visited. */
  work = 0;
  private readonly origin: Point;

  /** Covers `size` from its corner or the origin, and `margin` more on each side. */
  constructor(
    { x = 0, y = 0, width, height }: Size & Partial<Point>,
    margin: Point,
    obstacles: readonly Obstacle[],
    texts: readonly Text[],
  ) {
    this.origin = { x: x - margin.x - 1, y: y - margin.y - 1 };
    this.width = width + 2 * margin.x + 2;
    const whole = {
      x: this.origin.x,
      y: this.origin.y,
      width: this.width,
      height: height + 2 * margin.y + 2,
    };
    const count = whole.width * whole.height;
    const memory = new ArrayBuffer(8 * count);
    this.lines = new Uint16Array(memory, 0, 2 * count);
    this.walls = new Uint16Array(memory, 4 * count, count);
    this.cells = new Uint8Array(memory, 6 * count, count);
    this.depths = new Uint8Array(memory, 7 * count, count);
    this.idle = new Uint8Array(whole.width);
    this.steps = [1, whole.width, -1, -whole.width];
    for (const cell of this.cellsAlong(outlineOf(whole))) this.cover(cell, 1, 1);
    obstacles.forEach(({ rect, isFrame }, index) => {
      if (!isFrame) return this.take(rect);
      const border = this.cellsAlong(outlineOf(rect));
      this.addLine(border);
      for (const cell of border) this.walls[cell] = index + 1;
      const depth = this.depths[border[0]] + 1;
      for (let row = 0, start = border[0]; row < rect.height; row++, start += this.width)
        this.depths.fill(depth, start, start + rect.width);
    });
    for (const text of texts) this.take({ x: text.x, y: text.y, width: displayWidth(text.text), height: 1 });
  }

  cellAt({ x, y }: Point): number {
    return (y - this.origin.y) * this.width + x - this.origin.x;
  }

  pointOf(cell: number): Point {
    return { x: (cell % this.width) + this.origin.x, y: Math.floor(cell / this.width) + this.origin.y };
  }

  /** Lets lines turn into this column, if the grid has it. */
  offer(x: number): void {
    if (x > this.origin.x && x < this.origin.x + this.width) this.idle[x - this.origin.x] = 0;
  }

  /** Every cell of a line, from its ends and bends. */
  cellsAlong(points: readonly Point[]): number[] {
    let cell = this.cellAt(points[0]);
    const cells = [cell];
    for (let index = 1; index < points.length; index++) {
      const end = this.cellAt(points[index]);
      const step = Math.sign(end - cell) * (points[index].x === points[index - 1].x ? this.width : 1);
      while (cell !== end) cells.push((cell += step));
    }
    return cells;
  }

  /** The ends and the bends of a line that is given cell by cell. */
  cornersOf(cells: readonly number[]): Point[] {
    return cells.filter((_, index) => !runsStraight(cells, index)).map((cell) => this.pointOf(cell));
  }

  /** Bars the cells. A `count` of -1 undoes that. */
  take(rect: Rect, count = 1): void {
    for (let row = 0, start = this.cellAt(rect); row < rect.height; row++, start += this.width)
      for (let cell = start; cell < start + rect.width; cell++) this.cover(cell, count, count);
  }

  /** Lays `count` lines along the cells, or lifts them if it is negative. They may be crossed where they are straight. */
  addLine(cells: readonly number[], count = 1): void {
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (!runsStraight(cells, index)) this.cover(cell, count, count);
      else if (Math.abs(cells[index + 1] - cell) === 1) this.cover(cell, count, 0);
      else this.cover(cell, 0, count);
    }
  }

  private cover(cell: number, horizontal: number, vertical: number): void {
    const across = (this.lines[2 * cell] += horizontal);
    const down = (this.lines[2 * cell + 1] += vertical);
    this.cells[cell] = (across > 0 ? HORIZONTAL : FREE) | (down > 0 ? VERTICAL : FREE);
  }
}

/** The cell at this index is neither an end nor a bend. */
export function runsStraight(cells: readonly number[], index: number): boolean {
  if (index < 1 || index + 1 >= cells.length) return false;
  return cells[index + 1] - cells[index] === cells[index] - cells[index - 1];
}

function outlineOf({ x, y, width, height }: Rect): Point[] {
  const right = x + width - 1;
  const bottom = y + height - 1;
  return [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
    { x, y },
  ];
}
