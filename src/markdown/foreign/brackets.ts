import { lineAt, type LineRange } from '../source.js';
import { readsAsFormula } from './formula.js';
import type { Prose, Token } from './prose.js';
import { type ForeignSpan, inDoubt } from './span.js';

interface Bracket {
  /** A quick test: without this text, nothing opens. */
  hint: string;
  /** Matches an opener or, in its first group, a closer. */
  pattern: RegExp;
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

const BRACKETS: readonly Bracket[] = [
  // Template tags, MDX expressions, attributes and pasted code.
  { hint: '{', pattern: /(?<!\\)(?:\{|(\}))/g, reach: toEndOfPage, opensAlone: always },
  // A template's comment or statement may hold braces that do not pair.
  { hint: '{#', pattern: /\{#(?=[\s-])|(#\})/g, reach: toEndOfPage, opensAlone: never },
  { hint: '{%', pattern: /\{%|(%\})/g, reach: toEndOfPage, opensAlone: never },
  { hint: '<%', pattern: /<%|(%>)/g, reach: toEndOfPage, opensAlone: always },
  { hint: '<?', pattern: /<\?|(\?>)/g, reach: toEndOfPage, opensAlone: never },
  { hint: '<!--', pattern: /<!--|(-->)/g, reach: toEndOfPage, opensAlone: never },
  // In a path or a glob, a word or a slash touches the star.
  {
    hint: '/*',
    pattern: /(?<![\w.*/])\/\*+!?(?=\s)|(\*\/)(?![\w*])/g,
    reach: toEndOfPage,
    opensAlone: always,
  },
  { hint: '\\[', pattern: /\\(?:\[|(\]))/g, reach: toEndOfSection, opensAlone: opensFormula },
  { hint: '\\(', pattern: /\\(?:\(|(\)))/g, reach: toEndOfSection, opensAlone: opensFormula },
  // A tag whose attributes go on below.
  {
    hint: '<',
    pattern: /<[A-Za-z][\w.:-]{0,60}(?=[ \t]+[\w:@-]+=[^<>\r\n]{0,999}$|[ \t]*$)|((?<=["'}/])>)/gm,
    reach: toEndOfPassage,
    opensAlone: never,
  },
];

/** What lies between an opener and its closer, where Markdown would start a list or a table there. */
export function* bracketSpans(prose: Prose): Generator<ForeignSpan> {
  for (const bracket of BRACKETS) {
    if (!prose.source.text.includes(bracket.hint)) continue;
    for (const range of enclosedBy(prose, bracket)) {
      // What indented code leaves open ends with it.
      const isCode = prose.blockAt(range.start)?.kind === 'indented';
      if (!isCode && prose.isCutUp(range)) yield inDoubt({ start: range.start + 1, end: range.end });
    }
  }
}

function* enclosedBy(prose: Prose, { pattern, reach, opensAlone }: Bracket): Generator<LineRange> {
  const open: Token[] = [];
  for (const token of prose.tokens(pattern)) {
    const opener = open.at(-1);
    if (token.match[1] === undefined) open.push(token);
    else if (opener?.line === token.line) open.pop();
    else if (opener && token.line < reach(prose, opener.line)) {
      open.pop();
      yield { start: opener.line, end: token.line + 1 };
    }
  }
  for (const [at, { line, index, match }] of open.entries()) {
    if (open[at + 1]?.line === line) continue;
    if (opensAlone(prose.source.lines[line].slice(index + match[0].length)))
      yield { start: line, end: prose.passageAt(line).end };
  }
}

/** Code spans that a line such as `* 3` cuts in two. */
export function* cutCodeSpans(prose: Prose): Generator<ForeignSpan> {
  const { text, starts } = prose.source;
  /** The line of a backtick that nothing has closed. */
  let opened: number | undefined;
  for (let at = text.indexOf('`'); at >= 0;) {
    const line = lineAt(prose.source, at);
    const block = prose.blockAt(line);
    const end = Math.max(block?.end ?? 0, line + 1);
    let runs = 0;
    for (; at >= 0 && at < starts[end]; at = text.indexOf('`', at + 1)) if (text[at - 1] !== '`') runs++;
    if (block?.kind !== 'paragraph' || runs % 2 === 0) continue;
    if (opened !== undefined && line < prose.passageAt(opened).end) {
      yield inDoubt({ start: opened + 1, end });
      opened = undefined;
    } else opened = end - 1;
  }
}
