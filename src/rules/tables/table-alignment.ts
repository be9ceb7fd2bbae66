import type { Document } from '../../markdown/document.js';
import { replaceRest } from '../../markdown/edits.js';
import { offsetOfRow, type TableRow } from '../../markdown/tables/row.js';
import type { Edit } from '../../support/edits.js';
import { repair, type Report, warning } from '../report.js';
import { defineRule, type RuleContext } from '../rule.js';
import { tablesOf } from './find.js';
import { alignedRows, compactRows } from './layout.js';

const MESSAGES = {
  aligned: 'Table columns do not line up; expected each cell padded to the width of its column',
  compact: 'Table is not compact; expected one space on each side of every cell',
};

export const tableAlignment = defineRule({
  name: 'table-alignment',
  summary: 'The cells of a table are padded in the chosen style.',
  explanation:
    'Pads cells by display width, as prettier does, and keeps the colons. The text in a cell stays as ' +
    'typed. With `tableStyle: compact`, each cell gets one space on each side instead.',
  before: ['|Port|Name|Berths|', '|:-|:-:|-:|', '|Kobe|神戸港|34|'],
  after: ['| Port |  Name  | Berths |', '| :--- | :----: | -----: |', '| Kobe | 神戸港 |     34 |'],
  kind: 'style',
  mode: 'always',
  stage: 'appearance',
  check,
});

function* check(document: Document, { tableStyle, ambiguousWidth }: RuleContext): Iterable<Report> {
  for (const { header, delimiter, body, isBroken, hasColumnSpans, barePipes } of tablesOf(document)) {
    const [rows, columns] = [[header, delimiter].concat(body), delimiter.cells.length];
    if (isBroken || hasColumnSpans || barePipes.length > 0) continue;
    if (body.some(({ cells }) => cells.length > columns)) continue;
    const cells = rows.map((row) => row.cells);
    const textOf = tableStyle === 'compact' ? compactRows(cells) : alignedRows(cells, ambiguousWidth);
    const offset = offsetOfRow(document, header);
    if (textOf === undefined) {
      yield warning('Table is left unaligned: padding would add over 10 million spaces', offset);
      continue;
    }
    // Past this length, new dashes would change the widths of the rendered columns.
    const { tableLineLimit: limit } = document.dialect;
    if (limit < Infinity && rows.some(({ text }, at) => Math.max(text.length, textOf(at).length) > limit))
      continue;
    const edits = rows
      .map((row, at) => rewrite(document, row, textOf(at), header))
      .filter((edit) => edit !== undefined);
    if (edits.length > 0) yield repair(MESSAGES[tableStyle], offset, edits);
  }
}

/** Rows also take the header's indent, where spaces alone make it. */
function rewrite(
  document: Document,
  row: TableRow,
  text: string,
  { index, indent }: TableRow,
): Edit | undefined {
  if (index === 0 && row.index > 0) return replaceRest(document, row.line, 0, text);
  const prefix = document.lines[row.line].slice(0, row.index);
  if (row.indent !== indent && !prefix.includes('\t') && !prefix.endsWith('>')) {
    return replaceRest(document, row.line, row.index - row.indent, ' '.repeat(indent) + text);
  }
  return row.text === text ? undefined : replaceRest(document, row.line, row.index, text);
}
