// Mermaid hands a start that does not fit `dateFormat` to the browser. `Date.parse` depends on the engine and the time
// zone, so this reads the same forms by itself, in UTC.
import { type ClockReading, milliseconds, monthNamed, timeOf, zoneMinutes } from './clock-reading.js';
import type { Time } from '../time.js';

const MAX_LENGTH = 100;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]* /i;
const CLOCK =
  /[T -](\d\d?):(\d\d?)(?::(\d\d?)(?:\.(\d+))?)? ?([AP]M)? ?((?:Z|UTC?|GMT)?(?:[+-]\d\d?:?(?:\d\d)?)?)$/i;
const ZONE_ALONE = / ?(?:Z|UTC|GMT)$/i;

export function browserDate(text: string): Time | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const written = text.replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const clock: (string | undefined)[] = CLOCK.exec(written) ?? [];
  const [, hour = 0, minute = 0, second = 0, fraction = '', half, zone = ''] = clock;
  const date = dateIn(
    written
      .replace(CLOCK, '')
      .replace(ZONE_ALONE, '')
      .split(/[-/. ]+/),
  );
  return (
    date &&
    timeOf({
      ...date,
      hour: Number(hour),
      minute: Number(minute),
      second: Number(second),
      millisecond: milliseconds(fraction),
      isAfternoon: half === undefined ? undefined : /p/i.test(half),
      zone: zoneMinutes(zone),
    })
  );
}

/** The year comes first if it can be no day, and else last. The month comes before the day, unless it is a name. */
function dateIn(parts: readonly string[]): ClockReading | undefined {
  const names = parts.filter((part) => !/^\d{1,4}$/.test(part));
  const numbers = parts.filter((part) => !names.includes(part));
  if (parts.length > 3 || names.length > 1 || numbers.length === 0) return undefined;
  const isYearFirst = numbers[0].length > 2 || Number(numbers[0]) > 31;
  const [year] = numbers.splice(isYearFirst ? 0 : -1, 1);
  // A browser takes a lone small number for a month of 2001, which nobody means.
  if (parts.length < 3 && year.length < 4) return undefined;
  const [month = 1, day = 1] = [...names.map(monthNamed), ...numbers.map(Number)];
  const century = year.length > 2 ? 0 : Number(year) < 50 ? 2000 : 1900;
  return { year: century + Number(year), month, day };
}
