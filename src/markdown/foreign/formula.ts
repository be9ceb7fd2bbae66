import { lazyPattern } from '../../support/lazy-pattern.js';

const TEX = /\\[a-zA-Z]{2}|[_^]\{/;
const FUNCTION_NAME = /\b(?:sin|cos|tan|log|exp|max|min|lim|det|mod|sum|abs|sqrt)\b/g;
/** A name of three letters, or a character of a script that has no spaces. Variables are shorter. */
const WORD = lazyPattern(String.raw`\p{L}{3}|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]`);
const SENTENCE = lazyPattern(
  String.raw`(?<![\p{L}\\])(?:\p{L}{2,30},? ){2}\p{L}{2}|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]{6}`,
);

/** Whether a text has TeX in it, or no words. */
export function readsAsFormula(text: string): boolean {
  return TEX.test(text) || !WORD().test(text.replace(FUNCTION_NAME, ''));
}

/** Whether a text has words in a row and no TeX. Much is neither this nor a formula. */
export function readsAsSentence(text: string): boolean {
  return !TEX.test(text) && SENTENCE().test(text);
}
