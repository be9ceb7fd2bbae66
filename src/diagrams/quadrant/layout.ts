import { widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import { addScene, emptyScene } from '../../scene/geometry.js';
import type { Point, Rect, Scene } from '../../scene/scene.js';
import { LabelPlacer } from '../charts/label-placer.js';
import { type LegendEntry, addLegend } from '../charts/legend.js';
import { segment } from '../charts/primitives.js';
import { Raster, borderOf } from '../charts/raster.js';
import { seriesColour, seriesMarker } from '../charts/series.js';
import { BOLD, MAX_CHART_WIDTH, MUTED, addLines } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import type { Label } from '../syntax/labels/label.js';
import { type QuadrantChart, type QuadrantPoint, captionOf, coordinatesOf } from './model.js';

/** From the middle line to the side wall. */
const [NARROWEST_HALF, EMPTY_HALF, WIDEST_HALF] = [6, 20, 36];
/** The labels of the y axis wrap to the width divided by this, so that the plot keeps most of it. */
const Y_LABEL_DIVISOR = 7;
/** From the middle line to the row of the points at 0 or 1. */
const [HALF_ROWS, EMPTY_HALF_ROWS] = [10, 2];

interface LabelPlace extends Rect {
  lines: string[];
  align?: 'right';
}

/** Each point has its name and coordinates beside it; where there is no room, they are listed below. */
export function layoutQuadrant(chart: QuadrantChart, options: LayoutOptions): Scene {
  const { points } = chart;
  const width = Math.min(options.width, MAX_CHART_WIDTH);
  const [yLow, yHigh] = chart.yAxis.map((label) =>
    wrapLines(label, Math.max(1, Math.floor(width / Y_LABEL_DIVISOR))),
  );
  const margin = widestLine([...yLow, ...yHigh]);
  const left = margin > 0 ? margin + 1 : 0;
  const captions = [...chart.quadrants, ...chart.xAxis];
  const wanted = points.length > 0 ? WIDEST_HALF : Math.max(EMPTY_HALF, widestLine(captions.flat()) + 5);
  const room = Math.max(NARROWEST_HALF, Math.min(WIDEST_HALF, wanted, (width - left - 1) >> 1));
  const wrapped = captions.map((label) => wrapLines(label, room - 3));
  const half = Math.max(room, widestLine(wrapped.flat()) + 3);
  const [topRight, topLeft, bottomLeft, bottomRight, xLow, xHigh] = wrapped;

  // The origin is where the middle lines cross. The quadrants' names have rows that no point can take.
  const nameRows = Math.max(topRight.length, topLeft.length, bottomLeft.length, bottomRight.length);
  const rows = points.length > 0 ? HALF_ROWS : EMPTY_HALF_ROWS;
  const reach = Math.max(rows + nameRows, yLow.length, yHigh.length) + 1;
  const scene = emptyScene();
  const raster = new Raster(options.ascii);
  raster.line(borderOf({ x: -half, y: -reach, width: 2 * half, height: 2 * reach }), 'guide', MUTED.color);
  raster.line(segment(0, -reach, 0, reach), 'guide', MUTED.color);
  raster.line(segment(-half, 0, half, 0), 'guide', MUTED.color);

  const middleRow = (lines: Label, top: number): number => top + ((reach - 1 - lines.length) >> 1);
  const addName = (lines: Label, x: number, isTop: boolean): void => {
    const edgeRow = isTop ? 1 - reach : reach - lines.length;
    const y = points.length > 0 ? edgeRow : middleRow(lines, isTop ? 1 - reach : 1);
    addLines(scene, lines, { x, y, width: half - 1, style: BOLD });
  };
  addName(topLeft, 1 - half, true);
  addName(topRight, 1, true);
  addName(bottomLeft, 1 - half, false);
  addName(bottomRight, 1, false);
  addLines(scene, yHigh, { x: -half - left, y: middleRow(yHigh, 1 - reach), width: margin, align: 'right' });
  addLines(scene, yLow, { x: -half - left, y: middleRow(yLow, 1), width: margin, align: 'right' });
  addLines(scene, xLow, { x: 1 - half, y: reach + 1, width: half - 1 });
  addLines(scene, xHigh, { x: 1, y: reach + 1, width: half - 1 });

  const listed = addPoints(scene, raster, points, half, options.ascii);
  raster.addTo(scene);
  const list = emptyScene();
  addLegend(list, listed, 0, Math.max(2 * half + 1, width - left));
  addScene(scene, list, -half, reach + 2 + Math.max(xLow.length, xHigh.length));
  return scene;
}

/** Gives the points that found no room for their labels. */
function addPoints(
  scene: Scene,
  raster: Raster,
  points: readonly QuadrantPoint[],
  half: number,
  ascii: boolean,
): LegendEntry[] {
  const placer = new LabelPlacer({
    x: 1 - half,
    y: -HALF_ROWS,
    width: 2 * half - 1,
    height: 2 * HALF_ROWS + 1,
  });
  placer.reserve({ x: 0, y: -HALF_ROWS, width: 1, height: 2 * HALF_ROWS + 1 });
  placer.reserve({ x: -half, y: 0, width: 2 * half, height: 1 });
  const cells = points.map(({ x, y }) => ({ x: offsetOf(x, half - 2), y: 0 - offsetOf(y, HALF_ROWS) }));
  for (const cell of cells) placer.reserve({ ...cell, width: 1, height: 1 });
  return points.flatMap((point, index) => {
    const colour = point.colour ?? seriesColour(0);
    const place = placer.take(labelPlaces(point, cells[index], half), 1);
    const key = seriesMarker(place ? 0 : 1, ascii);
    raster.put(cells[index].x, cells[index].y, key, colour);
    if (!place) return { key, colour, label: [captionOf(point)] };
    const { lines, align, x, y, width } = place;
    addLines(scene, lines, { x, y, align, width: align && width });
    return [];
  });
}

/** Cells from the middle line. Only a point at 0.5 lies on it, so that none seems to change its quadrant. */
function offsetOf(fraction: number, reach: number): number {
  return Math.sign(fraction - 0.5) * Math.max(1, Math.round(Math.abs(2 * fraction - 1) * reach));
}

/** Beside the point, on one line and then on more; or else above or below it. */
function* labelPlaces(point: QuadrantPoint, cell: Point, half: number): Generator<LabelPlace> {
  const coordinates = coordinatesOf(point);
  const shapes = [
    [captionOf(point)],
    ...[half - 4, half >> 1, half >> 2].map((width) => [...wrapLines(point.label, width), coordinates]),
  ].map((lines) => ({ lines, width: widestLine(lines), height: lines.length }));
  for (const shape of shapes) {
    for (const y of [cell.y, cell.y - shape.height + 1]) {
      yield { ...shape, x: cell.x + 2, y };
      yield { ...shape, x: cell.x - 1 - shape.width, y, align: 'right' };
    }
  }

  for (const shape of shapes) {
    for (const y of [cell.y - shape.height, cell.y + 1]) {
      const middle = cell.x - (shape.width >> 1);
      for (let shift = 0; shift <= Math.min(half, shape.width / 2 + 2); shift += 2) {
        yield { ...shape, x: middle + shift, y };
        yield { ...shape, x: middle - shift, y };
      }
    }
  }
}
