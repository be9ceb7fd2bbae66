import type { Document } from '../../markdown/document.js';
import { replaceRest } from '../../markdown/edits.js';
import { CODE_INDENT, codeIndent } from '../../markdown/scanner/block.js';
import { endOfLine } from '../../markdown/source.js';
import { offsetOfRow, type TableRow } from '../../markdown/tables/row.js';
import type { Edit } from '../../support/edits.js';
import { deferredRepair, endingAt, ofKind, repair, type Report, warning } from '../report.js';
import { defineRule, type RuleContext } from '../rule.js';
import { type Table, tablesOf } from './find.js';
import { alignedRows, compactRows, isStyledRule, type RowText } from './layout.js';
import { mendRows } from './mend.js';
import { asWritten } from './padding.js';

const MESSAGES = {
  aligned: 'Table columns do not line up; expected each cell padded to the width of its column',
  compact: 'Table is not compact; expected one space on each side of every cell',
};
const OUT_OF_LINE = 'Table has rows that are out of line; expected their pipes under those of the other rows';

export const tableAlignment = defineRule({
  name: 'table-alignment',
  summary: 'The cells of a table are padded in the chosen style.',
  explanation:
    'Pads cells by display width, as prettier does, and keeps the colons. The text in a cell stays as ' +
    'typed. With `tableStyle: compact`, each cell gets one space on each side instead. It is a fault ' +
    'only where [a few rows are out of line](#tables-under-minimal).',
  before: ['|Port|Name|Berths|', '|:-|:-:|-:|', '|Kobe|神戸港|34|'],
  after: ['| Port |  Name  | Berths |', '| :--- | :----: | -----: |', '| Kobe | 神戸港 |     34 |'],
  kind: 'style',
  mode: 'always',
  stage: 'appearance',
  check,
});

function* check(document: Document, context: RuleContext): Iterable<Report> {
  for (const table of tablesOf(document)) {
    const { header, delimiter, body, isBroken, hasColumnSpans, barePipes } = table;
    if (isBroken || hasColumnSpans || barePipes.length > 0) continue;
    if (body.some(({ cellCount }) => cellCount > delimiter.cellCount)) continue;
    const lacksPipes = needsOuterPipes(table);
    const end = endOfLine(document, (body.at(-1) ?? delimiter).line);
    if (context.minimal && !lacksPipes) {
      const edits = faultEdits(document, table, context);
      if (edits.length > 0)
        yield ofKind('fault', endingAt(end, repair(OUT_OF_LINE, offsetOfRow(document, header), edits)));
    } else {
      const report = restyle(document, table, context);
      if (report === undefined) continue;
      const isFault =
        lacksPipes || (!context.ignoresKinds && faultEdits(document, table, context).length > 0);
      yield ofKind(isFault ? 'fault' : 'style', endingAt(end, report));
    }
  }
}

/** Whether a row has an empty first cell, which GFM drops or shows as code for want of a pipe before it. */
function needsOuterPipes({ header, body }: Table): boolean {
  const isMisread = (row: TableRow): boolean =>
    row.text.startsWith('|') && (row.indent >= CODE_INDENT || row.cellCount > asWritten(row).slots.length);
  return !header.text.startsWith('|') && body.some(isMisread);
}

function restyle(
  document: Document,
  { header, delimiter, body }: Table,
  { tableStyle, ambiguousWidth }: RuleContext,
): Report | undefined {
  const rows = [header, delimiter].concat(body);
  const offset = offsetOfRow(document, header);
  const textOf = tableStyle === 'compact' ? compactRows(rows) : alignedRows(rows, ambiguousWidth);
  if (textOf === undefined)
    return warning('Table is left unaligned: padding would add over 10 million spaces', offset);
  if (passesLineLimit(document, rows, textOf)) return undefined;
  const editOf = (row: TableRow, at: number): Edit | undefined => rewrite(document, row, textOf(at), header);
  // Most tables that need padding show it in their delimiter row, with no cell measured.
  if (isStyledRule(delimiter.text) && !rows.some(editOf)) return undefined;
  return deferredRepair(MESSAGES[tableStyle], offset, () =>
    rows.map(editOf).filter((edit) => edit !== undefined),
  );
}

/** Past this length, new dashes would change the widths of the rendered columns. */
function passesLineLimit({ dialect }: Document, rows: readonly TableRow[], textOf: RowText): boolean {
  const { tableLineLimit: limit } = dialect;
  return limit < Infinity && rows.some(({ text }, at) => Math.max(text.length, textOf(at).length) > limit);
}

/** For the rows that are out of line, and those that are indented so far that they are code. */
function faultEdits(document: Document, table: Table, { ambiguousWidth }: RuleContext): Edit[] {
  const { header, delimiter, body } = table;
  const rows = [header, delimiter].concat(body);
  const mended = mendRows(table, ambiguousWidth);
  if (passesLineLimit(document, rows, (at) => mended.get(rows[at]) ?? '')) mended.clear();
  return rows
    .map((row) => {
      const text = mended.get(row);
      if (row.indent >= codeIndent(document)) return rewrite(document, row, text ?? row.text, header);
      if (text === undefined) return undefined;
      const whole = text + row.text.slice(row.text.trimEnd().length);
      return text.startsWith('|')
        ? rewrite(document, row, whole, header)
        : replaceRest(document, row.line, row.index, whole);
    })
    .filter((edit) => edit !== undefined);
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
