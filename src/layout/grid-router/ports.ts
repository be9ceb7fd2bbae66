import type { Outline, Point } from '../../scene/scene.js';
import { outlineMetrics } from '../../scene/text/outlines.js';
import { toInt32 } from '../../support/int32.js';
import { FREE, type Obstacle, type RoutingGrid, TAKEN } from './routing-grid.js';

/** The shape at one end of an edge. */
export interface RouteEnd extends Obstacle {
  outline: Outline;
  /** It is a frame that holds the other end, so the line meets it from within. */
  holdsOtherEnd: boolean;
  /** The line ends next to the wall, not on it. */
  stopsShort: boolean;
  /** The only wall that the line may meet, as an index of `steps`. */
  side?: number;
  /** The rows, from its top, at which no line may meet it. Default: the lid of a cylinder. */
  dividers?: readonly number[];
}

/** A place where a line may meet a shape. */
export interface GridPort {
  /** The free cell next to the shape. */
  cell: number;
  /** The index of the step that leads away from the shape. */
  outward: number;
  /** Empty cells between it and the wall, as beside a slanted shape. */
  inset: number;
  /** The line stops short of the wall, so it cannot bend in this cell. */
  holdsMarker: boolean;
  /** Grows with the distance from the middle of the side. */
  cost: number;
}

/** At a corner. It falls in proportion toward the middle, so a line meets the smaller of two shapes in its middle. */
const CORNER_COST = 10;

/** The ports that are still free. */
export function portsOf(grid: RoutingGrid, end: RouteEnd): GridPort[] {
  const { rect, isFrame, outline, holdsOtherEnd, stopsShort } = end;
  const { x, y, width, height } = rect;
  const metrics = outlineMetrics(outline);
  const corner = width === 1 ? 0 : metrics.corner;
  const ports: GridPort[] = [];
  const add = (wall: Point, side: number, offCentre: number, inset: number): void => {
    if (side !== (end.side ?? side)) return;
    const outward = holdsOtherEnd ? side ^ 2 : side;
    const border = grid.cellAt(wall);
    const step = grid.steps[outward];
    if (grid.cells[border + step] !== FREE) return;
    if (isFrame && grid.cells[border] === TAKEN) return;
    const cost = toInt32(Math.ceil((CORNER_COST * 2 * Math.abs(offCentre)) / (side % 2 ? width : height)));
    ports.push({ cell: border + step, outward, inset, holdsMarker: stopsShort, cost });
  };
  for (let column = corner; column < width - corner; column++) {
    add({ x: x + column, y: y + height - 1 }, 1, column - ((width - 1) >> 1), 0);
    add({ x: x + column, y }, 3, column - ((width - 1) >> 1), 0);
  }
  const border = outline === 'none' || height === 1 ? 0 : 1;
  const lid = Number(outline === 'cylinder');
  const middle = (height - 1 + lid) >> 1;
  for (let row = border + lid; row < height - border; row++) {
    if (end.dividers?.includes(row)) continue;
    add({ x: x + width - 1, y: y + row }, 0, row - middle, metrics.wallInset);
    add({ x, y: y + row }, 2, row - middle, metrics.wallInset);
  }
  return ports;
}

/** The cells of a line beyond its port's, up to its tip: on the wall, or next to it. */
export function cellsToTip(
  { steps }: RoutingGrid,
  { cell, outward, inset, holdsMarker }: GridPort,
): number[] {
  const cells: number[] = [];
  for (let count = inset + Number(!holdsMarker); count > 0; count--) cells.push((cell -= steps[outward]));
  return cells;
}
