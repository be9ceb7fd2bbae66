import type { ParsedNode, Scalar } from 'yaml';
import lazy from '../../support/lazy-packages.cjs';
import { type Data, MAX_VALUES, type Value } from '../json/model.js';
import { Statements, endOfLine } from '../json/statements.js';
import { MAX_NESTING } from '../syntax/limits.js';
import type { Source } from '../syntax/source.js';
import { checkCount } from '../syntax/values.js';
import { MAX_TOKENS, parseYaml } from '../syntax/yaml.js';
import { withValuesJoined } from './loose-lines.js';

const MARKER = /^([ \t]*)(---|\.\.\.)(?!\S)/gm;
const CONTENT = /^[ \t]*[^\s#]/m;
/** An alias repeats a scalar of up to this length, so a drawing cannot outgrow its source by much. */
const LONGEST_REPEAT = 40;

export function parseYamlDiagram(source: Source): Data {
  const statements = new Statements(source);
  endOfLine(source);
  statements.read();
  const start = source.text.lastIndexOf('\n', source.offset - 1) + 1;
  const text = source.atEnd ? '' : documentAt(source, start);
  if (!CONTENT.test(text)) return statements.finish(undefined);
  const limits = `${MAX_NESTING} levels and ${MAX_TOKENS} tokens`;
  const tooMuch = (offset: number): never =>
    source.pastLimit(`Found too much YAML; expected at most ${limits}`, start + offset);
  let document = parseYaml(text, tooMuch);
  if (document.errors.length > 0) document = parseYaml(withValuesJoined(text), tooMuch);
  const { contents, errors, range } = document;
  for (const { message, pos } of errors)
    source.fail(`Found invalid YAML: ${message[0].toLowerCase()}${message.slice(1)}`, start + pos[0]);
  if (CONTENT.test(text.slice(range[2]))) source.expected('the end of the document', start + range[2]);
  warnOfOutdent(source, text, start);
  return statements.finish(new Reader(source, text, start).value(contents, undefined, 1));
}

/** The one document, with spaces for its `---`, and without its `...`. Mermaid lets both be indented with it. */
function documentAt(source: Source, start: number): string {
  const text = source.written.slice(start, source.text.length);
  const first = text.search(CONTENT);
  const margin = text.slice(first).search(/\S/);
  let [from, to] = [0, text.length];
  for (const { 0: found, 1: indent, 2: marker, index } of text.matchAll(MARKER)) {
    if (indent.length > margin) continue;
    const after = index + found.length;
    if (marker === '---' && index === first) {
      source.offset = start + (from = after);
      if (!source.sees(/[ \t]*(?:#|\n|$)/y)) source.expected('the document on the line below "---"');
    } else if (marker === '...' && !CONTENT.test(text.slice(after))) to = Math.min(to, index);
    else source.fail('Found a second YAML document; expected one', start + index + indent.length);
  }
  return text.slice(0, from).replace(/[^\n]/g, ' ') + text.slice(from, to);
}

function warnOfOutdent(source: Source, text: string, start: number): void {
  const lines = [...text.matchAll(/^ *(?! )(?=[ \t]*[^\s#])/gm)];
  const outdented = lines.find(([indent]) => indent.length < lines[0][0].length);
  if (outdented)
    source.warn("Found a line left of the document's first; Mermaid expects none", start + outdented.index);
}

/** Turns YAML's nodes into values. An alias stays one row, whatever it stands for. */
class Reader {
  /** The lines of each anchor's scalar; none for a collection. */
  private readonly anchors = new Map<string, readonly string[]>();
  private count = 0;

  constructor(
    private readonly source: Source,
    private readonly text: string,
    private readonly start: number,
  ) {}

  value(node: ParsedNode | null, key: string | undefined, depth: number): Value {
    const { isAlias, isMap, isScalar } = lazy.yaml();
    const { source } = this;
    checkCount(source, ++this.count, 'values', MAX_VALUES);
    if (!node) return { key, kind: 'scalar', lines: ['null'], children: [] };
    source.offset = this.start + node.range[0];
    if (isAlias(node)) return { key, kind: 'alias', lines: [this.alias(node.source)], children: [] };
    const { anchor, tag } = node;
    if (tag) source.warn('Found a YAML tag; Mermaid expects a value without one');
    const lines = isScalar(node) ? this.linesOf(node) : [];
    if (anchor) this.anchors.set(anchor, lines);
    if (isScalar(node)) return { key, kind: 'scalar', lines, anchor, children: [] };
    checkCount(source, depth, 'nested levels', MAX_NESTING);
    const children = isMap(node)
      ? node.items.map((pair) => this.value(pair.value, this.keyOf(pair.key), depth + 1))
      : node.items.map((item, index) => this.value(item, String(index), depth + 1));
    return { key, kind: isMap(node) ? 'object' : 'array', lines, anchor, children };
  }

  private keyOf(node: ParsedNode): string {
    const { isAlias, isScalar } = lazy.yaml();
    const { source, text, start } = this;
    source.offset = start + node.range[0];
    if (/(?:^|\s)\? $/.test(text.slice(Math.max(0, node.range[0] - 3), node.range[0])))
      source.warn('Found a key after "?"; Mermaid expects "key: value"');
    if (isAlias(node)) return this.alias(node.source);
    if (!isScalar(node)) return this.written(node);
    if (node.anchor) this.anchors.set(node.anchor, this.linesOf(node));
    return String(node.value);
  }

  private alias(name: string): string {
    const lines = this.anchors.get(name) ?? this.source.expected('an alias of an anchor above it');
    return lines.length === 1 && lines[0].length <= LONGEST_REPEAT ? `*${name} (${lines[0]})` : `*${name}`;
  }

  private linesOf(node: Scalar.Parsed): string[] {
    const isBlock = node.type === 'BLOCK_LITERAL' || node.type === 'BLOCK_FOLDED';
    const text = isBlock ? String(node.value).trimEnd() || '""' : this.written(node) || 'null';
    return (node.tag?.startsWith('!') ? `${node.tag} ${text}` : text).split('\n');
  }

  private written({ range }: ParsedNode): string {
    const lines = this.text.slice(range[0], range[1]).split('\n');
    return lines.flatMap((line) => line.trim() || []).join(' ');
  }
}
