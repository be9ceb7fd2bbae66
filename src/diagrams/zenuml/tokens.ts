import type { Source } from '../syntax/source.js';

export interface Token {
  /** A class such as `Name`, or the text of a keyword or a sign. */
  readonly kind: string;
  readonly text: string;
  readonly offset: number;
  readonly end: number;
  /** A code such as `[rocket]` before it, with a space; or ''. */
  readonly emoji: string;
}

const KEYWORD =
  /^(?:zenuml|as|group|new|return|if|else|while|for|for[Ee]ach|loop|opt|par|try|catch|finally|critical|section|frame|ref|const|readonly|static|await|true|false|null|nil)$/;
const SKIPPED = /%%.*|\/\*[^]*?(?:\*\/|$)|@(?:start|end)(?:zen)?uml(?![\w-])/iy;
const EMOJI = /\[[^[\]\n]+\](?=[ \t]*[\p{L}_$"])/uy;
const ACCESSIBILITY = /acc(?:Title[ \t]*:|Descr[ \t]*[:{])/y;
/** These count only at the start of a line, and outside parentheses. */
const LINE_CLASSES = Object.entries({
  Title: /title(?![^\n])|title[ \t]+(?![ \t=.(:]|-[->]).*/y,
  Divider: /==.*/y,
});
const CLASSES = Object.entries({
  Comment: /\/\/.*/y,
  String: /""|"(?:[^"\\\n]|\\.|""){0,10000}"/y,
  Name: /\d*[\p{L}_$][\p{L}\p{M}\d_$]*(?:-[\p{L}\p{M}\d_$]+){0,1000}/uy,
  Number: /\d+(?:\.\d+)?/y,
  Annotator: /@[A-Za-z_][\w-]*/y,
  Stereotype: /<<.{1,200}?>>/y,
  Colour: /#(?:[\da-f]{3,8}|[a-z]+)(?![\w$])/iy,
});
const SIGN = /--?>|[=!<>]=|[^]/uy;

/** The tokens from the cursor on. The last is `End`. */
export function tokensOf(source: Source): Token[] {
  const tokens: Token[] = [];
  let [parentheses, braces, emoji] = [0, 0, ''];
  const add = (kind: string, offset: number): void => {
    tokens.push({ kind, text: source.text.slice(offset, source.offset), offset, end: source.offset, emoji });
    emoji = '';
  };
  for (source.skipSpaces(); !source.atEnd; source.skipSpaces()) {
    const { offset } = source;
    if (
      source.eat(SKIPPED) ||
      (parentheses === 0 && source.sees(ACCESSIBILITY) && source.readAccessibility())
    )
      continue;
    if (source.eat(EMOJI)) {
      emoji = `${source.text.slice(offset, source.offset)} `;
      continue;
    }
    const startsLine = parentheses === 0 && tokens.at(-1)?.kind === '\n';
    const eats = ([, pattern]: [string, RegExp]): boolean => source.eat(pattern);
    const found = ((startsLine ? LINE_CLASSES.find(eats) : undefined) ?? CLASSES.find(eats))?.[0];
    const word = source.text.slice(offset, source.offset);
    const kind = found === 'Name' && KEYWORD.test(word) ? word : (found ?? source.take(SIGN) ?? '');
    if (kind === '"') source.unclosed('a string', '"', offset);
    if (kind === '(' || kind === ')') parentheses = Math.max(0, parentheses + (kind === '(' ? 1 : -1));
    if (kind === '{' || kind === '}') braces = Math.max(0, braces + (kind === '{' ? 1 : -1));
    if (kind === ':' && parentheses === 0) skipMessage(source, braces > 0);
    add(kind, offset);
  }
  add('End', source.offset);
  return tokens;
}

/** A colon takes the rest of its line along, up to a brace that closes a block. */
function skipMessage(source: Source, isInBlock: boolean): void {
  for (let depth = 0; !source.atEnd && source.next !== '\n'; source.offset++) {
    if (source.next === '{') depth++;
    else if (source.next === '}' && depth-- === 0 && isInBlock) return;
  }
}

/** The index of the `)` for each `(` that has one. */
export function closersOf(tokens: readonly Token[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  tokens.forEach(({ kind }, index) => {
    if (kind === '(') open.push(index);
    const opener = kind === ')' ? open.pop() : undefined;
    if (opener !== undefined) closers.set(opener, index);
  });
  return closers;
}

/** A name, or what a string holds. */
export function valueOf({ kind, text }: Token): string {
  if (kind !== 'String') return text;
  const spaces: Partial<Record<string, string>> = { '\\n': '\n', '\\t': ' ', '\\r': '' };
  return text.slice(1, -1).replace(/\\.|""/g, (escape) => spaces[escape] ?? escape[1]);
}
