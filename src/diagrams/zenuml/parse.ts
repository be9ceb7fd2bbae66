import type { Arrow, ParticipantGroup, Section } from '../sequence/model.js';
import { labelLines } from '../syntax/labels/label.js';
import { MAX_NESTING } from '../syntax/limits.js';
import { replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { cssColour } from '../syntax/styling/colour.js';
import { checkCount } from '../syntax/values.js';
import { Draft, type Party, type Zenuml } from './draft.js';
import { type Token, closersOf, tokensOf, valueOf } from './tokens.js';

const CALL: Arrow = { line: 'solid', head: 'arrow' };
const ASYNC: Arrow = { line: 'solid', head: 'open-arrow' };
const REPLY: Arrow = { line: 'dotted', head: 'arrow' };

const NAME = ['Name', 'String'];
const STATEMENT_END = ['\n', ';', '}', 'Comment', 'End'];
const LOOPS = ['while', 'for', 'forEach', 'foreach', 'loop'];
const FRAMES = ['opt', 'par', 'critical', 'section', 'frame'];

/** The call whose body is being read. At the top level there is none. */
interface Scope {
  readonly callee?: Party;
  readonly caller?: Party;
  readonly depth: number;
}

/** The left side of `Type name = …`. */
interface Variable {
  readonly name: string;
  readonly type?: string;
}

export function parseZenuml(source: Source): Zenuml {
  return new Parser(source).parse();
}

/** As in Mermaid, a block or a parenthesis may stay open, and a frame may lack its body. */
class Parser {
  private readonly tokens: readonly Token[];
  private readonly closers: ReadonlyMap<number, number>;
  private readonly draft: Draft;
  private index = 0;
  /** Until the first step or `@Starter(…)`, a bare name is a participant. After that it is a call. */
  private hasStarted = false;

  constructor(private readonly source: Source) {
    this.tokens = tokensOf(source);
    this.closers = closersOf(this.tokens);
    this.draft = new Draft(source);
  }

  parse(): Zenuml {
    if (!this.sees(STATEMENT_END)) this.expected('a new line after the header');
    this.statements({ depth: 0 });
    if (this.sees(['}'])) this.expected('a statement, as no block is open');
    return this.draft.finish();
  }

  private peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  private sees(kinds: readonly string[], ahead = 0): boolean {
    return kinds.includes(this.peek(ahead).kind);
  }

  private take(...kinds: string[]): Token | undefined {
    if (!this.sees(kinds)) return undefined;
    this.source.offset = this.peek().offset;
    return this.tokens[this.index++];
  }

  /** Like `take`, for a token that may stand on a later line. */
  private takeBelow(kind: string): Token | undefined {
    while (this.take('\n'));
    return this.take(kind);
  }

  private expected(what: string): never {
    return this.source.expected(what, this.peek().offset);
  }

  private name(what: string): Token {
    return this.take(...NAME) ?? this.expected(what);
  }

  private party(): Party {
    const token = this.name('a participant');
    return this.draft.party(valueOf(token), token.emoji);
  }

  /** Whether only blank lines follow. Mermaid lets the last statement be unfinished. */
  private isLast(): boolean {
    let ahead = 0;
    while (this.sees(['\n'], ahead)) ahead++;
    return this.sees(['End'], ahead);
  }

  private skipSeparators(): void {
    for (let token; (token = this.take('\n', ';', 'Comment'));)
      if (token.kind === 'Comment') this.draft.comments.push(token.text.slice(2));
  }

  private statements(scope: Scope): void {
    checkCount(this.source, scope.depth, 'nested blocks', MAX_NESTING);
    for (this.skipSeparators(); !this.sees(['}', 'End']); this.skipSeparators()) {
      this.statement(scope);
      this.draft.comments = [];
    }
    this.draft.comments = [];
  }

  private statement(scope: Scope): void {
    const { draft } = this;
    const { text } = this.peek();
    if (this.take('Title')) this.source.title = labelLines(text.slice('title'.length));
    else if (this.take('Divider')) {
      draft.showComments();
      draft.note(labelLines(text), []);
    } else if (this.take('group')) this.group(scope.depth);
    else if (this.take('ref')) this.reference();
    else if (this.take('return')) {
      const from = scope.callee ?? draft.topCaller;
      draft.send(from, scope.caller ?? from, REPLY, this.returnValue());
    } else if (this.sees(['if', 'try', '{', ...LOOPS, ...FRAMES])) this.frame(scope);
    else if (/^@(?:return|reply)$/i.test(text)) {
      this.index++;
      this.skipSeparators();
      const from = this.party();
      if (!this.arrow()) this.expected('"->"');
      this.message(from, REPLY);
    } else if (/^@starter$/i.test(text) && this.sees(['('], 1)) {
      this.index += 2;
      while (this.take('\n'));
      draft.starter = this.party();
      this.hasStarted = true;
      if (!this.takeBelow(')')) this.expected('")"');
    } else if (this.isDeclaration(scope)) this.declaration(undefined);
    else this.action(scope);
  }

  private isDeclaration({ depth }: Scope): boolean {
    if (!this.sees(NAME)) return this.sees(['Annotator', 'Stereotype']);
    if (this.sees(['->', '-->', ':', '.', '(', '='], 1) || this.isTyped()) return false;
    return (
      this.sees(['as', 'Colour', 'Number'], 1) || (depth === 0 && !this.hasStarted && this.draft.isEmpty)
    );
  }

  private isTyped(): boolean {
    return this.sees(NAME) && this.sees(['Name'], 1) && this.sees(['='], 2);
  }

  private declaration(group: ParticipantGroup | undefined): void {
    const marks: Token[] = [];
    for (let mark; (mark = this.take('Annotator', 'Stereotype'));) marks.push(mark);
    const party = this.party();
    for (const { kind, text } of marks) {
      if (kind === 'Stereotype') party.stereotype = text;
      else if (text.toLowerCase() === '@starter') this.draft.starter = party;
      else party.annotator = text.slice(1);
    }
    party.group = group ?? party.group;
    if (this.take('as') && !this.isLast()) party.label = valueOf(this.name('a name to show'));
    for (let token; (token = this.take('Colour', 'Number'));)
      if (token.kind === 'Colour') this.draft.colours.push(token.text);
    if (this.take('-') && !this.isLast()) this.source.expected('"->"');
    if (!this.sees([...STATEMENT_END, ...NAME, 'Annotator', 'Stereotype', '{']))
      this.expected('a call, a message or the end of the line');
  }

  private group(depth: number): void {
    checkCount(this.source, depth + 1, 'nested blocks', MAX_NESTING);
    const words: string[] = [];
    let colour: string | undefined;
    for (let token; (token = this.take(...NAME, 'Colour'));) {
      if (token.kind === 'Colour') this.draft.colours.push((colour = token.text));
      else words.push(token.emoji + valueOf(token));
    }
    if (!this.takeBelow('{')) this.expected('"{"');
    const group = { label: labelLines(words.join(' ')), colour: colour && cssColour(colour) };
    for (this.skipSeparators(); !this.take('}') && !this.sees(['End']); this.skipSeparators()) {
      if (this.take('group')) this.group(depth + 1);
      else this.declaration(group);
    }
  }

  private reference(): void {
    if (!this.take('(')) this.expected('"("');
    while (this.take('\n'));
    const title = valueOf(this.name('a title'));
    const over: Party[] = [];
    while (this.takeBelow(',')) {
      while (this.take('\n'));
      if (!this.sees([')'])) over.push(this.party());
    }
    if (!this.take(')')) this.expected('")"');
    this.draft.showComments();
    this.draft.note(labelLines(`ref: ${title}`), over);
  }

  private returnValue(): string {
    const [first, start] = [this.peek(), this.index];
    while (!this.sees(STATEMENT_END)) this.index++;
    if (this.index === start) return '';
    const written = this.source.text.slice(first.offset, this.peek(-1).end);
    return first.emoji + (this.index === start + 1 ? valueOf(first) : written);
  }

  /** What stands in parentheses, if they come next. One that is never closed ends with its line. */
  private parenthesised(): string | undefined {
    const closer = this.closers.get(this.index);
    const opener = this.take('(');
    if (!opener) return undefined;
    if (closer === undefined) while (!this.sees(['\n', 'End'])) this.index++;
    else this.index = closer;
    const text = this.source.text.slice(opener.end, this.peek().offset);
    this.take(')');
    return text.replace(/\s+/g, ' ').trim();
  }

  private frame(scope: Scope): void {
    const section = (type: Section['type'], keyword: string, label = '', needsBody = false): void => {
      this.draft.add({ type, keyword, label: labelLines(label) });
      if (this.takeBelow('{')) this.body({ ...scope, depth: scope.depth + 1 });
      else if (needsBody) this.expected('"{"');
    };
    this.draft.showComments();
    if (this.take('if')) {
      if (!this.sees(['(', '{'])) this.expected('a condition in parentheses');
      section('open', 'alt', this.parenthesised());
      for (let isOpen = true; isOpen && this.takeBelow('else');) {
        isOpen = this.take('if') !== undefined;
        section('divide', isOpen ? 'else if' : 'else', isOpen ? this.parenthesised() : '');
      }
    } else if (this.take('try')) {
      section('open', 'try', '', true);
      while (this.takeBelow('catch')) section('divide', 'catch', this.parenthesised(), true);
      if (this.take('finally')) section('divide', 'finally', '', true);
    } else {
      const keyword = this.take(...LOOPS, ...FRAMES)?.kind ?? 'section';
      const label = this.parenthesised() ?? this.words();
      if (!LOOPS.includes(keyword)) section('open', keyword, label);
      else section('open', 'loop', keyword === 'loop' || !label ? label : `${keyword} ${label}`);
    }
    this.draft.add({ type: 'close' });
  }

  /** The label of a frame without parentheses. */
  private words(): string {
    const first = this.take(...NAME);
    if (!first) return '';
    const words = [first.emoji + valueOf(first)];
    for (let word; first.kind === 'Name' && (word = this.take('Name', 'Number'));) words.push(word.text);
    return words.join(' ');
  }

  /** Call it after the `{`. */
  private body(scope: Scope): void {
    this.statements(scope);
    this.take('}');
  }

  /** A message, a call or a creation. */
  private action(scope: Scope): void {
    const modifier = this.take('const', 'readonly', 'static');
    const variable = this.variable();
    if (modifier && !variable) this.expected('a variable and "="');
    const isCall = (this.take('await') ?? variable) !== undefined;
    const current = scope.callee ?? this.draft.topCaller;
    if (!isCall && this.sees(NAME) && this.sees([':'], 1)) return this.message(current, ASYNC);
    if (!this.sees(NAME) || !this.sees(['->', '-->'], 1)) return this.call(scope, current, variable);
    const from = this.party();
    const isReply = this.arrow() === '-->';
    if (isCall || (!isReply && (this.sees(['new']) || this.sees(['.'], 1)))) this.call(scope, from, variable);
    else this.message(from, isReply ? REPLY : ASYNC);
  }

  private variable(): Variable | undefined {
    const type = this.isTyped() ? this.name('a type').text : undefined;
    if (!this.sees(NAME) || !this.sees(['='], 1)) return undefined;
    const name = valueOf(this.name('a variable'));
    this.index++;
    return { name, type };
  }

  private arrow(): string | undefined {
    const arrow = this.take('->', '-->');
    if (arrow && this.peek().offset === arrow.end && this.take('>')) {
      const message = `Found "${arrow.text}>", the arrow of a sequence diagram; Mermaid expects "${arrow.text}"`;
      this.source.warn(message, arrow.offset, replace(arrow.end, arrow.end + 1, ''));
    }
    return arrow?.kind;
  }

  private message(from: Party, arrow: Arrow): void {
    const to = this.party();
    this.draft.send(from, to, arrow, this.take(':')?.text.slice(1) ?? '');
  }

  private call(scope: Scope, from: Party, variable: Variable | undefined): void {
    const { draft } = this;
    const result = variable && (variable.type ? `${variable.name}: ${variable.type}` : variable.name);
    let to = from;
    if (this.take('new')) {
      const token = this.name('the name of what is created');
      const type = valueOf(token);
      to = draft.party(variable ? `${variable.name}:${type}` : type, token.emoji);
      draft.send(from, to, CALL, `new ${type}(${this.parenthesised() ?? ''})`, 'creates');
    } else {
      if (!this.sees(NAME)) this.expected(variable ? 'a call or "new"' : 'a statement');
      if (this.sees(['.'], 1)) to = this.party();
      const signature = this.signature();
      draft.send(from, to, CALL, result && to === from ? `${result} = ${signature}` : signature);
    }
    const [hasBody, reply] = [this.take('{'), to === from ? undefined : result];
    if (!hasBody && !reply) return;
    draft.change('activate', to);
    if (hasBody) this.body({ callee: to, caller: from, depth: scope.depth + 1 });
    if (reply) draft.send(to, from, REPLY, reply, 'implied');
    draft.change('deactivate', to);
  }

  /** `name(arguments)` of a call to oneself, or a chain such as `.first().second()`. */
  private signature(): string {
    const calls: string[] = [];
    const isChain = this.take('.') !== undefined;
    if (isChain && this.isLast()) return '';
    do {
      // A keyword may name a method.
      const token = this.take(...NAME) ?? (/^[a-z]/.test(this.peek().kind) && this.tokens[this.index++]);
      if (!token) this.expected('the name of a method');
      const list = this.parenthesised();
      calls.push(token.emoji + valueOf(token) + (list === undefined ? '' : `(${list})`));
    } while (isChain && this.take('.'));
    return calls.join('.');
  }
}
