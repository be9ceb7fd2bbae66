// A[Text]:::class & B --> C@{ shape: cyl } -- text --> D
import type { Edit } from '../../support/edits.js';
import { quote } from '../syntax/cursor.js';
import { stringLabel } from '../syntax/labels/label.js';
import { MAX_JOINED_EDGES } from '../syntax/limits.js';
import { type MetadataValue, readMetadata } from '../syntax/metadata.js';
import { insert, replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { firstSymbol, warnOfKeyword } from '../syntax/statements.js';
import { type FlowArrow, readArrow, seesArrow } from './arrow.js';
import { readBody } from './brackets.js';
import type { FlowchartDraft, NodeDraft } from './draft.js';
import { isRemark, keywordIn } from './repair/renames.js';
import { shapeNamed } from './shapes.js';

export const ID =
  /(?:[\w!#$'*+`?\\/,]|\.(?!\.{0,10}->)|[^\0-\x7f\s→⟶–—]|-(?![->.])|:(?!::)|%(?!%)|&(?!\s))+/y;
/** Full-width signs that stand for Mermaid's own. A recovery reads them so. */
const FULL_WIDTH_SYNTAX = /[：；｜【─←↔⇒]|^[A-Z]\d*[（［｛]|^“/;
/** The usual id, with nothing to warn of: no keyword or arrow starts with a capital, or is a number. */
const PLAIN_ID = /(?:[A-Z]\w*|\d+)(?=[\s[({]|-->|$)/y;
/** What YAML reads as no text. */
const NO_TEXT = /^(?:null|false|~|0)$/;
const SPACED_DATA = /[ \t]+(?=@\{)/y;
/** After `@{ … }`, Mermaid 11 takes spaces only before an arrow, "&" or a line end. */
const REFUSED_AFTER_DATA = /[ \t]+(?:;|[^\s"@]{1,200}@(?!\{))/y;
const EDGE_ID = /[^\s"@[\](){}|]{1,200}@(?![{"])/y;
const SPACED_BODY = /[ \t]+(?=[[({])/y;
/** An arrow may open the next line. There `x` and `o` are nodes. */
const CONTINUATION = /\s*(?=<?(?:--|==|-\.)|~~~)/y;
const PARTS = { readNode, readArrow };

/** `parts` is for a type that has the flowchart's chains, with nodes and arrows of its own. */
export function readChain(source: Source, draft: FlowchartDraft, parts = PARTS): void {
  let tails = readNodes(source, draft, parts);
  for (;;) {
    if (source.atStatementEnd() && !source.eat(CONTINUATION)) return;
    const start = source.offset;
    const arrow =
      parts.readArrow(source) ?? source.expected('an arrow such as "-->", or the end of the statement');
    if (source.atEnd) source.expected('a node', start + source.text.slice(start).trimEnd().length);
    const heads = readNodes(source, draft, parts);
    if (tails.length > 1 || heads.length > 1) draft.joinedEdges += tails.length * heads.length;
    if (draft.joinedEdges > MAX_JOINED_EDGES) {
      source.pastLimit(
        `Found ${draft.joinedEdges} edges made by "&"; expected at most ${MAX_JOINED_EDGES}`,
        start,
      );
    }
    // An edge's id is a node's too once an arrow touches it.
    if (draft.edgeIds.size > 0) for (const id of tails.concat(heads)) draft.node(id, start);
    connect(draft, tails, heads, arrow);
    tails = heads;
  }
}

/** The arrow's id goes to the edge between the two nodes that stand next to it. */
function connect(
  draft: FlowchartDraft,
  tails: readonly string[],
  heads: readonly string[],
  arrow: FlowArrow,
): void {
  for (const from of tails) {
    for (const to of heads) {
      const isNamed = arrow.id && from === tails.at(-1) && to === heads[0] && !draft.edgeIds.has(arrow.id);
      if (isNamed) draft.edgeIds.add(arrow.id);
      draft.edges.push({ from, to, id: isNamed ? arrow.id : undefined, arrow });
    }
  }
}

/** Reads `A & B & C`, and gives their ids. */
function readNodes(source: Source, draft: FlowchartDraft, parts: typeof PARTS): string[] {
  const ids = [parts.readNode(source, draft)];
  for (;;) {
    const spacedBefore = source.skipSpaces();
    const { offset } = source;
    if (!source.eat('&')) return ids;
    const spacedAfter = source.skipSpaces();
    if (!spacedAfter || !spacedBefore) {
      const fix = replace(offset, offset + 1, `${spacedBefore ? '' : ' '}&${spacedAfter ? '' : ' '}`);
      source.warn('Found "&" without a space on each side; Mermaid expects both', offset, fix);
    }
    ids.push(parts.readNode(source, draft));
  }
}

function readNode(source: Source, draft: FlowchartDraft): string {
  const start = source.offset;
  const id = readId(source, draft, 'a node');
  if (draft.edgeIds.has(id) && readShapeData(source, draft)) return id;
  const node = draft.node(id, start);
  draft.subgraphs.addMember(id);
  const { offset } = source;
  if (source.eat(SPACED_BODY)) {
    const removal = replace(offset, source.offset, '');
    const brackets = / \([^()\n]{1,200}\)(?=\s|;|$|[-=])/y;
    brackets.lastIndex = offset;
    const fix = isRemark(id, brackets.exec(source.text)?.[0] ?? '') ? undefined : removal;
    source.warn("Found a space before a node's bracket; Mermaid expects none", offset, fix);
  }
  readBodyAndClass(source, draft, node);
  noteTouchingEdgeId(source);
  const metadata = readShapeData(source, draft);
  if (metadata) applyMetadata(source, draft, node, metadata);
  draft.renames?.addMention(id, start, node.label !== undefined);
  return id;
}

/** Its slips are in the YAML, which is beyond Mermaid's grammar. */
function readShapeData(source: Source, draft: FlowchartDraft): Map<string, MetadataValue> | undefined {
  const gap = source.offset;
  if (source.next !== '@' && !source.eat(SPACED_DATA)) return undefined;
  if (source.offset > gap && source.isThorough)
    source.warn('Found a space before "@{"; Mermaid 11 expects none', gap, replace(gap, source.offset, ''));
  const { offset, slips } = source;
  const count = slips.length;
  const metadata = readMetadata(source);
  if (slips.length > count) draft.refusedAt ??= offset;
  if (source.sees(REFUSED_AFTER_DATA)) source.noteNewer('a space after "@{ … }"', offset, source.offset);
  else if (offset > gap && !source.isThorough) source.noteNewer('a space before "@{"', offset, source.offset);
  return metadata;
}

/** In `A[text]e1@--> B`, Mermaid 11 takes all before the `@` for the edge's id. */
function noteTouchingEdgeId(source: Source): void {
  const { text, offset } = source;
  if (!'])}'.includes(text[offset - 1]) || !source.sees(EDGE_ID)) return;
  const end = EDGE_ID.lastIndex;
  const before = text.slice(Math.max(0, offset - 200), offset);
  if (/[[({>][^\s"]*$/.test(before)) source.noteNewer("an edge's id that touches a bracket", offset, end);
}

function readBodyAndClass(source: Source, draft: FlowchartDraft, node: NodeDraft): void {
  let body = readBody(source);
  const classOffset = source.offset;
  if (source.eat(':::')) {
    const name = readId(source, draft, 'a class name');
    const { offset } = source;
    draft.renames?.addUse(name, offset - name.length);
    draft.sheet.assign(node.id, name);
    if (!body && (body = readBody(source))) {
      source.warn('Found ":::" before a label; Mermaid expects it after', classOffset, [
        replace(classOffset, offset, ''),
        insert(source.offset, `:::${name}`),
      ]);
    }
  }
  if (body) [node.shape, node.label] = [body.shape, body.label];
}

function readId(source: Source, draft: FlowchartDraft, what: string): string {
  const start = source.offset;
  const plain = source.take(PLAIN_ID);
  if (plain !== undefined) return plain;
  if (seesArrow(source)) {
    if (source.next !== 'x' && source.next !== 'o') source.expected(what);
    source.warn(
      `Found the id "${source.next}" touching an arrow; Mermaid expects a space between them`,
      start,
      insert(start + 1, ' '),
    );
  }
  const id = source.take(ID) ?? source.expected(what);
  const rename = (): Edit[] | undefined => draft.renames?.rename(id);
  const keyword = keywordIn(id + source.next);
  if (keyword) warnOfKeyword(source, keyword, start, rename);
  const symbol = firstSymbol(id);
  if (symbol) {
    const fix = FULL_WIDTH_SYNTAX.test(id) ? undefined : rename;
    source.warn(
      `Found ${quote(symbol)} in an id; Mermaid expects it in a label`,
      start + id.indexOf(symbol),
      fix,
    );
  }
  return id;
}

function applyMetadata(
  source: Source,
  draft: FlowchartDraft,
  node: NodeDraft,
  metadata: ReadonlyMap<string, MetadataValue>,
): void {
  const shape = metadata.get('shape');
  if (shape?.text) {
    const name = shape.text.toLowerCase().replaceAll('_', '-');
    node.shape = shapeNamed(name);
    // YAML may read any other text as further keys, and Mermaid ignores those.
    const isName =
      /^[^\s:,]+$|^[\w -]+$/.test(shape.text) &&
      !NO_TEXT.test(shape.text) &&
      source.text[shape.offset - 1] !== ':';
    if (isName && (!node.shape || name !== shape.text)) draft.refusedAt ??= shape.offset;
    if (!node.shape)
      source.fail(`Found the shape ${quote(shape.text)}; expected one such as "rect"`, shape.offset);
    if (name.startsWith('bpmn-')) source.noteNewer(`the shape ${quote(name)}`, shape.offset);
    if (name !== shape.text) {
      const start = source.text.indexOf(shape.text, shape.offset);
      const fix = start < 0 ? undefined : replace(start, start + shape.text.length, name);
      source.warn(`Found ${quote(shape.text)}; Mermaid expects ${quote(name)}`, shape.offset, fix);
    }
  }
  const label = metadata.get('label')?.text;
  if (label) node.label = stringLabel(label, (metadata.get('labelType')?.text ?? 'markdown') === 'markdown');
  node.icon = metadata.get('icon')?.text ?? node.icon;
  node.image = metadata.get('img')?.text ?? node.image;
  if (metadata.has('view')) node.collapsed = metadata.get('view')?.text === 'collapsed';
}
