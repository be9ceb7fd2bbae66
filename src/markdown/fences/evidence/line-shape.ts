import { lazyPattern } from '../../../support/lazy-pattern.js';

/** What a line looks like by itself, from plainly Markdown to plainly code. */
export type LineShape =
  /** Bold text, a link, a code span among words, a quote, a rule or an admonition. */
  | 'markup'
  | 'sentence'
  /** A heading, or a comment. */
  | 'hash'
  /** Perhaps language, perhaps a program's output. */
  | 'words'
  /** A command, a path or the like: no language, but without the punctuation of code. */
  | 'terse'
  | 'code';

/** A line's shape shows at its two ends. Leaving out the middle bounds the patterns' work. */
const END_LENGTH = 200;

const ITEM = /^(?:[-*+]|\d{1,9}[.)]) +(?:\[[ x]\] )?/;
const BLOCK_MARKUP = lazyPattern(
  String.raw`^(?:(?:-{3,}|\*{3,5}|_{3,5})$|(?:!!!|\?\?\?\+?) \w|=== "|:::|> (?:\p{Lu}|[*_[])|<\/?(?:details|summary|Tabs|TabItem)\b|<!-- \S*ignore|\[[^\]]+\]: +(?:https?:|[./#]))`,
);
/** Bold or italic text, a link or an image. Code has `**` and `](` too, but joined to a name on the left. */
const INLINE_MARKUP = lazyPattern(
  String.raw`(?:^|\s)(?:\*\*[^\s*/][^*]*\*\*|!?\[[^\]]+\]\([^ )]+\)|\[!\[)|^([*_])\p{L}[^*_]+ [^*_]+\1:?$`,
);
const CODE_SPAN = /`[^`]+`/g;
const COMMENT_OR_PROMPT = /^(?:\/\/|\/\*|-- |[$%] |>>> |#[^\s#]|[─-╿])/;
const CODE_PUNCTUATION =
  /[{}[(\\]$|^[)}\]]|^[\w.$[\]"-]+ ?[:+]?= ?\S|^"[^"]*":|^[\w.:]+\(.*\)[;,]?$|^\[+[\w."-]+\]+$|[─-╿]$/;
/** `key: value`, a flag, an operator, a comment behind code or a statement's end. Sentences have these too. */
const CODE_HINT = /^[a-z_][\w./-]*:(?: |$)|\s--?[a-z]|\s(?:\||&&|=|:=|#|\/\/)\s|;$/;
/** From a capital to a full stop or colon. */
const SENTENCE = lazyPattern(
  String.raw`^[(…]?\p{Lu}[\p{L}\d'’/-]*[,:]? [^{}=]*[.:!?]\)?$|^\p{Lu}\p{Ll}+:$|[。：！？]$`,
);
/** The first line of a wrapped sentence: a capital, and five words in a row. */
const SENTENCE_START = lazyPattern(
  String.raw`^\p{Lu}[\p{L}'’-]*[,:]? (?:[^{}=]* )?(?:\p{Ll}[\p{L}'’-]*[,.]?(?: |$)){4}`,
);
const CALL = /^[\w.]+\(/;
/** Small words that commands seldom have. */
const SMALL_WORD =
  /(?:^|\s)(?:the|an?|is|are|was|will|would|should|can|to|into|as|of|that|this|which|you|your|we|it|or|and|then|with|becomes|gives|yields|produces|outputs|prints|returns|where|vs|e\.g|i\.e)[.,:]?(?: |$)/;
const QUOTED = /"[^"]*"|(?<!\w)'[^']*'/g;
/** Starts with a capital and is no constant, with a letter or sign beyond ASCII, with a tag or with a table's pipe. */
const MAY_BE_LANGUAGE = lazyPattern(
  String.raw`^(?:[(_*~"]*(?:\p{Lu}(?![\p{Lu}_]{2,}(?:[ (=]|$))|[^\0-\x7f])|[<|>\x60]|\[[<^\d]|\{[{%]|\$\$)`,
);
const SMALL_LABEL = lazyPattern(String.raw`^\p{Ll}+:$`);
const SENTENCE_END = lazyPattern(String.raw`\p{L}[.:]$`);

/** `text` has no space round it, and is not empty. */
export function shapeOf(text: string): LineShape {
  const ends = text.length > 2 * END_LENGTH ? text.slice(0, END_LENGTH) + text.slice(-END_LENGTH) : text;
  if (/^#+(?: |$)/.test(ends)) return 'hash';
  if (BLOCK_MARKUP().test(ends)) return 'markup';
  const item = ITEM.exec(ends)?.[0] ?? '';
  const shape = shapeOfInline(ends.slice(item.length));
  return item !== '' && shape === 'terse' ? 'words' : shape;
}

export function isProse(shape: LineShape): boolean {
  return shape === 'markup' || shape === 'sentence';
}

export function isCode(shape: LineShape): boolean {
  return shape === 'code' || shape === 'terse';
}

function shapeOfInline(text: string): LineShape {
  if (COMMENT_OR_PROMPT.test(text)) return 'code';
  const words = text.replace(CODE_SPAN, 'Code');
  if (CODE_PUNCTUATION.test(words)) return 'code';
  if (INLINE_MARKUP().test(words)) return 'markup';
  const isSentence = SENTENCE().test(words) || (SENTENCE_START().test(words) && !CODE_HINT.test(words));
  if (isSentence) return words === text ? 'sentence' : 'markup';
  if (text.startsWith('`') && words !== text) return 'markup';
  if (MAY_BE_LANGUAGE().test(words)) return words.endsWith(';') || CALL.test(words) ? 'code' : 'words';
  if (CODE_HINT.test(words) && !SMALL_LABEL().test(words)) return 'code';
  const isWordy = words !== text || SENTENCE_END().test(words) || hasSmallWord(words);
  return isWordy ? 'words' : 'terse';
}

function hasSmallWord(text: string): boolean {
  return text.length > 1 && SMALL_WORD.test(text.replace(QUOTED, '""'));
}
