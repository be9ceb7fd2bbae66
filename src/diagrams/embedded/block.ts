// A whole diagram as one node of a flowchart or a state diagram:
//
//     mermaid id["Title"] {
//       sequenceDiagram
//       A->>B: hi
//     }
import { minOf } from '../../support/collections.js';
import { printable } from '../../support/printable.js';
import type { Embedded } from '../syntax/graph.js';
import { type Label, labelLines } from '../syntax/labels/label.js';
import { indented, isSameLabel, quoted } from '../syntax/print/text.js';
import type { EmbeddedBody, Source } from '../syntax/source.js';
import { checkCount } from '../syntax/values.js';

const MAX_BLOCKS = 100;
const OPENER = /mermaid[ \t]+(?![-=&~:.<])([^\s[{]+)(?:\[([^\n]{0,2000})\])?[ \t]*\{[ \t]*\n/y;
const DIRECTIVE = /%%\{([^]{0,10000}?)\}%%/g;

interface Block {
  readonly id: string;
  readonly title?: Label;
  readonly embedded: Embedded;
}

/** Reads a block if one comes next. */
export function readEmbedded(source: Source): Block | undefined {
  const start = source.offset;
  const match: (string | undefined)[] | undefined = source.next === 'm' ? source.match(OPENER) : undefined;
  if (!match) return undefined;
  const [, id = '', title] = match;
  const { offset, written } = source;
  const end = closingLine(written, offset) ?? source.unclosedBlock('an embedded diagram', '}', start);
  const lines = written.slice(offset, end).trimEnd().split('\n');
  const margin = minOf(lines, (line) => (line.trim() ? line.search(/[^ \t]/) : Infinity));
  const embedded = { text: lines.map((line) => line.slice(margin)).join('\n') };
  const body: EmbeddedBody = { embedded, offset, margin: Number.isFinite(margin) ? margin : 0 };
  checkCount(source, source.embedded.push(body), 'embedded diagrams', MAX_BLOCKS);
  source.ids?.add(id, written.indexOf(id, start + 'mermaid'.length));
  source.offset = written.indexOf('}', end) + 1;
  source.noteNewer('an embedded diagram', start, source.offset, 'm');
  for (const [, directive] of embedded.text.matchAll(DIRECTIVE)) {
    const index = source.directives.indexOf(directive.trim());
    if (index >= 0) source.directives = source.directives.toSpliced(index, 1);
  }
  return { id, title: title === undefined ? undefined : labelLines(title), embedded };
}

/** Where the line starts whose `}` closes a body. As in Mermaid, only a brace that ends or starts a line counts. */
function closingLine(text: string, start: number): number | undefined {
  let depth = 1;
  for (const { 0: line, index } of text.slice(start).matchAll(/[^\n]+/g)) {
    if (line.trimStart().startsWith('}') && --depth === 0) return start + index;
    if (line.trimEnd().endsWith('{') && line.split('"').length % 2 === 1) depth++;
  }
  return undefined;
}

/** The bodies of all blocks in a text that may not parse. */
export function embeddedBodies(text: string): string[] {
  const bodies: string[] = [];
  const opener = new RegExp(OPENER.source, 'g');
  while (opener.test(text)) {
    const end = closingLine(text, opener.lastIndex) ?? text.length;
    bodies.push(text.slice(opener.lastIndex, end));
    opener.lastIndex = end;
  }
  return bodies;
}

export function embeddedLines(name: string, label: Label, { text, collapsed }: Embedded): string[] {
  const title = isSameLabel(label, [name]) ? '' : `[${quoted(label, undefined, false)}]`;
  const body = text.split('\n').map((line) => printable(line.replaceAll('\t', '    ')));
  const fold = collapsed ? [`${name}@{ view: collapsed }`] : [];
  return [`mermaid ${name}${title} {`, ...indented(body), '}', ...fold];
}
