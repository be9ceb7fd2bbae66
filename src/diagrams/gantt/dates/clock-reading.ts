import { ORIGIN_YEAR, type Time } from '../time.js';

// prettier-ignore
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** The parts of a date that a text gives. */
export interface ClockReading {
  year?: number;
  /** From 1. */
  month?: number;
  day?: number;
  dayOfYear?: number;
  hour?: number;
  minute?: number;
  second?: number;
  millisecond?: number;
  isAfternoon?: boolean;
  /** Minutes ahead of UTC. */
  zone?: number;
}

/** From 1, by the first three letters. NaN for another word. */
export function monthNamed(name: string): number {
  return MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1 || NaN;
}

/** Of `Z`, `+01`, `-0130` or `+01:30`. */
export function zoneMinutes(written: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?$/.exec(written) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** Of the digits after a decimal point. */
export function milliseconds(fraction: string): number {
  return Number(fraction.padEnd(3, '0').slice(0, 3));
}

/** Undefined for a date that no calendar has, such as 30 February. A time without a date may overflow, as 90 minutes do. */
export function timeOf(reading: ClockReading): Time | undefined {
  const { year = ORIGIN_YEAR, month = 1, day = 1, dayOfYear, isAfternoon, zone = 0 } = reading;
  const { hour = 0, minute = 0, second = 0, millisecond = 0 } = reading;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, dayOfYear ?? day);
  if (date.getUTCFullYear() !== year) return undefined;
  if (dayOfYear === undefined && date.getUTCMonth() !== month - 1) return undefined;
  const isDated = (reading.day ?? reading.month) !== undefined;
  if (isDated && (hour * 60 + minute > 24 * 60 || minute > 59 || second > 59)) return undefined;
  const hours = isAfternoon === undefined ? hour : (hour % 12) + (isAfternoon ? 12 : 0);
  return date.setUTCHours(hours, minute - zone, second, millisecond);
}
