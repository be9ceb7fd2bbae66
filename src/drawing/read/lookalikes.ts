// Strokes that look like a piece of vertical line, and are something else.
import { armsOf, HORIZONTAL, RIGHT, UP, VERTICAL } from '../../grid/strokes.js';
import { type Anchor, isDefinite, type Track } from './anchors.js';
import { glyphAt, skip } from './cells.js';
import { hasAll } from './directions.js';
import { isBetweenWords, isNearWord, isWord } from './ends.js';
import { forRepair, isAscii, isHorizontal, isHorizontalOrHead, isSidewaysHead } from './glyphs.js';
import { glyphAfter, glyphBefore, rowOf } from './neighbours.js';

/** Text this near on both sides of a `|` is what it separates. */
const PROSE_DISTANCES = [1, 2, 3];

/** A `|` with words close on both sides. */
export function isInProse({ rows, kind, row, column }: Anchor): boolean {
  if (kind !== 'pipe') return false;
  const hasWord = (step: number): boolean =>
    PROSE_DISTANCES.some((distance) => isWord(rows[row], column + distance * step));
  return hasWord(-1) && hasWord(1);
}

/** A `|` inside a word, as in `either|or`. */
export function isInWord(anchor: Anchor): boolean {
  return anchor.kind === 'pipe' && isBetweenWords(rowOf(anchor), anchor.column);
}

/** A wall, the two marks of one end, and a crow's foot. */
const LONGEST_END = 4;

//  ││──○{│     ──┼┼──     }|..|{
/** One of several marks at the end of a horizontal line, as the ends of a relation have. */
export function isCardinality(anchor: Anchor): boolean {
  if (!isDefinite(anchor) || !hasAll(anchor.arms, VERTICAL)) return false;
  const row = rowOf(anchor);
  const isSign = (glyph: string): boolean => forRepair(glyph).isCardinality;
  const isMark = (glyph: string): boolean => isSign(glyph) || isSidewaysHead(glyph);
  let { column: start, end } = anchor;
  while (end - start < LONGEST_END && isMark(glyphAt(row, start - 1))) start--;
  while (end - start < LONGEST_END && isMark(glyphAt(row, end))) end++;
  if (end - start === 1 || row.cells.slice(start, end).filter(isSign).length < 2) return false;
  const isLine = (column: number, step: number): boolean =>
    isHorizontal(glyphAt(row, column)) || glyphAt(row, column) + glyphAt(row, column + step) === '..';
  return isLine(start - 1, -1) || isLine(end, 1);
}

/** A stroke across a horizontal line: only a mark on it, unless a vertical line meets it. */
export function isTick(anchor: Anchor): boolean {
  return (anchor.bar.length === 1 && linesAt(anchor) === 2) || isCardinality(anchor);
}

//  |<-- 3 m -->|     ├────┤
/** A stroke that a horizontal line ends at. */
export function isCap(anchor: Anchor): boolean {
  return isDefinite(anchor) && hasAll(anchor.arms, VERTICAL) && linesAt(anchor) > 0;
}

/** On how many sides a horizontal line or arrow touches a stroke. */
function linesAt(anchor: Anchor): number {
  return Number(isHorizontalOrHead(glyphBefore(anchor))) + Number(isHorizontalOrHead(glyphAfter(anchor)));
}

/** A longer line to a name is a connector. Trees draw up to four strokes; this leaves some to spare. */
const LONGEST_TWIG = 6;

/** An entry of a tree, `├── name`: its column is its depth. */
export function isBranch(anchor: Anchor): boolean {
  if ((anchor.arms & (UP | HORIZONTAL)) !== (UP | RIGHT) || anchor.bar.length > 1) return false;
  const column = skip(rowOf(anchor), anchor.end, 1, isHorizontal);
  return column - anchor.end <= LONGEST_TWIG && !isSidewaysHead(glyphAt(rowOf(anchor), column));
}

/** Whether a line hangs from a word that stands over it, clear of other lines. */
export function hasName({ rows, row, column }: Anchor): boolean {
  return isNearWord(rows[row - 1], column) && !rows[row - 1].cells.some(isHorizontal);
}

/** A plain stroke right beside another like it. */
export function isDoubled(anchor: Anchor): boolean {
  const { arms, glyph } = anchor;
  return arms === VERTICAL && (glyphBefore(anchor) === glyph || glyphAfter(anchor) === glyph);
}

/** Whether one of two strokes is a box glyph, and the other a `|` in the text that such glyphs enclose. */
export function isGlyphAndText(one: Anchor, other: Anchor): boolean {
  const pipe = one.kind === 'pipe' ? one : other;
  const glyph = pipe === one ? other : one;
  if (pipe.kind !== 'pipe' || glyph.kind !== 'stroke') return false;
  const { cells } = rowOf(pipe);
  return (
    isInProse(pipe) || (cells.findIndex(armsOf) < pipe.column && cells.findLastIndex(armsOf) > pipe.column)
  );
}

const TABLE_RULE = /\| ?:?-{2,}:? ?\|/;

/** Whether a track is a line, rather than `|`, `+` or `v` in text. */
export function isDrawnLine(track: Track): boolean {
  if (track.some(({ kind, glyph }) => kind === 'stroke' || (kind === 'head' && !isAscii(glyph)))) return true;
  const pipes = track.filter(({ kind }) => kind === 'pipe');
  if (track.filter(({ kind, bar }) => kind === 'plus' && bar.length > 1).length > 1) return true;
  if (pipes.length === 0) return track.some((anchor) => anchor.kind === 'head' && standsFree(anchor));
  // A mark on a horizontal line is a corner, as in `.---.`.
  if (track.some(({ kind, arms }) => kind === 'plus' || kind === 'head' || arms & HORIZONTAL)) return true;
  if (pipes.some((pipe) => TABLE_RULE.test(rowOf(pipe).text))) return false;
  return pipes.filter(standsFree).length * 2 > pipes.length;
}

/** Whether each side of a stroke has two blanks or a line. */
function standsFree({ rows, row, column, end }: Anchor): boolean {
  const isClear = (near: number, far: number): boolean => {
    const next = glyphAt(rows[row], near);
    const further = glyphAt(rows[row], far);
    return next === ' ' ? further === ' ' : isHorizontalOrHead(next) && isHorizontal(further);
  };
  return isClear(column - 1, column - 2) && isClear(end, end + 1);
}

//  |<-- a -->|
//     |<--- b --->|
/** Whether a crooked track only joins the ends of bars or measures. A lifeline has a name, or a row without a message. */
export function joinsCaps(track: Track): boolean {
  return track.some(({ column }) => column !== track[0].column) && track.every(isCap) && !hasName(track[0]);
}
