// Mostly PlantUML, which is how models have learnt to write use cases.
import { missingEnd, spareEnd } from '../repair/missing-end.js';
import { FOREIGN_LINES } from '../repair/modelling/foreign-lines.js';
import { asString, linesFrom, replaceLine, unquoted } from '../repair/modelling/lines.js';
import { lineRecovery, type Recovery } from '../repair/recovery.js';
import { strayTitle } from '../repair/stray-title.js';

const BOUNDARY = { opener: /^systemBoundary\b/, closer: 'end' } as const;
const NAME = String.raw`(\w+(?:\("[^"]*"\))?|"[^"]*")`;

const direction = lineRecovery(
  /^(left to right|top to bottom) direction$/,
  'Found a direction in words; Mermaid expects "direction LR" or "direction TB"',
  ([, words]) => `direction ${words.startsWith('left') ? 'LR' : 'TB'}`,
);

const alias = lineRecovery(
  /^(?:(actor )|usecase )?\s*(?:("[^"]+"|\([^()]+\)) as (\w+)|(\w+) as ("[^"]+"))(\s*<<[^<>]+>>)?$/,
  'Found a name with "as"; Mermaid expects id("label")',
  ([, keyword = '', before = '', idAfter = '', idBefore = '', after = '', stereotype = '']) =>
    `${keyword}${idAfter}${idBefore}(${asString(before.replace(/^\((.*)\)$/, '$1') + after)})${stereotype}`,
);

const keyword = lineRecovery(
  /^usecase\s+(\w+(?:\s*[([].*)?|"[^"]+")$/,
  'Found "usecase" before a use case; Mermaid expects the name alone',
  ([, rest]) => rest,
);

const bracedBoundary: Recovery = ({ text, lineOffset }) => {
  const [opener, ...below] = linesFrom(text, text.lastIndexOf('\n', lineOffset) + 1);
  const match =
    /^(?:rectangle|package|systemBoundary) +(?:("[^"]+") as (\w+)|(\w+|"[^"]+"|\w+[([].*[)\]])) *\{$/.exec(
      opener?.text ?? '',
    );
  const closer = below.find((line) => line.text === '}' || line.text.endsWith('{'));
  if (!match || closer?.text !== '}') return undefined;
  const [, label, id, name = `${id}(${label})`] = match;
  return {
    message: 'Found a boundary in braces; Mermaid expects "systemBoundary" and "end"',
    edits: [replaceLine(opener, `systemBoundary ${name}`), replaceLine(closer, 'end')],
  };
};

const dependency = lineRecovery(
  new RegExp(String.raw`^${NAME}\s*(?:\.\.?>|-\.->)\s*(?:\|(.+)\|\s*${NAME}|${NAME}\s*:\s*(.+))$`),
  'Found another form of a dependency; Mermaid expects "A ..> : include B"',
  ([, from, piped = '', afterPipes = '', to = '', label = '']) => {
    const word = /^"?(?:<<|«)?(include|extend)(?:>>|»)?"?$/i.exec(piped + label)?.[1];
    return word && `${from} ..> : ${word} ${afterPipes}${to}`;
  },
);

const association = lineRecovery(
  new RegExp(String.raw`^${NAME}\s*(--?>|--)\s*(?:\|(.+)\|\s*)?${NAME}(?:\s*:\s*([^:].*))?$`),
  'Found another form of an arrow; Mermaid expects A --> B, or A -- "label" --> B',
  ([, from, arrow, piped = '', to, after = '']) => {
    const label = `${piped} ${after}`.trim();
    return `${from} ${label && `-- ${asString(label)} `}${arrow === '--' ? arrow : '-->'} ${to}`;
  },
);

const bareLabel = lineRecovery(
  /^((?:actor |systemBoundary )?\w+)(?:\(([^"]+)\)|\[([^"]+)\])$/,
  'Found a bracket or an apostrophe in a label; Mermaid expects the label in double quotes',
  ([line, name, round = '', square = '']) => {
    const label = round + square;
    // Other brackets round all of it are a flowchart's shape, and an arrow makes it a relation.
    if (!/['()[\]{}]/.test(label) || /^[([{]|--|->|\.>|@\{/.test(label) || unquoted(label)) return undefined;
    return `${name}${line[name.length]}${asString(label)}${line.slice(-1)}`;
  },
);

const sidedNote = lineRecovery(
  /^note (?:left|right|top|bottom) of (\w+)\s*:\s*(.+)$/,
  'Found a note with a side; Mermaid expects: note for Id "text"',
  ([, id, words]) => `note for ${id} ${asString(words)}`,
);

const commaInColour = lineRecovery(
  /^(?:style|classDef)\s/,
  'Found "," in a colour; Mermaid expects "\\,"',
  (_, { line }) => line.replace(/\([^()]*\)/g, (list) => list.replace(/\\?,/g, '\\,')),
);

export const RECOVERIES: readonly Recovery[] = [
  missingEnd(BOUNDARY),
  spareEnd(BOUNDARY),
  ...FOREIGN_LINES,
  strayTitle,
  direction,
  alias,
  keyword,
  bracedBoundary,
  dependency,
  association,
  bareLabel,
  sidedNote,
  commaInColour,
];
