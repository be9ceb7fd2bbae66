// What Mermaid refuses above a diagram's statements. Drawing does not look for these, which spares it the YAML parser.
import { applyEdits, type Edit } from '../../support/edits.js';
import { quote } from '../syntax/cursor.js';
import { insert, removeLine, replace, surround } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { isYaml, yamlScalar } from '../syntax/yaml.js';

/** The endings with which Mermaid 11 takes a keyword, the usual one first. Any other keyword takes none. */
const ENDINGS: [keyword: RegExp, endings: string[]][] = [
  [/^(?:architecture|cynefin|radar|treeView|venn|wardley)$/, ['-beta']],
  [/^(?:block|packet|treemap|xychart)$/, ['', '-beta']],
  [/^(?:class|state)Diagram$/, ['', '-v2']],
  [/^swimlane$/, ['-beta']],
  [/^agentflow$/, ['', '-beta']],
  [/^flowchart$/, ['', '-elk']],
  [/^(?:json|yaml)$/, ['', '-beta']],
  [/^requirement$/, ['Diagram']],
  [/^usecase$/, ['', '-beta']],
  [/^c4$/, ['-beta']],
  [/^(?:ishikawa$|railroad)/, ['-beta', '']],
];
const ONLY_IN_13 = /^(?:agentflow|c4|json|usecase|yaml|zenuml)$/;
/** These read an ending as a part of the diagram. */
const TAKES_ANY_ENDING = /^(?:erDiagram|kanban|mindmap|sankey|timeline)$/;
/** Front matter that is surely YAML. */
const PLAIN_TITLE = /^ *title: [\p{L}\d][^:#\n]*$/u;
const ENTRY = /^([ \t]*)[\w-]+:([ \t]*)(.*)/gm;
const TITLE_WITH_COMMENT = /^([ \t]*title:[ \t]+[^\s"'][^\n#]*[ \t])#\S/m;

export const NOT_YAML =
  'Found front matter that is not YAML; Mermaid expects "key: value" lines, with quotes round a value that has ": " or starts with a sign';

export function warnOfPreamble(source: Source): void {
  if (source.frontMatterOffset !== undefined) {
    warnOfDashes(source, source.frontMatterOffset);
    warnOfYaml(source, source.frontMatterOffset);
  }
  // Mermaid 11's parser takes it, and its renderer does not.
  if (source.lateFrontMatter !== undefined)
    source.noteNewer('front matter below a comment', source.lateFrontMatter);
  for (const { index } of source.written
    .slice(0, source.keywordOffset)
    .matchAll(/%%(?<=^[ \t]{0,80}%%)$/gm)) {
    const isInDirective = source.written.lastIndexOf('%%{', index) > source.written.lastIndexOf('}%%', index);
    if (!isInDirective)
      source.warn(
        'Found "%%" alone above the header; Mermaid expects a comment after it',
        index,
        removeLine(source.written, index),
      );
  }
  warnOfEnding(source);
}

function warnOfEnding(source: Source): void {
  const { keyword, keywordOffset } = source;
  const name = keyword.replace(/-(?:beta|v2|elk)$/, '');
  const endings = ENDINGS.find(([pattern]) => pattern.test(name))?.[1] ?? [''];
  if (TAKES_ANY_ENDING.test(name) || endings.includes(keyword.slice(name.length))) return;
  const message = `Found ${quote(keyword)}; ${ONLY_IN_13.test(name) ? 'Mermaid' : 'Mermaid 11'} expects ${quote(name + endings[0])}`;
  source.warn(
    message,
    keywordOffset,
    replace(keywordOffset + name.length, keywordOffset + keyword.length, endings[0]),
  );
}

function warnOfDashes(source: Source, start: number): void {
  const { written, frontMatter } = source;
  const closerLine = /^[ \t]*---/.test(written.slice(start)) ? start : start + frontMatter.length + 1;
  const [opener, closer] = [written.lastIndexOf('---', start - 1), written.indexOf('---', closerLine)];
  const openerLine = written.lastIndexOf('\n', opener) + 1;
  if (closerLine === start)
    source.warn('Found empty front matter; Mermaid expects a line in it', closer, insert(start, '\n'));
  if (closer === closerLine || written.slice(0, opener) === written.slice(closerLine, closer)) return;
  const outdents = [replace(openerLine, opener, ''), replace(closerLine, closer, '')].filter(
    ({ start, end }) => start < end,
  );
  source.warn('Found "---" indented; Mermaid expects it at the margin', closer, outdents);
}

function warnOfYaml(source: Source, start: number): void {
  const { frontMatter, written } = source;
  const comment = TITLE_WITH_COMMENT.exec(frontMatter);
  if (comment)
    source.warnOfHidden(
      'Found "#" in the title, where YAML starts a comment; expected the title in quotes',
      start + comment.index + comment[1].length,
    );
  if (PLAIN_TITLE.test(frontMatter)) return;
  // Mermaid takes the indent of the dashes off each line.
  const indent = /[ \t]*$/.exec(written.slice(0, written.lastIndexOf('---', start - 1)))?.[0] ?? '';
  const isSound = (yaml: string): boolean => isYaml(yaml.replaceAll(`\n${indent}`, '\n').replace(indent, ''));
  if (isSound(frontMatter)) return;
  const edits = Array.from(frontMatter.matchAll(ENTRY), entryEdits).flat();
  // Mermaid's YAML reader forgives some things that ours does not, so only what we can mend is certain.
  if (edits.length === 0 || !isSound(applyEdits(frontMatter, edits))) return source.doubt(NOT_YAML, start);
  const placed = edits.map((edit) => replace(start + edit.start, start + edit.end, edit.text));
  source.warn(NOT_YAML, placed[0].start, placed);
}

/** Spaces for the tabs that indent a line, a space after its colon, and quotes round a value that is no YAML. */
function entryEdits({ 0: line, 1: indent, 2: gap, 3: rest, index }: RegExpExecArray): Edit[] {
  const [value, start] = [rest.trimEnd(), index + line.length - rest.length];
  const edits = indent.includes('\t')
    ? [replace(index, index + indent.length, indent.replaceAll('\t', '  '))]
    : [];
  if (value === '') return edits;
  const space = gap === '' ? ' ' : '';
  const [meant, end] = [yamlScalar(value), start + value.length];
  // A bracket at the end opens a collection that goes on below.
  if (/[[{]$/.test(value) || isYaml(`key: ${value}`)) return space ? [...edits, insert(start, space)] : edits;
  if (meant === value && !/["\\]/.test(value)) return [...edits, ...surround(start, end, `${space}"`, '"')];
  const quoted = /["\\]/.test(meant) && !/['\n]/.test(meant) ? `'${meant}'` : JSON.stringify(meant);
  // Quotes would take a comment into the value.
  return /\s(?:#|%%)/.test(value) ? edits : [...edits, replace(start, end, space + quoted)];
}
