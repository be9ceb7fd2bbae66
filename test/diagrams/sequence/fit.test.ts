import { expect, test } from 'vitest';
import { render } from '../../../src/api/render.js';

const NAMES = [
  'WebApplication',
  'AuthenticationService',
  'OrderController',
  'AuthorizationMiddleware',
  'SubscriptionManager',
  'DatabaseConnectionPool',
  'NotificationService',
  'MessageBroker',
  'AnalyticsCollector',
];

const chain = (names: string[], text = 'go') =>
  ['sequenceDiagram', ...names.slice(1).map((name, index) => `${names[index]}->>${name}: ${text}`)].join(
    '\n',
  );
const widest = (drawing: string) => Math.max(...drawing.split('\n').map((row) => row.length));

test.each([6, 7, 8, 9])('%i long names fit 80 columns, broken at their humps alone', (count) => {
  const names = NAMES.slice(0, count);
  const drawing = render(chain(names, 'processIncomingRequest()'), { width: 80 });
  expect(widest(drawing)).toBeLessThanOrEqual(80);
  for (const part of names.flatMap((name) => name.split(/(?=[A-Z])/))) expect(drawing).toContain(part);
  expect(drawing.split('processIncomingRequest()')).toHaveLength(count);
});

test('names stay whole wherever whole names fit', () => {
  const names = NAMES.slice(0, 5);
  const drawing = render(chain(names), { width: 80 });
  expect(names.filter((name) => !drawing.includes(name))).toEqual([]);
});

test('a word of a message breaks at its humps when it is wider than the drawing', () => {
  const drawing = render('sequenceDiagram\nA->>B: findAllActiveSubscriptionsByCustomer()', { width: 30 });
  expect(widest(drawing)).toBeLessThanOrEqual(30);
  expect(drawing.match(/[a-z()]+/gi)!.join('')).toBe('ABfindAllActiveSubscriptionsByCustomer()');
});

test.each(['click.secho()', 'validateAccessToken()', 'refreshEverything ()'])(
  'the brackets of %s never stand alone',
  (call) => {
    for (let width = 10; width <= 60; width += 5) {
      const source = `sequenceDiagram\nparticipant A as ${call}\nA->>B: ${call}\nB->>B: ${call}\nB->>C: ${call}`;
      expect(render(source, { width })).not.toMatch(/(?<![a-z] ?)\(\)/);
    }
  },
);

test.each([0, 3, 6])('a long message from participant %i takes two lines, each over its arrow', (sender) => {
  const names = ['Browser', 'Gateway', 'Orders', 'Billing', 'Ledger', 'Mailer', 'Search', 'Audit'];
  const lines = names.map((name) => `participant ${name} as ${name}x`);
  const source = [
    'sequenceDiagram',
    ...lines,
    `${names[sender]}->>${names[sender + 1]}: check that the cached entry is still fresh`,
  ];
  const rows = render(source.join('\n'), { width: 92 }).split('\n');
  const arrow = rows.findIndex((row) => row.includes('►'));
  const text = rows.slice(
    rows.findIndex((row) => row.includes('check')),
    arrow,
  );
  expect(text.length).toBeLessThanOrEqual(2);
  for (const row of text)
    expect(row.slice(rows[arrow].indexOf('├'), rows[arrow].indexOf('►'))).toMatch(/[a-z]/);
});
