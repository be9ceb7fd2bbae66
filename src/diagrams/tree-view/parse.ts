import { warnOfTrailingSpaces } from '../charts/blanks.js';
import { declineIf, expectedUnless } from '../charts/leniency.js';
import { TreeBuilder } from '../syntax/indentation.js';
import { isMarkdownString, plainText, stringLabel } from '../syntax/labels/label.js';
import { surround } from '../syntax/slip.js';
import type { SourceLine, Source } from '../syntax/source.js';
import { startOfSpaces } from '../syntax/statements.js';
import { readChartTitle } from '../syntax/values.js';
import type { Entry, TreeView } from './model.js';

const ONLY_STROKES = /^[\s─━│┃└┗├┣]+$/;
/** What the `tree` command prints before a name. */
const BRANCH = /([│┃ \t\u00a0]*)[├┣└┗][─━]*[ \t\u00a0]*/y;
const QUOTED = /"[^"\n]*"|'[^'\n]*'/y;
const ANNOTATION_START = /(?:^|[ \t])(?::::[ \t]*[A-Za-z_]|icon\(|##)/;
const ANNOTATION = /:::[ \t]*([A-Za-z_][\w-]*)|icon\(([\w:-]*)\)|##([^\n]*)/y;
const TAB = '    ';

export function parseTreeView(source: Source): TreeView {
  const trees = new TreeBuilder<Entry>(source);
  let previousEnd = source.offset;
  for (const line of source.lines()) {
    source.offset = line.offset;
    const isDrawn = source.sees(BRANCH);
    warnOfTrailingSpaces(source, previousEnd, line.indent > 0 || isDrawn);
    previousEnd = endOfLine(source);
    if (!trees.last && readChartTitle(source)) continue;
    if (ONLY_STROKES.test(line.text) && !/[├┣└┗]/.test(line.text)) continue;
    const indent = readIndent(source, line);
    const isQuoted = source.sees(QUOTED);
    const written = readName(source, trees.last !== undefined);
    const name = isQuoted && isMarkdownString(written) ? stringLabel(written).join(' ') : plainText(written);
    const entry: Entry = { name, children: [] };
    readAnnotations(source, entry);
    // A drawn line, a bare name and a description take the spaces after them along.
    const takesSpaces = isDrawn || line.text.includes(' ##') || !(isQuoted || entry.className || entry.icon);
    if (!takesSpaces) previousEnd = startOfSpaces(source.text, source.offset);
    trees.add(entry, indent, line.offset);
  }
  if (trees.last) warnOfTrailingSpaces(source, previousEnd, false);
  return { roots: trees.roots };
}

function endOfLine({ text, offset }: Source): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** A name after `├─` counts as indented half a column past it, so it is a child of what starts in that column. */
function readIndent(source: Source, { indent, offset }: SourceLine): number {
  const branch = source.match(BRANCH);
  if (!branch) return indent;
  return (source.text.slice(offset - indent, offset) + branch[1]).replaceAll('\t', TAB).length + 0.5;
}

function readName(source: Source, isLate: boolean): string {
  const start = source.offset;
  const quoted = source.take(QUOTED);
  if (quoted) return quoted.slice(1, -1);
  if (source.sees(/["']/y)) {
    // Mermaid's strings may span lines.
    const isClosedLater = source.text.includes(source.next, start + 1);
    declineIf(isClosedLater, () => source.unclosed('a name', source.next, start));
  }
  const rest = source.restOfLine();
  const name = rest.slice(0, ANNOTATION_START.exec(rest)?.index);
  if (!name) source.expected('the name of a file or directory', start);
  source.offset = start + name.length;
  if (isLate && name.startsWith('title')) {
    const fix = name.includes('"') ? undefined : surround(start, start + name.trimEnd().length, '"');
    source.warn('Found "title" at the start of a name; Mermaid expects the name in quotes', start, fix);
  }
  return name;
}

function readAnnotations(source: Source, entry: Entry): void {
  // Mermaid takes any other words here for a further entry.
  for (source.skipSpaces(); !source.sees(/%%|\n|$/y); source.skipSpaces()) {
    const [, className, icon, description]: (string | undefined)[] =
      source.match(ANNOTATION) ??
      expectedUnless(!source.sees(/icon\(/y), source, '":::class", "icon(name)" or "## description"');
    source.noteClasses(className ?? '');
    entry.className = className ?? entry.className;
    entry.icon = icon ?? entry.icon;
    entry.description = plainText(description ?? '') || undefined;
  }
}
