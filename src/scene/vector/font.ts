import { displayWidth, graphemeWidth, graphemes } from '../../grid/width.js';
import { wrapLine } from '../../grid/wrap.js';
import { cached } from '../../support/collections.js';
import { lazyPattern } from '../../support/lazy-pattern.js';
import type { Font } from '../picture.js';

export const FONT_SIZE = 14;
/** The distance between lines of text, as a multiple of the font's size. */
export const LINE_HEIGHT = 1.35;

/** Every system has one font of each list, and those of a list have the same widths. */
export const SANS_FAMILIES = ['Arial', 'Helvetica', 'Liberation Sans', 'Arimo'];
export const MONOSPACE_FAMILIES = ['Menlo', 'DejaVu Sans Mono', 'Liberation Mono', 'Courier New'];

/** Characters by their width in ems, rounded up. Other ASCII takes `USUAL`. */
const WIDTHS: readonly [number, string][] = [
  [0.23, "'ijl"],
  [0.28, ' !,./:;I[\\]ft|'],
  [0.34, '()-`r{}'],
  [0.39, '"*'],
  [0.5, 'J^cksvxyz'],
  [0.62, '+<=>~FTZ'],
  [0.67, '&ABEKPSVXY'],
  [0.73, 'CDHNRUw'],
  [0.78, 'GOQ'],
  [0.84, 'Mm'],
  [1.02, '%@W'],
];
const USUAL = 0.56;
const LAST_ASCII = 0x7e;
/** In ems. */
const MONOSPACE_CELL = 0.61;
/** How much wider bold text is. */
const BOLD = 1.1;
/** Each try at wrapping allows this share of the cells of the last, so that few tries are needed. */
const NARROWING = 0.9;

/** By character code. */
const ASCII_EMS = new Float64Array(LAST_ASCII + 1).fill(USUAL);
for (const [ems, characters] of WIDTHS) for (const one of characters) ASCII_EMS[one.charCodeAt(0)] = ems;
/** For other characters of one code unit, each of which is measured once. */
const knownEms = new Map<string, number>();
const PICTURE = lazyPattern(String.raw`\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3`);
const LOWER_CASE_OR_QUOTE = lazyPattern(String.raw`\p{Ll}|\p{Pi}|\p{Pf}`);
const LETTER = lazyPattern(String.raw`\p{L}`);

function emsOf(text: string): number {
  let ems = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > LAST_ASCII) return emsOfGraphemes(text);
    ems += ASCII_EMS[code];
  }
  return ems;
}

function emsOfGraphemes(text: string): number {
  let ems = 0;
  for (const grapheme of graphemes(text)) {
    const code = grapheme.charCodeAt(0);
    if (grapheme.length > 1) ems += estimateEms(grapheme);
    else if (code <= LAST_ASCII) ems += ASCII_EMS[code];
    else ems += cached(knownEms, grapheme, estimateEms);
  }
  return ems;
}

/** By kind: an accented Latin letter, an emoji, a wide character, a small letter or quote, another letter, a symbol. */
function estimateEms(grapheme: string): number {
  const base = grapheme.normalize('NFD')[0];
  if (/[a-z]/i.test(base)) return Math.max(0.28, emsOf(base));
  const cells = graphemeWidth(grapheme);
  if (PICTURE().test(grapheme)) return 1.3;
  if (cells !== 1) return cells / 2;
  if (LOWER_CASE_OR_QUOTE().test(grapheme)) return 0.64;
  return LETTER().test(grapheme) ? 0.8 : 1;
}

/** The pixels that one line takes. There is no font to ask, so this errs on the wide side. */
export function textWidth(text: string, { size = FONT_SIZE, bold, monospace }: Font = {}): number {
  if (monospace) return displayWidth(text) * MONOSPACE_CELL * size;
  return emsOf(text) * size * (bold ? BOLD : 1);
}

/** Wraps lines to `width` pixels. As in `wrapLine`, a word is never cut, so a line can be wider. */
export function wrapText(lines: readonly string[], width: number, font: Font = {}): string[] {
  return lines.flatMap((line) => {
    const natural = textWidth(line, font);
    if (natural <= width) return [line];
    const fits = (part: string): boolean => textWidth(part, font) <= width || !part.includes(' ');
    let cells = Math.max(1, Math.floor((displayWidth(line) * width) / natural));
    for (;;) {
      const wrapped = wrapLine(line, cells);
      if (cells === 1 || wrapped.every(fits)) return wrapped;
      cells = Math.max(1, Math.floor(cells * NARROWING));
    }
  });
}
