import { displayWidth } from '../../grid/width.js';
import type { Document } from '../../markdown/document.js';
import { removeLinesAfter, replaceRest } from '../../markdown/edits.js';
import { cellsOf } from '../../markdown/scanner/table-row.js';
import { endOfLine, trimSpaces } from '../../markdown/source.js';
import { endsWithPipe, offsetOfRow, type TableRow } from '../../markdown/tables/row.js';
import { lazyPattern } from '../../support/lazy-pattern.js';
import { endingAt, repair, type Report } from '../report.js';
import { defineRule, type RuleContext } from '../rule.js';
import { type Table, tablesOf } from './find.js';
import { compactRow } from './layout.js';
import { asWritten, writeRow } from './padding.js';

const LINKING_WORD = /\s(?:an?|and|are|as|at|by|for|from|in|into|is|of|on|or|that|the|to|which|with)$/;
const STARTS_WITH_CELL = /^\|[ \t]*[^| \t]/;
const OPEN_LINK = /\]\([^\s()]*$/;
/** A shorter cell is a value, which nobody wraps. */
const MIN_WORDS = 3;
/** Without a comma or a linking word at the break, only a cell this long counts as an unfinished sentence. */
const MIN_SENTENCE_WORDS = 6;

export const tableWrappedRow = defineRule({
  name: 'table-wrapped-row',
  summary: 'A row of a table stands on one line.',
  explanation:
    'Joins a row that lacks its last pipe to a line that lacks its first, if together they have the ' +
    "header's number of cells. Also joins a row with an empty first cell that finishes a sentence or link " +
    'of the row above.',
  before: ['| Part | Use |', '| --- | --- |', '| keel | keeps her upright and |', '| | on course |'],
  after: [
    '| Part | Use                             |',
    '| ---- | ------------------------------- |',
    '| keel | keeps her upright and on course |',
  ],
  kind: 'fault',
  mode: 'always',
  stage: 'structure',
  check,
});
const SMALL_WORD = lazyPattern(String.raw`^\p{Ll}[\p{L}-]*(?:[ ,.]|$)`);
const CAPITAL_WORD = lazyPattern(String.raw`^\p{Lu}\p{Ll}`);
const SMALL_END = lazyPattern(String.raw`\p{Ll}$`);

function* check(document: Document, { minimal }: RuleContext): Iterable<Report> {
  for (const table of tablesOf(document)) {
    const { header, isBroken, hasColumnSpans, barePipes } = table;
    if (hasColumnSpans || barePipes.length > 0) continue;
    // Either kind of wrapping leaves a line that does not start with a pipe and a cell's text.
    if (table.tail.length === 0 && table.body.every(({ text }) => STARTS_WITH_CELL.test(text))) continue;
    yield* brokenLines(document, table);
    // A joined row has outer pipes, which some renderers misread in a table that has none.
    if (!isBroken && header.text.startsWith('|')) yield* continuedCells(document, table, minimal);
  }
}

//  | kettle | boils water for
//  the whole crew | steel |
function* brokenLines(document: Document, { header, body, tail }: Table): Iterable<Report> {
  const rows = body.concat(tail);
  const isUnfinished = ({ text }: TableRow): boolean => !endsWithPipe(text);
  for (let first = 0; first < rows.length - 1; first++) {
    if (rows[first + 1].text.startsWith('|') && rows[first].cellCount === header.cellCount) continue;
    if (!rows[first].text.startsWith('|') || !isUnfinished(rows[first]) || isUnfinished(header)) continue;
    let last = first + 1;
    while (last < rows.length && !rows[last].text.startsWith('|') && isUnfinished(rows[last])) last++;
    // An editor may also wrap just before the last pipe.
    if (last === rows.length || (rows[last].text.startsWith('|') && rows[last].cellCount > 0)) continue;
    const parts = rows.slice(first, last + 1).map(({ text }) => trimSpaces(text));
    const text = parts.join(' ');
    if (cellsOf(text).length === header.cellCount) yield join(document, rows[first], rows[last], text);
    first = last;
  }
}

//  | kettle | Boils water for the crew and |
//  |        | keeps it warm                |
function* continuedCells(document: Document, { header, body }: Table, minimal: boolean): Iterable<Report> {
  const fits = ({ cellCount }: TableRow): boolean => cellCount === header.cellCount;
  for (let first = 0; first < body.length - 1; first++) {
    if (body[first + 1].cells[0] !== '' || body[first].cells[0] === '' || !fits(body[first])) continue;
    let last = first;
    while (body[last + 1]?.cells[0] === '') last++;
    // Rows under one first cell are a group, unless every one of them continues the one above.
    const rows = body.slice(first, last + 1);
    if (rows.every((row, at) => at === 0 || (fits(row) && continuesRow(rows[at - 1].cells, row.cells)))) {
      const cells = header.cells.map((_, column) => joinParts(rows.map((row) => row.cells[column])));
      yield join(
        document,
        body[first],
        body[last],
        minimal ? refilled(body[first], cells) : compactRow(cells),
      );
    }
    first = last;
  }
}

/** A row with longer text in its cells, which takes up their padding. */
function refilled(row: TableRow, cells: readonly string[]): string {
  const written = asWritten(row);
  const slots = written.slots.map(({ before, text, after }, at) => ({
    before,
    text: cells[at],
    after: Math.max(Math.min(1, after), after - displayWidth(cells[at]) + displayWidth(text)),
  }));
  return writeRow({ ...written, slots });
}

function continuesRow(above: readonly string[], below: readonly string[]): boolean {
  const pairs = below.map((cell, column) => [above[column], cell]).filter(([, cell]) => cell !== '');
  if (
    pairs.some(([start, rest]) => start === '' || /[.!?:;]$/.test(start) || `${start}${rest}`.includes('```'))
  )
    return false;
  const cut = pairs.filter(([start, rest]) => isCutShort(start, rest)).length;
  // A row with a value in every other column is a row of its own.
  return cut > 0 && (cut === pairs.length || pairs.length < below.length - 1);
}

function isCutShort(start: string, rest: string): boolean {
  if (endsInLink(start)) return /^[^\s(]*\)/.test(rest);
  const words = start.split(' ').length;
  if (words < MIN_WORDS || !SMALL_WORD().test(rest)) return false;
  if (start.endsWith(',') || LINKING_WORD.test(start) || /^(?:and|or) /.test(rest)) return true;
  return words >= MIN_SENTENCE_WORDS && CAPITAL_WORD().test(start) && SMALL_END().test(start);
}

function endsInLink(cell: string): boolean {
  return OPEN_LINK.test(cell.slice(Math.max(0, cell.lastIndexOf(']('))));
}

function joinParts(parts: readonly string[]): string {
  const filled = parts.filter((part) => part !== '');
  return filled.map((part, at) => (at === 0 || endsInLink(filled[at - 1]) ? part : ` ${part}`)).join('');
}

function join(document: Document, first: TableRow, last: TableRow, text: string): Report {
  const edits = [
    replaceRest(document, first.line, first.index, text),
    removeLinesAfter(document, first.line, last.line),
  ];
  const message = `Row is wrapped over ${last.line - first.line + 1} lines; expected one`;
  return endingAt(endOfLine(document, last.line), repair(message, offsetOfRow(document, first), edits));
}
