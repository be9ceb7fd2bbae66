import { printable } from '../../support/printable.js';
import { expectedUnless } from '../charts/leniency.js';
import { readConfig } from '../syntax/config.js';
import type { Source } from '../syntax/source.js';
import { startOfSpaces } from '../syntax/statements.js';
import { checkCount, expectSign, toLabel, toNumber, warnOfAccessibleText } from '../syntax/values.js';
import { downstreamOrder, hasCycle } from './flows.js';
import type { SankeyDiagram, SankeyNode } from './model.js';
import { checkField, nextRow } from './slips.js';

const BARE_FIELD = /[^,\n]*/y;
/** As in Mermaid, a unit after the number is dropped. */
const AMOUNT = /^\+?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?!\s*[\d.])/i;
const TITLE = /title[ \t][^,\n]*(?![^\n])/y;
const MAX_UNIT_LENGTH = 40;

/** Reads rows of CSV: `source,target,value`. */
export function parseSankey(source: Source): SankeyDiagram {
  const nodes = new Map<string, SankeyNode>();
  const readNode = (next: string): SankeyNode => {
    const start = source.offset;
    const name = readField(source);
    const node = nodes.get(name) ?? { label: toLabel(source, name, start), inflows: [], outflows: [] };
    nodes.set(name, node);
    expectSign(source, ',', `"," and ${next}`);
    return node;
  };
  for (let count = 1; nextRow(source);) {
    if (source.sees(TITLE)) {
      source.warn('Found a "title" statement; Mermaid expects the title in front matter');
      source.readTitle();
      continue;
    }
    checkCount(source, count++, 'flows');
    const flow = { from: readNode('a target'), to: readNode('a value'), value: readValue(source) };
    flow.from.outflows.push(flow);
    flow.to.inflows.push(flow);
    source.endStatement('the end of the line, after three fields');
  }
  if (nodes.size === 0)
    source.warn('Found no flows; Mermaid expects a row such as "a,b,1"', source.keywordOffset);
  warnOfAccessibleText(source);
  const config = readConfig(source, 'sankey');
  const unit = (key: string): string => {
    const text = printable(config.get(`sankey.${key}`) ?? '');
    if (text.length <= MAX_UNIT_LENGTH) return text;
    return source.pastLimit(
      `Found a ${key} of ${text.length} characters; expected at most ${MAX_UNIT_LENGTH}`,
      0,
    );
  };
  const ordered = downstreamOrder([...nodes.values()]);
  if (hasCycle(ordered))
    source.doubt('Found flows that form a cycle; Mermaid expects none', source.keywordOffset);
  return { nodes: ordered, prefix: unit('prefix'), suffix: unit('suffix') };
}

function readField(source: Source): string {
  const start = startOfSpaces(source.text, source.offset);
  source.skipSpaces();
  const field = source.next === '"' ? readQuoted(source) : (source.take(BARE_FIELD) ?? '');
  source.skipSpaces();
  checkField(source, start);
  return field.trim();
}

function readQuoted(source: Source): string {
  // A doubled quote ends one string and opens the next.
  const parts: string[] = [];
  for (let part = source.quoted(); part !== undefined; part = source.quoted()) parts.push(part);
  return parts.join('"');
}

function readValue(source: Source): number {
  const start = source.offset;
  const field = readField(source);
  // Mermaid's parser takes any text for a value.
  const isAccepted = source.offset > start && source.next !== ',';
  const written =
    AMOUNT.exec(field)?.[0] ?? expectedUnless(isAccepted, source, 'a number that is not negative', start);
  return toNumber(source, written, start);
}
