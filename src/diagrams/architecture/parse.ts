import { quote } from '../syntax/cursor.js';
import { type Label, labelLines } from '../syntax/labels/label.js';
import { parentsFirst } from '../syntax/nesting.js';
import { insert } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { startOfSpaces } from '../syntax/statements.js';
import { endLine, readChartTitle, readEscapedLabel } from '../syntax/values.js';
import type { Alignment, Architecture, EdgeEnd, ArchitectureNode, ServiceSide } from './model.js';

/** An id where it is used. Ids are looked up at the end, as an edge may come before its services. */
interface IdReference {
  readonly id: string;
  readonly offset: number;
}

interface Declared {
  readonly member: ArchitectureNode;
  readonly offset: number;
  readonly within?: IdReference;
  parent?: Declared;
}

type WrittenEnd = Omit<EdgeEnd, 'service'> & IdReference & { readonly isGroup: boolean };

interface WrittenEdge {
  readonly from: WrittenEnd;
  readonly to: WrittenEnd;
  readonly label: Label;
}

interface WrittenAlignment {
  readonly line: Alignment['line'];
  readonly references: readonly IdReference[];
}

const KEYWORD = /(?:group|service|junction|align)(?=[ \t]+\w)/y;
const ID = /\w(?:[\w-]*\w)?/y;
const REFUSED_ID = /^(?:[LRTB]|title|(?:group|service|junction|in|align|row|column)$)/;
const QUOTED_TITLE = /(?:"(?:[^"\\]|\\.){0,2000}"|'(?:[^'\\]|\\.){0,2000}')\]/y;

export function parseArchitecture(source: Source): Architecture {
  const declared = new Map<string, Declared>();
  const edges: WrittenEdge[] = [];
  const alignments: WrittenAlignment[] = [];
  while (source.nextStatement()) {
    if (readChartTitle(source)) continue;
    const keyword = source.take(KEYWORD) as ArchitectureNode['kind'] | 'align' | undefined;
    if (keyword === undefined) edges.push(readEdge(source));
    else if (keyword === 'align') alignments.push(readAlignment(source));
    else {
      const entry = readMember(source, keyword);
      const { id } = entry.member;
      if (declared.has(id)) source.fail(`Found the id ${quote(id)} again; expected a new one`, entry.offset);
      declared.set(id, entry);
    }
    endLine(source);
  }

  function find({ id, offset }: IdReference, isGroup: boolean): Declared {
    const entry = declared.get(id);
    if (entry && (entry.member.kind === 'group') === isGroup) return entry;
    return source.fail(
      `Found ${quote(id)}; expected the id of a ${isGroup ? 'group' : 'service or junction'}`,
      offset,
    );
  }

  function resolve(end: WrittenEnd): EdgeEnd {
    const { id, parent } = find(end, false).member;
    if (end.isGroup && !parent)
      source.doubt(`Found "{group}" after ${quote(id)}; expected a service in a group`, end.offset);
    return { id: end.isGroup && parent ? parent : id, service: id, side: end.side, hasArrow: end.hasArrow };
  }

  for (const entry of declared.values()) {
    if (!entry.within) continue;
    entry.parent = find(entry.within, true);
    if (entry.member.kind === 'group' && entry.parent.offset >= entry.offset) {
      source.expected('a group that is declared earlier', entry.within.offset);
    }
  }
  return {
    members: parentsFirst(source, declared.values()).map(({ member }) => member),
    edges: edges.map(({ from, to, label }) => ({ from: resolve(from), to: resolve(to), label })),
    alignments: alignments.map(({ line, references }) => ({
      line,
      ids: references.map((reference) => find(reference, false).member.id),
    })),
  };
}

/** Reads `id(icon)[Title] in group`. */
function readMember(source: Source, kind: ArchitectureNode['kind']): Declared {
  const { id, offset } = readId(source);
  const isJunction = kind === 'junction';
  const icon = isJunction ? undefined : source.match(/\(([\w:-]+)\)[ \t]*/y)?.[1];
  const iconText = (kind === 'service' ? readEscapedLabel(source) : undefined) ?? [];
  source.skipSpaces();
  const titleOffset = startOfSpaces(source.text, source.offset);
  const title = isJunction ? undefined : readTitle(source);
  if (REFUSED_ID.test(id)) {
    const message = `Found the id ${quote(id)}; Mermaid expects one that is no keyword, and starts with no side (L, R, T or B)`;
    source.warn(message, offset, () => {
      const edits = source.ids?.rename(id, /^[LRTB]|^title/.test(id) ? `_${id}` : `${id}_`).edits ?? [];
      return title || isJunction ? edits : [...edits, insert(titleOffset, `[${id}]`)];
    });
  }
  const label = isJunction ? [] : (title ?? [id]);
  const within = source.eat(/[ \t]*in\b/y) ? readId(source) : undefined;
  source.endStatement(isJunction ? '"in" and a group' : '(icon), [title], or "in" and a group');
  return { member: { kind, id, label, icon, iconText, parent: within?.id }, offset, within };
}

/** Reads `a{group}:R <-[label]-> L:b`. */
function readEdge(source: Source): WrittenEdge {
  const left = readId(source, '"group", "service", "junction", "align" or an edge');
  const isLeftGroup = source.eat(/\{group\}[ \t]*/y);
  if (!source.eat(':'))
    source.expected('"group", "service", "junction", "align" or an edge such as "a:R -- L:b"', left.offset);
  const from = { ...left, isGroup: isLeftGroup, side: readSide(source), hasArrow: source.eat(/[<>][ \t]*/y) };
  let label: Label | undefined = [];
  if (!source.eat('--')) {
    const { offset } = source;
    label = source.eat(/-[ \t]*/y) ? readTitle(source) : undefined;
    if (!label || !source.eat(/[ \t]*-/y)) source.expected('"--" or "-[label]-"', offset);
  }
  const hasArrow = source.eat(/[ \t]*[<>]/y);
  const side = readSide(source);
  if (!source.eat(':')) source.expected('":" and a service');
  return { from, label, to: { ...readId(source), isGroup: source.eat('{group}'), side, hasArrow } };
}

function readAlignment(source: Source): WrittenAlignment {
  const line = source.match(/[ \t]*(row|column)\b/y)?.[1] ?? source.expected('"row" or "column"');
  const references = [readId(source), readId(source)];
  while (!source.atStatementEnd()) references.push(readId(source));
  return { line: line as Alignment['line'], references };
}

function readId(source: Source, what = 'an id'): IdReference {
  source.skipSpaces();
  const { offset } = source;
  const id = source.take(ID) ?? source.expected(what);
  source.ids?.add(id, offset);
  source.skipSpaces();
  return { id, offset };
}

function readSide(source: Source): ServiceSide {
  return (source.match(/[ \t]*([LRTB])\b[ \t]*/y)?.[1] ??
    source.expected('a side: L, R, T or B')) as ServiceSide;
}

function readTitle(source: Source): Label | undefined {
  const { offset } = source;
  if (!source.eat('[')) return undefined;
  if (source.next === ']')
    source.warn('Found an empty title; Mermaid expects a space at least', offset, insert(offset + 1, ' '));
  const label = source.sees(QUOTED_TITLE)
    ? readEscapedLabel(source)
    : labelLines(source.take(/[^[\]\n]*/y) ?? '');
  return source.eat(']') ? label : source.unclosed('a title', ']', offset);
}
