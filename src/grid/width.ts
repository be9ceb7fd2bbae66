// The string-width package. The command loads it on first use: see `imports` in package.json.
import stringWidth from '#string-width';
import { sumOf } from '../support/collections.js';
import { lazyPattern } from '../support/lazy-pattern.js';

/** The cells that East Asian "ambiguous" characters such as `→` and `─` take. */
export type AmbiguousWidth = 1 | 2;

/** Scripts and symbols that never join a neighbour. Intl.Segmenter is slow, and text in these does not need it. */
const LONE =
  '\t -~\u00a0-\u02ff\u0370-\u0482\u048a-\u052f\u2010-\u2027\u2030-\u205e\u2070-\u20bf\u2100-\u2bff' +
  '\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff9d';
/** Emoji, less the skin tones. */
const LONE_EMOJI = '\u{1f300}-\u{1f3fa}\u{1f400}-\u{1faff}';
const OUTSIDE_LONE = new RegExp(`[^${LONE}]`);
const NEEDS_SEGMENTER = new RegExp(`[^\ufe0f${LONE}${LONE_EMOJI}]|(?:^|[\ufe0f\t\u00ad])\ufe0f`, 'u');
const WITH_SELECTOR = /.\ufe0f?/gu;

const STROKES_AND_LETTERS = '\u00a0-\u00ac\u00ae-\u02af\u0370-\u0482\u2010-\u2027\u2190-\u21ff\u2500-\u25fc';
const NOT_ONE_CELL = new RegExp(`[^ -~${STROKES_AND_LETTERS}]`);
const WIDE =
  /^[\u3000-\u3029\u3030-\u303e\u3041-\u3096\u309b-\u30ff\u3131-\u3163\u3200-\u321e\u3220-\u3247\u3250-\u9fff\uac00-\ud7a3\ufe30-\ufe52\uff01-\uff60\uffe0-\uffe6]$/;
const EMOJI = lazyPattern(
  String.raw`^(?=\p{Extended_Pictographic})(?:\p{Emoji_Presentation}|\p{Emoji}\ufe0f)$`,
);
const KEYCAP = /^[\d#*]\ufe0f?\u20e3$/;
/** Narrow, unless it is an emoji. */
const SYMBOL =
  /^[\u2030-\u205e\u2070-\u20bf\u2100-\u2328\u232b-\u262f\u2638-\u2689\u2690-\u2bff\uff61-\uff9d\ufffd]$/;

const NOT_PLAIN_ASCII = /[^ -~]/;

let segmenter: Intl.Segmenter | undefined;
// Each grapheme is measured once.
const knownWidths = { 1: new Map<string, number>(), 2: new Map<string, number>() };

/** For each ambiguous width, the `loneWidth` of each code unit. 0 until it is asked for. */
const loneWidths = [new Int8Array(0x10000), new Int8Array(0x10000)];

/** A quick test of whether each code unit is a character one cell wide. It is false for rare ones that are. */
export function isOneCellEach(text: string, ambiguous: AmbiguousWidth = 1): boolean {
  return !(ambiguous === 1 ? NOT_ONE_CELL : NOT_PLAIN_ASCII).test(text);
}

/** Splits text into the characters a reader sees. */
export function graphemes(text: string): string[] {
  if (!OUTSIDE_LONE.test(text)) return text.split('');
  if (!NEEDS_SEGMENTER.test(text)) return text.match(WITH_SELECTOR) ?? [];
  segmenter ??= new Intl.Segmenter('en');
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

export function graphemeWidth(grapheme: string, ambiguous: AmbiguousWidth = 1): number {
  const width = grapheme.length === 1 ? loneWidth(grapheme.charCodeAt(0), ambiguous) : -1;
  return width > 0 ? width : measure(grapheme, ambiguous);
}

/** The cells of a code unit that is a visible character, whatever lone ones stand beside it. -1 for any other. */
export function loneWidth(code: number, ambiguous: AmbiguousWidth): number {
  const widths = loneWidths[ambiguous - 1];
  if (widths[code] === 0) {
    const unit = String.fromCharCode(code);
    widths[code] = OUTSIDE_LONE.test(unit) ? -1 : measure(unit, ambiguous) || -1;
  }
  return widths[code];
}

function measure(grapheme: string, ambiguous: AmbiguousWidth): number {
  let width = knownWidths[ambiguous].get(grapheme);
  if (width === undefined) {
    width = usualWidth(grapheme, ambiguous) ?? stringWidth(grapheme, { ambiguousIsNarrow: ambiguous === 1 });
    knownWidths[ambiguous].set(grapheme, width);
  }
  return width;
}

/** The commonest widths. They spare most runs string-width, whose table of emoji takes 100 ms to compile. */
function usualWidth(grapheme: string, ambiguous: AmbiguousWidth): number | undefined {
  if (grapheme === '\t') return 0;
  if (grapheme.length === 1 && isOneCellEach(grapheme, ambiguous)) return 1;
  if (WIDE.test(grapheme) || KEYCAP.test(grapheme) || EMOJI().test(grapheme)) return 2;
  return ambiguous === 1 && SYMBOL.test(grapheme) ? 1 : undefined;
}

/** The terminal cells that one line of text takes. Tabs and other controls take none. */
export function displayWidth(text: string, ambiguous: AmbiguousWidth = 1): number {
  if (isOneCellEach(text, ambiguous)) return text.length;
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    const cells = loneWidth(text.charCodeAt(at), ambiguous);
    if (cells < 0) return sumOf(graphemes(text), (grapheme) => graphemeWidth(grapheme, ambiguous));
    width += cells;
  }
  return width;
}

export function widestLine(lines: readonly string[]): number {
  let widest = 0;
  for (const line of lines) widest = Math.max(widest, displayWidth(line));
  return widest;
}

/** The widest entry of each column of a table, in cells unless `widthOf` measures otherwise. */
export function columnWidths(rows: readonly (readonly string[])[], widthOf = displayWidth): number[] {
  const widths: number[] = [];
  for (const row of rows)
    for (let column = 0; column < row.length; column++)
      widths[column] = Math.max(column < widths.length ? widths[column] : 0, widthOf(row[column]));
  return widths;
}
