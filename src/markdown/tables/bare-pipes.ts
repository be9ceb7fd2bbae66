import type { Enclosure } from '../dialects/dialect.js';
import type { Document } from '../document.js';
import { editInLine } from '../edits.js';
import { repair, type Report, warning } from '../report.js';
import { cellsOf } from '../scanner/table-row.js';
import { offsetOfRow, type Row } from './row.js';

const NOUNS: Readonly<Record<Enclosure, string>> = {
  code: 'a code span',
  math: 'a formula',
  wikilink: 'a wikilink',
  link: 'a link',
  attribute: 'an attribute',
};

const CURES: Partial<Record<Enclosure, string>> = {
  code: 'write <code> with "&#124;"',
  math: 'write "\\vert"',
  attribute: 'write "&#124;"',
};

/**
 * What to do about the enclosed pipes of a row; undefined if they split nothing. They are escaped only where that
 * is just what makes the row fit. Any other row may be meant either way, and gets a warning.
 */
export function reportBarePipes(document: Document, row: Row, columns: number): Report | undefined {
  if (row.enclosed.length === 0) return undefined;
  const { pipeIn } = document.dialect;
  const splitting = row.enclosed.filter(({ enclosure }) => pipeIn[enclosure] !== 'harmless');
  if (splitting.length === 0 && cellsOf(row.text).length !== columns) return undefined;
  const incurable = splitting.find(({ enclosure }) => pipeIn[enclosure] === 'incurable');
  const { enclosure, index } = incurable ?? splitting.at(0) ?? row.enclosed[0];
  const [found, offset] = [`A pipe in ${NOUNS[enclosure]}`, offsetOfRow(document, row) + index];
  if (row.cells.length !== columns) {
    const advice = `the row has ${row.cells.length} of ${columns} cells without it, so the table is left as it is`;
    return warning('table-cells', `${found} may be meant as text; ${advice}`, offset);
  }
  if (incurable) {
    const advice = `a backslash would not cure that in ${document.dialect.name}, so ${CURES[enclosure]}`;
    return warning('table-cells', `${found} splits the cell; ${advice}`, offset);
  }
  const edits = splitting.map((pipe) => editInLine(document, row.line, row.index + pipe.index, 0, '\\'));
  return repair('table-cells', `${found} splits the cell; expected "\\|"`, offset, edits);
}

/** Whether any of these rows has pipes that its renderer and its author read differently. */
export function hasBarePipes(document: Document, rows: readonly Row[], columns: number): boolean {
  return rows.some((row) => reportBarePipes(document, row, columns) !== undefined);
}
