import { codeSpans } from '../code-spans.js';
import type { Document } from '../document.js';
import { startsDrawn } from '../drawings/bare.js';
import { type Edit, editInLine, replaceRest } from '../edits.js';
import { delimiterRow, outlineOf } from '../mdast.js';
import { plural, repair, type Report, warning } from '../report.js';
import type { Block } from '../scanner/block.js';
import { delimiterColumns, pipesOf } from '../scanner/table-row.js';
import { endsWithPipe, offsetOfRow, readRow, type Row, tablesOf } from '../tables/find.js';

const BARE_PIPE = 'A pipe in a code span splits the cell; expected "\\|"';
/** A row that lacks more is no row that someone cut short. */
const MAX_ADDED_CELLS = 100;

/** Makes each row fit its header, without ever dropping a cell. */
export function* tableCells(document: Document): Iterable<Report> {
  for (const { header, body, tail } of tablesOf(document)) {
    const isBroken = tail.some(({ text }) => text.includes('|'));
    if (isBroken) {
      const message =
        'Line lies in a table but is no row of it; join it to its row, or part it with a blank line';
      yield warning('table-cells', message, offsetOfRow(document, tail[0]));
    } else {
      const columns = header.cells.length;
      for (const row of body) if (row.cells.length !== columns) yield* fitRow(document, row, columns);
    }
  }
  for (const block of document.blocks) {
    const report = block.kind === 'paragraph' ? unreadTable(document, block) : undefined;
    if (report) yield report;
  }
}

function* fitRow(document: Document, row: Row, columns: number): Iterable<Report> {
  const count = row.cells.length;
  const offset = offsetOfRow(document, row);
  const found = `Row has ${plural(count, 'cell')}, and the header has ${columns}`;
  if (count > columns) {
    const edits = escapePipes(document, row, count - columns);
    yield edits
      ? repair('table-cells', BARE_PIPE, edits[0].start, edits)
      : warning('table-cells', `${found}; the surplus is not shown`, offset);
  } else if (columns - count > MAX_ADDED_CELLS) yield warning('table-cells', found, offset);
  else {
    const opened = row.text.startsWith('|') ? row.text : `| ${row.text}`;
    const text =
      opened.replace(/(?<![ \t])[ \t]+$/, '') +
      (endsWithPipe(row.text) ? '' : ' |') +
      ' |'.repeat(columns - count);
    yield repair('table-cells', `${found}; expected empty cells at its end`, offset, [
      replaceRest(document, row.line, row.index, text),
    ]);
  }
}

/** Escapes the pipes in a row's code spans, if they are just as many as the row has cells too many. */
function escapePipes(document: Document, row: Row, surplus: number): Edit[] | undefined {
  const spans = codeSpans(row.text);
  let next = 0;
  const inCode = pipesOf(row.text).filter((pipe) => {
    while (next < spans.length && spans[next].end <= pipe) next++;
    return next < spans.length && spans[next].start < pipe;
  });
  if (inCode.length !== surplus) return undefined;
  return inCode.map((pipe) => editInLine(document, row.line, row.index + pipe, 0, '\\'));
}

/** A header and a delimiter row of different lengths make no table, and show as a paragraph of pipes. */
function unreadTable(document: Document, paragraph: Block): Report | undefined {
  const { lines } = document;
  for (let line = paragraph.start + 1; line < paragraph.end; line++) {
    if (!/^[\s>]*\|[\s:]*-/.test(lines[line])) continue;
    const [header, delimiter] = [readRow(document, paragraph, line - 1), readRow(document, paragraph, line)];
    const [columns, given] = [header.cells.length, delimiterColumns(delimiter.text)];
    if (given === 0 || given === columns || !header.text.startsWith('|') || header.indent > 3) continue;
    const isDrawn = lines.slice(paragraph.start, paragraph.end).some(startsDrawn);
    return isDrawn || document.offLimits.touches(paragraph)
      ? undefined
      : fitDelimiter(document, header, delimiter);
  }
  return undefined;
}

function fitDelimiter(document: Document, header: Row, delimiter: Row): Report {
  const missing = header.cells.length - delimiter.cells.length;
  const offset = offsetOfRow(document, delimiter);
  const found = `Delimiter row has ${plural(delimiter.cells.length, 'cell')}, and the header has ${header.cells.length}`;
  if (missing > 0) {
    const escapes = escapePipes(document, header, missing);
    if (escapes) return repair('table-cells', BARE_PIPE, escapes[0].start, escapes);
  }
  if (missing > 0 && missing <= MAX_ADDED_CELLS) {
    const added = delimiterRow(new Array<null>(missing).fill(null));
    const text = delimiter.text.trimEnd() + (endsWithPipe(delimiter.text) ? added.slice(1) : ` ${added}`);
    if (outlineOf([header.text, ' '.repeat(delimiter.indent) + text])?.[0].type === 'table') {
      const edit = replaceRest(document, delimiter.line, delimiter.index, text);
      return repair('table-cells', `${found}; expected one for each column`, offset, [edit]);
    }
  }
  return warning('table-cells', `${found}, so this is not shown as a table`, offset);
}
