import { closest, distance } from 'fastest-levenshtein';
import { DiagramError } from './diagram-error.js';
import type { DiagramType } from './diagram-type.js';
import { quote } from './syntax/cursor.js';
import { type Source, openSource } from './syntax/source.js';
import { DIAGRAM_TYPES, loadType } from './types.js';

/** Keywords that start other texts far more often than a diagram. Alone they prove nothing, and nothing is read as a misspelling of one. */
const EVERYDAY_WORD = /^(?:agentflow|c4|cynefin|info|ishikawa|json|railroad|swimlane|usecase|wardley|yaml)\b/;
const TELLING_KEYWORDS = DIAGRAM_TYPES.flatMap(({ keywords }) => keywords).filter(
  (keyword) => !EVERYDAY_WORD.test(keyword),
);
const WITH_DIRECTION = /^\s*\w+ +(?:T[BD]|BT|LR|RL)\b/;
/** After a bare `c4`, this shows that `-beta` was left out. */
const C4_VIEW = /[ \t]+(?:context|container|component|dynamic|deployment)[ \t]*$/imy;
const FIRST_LINE = /^\s*([\w-]{1,20})[^\n]*\n/;
const STROKE = /[\u2500-\u257f]|^[ \t]*\+[-=]/m;
/** A key, an item, a bracket or a statement, after any comments. Nearly any other text is YAML too: one long string. */
const DATA_START =
  /^(?:[ \t\r]*(?:(?:#|%%|---(?!\S))[^\n]*)?\n){0,100}[ \t]*(?:[{[]|- |["\w][^\n:]*:\s|(?:direction|class|classDef|style) |\S+@\{)/;
/** A message names so many types, and counts the others. */
const TYPES_NAMED = 12;
const STRAY_WORDS = ['mermaid', 'title'];
/** A first line like this is a statement whose header is missing. */
const STATEMENT = /[^\n]{0,200}?(?:--|->|==>)/y;

const FIRST_WORDS =
  /^([A-Za-z\d]{1,30}?(?: (?:[Dd]iagram|[Cc]hart|[Jj]ourney))?)(?:(T[BD]|BT|LR|RL))?(?![A-Za-z\d]| (?:[Dd]iagram|[Cc]hart|[Jj]ourney)\b)/;
/** A shorter keyword is one letter away from too many other words. */
const LEAST_TYPO_LENGTH = 7;

/** A word is taken for a misspelt keyword with up to this many edits for each letter of the keyword. */
const MOST_TYPOS = 1 / 4;

/** The source's type, or undefined for a `-beta` type that we do not draw. Fails if it names no type at all. */
export function findType(source: Source): DiagramType | undefined {
  const { keyword, keywordOffset } = source;
  const name = nameOf(source);
  const type = DIAGRAM_TYPES.find(({ keywords }) => keywords.includes(name));
  if (type || keyword.endsWith('-beta')) return type && loadType(type);
  const meant = meantKeyword(keyword);
  const message = `Found ${quote(keyword)}; expected ${meant ? quote(meant) : `a diagram type: ${supportedTypes()}`}`;
  const isMistake =
    respelt(source.text.slice(keywordOffset)) !== undefined ||
    STRAY_WORDS.includes(keyword) ||
    source.sees(STATEMENT);
  // Any other word may be a type that is newer than we are.
  return isMistake ? source.fail(message, keywordOffset) : source.decline(message, keywordOffset);
}

/** If a text starts with a keyword in the wrong case, spacing or spelling: that start, and the keyword. */
export function respelt(text: string): { written: string; meant: string } | undefined {
  const [written, word = '', direction] = FIRST_WORDS.exec(text) ?? [];
  if (written === undefined) return undefined;
  const stem = (name: string): string => name.toLowerCase().replace(/^user| |(?<=..)(?:diagram|chart)$/g, '');
  const isTypo = (keyword: string): boolean =>
    keyword.length >= LEAST_TYPO_LENGTH && !word.startsWith(keyword) && distance(word, keyword) <= 1;
  const keyword =
    TELLING_KEYWORDS.find((each) => stem(each) === stem(word) && word.length >= each.length) ??
    TELLING_KEYWORDS.find(isTypo);
  if (keyword === undefined || written === keyword) return undefined;
  return { written, meant: direction ? `${keyword} ${direction}` : keyword };
}

/** Whether the text starts as Mermaid does, even with its type misspelt. */
export function isMermaid(text: string): boolean {
  try {
    const { keyword } = openSource(text);
    if (keyword.endsWith('-beta') || TELLING_KEYWORDS.includes(keyword)) return true;
    if (EVERYDAY_WORD.test(keyword)) return WITH_DIRECTION.test(text);
    // A drawing's caption may well start with "Graph" or "Timeline".
    const meant = meantKeyword(keyword);
    return meant !== undefined && (meant[0] === keyword[0] || WITH_DIRECTION.test(text));
  } catch (error) {
    if (error instanceof DiagramError) return false;
    throw error;
  }
}

export function isEverydayWord(word: string): boolean {
  return EVERYDAY_WORD.test(word) && !word.endsWith('-beta');
}

/** Whether a text starts with a keyword that is likelier the caption of a text drawing, even if the text parses. */
export function hasCaption(text: string): boolean {
  const [line = '', word = ''] = FIRST_LINE.exec(text) ?? [];
  if (!isEverydayWord(word.toLowerCase()) || WITH_DIRECTION.test(text)) return false;
  const body = text.slice(line.length);
  return word === 'json' || word === 'yaml' ? !DATA_START.test(body) : STROKE.test(body);
}

export function supportedTypes(): string {
  const names = DIAGRAM_TYPES.slice(0, TYPES_NAMED).map(({ name }) => name);
  return `${names.join(', ')} or ${DIAGRAM_TYPES.length - TYPES_NAMED} more`;
}

/** The keyword as the list of types has it. Mermaid takes `ishikawa` in any case, and `c4` only with `-beta`. */
function nameOf(source: Source): string {
  const { keyword } = source;
  if (keyword === 'c4' && source.sees(C4_VIEW)) return keyword;
  if (/^ishikawa(?:-beta)?$/i.test(keyword)) return 'ishikawa';
  return bare(keyword) === 'c4' && keyword !== 'c4-beta' ? '' : bare(keyword);
}

function bare(keyword: string): string {
  return keyword.replace(/-(?:beta|v2|elk)$/, '');
}

function meantKeyword(keyword: string): string | undefined {
  const nearest = closest(bare(keyword), TELLING_KEYWORDS);
  return distance(bare(keyword).toLowerCase(), nearest.toLowerCase()) <= nearest.length * MOST_TYPOS
    ? nearest
    : undefined;
}
