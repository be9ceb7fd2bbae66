import type { LineRange } from '../source.js';
import { readsAsFormula } from './formula.js';
import type { Prose, Token } from './prose.js';
import { type ForeignSpan, inDoubt } from './span.js';

interface Bracket {
  /** What each opener starts with. */
  first: string;
  opener: RegExp;
  closer: RegExp;
  /** The line before which an opener must be closed. */
  reach: (prose: Prose, line: number) => number;
  /** Whether an opener counts although nothing closes it. It gets the rest of its line. */
  opensAlone: (rest: string) => boolean;
}

const toEndOfPage: Bracket['reach'] = ({ source }) => source.lines.length;
const toEndOfSection: Bracket['reach'] = (prose, line) => prose.sectionEnd(line);
const toEndOfPassage: Bracket['reach'] = (prose, line) => prose.passageAt(line).end;
const always = (): boolean => true;
const never = (): boolean => false;

/** To Markdown, `\[` is an escaped bracket, and its `]` needs no backslash. */
const opensFormula = (rest: string): boolean => !/[\])]/.test(rest) && readsAsFormula(rest);

// Each pattern starts with a plain character and looks behind afterwards, which is many times faster to search for.
const BRACKETS: readonly Bracket[] = [
  // Template tags, MDX expressions, attributes and pasted code.
  { first: '{', opener: /\{(?<!\\.)/y, closer: /\}(?<!\\.)/g, reach: toEndOfPage, opensAlone: always },
  // A template's comment or statement may hold braces that do not pair.
  { first: '{#', opener: /\{#(?=[\s-])/y, closer: /#\}/g, reach: toEndOfPage, opensAlone: never },
  { first: '{%', opener: /\{%/y, closer: /%\}/g, reach: toEndOfPage, opensAlone: never },
  { first: '<%', opener: /<%/y, closer: /%>/g, reach: toEndOfPage, opensAlone: always },
  { first: '<?', opener: /<\?/y, closer: /\?>/g, reach: toEndOfPage, opensAlone: never },
  { first: '<!--', opener: /<!--/y, closer: /-->/g, reach: toEndOfPage, opensAlone: never },
  // In a path or a glob, a word or a slash touches the star.
  {
    first: '/*',
    opener: /\/\*(?<![\w.*/]..)\**!?(?=\s)/y,
    closer: /\*\/(?![\w*])/g,
    reach: toEndOfPage,
    opensAlone: always,
  },
  { first: '\\[', opener: /\\\[/y, closer: /\\\]/g, reach: toEndOfSection, opensAlone: opensFormula },
  { first: '\\(', opener: /\\\(/y, closer: /\\\)/g, reach: toEndOfSection, opensAlone: opensFormula },
  // A tag whose attributes go on below.
  {
    first: '<',
    opener: /<[A-Za-z][\w.:-]{0,60}(?=[ \t]+[\w:@-]+=[^<>\r\n]{0,999}$|[ \t]*$)/my,
    closer: />(?<=["'}/].)/g,
    reach: toEndOfPassage,
    opensAlone: never,
  },
];

/** What lies between an opener and its closer, where Markdown would start a list or a table there. */
export function* bracketSpans(prose: Prose): Generator<ForeignSpan> {
  for (const bracket of BRACKETS) {
    if (!prose.source.text.includes(bracket.first)) continue;
    for (const range of enclosedBy(prose, bracket)) {
      // What indented code leaves open ends with it.
      const isCode = prose.blockAt(range.start)?.kind === 'indented';
      if (!isCode && prose.isCutUp(range)) yield inDoubt({ start: range.start + 1, end: range.end });
    }
  }
}

function* enclosedBy(
  prose: Prose,
  { first, opener, closer, reach, opensAlone }: Bracket,
): Generator<LineRange> {
  const openers = prose.tokens(opener, { first });
  if (openers.length === 0) return;
  const open: Token[] = [];
  let next = 0;
  for (const { line, match } of prose.tokens(closer)) {
    while (next < openers.length && openers[next].match.index < match.index) open.push(openers[next++]);
    const start = open.at(-1)?.line;
    if (start === undefined || (start < line && line >= reach(prose, start))) continue;
    open.pop();
    if (start < line) yield { start, end: line + 1 };
  }
  const unclosed = open.concat(openers.slice(next));
  for (const [at, { line, index, match }] of unclosed.entries()) {
    if (unclosed[at + 1]?.line === line) continue;
    if (opensAlone(prose.source.lines[line].slice(index + match[0].length)))
      yield { start: line, end: prose.passageAt(line).end };
  }
}

/** Code spans that a line such as `* 3` cuts in two. */
export function* cutCodeSpans(prose: Prose): Generator<ForeignSpan> {
  const { text, starts } = prose.source;
  /** The last line of a paragraph with a backtick that nothing has closed. */
  let opened: number | undefined;
  let at = text.indexOf('`');
  for (const { start, end } of prose.byKind.paragraph) {
    if (at < 0) return;
    if (at >= starts[end]) continue;
    if (at < starts[start]) at = text.indexOf('`', starts[start]);
    let runs = 0;
    for (; at >= 0 && at < starts[end]; at = text.indexOf('`', at + 1)) if (text[at - 1] !== '`') runs++;
    if (runs % 2 === 0) continue;
    if (opened !== undefined && start < prose.passageAt(opened).end) {
      yield inDoubt({ start: opened + 1, end });
      opened = undefined;
    } else opened = end - 1;
  }
}
