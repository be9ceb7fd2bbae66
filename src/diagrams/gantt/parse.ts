import { checkLimit } from '../sections/limits.js';
import { readSections } from '../sections/lines.js';
import type { Source } from '../syntax/source.js';
import { DateFormat, timeWriter } from './dates/date-format.js';
import type { Gantt } from './model.js';
import { Schedule } from './schedule.js';
import { GanttSettings } from './settings.js';
import { CLICK, checkLine } from './slips.js';
import { type TaskStatement, readTask } from './task.js';
import { DAY, ORIGIN, type Time } from './time.js';

/** Unlike a timeline or a journey, a Gantt chart has no `#` comments: with data after a colon, the line is a task. */
const HASH_TASK = /^#[^:]*:\s*[^\s#;]/;

export function parseGantt(source: Source): Gantt {
  const settings = new GanttSettings(source);
  const statements: TaskStatement[] = [];
  let markers = 0;
  const sections = readSections<TaskStatement>(
    source,
    (line, items) => {
      if (settings.read(line) || CLICK.test(line.text)) return;
      const statement = readTask(source, line);
      if (statement.tags.has('vert')) checkLimit(source, 'vert markers', ++markers, line.offset);
      statements.push(statement);
      items.push(statement);
    },
    (line, kind) => checkLine(source, line, kind),
    HASH_TASK,
  );
  const { axisFormat, tickInterval, weekStart, inclusiveEndDates } = settings;
  const dates = new DateFormat(settings.dateFormat);
  const calendar = settings.calendar(dates);
  const schedule = new Schedule(source, statements, { dates, calendar, inclusiveEndDates });
  const isDated = statements.some(
    ({ start, end }) => (dates.parse(start?.text ?? '') ?? dates.parse(end.text)) !== undefined,
  );
  return {
    sections: sections.map(({ title, items }) => ({
      title,
      items: items.map((item) => schedule.taskOf(item)),
    })),
    calendar,
    formatDate: isDated ? dates.writer() : elapsed,
    formatTick: !isDated ? elapsed : axisFormat ? timeWriter(axisFormat) : dates.tickWriter(),
    tickInterval,
    weekStart,
  };
}

/** A chart without any date counts days from 1, so that it shows no date that the source never gave. */
function elapsed(time: Time): string {
  const day = `day ${Math.floor((time - ORIGIN) / DAY) + 1}`;
  return time % DAY === 0 ? day : `${day} ${timeWriter('%H:%M')(time)}`;
}
