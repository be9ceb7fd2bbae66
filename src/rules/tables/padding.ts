import { bordersOf, type TableRow } from '../../markdown/tables/row.js';
import { commonest, maxOf, minOf } from '../../support/collections.js';

/** A cell as it is written: its text, and the spaces on each side. An empty cell has them all behind it. */
export interface Slot {
  before: number;
  text: string;
  after: number;
}

/** A row as it is written. */
export interface WrittenRow {
  row: TableRow;
  /** Whether it has a pipe at its start, and at its end. */
  opens: boolean;
  closes: boolean;
  slots: Slot[];
}

/** Of a cell's spare spaces, the number that go before its text. */
type Habit = (spare: number) => number;

export function asWritten(row: TableRow): WrittenRow {
  const text = row.text.trimEnd();
  const borders = bordersOf(row);
  const [opens, closes] = [borders[0] === 0, borders.at(-1) === text.length - 1];
  const ends = (opens ? borders.slice(1) : borders).concat(closes ? [] : [text.length]);
  const slots = ends.map((end, at): Slot => {
    const whole = text.slice(at === 0 ? Number(opens) : ends[at - 1] + 1, end);
    const before = Math.max(0, whole.search(/[^ ]/));
    let stop = whole.length;
    while (stop > before && whole[stop - 1] === ' ') stop--;
    return { before, text: whole.slice(before, stop), after: whole.length - stop };
  });
  return { row, opens, closes, slots };
}

export function writeRow({ opens, closes, slots }: Omit<WrittenRow, 'row'>): string {
  const cells = slots.map(({ before, text, after }) => ' '.repeat(before) + text + ' '.repeat(after));
  return (opens ? '|' : '') + cells.join('|') + (closes ? '|' : '');
}

/** The spaces that a table keeps between a pipe and the text of a full cell. */
export function marginOf(rows: readonly WrittenRow[]): number {
  const margins: number[] = [];
  for (const { opens, closes, slots } of rows) {
    slots.forEach(({ before, text, after }, at) => {
      const left = at > 0 || opens ? before : Infinity;
      const right = at < slots.length - 1 || closes ? after : Infinity;
      if (text !== '') margins.push(Math.min(left, right));
    });
  }
  if (2 * margins.filter((margin) => margin === 0).length >= margins.length) return 0;
  // Columns that are wider than they need be have spaces to spare, too.
  const isDouble =
    minOf(margins, Number) === 2 &&
    rows.every(({ slots }) => slots.every(({ before, text }) => text === '' || before === 2));
  return isDouble ? 2 : 1;
}

/** Whether a cell has spaces that only lining up explains. */
export function isPadded({ before, text, after }: Slot, margin: number): boolean {
  return text === '' ? after > 2 * Math.max(1, margin) : Math.max(before, after) > margin;
}

/**
 * Gives a function that pads a cell as the others of its column are padded, to a number of spare spaces. `rule` is the
 * column's delimiter, whose colons settle what the cells leave open. With `keepsOwn`, a cell's own way counts too.
 */
export function padderFor(
  column: readonly Slot[],
  margin: number,
  rule: string,
): (slot: Slot, spare: number, keepsOwn: boolean) => Slot {
  const left: Habit = () => margin;
  const right: Habit = (spare) => spare - margin;
  const centred: Habit[] = [(spare) => spare >> 1, (spare) => (spare + 1) >> 1];
  const byColons = !rule.endsWith(':') ? left : rule.startsWith(':') ? centred[0] : right;
  const filled = column.filter(({ text }) => text !== '');
  const usual = commonest(filled, ({ before }) => before) ?? { before: margin, after: margin };
  const usualAfter = commonest(filled, ({ after }) => after)?.after ?? margin;
  const byNearerPipe: Habit = (spare) => (usualAfter < usual.before ? spare - usualAfter : usual.before);
  const habits = [byColons, left, right, ...centred, byNearerPipe];
  const explains = (habit: Habit, { before, after }: Slot): boolean => habit(before + after) === before;
  const scores = new Map(
    habits.map((habit) => [habit, filled.filter((slot) => explains(habit, slot)).length]),
  );
  const best = maxOf([...scores.values()], Number);
  const likeliest = habits.filter((habit) => scores.get(habit) === best);

  return (slot, spare, keepsOwn) => {
    if (slot.text === '') return { before: 0, text: '', after: spare };
    const fitting = [...likeliest, ...(keepsOwn ? habits : [])].find((habit) => explains(habit, slot));
    // A header may be centred over a column that is not.
    const own = Math.min(slot.before, slot.after) > margin ? centred[0] : () => slot.before;
    const habit =
      (isPadded(slot, margin) ? fitting : undefined) ?? (keepsOwn && !fitting ? own : likeliest[0]);
    const before = Math.max(
      Math.min(margin, usual.before),
      Math.min(habit(spare), spare - Math.min(margin, usualAfter)),
    );
    return { before, text: slot.text, after: spare - before };
  };
}
