import { type Label, labelLines } from '../syntax/labels/label.js';
import type { SourceLine, Source } from '../syntax/source.js';
import { checkLimit } from './limits.js';

/** Items under one title. Those before the first `section` stand in one without a title. */
export interface ItemSection<Item> {
  title: Label;
  items: Item[];
}

export type LineKind = 'comment' | 'title' | 'section' | 'item';

const COMMENT = /^(?:%|#(?!\w+;)|;$)/;
const TITLE = /^title\s/i;
const SECTION = /^section\s/i;

/**
 * Reads a diagram of one statement a line, in sections. `title`, `section` and comments are dealt with here;
 * `read` gets every other line, and the items of the section that it is in. `check` gets all lines first, whole.
 * A line that matches `itemLikeComment` is an item, though it starts as a comment does.
 */
export function readSections<Item>(
  source: Source,
  read: (line: SourceLine, items: Item[]) => void,
  check: (line: LineField, kind: LineKind) => void,
  itemLikeComment?: RegExp,
): ItemSection<Item>[] {
  const sections: ItemSection<Item>[] = [{ title: [], items: [] }];
  let count = 0;
  for (const line of source.lines()) {
    const { text } = line;
    const kind = itemLikeComment?.test(text) ? 'item' : kindOf(text);
    check(line, kind);
    if (kind === 'comment') continue;
    checkLimit(source, 'statements', ++count, line.offset);
    if (kind === 'title') source.title = labelLines(withoutComment(text.slice('title'.length)));
    else if (kind === 'section') {
      checkLimit(source, 'sections', sections.length, line.offset);
      sections.push({ title: labelLines(withoutComment(text.slice('section'.length))), items: [] });
    } else read({ ...line, text: withoutComment(text) }, sections[sections.length - 1].items);
  }
  return sections.filter(({ title, items }) => title.length + items.length > 0);
}

function kindOf(text: string): LineKind {
  if (COMMENT.test(text)) return 'comment';
  return TITLE.test(text) ? 'title' : SECTION.test(text) ? 'section' : 'item';
}

function withoutComment(text: string): string {
  const start = text.search(/\s%%/);
  return start < 0 ? text : text.slice(0, start).trimEnd();
}

/** The parts of a line between separators of one character, trimmed, each with its place in the source. */
export function splitLine({ text, offset }: LineField, separator: RegExp): LineField[] {
  return text.split(separator).map((part) => {
    const field = { text: part.trim(), offset: offset + part.length - part.trimStart().length };
    offset += part.length + 1;
    return field;
  });
}

export type LineField = Pick<SourceLine, 'text' | 'offset'>;

export function sliceField({ text, offset }: LineField, start: number): LineField {
  const rest = text.slice(start).trimStart();
  return { text: rest, offset: offset + text.length - rest.length };
}
