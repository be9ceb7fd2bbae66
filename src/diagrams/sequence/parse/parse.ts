import type { Edit } from '../../../support/edits.js';
import { declining } from '../../diagram-error.js';
import { quote } from '../../syntax/cursor.js';
import { labelLines } from '../../syntax/labels/label.js';
import { checkDepth } from '../../syntax/nesting.js';
import { indentAt, insert, replace } from '../../syntax/slip.js';
import type { Source } from '../../syntax/source.js';
import { cssColour } from '../../syntax/styling/colour.js';
import type { Note, Sequence } from '../model.js';
import { findArrow } from './arrows.js';
import { Builder } from './builder.js';
import { DIVIDERS, keywordOf } from './keywords.js';
import { readMessage } from './message.js';
import { checkUse, declarationsAt } from './names.js';
import { readGroup, readParticipant } from './participant.js';
import { readLabel, readName, readText } from './text.js';

const IN_A_BOX = 'a participant, or the "end" of the box';
const NOT_IN_A_BOX = ['title', 'autonumber', 'link', 'links', 'properties', 'details'];
const WORD = /\w+/y;
const NUMBER = /(?:\d{1,15}(?:\.\d{1,2})?|\.\d{1,2})(?![\w.])/y;
const UNSPACED_END = /(?<=\d)[;#%]/y;
const NOTE_SIDE = /(?:(left|right)[ \t]+of|over)\b/iy;
/** Mermaid needs no line end after `end`, and takes these signs there too. */
const AFTER_END =
  /[/()]|[ \t]+(?:note[ \t]+(?:over|left|right)\s|(?:de)?activate\s|[^\n:;]{1,200}->[^\n:;]{1,200}:)/iy;
/** Mermaid skips these before a statement. */
const STRAY_SIGNS = /(?:(?!\(\))[()<>/\\][ \t]*){1,100}(?=$|\n|;|[A-Za-z]+\b|[^\n:;]{1,200}:)/y;
const CLASS_PROPERTY = /"class"\s{0,9}:\s{0,9}"([^"]*)"/;
const STYLING = /(?:style|classDef|class|linkStyle)[ \t]/y;

export function parseSequence(source: Source): Sequence {
  const builder = new Builder(source);
  while (source.nextStatement()) {
    if (skipComment(source)) continue;
    const [start, stepCount, isInBox] = [source.offset, builder.steps.length, builder.blocks.at(-1)?.group];
    builder.statement = start;
    if (source.sees(STRAY_SIGNS)) readAfterStraySigns(builder);
    else if (!readMessage(builder)) readStatement(builder);
    if (isInBox && builder.steps.length > stepCount) source.expected(IN_A_BOX, start);
    if (isInBox) checkInBox(source, start);
    source.skipSpaces();
    if (!skipComment(source)) source.endStatement();
  }
  const open = builder.blocks.at(-1);
  if (open)
    source.unclosedBlock(`a block, ${quote(open.keyword)},`, 'end', open.offset, builder.blocks.length);
  builder.finish();
  return { participants: builder.participants, steps: builder.steps };
}

function checkInBox(source: Source, offset: number): void {
  const keyword = keywordOf(source.text.slice(offset, offset + 20));
  if (keyword && NOT_IN_A_BOX.includes(keyword))
    source.warn(`Found ${quote(keyword)} in a box; Mermaid expects ${IN_A_BOX}`, offset);
}

function skipComment(source: Source): boolean {
  const isComment = source.next === '#' || source.next === '%';
  if (isComment) source.restOfLine();
  return isComment;
}

