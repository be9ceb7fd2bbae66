import { displayWidth } from '../../grid/width.js';
import { emptyScene } from '../../scene/geometry.js';
import type { Point, Scene } from '../../scene/scene.js';
import { maxOf, minOf } from '../../support/collections.js';
import { addLines, addMark, nothingToDraw } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import { fold } from '../sections/fold.js';
import { writeHeadings } from '../sections/headings.js';
import { inCells } from '../sections/wrap.js';
import type { Journey, JourneyTask } from './model.js';
import { SENTIMENT_COLOURS, type Sentiment, depthScale, sentimentOf } from './score.js';

const WRAPS = [24, 18, 14, 11];
const GAP = 3;
const FACES: Record<Sentiment, string> = { happy: ':-)', neutral: ':-/', sad: ':-(' };

interface Column {
  task: JourneyTask;
  label: string[];
  actors: string[];
  mark: string;
  width: number;
}

//   Order      Wait
//   4 :-) ───┐
//            └ 2 :-( ──
//   (Guest)    (Guest)
export function layoutJourney(journey: Journey, { width, ascii }: LayoutOptions): Scene {
  if (journey.sections.length === 0) return nothingToDraw('tasks');
  const scene = emptyScene();
  const depthOf = depthScale(journey);
  let top = 0;
  const bands = fold(journey.sections, { width, gap: GAP, wraps: WRAPS, wrapTitle: inCells, measure });
  bands.forEach(({ headings, columns, width: right }, row) => {
    const labelTop = writeHeadings(scene, headings, top, ascii);
    top = labelTop + 1;
    if (columns.length === 0) return;
    const actorTop = labelTop + maxOf(columns, ({ label }) => label.length);
    const highest = minOf(columns, ({ task }) => Math.round(depthOf(task)));
    const plotTop = actorTop + maxOf(columns, ({ actors }) => actors.length) + 1;
    const points: Point[] = [];
    for (const { x, task, label, actors, mark } of columns) {
      const y = plotTop + Math.round(depthOf(task)) - highest;
      const before = points.at(-1)?.y;
      if (before === undefined) points.push({ x, y });
      else if (before !== y) points.push({ x: x - 2, y: before }, { x: x - 2, y });
      addLines(scene, label, { x, y: labelTop, style: { bold: true } });
      addLines(scene, actors, { x, y: actorTop, style: { italic: true } });
      const color = task.score === undefined ? undefined : SENTIMENT_COLOURS[sentimentOf(task.score)];
      const lead = before === undefined ? '' : ' ';
      addMark(scene, x - lead.length, y, `${lead}${mark} `, color);
      top = Math.max(top, y + 2);
    }
    points.push({ x: right - 1, y: points[points.length - 1].y });
    scene.paths.push({ points, hyperedge: row, line: 'solid', role: 'mark' });
  });
  return scene;
}

function measure(task: JourneyTask, wrap: number): Column {
  const { score, scoreText } = task;
  const said = score === undefined && scoreText ? [scoreText] : [];
  const label = inCells([...task.label, ...said], wrap);
  const actors = inCells(task.actors.length > 0 ? [`(${task.actors.join(', ')})`] : [], wrap);
  const mark = score === undefined ? '?' : `${scoreText} ${FACES[sentimentOf(score)]}`;
  const width = Math.max(label.width, actors.width, displayWidth(mark) + 3);
  return { task, label: label.lines, actors: actors.lines, mark, width };
}
