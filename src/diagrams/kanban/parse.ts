import type { Edit } from '../../support/edits.js';
import { declineIf } from '../charts/leniency.js';
import { checkLimit } from '../sections/limits.js';
import { isProse, onNextLine, warnOfGapAfterHeader, warnOfHiddenWords } from '../syntax/indentation.js';
import { type Label, labelLines, plainText, stringLabel } from '../syntax/labels/label.js';
import { type MetadataValue, readMetadata } from '../syntax/metadata.js';
import { insert, replace, surround } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { inQuotes } from '../syntax/values.js';
import { details } from './details.js';
import type { Card, Column, Kanban } from './model.js';

const DECORATION = /:::[^\n]*|::icon\([^)\n]*\)/y;
const ID = /(?:[^([\n){}@%]|@(?!\{)|%(?!%))*/y;
const OPENER = /\(\(|\)\)|\{\{|\(-|[[()]/y;
const CLOSERS = new Map([
  ['((', '))'],
  ['))', '(('],
  ['{{', '}}'],
  ['(-', '-)'],
  ['[', ']'],
  ['(', ')'],
  [')', '('],
]);
/** Up to the metadata or the comment that ends a line. */
const TEXT = /(?:[^\n@%]|@(?!\{)|%(?!%))*/y;

/** Mermaid lets any closer end any shape, even lines later. */
const MERMAID_SHAPE =
  /(?:\(\(|\)\)|\{\{|[[()])(?!")[^()\]}]{1,2000}(?:\)\)|\(\(|\}\}|[()\]])(?=[ \t]*(?:@\{|%%|\n|$))/y;
const CLOSED_METADATA = /@\{[^{}]*\}/y;
const QUOTED = /^"[^"]+"$/;
const KEYWORD = /^kanban\b/i;
const OUT_OF_LINE = 'Found a column indented less than the first; Mermaid expects all columns in line';

export function parseKanban(source: Source): Kanban {
  const columns: Column[] = [];
  let count = 0;
  let margin: number | undefined;
  /** Where the columns at the margin start. */
  let starts: number[] = [];
  /** Mermaid refuses a column left of the margin only once another line follows it. */
  let outdented: { offset: number; fix: Edit[] } | undefined;
  warnOfGapAfterHeader(source);
  for (const { offset, indent } of source.lines()) {
    source.offset = offset;
    if (readDecoration(source)) continue;
    checkLimit(source, 'columns and cards', ++count, offset);
    if (outdented) source.warn(OUT_OF_LINE, outdented.offset, outdented.fix);
    outdented = undefined;
    const card = readCard(source);
    margin ??= indent;
    if (indent < margin) {
      const excess = margin - indent;
      const fix = starts.map((start) => replace(start - excess, start, ''));
      outdented = { offset, fix };
      [margin, starts] = [indent, []];
    }
    if (indent === margin) starts.push(offset);
    if (indent > margin) columns[columns.length - 1].items.push(card);
    else columns.push({ title: [...card.label, ...details(card)], items: [] });
  }
  if (outdented) source.doubt(OUT_OF_LINE, outdented.offset);
  const description = source.accDescr === undefined ? -1 : source.text.search(/accDescr\s{0,80}\{/i);
  if (description >= 0) source.noteNewer('a description in braces', description);
  return { columns };
}

function readDecoration(source: Source): boolean {
  const written = source.take(DECORATION);
  if (written?.startsWith(':::')) source.noteClasses(written.slice(':::'.length));
  return written !== undefined;
}

function readCard(source: Source): Card {
  const label = readLabel(source);
  const labelEnd = source.offset;
  if (source.skipSpaces() && source.sees('@{')) {
    source.warn(
      'Found a space before "@{"; Mermaid expects none',
      labelEnd,
      replace(labelEnd, source.offset, ''),
    );
  }
  // YAML takes much that is no `key: value`.
  const metadata = declineIf(source.sees(CLOSED_METADATA), () => readMetadata(source));
  for (const value of metadata?.values() ?? []) warnOfUnquotedValue(source, value);
  source.skipSpaces();
  if (source.sees(DECORATION)) {
    source.warn(
      'Found an icon or class after a card; Mermaid expects it on the next line',
      source.offset,
      onNextLine(source),
    );
    readDecoration(source);
  }
  if (!source.atEnd && source.next !== '\n' && !source.sees('%%'))
    source.expected('"@{", or the end of the line');
  const [renamed, ticket, assigned, priority] = ['label', 'ticket', 'assigned', 'priority'].map(
    (key) => metadata?.get(key)?.text,
  );
  return {
    label: renamed ? stringLabel(renamed, true) : label,
    ticket: ticket && plainText(ticket),
    assigned: assigned && plainText(assigned),
    priority: priority && plainText(priority),
  };
}

/** `words`, `[words]` or `id[words]`, with any of a mind map's brackets. */
function readLabel(source: Source): Label {
  const start = source.offset;
  const id = source.take(ID) ?? '';
  const isAccepted = source.sees(MERMAID_SHAPE);
  const opener = source.take(OPENER);
  const insideOffset = source.offset;
  const inside = opener && readInside(source, opener, CLOSERS.get(opener) ?? '');
  const isRefused =
    id.includes('@') ||
    (!isAccepted && (inside === undefined || (!QUOTED.test(inside) && /^"|[()\]}]/.test(inside))));
  if (inside !== undefined && !isProse(id, opener ?? '')) {
    if (KEYWORD.test(id))
      source.warn('Found "kanban" as an id; Mermaid expects another', start, insert(start, '_'));
    if (id.includes('@')) source.warn('Found "@" in an id; Mermaid expects none', start + id.indexOf('@'));
    else if (isRefused || !inside) {
      const fix = /^".+"$/.test(inside) || !inside ? undefined : inQuotes(inside, insideOffset);
      const found = inside ? 'a bracket' : 'no text';
      source.warn(`Found ${found} in a label; Mermaid expects the label in quotes`, insideOffset, fix);
    }
    return labelLines(inside, true);
  }
  source.offset = start;
  const text = source.take(TEXT)?.trim() || source.expected('a column or a card');
  const fix = (): Edit[] =>
    QUOTED.test(text) ? surround(start, start + text.length, '[', ']') : inQuotes(text, start, '["', '"]');
  if (isRefused && /[()[{}@]/.test(text)) {
    source.warn('Found a bracket or "@" in bare words; Mermaid expects them as ["words"]', start, fix);
  } else if (KEYWORD.test(text)) {
    source.warn('Found "kanban" in bare words; Mermaid expects them as ["words"]', start, fix);
  } else if (inside !== undefined) warnOfHiddenWords(source, start);
  return labelLines(text, true);
}

/** The text up to the closing bracket, or undefined if the bracket is only part of a sentence. */
function readInside(source: Source, opener: string, closer: string): string | undefined {
  const start = source.offset;
  if (source.next === '"') {
    const quoted = source.quoted();
    if (source.eat(closer)) return `"${quoted}"`;
    source.offset = start;
  }
  const rest = source.take(TEXT)?.trimEnd() ?? '';
  const end = rest.lastIndexOf(closer);
  if (end < 0 && opener === '[') {
    source.offset = start;
    return source.until(closer, 'a label');
  }
  const after = rest.slice(end + closer.length).trim();
  if (end < 0 || (after && !after.startsWith('::'))) return undefined;
  source.offset = start + end + closer.length;
  return rest.slice(0, end);
}

/** The metadata is YAML, in which a plain value can neither start with these signs nor hold ": ". */
function warnOfUnquotedValue(source: Source, { text, offset }: MetadataValue): void {
  if (!source.text.startsWith(text, offset) || !/^[@`%]|^[^"'[{][^,]*: /.test(text)) return;
  source.warn(
    'Found a value that is not YAML; Mermaid expects it in quotes',
    offset,
    surround(offset, offset + text.length, '"'),
  );
}
