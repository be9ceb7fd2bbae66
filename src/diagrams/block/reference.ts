import { BRACKETS, readBody } from '../flowchart/brackets.js';
import { addQuotes } from '../flowchart/repair/quoting.js';
import type { Renames } from '../flowchart/repair/renames.js';
import { outlineOf } from '../flowchart/shapes.js';
import { labelLines } from '../syntax/labels/label.js';
import { replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { warnOfKeyword } from '../syntax/statements.js';
import { CLOSER, OPENER } from './grammar.js';
import type { BlockNode, ArrowHeading } from './model.js';

/** A block as one place in the source writes it. */
export interface BlockReference {
  readonly id: string;
  readonly appearance?: Pick<BlockNode, 'label' | 'outline' | 'headings'>;
  readonly span: number;
}

const MAX_COLUMNS = 1000;
const ID = /(?:[^\s([){}<>:;=~-]|(?<=\w)-(?=\w))+/y;
const KEYWORD = /^(?:block|space|default|end)$/;
const QUOTED_SHAPE = new RegExp(String.raw`(${OPENER})("[^"]+")(${CLOSER})(?![^\s:;<=~.-])`, 'y');
const HEADINGS = new Map<string, readonly ArrowHeading[]>([
  ['up', ['up']],
  ['down', ['down']],
  ['left', ['left']],
  ['right', ['right']],
  ['x', ['left', 'right']],
  ['y', ['up', 'down']],
]);

/** Reads `id`, `id["label"]:2` or `id<["label"]>(down)`. */
export function readReference(source: Source, renames: Renames | undefined): BlockReference {
  const { offset } = source;
  const id = source.take(ID) ?? source.expected('a block');
  if (id.includes('-'))
    source.warn('Found "-" in an id; Mermaid expects none', offset, () => renames?.rename(id));
  else if (KEYWORD.test(id)) warnOfKeyword(source, id, offset, () => renames?.rename(id, `${id}_`));
  source.skipSpaces();
  const appearance = source.eat('<[') ? readBlockArrow(source) : readShape(source);
  // A nested block shows no label but the one that it is given.
  renames?.addMention(id, offset, appearance !== undefined || source.text.endsWith('block:', offset));
  return { id, appearance, span: source.eat(/[ \t]*:/y) ? Math.max(1, readCount(source)) : 1 };
}

/** Reads a number of columns. */
export function readCount(source: Source): number {
  const { offset } = source;
  const count = Number(source.take(/\d+/y));
  if (Number.isNaN(count)) source.expected(`a number of columns, up to ${MAX_COLUMNS}`, offset);
  if (count > MAX_COLUMNS)
    source.pastLimit(`Found ${count}; expected a number of columns, up to ${MAX_COLUMNS}`, offset);
  return count;
}

function readShape(source: Source): BlockReference['appearance'] {
  const { offset } = source;
  const unpaired = readUnpairedShape(source);
  if (unpaired) return unpaired;
  const isQuoted = source.sees(/[[({>/\\-]{1,3}"/y);
  const body = readBody(source);
  if (!body) return undefined;
  if (!isQuoted) {
    const text = source.text.slice(body.start, body.end);
    const fix =
      text.trimStart().startsWith('"') || source.sees(/[^\n[]{0,200}\]/y)
        ? undefined
        : addQuotes(text, body.start);
    source.warn('Found a label without quotes; Mermaid expects them', offset, fix);
  } else if (/"\s+$/.test(source.text.slice(body.start, body.end).slice(-20))) {
    const end = source.text.lastIndexOf('"', body.end) + 1;
    source.warn('Found a space after a quoted label; Mermaid expects none', end, replace(end, body.end, ''));
  }
  return { label: body.label, outline: outlineOf(body.shape) };
}

/** As in Mermaid, brackets that make no pair, as in `[/"text"]`, give a plain box. */
function readUnpairedShape(source: Source): BlockReference['appearance'] {
  const { offset } = source;
  const [, opener, text, closer] = source.match(QUOTED_SHAPE) ?? [];
  if (text && !BRACKETS.some((pair) => pair[0] === opener && pair[1] === closer))
    return { label: labelLines(text), outline: 'rectangle' };
  source.offset = offset;
  return undefined;
}

function readBlockArrow(source: Source): BlockReference['appearance'] {
  const text = source.quoted() ?? source.expected('a label in quotes');
  if (!source.eat(/\]>\s*\(/y)) source.expected('"]>(" and a direction');
  const headings = new Set<ArrowHeading>();
  do {
    const word = source.match(/\s*(up|down|left|right|x|y)\s*,?/y)?.[1] ?? '';
    for (const heading of HEADINGS.get(word) ?? source.expected('up, down, left, right, x or y'))
      headings.add(heading);
  } while (!source.eat(')'));
  return { label: labelLines(`"${text}"`), outline: 'none', headings: [...headings] };
}
