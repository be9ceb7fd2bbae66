import { printable } from '../../../support/printable.js';
import { namedEntity } from '#entities';
import { withoutTags } from './html.js';
import { withoutEmphasis } from './markdown.js';

/** The lines to show, printable and trimmed. An empty label has none. */
export type Label = readonly string[];

/* eslint-disable no-control-regex */
const NEEDS_WORK = /["`&#\\\u0000-\u001f\u007f-\u00a0\u2028-\u202e\u2066-\u2069]| {2}|:fa-|<(?!br ?\/?>)/;
const NOT_PLAIN = /[&#\u0000-\u001f\u007f-\u00a0\u2028-\u202e\u2066-\u2069]| {2}/;
/* eslint-enable no-control-regex */
const BREAK = /<br ?\/?>/;
const EMPHASIS = /[*_]/;
const ENTITY = /&#[xX]([\da-fA-F]{1,6});|&?#(\d{1,7});|[&#]([A-Za-z][A-Za-z\d]{1,31});/g;
const MARKDOWN_STRING = /^`[^`"]+`$/;
/** In a formula, `\n` starts a name such as `\nabla`. */
const FORMULA_OR_BREAK = /(\$\$[^$]{0,2000}\$\$)|\\n/g;
const ICON = /\bfa[bklrs]?:fa-([\w-]+)/g;

/**
 * A label as written, with or without its quotes, as display lines. Emphasis marks are dropped from a
 * Markdown string ("`…`"), and from any label if `markdown` is set, for the types that read every label so.
 */
export function labelLines(raw: string, markdown = false): string[] {
  const trimmed = raw.trim();
  const unquoted = unwrap(trimmed, '"') ?? trimmed;
  if (!(markdown && EMPHASIS.test(unquoted)) && !NEEDS_WORK.test(unquoted)) {
    if (unquoted.includes('<')) return withoutOuterBlanks(unquoted.split(BREAK).map((line) => line.trim()));
    const line = unquoted.trim();
    return line ? [line] : [];
  }
  const markdownString = unquoted === trimmed ? undefined : unwrapMarkdown(unquoted);
  let text = markdownString ?? unquoted;
  if (markdown || markdownString !== undefined) text = withoutEmphasis(text);
  if (text.includes('\n'))
    text = text
      .split('\n')
      .filter((line) => line.trim())
      .join('\n');
  text = withoutTags(withoutIcons(text));
  if (text.includes('\\')) text = text.replace(FORMULA_OR_BREAK, (_, formula?: string) => formula ?? '\n');
  return withoutOuterBlanks(text.split('\n').map(plainText));
}

/** Like `labelLines`, for what stood between a string's quotes. */
export function stringLabel(content: string, markdown = false): string[] {
  return labelLines(isMarkdownString(content) ? `"${content}"` : content, markdown);
}

export function isMarkdownString(content: string): boolean {
  return MARKDOWN_STRING.test(content);
}

/** One line in which only entity codes have a meaning, such as a class member or an attribute's type. */
export function plainText(raw: string): string {
  if (!NOT_PLAIN.test(raw)) return raw.trim();
  const spaced = raw.replace(/[ \t\n]+/g, ' ');
  return printable(spaced.replace(ENTITY, decodeEntity).replaceAll('\u00a0', ' ')).trim();
}

function unwrap(text: string, mark: string): string | undefined {
  return text.startsWith(mark) && text.indexOf(mark, 1) === text.length - 1 ? text.slice(1, -1) : undefined;
}

function unwrapMarkdown(text: string): string | undefined {
  return text.length > 1 && text.startsWith('`') && text.endsWith('`') ? text.slice(1, -1) : undefined;
}

/** An icon cannot be drawn, so its name stands in for it where it is all that the label says. */
function withoutIcons(text: string): string {
  if (!text.includes(':fa-')) return text;
  const words = text.replace(ICON, '');
  return words.trim() ? words : text.replace(ICON, '$1');
}

function decodeEntity(whole: string, hex?: string, decimal?: string, name?: string): string {
  if (name) return namedEntity(name) ?? whole;
  const code = hex ? parseInt(hex, 16) : Number(decimal);
  const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? String.fromCodePoint(code) : whole;
}

function withoutOuterBlanks(lines: string[]): string[] {
  if (lines[0] && lines[lines.length - 1]) return lines;
  const first = lines.findIndex(Boolean);
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex(Boolean) + 1);
}
