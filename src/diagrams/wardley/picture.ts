import type { Figure, Font, Picture } from '../../scene/picture.js';
import type { Point, Rect } from '../../scene/scene.js';
import { wrapText } from '../../scene/vector/font.js';
import { maxOf, minOf } from '../../support/collections.js';
import { SMALL, backedText, textBlock, textSize } from '../charts/figures.js';
import { LabelPlacer } from '../charts/label-placer.js';
import { box, middleOf, polyline, segment, squareRound } from '../charts/primitives.js';
import type { Label } from '../syntax/labels/label.js';
import { allSpots, captionOf, endsOf, type Link, linkText, type Spot, type WardleyMap } from './model.js';

const SIZE = [900, 560];
const [LEAST_SIDE, MOST_SIDE] = [300, 4000];
const RADIUS = 6;
/** Between the axes and the coordinates 0 and 1. */
const RIM = 28;
/** Half the height of a pipeline's frame. */
const PIPE = 12;
/** From a mark to its name, tried in turn. A line leads to a name that is further than the first. */
const DISTANCES = [3, 16, 36, 64, 96, 132];
/** Right of the map, for names. Those that find no place near their marks stand in a column beyond it. */
const MARGIN = 7 * RIM;
const DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];
const EVOLUTION = { series: 3 };
const DASH = [5, 4];

type Segment = [Point, Point];

interface Name {
  wrapped: Label;
  point: Point;
  font: Font;
}

export function wardleyPicture(map: WardleyMap): Picture {
  const [width, height] = (map.size ?? SIZE).map((side) => Math.min(MOST_SIDE, Math.max(LEAST_SIDE, side)));
  const pointOf = ({ evolution, visibility, forms }: Spot): Point => ({
    x: evolution * width,
    y: (1 - visibility) * height - (forms ? PIPE + RADIUS : 0),
  });
  const spots = allSpots(map);
  const placer = new LabelPlacer({
    x: -RIM,
    y: -2 * RIM,
    width: RIM + width + MARGIN,
    height: height + 3 * RIM,
  });
  for (const spot of spots) placer.reserve(squareRound(pointOf(spot), RADIUS + 2));

  const lines: Figure[] = [];
  const segments: Segment[] = [];
  for (const spot of spots) {
    const { forms, evolvesTo } = spot;
    const { x, y } = pointOf(spot);
    if (forms) {
      const columns = [spot, ...forms].map((each) => pointOf(each).x);
      const [left, right] = [minOf(columns, Number) - 14, maxOf(columns, Number) + 14];
      const frame = { x: left, y: y + RADIUS, width: right - left, height: 2 * PIPE };
      placer.reserve(frame);
      lines.push({ kind: 'rectangle', ...frame, radius: 4, stroke: 'border', fill: 'surface' });
    }
    if (evolvesTo === undefined) continue;
    const tip = { x: evolvesTo * width, y };
    segments.push([{ x, y }, tip]);
    lines.push(polyline([{ x, y }, tip], { stroke: EVOLUTION, strokeWidth: 1.5, dash: DASH, end: 'arrow' }));
  }
  const links = map.links.flatMap((link) => {
    const [from, to] = endsOf(link)?.map(pointOf) ?? [];
    const length = from ? Math.hypot(to.x - from.x, to.y - from.y) : 0;
    if (length <= 2 * RADIUS + 2) return [];
    const inset = (RADIUS + 1) / length;
    const ends: Segment = [along([from, to], inset), along([from, to], 1 - inset)];
    segments.push(ends);
    lines.push(linkLine(link, ends));
    return { link, ends };
  });

  const words: Figure[] = [];
  const crowded: Name[] = [];
  const write = ({ wrapped, point, font }: Name, place: Rect, isFar: boolean): void => {
    if (isFar) lines.push(polyline([point, nearest(place, point)], { stroke: 'muted', dash: [1, 2] }));
    words.push(
      backedText(wrapped, place, font)[0],
      ...textBlock(wrapped, middleOf(place), { ...font, anchor: 'middle' }),
    );
  };
  const addName = (label: Label, point: Point, font: Font): void => {
    const name = { wrapped: wrapText(label, 170, font), point, font };
    const place = placer.take(labelPlaces(point, textSize(name.wrapped, font), segments), 2);
    if (place) write(name, place, place.distance > DISTANCES[0]);
    else crowded.push(name);
  };
  for (const spot of spots) {
    const font = { ...SMALL, bold: spot.kind === 'anchor', italic: spot.kind === 'note' };
    addName(captionOf(spot), pointOf(spot), font);
  }
  for (const { link, ends } of links)
    if (link.label.length > 0) addName(link.label, along(ends, 0.5), { size: 11, italic: true });
  let y = -Infinity;
  for (const name of crowded.sort((a, b) => a.point.y - b.point.y)) {
    const size = textSize(name.wrapped, name.font);
    y = Math.max(y, name.point.y - (crowded.length * size.height) / 2, -RIM);
    write(name, { x: width + MARGIN, y, ...size }, true);
    y += size.height;
  }

  const axes = axesOf(map, width, height);
  const drawn = new Set(links.map(({ link }) => link));
  const listed = wrapText(
    [
      ...spots.flatMap((spot) =>
        spot.kind === 'annotation' ? `[${spot.number}] ${spot.label.join(' ')}` : [],
      ),
      ...map.links.flatMap((link) => (drawn.has(link) ? [] : linkText(link, false))),
    ],
    width,
    SMALL,
  );
  const list = textBlock(listed, { x: -RIM, y: axes.bottom + 8 + textSize(listed, SMALL).height / 2 }, SMALL);
  return [...axes.figures, ...lines, ...words, ...spots.map((spot) => markOf(spot, pointOf(spot))), ...list];
}

