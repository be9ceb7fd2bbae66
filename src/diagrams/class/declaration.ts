// class Box~T~["Label"]:::name <<annotation>> { members }
import { braceMovedUp } from '../repair/modelling/line-breaks.js';
import { quote } from '../syntax/cursor.js';
import { type Label, stringLabel, plainText } from '../syntax/labels/label.js';
import { entityCodes, insert, surround } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { startOfSpaces } from '../syntax/statements.js';
import type { ClassDiagramDraft, ClassDraft } from './draft.js';
import { addMember, braceCodes, checkMethod } from './member.js';
import { HERITAGE, KEYWORD, readName } from './name.js';

const ANNOTATION = /<<([^<>\n]+)>>/y;
const CLASS_NAME = /[\w\u0080-\uffff-]+/y;
const MEMBER = /[^{}\n]*/y;
const BRACED = /\{[^{}\n]*\}/y;
/** Mermaid reads these as a member only after a space. */
const NEEDS_INDENT = /(?<=[\n{])(?:(?:"")*"(?!")|\[\*\])/y;

/** Reads what follows `class`. */
export function readClass(source: Source, draft: ClassDiagramDraft): ClassDraft {
  const start = source.offset;
  const name = readName(source, draft, 'a class name', true);
  const owner = draft.declare(name);
  owner.labelOffset ??= startOfSpaces(source.text, source.offset);
  if (name.id !== name.written && HERITAGE.test(name.written)) {
    source.warnOfHidden(
      `Found ${quote(name.written)}; Mermaid takes it for one name, and draws no relation`,
      start,
    );
  }
  owner.label = readLabel(source) ?? owner.label;
  const hasStyle = source.eat(':::');
  if (hasStyle) {
    source.skipSpaces();
    const style = source.take(CLASS_NAME) ?? source.expected('a class name');
    const refused = style.length > 1 ? /\W/u.exec(style) : null;
    if (refused) {
      const message = `Found ${quote(refused[0])} in a list of names; Mermaid expects none there`;
      source.warn(message, source.offset - style.length + refused.index);
    }
    draft.sheet.assign(owner.id, style);
    source.skipSpaces();
  }
  const annotation = readAnnotation(source, !hasStyle);
  if (annotation) owner.annotations.push(annotation);
  if (readOpeningBrace(source)) readMembers(source, owner);
  return owner;
}

/** Reads what follows `namespace`, up to its `{`. */
export function readNamespace(source: Source, draft: ClassDiagramDraft, offset: number): void {
  const { id } = readName(source, draft, 'the name of a namespace', true);
  draft.open(id, readLabel(source), offset);
  if (!readOpeningBrace(source)) source.expected('"{"');
  if (source.sees(/\s*\}/y)) source.warn('Found an empty namespace; Mermaid expects a class in it', offset);
}

/** Reads `<<name>>`, and the spaces after it, if it comes next. */
export function readAnnotation(source: Source, isAllowed = true): string | undefined {
  const match = source.match(ANNOTATION);
  if (!match) return undefined;
  if (!isAllowed || !/^\s*\w+\s*$/.test(match[1]) || KEYWORD.test(match[1])) {
    source.warn(`Found the annotation ${quote(match[1])}; Mermaid expects it inside the braces`, match.index);
  }
  source.skipSpaces();
  return plainText(match[1]);
}

/** Reads a string in double quotes, if one comes next. */
export function readString(source: Source): string | undefined {
  const start = source.offset;
  const text = source.quoted();
  if (text === '')
    source.warn('Found an empty string; Mermaid expects a space at least', start, insert(start + 1, ' '));
  return text;
}

function readLabel(source: Source): Label | undefined {
  if (!source.eat('[')) return undefined;
  source.skipSpaces();
  const start = source.offset;
  let text = readString(source);
  if (text === undefined) {
    text = source.take(/[^\]\n]*/y) ?? '';
    const fix = text
      ? [...surround(start, source.offset, '"'), ...entityCodes(text, start, /"|<(?!BR)(?=[A-Z])/g)]
      : insert(start, '" "');
    source.warn('Found a label without quotes; Mermaid expects it in double quotes', start, fix);
  }
  source.skipSpaces();
  if (!source.eat(']')) source.expected('"]"');
  source.skipSpaces();
  return stringLabel(text, true);
}

function readOpeningBrace(source: Source): boolean {
  if (source.eat('{')) return true;
  const nameEnd = source.offset;
  if (!source.eat(/\s*\{/y)) return false;
  const brace = source.offset - 1;
  source.warn(
    'Found "{" on a line of its own; Mermaid expects it after the name',
    brace,
    braceMovedUp(source.text, nameEnd, brace),
  );
  return true;
}

function readMembers(source: Source, owner: ClassDraft): void {
  const opening = source.offset - 1;
  for (source.skipWhiteSpace(); !source.eat('}'); source.skipWhiteSpace()) {
    const start = source.offset;
    if (source.sees(NEEDS_INDENT)) {
      const message = `Found a member that starts with ${quote(source.next)}; Mermaid expects a space before it`;
      source.warn(message, start, insert(start, source.text[start - 1] === '{' ? ' ' : '  '));
    }
    source.eat(MEMBER);
    const brace = source.offset;
    while (source.eat(BRACED)) source.eat(MEMBER);
    if (source.atEnd || source.next === '{') source.unclosedBlock('the body of a class', '}', opening);
    const member = source.text.slice(start, source.offset);
    if (source.offset > brace)
      source.warn('Found "{" in a member; Mermaid expects #123;', brace, () => braceCodes(member, start));
    checkMethod(source, member, start);
    addMember(owner, member);
  }
}
