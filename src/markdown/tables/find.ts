import { type Document, onceForEach } from '../document.js';
import { startsDrawn } from '../drawings/bare.js';
import type { Block } from '../scanner/block.js';
import { lineIn } from '../scanner/containers.js';
import { cellsOf, pipesOf } from '../scanner/table-row.js';

export interface Row {
  line: number;
  /** The index of its first character. */
  index: number;
  /** The columns from its container's content to that character. */
  indent: number;
  text: string;
  cells: string[];
}

export interface Table {
  header: Row;
  delimiter: Row;
  body: Row[];
  /** The lines that GFM adds to the table, from the first that was not written as a row. */
  tail: Row[];
}

/** A pipe in a template tag is a filter, and a tag may stand for rows of its own. */
const TEMPLATE = /\{%|\{\{[^{}|]*\|/;

/** The tables that rules may touch: not protected, not part of a drawing, and not a template. */
export const tablesOf = onceForEach((document): readonly Table[] =>
  document.blocks
    .filter(({ kind }) => kind === 'table')
    .map((block) => readTable(document, block))
    .filter((table) => table !== undefined),
);

export function readRow(document: Document, block: Block, line: number): Row {
  const { next: index, indent, content: text } = lineIn(document, block, line);
  return { line, index, indent, text, cells: cellsOf(text) };
}

export function offsetOfRow({ starts }: Document, { line, index }: Row): number {
  return starts[line] + index;
}

export function endsWithPipe(text: string): boolean {
  return text.trimEnd().length - 1 === pipesOf(text).at(-1);
}

function readTable(document: Document, block: Block): Table | undefined {
  if (document.offLimits.touches(block) || startsDrawn(document.lines[block.start - 1])) return undefined;
  const rows: Row[] = [];
  for (let line = block.start; line < block.end; line++) rows.push(readRow(document, block, line));
  if (rows.some(({ text }) => startsDrawn(text))) return undefined;
  const [header, delimiter] = rows;
  const firstOther = rows.findIndex((row, at) => at > 1 && !isWrittenAsRow(row, header));
  const end = firstOther < 0 ? rows.length : firstOther;
  if (rows.some(({ text }, at) => at < end && isTemplate(text))) return undefined;
  return { header, delimiter, body: rows.slice(2, end), tail: rows.slice(end) };
}

function isTemplate(text: string): boolean {
  return text.includes('{') && TEMPLATE.test(text.replace(/`[^`]*`|\\\|/g, ''));
}

/** Prose, `:::` or `{: .wide}` right below a table is a row to GFM, but not to its author. */
function isWrittenAsRow({ text, cells }: Row, header: Row): boolean {
  if (text.startsWith('|')) return true;
  if (!header.text.startsWith('|')) return cells.length > 1;
  return cells.length > 1 && cells.length === header.cells.length;
}
