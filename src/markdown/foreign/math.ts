import { lazyPattern } from '../../support/lazy-pattern.js';
import type { LineRange } from '../source.js';
import { readsAsFormula, readsAsSentence } from './formula.js';
import type { Prose, Token } from './prose.js';
import { type ForeignSpan, inDoubt } from './span.js';

const LETTER = lazyPattern(String.raw`\p{L}`);

/** The formulas between dollar signs, where Markdown would start a list or a table in them. */
export function* mathSpans(prose: Prose): Generator<ForeignSpan> {
  const dollars = prose.tokens(/\$(?<!\\\$)\$*/y, { first: '$' });
  if (dollars.length === 0) return;
  const [singles, doubles] = [1, 2].map((count) => dollars.filter(({ match }) => match[0].length === count));
  for (const range of [...displayMath(prose, oddOnes(doubles)), ...inlineMath(prose, singles)]) {
    if (prose.isCutUp(range)) yield inDoubt({ start: range.start + 1, end: range.end });
  }
}

/** One mark for each line that has an odd number. Only such a line opens or closes what spans lines. */
export function oddOnes(marks: Iterable<Token>): Token[] {
  const odd: Token[] = [];
  for (const mark of marks) {
    if (odd.at(-1)?.line === mark.line) odd.pop();
    else odd.push(mark);
  }
  return odd;
}

/**
 * `$$` opens and closes alike, so one that is missing would turn every later pair inside out. A pair must
 * therefore look like one, and while any mark is left over, those in doubt protect what lies on both sides.
 */
function* displayMath(prose: Prose, marks: readonly Token[]): Generator<LineRange> {
  const doubtful: Token[] = [];
  let isAnyLeft = false;
  for (let at = 0; at < marks.length; at++) {
    const [opener, closer] = [marks[at], marks.at(at + 1)];
    const isNear = closer !== undefined && closer.line < prose.passageAt(opener.line).end;
    if (closer && (isNear || pairsOverBlankLines(prose, opener, closer))) {
      yield { start: opener.line, end: closer.line + 1 };
      if (!isNear) doubtful.push(opener, closer);
      at++;
    } else {
      doubtful.push(opener);
      isAnyLeft = true;
    }
  }
  if (isAnyLeft) for (const { line } of doubtful) yield formulaRound(prose, line);
}

function pairsOverBlankLines(prose: Prose, opener: Token, closer: Token): boolean {
  if (closer.line >= prose.sectionEnd(opener.line)) return false;
  const last = prose.passageAt(closer.line);
  const startsPassage = last.start === closer.line && prose.textAt(closer.line).startsWith('$$');
  if (startsPassage && last.end > closer.line + 1) return false;
  // Marks that stand as an opener and a closer do are a pair, whatever words lie between them.
  const endsPassage = last.end === closer.line + 1 && prose.textAt(closer.line).endsWith('$$');
  if (endsPassage && /^\$\$|\$\$$/.test(prose.textAt(opener.line))) return true;
  const between = prose.textOf({ start: prose.passageAt(opener.line).end, end: last.start });
  return !between.includes('$') && !readsAsSentence(between);
}

/** A line's passage, and the passages next to it that can only be more of a formula. */
function formulaRound(prose: Prose, line: number): LineRange {
  const goesOn = (next: number): boolean => {
    if (next < 0 || next >= prose.source.lines.length) return false;
    const text = prose.textOf(prose.passageAt(next));
    return !/[$#`|]/.test(text.replace(/\\.|\|(?! *:?-)/g, '')) && readsAsFormula(text);
  };
  let { start, end } = prose.passageAt(line);
  while (goesOn(start - 1)) start = prose.passageAt(start - 1).start;
  while (goesOn(end)) end = prose.passageAt(end).end;
  return { start, end };
}

function* inlineMath(prose: Prose, marks: readonly Token[]): Generator<LineRange> {
  for (let at = 0; at + 1 < marks.length; at++) {
    const [opener, closer] = [marks[at], marks[at + 1]];
    if (closer.line > opener.line && closer.line >= prose.passageAt(opener.line).end) continue;
    if (!enclosesMath(prose.source.text, opener.match.index, closer.match.index)) continue;
    if (closer.line > opener.line) yield { start: opener.line, end: closer.line + 1 };
    at++;
  }
}

/** Whether the dollar signs at these offsets enclose a formula, and are not prices or shell variables. */
export function enclosesMath(text: string, open: number, close: number): boolean {
  const [before, inner, after] = [text.charAt(open - 1), text.slice(open + 1, close), text.charAt(close + 1)];
  if (/\d/.test(before) || /\d/.test(after)) return false;
  // Pandoc's rule: no space just inside either sign.
  if (!/\s/.test(inner.charAt(0) + inner.slice(-1)) && !/[a-z{(]/i.test(after)) return true;
  const startsLikeVariable = /[\w{(]/.test(after) && /[\s|]/.test(inner.slice(-1));
  return !startsLikeVariable && !/\w/.test(before) && LETTER().test(inner) && readsAsFormula(inner);
}
