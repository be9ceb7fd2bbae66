import { lazyPattern } from '../../support/lazy-pattern.js';
import { codeSpans } from '../code-spans.js';
import type { Enclosure } from '../dialects/dialect.js';
import { enclosesMath } from '../foreign/math.js';

const OPERAND = lazyPattern(String.raw`[\p{L}\d]`);

/** A pipe that GFM takes for a cell border, although it lies in inline syntax. */
export interface EnclosedPipe {
  index: number;
  enclosure: Enclosure;
}

interface InlineSpan {
  start: number;
  end: number;
  enclosure: Enclosure;
}

/** Each is bounded, so that a row of nothing but openers takes linear time. */
const INLINE_SYNTAX = new RegExp(
  [
    String.raw`(?<wikilink>\[\[[^\s[\]|][^[\]]{0,500}\]\])`,
    String.raw`(?<link>\[(?:[^[\]]|\[[^[\]]{0,200}\]){0,500}\](?:\((?:[^()]|\([^()]{0,200}\)){0,2000}\)|\[[^[\]|]{0,200}\])|\]\([^\s()]{1,2000}\)|<[a-z]{2,20}:[^\s<>]{1,2000}>)`,
    String.raw`(?<attribute>(?<=[\w\]]=)(?:"[^"]{0,2000}"|'[^']{0,2000}'|\{[^{}]{0,500}\})(?=[^<>|]{0,500}(?:[>}]|=["'{])))`,
    String.raw`(?<math>\\\([^]{1,500}?\\\)|\\\[[^[]{1,500}?\\\]|\$\$[^$]{1,500}\$\$|\$[^$]{1,500}\$)`,
    String.raw`\\.`,
  ].join('|'),
  'g',
);

/** A quick test: no inline syntax but code starts without one of these. */
const INLINE_START = /[[<$]|=["'{]|\\\(/;
/** A quick test for most other rows: simple code spans, links and tags, each of which closes in its cell. */
const CLOSED_IN_CELLS =
  /^[^`[\]<$\\=]*(?:(?:`[^`|]+`(?!`)|\[(?:[^[\]|`$\\=<]|`[^[\]|`]+`(?!`))*\](?:\([^()[\]|`$\\<"'{]*\)|(?![([]))|<(?![a-z]*[:`])|=(?!["'{]))[^`[\]<$\\=]*)*$/;
/** That pattern needs a stack as deep as the row has pieces. */
const LONGEST_QUICK_ROW = 2000;
const NONE: readonly EnclosedPipe[] = [];

/** Those of a row's pipes that lie in a code span, math, a link or an attribute. */
export function enclosedPipes(row: string, pipes: readonly number[]): readonly EnclosedPipe[] {
  if (row.length <= LONGEST_QUICK_ROW && CLOSED_IN_CELLS.test(row)) return NONE;
  const hasOthers = INLINE_START.test(row);
  const code = codeSpans(row).map(({ start, end }): InlineSpan => ({ start, end, enclosure: 'code' }));
  const inCode = pipesWithin(code, pipes);
  const others = hasOthers ? pipesWithin(spansOutsideCode(row, code), pipes) : NONE;
  if (others.length === 0) return inCode;
  const taken = new Set(inCode.map(({ index }) => index));
  return inCode.concat(others.filter(({ index }) => !taken.has(index))).sort((a, b) => a.index - b.index);
}

function spansOutsideCode(row: string, code: readonly InlineSpan[]): InlineSpan[] {
  let text = '';
  for (const { start, end } of code) text += row.slice(text.length, start) + 'c'.repeat(end - start);
  text += row.slice(text.length);
  const spans: InlineSpan[] = [];
  INLINE_SYNTAX.lastIndex = 0;
  for (let match = INLINE_SYNTAX.exec(text); match; match = INLINE_SYNTAX.exec(text)) {
    const [start, end] = [match.index, INLINE_SYNTAX.lastIndex];
    const enclosure = (['wikilink', 'link', 'attribute', 'math'] as const).find(
      (name) => match.groups?.[name],
    );
    if (text[start] === '$' && !isMath(text, start, end)) INLINE_SYNTAX.lastIndex = start + 1;
    else if (enclosure) spans.push({ start, end, enclosure });
  }
  return spans;
}

/** In a table, `$` and `$$` also stand for prices, and `US$` for a currency. */
function isMath(text: string, start: number, end: number): boolean {
  const marks = text[start + 1] === '$' ? 2 : 1;
  const hasOperand = OPERAND().test(text.slice(start, end));
  return (
    hasOperand && !/\w/.test(text.charAt(start - 1)) && enclosesMath(text, start + marks - 1, end - marks)
  );
}

/** Both lists are in order, and the spans do not overlap. */
function pipesWithin(spans: readonly InlineSpan[], pipes: readonly number[]): readonly EnclosedPipe[] {
  const enclosed: EnclosedPipe[] = [];
  let next = 0;
  for (const index of pipes) {
    while (next < spans.length && spans[next].end <= index) next++;
    if (next < spans.length && spans[next].start < index)
      enclosed.push({ index, enclosure: spans[next].enclosure });
  }
  return enclosed.length === 0 ? NONE : enclosed;
}
