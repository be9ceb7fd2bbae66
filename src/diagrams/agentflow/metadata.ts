// `@{ … }` holds any YAML here, such as lists and long instructions. Only `shape`, `label` and `view` are drawn.
import type { FlowchartDraft, NodeDraft } from '../flowchart/draft.js';
import { type ShapeName, shapeNamed } from '../flowchart/shapes.js';
import { quote } from '../syntax/cursor.js';
import { labelLines } from '../syntax/labels/label.js';
import { readMetadata } from '../syntax/metadata.js';
import { replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { type YamlEntry, isYaml, yamlEntries, yamlScalar } from '../syntax/yaml.js';

/** Blocks that touch are one. */
const BLOCK = /@\{((?:[^}"]+(?=[}"])|"[^"]*"|\}@\{)*)\}/y;
const DRAWN_ENTRY = /[\n{,][ \t]*(shape|label|labelType|view):[ \t]+("[^"]*"|[^\n,}]*)/g;
const STRING = /"[^"]*"/g;
const LAST_COMMA = /,(?=[ \t]*(?: #.*)?$)/gm;
/** What YAML reads as no value. */
const NOTHING = /^(?:|null|false|~|0)$/;
const KINDS = new Map<string, ShapeName>([
  ['task', 'rounded'],
  ['tool', 'fr-rect'],
  ['input', 'lean-r'],
  ['decision', 'diam'],
  ['refdoc', 'lin-doc'],
  ['action', 'hex'],
  ['round', 'rounded'],
]);
const MEANINGFUL = new Set(KINDS.values());

/** A shape that means nothing in an agentflow is a task's. */
export function drawnShape(shape: ShapeName): ShapeName {
  return MEANINGFUL.has(shape) ? shape : 'rounded';
}

/** Reads a block if one comes next. `node` is absent for an edge, and a flow or a connector has no shape to set. */
export function readData(source: Source, draft: FlowchartDraft, node?: NodeDraft, hasShape = true): void {
  if (!source.sees('@{')) return;
  const start = source.offset;
  const entries = readEntries(source, draft);
  if (node && entries.has('view')) node.collapsed = entries.get('view') === 'collapsed';
  if (!node || !hasShape) return;
  const [shape = '', label = ''] = [entries.get('shape'), entries.get('label')];
  if (!NOTHING.test(shape)) node.shape = shapeOf(source, draft, shape, start);
  if (!NOTHING.test(label)) node.label = labelLines(label, entries.get('labelType') === 'markdown');
}

function readEntries(source: Source, draft: FlowchartDraft): Map<string, string> {
  const start = source.offset;
  const written = source.match(BLOCK)?.[1] ?? source.unclosed('"@{"', '}', start);
  warnOfComments(source, draft, start);
  const body = written.replaceAll('}@{', '').replace(STRING, (text) => text.replace(/\n\s*/g, '<br>'));
  // Mermaid gives several lines a second try without the commas at their ends.
  const yaml = (body.includes('\n') ? [body, body.replace(LAST_COMMA, '')] : [`{${body}\n}`]).find(isYaml);
  if (yaml !== undefined) return new Map(yamlEntries(yaml) ?? drawnEntries(yaml));

  const count = source.slips.length;
  draft.refusedAt ??= start;
  source.offset = start;
  const loose = readMetadata(source) ?? [];
  if (source.slips.length === count)
    source.warn('Found "@{ }" that is not YAML; Mermaid expects "key: value"', start);
  return new Map(Array.from(loose, ([key, { text }]) => [key, text]));
}

/** For YAML in which a key has no value. */
function drawnEntries(yaml: string): YamlEntry[] {
  return Array.from(yaml.matchAll(DRAWN_ENTRY), ([, key, value]) => [key, yamlScalar(value)]);
}

function warnOfComments(source: Source, draft: FlowchartDraft, start: number): void {
  const written = source.written.slice(start, source.offset);
  if (!written.includes('%%') || isYaml(written.slice('@{'.length, -1))) return;
  for (const { 0: opening, index } of written.matchAll(/^[ \t]*%%/gm)) {
    const end = start + index + opening.length;
    draft.refusedAt ??= start;
    source.warn(
      'Found "%%" in "@{ }"; Mermaid expects "#" before a comment there',
      end - 2,
      replace(end - 2, end, '#'),
    );
  }
}

function shapeOf(source: Source, draft: FlowchartDraft, written: string, start: number): ShapeName {
  const name = written.replace(/,$/, '').toLowerCase().replaceAll('_', '-');
  const shape = KINDS.get(name) ?? shapeNamed(name) ?? (name.startsWith('bpmn-') ? 'rounded' : undefined);
  if (shape && name === written) return shape;
  draft.refusedAt ??= start;
  const block = source.text.slice(start, source.offset);
  const index = block.indexOf(written, block.search(/\bshape["']?[ \t]*:/));
  const offset = start + Math.max(0, index);
  if (!shape)
    source.fail(
      `Found the shape ${quote(written)}; expected task, tool, input, decision, refdoc or action`,
      offset,
    );
  const fix = index < 0 ? undefined : replace(offset, offset + written.length, name);
  source.warn(`Found ${quote(written)}; Mermaid expects ${quote(name)}`, offset, fix);
  return shape;
}
