import { DeclinedError } from '../diagram-error.js';
import { asLimit, Cursor } from './cursor.js';
import { MAX_SOURCE_LENGTH } from './limits.js';
import { yamlScalar } from './yaml.js';

/** What surrounds the statements of any type of diagram. */
export interface Preamble {
  /** The source with `\n` line ends and spaces in place of all that is listed here, and of comment lines. */
  readonly text: string;
  /** The same with nothing blanked. */
  readonly written: string;
  readonly fenceOffset?: number;
  readonly frontMatter: string;
  /** Where it starts, if there is any. */
  readonly frontMatterOffset?: number;
  /** Where its dashes stand instead, if they follow a comment or a directive. */
  readonly lateFrontMatter?: number;
  /** Where a second block starts, which has no effect. */
  readonly secondFrontMatter?: number;
  readonly title: string;
  readonly config: string;
  readonly directives: readonly string[];
}

const OPENING_FENCE = /^(\s*)(`{3,}(?!`)|~{3,}(?!~))[^\n]*/;
const OPENING_DASHES = /^\s*---[ \t]*\n/;
const LATE_DASHES = /^(?:\s*%%[^\n]*\n){1,1000}\s*(?=---[ \t]*\n)/;
const SECOND_DASHES = /^\s*(?=---[ \t]*\n)/;
const CLOSING_DASHES = /\n[ \t]*---[ \t]*(?=\n|$)/g;
const TITLE_KEY = /^(["']?)title\1[^\S\n]*:/;
const COMMENT_OR_DIRECTIVE = /%%\{|(?<![^\n])[^\S\n]*%%(?!\{)[^\n]*/g;
const DATA_HEADER = /^\s*(?:json|yaml)\b/;

export function readPreamble(given: string): Preamble {
  if (given.length > MAX_SOURCE_LENGTH) {
    const message = `Found ${given.length} characters; expected at most ${MAX_SOURCE_LENGTH}`;
    throw new DeclinedError(asLimit(message), 1, 1);
  }
  const unmarked = given.startsWith('\ufeff') ? given.slice(1) : given;
  const normal = unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
  const { text: unfenced, fenceOffset } = withoutFence(normal);
  const lateFrontMatter = startOfClosed(unfenced, LATE_DASHES);
  const { text: rest, frontMatter } = withoutFrontMatter(unfenced.slice(lateFrontMatter));
  const body = unfenced.slice(0, lateFrontMatter ?? 0) + rest;
  const { text: uncommented, directives } = withoutComments(withSingleQuotedAttributes(body));
  const secondFrontMatter = frontMatter ? startOfClosed(uncommented, SECOND_DASHES) : undefined;
  const text = secondFrontMatter === undefined ? uncommented : withoutFrontMatter(uncommented).text;
  const { title, config } = splitTitle(frontMatter);
  const frontMatterOffset = OPENING_DASHES.exec(unfenced)?.[0].length;
  return {
    text,
    fenceOffset,
    written: normal,
    frontMatter,
    frontMatterOffset,
    lateFrontMatter,
    secondFrontMatter,
    title,
    config,
    directives,
  };
}

/** Where the dashes stand that follow `lead`, if others close them. */
function startOfClosed(text: string, lead: RegExp): number | undefined {
  const start = lead.exec(text)?.[0].length;
  return start !== undefined && text.slice(start).search(CLOSING_DASHES) >= 0 ? start : undefined;
}

/** An entry runs from one key at the margin to the next. The title's is read alone, so no slip in another spoils it. */
function splitTitle(frontMatter: string): { title: string; config: string } {
  if (!frontMatter) return { title: '', config: '' };
  const lines = frontMatter.split('\n').map((line) => line.trimEnd());
  const margin = lines.find((line) => /^\s*[^\s#]/.test(line))?.search(/\S/) ?? 0;
  const entries = lines
    .map((line) => line.slice(Math.min(margin, line.search(/\S|$/))))
    .join('\n')
    .split(/\n(?=[^\s#])/);
  const title = entries.find((entry) => TITLE_KEY.test(entry)) ?? '';
  const others = entries.filter((entry) => !TITLE_KEY.test(entry)).flatMap((entry) => entry.split('\n'));
  return {
    title: yamlScalar(title.replace(TITLE_KEY, '').replace(/\n#.*/g, '')),
    config: others.filter(Boolean).join('\n'),
  };
}

function blank(text: string): string {
  return text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
}

function withoutFence(text: string): { text: string; fenceOffset?: number } {
  const opening = OPENING_FENCE.exec(text);
  if (!opening) return { text };
  const [whole, before, fence] = opening;
  let body = text.slice(whole.length).trimEnd();
  const lastLine = body.lastIndexOf('\n') + 1;
  if (body.slice(lastLine).replaceAll(fence[0], '').trim() === '') body = body.slice(0, lastLine);
  return { text: blank(whole) + body, fenceOffset: before.length };
}

function withoutFrontMatter(text: string): { text: string; frontMatter: string } {
  const start = OPENING_DASHES.exec(text)?.[0].length;
  if (start === undefined) return { text, frontMatter: '' };
  CLOSING_DASHES.lastIndex = start - 1;
  const closing = CLOSING_DASHES.exec(text);
  if (!closing) return new Cursor(text).unclosed('front matter', '---', text.indexOf('---'));
  const end = CLOSING_DASHES.lastIndex;
  return { text: blank(text.slice(0, end)) + text.slice(end), frontMatter: text.slice(start, closing.index) };
}

/** As in Mermaid, the quotes of an HTML attribute do not end the string that holds the tag. */
function withSingleQuotedAttributes(text: string): string {
  if (!text.includes('="')) return text;
  return text.replace(/<\w[^<>\n]*>/g, (tag) => tag.replace(/="([^"]*)"/g, "='$1'"));
}

function withoutComments(text: string): { text: string; directives: string[] } {
  const directives: string[] = [];
  if (!text.includes('%%')) return { text, directives };
  const cursor = new Cursor(text);
  let kept = '';
  let isData: boolean | undefined;
  for (;;) {
    COMMENT_OR_DIRECTIVE.lastIndex = cursor.offset;
    const match = COMMENT_OR_DIRECTIVE.exec(text);
    if (!match) return { text: kept + text.slice(cursor.offset), directives };
    const passed = text.slice(cursor.offset, match.index);
    kept += passed;
    if (isData === undefined && /\S/.test(passed)) isData = DATA_HEADER.test(passed);
    cursor.offset = COMMENT_OR_DIRECTIVE.lastIndex;
    // In JSON and YAML it is data, unless it starts a line.
    if (match[0] === '%%{' && isData && !/\n *$/.test(passed)) {
      kept += match[0];
      continue;
    }
    // Below the header, Mermaid drops the rest of the source with a directive that is never closed.
    if (match[0] === '%%{' && !text.includes('}%%', cursor.offset) && kept.trim() !== '')
      cursor.decline('Found a directive that is never closed; expected "}%%"', cursor.offset - 1);
    if (match[0] === '%%{') directives.push(cursor.until('}%%', 'a directive').trim());
    kept += blank(text.slice(match.index, cursor.offset));
  }
}
