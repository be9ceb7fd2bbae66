import { displayWidth, widestLine } from '../../grid/width.js';
import type { Rect, Text } from '../../scene/scene.js';
import { FREE, type RoutingGrid, runsStraight } from './routing-grid.js';

/** The room that labels can take along a line whose own cells are not yet marked in the grid. */
export class LabelRoom {
  private readonly indexes: Map<number, number>;

  constructor(
    private readonly grid: RoutingGrid,
    private readonly path: readonly number[],
  ) {
    this.indexes = new Map(path.map((cell, index) => [cell, index]));
  }

  /** The indexes at which the line is straight, the nearest to `best` first. */
  places(best: number): number[] {
    return [...this.path.keys()]
      .filter((index) => runsStraight(this.path, index))
      .sort((a, b) => Math.abs(a - best) - Math.abs(b - best));
  }

  isLevel(index: number): boolean {
    return Math.abs(this.path[index + 1] - this.path[index]) === 1;
  }

  /** The label's cells, with a space at each end, when its middle lies at this index. */
  centred(index: number, label: readonly string[]): Rect {
    const { x, y } = this.grid.pointOf(this.path[index]);
    const width = widestLine(label) + 2;
    const height = label.length;
    return { x: x - ((width - 1) >> 1), y: y - ((height - 1) >> 1), width, height };
  }

  /** `on` is the index at which the label interrupts the line. */
  isClear(rect: Rect, on?: number): boolean {
    const { grid, path } = this;
    for (let row = 0, start = grid.cellAt(rect); row < rect.height; row++, start += grid.width) {
      for (let cell = start; cell < start + rect.width; cell++) {
        if (grid.cells[cell] !== FREE) return false;
        const index = this.indexes.get(cell);
        if (index === undefined) continue;
        if (on === undefined || !runsStraight(path, index) || this.isLevel(index) !== this.isLevel(on))
          return false;
        if (Math.abs(index - on) > (this.isLevel(on) ? rect.width : rect.height) >> 1) return false;
        // Some of a horizontal line must show on each side.
        if (this.isLevel(on) && !(runsStraight(path, index - 1) && runsStraight(path, index + 1)))
          return false;
      }
    }
    return true;
  }
}

/**
 * Finds room for a label as near the middle of its line as possible: on the line if it can, and else beside it.
 * The room is then taken.
 */
export function placeEdgeLabel(
  grid: RoutingGrid,
  path: readonly number[],
  label: readonly string[],
): Text[] | undefined {
  const room = new LabelRoom(grid, path);
  const places = room.places((path.length - 1) / 2);
  for (const isOnLine of [true, false]) {
    for (const index of places) {
      const { x, y } = grid.pointOf(path[index]);
      const centred = room.centred(index, label);
      const beside = room.isLevel(index)
        ? [{ y: y - centred.height }, { y: y + 1 }]
        : [{ x: x + 1 }, { x: x - centred.width }];
      const rects = isOnLine ? [centred] : beside.map((shift) => ({ ...centred, ...shift }));
      const rect = rects.find((candidate) => room.isClear(candidate, isOnLine ? index : undefined));
      if (!rect) continue;
      grid.take(rect);
      return label.map((line, row) => {
        const spare = rect.width - displayWidth(line);
        const text = ' '.repeat(spare >> 1) + line + ' '.repeat(spare - (spare >> 1));
        return { x: rect.x, y: rect.y + row, text, overLine: isOnLine, align: 'middle' };
      });
    }
  }
  return undefined;
}
