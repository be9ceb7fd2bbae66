// What a vertical line meets in the next row: a stroke that takes it on, a word, or nothing.
import {
  type Arms,
  armsOf,
  DOWN,
  HORIZONTAL,
  LEFT,
  oppositeArm,
  RIGHT,
  UP,
  VERTICAL,
} from '../../grid/strokes.js';
import { type Anchor, extendsPlus, isDefinite, isPostAt, slantArm, standsApart } from './anchors.js';
import { type CellRow, glyphAt } from './cells.js';
import { forRepair, isAscii, isHorizontal, isHorizontalOrHead, isPlainText } from './glyphs.js';
import { glyphBeyond, rowBeyond } from './neighbours.js';

/** Whether a line that runs into this cell, by this arm of it, has arrived. */
export function receives(row: CellRow | undefined, column: number, arm: Arms): boolean {
  const glyph = glyphAt(row, column);
  if (glyph === ' ') return false;
  const arms = armsOf(glyph);
  if (arms !== 0) return (arms & arm) !== 0;
  if (glyph === '|') return true;
  return !isPlainText(glyph) && receivesInContext(row, column, arm, glyph);
}

/** The same, for a glyph that is a stroke only by its neighbours. */
function receivesInContext(row: CellRow | undefined, column: number, arm: Arms, glyph: string): boolean {
  const { halfArm, cornerArm, slope, points } = forRepair(glyph);
  if (halfArm) return halfArm === arm || arm === VERTICAL;
  const before = glyphAt(row, column - 1);
  const after = glyphAt(row, column + 1);
  if (glyph === '+') return extendsPlus(before) || extendsPlus(after) || isPostAt(row, column);
  if (cornerArm === (arm === DOWN ? DOWN : UP)) return '-+'.includes(before) || '-+'.includes(after);
  const side = (neighbour: string, way: Arms): Arms => (forRepair(neighbour).arms & HORIZONTAL ? way : 0);
  if (slope) return slantArm(glyph, side(before, LEFT) | side(after, RIGHT)) === arm;
  // A `v` or `^` inside a word is no arrowhead.
  if (points & VERTICAL) return !isAscii(glyph) || (standsApart(before) && standsApart(after));
  // A dotted ASCII line, unlike a colon in text, follows no word.
  return glyph === ':' ? ' |:+'.includes(before) : isStation(row, column);
}

/** A point on a line, such as a commit in a git log: `*` or `@<--+`. */
export function isStation(row: CellRow | undefined, column: number): boolean {
  const isClear = (at: number): boolean => glyphAt(row, at) === ' ' || isHorizontalOrHead(glyphAt(row, at));
  return forRepair(glyphAt(row, column)).isStation && isClear(column - 1) && isClear(column + 1);
}

/** Whether the cell at some distance beyond an arm takes its line on. */
export function isMet(anchor: Anchor, arm: Arms, distance = 1): boolean {
  return receives(rowBeyond(anchor, arm, distance), anchor.column, oppositeArm(arm));
}

/** The most horizontal ASCII lines, one after another, that a vertical line is followed under. */
const MOST_CROSSINGS = 3;

/** How many rows beyond an arm the first one is on which no horizontal line crosses its column. */
export function landingDistance(anchor: Anchor, arm: Arms): number {
  for (let distance = 1; distance <= MOST_CROSSINGS; distance++) {
    const glyph = glyphAt(rowBeyond(anchor, arm, distance), anchor.column);
    if ((glyph !== '-' && glyph !== '.' && glyph !== '=') || isMet(anchor, arm, distance)) return distance;
  }
  return MOST_CROSSINGS + 1;
}

/** Whether the line that leaves an anchor by an arm goes on in its column, at once or beyond lines that cross it. */
export function goesOn(anchor: Anchor, arm: Arms): boolean {
  if (isMet(anchor, arm)) return true;
  const distance = landingDistance(anchor, arm);
  return distance > 1 && isMet(anchor, arm, distance);
}

/** Whether a line stops short: in a blank that is no part of a label, or on a stroke that has no arm for it. */
export function isOpen(anchor: Anchor, arm: Arms): boolean {
  const landing = glyphBeyond(anchor, arm);
  if (anchor.kind === 'plus') return landing === ' ' && isIdlePlus(anchor);
  if (!isDefinite(anchor) || goesOn(anchor, arm)) return false;
  if (landing !== ' ') return isHorizontal(landing) || armsOf(landing) !== 0;
  const row = rowBeyond(anchor, arm);
  const { column } = anchor;
  const isWordOrLine = (at: number): boolean => isWord(row, at) || isHorizontal(glyphAt(row, at));
  const hasWord = isWord(row, column - 1) || isWord(row, column + 1);
  return !hasWord || !isWordOrLine(column - 1) || !isWordOrLine(column + 1);
}

/** A plus that no vertical line meets. */
export function isIdlePlus(anchor: Anchor): boolean {
  return anchor.kind === 'plus' && !goesOn(anchor, UP) && !goesOn(anchor, DOWN);
}

export function isWord(row: CellRow | undefined, column: number): boolean {
  const glyph = glyphAt(row, column);
  return glyph !== ' ' && !isHorizontal(glyph) && !receives(row, column, VERTICAL);
}

export function isBetweenWords(row: CellRow | undefined, column: number): boolean {
  return isWord(row, column - 1) && isWord(row, column + 1);
}

/** Whether a word covers a column or one next to it. */
export function isNearWord(row: CellRow | undefined, column: number): boolean {
  return isWord(row, column - 1) || isWord(row, column) || isWord(row, column + 1);
}
