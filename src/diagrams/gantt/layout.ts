import { displayWidth } from '../../grid/width.js';
import { emptyScene } from '../../scene/geometry.js';
import type { Scene } from '../../scene/scene.js';
import { groupBy, maxOf } from '../../support/collections.js';
import { seriesColour } from '../charts/series.js';
import { addLines, nothingToDraw } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import { inCells } from '../sections/wrap.js';
import { type Axis, axisOf, markerPlaces } from './axis.js';
import { barOf, dayOffGlyph } from './bar.js';
import type { Gantt, GanttTask } from './model.js';
import { CRITICAL_COLOUR, captionOf, daysOffNote } from './notation.js';

const WIDEST_CHART = 120;
const WIDEST_NAME = 36;
/** With less room than this beside the names, each bar goes below its name. */
const NARROWEST_PLOT = 36;
/** A taller chart has its axis at the bottom too. */
const ROWS_FOR_ONE_AXIS = 24;

/** The part of the chart that is to scale. */
interface Plot {
  axis: Axis;
  left: number;
  /** In cells, with the room for captions after the axis ends. */
  width: number;
  ascii: boolean;
}

export function layoutGantt(gantt: Gantt, options: LayoutOptions): Scene {
  if (gantt.sections.length === 0) return nothingToDraw('tasks');
  const scene = emptyScene();
  const { ascii } = options;
  const width = Math.min(options.width, WIDEST_CHART);
  const tasks = gantt.sections.flatMap(({ items }) => items);
  const indent = gantt.sections.some(({ title }) => title.length > 0) ? 2 : 0;
  const besideWrap = Math.min(WIDEST_NAME, Math.floor(width / 3) - indent);
  const namesEnd = indent + maxOf(tasks, ({ label }) => inCells(label, besideWrap).width) + 2;
  const isStacked = width - namesEnd < NARROWEST_PLOT;
  const left = isStacked ? indent : namesEnd;
  const room = Math.max(2, width - left);
  const axis =
    tasks.length > 0
      ? axisOf(gantt, { length: room - 1, measure: (label) => displayWidth(label) + 2, snap: true })
      : undefined;
  const plot = axis && { axis, left, width: room, ascii };
  const top = plot ? 2 : 0;
  let y = top;
  gantt.sections.forEach(({ title, items }, index) => {
    const color = seriesColour(index);
    if (index > 0) y++;
    y = addLines(scene, inCells(title, width).lines, {
      x: 0,
      y,
      style: { color, bold: true },
      role: 'frame-title',
    });
    for (const task of items) {
      const { lines } = inCells(task.label, isStacked ? room : besideWrap);
      const nameEnd = addLines(scene, lines, { x: indent, y });
      if (plot) y = Math.max(nameEnd, addTask(scene, gantt, task, plot, isStacked ? nameEnd : y, color));
    }
  });
  if (!plot) return scene;
  addMarkerLines(scene, tasks, plot, top, y);
  addAxis(scene, plot, 1, -1);
  if (y > ROWS_FOR_ONE_AXIS) y = addAxis(scene, plot, y, 1);
  const note = daysOffNote(gantt, dayOffGlyph(gantt, plot.axis, ascii));
  addLines(scene, inCells(note, width).lines, { x: 0, y: y + 1, style: { italic: true } });
  return scene;
}

/** Adds the bar with its caption: after it, before it, or else below. Gives the row after them. */
function addTask(scene: Scene, gantt: Gantt, task: GanttTask, plot: Plot, y: number, color: string): number {
  const { from, text } = barOf(gantt, task, plot.axis, plot.ascii);
  const style = { color: task.tags.has('crit') ? CRITICAL_COLOUR : color };
  addLines(scene, [text], { x: plot.left + from, y, style, role: 'mark' });
  const { lines, width } = inCells([captionOf(task, gantt)], plot.width);
  const after = from + text.length + 1;
  const beside = after + width <= plot.width ? after : from - 1 - width;
  if (lines.length === 1 && beside >= 0) return addLines(scene, lines, { x: plot.left + beside, y });
  return addLines(scene, lines, { x: plot.left + Math.max(0, Math.min(from, plot.width - width)), y: y + 1 });
}

/** A dotted line down the chart for each `vert`. It passes behind bars and words. */
function addMarkerLines(
  scene: Scene,
  tasks: readonly GanttTask[],
  { axis, left }: Plot,
  top: number,
  bottom: number,
): void {
  const columns = [...markerPlaces(tasks, axis)].map((place) => left + place);
  if (columns.length === 0) return;
  const rows = groupBy(scene.texts, ({ y }) => y);
  for (let y = top; y < bottom; y++) {
    const spans = (rows.get(y) ?? []).map(({ x, text }) => [x - 1, x + displayWidth(text)]);
    for (const x of columns)
      if (!spans.some(([from, to]) => from <= x && x <= to))
        scene.texts.push({ x, y, text: ':', role: 'guide' });
  }
}

/** Adds the line at `y`, with labels above it (`side` is -1) or below (1). Gives the row after a lower one. */
function addAxis(scene: Scene, { axis, left, width, ascii }: Plot, y: number, side: -1 | 1): number {
  const cells = Array<string>(Math.round(axis.length) + 1).fill(ascii ? '-' : '─');
  let clear = -left;
  for (const { place, label } of axis.ticks) {
    const cell = Math.round(place);
    const glyphs = ascii ? '+++' : side < 0 ? '└┴┘' : '┌┬┐';
    cells[cell] = glyphs[cell === 0 ? 0 : cell === cells.length - 1 ? 2 : 1];
    const x = Math.max(-left, Math.min(cell, width - displayWidth(label)));
    if (x < clear) continue;
    addLines(scene, [label], { x: left + x, y: y + side });
    clear = x + displayWidth(label) + 1;
  }
  addLines(scene, [cells.join('')], { x: left, y, role: 'guide' });
  return y + 2;
}
