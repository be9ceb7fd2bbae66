import { readConfig } from './syntax/config.js';
import { quote } from './syntax/cursor.js';
import type { Source } from './syntax/source.js';

const STYLE_KEY = /^(?:declarations|edgeDefaults|style)$|(?:colou?rs?|fill|stroke|palette)$/i;
const THEME_SETTING = /(?:^|\.)(?:theme(?:Variables|CSS)?|look|darkMode)(?:\.|$)/;
/** Matches the path of a setting of colours, fonts or lines, such as `journey.sectionFills`. */
const STYLE_SETTING = /colou?r|fill|stroke|font|palette|opacity|radius|thickness|border_size|LineWidth/i;
/** For front matter whose keys cannot be read, such as those behind an alias. */
const THEME_KEY = /\btheme(?:Variables|CSS)?["']?\s{0,9}:/;
const TAG = /<[a-z][^<>]*>/gi;
/** HTML in a label that brings its own looks. */
const STYLED_TAG = /^<style\b|\s(?:style|color|bgcolor|face|fill|stroke)\s{0,9}=/i;
const CLASS_ATTRIBUTE = /\sclass\s{0,9}=\s{0,9}(?:["']([^"']*)|([^\s>]*))/i;
/** Where styling is likely to stand. It only places the message. */
const STYLE_STATEMENT =
  /(?<=^[ \t]{0,80}|;[ \t]{0,80})(?:classDef|style|linkStyle|rect|box|Update\w{1,20}Style)\b|\bcolor[ \t]{0,9}:/m;
const STYLED = 'Found styling in the source; strict mode expects none';

/**
 * Fails if the source styles itself. It asks the parser and the model, not the text, so that a label that reads like a
 * style passes, and no way to spell one does. A parser notes in `source` what it leaves out of its model, and every
 * model keeps its styling under the same few keys.
 */
export function refuseStyling(model: unknown, source: Source, allowClasses: readonly string[]): void {
  refuseSettings(source);
  if (source.styleOffset !== undefined) source.fail(STYLED, source.styleOffset);
  const place = (offset: number): number => (offset < 0 ? source.keywordOffset : offset);
  for (const { 0: tag, index } of source.text.matchAll(TAG)) {
    if (STYLED_TAG.test(tag)) source.fail(STYLED, index);
    source.noteClasses(CLASS_ATTRIBUTE.exec(tag)?.slice(1).join('') ?? '');
  }
  const names = new Set(source.classNames);
  for (const [key, value] of fieldsOf(model)) {
    if (STYLE_KEY.test(key) && isStyling(key, value))
      source.fail(STYLED, place(source.text.search(STYLE_STATEMENT)));
    if (key === 'classes' && Array.isArray(value))
      for (const name of value) if (typeof name === 'string') names.add(name);
  }
  const allowed = new Set(allowClasses);
  const refused = [...names].find((name) => !allowed.has(name));
  if (refused === undefined) return;
  const expected = allowClasses.length > 0 ? `one of: ${allowClasses.join(', ')}` : 'none';
  source.fail(
    `Found the class ${quote(refused)}; strict mode expects ${expected}`,
    place(source.text.lastIndexOf(refused)),
  );
}

function refuseSettings(source: Source): void {
  const paths = [...readConfig(source, ':').keys()];
  const hasTheme =
    paths.some((path) => THEME_SETTING.test(path)) ||
    [source.config, ...source.directives].some((text) => THEME_KEY.test(text));
  if (hasTheme) source.fail('Found a theme in the source; strict mode expects none', 0);
  const styling = paths.find((path) => STYLE_SETTING.test(path));
  if (styling) source.fail(`Found the setting ${quote(styling)}; strict mode expects no styling`, 0);
}

function isStyling(key: string, value: unknown): boolean {
  if (typeof value === 'string') return key !== 'style' && value.startsWith('#');
  return (
    typeof value === 'object' && value !== null && Object.values(value).some((part) => part !== undefined)
  );
}

/** Every field at any depth. */
function* fieldsOf(model: unknown): Generator<[string, unknown]> {
  const reached = new Set([model]);
  for (const holder of reached) {
    if (typeof holder !== 'object' || holder === null) continue;
    const isList = Symbol.iterator in holder;
    const fields = isList
      ? Array.from(holder as Iterable<unknown>, (item) => ['', item] as const)
      : Object.entries(holder);
    for (const [key, value] of fields) {
      yield [key, value];
      if (typeof value === 'object') reached.add(value);
    }
  }
}
