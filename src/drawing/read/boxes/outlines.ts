// Shapes as the graph reads them. Tracks form only rectangles, so the other shapes are traced from stencils,
// which must fit cell for cell. The boxes of the tracks then add the rectangles that are still ragged.
import { armsOf, DOWN, HORIZONTAL, RIGHT, UP, VERTICAL } from '../../../grid/strokes.js';
import type { Outline } from '../../../scene/scene.js';
import { LETTER } from '../../../support/letter.js';
import { type Anchor, lastOf } from '../anchors.js';
import { hasAll } from '../directions.js';
import { CellMap, type GlyphGrid, inReadingOrder, type CellPoint } from '../glyph-grid.js';
import { forGraph, isAscii, isHorizontal } from '../glyphs.js';
import { HOLLOW } from '../patterns.js';
import { isInBorder, type RowExtent } from './borders.js';
import { cornersOn, type DrawnBox } from './boxes.js';

/** A closed border. */
export interface ShapeOutline {
  shape: Outline;
  /** One a row, from the top. */
  extents: RowExtent[];
  /** The cells that each side wall takes. */
  wall: number;
}

/** The top, middle and bottom row of a shape. The centre character of each repeats to fill the width. */
interface ShapeStencil {
  shape: Outline;
  stencil: readonly string[];
}

/** The shapes that some stencil fits, in reading order. The first that fits wins. */
export function traceOutlines(grid: GlyphGrid, stencils: readonly ShapeStencil[]): ShapeOutline[] {
  const outlines: ShapeOutline[] = [];
  const starters = new Set(['+', ...stencils.map(({ stencil }) => stencil[0].trim()[0])]);
  grid.rows.forEach(({ cells }, y) => {
    cells.forEach((glyph, x) => {
      if (!starters.has(glyph) && armsOf(glyph) !== (DOWN | RIGHT)) return;
      // A `+` that a line reaches from above or from the left is a joint.
      if (glyph === '+' && ('-=+'.includes(grid.at(x - 1, y)) || grid.at(x, y - 1) === '|')) return;
      const right = glyph === '+' ? endOfAsciiTop(grid, x, y) : endOfTop(grid, x, y);
      if (right === undefined) return;
      for (const { shape, stencil } of stencils) {
        const extents = trace(grid, stencil, { y, left: x, right });
        if (!extents) continue;
        const wall = stencil[1].slice(0, stencil[0].length >> 1).trim().length;
        return void outlines.push({ shape, extents, wall });
      }
    });
  });
  return outlines;
}

/** The traced shapes and the boxes that none of them covers, in reading order, without the loops of connectors. */
export function withBoxes(
  traced: readonly ShapeOutline[],
  boxes: readonly DrawnBox[],
  grid: GlyphGrid,
): ShapeOutline[] {
  const corners = new CellMap<true>();
  for (const corner of traced.flatMap(cornersOf)) corners.set(corner, true);
  const ragged = boxes
    .filter((box) => isClosed(box, grid))
    .map((box) => outlineOfBox(box, grid))
    .filter((box) => !cornersOf(box).some((corner) => corners.get(corner)));
  return [...traced, ...ragged]
    .filter((outline) => !isLoopOfLines(outline, grid))
    .sort((a, b) => inReadingOrder(cornersOf(a)[0], cornersOf(b)[0]));
}

/** In reading order. */
export function cornersOf({ extents }: ShapeOutline): CellPoint[] {
  return [extents[0], lastOf(extents)].flatMap(({ y, left, right }) => [left, right].map((x) => ({ x, y })));
}

/** Connectors can close a rectangle too, but with crossings for corners or arrowheads on top. */
function isClosed({ top, topLeft, topRight, bottomLeft }: DrawnBox, grid: GlyphGrid): boolean {
  if (/─►|◄─/.test(grid.text(top, topLeft.column, topRight.column))) return false;
  return bottomLeft.glyph === '+' || armsOf(bottomLeft.glyph) === (UP | RIGHT);
}

function outlineOfBox(box: DrawnBox, grid: GlyphGrid): ShapeOutline {
  // Where a wall is missing, the text may run on past its place.
  const columnOf = ({ kind, column, row }: Anchor, way: number): number => {
    while (kind === 'gap' && grid.at(column, row) !== ' ') column += way;
    return column;
  };
  const extents = Array.from({ length: box.bottom - box.top + 1 }, (_, row) => {
    const [left, right] = cornersOn(box, box.top + row);
    return { y: box.top + row, left: columnOf(left, -1), right: columnOf(right, 1) };
  });
  return { shape: forGraph(box.topLeft.glyph).isRound ? 'rounded' : 'rectangle', extents, wall: 1 };
}

//  ┌──┴──┐
//  │     │   Lines that part and meet again are no box. `isFan` asks that of tracks, and this of cells.
//  │     │   With one row inside, it is an empty node.
//  └──┬──┘
function isLoopOfLines(outline: ShapeOutline, grid: GlyphGrid): boolean {
  const [top, ...inside] = outline.extents.map(({ y, left, right }) => grid.text(y, left + 1, right));
  const foot = inside.pop() ?? '';
  if (!/^[-─┬┴┼+|]*$/.test(top)) return false;
  const isHollow = inside.every((text) => HOLLOW.test(text));
  if (isHollow && inside.length > 1 && /[┴┼+]/.test(top) && /[┬┼+]/.test(foot)) return true;
  // ASCII corners do not show their arms, but no line runs on from those of a box.
  const runsOn = ({ x, y }: CellPoint, corner: number): boolean =>
    grid.at(x, y) === '+' &&
    (grid.at(x, y + (corner < 2 ? -1 : 1)) === '|' || grid.at(x + (corner % 2 ? 1 : -1), y) === '-');
  // An empty ASCII rectangle with no room for a character and a space on each side is two lines.
  return cornersOf(outline).some(runsOn) || (isHollow && top.length < 3 && isAscii(top));
}

