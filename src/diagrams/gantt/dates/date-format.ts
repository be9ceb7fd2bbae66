import { utcFormat } from 'd3-time-format';
import { printable } from '../../../support/printable.js';
import { Cursor } from '../../syntax/cursor.js';
import { browserDate } from './browser-date.js';
import { type ClockReading, milliseconds, monthNamed, timeOf, zoneMinutes } from './clock-reading.js';
import { DAY, type Time } from '../time.js';

/** What d3 calls a token, what it matches, and what that says. A token without the last only repeats the date. */
type Token = readonly [specifier: string, pattern: RegExp, read?: (text: string) => ClockReading];

const TWO_DIGITS = /\d\d?/y;
const MONTH = /january|february|march|april|may|june|july|august|september|october|november|december/iy;
const numeric = (specifier: string, field: keyof ClockReading, pattern = TWO_DIGITS): Token => [
  specifier,
  pattern,
  (text) => ({ [field]: parseInt(text, 10) }),
];
const sinceEpoch = (specifier: string, unit: number): Token => [
  specifier,
  /-?\d+(?:\.\d+)?/y,
  (text) => ({ year: 1970, millisecond: Math.round(Number(text) * unit) }),
];
const YEAR = numeric('%Y', 'year', /\d{1,4}/y);
const HALF_OF_DAY: Token = ['%p', /[ap]m/iy, (text) => ({ isAfternoon: /p/i.test(text) })];
const FRACTION: Token = ['%L', /\d{1,3}/y, (text) => ({ millisecond: milliseconds(text) })];
const ZONE: Token = ['%Z', /Z|[+-]\d\d(?::?\d\d)?/y, (text) => ({ zone: zoneMinutes(text) })];

/** The tokens of Day.js, which Mermaid reads dates with, and those that only Mermaid's manual lists. */
const TOKENS = new Map<string, Token>(
  Object.entries({
    YYYY: YEAR,
    YY: ['%y', TWO_DIGITS, (text) => ({ year: Number(text) + (Number(text) > 68 ? 1900 : 2000) })],
    Y: YEAR,
    GGGG: ['%G', /\d{4}/y],
    Q: ['%q', /[1-4]/y, (text) => ({ month: 3 * Number(text) - 2 })],
    MMMM: ['%B', MONTH, (text) => ({ month: monthNamed(text) })],
    MMM: ['%b', /[a-z]{3}/iy, (text) => ({ month: monthNamed(text) })],
    MM: numeric('%m', 'month'),
    M: numeric('%-m', 'month'),
    WW: ['%V', TWO_DIGITS],
    W: ['%-V', TWO_DIGITS],
    DDDD: numeric('%j', 'dayOfYear', /\d{1,3}/y),
    DDD: numeric('%-j', 'dayOfYear', /\d{1,3}/y),
    DD: numeric('%d', 'day'),
    Do: numeric('%-d', 'day'),
    D: numeric('%-d', 'day'),
    dddd: ['%A', /[a-z]{3,6}?day/iy],
    ddd: ['%a', /[a-z]{3}/iy],
    dd: ['%a', /[a-z]{2}/iy],
    d: ['%w', /\d/y],
    HH: numeric('%H', 'hour'),
    H: numeric('%-H', 'hour'),
    hh: numeric('%I', 'hour'),
    h: numeric('%-I', 'hour'),
    A: HALF_OF_DAY,
    a: HALF_OF_DAY,
    mm: numeric('%M', 'minute'),
    m: numeric('%-M', 'minute'),
    ss: numeric('%S', 'second'),
    s: numeric('%-S', 'second'),
    SSS: numeric('%L', 'millisecond', /\d{1,3}/y),
    SS: FRACTION,
    S: FRACTION,
    ZZ: ZONE,
    Z: ZONE,
    X: sinceEpoch('%s', 1000),
    x: sinceEpoch('%Q', 1),
  } satisfies Record<string, Token>),
);
/** A literal in brackets, a token, or any other character. */
const PART = new RegExp(String.raw`\[([^[\]]*)\]|${[...TOKENS.keys()].join('|')}|[^]`, 'g');
const ORDINAL = /(?<=\d)(?:st|nd|rd|th)(?![a-z])/;
const NAMES_A_DAY = /%-?[djsQ]/;
const ISO_DATE = '%Y-%m-%d';

/** Reads and writes the dates of one chart, in UTC. */
export class DateFormat {
  private readonly parts: readonly (Token | string)[];
  private specifier: string;

  constructor(readonly written: string) {
    this.parts = Array.from(written.matchAll(PART), ([part, literal = part]) => TOKENS.get(part) ?? literal);
    this.specifier = this.parts
      .map((part) => (typeof part === 'string' ? part.replaceAll('%', '%%') : part[0]))
      .join('');
  }

  parse(text: string): Time | undefined {
    const reading = this.read(text.replace(ORDINAL, ''));
    const own = reading && timeOf(reading);
    // `YYYY` fits the start of `01-02-03` only by our leniency, and Mermaid reads another date there.
    if (own !== undefined && !(Number(reading?.year) < 100 && /^\d\d?\D/.test(text))) return own;
    const other = browserDate(text);
    // A format that does not fit the dates, and shows no day, would hide them.
    if (other !== undefined && !NAMES_A_DAY.test(this.specifier)) this.specifier = ISO_DATE;
    return other ?? own;
  }

  /** Writes in this format, and adds the time of day where the format would hide it. Call it once all dates are read. */
  writer(): (time: Time) => string {
    const write = timeWriter(this.specifier);
    if (/%-?[HIMSLsQ]/.test(this.specifier)) return write;
    const clock = timeWriter('%H:%M');
    return (time) => (time % DAY === 0 ? write(time) : `${write(time)} ${clock(time)}`);
  }

  /** A format without a year is also that of the ticks, or they would show a year that the source never gave. */
  tickWriter(): ((time: Time) => string) | undefined {
    return /%[Yy]/.test(this.specifier) ? undefined : this.writer();
  }

  private read(text: string): ClockReading | undefined {
    const cursor = new Cursor(text);
    const reading: ClockReading = {};
    let namesWeek = false;
    for (const part of this.parts) {
      if (typeof part === 'string') {
        if (part && !cursor.eat(part)) return undefined;
        continue;
      }
      const [specifier, pattern, read] = part;
      cursor.skipSpaces();
      const written = cursor.take(pattern);
      if (written === undefined) return undefined;
      // A month says more than its quarter.
      if (specifier !== '%q' || reading.month === undefined) Object.assign(reading, read?.(written));
      namesWeek ||= specifier.endsWith('V');
    }
    // Mermaid cannot find a date by its week.
    return cursor.atEnd && !(namesWeek && reading.day === undefined) ? reading : undefined;
  }
}

export function timeWriter(specifier: string): (time: Time) => string {
  const format = utcFormat(specifier);
  return (time) => printable(format(new Date(time))).trim();
}
