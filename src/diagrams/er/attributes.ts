import { lineBreak } from '../repair/modelling/line-breaks.js';
import { quote } from '../syntax/cursor.js';
import { withAngleBrackets } from '../syntax/labels/generics.js';
import { stringLabel, plainText } from '../syntax/labels/label.js';
import type { Source } from '../syntax/source.js';
import { isAcceptedList } from './attribute-grammar.js';
import type { Attribute, Key } from './model.js';

interface Token {
  /** `other` is a run of characters that Mermaid does not take for a word. */
  readonly kind: 'word' | 'other' | 'key' | 'comma' | 'comment';
  readonly text: string;
  readonly offset: number;
  readonly end: number;
  readonly startsLine: boolean;
}

const KEY = /[PFU]K\b/iy;
/** Parentheses and tildes may hold spaces: `decimal(10, 2)`, `Map~K, V~`. */
const RAW_WORD = /(?:\([^()\n"{}]{0,100}\)|~[^~\n"{}]{1,100}~|[^\s"{}])+/y;
const WORD = /^[*A-Za-z_\u00c0-\uffff][\w[\]().,*\u00c0-\uffff-]*\??$|~.*~/;

/** Reads `type name PK, FK "comment"` lines, from after the `{` to after the `}`. */
export function readAttributes(source: Source): Attribute[] {
  const start = source.offset;
  const tokens = readTokens(source);
  const written = source.text.slice(start, source.offset - 1);
  const attributes: Attribute[] = [];
  for (let index = 0; index < tokens.length;) {
    const end = endOfAttribute(tokens, index);
    if (end === undefined) return byLine(source, tokens, isAcceptedList(written));
    attributes.push(toAttribute(tokens.slice(index, end)));
    index = end;
  }
  if (/[~?]/.test(written) && !isAcceptedList(written)) {
    for (const line of linesOf(tokens)) {
      const [first, last] = [line[0], line[line.length - 1]];
      if (!isAcceptedList(source.text.slice(first.offset, last.end)))
        warnOfAttribute(source, line.findLast(({ text }) => /[~?]/.test(text)) ?? first, false);
    }
  }
  return attributes;
}

function readTokens(source: Source): Token[] {
  const opening = source.offset - 1;
  const tokens: Token[] = [];
  for (;;) {
    const startsLine = source.skipWhiteSpace().includes('\n');
    const { offset } = source;
    if (source.eat('}')) return tokens;
    if (source.atEnd || source.next === '{') source.unclosedBlock('a list of attributes', '}', opening);
    if (source.sees('%%')) {
      const message = 'Found a comment after an attribute; Mermaid expects it on its own line';
      source.warn(message, offset, () => [lineBreak(source.text, offset)]);
      source.restOfLine();
    } else {
      const [kind, text] = readToken(source);
      tokens.push({ kind, text, offset, end: source.offset, startsLine });
    }
  }
}

function readToken(source: Source): [Token['kind'], string] {
  if (source.eat('"')) return ['comment', source.until('"', 'a comment')];
  if (source.eat('`')) return ['word', source.until('`', 'a name')];
  if (source.eat(',')) return ['comma', ','];
  const key = source.take(KEY);
  if (key) return ['key', key.toUpperCase()];
  const raw = source.take(RAW_WORD) ?? source.expected('an attribute');
  return [WORD.test(raw) ? 'word' : 'other', raw];
}

/** Where the attribute that starts at `start` ends by Mermaid's grammar, which ignores line ends. */
function endOfAttribute(tokens: readonly Token[], start: number): number | undefined {
  const kindAt = (index: number): Token['kind'] | undefined => tokens.at(index)?.kind;
  if (kindAt(start) !== 'word' || kindAt(start + 1) !== 'word') return undefined;
  let end = start + 2;
  if (kindAt(end) === 'key') end++;
  while (kindAt(end - 1) === 'key' && kindAt(end) === 'comma' && kindAt(end + 1) === 'key') end += 2;
  return kindAt(end) === 'comment' ? end + 1 : end;
}

function linesOf(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [];
  for (const token of tokens) {
    if (token.startsLine || lines.length === 0) lines.push([token]);
    else lines[lines.length - 1].push(token);
  }
  return lines;
}

/** Where Mermaid's grammar fails, each line is one attribute. Its lexer may still cut the words so that they pair up. */
function byLine(source: Source, tokens: readonly Token[], isAccepted: boolean): Attribute[] {
  const lines = linesOf(tokens);
  for (const line of lines) {
    const end = endOfAttribute(line, 0);
    if (end !== line.length)
      warnOfAttribute(source, line.find(({ kind }) => kind === 'other') ?? line[end ?? 0], isAccepted);
  }
  return lines.map(toAttribute);
}

/** The recovery for attributes mends these, as most of them change how the line is read. */
function warnOfAttribute(source: Source, { text, offset }: Token, isAccepted: boolean): void {
  const message = `Found ${quote(text)} in an attribute; Mermaid expects type name PK, FK "comment"`;
  if (isAccepted) source.doubt(message, offset);
  else source.warn(message, offset);
}

/** A lone word is the name; words after the second join the comment. */
function toAttribute(tokens: readonly Token[]): Attribute {
  const words: string[] = [];
  const keys: Key[] = [];
  const comments: string[] = [];
  for (const { kind, text } of tokens) {
    if (kind === 'key') keys.push(text as Key);
    else if (kind === 'comment' || (kind !== 'comma' && words.length === 2)) comments.push(text);
    else if (kind !== 'comma') words.push(plainText(withAngleBrackets(text)));
  }
  const name = words.pop() ?? '';
  return { type: words.pop() ?? '', name, keys, comment: stringLabel(comments.join(' ')) };
}
