import type { Point, Scene } from '../../scene/scene.js';
import { Raster } from '../charts/raster.js';
import { type Scale, fractionOf } from '../charts/scale.js';
import type { StyledSeries } from './styled-series.js';

/** The cells inside the axes. Row 0 holds the scale's end, and row `rows` its start and the x axis. */
export interface Plot {
  scale: Scale;
  rows: number;
  /** The middle column of each category. */
  columns: readonly number[];
  /** The columns that a category may fill. At 0, categories may share a column. */
  band: number;
}

const WIDEST_BAR = 7;
/** Steps between points that are closer would tangle, so dots join them. */
const LEAST_STEPPED_BAND = 4;
const LOWER_EIGHTHS = ' ▁▂▃▄▅▆▇█';

export function rowOf({ scale, rows }: Pick<Plot, 'scale' | 'rows'>, value: number): number {
  return rows - Math.round(fractionOf(scale, value) * rows);
}

/** Draws bars, then the lines over them, then the lines' markers. */
export function drawSeries(scene: Scene, raster: Raster, plot: Plot, series: readonly StyledSeries[]): void {
  const bars = series.filter(({ kind }) => kind === 'bar');
  const room = Math.floor((plot.band - (plot.band > 5 ? 2 : 1)) / bars.length);
  // A lone bar of odd width has a middle column for its label and for the lines' markers.
  const width = Math.max(
    1,
    Math.min(WIDEST_BAR, bars.length === 1 && room > 2 ? room - 1 + (room % 2) : room),
  );
  bars.forEach((one, place) => {
    for (const [index, { value }] of one.data) {
      const left = plot.columns[index] - ((bars.length * width - 1) >> 1) + place * width;
      for (const [y, glyph] of barCells(plot, value, one.glyph)) {
        for (let x = left; x < left + width; x++) raster.put(x, y, glyph, one.colour);
      }
    }
  });
  const lines = series
    .filter(({ kind }) => kind === 'line')
    .map((one) => ({
      ...one,
      points: Array.from(one.data, ([index, { value }]) => ({
        x: plot.columns[index],
        y: rowOf(plot, value),
      })),
    }));
  const flat = Math.max(0, (bars.length * width - 1) >> 1);
  // ASCII's corners all look alike, and several lines would crowd the gaps between bars: these get dots too.
  const isStepped =
    plot.band >= LEAST_STEPPED_BAND && !raster.ascii && (bars.length === 0 || lines.length === 1);
  for (const { points, colour } of lines) {
    if (isStepped) raster.line(staircase(points, flat), 'mark', colour);
    else for (const { x, y } of dotsBetween(points)) raster.put(x, y, raster.ascii ? '.' : '·', colour);
  }
  for (const { points, glyph, colour } of lines) {
    for (const { x, y } of points) raster.put(x, y, glyph, colour);
  }
  raster.addTo(scene);
}

/** A tick marks the middle of its row, so a solid bar that ends on a tick fills half of that row. */
function barCells(plot: Plot, value: number, fill: string): [row: number, glyph: string][] {
  const [base, end] = [rowOf(plot, 0), rowOf(plot, value)];
  const rise = fractionOf(plot.scale, value) - fractionOf(plot.scale, 0);
  if (rise === 0) return [];
  const step = rise > 0 ? -1 : 1;
  if (base === end) return [[base + step, fill !== '█' ? fill : rise > 0 ? '▁' : '▀']];
  const eighths = Math.round((fractionOf(plot.scale, value) * plot.rows - (plot.rows - end) + 0.5) * 8);
  const tip = fill !== '█' ? fill : rise > 0 ? LOWER_EIGHTHS[Math.max(1, eighths)] : eighths > 2 ? '▀' : fill;
  return Array.from({ length: Math.abs(end - base) }, (_, index) => {
    const row = base + step * (index + 1);
    return [row, row === end ? tip : fill];
  });
}

/** Steps that follow the slope between the points. The line is level for `flat` columns each side of one. */
function staircase(points: readonly Point[], flat: number): Point[] {
  const [first, last] = [points[0], points[points.length - 1]];
  const path = [{ x: first.x - flat, y: first.y }];
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1], points[index]];
    const level = Math.min(flat, (to.x - from.x) >> 1);
    const [run, rise] = [to.x - from.x - 2 * level, to.y - from.y];
    const steps = Math.max(1, Math.min(Math.abs(rise), run >> 1));
    for (let step = 0; step < steps; step++) {
      const x = from.x + level + Math.round(((step + 0.5) * run) / steps);
      const [before, after] = [step, step + 1].map((done) => from.y + Math.round((done * rise) / steps));
      path.push({ x, y: before }, { x, y: after });
    }
    path.push(to);
  }
  return [...path, { x: last.x + flat, y: last.y }];
}

/** The cells on the straight way from each point to the next. */
function dotsBetween(points: readonly Point[]): Point[] {
  return points.slice(1).flatMap((to, index) => {
    const from = points[index];
    const steps = Math.max(to.x - from.x, Math.abs(to.y - from.y));
    return Array.from({ length: steps }, (_, step) => ({
      x: Math.round(from.x + ((to.x - from.x) * step) / steps),
      y: Math.round(from.y + ((to.y - from.y) * step) / steps),
    }));
  });
}