/** The column of the corner that ends a top border. A title may interrupt the border of a plain box. */
function endOfTop(grid: GlyphGrid, left: number, y: number): number | undefined {
  const first = grid.at(left, y);
  for (let x = left + 1; x < grid.rows[y].cells.length; x++) {
    const glyph = grid.at(x, y);
    const isTitle = armsOf(first) !== 0 && armsOf(glyph) === 0;
    if (isTitle && isArrowAt(grid, x, y)) return undefined;
    const isCorner =
      glyph === '+' ? grid.at(x + 1, y) === ' ' && isAscii(first) : !isInBorder(glyph) && !isTitle;
    if (isCorner) return x > left + 1 ? x : undefined;
  }
  return undefined;
}

/** The first `+` that the border reaches and does not go on from. */
function endOfAsciiTop(grid: GlyphGrid, left: number, y: number): number | undefined {
  const isLine = (x: number): boolean => isInBorder(grid.at(x, y)) || grid.at(x, y) === '.';
  if (!isLine(left + 1)) return undefined;
  for (let x = left + 2; x < grid.rows[y].cells.length; x++) {
    const startsAnother = grid.at(x, y) === '+' && grid.at(x - 1, y) === ' ' && isLine(x + 1);
    if (startsAnother || isArrowAt(grid, x, y)) return undefined;
    const isReached = isLine(x - 1) && (isHorizontal(grid.at(x - 1, y)) || isLine(x - 2));
    if (grid.at(x, y) === '+' && isReached && !isLine(x + 1)) return x;
  }
  return undefined;
}

/** Whether a line meets a shape here, as in `+-->|` or `┌──< choice >`, which makes it a connector and no border. */
function isArrowAt(grid: GlyphGrid, x: number, y: number): boolean {
  const text = [-1, 0, 1].map((offset) => grid.at(x + offset, y)).join('');
  return /[-=.][>ox][|(</\\]|[|)>/\\][<ox][-=.]|[-=─━┄][(</\\╱╲] |[─━┄][►○×]|[◄○×][─━┄]/.test(text);
}

function trace(
  grid: GlyphGrid,
  [lid, middle, foot]: readonly string[],
  first: RowExtent,
): RowExtent[] | undefined {
  const top = first.y;
  const half = lid.length >> 1;
  const [left, right] = [first.left - indentOf(lid), first.right + marginOf(lid)];
  const extentOf = (pattern: string, y: number): RowExtent => ({
    y,
    left: left + indentOf(pattern),
    right: right - marginOf(pattern),
  });
  const fits = (pattern: string, y: number, test: typeof fitsBorder): boolean =>
    [...pattern].every((drawn, index) => {
      const x = index < half ? left + index : right - (pattern.length - 1 - index);
      return drawn === ' ' || index === half || test(grid.at(x, y), drawn);
    });
  if (!fits(lid, top, fitsBorder)) return undefined;

  // `render` draws a subgraph with nothing in it as a title over a foot.
  const leastBottom = top + (/^.[═=].* /.test(grid.text(top, first.left, first.right)) ? 1 : 2);
  let bottom: number | undefined;
  for (let y = top + 1; ; y++) {
    if (y >= leastBottom && fits(foot, y, fitsBorder) && isFoot(grid, extentOf(foot, y), foot[half])) {
      // In ASCII a foot looks like a divider, and two in a row are a foot and the top of the next box.
      if (bottom === y - 1) break;
      bottom = y;
    }
    if (!fits(middle, y, fitsWall)) break;
  }
  if (bottom === undefined) return undefined;
  const walls = Array.from({ length: bottom - top - 1 }, (_, row) => extentOf(middle, top + 1 + row));
  return [first, ...walls, extentOf(foot, bottom)];
}

const indentOf = (pattern: string): number => pattern.length - pattern.trimStart().length;
const marginOf = (pattern: string): number => pattern.length - pattern.trimEnd().length;

function fitsBorder(glyph: string, drawn: string): boolean {
  if (glyph === drawn) return true;
  if (drawn === '─') return isInBorder(glyph);
  if (armsOf(drawn) === 0 || forGraph(drawn).isRound) return false;
  return glyph === '+' || armsOf(glyph) === armsOf(drawn);
}

/** A wall may hold a tee, an arrowhead, or an ASCII line that crosses it. */
function fitsWall(glyph: string, drawn: string): boolean {
  if (armsOf(drawn) === 0) return glyph === drawn;
  if (armsOf(glyph)) return hasAll(armsOf(glyph), VERTICAL) || armsOf(glyph) === HORIZONTAL;
  return forGraph(glyph).arms !== 0 || (forGraph(glyph).points & HORIZONTAL) !== 0;
}

/** Words may interrupt a foot as they may a top, but a wide gap makes it two things. */
function isFoot(grid: GlyphGrid, { y, left, right }: RowExtent, fill: string): boolean {
  const glyphs = Array.from({ length: right - left - 1 }, (_, index) => grid.at(left + 1 + index, y));
  if (fill !== '─')
    return glyphs.includes(fill) && glyphs.every((glyph) => glyph === fill || isInBorder(glyph));
  if (glyphs.every((glyph) => isInBorder(glyph) || glyph === '.')) return true;
  const text = glyphs.join('');
  const isTitled = LETTER().test(text) && !/ {2}|~{2}/.test(text);
  const endsInLines = isHorizontal(glyphs[0]) && isHorizontal(lastOf(glyphs));
  return isTitled && endsInLines && glyphs.every((glyph) => isInBorder(glyph) || !armsOf(glyph));
}
