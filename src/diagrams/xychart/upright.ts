import { displayWidth, widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import { emptyScene } from '../../scene/geometry.js';
import type { Scene } from '../../scene/scene.js';
import { addLegend } from '../charts/legend.js';
import { segment } from '../charts/primitives.js';
import { Raster } from '../charts/raster.js';
import { evenLength, fractionOf, ticksOf } from '../charts/scale.js';
import { BOLD, MUTED, addLines } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import { addDataTable, addFoldedTable, tableColumnWidth } from './data-table.js';
import type { XyChart } from './model.js';
import { type Plot, drawSeries, rowOf } from './plot.js';
import { type StyledSeries, legendOf } from './styled-series.js';

const MOST_ROWS = 15;
const MOST_TICKS = 7;
/** A chart with few categories is drawn about this wide. */
const USUAL_WIDTH = 60;
/** A category gets more columns than this only if its name or its bars need them. */
const WIDEST_PLAIN_BAND = 13;
/** With fewer columns beside the axis, the chart is turned sideways. */
const NARROWEST_PLOT = 10;

/**
 * Columns and lines over a table of their values. Where the table cannot keep to the plot's columns, the
 * axis gets some of the names, and the table is folded below. Nothing if the chart reads better sideways.
 */
export function layoutUpright(
  chart: XyChart,
  series: readonly StyledSeries[],
  options: LayoutOptions,
): Scene | undefined {
  const { scale, categories, positions } = chart;
  const { width } = options;
  const ticks = ticksOf(scale, MOST_TICKS);
  const axisX = widestLine(['  ', ...ticks.map(String)]) + 1;
  const [count, room] = [categories.length, width - axisX - 1];
  const bars = series.filter(({ kind }) => kind === 'bar').length;
  const roomyBand = Math.floor(room / Math.max(1, count));
  const needed = tableColumnWidth(chart, roomyBand - 1) + 1;
  const isEven = positions.every((position, index) => Math.abs(position * (count - 1) - index) < 1e-6);
  const isAligned = needed <= roomyBand && isEven;
  const mayFold = chart.isNumeric || options.keepDirection || bars < series.length;
  if (count === 0 || room < NARROWEST_PLOT || (bars > 0 && (roomyBand <= bars || !isEven))) return undefined;
  if (!isAligned && !mayFold) return undefined;

  const plainBand = Math.min(WIDEST_PLAIN_BAND, Math.ceil(USUAL_WIDTH / count));
  const band = isAligned ? Math.min(roomyBand, Math.max(needed + 1, plainBand, 2 * bars + 2)) : roomyBand;
  const [first, span] = band > 0 ? [band >> 1, band * (count - 1)] : [0, room - 2];
  const columns = positions.map((position) => axisX + 1 + first + Math.round(position * span));
  const plot: Plot = { scale, rows: evenLength(scale, ticks, MOST_ROWS), columns, band };
  const right = axisX + (band > 0 ? band * count : room);

  const scene = emptyScene();
  const raster = new Raster(options.ascii);
  drawAxes(scene, raster, plot, { ticks, axisX, right });
  drawSeries(scene, raster, plot, series);
  const heading = wrapLines(chart.valuesTitle, width);
  addLines(scene, heading, { x: 0, y: -heading.length, style: BOLD });

  const below = plot.rows + 1;
  const all = Array.from(categories.keys());
  let y = isAligned
    ? addDataTable(scene, chart, series, {
        indexes: all,
        columns,
        cells: band - 1,
        keyEnd: axisX - 1,
        y: below,
      })
    : addSomeNames(scene, chart, columns, below, width);
  const caption = wrapLines(chart.categoriesTitle, room);
  y = addLines(scene, caption, {
    x: axisX + 1,
    y,
    width: Math.max(right - axisX, widestLine(caption)),
    style: BOLD,
  });
  if (!isAligned) y = addFoldedTable(scene, chart, series, y + 1, width);
  addLegend(scene, legendOf(series), y + 1, width);
  return scene;
}

function drawAxes(
  scene: Scene,
  raster: Raster,
  plot: Plot,
  { ticks, axisX, right }: { ticks: readonly number[]; axisX: number; right: number },
): void {
  const { rows, scale } = plot;
  const hasZeroLine = fractionOf(scale, 0) > 0 && (scale.from < 0 !== scale.to < 0 || scale.to === 0);
  raster.line(segment(axisX, 0, axisX, rows), 'guide', MUTED.color);
  for (const y of hasZeroLine ? [rowOf(plot, 0), rows] : [rows])
    raster.line(segment(axisX, y, right, y), 'guide', MUTED.color);
  for (const [y, tick] of new Map(ticks.map((tick) => [rowOf(plot, tick), tick]))) {
    raster.tick(axisX, y);
    addLines(scene, [String(tick)], { x: 0, y, width: axisX - 1, align: 'right' });
  }
}

/** Names every so many categories, as closely as the names allow. */
function addSomeNames(
  scene: Scene,
  chart: XyChart,
  columns: readonly number[],
  y: number,
  width: number,
): number {
  const names = chart.categories.map((label) => label.join(' '));
  const cells = widestLine(names);
  const pitch = (columns[columns.length - 1] - columns[0]) / Math.max(1, columns.length - 1);
  const stride = Math.max(1, Math.ceil((cells + 2) / Math.max(pitch, 0.001)));
  let free = 0;
  for (let index = 0; index < names.length; index += stride) {
    const length = displayWidth(names[index]);
    const x = columns[index] - (length >> 1);
    if (x < free || x + length > width) continue;
    addLines(scene, [names[index]], { x, y });
    free = x + length + 1;
  }
  return y + 1;
}