/** Makes a comment of the statement that was just read. */
function commentOut({ source, statement }: Builder): Edit[] {
  const { text, offset } = source;
  const hasNext = /^;[ \t]*[^\s%#]/.test(text.slice(offset, offset + 200));
  const lineEnd = hasNext ? [replace(offset, offset + 1, `\n${indentAt(text, statement)}`)] : [];
  return [insert(statement, '%% '), ...lineEnd];
}

/** Where Mermaid finds a statement after the signs, or nothing, our errors are not its errors. */
function readAfterStraySigns(builder: Builder): void {
  const { source } = builder;
  const [rest] = source.text.slice(STRAY_SIGNS.lastIndex, STRAY_SIGNS.lastIndex + 500).split(/[\n;]/, 1);
  const [head] = rest.split(':', 1);
  const isStatement =
    !rest.trim() || keywordOf(rest) !== undefined || (head !== rest && findArrow(head)?.isMermaid);
  const read = (): void => {
    if (!readMessage(builder)) readStatement(builder);
  };
  if (isStatement) declining(read);
  else read();
}

function readStatement(builder: Builder): void {
  const { source } = builder;
  const start = source.offset;
  if (source.eat(STYLING)) {
    source.noteStyling(start);
    source.restOfLine();
    source.warn(
      'Found styling, which is not drawn; Mermaid expects none in a sequence diagram',
      start,
      commentOut(builder),
    );
    return;
  }
  const keyword = keywordOf(source.take(WORD) ?? '');
  switch (keyword) {
    case undefined:
      return source.expected('a message such as "A->>B: text", or a keyword such as "participant"', start);
    case 'participant':
    case 'actor':
      return readParticipant(builder, keyword);
    case 'create': {
      source.skipSpaces();
      const kind = source.take(/(?:participant|actor)\b/iy) ?? source.expected('"participant" or "actor"');
      return readParticipant(builder, kind.toLowerCase() === 'actor' ? 'actor' : 'participant', start);
    }
    case 'destroy':
      return builder.announce(keyword, builder.ensureParticipant(readName(source)), start);
    case 'activate': {
      const participant = builder.use(readName(source));
      builder.comments.afterActivation(participant);
      return builder.activate(participant);
    }
    case 'deactivate': {
      const name = readName(source);
      const fix = source.ids && builder.knows(name) ? commentOut(builder) : undefined;
      return builder.deactivate(builder.use(name), fix);
    }
    case 'note':
      return readNote(builder);
    case 'autonumber':
      return readNumbering(builder);
    case 'title':
      return readTitle(builder);
    case 'link':
    case 'links':
    case 'properties':
    case 'details':
      return readMenu(builder);
    case 'end':
      return closeBlock(builder, start);
    default:
      return DIVIDERS.has(keyword)
        ? divideBlock(builder, keyword, start)
        : openBlock(builder, keyword, start);
  }
}

function readTitle(builder: Builder): void {
  const { source } = builder;
  source.eat(':');
  const start = source.offset;
  source.title = readLabel(builder);
  const written = source.text.slice(start, source.offset);
  if (/^\s[^#]/.test(written)) return;
  if (source.title.length === 0)
    source.warn('Found "title" alone; Mermaid expects a text', builder.statement, commentOut(builder));
  else if (/^\S/.test(written))
    source.warn('Found no space before the title; Mermaid expects one', start, insert(start, ' '));
  else if (!/^\s#\w+;/.test(written))
    source.warn(
      'Found "#" at the start of the title; Mermaid expects "#35;"',
      start,
      replace(start + 1, start + 2, '#35;'),
    );
}

function readNote(builder: Builder): void {
  const { source } = builder;
  source.skipSpaces();
  const start = source.offset;
  const place = source.match(NOTE_SIDE) ?? source.expected('"left of", "right of" or "over"');
  const side = (place[1]?.toLowerCase() ?? 'over') as Note['side'];
  if ((place[1] && place[0].length > `${side} of`.length) || place[0].includes('\t')) {
    source.warn(
      'Found extra space before "of"; Mermaid expects one',
      start,
      replace(start + side.length, source.offset - 2, ' '),
    );
  }
  source.skipSpaces();
  const namesOffset = source.offset;
  let [first, last, count] = [Infinity, -1, 0];
  let namesEnd: number;
  do {
    source.skipSpaces();
    const { offset } = source;
    const name = readName(source);
    checkUse(builder, name, offset);
    const index = builder.use(name);
    [first, last, count, namesEnd] = [
      Math.min(first, index),
      Math.max(last, index),
      count + 1,
      offset + name.length,
    ];
  } while (side === 'over' && source.eat(','));
  if (count > 2) warnOfLongNote(builder, start, namesOffset, namesEnd, [first, last]);
  if (!source.eat(':')) source.expected('":" and the text of the note');
  builder.steps.push({ type: 'note', side, first, last, label: readLabel(builder) });
}

/** The participants in between lie under the note anyway. A comment keeps the list. */
function warnOfLongNote(
  builder: Builder,
  offset: number,
  start: number,
  end: number,
  outer: readonly number[],
): void {
  const { source, statement, participants } = builder;
  const [list, known] = [source.text.slice(start, end), participants.length];
  const message = `Found a note over ${list.split(',').length} participants; Mermaid expects the outer two`;
  source.warn(message, offset, () => [
    insert(
      statement,
      `${declarationsAt(builder, statement, known)}%% over ${list}\n${indentAt(source.text, statement)}`,
    ),
    replace(start, end, outer.map((index) => participants[index].id).join(',')),
  ]);
}

function readNumbering({ source, numbering }: Builder): void {
  source.skipSpaces();
  numbering.shown = !source.eat(/off\b/iy);
  if (!numbering.shown) return;
  const first = source.take(NUMBER);
  source.skipSpaces();
  if (first !== undefined)
    [numbering.next, numbering.step] = [Number(first), Number(source.take(NUMBER) ?? 1)];
  if (first !== undefined && source.sees(UNSPACED_END)) {
    source.warn(
      'Found no space after the number; Mermaid expects one',
      source.offset,
      insert(source.offset, ' '),
    );
  }
  if (!source.sees('#')) source.endStatement('a first number, a step, or "off"');
}

/** A participant's pop-up menu, which a still picture does not show. */
function readMenu(builder: Builder): void {
  const { source } = builder;
  source.skipSpaces();
  const { offset } = source;
  const name = readName(source);
  checkUse(builder, name, offset);
  builder.ensureParticipant(name);
  if (!source.eat(':')) source.expected('":" after the participant');
  source.noteClasses(CLASS_PROPERTY.exec(readText(builder, false))?.[1] ?? '');
}

function openBlock(builder: Builder, keyword: string, offset: number): void {
  const { source, blocks, steps } = builder;
  checkDepth(source, blocks.length, offset);
  if (blocks.at(-1)?.group) source.expected(IN_A_BOX, offset);
  // Open already, so that a semicolon in its title is judged from inside.
  blocks.push({ keyword, offset });
  if (keyword === 'box') {
    blocks[blocks.length - 1] = { keyword, offset, group: readGroup(builder) };
    return;
  }
  const text = readText(builder, keyword !== 'rect');
  if (keyword === 'rect') source.noteStyling(offset);
  if (keyword === 'rect') steps.push({ type: 'open', keyword, label: [], colour: cssColour(text) });
  else steps.push({ type: 'open', keyword, label: labelLines(text) });
}

function divideBlock(builder: Builder, keyword: string, offset: number): void {
  const { source } = builder;
  const block = builder.blocks.at(-1);
  const owners = DIVIDERS.get(keyword) ?? [];
  const expected = `it directly inside ${quote(owners[0])}`;
  if (!block || block.keyword === 'box' || block.keyword === 'rect') source.expected(expected, offset);
  else if (!owners.includes(block.keyword)) {
    source.warn(
      `Found ${quote(keyword)} inside ${quote(block.keyword)}; Mermaid expects ${expected}`,
      offset,
    );
  }
  builder.steps.push({ type: 'divide', keyword, label: readLabel(builder) });
}

function closeBlock(builder: Builder, offset: number): void {
  const { source, blocks, steps } = builder;
  if (
    blocks.length === 0 &&
    builder.frameSenders > 0 &&
    builder.frameSenders === source.slips.filter(({ kind }) => kind === 'refused').length
  )
    source.decline('Found "end"; expected a block such as "loop" or "alt" before it', offset);
  const block = blocks.pop() ?? source.expected('a block such as "loop" or "alt" before it', offset);
  if (!block.group) steps.push({ type: 'close' });
  if (source.sees(AFTER_END) || (blocks.length > 0 && source.sees(/[ \t]+end\b/iy))) declineRest(source);
}

function declineRest(source: Source): never {
  source.skipSpaces();
  const { offset } = source;
  source.decline(
    `Found ${quote(source.take(/\S{1,100}/y) ?? '')}; expected the end of the statement`,
    offset,
  );
}
