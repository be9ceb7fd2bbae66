import { displayWidth, widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import { FREE, RoutingGrid } from '../../layout/grid-router/routing-grid.js';
import { emptyScene } from '../../scene/geometry.js';
import type { Scene, Style } from '../../scene/scene.js';
import { append, maxOf } from '../../support/collections.js';
import { type LegendEntry, addLegend } from '../charts/legend.js';
import { segment } from '../charts/primitives.js';
import { Raster, borderOf } from '../charts/raster.js';
import { seriesColour } from '../charts/series.js';
import { BOLD, MAX_CHART_WIDTH, MUTED, addLines, addMark } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import {
  allSpots,
  endsOf,
  linkText,
  type Spot,
  type SpotKind,
  type Stage,
  type WardleyMap,
} from './model.js';
import { type Placed, ROWS, columnOf, leastWidth, placeSpots } from './place.js';
import { type Order, type Routing, routeLinks } from './route.js';

/** In Unicode and in ASCII. An annotation's number is its mark. */
const MARKS: Record<SpotKind, string> = {
  anchor: '◆@',
  component: '●*',
  pipeline: '■#',
  form: '○o',
  accelerator: '»>',
  deaccelerator: '«<',
  note: '¶!',
  annotation: '',
};
const STYLES: Partial<Record<SpotKind, Style>> = { anchor: BOLD, note: { italic: true } };
const EVOLUTION_COLOUR = seriesColour(3);
const EMPTY_HEIGHT = 6;
/** A link without a line is as bad as this many crossings. */
const UNDRAWN_FLAWS = 4;
/** With more, the lines are hard to follow, so the links are listed too. */
const MOST_CROSSINGS = 2;

/** The plot's top left cell is the origin. The axes lie left of it and below it. */
export function layoutWardley(map: WardleyMap, options: LayoutOptions): Scene {
  const { ascii } = options;
  const spots = allSpots(map);
  const width = Math.max(leastWidth(spots), Math.min(options.width, MAX_CHART_WIDTH) - 1);
  const partners = new Map<Spot, Spot[]>();
  for (const link of map.links) {
    const ends = endsOf(link);
    ends?.forEach((end, index) => append(partners, end, ends[1 - index]));
  }
  const placed = placeSpots(map.spots, { width, partners }).flatMap((each) => [
    { ...each, y: each.y + 1 },
    ...each.forms.map((form) => ({ ...form, y: each.y + form.y + 1 })),
  ]);
  const height = maxOf(
    placed,
    ({ y, bounds }) => y + bounds.height + 1,
    placed.length > 0 ? ROWS + 2 : EMPTY_HEIGHT,
  );

  const draw = (order: Order): Routing & { scene: Scene; grid: RoutingGrid; flaws: number } => {
    const scene = emptyScene();
    const grid = new RoutingGrid({ x: 1, width: width - 1, height }, { x: 0, y: 0 }, [], []);
    for (const each of placed) addSpot(scene, grid, each, partners.has(each.spot), ascii);
    const { undrawn, crossings } = routeLinks(scene, grid, map.links, placed, order);
    return { scene, grid, undrawn, crossings, flaws: crossings + UNDRAWN_FLAWS * undrawn.size };
  };
  const first = draw('shortest first');
  const second = first.flaws > 0 ? draw('longest first') : first;
  const { scene, grid, undrawn, crossings } = second.flaws < first.flaws ? second : first;
  const stages = addAxes(scene, grid, map.stages, { width, height, ascii });

  const isDense = crossings > MOST_CROSSINGS || [...undrawn].some(endsOf);
  const listed = isDense ? map.links : [...undrawn];
  const annotations = spots
    .filter(({ kind }) => kind === 'annotation')
    .map(({ number, label }) => ({ key: `[${number}]`, label }));
  const links = listed.map((link) => ({ key: ascii ? '-' : '•', label: [linkText(link, ascii)] }));
  let row = stages.bottom;
  for (const entries of [stages.listed, keyOf(map, spots, ascii), annotations, links]) {
    if (entries.length === 0) continue;
    row++;
    if (entries === links)
      row = addLines(scene, [isDense ? 'All links' : 'Other links'], { x: 0, y: row, style: BOLD });
    row = addLegend(scene, entries, row, width);
  }
  return scene;
}

function addSpot(scene: Scene, grid: RoutingGrid, placed: Placed, isLinked: boolean, ascii: boolean): void {
  const { spot, x, y, label, lines, side, tip, frame } = placed;
  const mark = MARKS[spot.kind][Number(ascii)];
  if (mark) addMark(scene, x, y, mark, seriesColour(0));
  const pad = Number(!isLinked && tip === undefined);
  grid.take({ x: x - pad, y, width: 1 + 2 * pad, height: 1 });
  grid.take({ x: label.x - 1, y: y + label.y, width: label.width + 2, height: label.height });
  lines.forEach((text, row) => {
    const left = label.x + (side === 'left' ? label.width - displayWidth(text) : 0);
    scene.texts.push({
      x: left,
      y: y + label.y + row,
      text,
      overLine: true,
      style: STYLES[spot.kind],
      role: 'text',
    });
  });
  if (tip !== undefined) {
    const points = segment(x + Math.sign(tip - x), y, tip, y);
    scene.paths.push({
      points,
      line: 'double',
      end: ascii ? 'triangle' : 'arrow',
      hyperedge: 0,
      style: { stroke: EVOLUTION_COLOUR },
    });
    grid.addLine(grid.cellsAlong(points));
  }
  if (frame) {
    const rect = { ...frame, y: y + frame.y };
    scene.shapes.push({ ...rect, outline: 'frame', line: 'dotted' });
    grid.addLine(
      grid.cellsAlong(borderOf({ ...rect, width: rect.width - 1, height: rect.height - 1 }).slice(0, -1)),
    );
  }
}

/** Gives the row after the axes, and the stages whose names are too wide to stand under them. */
function addAxes(
  scene: Scene,
  grid: RoutingGrid,
  stages: readonly Stage[],
  { width, height, ascii }: { width: number; height: number; ascii: boolean },
): { bottom: number; listed: LegendEntry[] } {
  const wallAt = (evolution: number): number =>
    evolution === 0 ? -1 : evolution === 1 ? width : columnOf(evolution, width);
  const listed: LegendEntry[] = [];
  let bottom = height + 1;
  stages.forEach(({ label, start, end }, index) => {
    const [x, room] = [wallAt(start) + 1, wallAt(end) - wallAt(start) - 1];
    const [lines, key] = [wrapLines(label, Math.max(1, room)), `(${index + 1})`];
    if (widestLine(lines) > room) listed.push({ key, label });
    const shown = [lines, [key]].find((each) => widestLine(each) <= room) ?? [];
    bottom = Math.max(bottom, addLines(scene, shown, { x, y: height + 1, width: room }));
  });

  const raster = new Raster(ascii);
  raster.line([...segment(-1, -1, -1, height), { x: width - 1, y: height }], 'guide', MUTED.color);
  for (const x of new Set(stages.map(({ end }) => wallAt(end)).filter((x) => x > 0 && x < width))) {
    raster.line(segment(x, height, x, bottom - 1), 'guide', MUTED.color);
    for (let y = height - 1; y >= 0; y -= 2) {
      const cell = grid.cellAt({ x, y });
      const isClear = [0, ...grid.steps].every(
        (step) => grid.cells[cell + step] === FREE || (y === height - 1 && step > 1),
      );
      if (isClear) addLines(scene, [ascii ? '.' : '·'], { x, y, style: MUTED, role: 'guide' });
    }
  }
  raster.put(-1, -1, ascii ? '^' : '▲', MUTED.color);
  raster.put(width - 1, height, ascii ? '>' : '►', MUTED.color);
  raster.addTo(scene);
  addLines(scene, ['Visibility'], { x: 1, y: -1, style: BOLD });
  return {
    bottom: addLines(scene, ['Evolution'], { x: 0, y: bottom, width, align: 'right', style: BOLD }),
    listed,
  };
}

/** What the marks and lines mean, if the map has more than components and plain links. */
function keyOf({ links }: WardleyMap, spots: readonly Spot[], ascii: boolean): LegendEntry[] {
  const entries = Object.entries(MARKS)
    .filter(([kind, marks]) => marks && kind !== 'form' && spots.some((spot) => spot.kind === kind))
    .map(([kind, marks]) => ({ key: marks[Number(ascii)], label: [kind], colour: seriesColour(0) }));
  if (spots.some(({ evolvesTo }) => evolvesTo !== undefined))
    entries.push({ key: ascii ? '=}' : '═►', label: ['evolves'], colour: EVOLUTION_COLOUR });
  const flow = links.some((link) => link.flow && !link.isDashed)
    ? [{ key: ascii ? '=>' : '━►', label: ['flow'] }]
    : [];
  const key = [...entries, ...flow];
  return key.every(({ label }) => label[0] === 'component') ? [] : key;
}
