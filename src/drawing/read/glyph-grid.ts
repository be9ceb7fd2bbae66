import { type Arms, armsOf, DOWN, HORIZONTAL, LEFT, RIGHT, UP } from '../../grid/strokes.js';
import { LETTER } from '../../support/letter.js';
import type { CellRow } from './cells.js';
import { forGraph } from './glyphs.js';

export interface CellPoint {
  x: number;
  y: number;
}

export function step({ x, y }: CellPoint, arm: Arms, count = 1): CellPoint {
  return {
    x: x + (arm === RIGHT ? count : arm === LEFT ? -count : 0),
    y: y + (arm === DOWN ? count : arm === UP ? -count : 0),
  };
}

export function inReadingOrder(a: CellPoint, b: CellPoint): number {
  return a.y - b.y || a.x - b.x;
}

/** The cells that are not blank, in reading order. The second cell of a wide character is among them. */
export function* filledCells(rows: readonly CellRow[]): Generator<CellPoint & { glyph: string }> {
  for (const [y, { cells }] of rows.entries())
    for (let x = 0; x < cells.length; x++) if (cells[x] !== ' ') yield { x, y, glyph: cells[x] };
}

/** A value for some of the cells of a drawing. */
export class CellMap<Value> {
  private readonly rows: (Value | undefined)[][] = [];

  get({ x, y }: CellPoint): Value | undefined {
    return this.rows[y]?.[x];
  }

  set({ x, y }: CellPoint, value: Value): void {
    (this.rows[y] ??= [])[x] = value;
  }

  /** In reading order. */
  values(): Value[] {
    return this.rows.flat().filter((value) => value !== undefined);
  }
}

/** The glyphs of a drawing, by position. */
export class GlyphGrid {
  constructor(readonly rows: readonly CellRow[]) {}

  /** A space outside the drawing. The second cell of a wide stroke is the line that runs on from it, if any. */
  at(x: number, y: number): string {
    const cells = this.rows[y]?.cells;
    const glyph = cells?.[x] ?? ' ';
    if (glyph !== '') return glyph;
    const first = cells[x - 1];
    if (armsOf(first) & RIGHT) return armsOf(first) === HORIZONTAL ? first : '─';
    const isHead = forGraph(first).points !== 0;
    if (!armsOf(first) && !isHead) return first;
    return isHead && armsOf(cells[x + 1]) & LEFT ? '─' : ' ';
  }

  glyph({ x, y }: CellPoint): string {
    return this.at(x, y);
  }

  isBesideLetter({ x, y }: CellPoint): boolean {
    return LETTER().test(this.at(x - 1, y) + this.at(x + 1, y));
  }

  /** The text of a row from `start` up to `end`, with single spaces. */
  text(y: number, start: number, end: number): string {
    return this.rows[y].cells.slice(start, end).join('').replace(/\s+/g, ' ').trim();
  }
}
