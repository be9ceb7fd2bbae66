import { type Document, onceForEach } from '../../markdown/document.js';
import { startsDrawn } from '../../markdown/drawings/bare.js';
import { type MarkdownBlock, CODE_INDENT } from '../../markdown/scanner/block.js';
import { delimiterColumns, pipesOf } from '../../markdown/scanner/table-row.js';
import { textOf } from '../../markdown/source.js';
import { endsWithPipe, TableRow } from '../../markdown/tables/row.js';
import type { Report } from '../report.js';
import { reportBarePipes } from './bare-pipes.js';

export interface Table {
  header: TableRow;
  delimiter: TableRow;
  body: TableRow[];
  /** The lines that GFM adds to the table, from the first that was not written as a row. */
  tail: TableRow[];
  /** Whether rows go on in the tail, or the last row goes on below the table. */
  isBroken: boolean;
  hasColumnSpans: boolean;
  /** Of the pipes that its renderer and its author read differently. Nothing else is repaired while there are any. */
  barePipes: Report[];
}

/** A pipe in a template tag is a filter, and a tag may stand for rows of its own. */
const TEMPLATE =
  /[{<]%|\{\{[^{}|]*\||^\{\{[^{}]*\}\}[ \t]*$|^\{[#/:]\w|\{\{[-~]? ?(?:[#^/]|(?:range|if|end)\b)/;
/** kramdown parts the bodies and the foot of a table with `|---+---|` and `|=======|`. */
const SECTION_RULE = /^\|[ :]*(?:={3}[=+|: ]*|-+[ :]*\+[-+|: ]*|-{3,}[ :]*\|?[ \t]*)$/;

/** The tables that rules may touch: not protected, not part of a drawing, and not a template. */
export const tablesOf = onceForEach((document): readonly Table[] =>
  document.byKind.table.map((block) => readTable(document, block)).filter((table) => table !== undefined),
);

function readTable(document: Document, block: MarkdownBlock): Table | undefined {
  const { lines, offLimits } = document;
  if (startsDrawn(lines[block.start - 1])) return undefined;
  const rows: TableRow[] = [];
  for (let line = block.start; line < block.end; line++) rows.push(new TableRow(document, block, line));
  const header = rows[0];
  const delimiter = rows[1];
  const columns = delimiter.cellCount;
  let bodyEnd = 2;
  while (bodyEnd < rows.length && isWrittenAsRow(rows[bodyEnd], header)) bodyEnd++;
  const body = rows.slice(2, bodyEnd);
  const tail = rows.slice(bodyEnd);
  const goesOn = tail.some(({ text, enclosed }) => pipesOf(text).length > enclosed.length);
  const written = goesOn ? rows : rows.slice(0, bodyEnd);
  if (offLimits.touches({ start: block.start, end: block.start + written.length })) return undefined;
  if (rows.some(({ text }) => text[0] !== '|' && startsDrawn(text))) return undefined;
  if (mayBeTemplate(textOf(document, block)) && written.some(({ text }) => isTemplate(text)))
    return undefined;
  if (body.some((row) => isSectionRule(row, columns) || hasStuckIndent(document, row, header)))
    return undefined;
  if (!header.text.startsWith('|'))
    for (const row of body) if (hasEmptyFirstCell(row, header)) row.addEmptyFirstCell();
  return {
    header,
    delimiter,
    body,
    tail,
    isBroken: goesOn || (tail.length === 0 && isCutOff(document, header, rows[rows.length - 1])),
    barePipes: reportBarePipes(document, [header].concat(body), columns),
    hasColumnSpans: written.some(({ hasColumnSpan }) => hasColumnSpan),
  };
}

function mayBeTemplate(text: string): boolean {
  return text.includes('{') || text.includes('<%');
}

export function isTemplate(text: string): boolean {
  return mayBeTemplate(text) && TEMPLATE.test(text.replace(/`[^`]*`|\\\|/g, ''));
}

function isSectionRule({ text }: TableRow, columns: number): boolean {
  return columns > 1 && SECTION_RULE.test(text) && (delimiterColumns(text) !== columns || text.includes('='));
}

/** Prose, `:::` or `{: .wide}` right below a table is a row to GFM, but not to its author. */
function isWrittenAsRow({ text, cellCount }: TableRow, header: TableRow): boolean {
  if (text.startsWith('|')) return true;
  if (!header.text.startsWith('|')) return cellCount > 1;
  return cellCount > 1 && cellCount === header.cellCount;
}

//  Kiln | Cone
//  -----|-----
//       | 6      GFM takes this pipe for the row's left edge, and shows the 6 under "Kiln"
function hasEmptyFirstCell(row: TableRow, header: TableRow): boolean {
  if (!row.text.startsWith('|') || row.cellCount >= header.cellCount) return false;
  return row.indent > header.indent || endsWithPipe(row.text) === endsWithPipe(header.text);
}

/** An indent that makes a row code, and that cannot be told from its container's own tabs. */
function hasStuckIndent(
  { lines, mdx }: Document,
  { line, index, indent }: TableRow,
  header: TableRow,
): boolean {
  return !mdx && indent >= CODE_INDENT && header.index > 0 && lines[line].lastIndexOf('\t', index) >= 0;
}

//  | hull | <ul>
//  <li>oak</li></ul> |      a line that starts a block ends the table in mid-row
function isCutOff({ lines }: Document, header: TableRow, last: TableRow): boolean {
  return endsWithPipe(lines[last.line + 1] ?? '') && endsWithPipe(header.text) && !endsWithPipe(last.text);
}
