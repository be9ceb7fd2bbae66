// Which strokes, heads and markers outside the boxes are connectors, and which are the punctuation of some text.
// This is looser than `cellArms`, which it builds on: an edge such as `a -> b` needs no anchor, and nothing is edited.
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
import { LETTER } from '../../support/letter.js';
import { isBorderStroke } from './boxes/borders.js';
import { signOf } from './directions.js';
import { type GlyphGrid, type CellPoint, step } from './glyph-grid.js';
import { forGraph, isAscii, isVerticalHead } from './glyphs.js';
import { BOX_GLYPH } from './patterns.js';

export interface LineContext {
  grid: GlyphGrid;
  /** What `cellArms` gives. */
  drawnArms: Arms[][];
  hasBoxes: boolean;
  /** Whether the border or the label of a box takes up a cell. */
  isInBox: (point: CellPoint) => boolean;
  /** The glyphs other than arrowheads that may end a line. */
  markers: ReadonlyMap<string, unknown>;
}

/** Neighbouring glyphs of one row, all of which a line could be made of. */
interface GlyphRun {
  first: CellPoint;
  last: CellPoint;
  glyphs: string;
}

type Neighbour = 'word' | 'drawn' | 'nothing';

/** Plainly a line, even with a word against it. */
const SHAFT = /[-=]{2}[>+▶►→]|[<+◀◄←][-=]{2}|---/;
const ARROW = /[-=.]>|<[-=.]|[-=.]\+|\+[-=.+]|[-=]{2}|[-=.][|:#]|[|:#][-=.]|[^ -~]/;
/** The longest run that occurs in text, as `-->` and `...` do. */
const LONGEST_PUNCTUATION = 3;
/** How far beside a run to look: at the next cell, past the space between words, and across the gap between nodes. */
const REACH = { touching: 1, near: 2, far: 6 };

export function* findLineCells(context: LineContext): Generator<CellPoint> {
  const { grid } = context;
  for (const [y, { cells }] of grid.rows.entries()) {
    for (let start = 0, end = 0; start < cells.length; start = ++end) {
      let glyphs = '';
      for (; mayBeLine({ x: end, y }, context); end++) glyphs += grid.at(end, y);
      if (end === start) continue;
      const [from, to] = linePart({ first: { x: start, y }, last: { x: end - 1, y }, glyphs }, context);
      for (let x = start + from; x < start + to; x++) yield { x, y };
    }
  }
}

function mayBeLine(point: CellPoint, context: LineContext): boolean {
  const glyph = context.grid.glyph(point);
  if (glyph === ' ' || context.isInBox(point)) return false;
  if (!forGraph(glyph).arms && !pointsAt(point, context)) return false;
  return !LETTER().test(glyph) || !context.grid.isBesideLetter(point);
}

/** Where an arrowhead points. A marker such as `○` or `x` points at the plain border that it touches. */
export function pointsAt(point: CellPoint, { grid, isInBox, markers }: LineContext): Arms {
  const glyph = grid.glyph(point);
  if (forGraph(glyph).points || !markers.has(glyph)) return forGraph(glyph).points;
  const isMarked = (way: Arms): boolean => {
    const [front, back] = [step(point, way), step(point, way, -1)];
    if (!isInBox(front) || forGraph(grid.glyph(front)).arms & oppositeArm(way)) return false;
    if (isAscii(glyph) && (armsOf(grid.glyph(front)) || (way & VERTICAL && !isBorderStroke(grid, front))))
      return false;
    if (way & HORIZONTAL) return (forGraph(grid.glyph(back)).arms & way) !== 0;
    const isWordAt = (offset: number): boolean =>
      /[^\s|:#+^vox\u2500-\u25ff×]/.test(grid.at(point.x + offset, point.y));
    // Behind it may be a label, with a space at this very column.
    const hasLine = grid.glyph(back) !== ' ' || grid.glyph(step(back, RIGHT)) !== ' ';
    return hasLine && !(isAscii(glyph) ? [-2, -1, 1, 2] : [-1, 1]).some(isWordAt);
  };
  return [LEFT, RIGHT, DOWN, UP].find(isMarked) ?? 0;
}

/** The part of a run that is line: all, none, or all but the punctuation of a word that touches it. */
function linePart(run: GlyphRun, context: LineContext): [from: number, to: number] {
  const { first, glyphs } = run;
  const touches = neighbours(run, REACH.touching, context);
  const isStroked = BOX_GLYPH.test(glyphs);
  if (!touches.includes('word')) return [0, isStroked || isLine(run, touches, context) ? glyphs.length : 0];

  const isPipe = glyphs.includes('|') && context.drawnArms[first.y][first.x + glyphs.indexOf('|')] !== 0;
  const isCaptionedHead = touches[0] !== 'word' && isVerticalHead(glyphs);
  const isUnicodeArrow = !isAscii(glyphs) && (isCaptionedHead || !context.hasBoxes);
  if (!isStroked && !isPipe && !isUnicodeArrow && !SHAFT.test(glyphs)) return [0, 0];
  const punctuation = isStroked && !/[-=]/.test(glyphs) ? '.:#+=<>^' : '.:#';
  const isText = (at: number): boolean => punctuation.includes(glyphs[at]) && !isArrowTip(glyphs, at);
  let [from, to] = [0, glyphs.length];
  while (touches[0] === 'word' && isText(from)) from++;
  while (touches[1] === 'word' && to > from && isText(to - 1)) to--;
  return [from, to];
}

function isArrowTip(glyphs: string, index: number): boolean {
  const way = forGraph(glyphs[index]).points & HORIZONTAL;
  return way !== 0 && (armsOf(glyphs[index - signOf(way)]) & way) !== 0;
}

/** For a run with no box-drawing glyph in it and no word against it. */
function isLine(run: GlyphRun, touches: Neighbour[], context: LineContext): boolean {
  const { first, glyphs } = run;
  const near = neighbours(run, REACH.near, context);
  const isAmongWords = near.every((side) => side === 'word');
  if (glyphs.length === 1 && (pointsAt(first, context) || forGraph(glyphs).arms) & VERTICAL) {
    const isHeld = [UP, DOWN].some((arm) => isContinued(first, arm, context));
    if (glyphs === '+') return touches.includes('drawn') || (isHeld && !near.includes('word'));
    const isDrawn = context.drawnArms[first.y][first.x] !== 0;
    const isAsciiAround = [UP, DOWN].every((arm) => isAscii(context.grid.glyph(step(first, arm))));
    if (isAmongWords) return glyphs === '|' && isDrawn && isAsciiAround;
    const isClear = !':#'.includes(glyphs) && near[1] !== 'word';
    return isHeld || (near[0] !== 'word' && (!isAscii(glyphs) || isClear || isDrawn));
  }
  if (touches.includes('drawn')) return true;
  if (/^[|v^↑↓▲▼]+$/.test(glyphs)) return !near.includes('word');
  if (!ARROW.test(glyphs)) return false;
  if (glyphs.length > LONGEST_PUNCTUATION || /[+|]/.test(glyphs)) return true;
  // Where there are boxes, `a → b` is a phrase. So is `→ b` anywhere, with nothing before it.
  if (isAmongWords) return !context.hasBoxes && /[<>]|[^ -~]/.test(glyphs);
  if (!neighbours(run, REACH.far, context).includes('nothing')) return true;
  return [UP, DOWN].some((arm) => isContinued(first, arm, context) && !context.isInBox(step(first, arm)));
}

/** Whether the next cell is a border, or could carry a line on. */
function isContinued(point: CellPoint, arm: Arms, { grid, isInBox }: LineContext): boolean {
  const next = step(point, arm);
  if (isInBox(next) || forGraph(grid.glyph(next)).arms & oppositeArm(arm)) return true;
  return isVerticalHead(grid.glyph(next)) && !grid.isBesideLetter(next);
}

/** What comes first within `reach` cells, on the left of a run and on its right. */
function neighbours({ first, last }: GlyphRun, reach: number, context: LineContext): Neighbour[] {
  const { grid, isInBox } = context;
  return [LEFT, RIGHT].map((side) => {
    for (let count = 1; count <= reach; count++) {
      let next = step(side === LEFT ? first : last, side, count);
      if (isInBox(next) || armsOf(grid.glyph(next))) return 'drawn';
      if (grid.glyph(next) === ' ') continue;
      for (let left = LONGEST_PUNCTUATION; left > 0 && mayBeLine(next, context); left--)
        next = step(next, side);
      return grid.glyph(next) !== ' ' && !mayBeLine(next, context) && !isInBox(next) ? 'word' : 'drawn';
    }
    return 'nothing';
  });
}
