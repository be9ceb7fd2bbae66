import { maxOf, minOf } from '../../support/collections.js';
import { dayOf, weekdayOf } from './calendar.js';
import { timeWriter } from './dates/date-format.js';
import type { Gantt, GanttTask } from './model.js';
import { DAY, type Duration, type Time, type Unit, add, lengthOf } from './time.js';

export interface Axis {
  /** Where a time lies, from 0 to `length`. */
  place: (time: Time) => number;
  timeAt: (place: number) => Time;
  length: number;
  ticks: { place: number; label: string }[];
}

interface AxisRoom {
  length: number;
  /** The room that a label needs, with the gap after it. */
  measure: (label: string) => number;
  /** Shorten the axis a little, if that gives every day or tick the same whole number of cells. */
  snap: boolean;
}

/** Snapping may shorten the axis to this part of its room, and no further. */
const LEAST_SNAPPED = 0.75;
/** How many multiples of a stated interval are tried. */
const MOST_MULTIPLES = 200;
/** Allows for rounding, where a label fits exactly. */
const EPSILON = 1e-6;

const ROUND_COUNTS: Record<Unit, number[]> = {
  ms: [1, 2, 5, 10, 20, 50, 100, 200, 500],
  s: [1, 2, 5, 10, 15, 30],
  m: [1, 2, 5, 10, 15, 30],
  h: [1, 2, 3, 6, 12],
  d: [1, 2, 3],
  w: [1, 2],
  M: [1, 2, 3, 6],
  y: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000],
};
const TICK_FORMATS: Record<Unit, string> = {
  ms: '%M:%S.%L',
  s: '%H:%M:%S',
  m: '%H:%M',
  h: '%H:%M',
  d: '%b %-d',
  w: '%b %-d',
  M: '%b %Y',
  y: '%Y',
};

/** An axis over all the tasks, with the closest ticks whose labels have room and differ. */
export function axisOf(gantt: Gantt, { length, measure, snap }: AxisRoom): Axis {
  const tasks = gantt.sections.flatMap(({ items }) => items);
  const first = minOf(tasks, ({ start, end }) => Math.min(start, end));
  const span = maxOf(tasks, ({ start, end }) => Math.max(start, end) - first) || DAY;
  const isInDays = tasks.every(({ start, end }) => start % DAY === 0 && end % DAY === 0);
  const axisWith = (scale: number, times: readonly Time[], label: (time: Time) => string): Axis => ({
    place: (time) => (time - first) * scale,
    timeAt: (place) => first + place / scale,
    length: span * scale,
    ticks: times.map((time) => ({ place: (time - first) * scale, label: label(time) })),
  });
  for (const interval of intervals(gantt.tickInterval, span / length, isInDays)) {
    const scale = snap
      ? snapped(length / span, [...(isInDays ? [DAY] : []), lengthOf(interval)])
      : length / span;
    const times = tickTimes(first, first + span, interval, gantt.weekStart);
    const axis = axisWith(scale, times, gantt.formatTick ?? tickWriter(interval.unit));
    const isClear = axis.ticks.every(({ place, label }, index, ticks) => {
      const next = ticks.at(index + 1);
      return !next || (next.label !== label && next.place - place >= measure(label) - EPSILON);
    });
    if (isClear && times.length > 0) return axis;
    if (isClear) break;
  }
  return axisWith(length / span, [first], gantt.formatTick ?? gantt.formatDate);
}

/** Where the `vert` markers lie, in whole cells or pixels. */
export function markerPlaces(tasks: readonly GanttTask[], axis: Axis): Set<number> {
  return new Set(
    tasks.filter(({ tags }) => tags.has('vert')).map(({ start }) => Math.round(axis.place(start))),
  );
}

/** The scale that gives a whole number of cells to the first of `steps` for which that wastes little room. */
function snapped(scale: number, steps: readonly number[]): number {
  const scales = steps.map((step) => Math.floor(step * scale) / step);
  return scales.find((candidate) => candidate >= LEAST_SNAPPED * scale) ?? scale;
}

/** From close to far apart. Where the interval asked for is too close, its multiples are tried. */
function intervals(asked: Duration | undefined, shortest: number, isInDays: boolean): Duration[] {
  if (asked) {
    const least = Math.ceil(shortest / lengthOf(asked));
    const count = asked.count * least;
    return Array.from({ length: MOST_MULTIPLES }, (_, step) => ({ ...asked, count: count * (step + 1) }));
  }
  return Object.entries(ROUND_COUNTS)
    .flatMap(([unit, counts]) => counts.map((count) => ({ count, unit: unit as Unit })))
    .filter((interval) => lengthOf(interval) >= Math.max(shortest, isInDays ? DAY : 0));
}

function tickTimes(first: Time, last: Time, interval: Duration, weekStart: number): Time[] {
  const times: Time[] = [];
  for (let time = firstTick(first, interval, weekStart); time <= last; time = add(time, interval))
    times.push(time);
  return times;
}

/** The first round time that is not before `time`. */
function firstTick(time: Time, { count, unit }: Duration, weekStart: number): Time {
  const midnight = Math.ceil(time / DAY) * DAY;
  if (unit === 'd') return midnight;
  if (unit === 'w') return midnight + ((weekStart - weekdayOf(midnight) + 7) % 7) * DAY;
  if (unit === 'M' || unit === 'y') {
    const months = unit === 'y' ? 12 * count : count;
    const before = new Date(midnight - DAY);
    const next = Math.ceil((before.getUTCFullYear() * 12 + before.getUTCMonth() + 1) / months) * months;
    return new Date(0).setUTCFullYear(0, next, 1);
  }
  const length = lengthOf({ count, unit });
  return dayOf(time) * DAY + Math.ceil((time - dayOf(time) * DAY) / length) * length;
}

/** Midnight is named by its day. */
function tickWriter(unit: Unit): (time: Time) => string {
  const write = timeWriter(TICK_FORMATS[unit]);
  const writeDay = unit === 'h' || unit === 'm' ? timeWriter(TICK_FORMATS.d) : write;
  return (time) => (time % DAY === 0 ? writeDay : write)(time);
}
