import { displayWidth, widestLine } from '../../grid/width.js';
import { wrapLine } from '../../grid/wrap.js';
import type { RouteEnd } from '../../layout/grid-router/ports.js';
import { type GridEdge, routeOnGrid } from '../../layout/grid-router/route.js';
import { RoutingGrid } from '../../layout/grid-router/routing-grid.js';
import { type Box, measureBox, placeBox } from '../../scene/box.js';
import { emptyScene } from '../../scene/geometry.js';
import type { Rect, Scene, Size } from '../../scene/scene.js';
import { getOrThrow, groupBy, maxOf, sumOf } from '../../support/collections.js';
import { segment } from '../charts/primitives.js';
import { BOLD, MUTED, nothingToDraw } from '../charts/text.js';
import type { LayoutOptions } from '../diagram-type.js';
import { BANDS, type EventModel, type Frame, type Kind } from './model.js';

/** The colours of the method's sticky notes, for SVG. */
const FILLS: Record<Kind, string> = {
  ui: '#ffffff',
  processor: '#e9d5f7',
  command: '#cfe4fb',
  'read model': '#d7f0c8',
  event: '#fddcb0',
};
const WRAPS = [36, 24, 18, 14];
/** More lanes than this are merged into their bands. */
const MOST_LANES = 12;
/** Cells times relations, over all attempts: a bound on the time that routing takes. */
const ROUTING_BUDGET = 30_000_000;
/** The extra rows and columns for lines to try, until every relation finds a route. */
const SLACKS = [0, 1, 2, 3];

/** A way to arrange the frames. A track is a row or a column of them, under a heading. */
interface Plan {
  headings: readonly string[];
  trackOf: (frame: Frame) => number;
  /** Time runs to the right, and not down. */
  isLevel: boolean;
  wrap: number;
  /** There is one column, without a heading, in which names may break at their humps. */
  isSingle?: boolean;
}

interface Arrangement extends Size {
  scene: Scene;
  ends: Map<Frame, RouteEnd>;
}

export function layoutEventModel(model: EventModel, options: LayoutOptions): Scene {
  const { frames } = model;
  if (frames.length === 0) return nothingToDraw('frames');
  const plans = plansOf(model, options);
  const fitting = plans.filter((plan) => arrange(frames, plan, 0, options).width <= options.width);
  const [first = plans[plans.length - 1]] = fitting;
  // Slack takes width, so the narrowest plan may have room where the best has none.
  const attempts = [...new Set([first, fitting.at(-1) ?? first])].flatMap((plan) =>
    SLACKS.map((slack) => ({ plan, slack })),
  );
  let budget = ROUTING_BUDGET;
  for (const { plan, slack } of attempts) {
    const arrangement = arrange(frames, plan, slack, options);
    const { width, height } = arrangement;
    if (fitting.length > 0 && width > options.width) continue;
    budget -= width * height * sumOf(frames, ({ sources }) => sources.length);
    if (budget < 0) break;
    if (addRelations(arrangement, frames, plan.isLevel)) return arrangement.scene;
  }
  return arrange(frames, first, 0, options, true).scene;
}

/** Lanes as rows; then as columns; then a column for each band; and last of all one column. */
function plansOf({ lanes }: EventModel, { width, keepDirection }: LayoutOptions): Plan[] {
  const bands = [...new Set(lanes.map(({ band }) => band))];
  const byBand = {
    headings: bands.map((band) => BANDS[band].label),
    trackOf: ({ lane }: Frame) => bands.indexOf(lane.band),
  };
  const byLane =
    lanes.length > MOST_LANES
      ? byBand
      : { headings: lanes.map(({ label }) => label), trackOf: ({ lane }: Frame) => lanes.indexOf(lane) };
  const wrapped = (tracks: typeof byBand, isLevel: boolean, wraps: readonly number[]): Plan[] =>
    wraps.map((wrap) => ({ ...tracks, isLevel, wrap }));
  if (keepDirection) return wrapped(byLane, true, WRAPS);
  return [
    ...wrapped(byLane, true, WRAPS.slice(0, 1)),
    ...wrapped(byLane, false, WRAPS),
    ...wrapped(byBand, false, WRAPS),
    {
      headings: [''],
      trackOf: () => 0,
      isLevel: false,
      wrap: Math.max(8, Math.min(WRAPS[0], width - 12)),
      isSingle: true,
    },
  ];
}

/** Frames share a step while each follows from the one before it, in the next track that way. */
function stepsOf(frames: readonly Frame[], { trackOf }: Plan): Frame[][] {
  const steps: Frame[][] = [];
  for (const frame of frames) {
    const step = steps.at(-1) ?? [];
    const last = step.at(-1);
    const way = last ? Math.sign(trackOf(frame) - trackOf(last)) : 0;
    const goesOn = last && way !== 0 && way * (trackOf(last) - trackOf(step[0])) >= 0;
    if (goesOn && frame.sources.includes(last)) step.push(frame);
    else steps.push([frame]);
  }
  return steps;
}

