import type { Edit } from '../../support/edits.js';
import { printable } from '../../support/printable.js';
import { quote } from '../syntax/cursor.js';
import { labelLines, plainText } from '../syntax/labels/label.js';
import { checkDepth } from '../syntax/nesting.js';
import { insert, replace, surround } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { checkCount, inEscapedQuotes } from '../syntax/values.js';
import {
  type Bounds,
  type Expression,
  ONE_OR_MORE,
  OPTIONAL,
  type Token,
  ZERO_OR_MORE,
  listOf,
  repeatOf,
} from './model.js';
import { Scanner } from './scanner.js';

const MAX_TOKENS = 10_000;
const BAR = /\||\/(?!\*)/y;
const SPECIAL = /\?(?!\s*\?)(?:#\w+;|[^?;])+\?/y;
const CHARACTER_CODES = /%[xdb][\da-f]+(?:[-.][\da-f]+)*/iy;
const COUNT = /\d*\*\d*|\d+/y;
const CALL = /(?:(?:non)?terminal|special|sequence|choice|optional|oneOrMore|zeroOrMore)(?![\w-])/y;
const DESCRIPTION = /accDescr\s*\{/y;
const BOUNDS: Readonly<Record<string, Bounds>> = {
  '?': OPTIONAL,
  '[': OPTIONAL,
  optional: OPTIONAL,
  '*': ZERO_OR_MORE,
  '{': ZERO_OR_MORE,
  zeroOrMore: ZERO_OR_MORE,
  '+': ONE_OR_MORE,
  oneOrMore: ONE_OR_MORE,
};
const OPENERS = { calls: /\(/y, ebnf: /[([{]/y, abnf: /[([]/y, peg: /\(/y };
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** Reads the body of one rule. */
export class ExpressionReader extends Scanner {
  /** Those of the rules above count too. */
  tokens = 0;
  /** Whether to read EBNF's `a? b?` as Mermaid does: as `a`, and the special sequence `? b?`. */
  isLiteral = false;
  /** Each `?` that Mermaid reads so, and the edits that put `[a]` in its place. */
  readonly mistaken: { offset: number; edits: Edit[] }[] = [];
  private depth = 0;

  body(): Expression {
    return this.notation.name === 'calls' ? this.call() : this.choice();
  }

  /** A rule's name, where it is defined or used. */
  ruleName(): string | undefined {
    const { source, notation } = this;
    const { offset } = source;
    const isKeyword = source.sees(DESCRIPTION) || (notation.name === 'calls' && source.sees(CALL));
    const name = this.name();
    if (name === undefined) return undefined;
    const warn = (expected: string): void =>
      source.warn(`Found the name ${quote(name)}; Mermaid expects ${expected}`, offset);
    if (isKeyword) warn('one that is no keyword');
    else if (name.startsWith('title')) warn('one that does not start with "title"');
    else if ((notation.name === 'abnf' ? /[^A-Za-z\d-]/ : /[^\w-]/).test(name))
      warn('ASCII letters, digits and "-"');
    return name;
  }

  private call(): Expression {
    const { source } = this;
    const start = source.offset;
    const word = this.take(CALL);
    if (!word) return this.bareToken();
    if (!this.take('(')) source.expected('"("');
    return this.inside('(', start, (): Expression => {
      if (word === 'terminal' || word === 'nonterminal' || word === 'special') {
        const text = this.string() ?? source.expected('a text in quotes');
        return word === 'special' ? this.special(text) : this.token(word, text);
      }
      if (word !== 'sequence' && word !== 'choice') return repeatOf(this.call(), BOUNDS[word]);
      const items = [this.call()];
      while (this.take(',') && !source.atEnd) {
        if (source.next !== ')') items.push(this.call());
        else
          source.warn(
            'Found "," before ")"; Mermaid expects none',
            this.end - 1,
            replace(this.end - 1, this.end, ''),
          );
      }
      return listOf(word, items);
    });
  }

  private bareToken(): Token {
    const source: Source = this.source;
    const start = source.offset;
    const string = this.string();
    const text = string ?? (source.next === '<' || this.seesRule() ? undefined : this.name());
    if (text === undefined || source.next === '(')
      source.expected('an expression such as terminal("a"), nonterminal("b") or sequence(…)', start);
    const [kind, mark] = string ? (['terminal', ''] as const) : (['nonterminal', '"'] as const);
    const edits = surround(start, this.end, `${kind}(${mark}`, `${mark})`);
    source.warn(`Found ${quote(text)} alone; Mermaid expects it in ${kind}("…")`, start, edits);
    return this.token(kind, text);
  }

  private choice(): Expression {
    const items = [this.sequence()];
    while (this.sign(BAR, [this.notation.bar])) items.push(this.sequence());
    return listOf('choice', items);
  }

  private sequence(): Expression {
    const { source, notation } = this;
    const isEbnf = notation.name === 'ebnf';
    const items = [this.element()];
    for (;;) {
      if (isEbnf && this.take('-')) items.push(this.condition('except '));
      else if (isEbnf && this.take(',')) items.push(this.element());
      else if (source.sees(notation.elementStart) && !this.seesRule()) items.push(this.element());
      else return listOf('sequence', items);
    }
  }

  private element(): Expression {
    const { name } = this.notation;
    const predicate = name === 'peg' && this.take(/[&!]/y);
    if (predicate) return this.condition(predicate);
    if (name !== 'abnf') return this.suffixed();
    const count = this.take(COUNT);
    if (!count) return this.primary();
    const [min, max = min] = count.split('*');
    return repeatOf(this.primary(), { min: Number(min), max: max ? Number(max) : Infinity });
  }

  /** An element that no train passes through is shown as it is written. */
  private condition(lead: string): Token {
    const start = this.source.offset;
    this.suffixed();
    return this.token('special', lead + plainText(this.source.text.slice(start, this.end)));
  }

  private suffixed(): Expression {
    const { source, notation } = this;
    const start = source.offset;
    let item = this.primary();
    const groupEnd = source.text[start] === '(' ? this.end : undefined;
    do {
      const { offset } = source;
      if (notation.name === 'ebnf' && source.sees(SPECIAL)) {
        if (this.isLiteral || offset > this.end) break;
        const edits =
          groupEnd === offset
            ? [replace(start, start + 1, '['), replace(offset - 1, offset + 1, ']')]
            : [insert(start, '['), replace(offset, offset + 1, ']')];
        this.mistaken.push({ offset, edits });
      }
      const sign = this.take(/[?*+]/y);
      if (!sign) break;
      item = repeatOf(item, BOUNDS[sign]);
    } while (notation.name === 'ebnf');
    return item;
  }

  private primary(): Expression {
    const { source } = this;
    const { name, characterClass } = this.notation;
    const start = source.offset;
    const characters = characterClass && this.take(characterClass);
    if (characters) {
      source.warn(
        'Found a class of characters; Mermaid expects it in quotes',
        start,
        inEscapedQuotes(characters, start),
      );
      return this.token('terminal', printable(characters));
    }
    const opener = this.take(OPENERS[name]);
    if (opener) {
      const item = this.inside(opener, start, () => this.choice());
      return opener === '(' ? item : repeatOf(item, BOUNDS[opener]);
    }
    const terminal = this.string() ?? (name === 'abnf' ? this.take(CHARACTER_CODES) : undefined);
    if (terminal) return this.token('terminal', terminal);
    const special = name === 'ebnf' && this.take(SPECIAL);
    if (special) return this.special(special.slice(1, -1));
    if (name === 'peg' && this.take('.')) return this.token('special', '.');
    const rule = this.seesRule() ? undefined : this.ruleName();
    return this.token(
      'nonterminal',
      rule ?? source.expected('a text in quotes, the name of a rule, or a group'),
    );
  }

  /** Reads what stands between an opener, which has been read, and its closer. */
  private inside(opener: string, start: number, read: () => Expression): Expression {
    const { source } = this;
    const closer = CLOSERS[opener];
    checkDepth(source, this.depth++, start);
    const item = read();
    this.depth--;
    if (source.atEnd) source.unclosedBlock('a group', closer, start);
    return this.take(closer) ? item : source.expected(quote(closer));
  }

  /** Unlike a terminal, it is a label, and may hold markup. */
  private special(written: string): Token {
    return this.token('special', labelLines(written).join(' '));
  }

  private token(kind: Token['kind'], text: string): Token {
    checkCount(this.source, ++this.tokens, 'terminals and names', MAX_TOKENS);
    return { kind, text };
  }
}
