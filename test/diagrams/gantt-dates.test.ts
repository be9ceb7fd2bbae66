import dayjs from 'dayjs';
import advancedFormat from 'dayjs/plugin/advancedFormat.js';
import customParseFormat from 'dayjs/plugin/customParseFormat.js';
import isoWeek from 'dayjs/plugin/isoWeek.js';
import utc from 'dayjs/plugin/utc.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DateFormat } from '../../src/diagrams/gantt/dates/date-format.js';
import { render, validate } from '../../src/index.js';

// Mermaid's plugins, and one that keeps this machine's time zone out.
for (const plugin of [advancedFormat, customParseFormat, isoWeek, utc]) dayjs.extend(plugin);

// prettier-ignore
const DATES = [
  'YYYY-MM-DD', 'YYYYMMDD', 'YY/M/D', 'DD.MM.YYYY', 'Do MMMM YYYY', 'MMM D YYYY', 'YYYY-MM', 'YYYY', 'YYYY-[Q]Q',
  'YYYY年M月D日', 'YYYY-MM-DD dddd', 'ddd YYYY-MM-DD', 'YYYY-MM-DD dd', 'YYYY-MM-DD d', 'YYYY-MM-DD Q', 'YYYY-MM-DD [W]WW',
];
// prettier-ignore
const CLOCKS = [
  '', ' HH', ' H:m:s', 'THH:mm', ' hh:mm A', ' h:mma', ' HHmmss', ' HH:mm:ss.SSS', '[T]HH:mm:ssZ', ' HH:mm ZZ', ' [at] H[h]',
];

test('reads each date that Day.js reads strictly, as the same time', () => {
  const formats = fc.oneof(
    { weight: 20, arbitrary: fc.tuple(fc.constantFrom(...DATES), fc.constantFrom(...CLOCKS)) },
    fc.constantFrom(['X'], ['x']),
  );
  let compared = 0;
  const property = fc.property(formats, fc.integer({ min: 0, max: 3e9 }), (parts, seconds) => {
    const format = parts.join('');
    const text = dayjs.utc(seconds * 1000 + (seconds % 1000)).format(format);
    const theirs = dayjs.utc(text, format, true);
    if (!theirs.isValid()) return;
    compared++;
    expect(new DateFormat(format).parse(text), `${text} as ${format}`).toBe(theirs.valueOf());
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  expect(compared).toBeGreaterThan(1000);
});

test.each([
  ['Z', '04-05-06-07:30', '2006-04-05T07:30Z'],
  ['YYYY-MM-DD', '04-05-06', '2006-04-05T00:00Z'],
  ['YYYY-MM-DD', '4/5/99 3:04 PM', '1999-04-05T15:04Z'],
  ['YYYY-MM-DD', '2026-4-5 3:04+01:00', '2026-04-05T02:04Z'],
  ['YYYY-MM-DD', 'Sun Apr 05 2026 10:00:00 GMT-0130', '2026-04-05T11:30Z'],
  ['HH:mm', '5-Sept-2026', '2026-09-05T00:00Z'],
  ['YYYY-MM-DD HH:mm Z', '2026-04-05 10:00 -02:00', '2026-04-05T12:00Z'],
  ['ss.S', '01.5', '2024-01-01T00:00:01.500Z'],
  ['YYYY DDDD', '2026 032', '2026-02-01T00:00Z'],
])('as %s, %s is %s', (format, text, time) => {
  expect(new DateFormat(format).parse(text)).toBe(Date.parse(time));
});

test.each(['2026-02-30', '2026-13-01', '2026-01-01 25:00', 'soon', 'soon 2026'])('%s is no date', (text) => {
  expect(new DateFormat('YYYY-MM-DD').parse(text)).toBeUndefined();
});

test.each(['Z', 'yyyy-mm-dd'])('shows the dates that the format %s would hide', (format) => {
  const source = `gantt\ndateFormat ${format}\nBake :a, 04-05-06-07:30, 3d`;
  expect(validate(source).diagnostics).toEqual([]);
  expect(render(source)).toContain('2006-04-05');
});

test('draws a task whose name starts with "#"', () => {
  const source = 'gantt\n#7 oil the hinge :a, 2026-01-01, 3d\n#urgent :after a, 1d';
  expect(validate(source)).toMatchObject({ portable: true, diagnostics: [] });
  expect(render(source)).toMatch(/#7 oil the hinge[^]*#urgent/);
});
