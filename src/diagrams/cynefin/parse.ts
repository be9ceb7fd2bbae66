import { readConfig } from '../syntax/config.js';
import { quote } from '../syntax/cursor.js';
import type { Label } from '../syntax/labels/label.js';
import type { Source } from '../syntax/source.js';
import { warnOfSpelling } from '../syntax/statements.js';
import {
  checkCount,
  endLine,
  inEscapedQuotes,
  nextLine,
  readChartTitle,
  readEscapedLabel,
  toLabel,
  warnOfSemicolon,
} from '../syntax/values.js';
import { type Cynefin, DOMAINS, type Domain, type Transition } from './model.js';

const MAX_ITEMS = 500;
const MAX_TRANSITIONS = 100;
const DOMAIN = new RegExp(`(?:${DOMAINS.join('|')})(?!\\w)`, 'y');
const A_DOMAIN = `a domain: ${DOMAINS.join(', ')}`;

export function parseCynefin(source: Source): Cynefin {
  const items: Record<Domain, Label[]> = {
    complex: [],
    complicated: [],
    chaotic: [],
    clear: [],
    confusion: [],
  };
  const transitions: Transition[] = [];
  source.eat(':');
  while (nextLine(source)) {
    if (readChartTitle(source)) continue;
    const { offset } = source;
    const domain = readDomain(source);
    if (source.sees(/[-=]+>|→/y)) {
      checkCount(source, transitions.push(readTransition(source, domain)), 'transitions', MAX_TRANSITIONS);
      continue;
    }
    if (items[domain].length > 0)
      source.warnOfHidden(
        `Found ${quote(domain)} again; Mermaid shows only the items of its last block`,
        offset,
      );
    readItems(source, items[domain]);
  }
  const hasDescriptions = readConfig(source, 'cynefin').get('cynefin.showDomainDescriptions') !== 'false';
  return { items, transitions, hasDescriptions };
}

function readDomain(source: Source): Domain {
  source.skipSpaces();
  const domain = source.take(DOMAIN) ?? source.expected(A_DOMAIN);
  source.skipSpaces();
  return domain as Domain;
}

function readItems(source: Source, items: Label[]): void {
  for (;;) {
    warnOfSemicolon(source);
    source.eat(/;+/y);
    source.skipBlank();
    const item = readEscapedLabel(source);
    if (!item) return;
    checkCount(source, items.push(item), 'items in a domain', MAX_ITEMS);
  }
}

/** `--> clear : "Label"` */
function readTransition(source: Source, from: Domain): Transition {
  const { offset } = source;
  const arrow = source.take(/[-=]+>|→/y) ?? '';
  if (arrow !== '-->') warnOfSpelling(source, offset, '-->');
  const to = readDomain(source);
  if (from === to)
    source.warnOfHidden('Found a transition to the same domain; Mermaid leaves it out', offset);
  const label = source.eat(/:[ \t]*/y) ? (readEscapedLabel(source) ?? readBareLabel(source)) : [];
  endLine(source);
  return { from, to, label };
}

function readBareLabel(source: Source): Label {
  const { offset } = source;
  const text = source.take(/(?:[^\n%]|%(?!%))+/y) ?? source.expected('a label in quotes');
  source.warn('Found a label without quotes; Mermaid expects them', offset, inEscapedQuotes(text, offset));
  return toLabel(source, text, offset);
}
