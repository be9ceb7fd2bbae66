import { lazyPattern } from '../../support/lazy-pattern.js';
import type { Document } from '../document.js';
import { startsDrawn } from '../drawings/bare.js';
import { readsAsSentence } from '../foreign/formula.js';
import { type MarkdownBlock, isBulleted } from '../scanner/block.js';
import { lineIn } from '../scanner/containers.js';

/** A line that ends a sentence, or is all emphasised, or ends in a dash, a tag or a line break, or is a directive. */
const FINISHED =
  /[:.!?;…：。！？；][*_)"'”’）\]]* *$|^([*_]).*\S\1 *$|(?: -|\w>|\}) *$| {2}$|^(?:::|\/\/\/|\[!)/;
/** The words after which a sentence expects a list. */
const LEADS_IN = /\b(?:are|as|below|by|for|from|follow\w*|includ\w+|like|of|to|with)$/i;
/** An equation, a TeX command, a power, an open bracket, or an operator at the end. */
const OPERATOR = /[\w)] = [^\s=>]|^\w+=\w|\\[a-z]{2}|\w\^[\w{(]|\([^()]*$| [+*/=×]$/;
/** Or a letter of a script that has no capitals, or an emoji. */
const CAPITAL = lazyPattern(String.raw`^[\p{Lu}\p{Lo}\p{So}]`);
const MARKUP = /^(?:\[|\*\*|__)/;
/** A longer line is a sentence, not a title. A word of a script without spaces has about two characters. */
const MAX_TITLE_WORDS = 4;
const WORD = lazyPattern(
  String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+`,
  'gu',
);
/** No editor wraps a shorter line. */
const MIN_WRAPPED_LENGTH = 60;
/** Enough of a line to judge it by. */
const MAX_LINE_LENGTH = 500;

/**
 * CommonMark sees a list wherever a line starts with a dash, a star or a plus sign. Its author may have meant a
 * drawing, or an operator that a line break happened to precede. `doubted` holds the earlier lists that are none.
 */
export function isMeantAsList(
  document: Document,
  list: MarkdownBlock,
  doubted: ReadonlySet<MarkdownBlock>,
): boolean {
  if (isDrawn(document, list)) return false;
  const above = paragraphAbove(list);
  if (above === undefined) return true;
  const listAbove = above.parent?.parent;
  return !(listAbove && doubted.has(listAbove)) && opensList(document, above, list);
}

/**
 * Whether a list right below another, at its indent, holds more of that one's items. A line that was wrapped before an
 * operator is long, and what follows it does not start as the items do.
 */
export function isMeantAsNextItem(document: Document, list: MarkdownBlock): boolean {
  const above = paragraphAbove(list);
  if (above === undefined || isDrawn(document, list)) return false;
  const written = lineIn(document, above, above.end - 1).content.slice(-MAX_LINE_LENGTH);
  if (OPERATOR.test(plainText(written))) return false;
  const text = document.lines[list.start].slice(list.index + 1, MAX_LINE_LENGTH).trimStart();
  const opensBoldly = (line: string): boolean => CAPITAL().test(plainText(line)) || MARKUP.test(line);
  const isAlike =
    opensBoldly(text) === opensBoldly(lineIn(document, above, above.start).content.slice(0, MAX_LINE_LENGTH));
  if (written.length < MIN_WRAPPED_LENGTH) return isAlike || opensBoldly(text);
  return isAlike && (opensBoldly(text) || readsAsSentence(text));
}

/** Whether a line leaves nothing for the next one to finish. */
export function isFinished(line: string): boolean {
  return FINISHED.test(line.slice(-MAX_LINE_LENGTH));
}

//  + - - - +      * * * * *      ┌──────┐      +     +----+
//  + label +      * label *      * label│
function isDrawn(document: Document, list: MarkdownBlock): boolean {
  if (!isBulleted(list)) return false;
  const outer = list.parent?.start === list.start ? list.parent.parent : undefined;
  if (outer?.kind === 'list' && isDrawn(document, outer)) return true;
  const { lines } = document;
  const text = lines[list.start].slice(list.index).trimEnd();
  if (list.marker !== '-' && text.length > 3 && text.endsWith(` ${list.marker}`)) return true;
  if (list.marker === '+' && /^\+ +(?:[-=]{2}|\|)|[-=]{2}\+/.test(text) && !text.includes('`')) return true;
  return startsDrawn(lines[list.start - 1]) && startsDrawn(lines[list.children[0].start + 1]);
}

/** The paragraph that a list breaks into, which may be the last one of the list before it. */
function paragraphAbove({ previous, start }: MarkdownBlock): MarkdownBlock | undefined {
  let above = previous;
  while (above?.kind === 'list' || above?.kind === 'item') above = above.children.at(-1);
  return above?.kind === 'paragraph' && above.end === start ? above : undefined;
}

/** Below an unfinished sentence, a line counts as an item only on evidence. A plus sign, the rarest bullet, needs the most. */
function opensList(document: Document, above: MarkdownBlock, list: MarkdownBlock): boolean {
  const written = lineIn(document, above, above.end - 1).content.slice(-MAX_LINE_LENGTH);
  if (written.endsWith(':') || FINISHED.test(written)) return true;
  const lead = plainText(written);
  if (OPERATOR.test(lead)) return false;

  const [first, second] = list.children;
  const text = document.lines[first.start]
    .slice(first.index + first.marker.length, MAX_LINE_LENGTH)
    .trimStart();
  const hasSeveral = second?.start === first.end;
  const [isCapitalised, isMarkedUp] = [CAPITAL().test(plainText(text)), MARKUP.test(text)];
  // The terms of a wrapped sum are short, and have no capital or markup.
  const areItems =
    hasSeveral && (isCapitalised || isMarkedUp || readsAsSentence(text) || LEADS_IN.test(lead));
  const isTitle = above.end === above.start + 1 && (lead.match(WORD()) ?? []).length <= MAX_TITLE_WORDS;
  const isOperator = list.marker === '+' || list.marker === '*';

  const item = above.parent?.kind === 'item' ? above.parent : undefined;
  if (item) {
    const isIndented = list.parent === item || list.indent > item.indent;
    if (isTitle || (isIndented && (list.marker === item.marker || !isOperator))) return true;
    return list.marker === '+'
      ? isIndented && (areItems || isMarkedUp)
      : hasSeveral || isCapitalised || isMarkedUp;
  }
  const isHeaded = (isTitle && CAPITAL().test(lead)) || MARKUP.test(lead);
  if (list.marker === '+') return isHeaded && areItems;
  if (hasSeveral) return isHeaded || areItems || !isOperator;
  return isMarkedUp || (isHeaded && (isCapitalised || !isOperator));
}

/** Code spans, links and formulas count as one word each. */
function plainText(line: string): string {
  return line.replace(/`[^`]*`|\[[^[\]]*\]\([^()]*\)|\$[^$]+\$|\w+:\/\/\S+/g, 'X').trim();
}
