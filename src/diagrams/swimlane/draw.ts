import { displayWidth, widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import { isSideways } from '../../layout/layered/graph.js';
import { placeBox } from '../../scene/box.js';
import { emptyScene, withTags } from '../../scene/geometry.js';
import { pathThrough, shapeAt, textAt, textOverLine, withRole } from '../../scene/parts.js';
import type { Point, Rect, Scene } from '../../scene/scene.js';
import { maxOf } from '../../support/collections.js';
import type { Fit, Placement } from './place.js';
import type { Lane, Pool } from './pool.js';
import type { Route } from './route.js';
import { squeeze } from './squeeze.js';

/** A lane, and the cell at its start that holds the title. Both include their borders, which neighbours share. */
interface Band {
  lane: Lane;
  whole: Rect;
  head: Rect | undefined;
}

/** A title left of a lane takes its columns from the flow, so it wraps sooner than a label. */
const SIDE_TITLE_SHARE = 0.5;

export function draw(pool: Pool, placement: Placement, routes: readonly Route[], fit: Fit): Scene {
  const { wrap, vector } = fit;
  const sideways = isSideways(fit.direction);
  const xs = squeeze(placement, routes, 'x', { hasWalls: !sideways, vector });
  const ys = squeeze(placement, routes, 'y', { hasWalls: sideways, vector });
  const [along, across] = sideways ? [xs, ys] : [ys, xs];
  const { walls } = placement;
  const margin = vector ? 2 : 0;

  const titles = pool.lanes.map(({ label }, index) => {
    const [start, end] = [walls[index], walls[index + 1]];
    const inner = across[end] - across[start] - 1;
    const title = wrapLines(label, sideways ? Math.ceil(wrap * SIDE_TITLE_SHARE) : Math.max(wrap, inner - 2));
    // A lane grows on both sides to hold its title.
    const lack = Math.max(0, margin + (sideways ? Math.max(1, title.length) : widestLine(title) + 2) - inner);
    for (let at = start + 1; at < across.length; at++) across[at] += at < end ? lack >> 1 : lack;
    return title;
  });
  const titleSize = maxOf(titles, sideways ? widestLine : ({ length }) => length);
  const head = titleSize === 0 ? 0 : 1 + titleSize + (sideways ? 2 + margin : 0);
  const length = along[along.length - 1] + 1;
  const bands = pool.lanes.map((lane, index): Band => {
    const start = across[walls[index]];
    const breadth = across[walls[index + 1]] - start + 1;
    const cut = (size: number): Rect =>
      sideways
        ? { x: -head, y: start, width: size, height: breadth }
        : { x: start, y: -head, width: breadth, height: size };
    return { lane, whole: cut(head + length), head: head > 0 ? cut(head + 1) : undefined };
  });

  const scene = emptyScene();
  const moved = <Place extends Point>(place: Place): Place => ({ ...place, x: xs[place.x], y: ys[place.y] });
  bands.forEach((band, index) => {
    if (vector) drawFrames(scene, band);
    else drawWalls(scene, band, routes.length);
    if (band.head) drawTitle(scene, band.head, titles[index]);
  });
  for (const { box, rect } of placement.boxes.values()) placeBox(scene, box, moved(rect));
  routes.forEach(({ edge, points, label }, index) => {
    // The spaces round a label may have gone, so it is placed by its first letter.
    if (label) drawLabel(scene, label, moved({ x: label.rect.x + 1, y: label.rect.y }));
    if (edge.line === 'invisible') return;
    const path = withTags(pathThrough(points.map(moved), edge.line, index, edge.style), edge);
    scene.paths.push({ ...path, start: edge.start, end: edge.end, edge: pool.edges.indexOf(edge) });
  });
  return scene;
}

function drawFrames({ shapes }: Scene, { lane, whole, head }: Band): void {
  for (const rect of head ? [whole, head] : [whole]) {
    const shape = shapeAt(rect.x, rect.y, rect.width, rect.height, 'frame');
    shape.style = { ...lane.style, radius: 0 };
    shapes.push(rect === whole ? withTags(shape, lane) : shape);
  }
}

/** In text, two frames cannot share a wall, but the lines of one hyperedge can. */
function drawWalls({ paths }: Scene, { whole, head }: Band, hyperedge: number): void {
  for (const { x, y, width, height } of head ? [whole, head] : [whole]) {
    const [right, bottom] = [x + width - 1, y + height - 1];
    const corners = [
      { x, y },
      { x: right, y },
      { x: right, y: bottom },
      { x, y: bottom },
      { x, y },
    ];
    paths.push(withRole(pathThrough(corners, 'double', hyperedge), 'frame'));
  }
}

function drawTitle({ texts }: Scene, { x, y, width, height }: Rect, title: readonly string[]): void {
  title.forEach((line, row) => {
    const spare = { x: width - displayWidth(line), y: height - title.length };
    const text = textAt(
      x + (spare.x >> 1),
      y + (spare.y >> 1) + row,
      line,
      'middle',
      { bold: true },
      'frame-title',
    );
    text.nudge = { x: (spare.x % 2) / 2, y: (spare.y % 2) / 2 };
    texts.push(text);
  });
}

function drawLabel({ texts }: Scene, { lines, isLevel }: NonNullable<Route['label']>, { x, y }: Point): void {
  const middle = x + ((widestLine(lines) - 1) >> 1);
  lines.forEach((line, row) => {
    const width = displayWidth(line);
    const left = middle - ((width - 1) >> 1) - Number(isLevel);
    const nudge = { x: isLevel ? 0 : ((width % 2) - 1) / 2, y: 0 };
    texts.push(textOverLine(left, y + row, isLevel ? ` ${line} ` : line, 'middle', nudge));
  });
}
