import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { printable } from '../../src/support/printable.js';
import { armsOf, strokeGlyph } from '../../src/grid/strokes.js';
import { displayWidth, graphemes } from '../../src/grid/width.js';
import { wrapLine } from '../../src/grid/wrap.js';

test.each([
  ['plain', 5],
  ['茶葉', 4],
  ['e\u0301', 1],
  ['👩‍🌾', 2],
  ['⚠️', 2],
  ['─→', 2],
])('%s takes %i cells', (text, width) => {
  expect(displayWidth(text)).toBe(width);
});

test('the short cuts give the widths that string-width gives', () => {
  const differing = [];
  const isDense = (code) => code < 0x3100 || (code >= 0xff00 && code < 0xffff) || code >= 0x1f000;
  for (let code = 0x20; code < 0x1fb00; code += isDense(code) ? 1 : 16) {
    const character = String.fromCodePoint(code);
    for (const text of /\p{Emoji}/u.test(character) ? [character, `${character}\ufe0f`] : [character]) {
      for (const ambiguous of [1, 2]) {
        const expected = stringWidth(text, { ambiguousIsNarrow: ambiguous === 1 });
        if (displayWidth(text, ambiguous) !== expected) differing.push(text);
      }
    }
  }
  expect(differing).toEqual([]);
});

test('the short cuts give the graphemes that Intl.Segmenter gives', () => {
  const segmenter = new Intl.Segmenter('en');
  const special = fc.constantFrom(...'a\t\u00ad\u0301\u200d\ufe0f\u20e3⚠한\u11a8🍞👩🏽🇳🇱');
  const any = fc.integer({ min: 0x20, max: 0x3100 }).map((code) => String.fromCharCode(code));
  fc.assert(
    fc.property(fc.string({ unit: fc.oneof(special, any), maxLength: 4 }), (text) => {
      expect(graphemes(text)).toEqual(Array.from(segmenter.segment(text), ({ segment }) => segment));
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('ambiguous characters take two cells on request', () => {
  expect(displayWidth('a→', 2)).toBe(3);
});

test.each(['single', 'rounded', 'double', 'heavy', 'dashed'])(
  '%s glyphs have the arms asked for',
  (style) => {
    for (const arms of [3, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15])
      expect(armsOf(strokeGlyph(arms, style))).toBe(arms);
  },
);

test.each([
  ['count every coin in the till', 24, ['count every coin', 'in the till']],
  ['src/pantry/shelf.ts', 12, ['src/pantry/', 'shelf.ts']],
  ['Unpronounceable', 5, ['Unpronounceable']],
  ['浸泡茶叶，倒入', 8, ['浸泡茶', '叶，倒入']],
])('%s wraps at %i', (line, width, lines) => {
  expect(wrapLine(line, width)).toEqual(lines);
});

test.each([
  ['click.secho()', ['click.', 'secho()']],
  ['reload ();', ['reload ();']],
  ['items[]', ['items[]']],
  ['OrderService', ['OrderService']],
])('keeps empty brackets with their word, and the humps of %s whole', (line, lines) => {
  expect(wrapLine(line, 1)).toEqual(lines);
});

test.each([
  ['OrderService', 1, ['Order', 'Service']],
  ['HTTPServer', 1, ['HTTP', 'Server']],
  ['OAuth2Provider', 1, ['OAuth2', 'Provider']],
  ['PostgreSQL', 1, ['Postgre', 'SQL']],
  ['iOS APIs PlanB', 1, ['iOS', 'APIs', 'PlanB']],
  ['ÜberGröße', 1, ['Über', 'Größe']],
  ['getUser()', 7, ['get', 'User()']],
  ['app.OrderService', 12, ['app.', 'OrderService']],
])('on request, breaks %s at its humps to fit %i cells', (line, width, lines) => {
  expect(wrapLine(line, width, true)).toEqual(lines);
});

test('controls become visible escapes', () => {
  expect(printable('a\u001b[2J\tb\u202e')).toBe('a\\x1b[2J b\\u202e');
});
