import type { Edit } from '../../../support/edits.js';
import { quote } from '../../syntax/cursor.js';
import { namedEntity } from '#entities';
import { type Label, labelLines } from '../../syntax/labels/label.js';
import { withStyleGuard } from '../../syntax/labels/style-guard.js';
import { replace } from '../../syntax/slip.js';
import type { Source } from '../../syntax/source.js';
import { findArrow } from './arrows.js';
import type { Builder } from './builder.js';
import { DIVIDERS, keywordOf } from './keywords.js';

const PLAIN = /[^#&;\n]*/y;
const ENTITY = /&?#\w+;/y;
/** Mermaid takes its semicolon for the end of the statement. */
const HTML_ENTITY = /&\w+(?=;)/y;
const HASH_IN_TEXT = /#\S/y;
const WRAP_PREFIX = /^\s*:?(?:no)?wrap:/;
const NAME = /(?:[^,:;#%\n]|%(?!%)){0,1000}/y;
/** An entity in either form, or a sign that ends a text. */
const SPECIAL = /&?#\w+;|&(\w+);|[#;]/g;
/** Mermaid skips these signs where it expects a statement. */
const BEFORE_SKIPPED_SIGNS = /;(?:(?!\(\))[()<>/\\; \t]){1,100}(?:[#%][^\n]*)?(?![^\n])/y;
const NEXT_STATEMENT = /[^;\n]*/y;

export const SEMICOLON_IN_TEXT = 'Found ";" in a text; Mermaid ends the statement there, and expects "#59;"';

/** Reads the free text that ends a statement. `isShown` is false for a colour. */
export function readText(builder: Builder, isShown = true): string {
  const { source } = builder;
  const start = source.offset;
  let [end, isFirstSlip] = [start, true];
  for (;;) {
    source.eat(PLAIN);
    end = source.offset;
    if (source.next === '\n') break;
    if (source.eat(ENTITY)) continue;
    const endsEntity = source.eat(HTML_ENTITY);
    if (source.eat('&')) continue;
    if (source.next === '#' && isShown) warnOfHash(source);
    // Mermaid drops all that follows a `#`, but whoever writes `issue #12` means it to be read.
    if (source.sees(HASH_IN_TEXT)) source.restOfLine();
    end = source.offset + (endsEntity ? 1 : 0);
    if (source.next !== ';' || startsStatement(builder, source.offset + 1)) break;
    const { offset } = source;
    // The first fix escapes the whole text, whose end is known by the time it is called.
    const fix = isFirstSlip ? () => escapes(source.text, start, end) : replace(offset, offset + 1, '#59;');
    if (source.sees(BEFORE_SKIPPED_SIGNS)) source.doubt(SEMICOLON_IN_TEXT);
    else source.warn(SEMICOLON_IN_TEXT, offset, fix);
    isFirstSlip = false;
    source.offset++;
  }
  return withoutWrapPrefix(source.text.slice(start, end));
}

/** A `#` with a space on both sides is taken for the comment that it is in Mermaid. */
function warnOfHash(source: Source): void {
  const { text, offset } = source;
  if (!source.sees(HASH_IN_TEXT) && /\s/.test(text[offset - 1])) return;
  const lost = quote(
    text
      .slice(offset, offset + 100)
      .split('\n')[0]
      .trim(),
  );
  source.warnOfHidden(`Found ${lost} in a text; Mermaid shows nothing from "#" on, and expects "#35;"`);
}

function codeFor(found: string, entityName?: string): string {
  if (entityName) return namedEntity(entityName) ? `#${entityName};` : `&${entityName}#59;`;
  return found.length > 1 ? found : `#${found.charCodeAt(0)};`;
}

/** A text with entity codes for the signs that would end it. */
export function escaped(text: string): string {
  return text.replace(SPECIAL, codeFor);
}

/** The edits that make a span of the source `escaped`. */
export function escapes(text: string, start: number, end: number): Edit[] {
  const edits = Array.from(text.slice(start, end).matchAll(SPECIAL), ({ 0: found, 1: name, index }) =>
    replace(start + index, start + index + found.length, codeFor(found, name)),
  );
  return withStyleGuard(text, edits);
}

function withoutWrapPrefix(text: string): string {
  return text.includes('wrap:') ? text.replace(WRAP_PREFIX, '') : text;
}

export function readLabel(builder: Builder): Label {
  return labelLines(readText(builder));
}

/** Reads a participant's id, which may hold spaces. */
export function readName(source: Source): string {
  source.skipSpaces();
  const start = source.offset;
  const name = source.take(NAME)?.trim() || source.expected('a participant', start);
  source.ids?.add(name, start);
  return name;
}

/** Tells a semicolon between statements from one in a sentence. */
function startsStatement({ source, blocks }: Builder, offset: number): boolean {
  NEXT_STATEMENT.lastIndex = offset;
  const text = NEXT_STATEMENT.exec(source.text)?.[0].trim() ?? '';
  if (/^(?:$|[#%]|acc(?:Title|Descr))/.test(text)) return true;
  const keyword = keywordOf(text);
  if (keyword === 'end') return /^end\s*(?:$|[#%])/i.test(text);
  if (keyword && DIVIDERS.has(keyword)) return blocks.length > 0;
  const colon = text.indexOf(':');
  return keyword !== undefined || (colon > 0 && findArrow(text.slice(0, colon)) !== undefined);
}
