import { delimiterRow, outlineOf } from '#mdast';
import type { Document } from '../../markdown/document.js';
import { startsDrawn } from '../../markdown/drawings/bare.js';
import { replaceRest } from '../../markdown/edits.js';
import { type MarkdownBlock, CODE_INDENT } from '../../markdown/scanner/block.js';
import { lineIn } from '../../markdown/scanner/containers.js';
import { delimiterColumns } from '../../markdown/scanner/table-row.js';
import { textOf } from '../../markdown/source.js';
import { endsWithPipe, offsetOfRow, TableRow } from '../../markdown/tables/row.js';
import { ofKind, plural, repair, type Report, warning } from '../report.js';
import { defineRule, type RuleContext } from '../rule.js';
import { reportBarePipes } from './bare-pipes.js';
import { isTemplate, type Table, tablesOf } from './find.js';
import { asWritten, type Slot, writeRow } from './padding.js';

/** A row that lacks more cells was not cut short by accident, and only gets a warning. */
const MAX_ADDED_CELLS = 100;

export const tableCells = defineRule({
  name: 'table-cells',
  summary: 'Each row of a table has as many cells as its header.',
  explanation:
    'Completes short rows and a short delimiter row, and escapes a [pipe that is no cell ' +
    'border](#tables). Surplus cells are never dropped: they get a warning, and their table is not ' +
    'aligned. A row of one bold cell is the title of a group, so its missing cells are style.',
  before: ['| Flag | Means |', '| ---- |', '| `a|b` | either |', '| `c` |'],
  after: ['| Flag   | Means  |', '| ------ | ------ |', '| `a\\|b` | either |', '| `c`    |        |'],
  kind: 'fault',
  mode: 'always',
  stage: 'cells',
  check,
});

function* check(document: Document, { minimal }: RuleContext): Iterable<Report> {
  for (const table of tablesOf(document).filter(mayNotFit)) yield* fitRows(document, table);
  for (const paragraph of document.byKind.paragraph.filter(({ start, end }) => end > start + 1))
    if (textOf(document, paragraph).includes('|')) yield* unreadTable(document, paragraph, minimal);
}

function mayNotFit({ delimiter, body, isBroken, barePipes }: Table): boolean {
  return isBroken || barePipes.length > 0 || body.some(({ cellCount }) => cellCount !== delimiter.cellCount);
}

function* fitRows(document: Document, table: Table): Iterable<Report> {
  const { delimiter, body, tail } = table;
  if (table.isBroken) {
    const message =
      tail.length > 0
        ? 'Line lies in a table but is no row of it; join it to its row, or part it with a blank line'
        : 'Row goes on in a line that ends the table; join the two';
    yield warning(message, offsetOfRow(document, tail.at(0) ?? body.at(-1) ?? delimiter));
    return;
  }
  const columns = delimiter.cellCount;
  if (table.barePipes.length > 0) return yield* table.barePipes;
  for (const row of body) {
    // The cells that a row lacks may be those that one of its own spans.
    const isExcused = table.hasColumnSpans && row.cellCount < columns;
    if (row.cellCount === columns || isExcused) continue;
    const isGroupTitle = row.cellCount === 1 && /^(\*\*|__).+\1$/.test(row.cells[0]);
    yield ofKind(isGroupTitle ? 'style' : 'fault', fitRow(document, row, columns));
  }
}

function fitRow(document: Document, row: TableRow, columns: number): Report {
  const count = row.cellCount;
  const offset = offsetOfRow(document, row);
  const found = `Row has ${plural(count, 'cell')}, and the header has ${columns}`;
  if (count > columns) return warning(`${found}; the surplus is not shown`, offset);
  if (columns - count > MAX_ADDED_CELLS) return warning(found, offset);
  const text =
    row.text.replace(/(?<![ \t])[ \t]+$/, '') +
    (endsWithPipe(row.text) ? '' : ' |') +
    ' |'.repeat(columns - count);
  return repair(`${found}; expected empty cells at its end`, offset, [
    replaceRest(document, row.line, row.index, text),
  ]);
}

/** A header and a delimiter row of different lengths make no table, and show as a paragraph of pipes. */
function* unreadTable(
  document: Document,
  paragraph: MarkdownBlock,
  minimal: boolean,
): Generator<Report, void> {
  const { lines } = document;
  for (let line = paragraph.start + 1; line < paragraph.end; line++) {
    if (!/^[\s>]*(?:\|[\s:]*-|:?-+:?\s*\|)/.test(lines[line])) continue;
    const columns = delimiterColumns(lineIn(document, paragraph, line).content);
    if (columns === 0) continue;
    const rows: TableRow[] = [];
    for (let next = line - 1; next < paragraph.end; next++)
      rows.push(new TableRow(document, paragraph, next));
    const isDrawn = lines.slice(paragraph.start, paragraph.end).some(startsDrawn);
    if (isDrawn || document.offLimits.touches(paragraph) || rows.some(({ text }) => isTemplate(text))) return;
    return yield* fitHeader(document, rows, columns, minimal);
  }
}

function* fitHeader(
  document: Document,
  rows: readonly TableRow[],
  columns: number,
  minimal: boolean,
): Generator<Report, void> {
  const [header, delimiter, ...body] = rows;
  if (header.indent >= CODE_INDENT) return;
  if (header.enclosed.length > 0) {
    const isWrittenAsRow = header.text.startsWith('|') || header.cellCount > 1;
    if (isWrittenAsRow)
      yield* reportBarePipes(document, [header, ...body.filter(({ cellCount }) => cellCount > 1)], columns);
    return;
  }
  const missing = header.cellCount - columns;
  if (missing === 0 || !header.text.startsWith('|') || !delimiter.text.startsWith('|')) return;
  const offset = offsetOfRow(document, delimiter);
  const found = `Delimiter row has ${plural(columns, 'cell')}, and the header has ${header.cellCount}`;
  // If the rows side with the delimiter row, it is the header that has a pipe too many.
  const fitting = (count: number): number => body.filter(({ cellCount }) => cellCount === count).length;
  const isShort = missing > 0 && !header.hasColumnSpan && fitting(columns) <= fitting(header.cellCount);
  if (isShort && missing <= MAX_ADDED_CELLS) {
    const added = minimal
      ? likeLastCell(delimiter, missing)
      : delimiterRow(new Array<null>(missing).fill(null));
    const text = delimiter.text.trimEnd() + (endsWithPipe(delimiter.text) ? added.slice(1) : ` ${added}`);
    if (outlineOf([header.text, ' '.repeat(delimiter.indent) + text])?.[0].type === 'table') {
      const edit = replaceRest(document, delimiter.line, delimiter.index, text);
      yield repair(`${found}; expected one for each column`, offset, [edit]);
      return;
    }
  }
  yield warning(`${found}, so this is not shown as a table`, offset);
}

/** A delimiter row of `count` cells that are written like the last of this one, without its colons. */
function likeLastCell(delimiter: TableRow, count: number): string {
  const last = asWritten(delimiter).slots.slice(-1)[0];
  const slots = new Array<Slot>(count).fill({ ...last, text: last.text.replaceAll(':', '-') });
  return writeRow({ opens: true, closes: true, slots });
}
