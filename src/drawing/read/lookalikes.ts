// Strokes that look like a piece of vertical line, and are something else.
import { armsOf, HORIZONTAL, RIGHT, UP, VERTICAL } from '../../grid/strokes.js';
import { type Anchor, isFirm } from './anchors.js';
import { glyphAt, isHorizontal, isSidewaysHead, type Row } from './cells.js';
import { isWord } from './ends.js';

/** Text this near on both sides of a `|` is what it separates. */
const PROSE_DISTANCES = [1, 2, 3];

/** A `|` with words close on both sides. */
export function isInProse({ kind, row, column }: Anchor, rows: readonly Row[]): boolean {
  const hasWord = (step: number): boolean =>
    PROSE_DISTANCES.some((distance) => isWord(rows[row], column + distance * step));
  return kind === 'pipe' && hasWord(-1) && hasWord(1);
}

/** A `|` inside a word, as in `either|or`. */
export function isInWord({ kind, row, column }: Anchor, rows: readonly Row[]): boolean {
  return kind === 'pipe' && isWord(rows[row], column - 1) && isWord(rows[row], column + 1);
}

//  | |_| |  / _ \
const LETTERING = /[ |/\\(]_+[ |/\\)]/;

/** Whether a row is part of large letters or a picture, whose pipes are the sides of its shapes. */
export function isLettering(row: Row): boolean {
  return LETTERING.test(row.text);
}

/** What the ends of a relation are made of in an entity-relationship picture. */
const CARDINALITY = new Set('|│┼╪╫╟╢├┤oO0○●{}');
/** A wall, the two marks of one end, and a crow's foot. */
const LONGEST_END = 4;

//  ││──○{│     ──┼┼──     }|..|{
/** One of several marks at the end of a horizontal line, as the ends of a relation have. */
export function isCardinality(anchor: Anchor, rows: readonly Row[]): boolean {
  if (!isFirm(anchor) || (anchor.arms & VERTICAL) !== VERTICAL) return false;
  const row = rows[anchor.row];
  const isMark = (glyph: string): boolean => CARDINALITY.has(glyph) || isSidewaysHead(glyph);
  let [start, end] = [anchor.column, anchor.end];
  while (end - start < LONGEST_END && isMark(glyphAt(row, start - 1))) start--;
  while (end - start < LONGEST_END && isMark(glyphAt(row, end))) end++;
  if (end - start === 1 || row.cells.slice(start, end).filter((cell) => CARDINALITY.has(cell)).length < 2)
    return false;
  const isLine = (column: number, step: number): boolean =>
    isHorizontal(glyphAt(row, column)) || glyphAt(row, column) + glyphAt(row, column + step) === '..';
  return isLine(start - 1, -1) || isLine(end, 1);
}

/** A stroke across a horizontal line: a mark on it, unless a vertical line calls for it. */
export function isTick(anchor: Anchor, rows: readonly Row[]): boolean {
  return (anchor.bar.length === 1 && linesAt(anchor, rows) === 2) || isCardinality(anchor, rows);
}

//  |<-- 3 m -->|     ├────┤
/** A stroke that a horizontal line ends at. */
export function isCap(anchor: Anchor, rows: readonly Row[]): boolean {
  return isFirm(anchor) && (anchor.arms & VERTICAL) === VERTICAL && linesAt(anchor, rows) > 0;
}

/** On how many sides a horizontal line or arrow touches a stroke. */
function linesAt({ row, column, end }: Anchor, rows: readonly Row[]): number {
  const isLine = (glyph: string): boolean => isHorizontal(glyph) || isSidewaysHead(glyph);
  return Number(isLine(glyphAt(rows[row], column - 1))) + Number(isLine(glyphAt(rows[row], end)));
}

/** A longer line to a name is a connector. Trees draw up to four strokes; this leaves some to spare. */
const LONGEST_TWIG = 6;

/** An entry of a tree, `├── name`: its column is its depth. */
export function isBranch(anchor: Anchor, rows: readonly Row[]): boolean {
  if ((anchor.arms & (UP | HORIZONTAL)) !== (UP | RIGHT) || anchor.bar.length > 1) return false;
  let column = anchor.end;
  while (column - anchor.end <= LONGEST_TWIG && isHorizontal(glyphAt(rows[anchor.row], column))) column++;
  return column - anchor.end <= LONGEST_TWIG && !isSidewaysHead(glyphAt(rows[anchor.row], column));
}

/** Whether a line hangs from a word that stands over it, clear of other lines. */
export function hasName({ row, column }: Anchor, rows: readonly Row[]): boolean {
  return (
    [-1, 0, 1].some((beside) => isWord(rows[row - 1], column + beside)) &&
    !rows[row - 1].cells.some(isHorizontal)
  );
}

/** A plain stroke right beside another like it. */
export function isDoubled({ row, column, end, glyph, arms }: Anchor, rows: readonly Row[]): boolean {
  return arms === VERTICAL && (glyphAt(rows[row], column - 1) === glyph || glyphAt(rows[row], end) === glyph);
}

/** Whether one of two strokes is a box glyph, and the other a `|` in the text that such glyphs enclose. */
export function isGlyphAndText(one: Anchor, other: Anchor, rows: readonly Row[]): boolean {
  const [pipe, glyph] = one.kind === 'pipe' ? [one, other] : [other, one];
  if (pipe.kind !== 'pipe' || glyph.kind !== 'stroke') return false;
  const { cells } = rows[pipe.row];
  const isStroke = (cell: string): boolean => armsOf(cell) !== 0;
  return (
    isInProse(pipe, rows) ||
    (cells.findIndex(isStroke) < pipe.column && cells.findLastIndex(isStroke) > pipe.column)
  );
}
