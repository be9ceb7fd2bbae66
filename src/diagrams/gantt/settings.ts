import { checkLimit } from '../sections/limits.js';
import { type LineField, sliceField } from '../sections/lines.js';
import { plainText } from '../syntax/labels/label.js';
import type { Source } from '../syntax/source.js';
import { type Calendar, WEEKDAYS, dayOf } from './calendar.js';
import type { DateFormat } from './dates/date-format.js';
import { type Duration, parseSpelledDuration } from './time.js';

const SETTING =
  /^(?:(dateFormat|axisFormat|tickInterval|includes|excludes|todayMarker|accDescription)(?!\S)|(weekday|weekend)(?=\s+\w+$)|(inclusiveEndDates|topAxis)$)/i;
const MAX_FORMAT_LENGTH = 100;

/** What the statements other than tasks say. They hold for the whole chart, wherever they stand. */
export class GanttSettings {
  dateFormat = 'YYYY-MM-DD';
  axisFormat?: string;
  tickInterval?: Duration;
  inclusiveEndDates = false;
  weekStart = 0;
  private weekendStart = WEEKDAYS.indexOf('saturday');
  private readonly entries = { excludes: new Set<string>(), includes: new Set<string>() };

  constructor(private readonly source: Source) {}

  /** Reads the line if it is a setting. */
  read(line: LineField): boolean {
    const keyword = SETTING.exec(line.text)?.[0];
    if (!keyword) return false;
    const value = sliceField(line, keyword.length);
    const name = keyword.toLowerCase();
    if (name === 'dateformat') this.dateFormat = this.format(value) ?? this.dateFormat;
    else if (name === 'axisformat') this.axisFormat = this.format(value);
    else if (name === 'tickinterval') this.tickInterval = tickInterval(value.text);
    else if (name === 'inclusiveenddates') this.inclusiveEndDates = true;
    else if (name === 'weekday') this.weekStart = this.weekday(value, WEEKDAYS);
    else if (name === 'weekend') this.weekendStart = this.weekday(value, ['friday', 'saturday']);
    else if (name === 'todaymarker' && value.text.includes(':')) this.source.noteStyling(line.offset);
    else if (name === 'accdescription') this.source.accDescr = value.text;
    else if (name === 'excludes' || name === 'includes') {
      for (const entry of value.text.split(/[\s,]+/)) this.entries[name].add(plainText(entry));
      checkLimit(this.source, 'entries of "excludes" and "includes"', this.entries[name].size, line.offset);
    }
    return true;
  }

  calendar(dates: DateFormat): Calendar {
    const calendar: Calendar = {
      excludedWeekdays: new Set(),
      excludedDays: new Set(),
      includedDays: new Set(),
      excludes: [],
      includes: [],
    };
    for (const entry of this.entries.excludes) {
      const weekdays = this.weekdaysNamed(entry.toLowerCase());
      const time = dates.parse(entry);
      for (const weekday of weekdays) calendar.excludedWeekdays.add(weekday);
      if (time !== undefined) calendar.excludedDays.add(dayOf(time));
      if (time !== undefined || weekdays.length > 0) calendar.excludes.push(entry);
    }
    for (const entry of this.entries.includes) {
      const time = dates.parse(entry);
      if (time === undefined) continue;
      calendar.includedDays.add(dayOf(time));
      calendar.includes.push(entry);
    }
    return calendar;
  }

  private weekdaysNamed(name: string): number[] {
    if (name === 'weekends') return [this.weekendStart, (this.weekendStart + 1) % 7];
    return WEEKDAYS.includes(name) ? [WEEKDAYS.indexOf(name)] : [];
  }

  private format({ text, offset }: LineField): string | undefined {
    if (text.length > MAX_FORMAT_LENGTH) {
      this.source.pastLimit(
        `Found a format of ${text.length} characters; expected at most ${MAX_FORMAT_LENGTH}`,
        offset,
      );
    }
    return plainText(text) || undefined;
  }

  private weekday({ text, offset }: LineField, allowed: readonly string[]): number {
    if (!allowed.includes(text.toLowerCase())) this.source.expected(`one of: ${allowed.join(', ')}`, offset);
    return WEEKDAYS.indexOf(text.toLowerCase());
  }
}

/** As in Mermaid, the ticks are chosen for us when the interval makes no sense. */
function tickInterval(text: string): Duration | undefined {
  const interval = parseSpelledDuration(text);
  return interval && Number.isSafeInteger(interval.count) && interval.count > 0 ? interval : undefined;
}
