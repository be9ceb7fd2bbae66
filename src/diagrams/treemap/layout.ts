import { widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import { emptyScene } from '../../scene/geometry.js';
import type { LineStyle, Point, Scene } from '../../scene/scene.js';
import { addLegend } from '../charts/legend.js';
import { borderOf } from '../charts/raster.js';
import { seriesColour } from '../charts/series.js';
import { MAX_CHART_WIDTH, addLines } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import type { Treemap } from './model.js';
import { type TileMetrics, type Tile, bestTiling, listing } from './tiles.js';

const USUAL_WIDTH = 72;
const HEIGHTS = [12, 14, 16, 18, 20, 22, 24, 27, 30];

/** A tile runs from wall to wall, and shares each wall with its neighbour. */
const CELLS: TileMetrics = {
  wrap(label, width) {
    const lines = wrapLines(label, width);
    return widestLine(lines) <= width ? lines : undefined;
  },
  lineHeight: 1,
  padding: { width: 3, height: 1 },
  // A cell is about twice as tall as it is wide, and labels want tiles that are wider than square.
  aspect: 3,
};

/** Tiles to scale. One that is too small for its label gets a number, and a line in a list below. */
export function layoutTreemap(treemap: Treemap, options: LayoutOptions): Scene {
  const most = Math.max(8, Math.min(options.width, MAX_CHART_WIDTH));
  const widths = most > USUAL_WIDTH ? [USUAL_WIDTH, most] : [most];
  const sizes = HEIGHTS.flatMap((height) => widths.map((width) => ({ width: width - 1, height })));
  const { tiles, unlabelled, width, height } = bestTiling(treemap, sizes, CELLS);
  const scene = emptyScene();
  addWalls(scene, tiles, options.ascii ? 'double' : 'thick');
  for (const tile of tiles) if (tile.lines) addLabel(scene, tile, tile.lines);

  let count = 0;
  const entries = unlabelled.map((entry) => {
    const { tile } = entry;
    const key = `[${count + 1}]`;
    if (!tile || tile.height < 2 || tile.width <= key.length) return { key: '-', label: [listing(entry)] };
    count++;
    addLabel(scene, tile, [key]);
    return { key, label: [listing(entry)], colour: seriesColour(tile.branch) };
  });
  addLegend(scene, entries, height + 2, width + 1);
  return scene;
}

/** Sections come first, because a shared wall keeps the weight that it is first given. */
function addWalls(scene: Scene, tiles: readonly Tile[], sectionLine: LineStyle): void {
  const add = (points: Point[], line: LineStyle): number =>
    scene.paths.push({ points, line, hyperedge: 0, role: 'border' });
  for (const tile of tiles) if (tile.headingHeight) add(borderOf(tile), sectionLine);
  for (const tile of tiles) {
    const top = tile.headingHeight ?? 0;
    add(borderOf({ ...tile, y: tile.y + top, height: tile.height - top }), 'solid');
  }
}

function addLabel(scene: Scene, tile: Tile, lines: readonly string[]): void {
  const { x, y, width, height, headingHeight, branch, node } = tile;
  const color = node.style?.color ?? node.style?.fill ?? seriesColour(branch);
  const spare = (height - 1 - lines.length) >> 1;
  if (headingHeight)
    addLines(scene, lines, { x: x + 2, y: y + 1, style: { color, bold: true }, role: 'frame-title' });
  else
    addLines(scene, lines, {
      x: x + 1,
      y: y + 1 + spare,
      width: width - 1,
      style: { color },
      role: 'node-text',
    });
}
