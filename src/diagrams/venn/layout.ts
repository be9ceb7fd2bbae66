import { widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import { offsets } from '../../layout/columns.js';
import { addScene, emptyScene, sceneBounds } from '../../scene/geometry.js';
import type { Rect, Scene, Style } from '../../scene/scene.js';
import { rectBetween } from '../../scene/vector/vectors.js';
import { maxOf, sumOf } from '../../support/collections.js';
import { type BarRow, layoutBarTable } from '../charts/bar-table.js';
import { Raster, borderOf } from '../charts/raster.js';
import { seriesColour, seriesFill } from '../charts/series.js';
import { BOLD, MAX_CHART_WIDTH, addLines } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import { type Arrangement, type GridArea, arrange } from './arrangement.js';
import { type Region, type VennDiagram, nameOf } from './model.js';

const WRAPS = [24, 18, 14, 10, 6];
/** From wall to wall, for a column with no words. */
const LEAST_COLUMN = 4;
/** The bars under narrow boxes may take this width. */
const LEAST_TABLE_WIDTH = 48;

/**
 * Overlapping boxes with each region's words, and under them the stated sizes as bars. Sets that boxes
 * cannot show, or not in the width, are listed region by region.
 */
export function layoutVenn(venn: VennDiagram, options: LayoutOptions): Scene {
  const regions = [...venn.sets, ...venn.overlaps];
  const arrangement = arrange(venn);
  const width = Math.min(options.width, MAX_CHART_WIDTH);
  for (const wrap of WRAPS) {
    if (!arrangement) break;
    const scene = drawBoxes(arrangement, wrap, options.ascii);
    const bounds = sceneBounds(scene);
    if (bounds.width > (wrap === WRAPS.at(-1) ? options.width : width)) continue;
    const rows = regions
      .filter(({ size }) => size !== undefined)
      .map((region) => sizeRow(venn, region, options.ascii));
    const tableWidth = Math.min(width, Math.max(LEAST_TABLE_WIDTH, bounds.width));
    addScene(scene, layoutBarTable({ rows }, { ...options, width: tableWidth }), 0, bounds.height + 1);
    return scene;
  }
  const rows = regions.flatMap((region) => listRows(venn, region, options.ascii));
  return layoutBarTable({ rows }, options);
}

function colourOf({ sets, style }: Region): string | undefined {
  return style?.stroke ?? style?.fill ?? (sets.length === 1 ? seriesColour(sets[0]) : undefined);
}

function sizeRow(venn: VennDiagram, region: Region, ascii: boolean): BarRow {
  const { size, sets } = region;
  const most = maxOf([...venn.sets, ...venn.overlaps], (other) => other.size ?? 0) || 1;
  const fill = seriesFill(sets.length > 1 ? 1 : 0, ascii);
  const bar = { from: 0, to: (size ?? 0) / most, fill, colour: colourOf(region) };
  return {
    label: [nameOf(venn, region)],
    measures: size === undefined ? [] : [{ bar, figures: [String(size)] }],
  };
}

function listRows(venn: VennDiagram, region: Region, ascii: boolean): BarRow[] {
  const row = sizeRow(venn, region, ascii);
  const name =
    region.sets.length > 1 && region.label.length > 0
      ? [`${row.label[0]}: ${region.label.join(' ')}`]
      : row.label;
  return [
    { ...row, label: name, style: BOLD, lead: ['', ''] },
    ...region.texts.map(({ label, style }): BarRow => ({ label, style, lead: ['  - ', ''], measures: [] })),
  ];
}

interface Line {
  text: string;
  style?: Style;
}

/** A label, and the texts as a list. */
function linesOf(region: Region, wrap: number, ascii: boolean): { heading: Line[]; items: Line[] } {
  const style = { bold: true, color: region.style?.color ?? colourOf(region) };
  return {
    heading: wrapLines(region.label, wrap).map((text) => ({ text, style })),
    items: region.texts.flatMap(({ label, style }) =>
      wrapLines(label, wrap - 2).map((text, index) => ({
        text: `${index > 0 ? ' ' : ascii ? '*' : '•'} ${text}`,
        style,
      })),
    ),
  };
}

function drawBoxes({ boxes, cells }: Arrangement, wrap: number, ascii: boolean): Scene {
  const contents = cells.map((cell) => {
    const { heading, items } = linesOf(cell.region, wrap, ascii);
    const width = widestLine([...heading, ...items].map(({ text }) => text));
    return { ...cell, heading, items, width, height: heading.length + items.length };
  });
  // Where words must wrap tightly, their padding shrinks too.
  const padding = wrap > 14 ? 7 : 3;
  const xs = wallsOf(boxes, contents, 'columns', LEAST_COLUMN, ({ width }) => width + padding);
  const ys = wallsOf(boxes, contents, 'rows', 1, ({ height }) => Math.max(1, height) + 3);
  const scene = emptyScene();
  const raster = new Raster(ascii);
  const rectOf = ({ columns, rows }: GridArea): Rect =>
    rectBetween({ x: xs[columns[0]], y: ys[rows[0]] }, { x: xs[columns[1] + 1], y: ys[rows[1] + 1] });
  for (const box of boxes) raster.line(borderOf(rectOf(box)), 'border', colourOf(box.region));
  raster.addTo(scene);
  for (const { columns, rows, heading, items, height } of contents) {
    const walls = rectOf({ columns, rows });
    const [x, width] = [walls.x + 1, walls.width - 1];
    const tallest = maxOf(contents, (other) => (other.rows[0] === rows[0] ? other.height : 0), height);
    let y = walls.y + 1 + ((walls.height - 1 - tallest) >> 1);
    for (const { text, style } of heading)
      y = addLines(scene, [text], { x, y, width, style, role: 'node-text' });
    const listX = x + ((width - widestLine(items.map(({ text }) => text))) >> 1);
    for (const { text, style } of items)
      y = addLines(scene, [text], { x: listX, y, style, role: 'node-text' });
  }
  return scene;
}

/** Where the grid's lines lie along one axis. An area that spans several tracks widens the first if it must. */
function wallsOf<Content extends GridArea>(
  boxes: readonly GridArea[],
  contents: readonly Content[],
  axis: keyof GridArea,
  least: number,
  sizeOf: (content: Content) => number,
): number[] {
  const tracks = Array.from({ length: maxOf(boxes, (box) => box[axis][1] + 1) }, () => least);
  const spanOf = (content: Content): number => content[axis][1] - content[axis][0];
  for (const content of contents.toSorted((a, b) => spanOf(a) - spanOf(b))) {
    const [first, last] = content[axis];
    const lacking = sizeOf(content) - sumOf(tracks.slice(first, last + 1), Number);
    if (lacking > 0) tracks[last === tracks.length - 1 ? last : first] += lacking;
  }
  return offsets(tracks);
}
