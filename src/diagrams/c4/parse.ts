import { declineIf } from '../diagram-error.js';
import { lineBreak } from '../repair/modelling/line-breaks.js';
import { quote } from '../syntax/cursor.js';
import { checkDepth } from '../syntax/nesting.js';
import { entityCodes, insert } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { readDirection, toDirection, warnOfTrailingComment } from '../syntax/statements.js';
import { warnOfSemicolon } from '../syntax/values.js';
import { Call } from './call.js';
import { C4Draft, relationKey } from './draft.js';
import { BOUNDARY, ELEMENT, isAccepted, RELATION } from './grammar.js';
import type { C4Diagram, C4Relation } from './model.js';

/** C4-PlantUML's macros for legends, tags and placement, which Mermaid lacks. */
const UNSUPPORTED = /(?:Lay_\w+|LAYOUT_\w+|SHOW_\w+|Add(?:Element|Rel|Boundary)Tag)\b/y;
const DIRECTION = /direction[ \t]+(TB|BT|LR|RL)\b/y;

const SIDES: Record<string, C4Relation['side']> = {
  Rel_U: 'above',
  Rel_D: 'below',
  Rel_L: 'left',
  Rel_R: 'right',
};

export function parseC4(source: Source): C4Diagram {
  const [start, earlier] = [source.offset, source.slips.length];
  const draft = new C4Draft(source);
  declineIf(
    () => isAccepted(source.olderText(), start),
    () => readStatements(source, draft),
  );
  // What Mermaid accepts in spite of a slip, it draws without the statements that an argument swallowed.
  const slips = source.slips.slice(earlier).filter(({ kind }) => kind === 'refused');
  if (slips.length > 0 && isAccepted(source.olderText(), start))
    for (const slip of slips) slip.kind = 'hidden';
  return draft.finish();
}

function readStatements(source: Source, draft: C4Draft): void {
  checkLineEnd(source);
  while (source.nextStatement()) {
    const { offset } = source;
    if (source.eat(/accDescription\s/y)) source.accDescr = source.restOfLine();
    else if (source.next === '}' && draft.open.pop()) source.offset++;
    else if (source.readTitle()) checkTitle(source, offset);
    else if (source.sees(DIRECTION)) {
      draft.setDirection(toDirection(source.match(DIRECTION)?.[1] ?? ''));
      source.noteNewer('"direction"', offset, source.offset);
    } else if (readDirection(source)) {
      if (source.isThorough) warnOfIdle(source, 'direction', offset, 'Mermaid 13 expects TB, BT, LR or RL');
    } else readMacro(source, draft);
    checkLineEnd(source);
  }
  const unclosed = draft.open.at(-1);
  if (unclosed) source.unclosedBlock('a boundary', '}', unclosed.offset, draft.open.length);
}

function checkLineEnd(source: Source): void {
  warnOfSemicolon(source);
  const { text, offset } = source;
  if (source.sees(/%%[^\n]*\n+[ \t]*[^\s}]/y)) warnOfTrailingComment(source);
  else if (!source.atStatementEnd() && source.next !== '}')
    source.warn('Found a second statement in a line; Mermaid expects a new line', offset, () => [
      lineBreak(text, offset),
    ]);
}

function checkTitle(source: Source, offset: number): void {
  const codes = entityCodes(source.text.slice(offset, source.offset), offset, /#(?!\w+;)|(?<!#\w{1,32});/g);
  if (codes.length > 0)
    source.warn('Found "#" or ";" in a title; Mermaid expects an entity code', codes[0].start, codes);
}

/** The statement from `offset` to the cursor becomes a comment, if it has its line to itself. */
function warnOfIdle(
  source: Source,
  name: string,
  offset: number,
  expected = 'Mermaid expects no such macro',
): void {
  const isAlone = source.atStatementEnd() && !source.text.slice(offset, source.offset).includes('\n');
  const message = `Found ${quote(name)}, which has no effect; ${expected}`;
  source.warn(message, offset, isAlone ? insert(offset, '%% ') : undefined);
}

function readMacro(source: Source, draft: C4Draft): void {
  const readers = [readElement, readBoundary, readRelation, readUpdate];
  if (readers.some((read) => read(source, draft))) return;
  const { offset } = source;
  const name = source.take(UNSUPPORTED) ?? source.expected('a C4 macro such as "Person", "System" or "Rel"');
  if (name.endsWith('Tag')) source.noteStyling(offset);
  const { length } = source.slips;
  new Call(source, [], 0);
  source.slips.length = length;
  warnOfIdle(source, name, offset);
}

function readElement(source: Source, draft: C4Draft): boolean {
  const match: (string | undefined)[] | undefined = source.match(ELEMENT);
  if (!match) return false;
  const [, kind = 'Person', store, external] = match;
  const details = kind === 'Person' || kind === 'System' ? ['descr'] : ['techn', 'descr'];
  const form = store === 'Db' ? 'database' : store ? 'queue' : kind === 'Person' ? 'person' : 'box';
  draft.addElement(new Call(source, ['alias', 'label', ...details], 1), kind, form, external !== undefined);
  return true;
}

function readBoundary(source: Source, draft: C4Draft): boolean {
  const match: (string | undefined)[] | undefined = source.match(BOUNDARY);
  if (!match) return false;
  const [, kind = '', node] = match;
  const call = new Call(source, ['alias', 'label', ...(node ? ['type', 'descr'] : kind ? [] : ['type'])], 1);
  checkDepth(source, draft.open.length, call.offset);
  const id = draft.addBoundary(call, kind);
  const hasBrace = source.eat(/\s*\{/y);
  if (hasBrace) draft.open.push({ id, offset: source.offset - 1 });
  if (!hasBrace || source.sees(/\s*\}/y))
    source.warn('Found a boundary without contents; Mermaid expects "{" and an element');
  return true;
}

function readRelation(source: Source, draft: C4Draft): boolean {
  const name = source.take(RELATION);
  if (!name) return false;
  const ends = name === 'RelIndex' ? ['index', 'from', 'to'] : ['from', 'to'];
  draft.addRelation(new Call(source, [...ends, 'label', 'techn', 'descr'], ends.length), {
    heads: name === 'BiRel' ? 'both' : name === 'Rel_Back' ? 'from' : 'to',
    side: SIDES[name.slice(0, 'Rel_U'.length)],
  });
  return true;
}

function readUpdate(source: Source, draft: C4Draft): boolean {
  if (source.sees(/Update(?:Element|Rel)Style\b/y)) source.noteStyling();
  if (source.eat(/UpdateElementStyle\b/y)) {
    const call = new Call(source, ['alias', 'bgColor', 'fontColor', 'borderColor'], 1);
    draft.addStyle(call.raw('alias'), call, { fill: 'bgColor', color: 'fontColor', stroke: 'borderColor' });
  } else if (source.eat(/UpdateRelStyle\b/y)) {
    const call = new Call(source, ['from', 'to', 'textColor', 'lineColor'], 2);
    draft.addStyle(relationKey(call), call, { color: 'textColor', stroke: 'lineColor' });
  } else if (source.eat(/UpdateLayoutConfig\b/y)) new Call(source, [], 0);
  else return false;
  return true;
}
