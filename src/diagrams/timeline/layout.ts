import { emptyScene } from '../../scene/geometry.js';
import type { Point, Scene } from '../../scene/scene.js';
import { maxOf } from '../../support/collections.js';
import { seriesColour } from '../charts/series.js';
import { BOLD, MUTED, addLines, addMark, nothingToDraw } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import { fold } from '../sections/fold.js';
import { writeHeadings } from '../sections/headings.js';
import { type WrappedText, inCells } from '../sections/wrap.js';
import type { Period, Timeline } from './model.js';

const WRAPS = [34, 28, 22, 18];
const LONGEST_LINE = 72;
const GAP = 3;
const BULLET_WIDTH = 2;
/** Narrower than this, a band holds too few periods to read as a line of time. */
const LEAST_WIDTH_ACROSS = 50;

export function layoutTimeline(timeline: Timeline, options: LayoutOptions): Scene {
  if (timeline.sections.length === 0) return nothingToDraw('periods');
  if (timeline.direction === 'TD') return layoutDown(timeline, options);
  const { scene, bandCount } = layoutAcross(timeline, options);
  const isCramped = bandCount > 1 && options.width < LEAST_WIDTH_ACROSS;
  return isCramped && !options.keepDirection ? layoutDown(timeline, options) : scene;
}

//   March       April
//   ●───────────●─────────►
//   • Alpha     • Beta
function layoutAcross(
  { sections }: Timeline,
  { width, ascii }: LayoutOptions,
): { scene: Scene; bandCount: number } {
  const scene = emptyScene();
  const measure = (period: Period, wrap: number): { label: string[]; events: string[]; width: number } => {
    const [label, events] = [inCells(period.label, wrap), bulleted(period, wrap, ascii)];
    return { label: label.lines, events: events.lines, width: Math.max(3, label.width, events.width) };
  };
  const bands = fold(sections, { width, gap: GAP, wraps: WRAPS, wrapTitle: inCells, measure });
  let top = 0;
  bands.forEach(({ headings, columns, width: right }, hyperedge) => {
    const y = writeHeadings(scene, headings, top, ascii) + maxOf(columns, ({ label }) => label.length);
    top = y + 1;
    if (columns.length === 0) return;
    const points = [columns[0].x, right - 1].map((x) => ({ x, y }));
    scene.paths.push({ points, hyperedge, line: 'solid', end: 'arrow', role: 'guide' });
    for (const { x, label, events, index } of columns) {
      addLines(scene, label, { x, y: y - label.length, style: { bold: true } });
      addDot(scene, x, y, index, ascii);
      top = Math.max(top, addLines(scene, events, { x, y: y + 1 }) + 1);
    }
  });
  return { scene, bandCount: bands.length };
}

//   March ●─ Alpha
//         │
//   April ●─ Beta
//         └─ Launch
function layoutDown({ sections }: Timeline, { width, ascii }: LayoutOptions): Scene {
  const scene = emptyScene();
  const labelWrap = Math.min(WRAPS[0], Math.floor(width / 3));
  const periods = sections.flatMap(({ items }) => items);
  const axis = maxOf(periods, ({ label }) => inCells(label, labelWrap).width) + 1;
  const left = axis + 3;
  const eventWrap = Math.min(width - left, LONGEST_LINE);
  const fullWidth = left + maxOf(periods, ({ events }) => inCells(events.flat(), eventWrap).width);
  let y = 0;
  sections.forEach(({ title, items }, index) => {
    const heading = inCells(title, width);
    const ruleWidth = Math.max(heading.width, fullWidth);
    const line = (...points: Point[]): number =>
      scene.paths.push({ points, hyperedge: index, line: 'solid', role: 'guide' });
    y = writeHeadings(scene, [{ index, title: heading.lines, x: 0, width: ruleWidth }], y, ascii);
    const first = y;
    let last = y;
    for (const { label, events } of items) {
      const { lines, width: labelWidth } = inCells(label, labelWrap);
      const labelEnd = addLines(scene, lines, { x: axis - 1 - labelWidth, y, style: BOLD });
      addDot(scene, axis, (last = y), index, ascii);
      events.forEach((event, at) => {
        if (at > 0) line({ x: axis, y }, { x: axis + 1, y });
        else scene.texts.push({ x: axis + 1, y, text: ascii ? '-' : '─', style: MUTED, role: 'guide' });
        last = y;
        y = Math.max(y + 1, addLines(scene, inCells(event, eventWrap).lines, { x: left, y }));
      });
      y = Math.max(y, last + 1, labelEnd) + 1;
    }
    if (last > first) line({ x: axis, y: first }, { x: axis, y: last });
    if (items.length === 0) y++;
  });
  return scene;
}

function addDot(scene: Scene, x: number, y: number, section: number, ascii: boolean): void {
  addMark(scene, x, y, ascii ? '*' : '●', seriesColour(section));
}

function bulleted({ events }: Period, wrap: number, ascii: boolean): WrappedText {
  const texts = events.map((event) => inCells(event, wrap - BULLET_WIDTH));
  const bullet = ascii ? '- ' : '• ';
  return {
    lines: texts.flatMap(({ lines }) => lines.map((line, row) => (row === 0 ? bullet : '  ') + line)),
    width: maxOf(texts, ({ width }) => width + BULLET_WIDTH),
  };
}
