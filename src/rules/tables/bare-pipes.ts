import type { Enclosure } from '../../markdown/dialects/dialect.js';
import type { Document } from '../../markdown/document.js';
import { editInLine } from '../../markdown/edits.js';
import { cellsOf } from '../../markdown/scanner/table-row.js';
import { offsetOfRow, type TableRow } from '../../markdown/tables/row.js';
import { endingAt, repair, type Report, warning } from '../report.js';

const NOUNS: Readonly<Record<Enclosure, string>> = {
  code: 'a code span',
  math: 'a formula',
  wikilink: 'a wikilink',
  link: 'a link',
  attribute: 'an attribute',
};

/** MDX takes the backslash of `\|` out of code spans alone. */
const IN_MDX = { math: 'incurable', attribute: 'incurable' } as const;

const CURES: Partial<Record<Enclosure, string>> = {
  code: 'write <code> with "&#124;"',
  math: 'write "\\vert"',
  attribute: 'write "&#124;"',
};

/** What to do about the enclosed pipes of a table. One row in doubt leaves all of it. */
export function reportBarePipes(document: Document, rows: readonly TableRow[], columns: number): Report[] {
  const reports: Report[] = [];
  if (rows.every(({ enclosed }) => enclosed.length === 0)) return reports;
  for (const row of rows) {
    const report = row.enclosed.length > 0 ? reportOnRow(document, row, columns) : undefined;
    if (report) reports.push(endingAt(report.findings[0].offset + 1, report));
  }
  const warnings = reports.filter(({ edits }) => edits.length === 0);
  return warnings.length > 0 ? warnings : reports;
}

/**
 * Undefined if a row's enclosed pipes split nothing. They are escaped only where that is just what makes the row
 * fit. Any other row may be meant either way, and gets a warning.
 */
function reportOnRow(document: Document, row: TableRow, columns: number): Report | undefined {
  const { mdx, dialect } = document;
  const pipeIn = mdx ? { ...dialect.pipeIn, ...IN_MDX } : dialect.pipeIn;
  const splitting = row.enclosed.filter(({ enclosure }) => pipeIn[enclosure] !== 'harmless');
  if (splitting.length === 0 && cellsOf(row.text).length !== columns) return undefined;
  const incurable = splitting.find(({ enclosure }) => pipeIn[enclosure] === 'incurable');
  const { enclosure, index } = incurable ?? splitting.at(0) ?? row.enclosed[0];
  const [found, offset] = [`A pipe in ${NOUNS[enclosure]}`, offsetOfRow(document, row) + index];
  if (row.cellCount !== columns) {
    const advice = `the row has ${row.cellCount} of ${columns} cells without it, so the table is left as it is`;
    return warning(`${found} may be meant as text; ${advice}`, offset);
  }
  if (incurable) {
    const advice = `a backslash would not cure that in ${mdx ? 'MDX' : dialect.name}, so ${CURES[enclosure]}`;
    return warning(`${found} splits the cell; ${advice}`, offset);
  }
  const edits = splitting.map((pipe) => editInLine(document, row.line, row.index + pipe.index, 0, '\\'));
  return repair(`${found} splits the cell; expected "\\|"`, offset, edits);
}
