import { quote } from '../syntax/cursor.js';
import {
  isProse,
  onNextLine,
  TreeBuilder,
  warnOfGapAfterHeader,
  warnOfHiddenWords,
} from '../syntax/indentation.js';
import { labelLines } from '../syntax/labels/label.js';
import { insert } from '../syntax/slip.js';
import type { SourceLine, Source } from '../syntax/source.js';
import type { MindmapNode, MindmapShape, Mindmap } from './model.js';

const ID = /[^([\n){}]*/y;
const OPENER = /\(-|-\)|\(\(|\)\)|\{\{|[()[]/y;
/** It may span lines, so a bound keeps many unclosed brackets from each scanning the whole source. */
const TEXT = /"`[^`"]+`"|"[^"]+"|[^()\]}]{1,2000}/y;
const KEYWORD = /^mindmap\b/i;
const OPEN_STRING = /[()[{]{1,2}"[^"]*$/y;
const CLOSER = /\)\)|\(\(|\}\}|\(-|[()\]]/y;
const LINE_END = /[ \t]*(?:%%[^\n]*)?(?![^\n])/y;
const UNQUOTED_QUOTE = 'Found a quote that opens a text; Mermaid expects the whole text in quotes';
const SHAPES = new Map<string, MindmapShape>([
  ['[', 'square'],
  ['(', 'rounded'],
  ['((', 'circle'],
  [')', 'cloud'],
  ['))', 'bang'],
  ['{{', 'hexagon'],
]);

export function parseMindmap(source: Source): Mindmap {
  const trees = new TreeBuilder<MindmapNode>(source);
  warnOfGapAfterHeader(source);
  // Mermaid counts the indent of a root on the header's line from the keyword.
  const isRootInHeader = source.sees(/[ \t]+[^\s%]/y);
  for (const line of source.lines()) {
    source.offset = line.offset;
    if (source.sees(/:::|::icon\(/iy)) {
      decorate(source, trees.last ?? source.expected('a node before its icon or class'));
      continue;
    }
    const node = readNode(source, line);
    trees.add(node, line.indent, line.offset);
    if (trees.roots.length > 1 && trees.roots.at(-1) === node) {
      const message = 'Found a second root; Mermaid expects it indented below the first';
      if (isRootInHeader && line.indent > 1) source.doubt(message, line.offset);
      else source.warn(message, line.offset);
    }
  }
  return { roots: trees.roots };
}

function decorate(source: Source, node: MindmapNode): void {
  if (source.eat(':::')) {
    node.classes = source.restOfLine();
    source.noteClasses(node.classes);
  } else {
    source.eat(/::icon\(/iy);
    source.until(')', 'an icon');
    source.endStatement('the end of the line');
  }
}

function readNode(source: Source, line: SourceLine): MindmapNode {
  const id = source.take(ID) ?? '';
  const bracket = source.offset;
  const keyword = KEYWORD.exec(id)?.[0];
  const keywordMessage =
    keyword && `Found the keyword ${quote(keyword)} in a node; Mermaid expects the text inside ["…"]`;
  if (source.sees(LINE_END)) {
    if (keywordMessage) source.warn(keywordMessage, line.offset);
    return plain(line);
  }
  const shaped = readShaped(source);
  if (shaped && keywordMessage) {
    source.warn(
      keywordMessage,
      line.offset,
      isProse(id, source.text[bracket]) ? undefined : insert(line.offset, '_'),
    );
  } else if (shaped && isProse(id, source.text[bracket])) warnOfHiddenWords(source, line.offset);
  if (shaped) return shaped;
  source.offset = bracket;
  if (source.sees(OPEN_STRING)) source.openString ??= bracket;
  const found = quote(source.text[bracket]);
  source.warn(`Found ${found} in a node's text; Mermaid expects the text inside ["…"]`, bracket);
  source.offset = line.offset;
  return plain(line);
}

/** Reads `[text]` or another pair of brackets, if that is all that is left of the line. */
function readShaped(source: Source): MindmapNode | undefined {
  const start = source.offset;
  const opener = source.take(OPENER);
  const text = opener && source.take(TEXT);
  const closer = text && source.take(CLOSER);
  if (!opener || !text || !closer) return undefined;
  const shape = opener === '(' && closer !== ')' ? 'cloud' : (SHAPES.get(opener) ?? 'plain');
  const node: MindmapNode = { label: labelLines(text, true), shape, children: [] };
  if (source.eat(LINE_END)) {
    if (/^"(?!".|`[^`"]+`"$|[^`"][^"]*"$)/.test(text)) source.warn(UNQUOTED_QUOTE, start);
    return node;
  }
  source.skipSpaces();
  if (!source.sees(/:::|::icon\(/iy)) return undefined;
  source.warn(
    'Found an icon or class after a node; Mermaid expects it on the next line',
    source.offset,
    onNextLine(source),
  );
  decorate(source, node);
  return node;
}

function plain({ text }: SourceLine): MindmapNode {
  return { label: labelLines(text, true), shape: 'plain', children: [] };
}