function linkLine({ flow, isDashed }: Link, ends: Segment): Figure {
  return polyline(ends, {
    stroke: flow ? 'accent' : 'line',
    strokeWidth: flow ? 2 : 1,
    dash: isDashed ? DASH : undefined,
    start: flow?.includes('<') ? 'arrow' : undefined,
    end: flow?.includes('>') ? 'arrow' : undefined,
  });
}

function markOf({ kind }: Spot, { x, y }: Point): Figure {
  const look = { fill: 'bg', stroke: 'fg', strokeWidth: 1.5 } as const;
  if (kind === 'pipeline') return box(x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS, look);
  if (kind === 'note' || kind === 'annotation') return { kind: 'ellipse', x, y, rx: 2, fill: 'muted' };
  if (!kind.endsWith('accelerator'))
    return { kind: 'ellipse', x, y, rx: RADIUS, ...look, fill: kind === 'anchor' ? 'fg' : 'bg' };
  const reach = kind === 'accelerator' ? RADIUS : -RADIUS;
  const corners = [...segment(x - reach, y - RADIUS, x - reach, y + RADIUS), { x: x + reach, y }];
  return polyline(corners, { closed: true, fill: EVOLUTION });
}

function axesOf(
  { stages }: WardleyMap,
  width: number,
  height: number,
): { figures: Figure[]; bottom: number } {
  const [left, right, top, foot] = [-RIM, width + RIM, -RIM, height + RIM];
  const names = stages.map(({ label, start, end }) =>
    wrapText(label, Math.max(40, (end - start) * width - 8), SMALL),
  );
  const below = maxOf(names, (lines) => textSize(lines, SMALL).height);
  const figures = stages.flatMap(({ start, end }, index) => [
    ...(end < 1
      ? [polyline(segment(end * width, top, end * width, foot), { stroke: 'border', dash: [2, 5] })]
      : []),
    ...textBlock(
      names[index],
      { x: ((start + end) / 2) * width, y: foot + 8 + below / 2 },
      { ...SMALL, anchor: 'middle' },
    ),
  ]);
  const title = { bold: true, anchor: 'middle' } as const;
  figures.push(
    polyline([...segment(left, top, left, foot), { x: right, y: foot }], {
      stroke: 'line',
      start: 'arrow',
      end: 'arrow',
    }),
    ...textBlock(['Visibility'], { x: left - 16, y: height / 2 }, { ...title, rotate: -90 }),
    ...textBlock(['Evolution'], { x: width / 2, y: foot + below + 24 }, title),
  );
  return { figures, bottom: foot + below + 36 };
}

/** Round a point: the nearest first, and of those the ones that hide the fewest lines. */
function* labelPlaces(
  { x, y }: Point,
  { width, height }: Pick<Rect, 'width' | 'height'>,
  segments: readonly Segment[],
): Generator<Rect & { distance: number }> {
  for (const distance of DISTANCES)
    yield* DIRECTIONS.map(([dx, dy]) => {
      const gap = RADIUS + 2 + distance;
      const rect = {
        x: x + dx * gap + ((dx - 1) * width) / 2,
        y: y + dy * gap + ((dy - 1) * height) / 2,
        width,
        height,
      };
      return { ...rect, distance, hidden: segments.filter((each) => cuts(each, rect)).length };
    }).sort((a, b) => a.hidden - b.hidden);
}

function cuts([from, to]: Segment, rect: Rect): boolean {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const [middle, centre] = [along([from, to], 0.5), middleOf(rect)];
  const [x, y] = [centre.x - middle.x, centre.y - middle.y];
  // They meet unless an axis, or the line itself, separates them.
  return (
    2 * Math.abs(x) <= rect.width + Math.abs(dx) &&
    2 * Math.abs(y) <= rect.height + Math.abs(dy) &&
    2 * Math.abs(x * dy - y * dx) <= rect.width * Math.abs(dy) + rect.height * Math.abs(dx)
  );
}

function along([from, to]: Segment, fraction: number): Point {
  return { x: from.x + (to.x - from.x) * fraction, y: from.y + (to.y - from.y) * fraction };
}

function nearest({ x, y, width, height }: Rect, point: Point): Point {
  return { x: Math.min(x + width, Math.max(x, point.x)), y: Math.min(y + height, Math.max(y, point.y)) };
}