function boxOf(frame: Frame, plan: Plan, { vector, width }: LayoutOptions, writesSources: boolean): Box {
  const { id, kind, name, lane, details, sources } = frame;
  const { wrap } = plan;
  const label = [
    ...wrapLine(name, plan.isSingle ? Math.max(wrap, width - 4) : Infinity, true),
    `${id} ${kind}`,
    ...(plan.headings.includes(lane.label) ? [] : [lane.label]),
  ];
  const from =
    writesSources && sources.length > 0 ? [`from ${sources.map((each) => each.id).join(', ')}`] : [];
  const room = Math.max(wrap, widestLine(label));
  const compartments = [...details, from].map((lines) =>
    lines.flatMap((line) => {
      const indent = ' '.repeat(Math.min(line.search(/\S|$/), room >> 1));
      const parts = wrapLine(line.trim(), room - indent.length);
      return parts.map((part) => [indent + part]);
    }),
  );
  const style = vector ? { fill: FILLS[kind] } : undefined;
  return measureBox({ outline: 'rectangle', label, compartments, style }, Infinity, vector);
}

/** Places the boxes, the headings and the lines between tracks. With `writesSources`, boxes name their sources. */
function arrange(
  frames: readonly Frame[],
  plan: Plan,
  slack: number,
  options: LayoutOptions,
  writesSources = false,
): Arrangement {
  const { headings, trackOf, isLevel } = plan;
  const boxes = new Map(frames.map((frame) => [frame, boxOf(frame, plan, options, writesSources)]));
  const most = (group: readonly Frame[], side: keyof Size): number =>
    maxOf(group, (frame) => getOrThrow(boxes, frame)[side]);
  const [along, across] = isLevel ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const rectOf = (time: number, length: number, start: number, breadth: number): Rect =>
    isLevel
      ? { x: time, y: start, width: length, height: breadth }
      : { x: start, y: time, width: breadth, height: length };
  const titles = headings.map((heading) => wrapLine(heading, isLevel ? 13 : plan.wrap));
  const byTrack = groupBy(frames, trackOf);

  // A track has a margin on each side, in which lines turn.
  const margin = isLevel ? 1 + slack : 2 + slack;
  const rim = options.vector ? margin : 2 * slack;
  let end = rim;
  const tracks = titles.map((title, index) => {
    const breadth = Math.max(
      most(byTrack.get(index) ?? [], across),
      isLevel ? title.length : widestLine(title),
    );
    const start = end;
    end += breadth + 2 * margin + 1;
    return { title, start, breadth };
  });
  const breadth = end - 2 * margin - 1 + rim;

  const scene = emptyScene();
  const ends = new Map<Frame, RouteEnd>();
  const gap = isLevel ? 4 + 2 * slack : 2 + slack;
  let time = isLevel
    ? widestLine(titles.flat()) + 4
    : plan.isSingle
      ? 0
      : maxOf(titles, ({ length }) => length) + 1;
  for (const step of stepsOf(frames, plan)) {
    const length = most(step, along);
    for (const frame of step) {
      const [box, track] = [getOrThrow(boxes, frame), tracks[trackOf(frame)]];
      const rect = isLevel
        ? rectOf(time, length, track.start, box.height)
        : rectOf(time, box.height, track.start, track.breadth);
      placeBox(scene, box, rect);
      ends.set(frame, {
        rect,
        outline: 'rectangle',
        isFrame: false,
        holdsOtherEnd: false,
        stopsShort: false,
        dividers: box.dividers,
      });
    }
    time += length + gap;
  }
  time -= options.vector ? gap >> 1 : gap;

  tracks.forEach(({ title, start, breadth }, index) => {
    title.forEach((text, row) => {
      const place = isLevel
        ? { x: 1, y: start + 1 + row }
        : { x: start + ((breadth - displayWidth(text)) >> 1), y: row, align: 'middle' as const };
      if (text) scene.texts.push({ ...place, text, style: BOLD, role: 'frame-title' });
    });
    const wall = start - margin - 1;
    if (options.vector) {
      scene.shapes.unshift({
        ...rectOf(-1, time + 2, wall, breadth + 2 * margin + 2),
        outline: 'frame',
        style: { radius: 0 },
      });
    } else if (index > 0) {
      const points = isLevel ? segment(1, wall, time - 1, wall) : segment(wall, 0, wall, time - 1);
      scene.paths.push({
        points,
        line: 'dotted',
        guide: true,
        hyperedge: scene.paths.length,
        style: { stroke: MUTED.color },
      });
    }
  });
  return { scene, ends, ...rectOf(0, time, 0, breadth) };
}

/** Tells whether every relation found room. */
function addRelations(
  { scene, ends, width, height }: Arrangement,
  frames: readonly Frame[],
  isLevel: boolean,
): boolean {
  const grid = new RoutingGrid({ width, height }, { x: 0, y: 1 }, [...ends.values()], scene.texts);
  for (const { points } of scene.paths) grid.addLine(grid.cellsAlong(points));
  const [straight, others]: GridEdge[][] = [[], []];
  for (const frame of frames) {
    for (const source of frame.sources) {
      const [from, to] = [getOrThrow(ends, source), { ...getOrThrow(ends, frame), stopsShort: true }];
      const edge: GridEdge = { from, to, line: 'solid', end: 'arrow', label: [] };
      const isInStep = isLevel ? from.rect.x === to.rect.x : from.rect.y === to.rect.y;
      if (!isInStep || source !== frames[frames.indexOf(frame) - 1]) others.push(edge);
      else straight.push(isLevel ? edge : { ...edge, from: atName(from), to: atName(to) });
    }
  }
  return routeOnGrid(scene, grid, straight) && routeOnGrid(scene, grid, others);
}

/** Bars every row but the first, so that the arrows of a step line up. */
function atName(end: RouteEnd): RouteEnd {
  return { ...end, dividers: Array.from({ length: end.rect.height }, (_, row) => row + 2) };
}
