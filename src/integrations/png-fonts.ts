import { graphemes } from '../grid/width.js';
import { fontFamily } from '../scene/svg/figures.js';
import { FONT_SIZE, SANS_FAMILIES, textWidth } from '../scene/vector/font.js';
import type { Diagnostic } from '../support/diagnostic.js';
import { PngError } from './png-error.js';

/** Gives an SVG back with its text turned into paths. */
export type Outliner = (svg: string) => string;

/** Our own painter's markup, in which text holds no `<` and attributes no `>`. */
const TEXT = /<text ([^>]*)>([^<]*)<\/text>/g;
const OWN_FAMILY = / font-family="[^"]*"/;
const ENTITY = /&\w+;/g;
/** No font has it, so it shows what a missing glyph looks like. */
const NO_GLYPH = '\u{10fffd}';
const WORD_PART = /[\p{L}\p{N}]/u;
const KEYCAP = /\ufe0f?\u20e3/g;
const UNSEEN = /^[\p{Z}\p{Default_Ignorable_Code_Point}]+$/u;
const IN_EVERY_SANS = /^[ -\u017f\u0370-\u045f\u2013-\u2026\u20ac\u2122\u2190-\u2195\u2264\u2265□]*$/;
const CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff00-\uffef]/u;
const CJK_FAMILIES = ['Noto Sans CJK SC', 'PingFang SC', 'Microsoft YaHei', 'WenQuanYi Zen Hei'];
const SYMBOL_FAMILIES = ['DejaVu Sans', 'Segoe UI Symbol', 'Arial Unicode MS'];
const SHOWN = 5;

/** Loading the system's fonts is slow, so each character is tried once. */
const drawable = new Map<string, boolean>();

/** resvg takes the first family that is installed, and knows no generic one. */
function familyFor(text: string): string {
  const first = CJK.test(text) ? CJK_FAMILIES : IN_EVERY_SANS.test(text) ? [] : SYMBOL_FAMILIES;
  return fontFamily([...first, ...SANS_FAMILIES, 'Noto Sans', 'DejaVu Sans'], 'sans-serif');
}

function tryCharacters(characters: readonly string[], outline: Outliner): void {
  const untried = characters.filter((character) => !drawable.has(character));
  if (untried.length === 0) return;
  // A missing glyph makes resvg read every font, so it is drawn once for each family.
  const families = [...new Set(untried.map(familyFor))];
  const sample = (id: string, family: string, text: string): string =>
    `<text id="${id}" y="20" font-family="${family}">${text}</text>`;
  const samples = [
    ...untried.map((character, index) => sample(`c${index}`, familyFor(character), character)),
    ...families.map((family, index) => sample(`n${index}`, family, NO_GLYPH)),
  ];
  const outlined = outline(
    `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40">${samples.join('')}</svg>`,
  );
  const paths = new Map(
    Array.from(outlined.matchAll(/ id="(\w+)"[^]*? d="([^"]*)"/g), ([, id, data]) => [id, data]),
  );
  untried.forEach((character, index) => {
    const path = paths.get(`c${index}`);
    const blank = paths.get(`n${families.indexOf(familyFor(character))}`);
    drawable.set(character, path !== undefined && path !== blank);
  });
}

function listed(characters: readonly string[]): string {
  const more = characters.length > SHOWN ? ` and ${characters.length - SHOWN} more` : '';
  return `"${characters.slice(0, SHOWN).join('", "')}"${more}`;
}

/**
 * resvg leaves out, without a word, what it has no font for, and one colour emoji can take its whole label
 * with it. So a missing letter is an error, and a missing symbol becomes a box and a warning.
 */
export function withDrawableText(
  svg: string,
  outline: Outliner,
  onWarning?: (warning: Diagnostic) => void,
): string {
  const texts = Array.from(svg.matchAll(TEXT), ([, , text]) => text.replace(KEYCAP, '').replace(ENTITY, ' '));
  const characters = [...new Set(texts.flatMap(graphemes))].filter((character) => !UNSEEN.test(character));
  tryCharacters(characters, outline);
  const missing = characters.filter((character) => !drawable.get(character));
  const letters = missing.filter(
    (character) => WORD_PART.test(character) && !/\p{Emoji}\ufe0f/u.test(character),
  );
  if (letters.length > 0) {
    const advice = letters.some((letter) => letter <= '~')
      ? 'fonts-liberation'
      : CJK.test(letters.join(''))
        ? 'fonts-noto-cjk'
        : 'fonts-noto-core';
    throw new PngError(
      `No installed font has ${listed(letters)}; install one (on Debian or Ubuntu: ${advice}), or use SVG`,
    );
  }
  if (missing.length > 0) {
    const message = `The PNG shows a box for ${listed(missing)}: resvg draws no colour emoji, nor a symbol that no installed font has. SVG keeps them`;
    onWarning?.({
      rule: 'png-font',
      severity: 'warning',
      kind: 'fault',
      message,
      line: 1,
      column: 1,
      fixable: false,
    });
  }
  return svg.replace(TEXT, (_, attributes: string, given: string) => {
    const text = graphemes(given.replace(KEYCAP, ''))
      .map((character) => (drawable.get(character) === false ? '□' : character))
      .join('');
    return `<text ${withFont(attributes, text)}>${text}</text>`;
  });
}

/** A font with more symbols is wider, so text in it is held to the width that the layout counted on. */
function withFont(attributes: string, text: string): string {
  if (OWN_FAMILY.test(attributes) && !CJK.test(text)) return attributes;
  const chosen = `${attributes.replace(OWN_FAMILY, '')} font-family="${familyFor(text)}"`;
  if (attributes.includes('textLength') || IN_EVERY_SANS.test(text)) return chosen;
  const size = Number(/font-size="([\d.]+)"/.exec(attributes)?.[1] ?? FONT_SIZE);
  const width = textWidth(text.replace(ENTITY, '+'), { size, bold: attributes.includes('font-weight') });
  return `${chosen} textLength="${width.toFixed(2)}" lengthAdjust="spacingAndGlyphs"`;
}
