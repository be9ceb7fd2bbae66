import { declineIf, expectedUnless } from '../charts/leniency.js';
import { quote } from '../syntax/cursor.js';
import type { Label } from '../syntax/labels/label.js';
import { insert, replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { cssColour } from '../syntax/styling/colour.js';
import {
  checkCount,
  expectSign,
  inQuotes,
  readNumber,
  toLabel,
  warnOfBareText,
  warnOfSemicolon,
} from '../syntax/values.js';
import type { PointStyle, QuadrantChart, QuadrantPoint } from './model.js';

const MAX_POINTS = 500;
const MAX_PIXELS = 60;
const KEYWORD = /([xy])-axis|quadrant-([1-4])|classDef\b/iy;
const ARROW = /--+>/y;
const BARE_TEXT = /(?:[^\n;:%#&-]|[#&]\w{1,32};|[#&]|%(?!%)|-(?!-{1,20}>)|:(?!::|[ \t]{0,20}\[))*/y;
/** Signs, a quote after other text, and the keywords, which Mermaid finds anywhere. */
const REFUSED_UNQUOTED =
  /[:()[\]{}<>@^|~]|"(?!")|(?<![a-z])(?:title\b|classDef\b|[xy]-axis|quadrant(?:-[1-4]|Chart))/i;
/** A colon after the keyword, or another arrow, is no part of the text. */
const MISWRITTEN = /^[:：]|[-=]>/;
const CLASS_NAME = /[^\s:;]+/y;
const PROPERTY = /([\w-]+)[ \t]*:/y;
const STYLE_VALUE = /[^\s,;%]+/y;
const ACCEPTED_NUMBER = /^(?:1|0(?:\.\d+)?)$/;
/** Mermaid's pattern for a number takes any character for the point. */
const ACCEPTED_PAIR = /\s*(?:1|0(?:.\d+|(?!.\d)))\s*,\s*(?:1|0(?:.\d+)?)\s*\]/y;

interface PointDraft {
  point: QuadrantPoint;
  className?: string;
}

export function parseQuadrant(source: Source): QuadrantChart {
  const axes: Record<string, [Label, Label]> = { x: [[], []], y: [[], []] };
  const quadrants: Label[] = [[], [], [], []];
  const classes = new Map<string | undefined, PointStyle>();
  const drafts: PointDraft[] = [];
  while (source.nextStatement()) {
    if (source.readTitle()) continue;
    const isTitleToMermaid = source.sees(/title\b/iy);
    const [keyword, axis, quadrant] = source.match(KEYWORD) ?? [];
    if (axis) axes[axis.toLowerCase()] = readAxis(source);
    else if (quadrant)
      quadrants[Number(quadrant) - 1] = readText(source, /^[:：]/) ?? source.expected("the quadrant's label");
    else if (keyword) classes.set(readClassName(source), readStyle(source));
    else checkCount(source, drafts.push(readPoint(source, isTitleToMermaid)), 'points', MAX_POINTS);
    source.endStatement();
  }
  const points = drafts.map(({ point, className }) => ({ ...classes.get(className), ...point }));
  return { xAxis: axes.x, yAxis: axes.y, quadrants, points };
}

/** `Low --> High`, `Low -->` or `Low` */
function readAxis(source: Source): [Label, Label] {
  const low = readText(source, MISWRITTEN) ?? source.expected("the axis's label");
  if (!source.eat(ARROW)) return [low, []];
  const high = readText(source);
  return high
    ? [low, high]
    : [low.map((line, index) => (index === low.length - 1 ? `${line} ->` : line)), []];
}

/** A text that matches `unfixed` is left to a recovery. */
function readText(source: Source, unfixed?: RegExp): Label | undefined {
  source.skipSpaces();
  const start = source.offset;
  const quoted = source.quoted();
  const bareStart = source.offset;
  const bare = source.take(BARE_TEXT) ?? '';
  warnOfBareText(
    source,
    quoted === undefined && bare[0] === '-' ? /^-/ : REFUSED_UNQUOTED,
    bare,
    bareStart,
    () => {
      if (unfixed?.test(bare)) return undefined;
      if (quoted === undefined) return inQuotes(bare, start);
      return bare.includes('"')
        ? undefined
        : [replace(bareStart - 1, bareStart, ''), insert(bareStart + bare.trimEnd().length, '"')];
    },
  );
  if (quoted === '' && !bare.trim())
    source.warn('Found an empty string; Mermaid expects text', start, insert(start + 1, ' '));
  if (quoted === undefined && !bare) return undefined;
  return toLabel(source, quoted === undefined ? bare : `"${quoted}${bare.trimEnd()}"`, start);
}

function readClassName(source: Source): string {
  source.skipSpaces();
  const { offset } = source;
  const name = source.take(CLASS_NAME) ?? source.expected('a class name');
  source.ids?.add(name, offset);
  // Mermaid takes no "-" where a class is used, and no "_" where it is defined.
  if ((source.text.endsWith(':::', offset) ? /\W/ : /_/).test(name)) {
    const message = `Found the class name ${quote(name)}; Mermaid expects letters and digits`;
    source.warn(message, offset, () => source.ids?.rename(name, name.replace(/[\W_]/g, '') || 'class').edits);
  }
  return name;
}

/** `Name:::class: [0.2, 0.7] radius: 9` */
function readPoint(source: Source, isTitleToMermaid: boolean): PointDraft {
  const { offset, slips } = source;
  const slipCount = slips.length;
  const label = readText(source);
  if (isTitleToMermaid) slips.length = slipCount;
  const className = source.eat(':::') ? readClassName(source) : undefined;
  source.noteClasses(className ?? '');
  if (!label || !source.eat(/[ \t]*:[ \t]*\[/y)) {
    expectedUnless(
      isTitleToMermaid,
      source,
      'a point such as "Name: [0.2, 0.7]", an axis or a quadrant',
      offset,
    );
  }
  const [x, y] = declineIf(source.sees(ACCEPTED_PAIR), () => readPair(source));
  return { point: { label, x, y, ...(source.atStatementEnd() ? {} : readStyle(source)) }, className };
}

function readPair(source: Source): [number, number] {
  const x = readCoordinate(source);
  // Mermaid takes `0,1` for one number.
  if (source.sees(/(?<=[[\s]0),\d/y)) {
    source.warn(
      'Found no space after "0,"; Mermaid expects one',
      source.offset,
      insert(source.offset + 1, ' '),
    );
  }
  expectSign(source, ',');
  const y = readCoordinate(source);
  expectSign(source, ']');
  return [x, y];
}

function readCoordinate(source: Source): number {
  source.skipBlank();
  const start = source.offset;
  const value = readNumber(source, ACCEPTED_NUMBER);
  return value >= 0 && value <= 1 ? value : source.expected('a number from 0 to 1', start);
}

/** `radius: 9, color: #ff3300` */
function readStyle(source: Source): PointStyle {
  source.noteStyling();
  const expected = '"radius:", "color:", "stroke-color:" or "stroke-width:"';
  const style: { -readonly [Key in keyof PointStyle]: PointStyle[Key] } = {};
  do {
    source.skipSpaces();
    const start = source.offset;
    const property = source.match(PROPERTY)?.[1];
    if (property === 'radius') style.radius = readPixels(source, /^\d+$/, '8');
    else if (property === 'stroke-width') style.strokeWidth = readPixels(source, /^\d+px$/, '2px');
    else if (property === 'color') style.colour = readColour(source);
    else if (property === 'stroke-color') style.strokeColour = readColour(source);
    else source.expected(expected, start);
    source.skipSpaces();
  } while (source.eat(','));
  return style;
}

function readPixels(source: Source, accepted: RegExp, example: string): number {
  source.skipSpaces();
  const start = source.offset;
  const written = source.take(STYLE_VALUE) ?? '';
  if (!/^\d+(?:\.\d+)?(?:px)?$/.test(written)) source.expected(`a size such as "${example}"`, start);
  if (!accepted.test(written))
    source.warn(
      `Found ${quote(written)}; Mermaid expects a size such as "${example}"`,
      start,
      replace(start, source.offset, example.replace(/\d+/, String(parseFloat(written)))),
    );
  return Math.min(MAX_PIXELS, parseFloat(written));
}

function readColour(source: Source): string {
  source.skipSpaces();
  const start = source.offset;
  const written = source.take(STYLE_VALUE) ?? '';
  const hex = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(written)?.[1];
  const colour = cssColour(hex ? `#${hex}` : written) ?? source.expected('a colour such as "#ff3300"', start);
  const { offset } = source;
  if (!hex)
    source.warn(
      `Found ${quote(written)}; Mermaid expects a colour such as "#ff3300"`,
      start,
      replace(start, offset, colour),
    );
  // Mermaid takes `#fff;` for an entity code, except in `classDef … color:#fff;`.
  else if (written[0] === '#' && source.next === ';' && source.text[start - 1] !== ':')
    warnOfSemicolon(source);
  return colour;
}
