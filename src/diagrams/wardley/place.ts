// Gives each spot a row. Columns are to scale; rows keep their order, and stretch until every name has room.
import { widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import type { Point, Rect } from '../../scene/scene.js';
import { maxOf, minOf } from '../../support/collections.js';
import { type Spot, captionOf } from './model.js';

/** From visibility 1 to 0, where nothing is crowded. */
export const ROWS = 18;
const LABEL_WIDTH = 30;
/** Between a side of the plot and evolution 0 or 1: room for a pipeline's frame. */
const MARGIN = 3;
/** The columns that two spots keep between them, in one row and in neighbouring rows. */
const [LEVEL_GAP, STAGGERED_GAP] = [4, 6];

/** An annotation's number steps aside, to stay in the row of what it is about. */
const SHIFTS = [0, -1, 1, -2, 2, -3, 3, -4, 4];

/** A spot's parts. Their rows count from `y`, which is that of its mark. */
export interface Placed extends Point {
  spot: Spot;
  lines: string[];
  label: Rect;
  side: 'left' | 'right' | 'below';
  /** The column at which the arrow of its evolution ends. */
  tip?: number;
  frame?: Rect;
  forms: Placed[];
  bounds: Rect;
}

export interface Plot {
  width: number;
  /** The spots that each is linked with. */
  partners: ReadonlyMap<Spot, readonly Spot[]>;
}

export function columnOf(evolution: number, width: number): number {
  return MARGIN + Math.round(evolution * (width - 1 - 2 * MARGIN));
}

/** The narrowest plot that cuts no word. */
export function leastWidth(spots: readonly Spot[]): number {
  return 2 * MARGIN + maxOf(spots, (spot) => widestLine(wrapLines(captionOf(spot), 1)), 10);
}

/** Places the spots from the top, each in the first row that is free and not above the one before. */
export function placeSpots(spots: readonly Spot[], plot: Plot, top = 1): Placed[] {
  const sorted = spots.toSorted(
    (a, b) =>
      b.visibility - a.visibility ||
      Number(a.kind === 'annotation') - Number(b.kind === 'annotation') ||
      a.evolution - b.evolution,
  );
  const rowOf = ({ visibility }: Spot): number => Math.round((top - visibility) * ROWS);
  const placed: Placed[] = [];
  let [floor, stretch, visibility] = [0, 0, top];
  sorted.forEach((spot, index) => {
    if (spot.visibility < visibility)
      floor = Math.max(
        rowOf(spot) + stretch,
        maxOf(placed, ({ y }) => y),
      );
    visibility = spot.visibility;
    const partners = plot.partners.get(spot) ?? [];
    const coming = sorted
      .slice(index + 1)
      .filter((other) => rowOf(other) - rowOf(spot) < 2 && !partners.includes(other));
    // A step of one column would only put a kink in a line.
    const column = columnOf(spot.evolution, plot.width);
    const above = placed.find((other) => Math.abs(other.x - column) <= 1 && partners.includes(other.spot));
    const columns = spot.kind === 'annotation' ? SHIFTS.map((shift) => column + shift) : [above?.x ?? column];
    const options = columns
      .flatMap((x) => shapesOf(spot, x, plot))
      .map((shape) => settle(shape, floor, placed, plot));
    const cost = ({ y, bounds, side }: Placed): number => {
      const isInTheWay = coming.some(({ evolution }) => {
        const x = columnOf(evolution, plot.width);
        return x > bounds.x - LEVEL_GAP && x < bounds.x + bounds.width + LEVEL_GAP;
      });
      return y + bounds.height + (isInTheWay ? 2 : 0) + (side === 'below' ? 4 : 0);
    };
    const best = options.reduce((a, b) => (cost(b) < cost(a) ? b : a));
    placed.push(best);
    // Only half of a push is passed on, so that a gap further down takes up the rest.
    stretch = Math.max(stretch, (best.y - rowOf(spot)) >> 1);
  });
  return placed;
}

/** Moves a shape down until it is clear of the others, with rows between for the lines that meet them. */
function settle(shape: Placed, floor: number, others: readonly Placed[], { partners }: Plot): Placed {
  const { spot, bounds } = shape;
  const barred = others.map((other): [from: number, to: number] => {
    const apart = Math.max(
      other.bounds.x - bounds.x - bounds.width,
      bounds.x - other.bounds.x - other.bounds.width,
    );
    const isLinked = partners.get(spot)?.includes(other.spot) ?? false;
    const rows = Number(partners.has(spot)) + Number(partners.has(other.spot));
    const end =
      other.y + other.bounds.height + rows + Number(isLinked && apart < LEVEL_GAP && other.x !== shape.x);
    const isLevel = floor === other.y && (!isLinked || spot.visibility === other.spot.visibility);
    const isClear =
      spot.kind === 'annotation'
        ? apart >= 2
        : isLevel
          ? apart >= LEVEL_GAP
          : apart >= STAGGERED_GAP && !isLinked;
    return isClear ? [0, 0] : [other.y - bounds.height - rows, end];
  });
  let y = floor;
  for (const [from, to] of barred.sort((a, b) => a[0] - b[0])) if (from < y && y < to) y = to;
  return { ...shape, y };
}

/** The ways to set a spot's name that fit the plot, the best first. */
function shapesOf(spot: Spot, x: number, plot: Plot): Placed[] {
  const { width } = plot;
  const tip = tipOf(spot, x, width);
  const [first, last] = [Math.min(x, tip ?? x), Math.max(x, tip ?? x)];
  const shape = (side: Placed['side'], room: number, left: (width: number) => number): Placed[] => {
    const lines = wrapLines(captionOf(spot), Math.max(1, Math.min(room, LABEL_WIDTH)));
    const across = widestLine(lines);
    const y = Number(side === 'below' && spot.kind !== 'annotation');
    const label = { x: left(across), y, width: across, height: lines.length };
    const bounds = around([label, { x: first, y: 0, width: last - first + 1, height: 1 }]);
    return across > room ? [] : [{ spot, x, y: 0, lines, label, side, tip, forms: [], bounds }];
  };
  const edge = spot.kind === 'form' ? MARGIN : 1;
  const centred = (across: number): number =>
    Math.max(edge, Math.min(x - (across >> 1), width - edge - across));
  const below = shape('below', width - 2 * edge, centred);
  if (spot.kind === 'annotation') return x > 1 && x < width - 1 ? below : [];
  const right = last > x ? [] : shape('right', width - edge - x - 2, () => x + 2);
  const left = first < x ? [] : shape('left', x - 1 - edge, (across) => x - 1 - across);
  const shapes = [...right, ...left, ...below];
  if (!spot.forms) return shapes;
  const forms = placeSpots(spot.forms, plot, spot.visibility);
  const padding = Number(spot.forms.some((form) => plot.partners.has(form)));
  return shapes.map((each) => withForms(each, forms, padding));
}

/** Even the least change gets an arrow that can be seen. */
function tipOf({ evolution, evolvesTo }: Spot, x: number, width: number): number | undefined {
  if (evolvesTo === undefined) return undefined;
  const column = columnOf(evolvesTo, width);
  return evolvesTo > evolution ? Math.max(column, x + 2) : Math.min(column, x - 2);
}

/** The frame hangs right under the pipeline's mark. */
function withForms(shape: Placed, placed: readonly Placed[], padding: number): Placed {
  const y = shape.bounds.height;
  const forms = placed.map((form) => ({ ...form, y: y + 1 + padding + form.y }));
  const inside = around([
    { x: shape.x, y: y + 1, width: 1, height: 1 },
    ...forms.map((form) => ({ ...form.bounds, y: form.y })),
  ]);
  const frame = { x: inside.x - 2, y, width: inside.width + 4, height: inside.height + 2 + padding };
  return { ...shape, forms, frame, bounds: around([shape.bounds, frame]) };
}

function around(rects: readonly Rect[]): Rect {
  const [x, y] = [minOf(rects, (rect) => rect.x), minOf(rects, (rect) => rect.y)];
  const [width, height] = [
    maxOf(rects, (rect) => rect.x + rect.width - x),
    maxOf(rects, (rect) => rect.y + rect.height - y),
  ];
  return { x, y, width, height };
}
