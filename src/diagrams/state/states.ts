// The statements that name states: declarations, descriptions and transitions.
import type { Edit } from '../../support/edits.js';
import { quote } from '../syntax/cursor.js';
import { type Label, labelLines, stringLabel } from '../syntax/labels/label.js';
import { losesSemicolon } from '../syntax/labels/style-guard.js';
import { indentAt, insert, replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import {
  readAfterColon,
  readDescription,
  startOfSpaces,
  warnOfKeyword,
  withoutEntityCodes,
} from '../syntax/statements.js';
import type { StateDiagramDraft, StateDraft } from './draft.js';
import { renaming } from './repair/renaming.js';
import { escapes, noteAsBlock } from './repair/texts.js';

const ID = /(?!")(?:[^\s:;{}%<[-]|%(?!%)|<(?!<)|\[(?!\[)|-(?=[^\s:;{}>-]))+/y;
const KEYWORD = /(?:click|href|default)\b|(?:state|note|class|classDef|style|scale)(?!\S)/iy;
/** What is left of an arrow such as `-.->` or `-up->`. */
const PART_OF_ARROW = /^-|-\.+$/;
const CLASS_REFUSED = /-|^default$/i;
/** The last form is that of source which was copied out of a web page. */
const STEREOTYPE = /<<([^<>\n]+)>>|\[\[(\w+)\]\]|&lt;&lt;(\w+)&gt;&gt;/y;
const FURTHER_WORDS = /[\p{L}\d][\p{L}\d_ \t]*(?![^\n])(?!\s*\{)/uy;
const KINDS = ['choice', 'fork', 'join', 'start', 'end'] as const;
const AS = /as\s+/iy;
const OPENING_BRACE = /\s*\{/y;
const ARROW = /--+>|->/y;
/** A state alone on the next line ends a transition; one that starts another does not. */
const TARGET_BELOW = /[ \t]*\n\s*(?=[^\s:}-]+[ \t]*(?:[\n:]|$))/y;
const NEXT_STATEMENT = /-->|^\s*(?:\}|%%|state\s|note\s+(?:left|right)\s|[^\s:]+\s*:\s)/;

/** Reads `A`, `A : description` or `A --> B : label`. */
export function readStateStatement(source: Source, draft: StateDiagramDraft): void {
  let from = readState(source, draft, 'start');
  if (source.next === ':') {
    const start = source.offset + 1;
    describe(from, readText(source, draft));
    if (source.offset > start) from.places.push({ start, end: source.offset, statement: draft.statement });
    return;
  }
  for (let count = 0; source.sees(ARROW); count++) {
    const start = source.offset;
    if (source.take(ARROW) !== '-->') {
      source.warn(
        'Found an arrow of another length; Mermaid expects "-->"',
        start,
        replace(start, source.offset, '-->'),
      );
    } else if (count > 0) warnOfChain(source, from, start);
    if (!draft.scope && source.next === '\n' && source.sees(TARGET_BELOW)) {
      source.warn(
        'Found a line end after an arrow; Mermaid expects the state',
        source.offset,
        replace(source.offset, TARGET_BELOW.lastIndex, ' '),
      );
    }
    if (!source.eat(TARGET_BELOW)) source.skipSpaces();
    const to = readState(source, draft, 'end');
    draft.transitions.push({
      from: from.id,
      to: to.id,
      label: source.next === ':' ? readText(source, draft) : [],
    });
    from = to;
  }
}

function warnOfChain(source: Source, { id, kind }: StateDraft, offset: number): void {
  const { text, ids } = source;
  source.warn('Found a chain of transitions; Mermaid expects one a line', offset, () =>
    // An id that is about to change is repeated in the next pass.
    kind === 'end' || ids?.renamed.has(id)
      ? undefined
      : [replace(startOfSpaces(text, offset), offset, `\n${indentAt(text, offset)}${id} `)],
  );
}

/** Reads what follows `state`: `A`, `"Description" as A`, `A <<choice>>`, and the `{` of a composite. */
export function readDeclaration(source: Source, draft: StateDiagramDraft, offset: number): void {
  source.skipSpaces();
  const start = source.offset;
  const description = source.quoted();
  source.skipSpaces();
  const hasId = description === undefined || source.eat(AS);
  if (!hasId) source.warn('Found a description without an id; Mermaid expects "as" and an id', start);
  const idOffset = source.offset;
  const state = draft.ensureState(hasId ? readId(source) : description.replaceAll(':', '#58;'));
  if (hasId) source.ids?.add(state.id, idOffset);
  if (description === undefined) state.declaration ??= idOffset;
  if (hasId && description !== undefined) {
    describe(state, stringLabel(description, true));
    state.places.push({
      start: start + 1,
      end: start + 1 + description.length,
      statement: draft.statement,
      idOffset,
    });
  }
  readClass(source, draft, state);
  if (description === undefined && source.sees(/as[ \t]+"/iy)) {
    const asOffset = source.offset;
    source.eat(AS);
    const quoteOffset = source.offset;
    describe(state, stringLabel(source.quoted() ?? '', true));
    const end = source.offset;
    source.warn('Found the description after "as"; Mermaid expects state "Description" as id', asOffset, [
      replace(idOffset, quoteOffset, ''),
      insert(end, ` as ${source.text.slice(idOffset, asOffset).trim()}`),
    ]);
    source.skipSpaces();
  }
  readStereotype(source, state);
  if (description === undefined) readFurtherWords(source, draft, state, idOffset);
  if (source.eat(':')) describe(state, labelLines(readDescription(source, NEXT_STATEMENT), true));
  else if (source.eat(OPENING_BRACE)) draft.open(state.id, offset);
  else if (source.next !== '}') source.endStatement('"{", ":" or the end of the statement');
}

/** Of `state In progress`, Mermaid makes two states or none. */
function readFurtherWords(source: Source, draft: StateDiagramDraft, state: StateDraft, start: number): void {
  const { offset } = source;
  if (state.kind !== 'state' || !source.eat(FURTHER_WORDS)) return;
  describe(state, labelLines(source.text.slice(start, source.offset)));
  const message = 'Found a name of several words; Mermaid expects state "Description" as id';
  draft.findings.misreadings.push({ kind: 'refused', message, offset });
}

/** Reads a name outside a declaration, where Mermaid allows less. */
export function readReference(source: Source, draft: StateDiagramDraft): string {
  const start = source.offset;
  const keyword = source.sees(KEYWORD);
  const id = readId(source);
  source.ids?.add(id, start);
  if (keyword || id.includes('-')) {
    const isName = !PART_OF_ARROW.test(id) && startsClause(source.text, draft.statement.start);
    const fix = isName ? () => renaming(source, draft, id) : undefined;
    if (keyword) warnOfKeyword(source, id, start, fix);
    else source.warn('Found "-" in an id; Mermaid expects "_"', start + id.indexOf('-'), fix);
  } else if (source.next === '}') {
    source.warn(
      'Found "}" right after an id; Mermaid expects a space',
      source.offset,
      insert(source.offset, ' '),
    );
  }
  return id;
}

/** A statement that follows another after nothing but a space is more likely a word of prose. */
function startsClause(text: string, offset: number): boolean {
  return '\n;{'.includes(text[startOfSpaces(text, offset) - 1]);
}

/** Reads a colon and the text after it. */
export function readText(source: Source, draft: StateDiagramDraft, isNote = false): Label {
  const start = source.offset + 1;
  const text = readAfterColon(source, NEXT_STATEMENT);
  // Without its colon, an empty note would take in the lines below.
  if (isNote && !text) source.slips[source.slips.length - 1].fix = undefined;
  if (text.includes(':') || text.includes(';')) checkText(source, draft, start, isNote);
  return labelLines(text, true);
}

function checkText(source: Source, draft: StateDiagramDraft, start: number, isNote: boolean): void {
  const end = source.offset;
  const text = source.text.slice(start, end);
  const [visible, refused] = [withoutEntityCodes(text), isNote ? /:/ : /::|:$/];
  const fix = (): Edit[] => (isNote ? noteAsBlock : escapes)(source.text, start, end);
  if (refused.test(visible)) {
    source.warn(
      'Found a colon that Mermaid refuses in this text; it expects #58;',
      start + text.search(refused),
      fix,
    );
  } else if (visible.includes(';') && !losesSemicolon(text)) {
    const message = 'Found ";" in a text; Mermaid ends the text there, and expects "#59;"';
    draft.findings.misreadings.push({ kind: 'refused', message, offset: start + text.indexOf(';'), fix });
  }
}

export function checkClassName(source: Source, name: string, offset: number): void {
  if (CLASS_REFUSED.test(name))
    source.warn(`Found the class ${quote(name)}; Mermaid expects another name here`, offset);
}

function readState(source: Source, draft: StateDiagramDraft, terminal: 'start' | 'end'): StateDraft {
  const state = source.eat('[*]')
    ? draft.terminal(terminal)
    : draft.ensureState(readReference(source, draft));
  readClass(source, draft, state);
  return state;
}

function readId(source: Source): string {
  return source.take(ID) ?? source.expected('a state');
}

/** Reads `:::name` if it comes next, and the spaces round it. */
function readClass(source: Source, draft: StateDiagramDraft, state: StateDraft): void {
  source.skipSpaces();
  if (!source.eat(':::')) return;
  source.skipSpaces();
  const { offset } = source;
  const name = source.take(ID) ?? source.expected('a class name');
  checkClassName(source, name, offset);
  draft.sheet.assign(state.id, name);
  source.skipSpaces();
}

function readStereotype(source: Source, state: StateDraft): void {
  const { offset } = source;
  const match = source.match(STEREOTYPE);
  if (!match) return;
  const name = (match[1] ?? match[2] ?? match[3]).trim();
  const kind = KINDS.find((candidate) => candidate === name.toLowerCase());
  const isEscaped = match[0].startsWith('&');
  if (kind && isEscaped)
    source.warnOfHidden(
      `Found entities round "${name}", so Mermaid draws a plain state; expected "<<${kind}>>"`,
      offset,
    );
  if (kind && !isEscaped) state.kind = kind;
  else {
    if (state.descriptions.length === 0) describe(state, labelLines(state.id));
    describe(state, labelLines(`«${name}»`));
  }
  source.skipSpaces();
}

function describe(state: StateDraft, description: Label): void {
  if (description.length > 0) state.descriptions.push(description);
}
