import { getOrThrow, maxOf, minOf } from '../../support/collections.js';
import { expectedUnless } from '../charts/leniency.js';
import type { LineField } from '../sections/lines.js';
import { quote } from '../syntax/cursor.js';
import { plainText } from '../syntax/labels/label.js';
import type { Source } from '../syntax/source.js';
import { type Calendar, skipDaysOff } from './calendar.js';
import type { DateFormat } from './dates/date-format.js';
import type { GanttTask } from './model.js';
import type { TaskStatement } from './task.js';
import { DAY, ORIGIN, type Time, add, isInRange, parseDuration, parseSpelledDuration } from './time.js';

/** Over all tasks. Days off are skipped one at a time, which would never end if every day were off. */
const MAX_DAYS_COUNTED = 2_000_000;
const REFERENCE = /^(after|until)\s/;

interface ScheduleRules {
  dates: DateFormat;
  calendar: Calendar;
  inclusiveEndDates: boolean;
}

/** The start or the end of a task, which is known once its dependencies are. */
interface Moment {
  field: LineField;
  dependencies: Moment[];
  compute: () => Time;
  time: Time;
  state?: 'waiting' | 'known';
}

interface Entry {
  statement: TaskStatement;
  task: GanttTask;
  start: Moment;
  /** Where a task that follows it starts. */
  end: Moment;
}

/** Works out the dates of tasks, which may refer to each other in any order. Mermaid's parser checks none of this. */
export class Schedule {
  private readonly entries = new Map<TaskStatement, Entry>();
  private readonly entriesById = new Map<string, Entry>();
  /** Stands in for a start that the source does not give: the first date in the chart. */
  private readonly origin: Time;
  private daysCounted = 0;

  constructor(
    private readonly source: Source,
    statements: readonly TaskStatement[],
    private readonly rules: ScheduleRules,
  ) {
    let unnamed = 0;
    for (const statement of statements) {
      const { label, tags, start, end, id } = statement;
      const task = { label, tags, start: 0, end: 0, statedEnd: 0 };
      const entry = { statement, task, start: moment(start ?? end), end: moment(end) };
      this.entries.set(statement, entry);
      this.entriesById.set(id ?? `task${++unnamed}`, entry);
    }
    const first = minOf(statements, ({ start }) => (start && rules.dates.parse(start.text)) ?? Infinity);
    this.origin = first === Infinity ? ORIGIN : first;
    let previous: Entry | undefined;
    for (const entry of this.entries.values()) {
      this.planStart(entry, previous);
      this.planEnd(entry);
      previous = entry;
    }
  }

  taskOf(statement: TaskStatement): GanttTask {
    const { task, start, end } = getOrThrow(this.entries, statement);
    this.settle(end);
    return { ...task, start: start.time };
  }

  private planStart({ statement, start }: Entry, previous: Entry | undefined): void {
    const { text, offset } = start.field;
    if (!statement.start || !text) {
      if (previous) start.dependencies = [previous.end];
      else this.source.doubt('Found no start for the first task; Mermaid expects a date', offset);
    } else if (REFERENCE.exec(text)?.[1] === 'after') {
      start.dependencies = this.referredTo(start.field).map(({ end }) => end);
    } else {
      const time = this.rules.dates.parse(text) ?? this.unreadable(start.field);
      start.compute = () => time;
      return;
    }
    start.compute = () =>
      start.dependencies.length > 0 ? maxOf(start.dependencies, ({ time }) => time, -Infinity) : this.origin;
  }

  private planEnd({ task, start, end }: Entry): void {
    const { text, offset } = end.field;
    const { dates, inclusiveEndDates } = this.rules;
    const isUntil = REFERENCE.exec(text)?.[1] === 'until';
    const others = isUntil ? this.referredTo(end.field).map((entry) => entry.start) : [];
    const exact = parseDuration(text);
    const duration = exact ?? parseSpelledDuration(text);
    const date = duration || isUntil ? undefined : dates.parse(text);
    if (duration && !exact) {
      this.source.doubt(`Found ${quote(text)}; Mermaid expects "${duration.count}${duration.unit}"`, offset);
    } else if (!duration && !isUntil && date === undefined && text !== '0') {
      this.source.doubt(
        `Found ${quote(text)}, which gives the task no length; expected a duration such as "3d", a date as ${dates.written}, or "until" and an id`,
        offset,
      );
    }
    end.dependencies = [start, ...others];
    end.compute = () => {
      if (date === undefined && others.length === 0) {
        task.duration = plainText(text);
        return this.stretch(task, start.time, duration ? add(start.time, duration) : start.time, end.field);
      }
      task.statedEnd = date ?? minOf(others, ({ time }) => time);
      return (task.end = task.statedEnd + (inclusiveEndDates && date !== undefined ? DAY : 0));
    };
  }

  /** Ends the task, past any days off, and gives the time at which the next may start. */
  private stretch(task: GanttTask, start: Time, end: Time, field: LineField): Time {
    const { calendar } = this.rules;
    if (calendar.excludes.length === 0 || !isInRange(end)) return (task.end = end);
    const stretched = skipDaysOff(calendar, start, end, () => {
      if (++this.daysCounted <= MAX_DAYS_COUNTED) return;
      this.source.pastLimit(
        `Found over ${MAX_DAYS_COUNTED} days to check against "excludes"; expected shorter tasks, or fewer days off`,
        field.offset,
      );
    });
    task.end = stretched.end;
    return stretched.next;
  }

  private referredTo({ text, offset }: LineField): Entry[] {
    return text
      .split(/\s+/)
      .slice(1)
      .flatMap((id) => {
        const entry = this.entriesById.get(id);
        if (!entry) this.source.doubt(`Found ${quote(id)}; expected the id of a task`, offset);
        return entry ?? [];
      });
  }

  /** Depth first, on a stack of our own, as a chain of tasks may be longer than the call stack. */
  private settle(goal: Moment): void {
    const stack = [goal];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      if (top.state === undefined) {
        top.state = 'waiting';
        for (const dependency of top.dependencies) {
          if (dependency.state === 'waiting') {
            this.source.decline(
              'Found tasks that wait for each other; expected a date to start from',
              top.field.offset,
            );
          }
          stack.push(dependency);
        }
        continue;
      }
      stack.pop();
      if (top.state === 'known') continue;
      top.time = top.compute();
      top.state = 'known';
      if (!isInRange(top.time))
        expectedUnless(true, this.source, 'a date in the years 0 to 9999', top.field.offset);
    }
  }

  private unreadable({ text, offset }: LineField): never {
    this.source.decline(
      `Found ${quote(text)}; expected a date as ${this.rules.dates.written}, or "after" and an id`,
      offset,
    );
  }
}

function moment(field: LineField): Moment {
  return { field, dependencies: [], compute: () => NaN, time: NaN };
}
