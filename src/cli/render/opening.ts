import { DiagramError } from '../../diagrams/diagram-error.js';
import { findType, hasCaption, isEverydayWord, isMermaid } from '../../diagrams/find-type.js';
import { openSource } from '../../diagrams/syntax/source.js';
import { lazyPattern } from '../../support/lazy-pattern.js';

/**
 * A `doubtful` text is a diagram if it can be drawn, and else a document. An `unlikely` one must also draw without a
 * slip, gets no preview, and may yet turn into a document.
 */
export type Opening = 'diagram' | 'doubtful' | 'unlikely' | 'document';

/** A line, or the start of one, that front matter may hold. */
export const YAML_LINE = /^(?:$|[\s#{}[\]]|- |[^\s`~>*][^:]*:(?:\s|$))/;

const PLAIN_FENCE = /(?:```|~~~)(?![`~]*[ \t]*[{.]*mermaid)[^\n]*\n\s*/iy;
const DASHES = /---[ \t]*\n/y;
const COMMENT = /%%\{[^]*?\}%%\s*|%%(?!\{)[^\n]*\n\s*/y;
/** What may yet turn into one of the three above. */
const UNFINISHED = /^(?:`{0,2}|~{0,2}|(?:```|~~~).*|-{1,2}|---[ \t]*|%|%%[^]*)$/;
const KEYWORD = /^(?:[a-z]|C4|C$)[\w-]*/;
const EVERYDAY_WORD = /^[a-z]+$/;
/** The keyword and the words behind it that tell a header from a sentence. */
const HEAD = /^\S+(?:[ \t]+\S+){3}(?=\s)|^.*(?=\n)/;
const HEADER_GOES_ON =
  /^\s*(?:;|%%|"[^"]*(?:"\s*:|$)|(?:[A-Z]{2}|[<>^v]|td|tb|bt|lr|rl)\s*(?:[;:]|%%|$)|(?:T[BD]|BT|LR|RL|title|showData|acc(?:Title|Descr)|horizontal|vertical|columns|section|dateFormat)\b)|-->|---|==>|-\.-/;
const STATEMENT = /^[\s"\d]|[[{]|\S\(|\S,\S|--|->|==>/;
/** Keywords that often label other text: how the text must go on to be a diagram, and a line that none would have. */
const LABELS = new Map([
  ['info', { start: /^\s*showInfo\s/, prose: /^(?!\s*(?:showInfo|title|acc[TD]|%%|$))/ }],
  ['json', { start: /^[ \t]*\n\s*[{[]/, prose: /^[^\s{}[\]"]/ }],
  [
    'yaml',
    { start: /^[ \t]*\n\s*(?:- )?[a-z_][\w.-]*:\s/, prose: /(?:^|\s)#|^(?![\s{}[\]]|- |\S+:(?:\s|$)|$)/ },
  ],
]);
const DATA_STATEMENT =
  /^[ \t]*(?:%%|direction [A-Z]{2}|(?:class|classDef|style) \S+ \S|\S+@\{|acc(?:Title|Descr):).*\n/gm;
/** A list item, a line that ends as a sentence does, or four words in a row. */
const PROSE = lazyPattern(
  String.raw`^\s*(?:\d+[.)]|[-*+]) |^[^\s"[({]+(?: [^\s"[({]+)*[.!?:]$|^(?:[\p{L}',]+ ){3}[\p{L}',]+(?: |$)`,
);
const CODE = /^[ \t]+\w|->|\w\([^()]*\) ?\{?$|\[[\d.]+, *[\d.]+\]/;
const HEADER_SHAPE = /^\s*([\w-]+(?= +(?:T[BD]|BT|LR|RL)\b)|[a-z]+[A-Z][\w-]*(?= *\n))/;
const MMDS_KEY = /"(?:version|nodes|edges)"\s*:/;

function namesType(word: string): boolean {
  try {
    findType(openSource(word));
    return true;
  } catch (error) {
    if (error instanceof DiagramError) return false;
    throw error;
  }
}

function after(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** The offset behind front matter whose first line starts here, or else what the text is. */
function afterFrontMatter(text: string, start: number): number | 'document' | undefined {
  for (let end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
    const line = text.slice(start, end);
    if (line.trim() === '---') return after(/\s*/y, text, end);
    if (!YAML_LINE.test(line)) return 'document';
  }
  return undefined;
}

/** `rest` follows one of the `LABELS`. Comments of YAML count as prose, since a drawing leaves them out. */
function afterLabel(rest: string, { start, prose }: { start: RegExp; prose: RegExp }): Opening | undefined {
  const lines = rest.slice(0, rest.lastIndexOf('\n') + 1).replace(DATA_STATEMENT, '\n');
  if (/^[ \t]+[^\s%s]/.test(rest)) return 'document';
  if (lines.trim() === '') return undefined;
  return start.test(lines) && !lines.split('\n').some((line) => prose.test(line)) ? 'unlikely' : 'document';
}

function fromHeader(text: string): Opening | undefined {
  const keyword = KEYWORD.exec(text)?.[0];
  if (keyword === text) return undefined;
  if (keyword === undefined || !namesType(keyword)) return 'document';
  const label = LABELS.get(keyword);
  if (label) return afterLabel(text.slice(keyword.length), label);
  const rest = HEAD.exec(text)?.[0].slice(keyword.length);
  if (rest === undefined) return undefined;
  const isEveryday = EVERYDAY_WORD.test(keyword);
  if (HEADER_GOES_ON.test(rest) || (!isEveryday && rest.trim() === ':')) return 'diagram';
  if (rest.trim() !== '') return isEveryday ? 'document' : 'doubtful';
  if (!isEveryday) return 'diagram';
  // A word alone on its line may be a heading.
  const next = /^.*\n(?:[ \t]*\n)*(.*\S.*)\n/.exec(text)?.[1];
  if (isEverydayWord(keyword) || keyword === 'zenuml') return belowHeading(text, next);
  return next !== undefined && (STATEMENT.test(next) || HEADER_GOES_ON.test(next)) ? 'diagram' : 'doubtful';
}

/** For the types that can draw plain words, so that being drawn proves nothing. */
function belowHeading(text: string, next: string | undefined): Opening | undefined {
  if (next === undefined) return undefined;
  if (PROSE().test(next) && !HEADER_GOES_ON.test(next) && !next.includes('->')) return 'document';
  if (CODE.test(next) || HEADER_GOES_ON.test(next)) return 'diagram';
  if (hasCaption(text)) return 'document';
  const below = text.slice(text.indexOf('\n'), text.lastIndexOf('\n')).split('\n');
  return STATEMENT.test(next) || below.some((line) => CODE.test(line)) ? 'unlikely' : undefined;
}

/**
 * What a text with LF line ends is, by how it starts; nothing while that is still open. More text never turns
 * a document into anything else, nor a diagram into a document.
 */
export function openingOf(text: string): Opening | undefined {
  const start = after(/\s*/y, text, 0);
  if (text[start] === '{') {
    const first = text.charAt(after(/\s*/y, text, start + 1));
    if (first !== '"') return first === '' ? undefined : 'document';
    return MMDS_KEY.test(text) ? 'diagram' : 'doubtful';
  }
  const inFence = after(PLAIN_FENCE, text, start);
  const inDashes = after(DASHES, text, inFence);
  let offset = inDashes > inFence ? afterFrontMatter(text, inDashes) : inFence;
  if (typeof offset !== 'number') return offset;
  for (let next; (next = after(COMMENT, text, offset)) > offset;) offset = next;
  const body = text.slice(offset);
  const opening = UNFINISHED.test(body) ? undefined : fromHeader(body);
  if (inFence === start) return opening;
  return opening === 'diagram' ? 'doubtful' : opening === 'unlikely' ? 'document' : opening;
}

/** The first word of a document, if that looks like a diagram whose header has a slip. */
export function mistypedHeader(text: string): string | undefined {
  const word = HEADER_SHAPE.exec(text)?.[1];
  return word !== undefined && !namesType(word) && isMermaid(text) ? word : undefined;
}
