import { emptyScene } from '../../scene/geometry.js';
import type { Scene, Shape } from '../../scene/scene.js';
import { maxOf } from '../../support/collections.js';
import { seriesColour } from '../charts/series.js';
import { addLines, nothingToDraw } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import { evenRows } from '../sections/fold.js';
import { inCells } from '../sections/wrap.js';
import { detailLines, details } from './details.js';
import type { Column, Kanban } from './model.js';

/** A wall and a space on each side. */
const WALLS = 4;
const GAP = 1;
const WIDEST_TEXT = 32;
const NARROWEST_TEXT = 14;

export function layoutKanban({ columns }: Kanban, { width }: LayoutOptions): Scene {
  if (columns.length === 0) return nothingToDraw('columns');
  const scene = emptyScene();
  const textWidth = sharedTextWidth(columns, width);
  const sized = columns.map((column, index) => ({
    column,
    index,
    width: Math.max(textWidth, widthAt(column, textWidth)) + WALLS,
  }));
  let y = 0;
  for (const row of evenRows(sized, width, GAP)) {
    let [x, bottom] = [0, y];
    for (const { column, index, width } of row) {
      bottom = Math.max(bottom, addColumn(scene, column, { x, y, width }, seriesColour(index)));
      x += width + GAP;
    }
    y = bottom + 1;
  }
  return scene;
}

/** Columns are of one width: what is left for each when they stand in as few rows as stay readable. */
function sharedTextWidth(columns: readonly Column[], width: number): number {
  const natural = maxOf(columns, (column) => Math.min(WIDEST_TEXT, widthAt(column, WIDEST_TEXT)), 1);
  const most = Math.max(1, Math.floor((width + GAP) / (Math.min(natural, NARROWEST_TEXT) + WALLS + GAP)));
  const inRow = Math.ceil(columns.length / Math.max(1, Math.ceil(columns.length / most)));
  return Math.max(1, Math.min(natural, Math.floor((width + GAP) / inRow) - WALLS - GAP));
}

function widthAt({ title, items }: Column, wrap: number): number {
  return inCells([...title, ...items.flatMap((card) => [...card.label, ...details(card)])], wrap).width;
}

/** Gives the row after the column. */
function addColumn(
  scene: Scene,
  { title, items }: Column,
  place: Pick<Shape, 'x' | 'y' | 'width'>,
  color: string,
): number {
  const [x, wrap] = [place.x + 2, place.width - WALLS];
  const dividers: Shape['dividers'] = [];
  let y = Math.max(
    place.y + 2,
    addLines(scene, inCells(title, wrap).lines, {
      x,
      y: place.y + 1,
      style: { color, bold: true },
      role: 'frame-title',
    }),
  );
  for (const card of items) {
    dividers.push({ y, line: dividers.length === 0 ? 'double' : 'solid' });
    y = Math.max(y + 2, addLines(scene, inCells(card.label, wrap).lines, { x, y: y + 1, role: 'node-text' }));
    // Details stand to the right, so that they do not read as more of the label.
    const notes = detailLines(card, inCells, wrap);
    y = addLines(scene, notes, {
      x,
      y,
      width: wrap,
      align: 'right',
      style: { italic: true },
      role: 'node-text',
    });
  }
  scene.shapes.push({ ...place, height: y + 1 - place.y, outline: 'rectangle', dividers });
  return y + 1;
}
