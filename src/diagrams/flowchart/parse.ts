import type { Edit } from '../../support/edits.js';
import { readEmbedded } from '../embedded/block.js';
import { quote } from '../syntax/cursor.js';
import type { Direction } from '../syntax/graph.js';
import { indentAt, insert, replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import {
  readDirection,
  readStrayTitle,
  startOfSpaces,
  toDirection,
  warnOfKeyword,
  warnOfSpelling,
  warnOfTrailingComment,
} from '../syntax/statements.js';
import { addLink, readClick } from '../syntax/styling/click.js';
import { type StyleDialect, StyleReader } from '../syntax/styling/style-statements.js';
import { readChain } from './chain.js';
import { FlowchartDraft } from './draft.js';
import type { Flowchart } from './model.js';
import { flowchartGrammar } from './repair/grammar.js';
import { keywordIn } from './repair/renames.js';
import { type Grammar, withSecondOpinion } from './repair/second-opinion.js';
import { readSubgraphHeader } from './subgraph-header.js';

const HEADER_DIRECTION = /(?:TB|TD|BT|BR|LR|RL|v)\b|[<>^]/iy;
const POINTERS = new Map([
  ['<', 'RL'],
  ['>', 'LR'],
  ['^', 'BT'],
]);
/** A keyword that an arrow, a bracket or `&` follows is a node. */
const KEYWORD =
  /(?:style|classDef|class|linkStyle|click)(?=[ \t]+(?![\s&[({]|<?(?:--|==|-\.)|~~~))|(?:subgraph|end)(?=[ \t]*(?:[\n;]|%%|$)|[ \t]+(?![\s&]|<?(?:--|==|-\.)|~~~))/y;
/** After a keyword: a semicolon, a spare comma or quote, a class, no id before a title, or another keyword. */
const SUSPECT =
  /;|,[ \t]?(?:,|$)|--|:::|^[^"]*"$|^ ?\[|\S[ :](?:default|interpolate)\b|:(?:end|class|graph)\b/;
const INTERPOLATE = /[ \t]+interpolate[ \t]+\w+/y;
export const DIALECT: StyleDialect = {
  refusedInNames: /(?<=.)[ \t]|[=@~^]/,
  refusedInDeclarations: /[()[\]{}<>=|@~^\u0080-\uffff]|(?<=[\s:])["*&]/,
};

export function parseFlowchart(source: Source): Flowchart {
  const draft = new FlowchartDraft(source);
  const onName = (name: string, offset: number): void => checkName(source, draft, name, offset);
  const styles = new StyleReader(source, draft.sheet, { ...DIALECT, onName });
  const grammar: Grammar = (text, start) => draft.refusedAt ?? flowchartGrammar(text, start);
  const parse = (): Flowchart => {
    draft.direction = readHeader(source);
    while (source.nextStatement()) readStatement(source, draft, styles);
    if (source.ids) warnOfSwallowedLines(source);
    return draft.finish();
  };
  return withSecondOpinion(source, grammar, parse, () => draft.isSuspect);
}

function warnOfSwallowedLines(source: Source): void {
  for (const { 0: words, index } of source.text.matchAll(/direction[ \t]+(?:TB|TD|BT|LR|RL)/g)) {
    if ('\n;'.includes(source.text[startOfSpaces(source.text, index) - 1])) continue;
    source.warnOfHidden(
      `Found ${quote(words)} in a statement; Mermaid takes the whole line for a direction`,
      index,
    );
  }
}

/** For the ids and class names of a styling statement. After `click`, Mermaid takes any word. */
function checkName(source: Source, { renames }: FlowchartDraft, name: string, offset: number): void {
  renames?.addUse(name, offset);
  const keyword = keywordIn(`${name} `);
  if (keyword && !source.text.endsWith('click ', offset))
    warnOfKeyword(source, keyword, offset, () => renames?.rename(name));
}

export function readHeader(source: Source): Direction | undefined {
  source.skipSpaces();
  const start = source.offset;
  const written = source.take(HEADER_DIRECTION);
  if (written === undefined) {
    source.endStatement('a direction: TB, TD, BT, LR or RL');
    if (source.next === ';')
      source.warn(
        'Found ";" without a direction; Mermaid expects one such as TD',
        source.offset,
        replace(source.keywordOffset + source.keyword.length, source.offset, ' TD'),
      );
    warnOfTrailingComment(source);
    return undefined;
  }
  if (written.length > 1 && written !== written.toUpperCase()) {
    const meant = written.toUpperCase();
    warnOfSpelling(source, start, meant);
  }
  const end = source.offset;
  if (!source.atStatementEnd()) {
    const fix = replace(end, source.offset, `\n${indentAt(source.text, start)}  `);
    source.warn(
      'Found a statement after the direction; Mermaid expects a new line',
      source.offset,
      source.sees(/[:：；]/y) ? undefined : fix,
    );
  } else if (source.next === ';' && source.offset > end) warnOfSpace(source, end);
  endLine(source);
  return toDirection(POINTERS.get(written) ?? written);
}

function readStatement(source: Source, draft: FlowchartDraft, styles: StyleReader): void {
  const start = source.offset;
  const keyword = source.take(KEYWORD);
  switch (keyword) {
    case 'subgraph':
      readSubgraphHeader(source, draft, start);
      break;
    case 'end':
      draft.subgraphs.close(start);
      // The next statement may follow on the same line.
      if (!source.atStatementEnd()) return;
      break;
    default:
      if (keyword) readStyling(keyword, start, source, draft, styles);
      else readPlainStatement(source, draft);
  }
  const end = source.offset;
  if (keyword) draft.isSuspect ||= SUSPECT.test(source.text.slice(start + keyword.length, end));
  source.endStatement();
  if (keyword && keyword !== 'end' && source.offset > end && !source.sees('%%')) warnOfSpace(source, end);
  endLine(source);
}

function warnOfSpace(source: Source, start: number): void {
  const fix = replace(start, source.offset, '');
  source.warn('Found a space at the end of the statement; Mermaid expects none', start, fix);
}

function endLine(source: Source): void {
  if (source.next === ';') source.eat(/;[ \t]*/y);
  warnOfTrailingComment(source);
}

function readPlainStatement(source: Source, draft: FlowchartDraft): void {
  const start = source.offset;
  const block = readEmbedded(source);
  if (block) {
    Object.assign(draft.node(block.id, start), { label: block.title, embedded: block.embedded });
    draft.subgraphs.addMember(block.id);
    return;
  }
  const direction = readDirection(source);
  const subgraph = draft.subgraphs.current;
  if (direction) {
    const written = source.text.slice(start, source.offset);
    if (!/^direction\s+[A-Z]{2}/.test(written)) {
      const [words] = /^\w+\s+\w+/.exec(written) ?? [''];
      const fix = replace(start, start + words.length, `direction ${words.slice(-2).toUpperCase()}`);
      source.warn(
        `Found a direction in the wrong case; Mermaid expects "direction ${direction}"`,
        start,
        fix,
      );
    }
    if (subgraph) subgraph.direction = direction;
    else draft.direction ??= direction;
  } else if (readStrayTitle(source)) {
    source.warn('Found a title statement; Mermaid expects the title in front matter', start);
  } else readChain(source, draft);
}

/** The rest of a statement whose keyword, at `start`, styles nodes or edges or links a node. */
export function readStyling(
  keyword: string,
  start: number,
  source: Source,
  draft: FlowchartDraft,
  styles: StyleReader,
): void {
  switch (keyword) {
    case 'classDef':
      styles.classDef();
      break;
    case 'class':
      styles.classAssignment();
      break;
    case 'style':
      for (const id of styles.style()) if (!draft.edgeIds.has(id)) draft.node(id, start);
      break;
    case 'linkStyle':
      readLinkStyle(source, draft, styles);
      break;
    case 'click':
      readClickStatement(source, draft, styles);
  }
}

function readLinkStyle(source: Source, draft: FlowchartDraft, styles: StyleReader): void {
  const start = source.offset + 1;
  source.noteStyling();
  const positions = styles.names('the number of an edge');
  const end = source.offset;
  const onlyCurve = source.eat(INTERPOLATE) && source.atStatementEnd();
  const declarations = onlyCurve ? [] : styles.declarations();
  styles.countStyles(positions.length * declarations.length);
  const kept = positions.filter((position) => !(Number(position) >= draft.edges.length));
  const fix =
    kept.length > 0 ? replace(start, end, kept.join(',')) : commentOut(source, start - 'linkStyle '.length);
  for (const position of positions) {
    if (position === 'default') {
      if (!onlyCurve) draft.styleEdge(position, declarations);
    } else if (!/^\d+$/.test(position)) source.expected('the number of an edge, or "default"', start);
    else if (Number(position) < draft.edges.length) draft.styleEdge(Number(position), declarations);
    else {
      const expected = `a number below ${draft.edges.length}, the count of edges so far`;
      source.warn(`Found a style for edge ${quote(position)}; Mermaid expects ${expected}`, start, fix);
      draft.refusedAt ??= start;
    }
  }
}

/** Makes a comment of the statement from `start` to the cursor, on a line of its own. */
function commentOut(source: Source, start: number): Edit[] {
  const { text, offset } = source;
  const startsLine = text[startOfSpaces(text, start) - 1] === '\n';
  const opening = insert(start, startsLine ? '%% ' : '\n%% ');
  return source.sees(/;[ \t]*\S/y) ? [opening, insert(offset + 1, '\n')] : [opening];
}

function readClickStatement(source: Source, draft: FlowchartDraft, styles: StyleReader): void {
  source.skipSpaces();
  const ids = styles.names('a node');
  const { offset } = source;
  const gap = source.take(/[ \t]{2,}/y);
  if (gap)
    source.warn(
      'Found more than a space after the id; Mermaid expects one',
      offset,
      replace(offset, source.offset, ' '),
    );
  const link = readClick(source);
  for (const id of ids) addLink(draft.links, id, link);
  // The statement's end is checked for spaces that `readClick` has passed.
  while (source.text[source.offset - 1] === ' ') source.offset--;
}
