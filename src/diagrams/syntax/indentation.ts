import type { Edit } from '../../support/edits.js';
import { checkDepth } from './nesting.js';
import { indentAt, replace } from './slip.js';
import type { Source } from './source.js';
import { startOfSpaces } from './statements.js';

const MAX_NODES = 10_000;

/** Builds trees from indented lines: a node's parent is the nearest node above it that is indented less. */
export class TreeBuilder<Node extends { readonly children: Node[] }> {
  readonly roots: Node[] = [];
  private readonly open: { node: Node; indent: number }[] = [];
  private count = 0;

  constructor(private readonly source: Source) {}

  get last(): Node | undefined {
    return this.open.at(-1)?.node;
  }

  /** A leaf is never a parent, however the next line is indented. */
  add(node: Node, indent: number, offset: number, isLeaf = false): void {
    const { open, source } = this;
    if (++this.count > MAX_NODES)
      source.pastLimit(`Found too many nodes; expected at most ${MAX_NODES}`, offset);
    while (open.length > 0 && open[open.length - 1].indent >= indent) open.pop();
    checkDepth(source, open.length, offset);
    (this.last?.children ?? this.roots).push(node);
    if (!isLeaf) open.push({ node, indent });
  }
}

/** Mermaid's mind maps and boards take no blank line after the header, nor a space at its end. Call it just after the keyword. */
export function warnOfGapAfterHeader(source: Source): void {
  const start = source.offset;
  source.skipBlank();
  const { atEnd, offset: end } = source;
  source.offset = start;
  const gap = source.written.slice(start, Math.max(start, source.text.lastIndexOf('\n', end)));
  const [header] = gap.split('\n', 1);
  if (atEnd || !gap || header.includes('%%')) return;
  const message = 'Found a blank after the header; Mermaid expects the first node on the next line';
  if (header) source.warn(message, start, replace(start, start + header.length, ''));
  // A comment takes the blank lines above it along.
  const blanks = gap.indexOf('\n', gap.trimEnd().length);
  if (blanks >= 0) source.warn(message, start + blanks + 1, replace(start + blanks, start + gap.length, ''));
}

/** Whether the words before a bracket are no id, as in `Fix login (urgent)`. */
export function isProse(id: string, opener: string): boolean {
  return opener === '(' && /\S\s/.test(id);
}

export function warnOfHiddenWords(source: Source, offset: number): void {
  source.warnOfHidden(
    'Found words before "(", which Mermaid hides as an id; expected the text inside ["…"]',
    offset,
  );
}

/** Moves the rest of the cursor's line to a line of its own. */
export function onNextLine({ text, offset }: Source): Edit {
  return replace(startOfSpaces(text, offset), offset, `\n${indentAt(text, offset)}`);
}
