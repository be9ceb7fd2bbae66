import { missingEnd, spareEnd } from '../repair/missing-end.js';
import { FOREIGN_LINES } from '../repair/modelling/foreign-lines.js';
import { asString } from '../repair/modelling/lines.js';
import { lineRecovery, type Recovery } from '../repair/recovery.js';
import { KINDS } from './draft.js';

const BODY = { opener: /\{\s*(?:%%.*)?$/, closer: '}' } as const;
/** Each keyword by its spellings in small letters, without `_`. */
const KEYWORDS = new Map([
  ...Object.keys(KINDS).map((keyword) => [keyword.toLowerCase(), keyword] as const),
  ['system', 'softwareSystem'],
  ['boundary', 'group'],
  ['node', 'deploymentNode'],
]);

const otherKeyword = lineRecovery(
  /^(external\s+)?(\w+)(\s+[\w-]+(?:\s+".*?)?)(\s*\{)?$/,
  'Found another word for a kind; Mermaid expects one such as "softwareSystem", and ":::external" after it',
  ([, external, word, rest, brace = '']) => {
    const keyword = KEYWORDS.get(word.replaceAll('_', '').toLowerCase());
    if (!keyword || rest.includes('%%')) return undefined;
    return `${keyword}${rest}${external ? ' :::external' : ''}${brace}`;
  },
);

const missingName = lineRecovery(
  /^(\w+)\s+([\w-]+)((?:\s*:::[\w-]+)*(?:\s*\{)?)$/,
  'Found an element without a name; Mermaid expects one in quotes',
  ([, keyword, id, rest]) => (Object.hasOwn(KINDS, keyword) ? `${keyword} ${id} "${id}"${rest}` : undefined),
);

const otherRelation = lineRecovery(
  /^((?:\d+\s*:\s*)?\w+(?:-\w+)*)\s*(<--?>|--?>|<--?|---)\s*(?:\|([^|]+)\|\s*)?(\w+(?:-\w+)*)(?:\s*:?\s*(".*")|\s*:\s*([^":]+))?((?:\s*:::[\w-]+)*)$/,
  'Found another form of a relation; Mermaid expects a --> b : "label"',
  ([line, from, arrow, piped = '', to, strings = '', bare = '', tags]) => {
    if ((piped && (strings || bare)) || line.includes('%%')) return undefined;
    const words = (piped + bare).trim().replaceAll('\\', '\\\\');
    const label = words ? asString(words) : strings;
    return `${from} ${arrow.replace(/(?<!-)-(?!-)/, '--')} ${to}${label && ` : ${label}`}${tags.replace(/^:/, ' :')}`;
  },
);

export const RECOVERIES: readonly Recovery[] = [
  missingEnd(BODY),
  spareEnd(BODY),
  ...FOREIGN_LINES,
  otherKeyword,
  missingName,
  otherRelation,
];
