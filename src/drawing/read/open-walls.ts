// Mazes, floor plans and grids with open walls are full of loose ends, and all of them are meant.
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
import { type Anchor, isFirm, isPost, lastOf } from './anchors.js';
import { glyphAt, isHorizontal, isSidewaysHead, type Row } from './cells.js';
import { goesOn, isWord, receives, rowBeyond } from './ends.js';
import { Figures } from './figures.js';
import { breaksBetween, isLoose, jointsBetween } from './seams.js';

/** Two walls leave a passage between them only from this far apart. */
const PASSAGE = 2;
/** Two borders and a row between them. */
const LEAST_ROWS = 3;
const WORD = /[\p{L}]{2}/u;

/** Whether a paragraph is a maze or a grid: equal cells, whose walls may be open, and none of which is out of line. */
export function isMaze(anchors: readonly Anchor[][], rows: readonly Row[]): boolean {
  const walled = wallsIn(anchors).filter((row) => row.length > 0);
  const pitch = walled.length < LEAST_ROWS ? 0 : latticePitch(walled, rows);
  if (pitch < PASSAGE || hasArrows(walled, rows)) return false;
  const hasOpening = walled.some((row) => row.some((stroke) => showsOpening(stroke, row, rows)));
  // Cells of one column hold no words, so there the even spacing is chance.
  if (walled.some(([{ row }]) => WORD.test(rows[row].text))) return hasOpening && pitch > PASSAGE;
  const isJunction = ({ bar }: Anchor): boolean => bar.length !== 2;
  return (
    hasOpening ||
    walled.some((row) =>
      row.some(
        (stroke) =>
          stroke.arms & HORIZONTAL &&
          (isJunction(stroke) || (stroke.kind === 'stroke' && (stroke.arms & VERTICAL) === VERTICAL)),
      ),
    )
  );
}

/** Whether a paragraph is rooms of any size, with walls that are open on purpose and none that is out of line. */
export function isFloorPlan(anchors: readonly Anchor[][], rows: readonly Row[]): boolean {
  const strokes = wallsIn(anchors);
  const hasOpening = strokes.some((row) => row.some((stroke) => showsOpening(stroke, row, rows)));
  return (
    strokes.length >= LEAST_ROWS && hasOpening && !hasArrows(strokes, rows) && areWallsApart(strokes, rows)
  );
}

function wallsIn(anchors: readonly Anchor[][]): Anchor[][] {
  return anchors.map((row) =>
    row.filter((anchor) => isFirm(anchor) || anchor.kind === 'plus' || isPost(anchor)),
  );
}

function hasArrows(strokes: readonly Anchor[][], rows: readonly Row[]): boolean {
  return strokes.some((row) => row.some((stroke) => isOnArrow(stroke, rows)));
}

/** Arrows join boxes, and no walls. */
function isOnArrow({ row, column, end }: Anchor, rows: readonly Row[]): boolean {
  const isHead = (at: number, step: number): boolean =>
    isSidewaysHead(glyphAt(rows[row], at)) &&
    glyphAt(rows[row], at + step) !== ' ' &&
    !isWord(rows[row], at + step);
  return isHead(column - 1, -1) || isHead(end, 1) || glyphAt(rows[row + 1], column) === '▼';
}

/** The distance between the columns of all strokes, if those are evenly spaced and most are in use. Else 0. */
function latticePitch(strokes: readonly Anchor[][], rows: readonly Row[]): number {
  const all = strokes.flat();
  const columns = [...new Set(all.map(({ column }) => column))].sort((a, b) => a - b);
  const span = lastOf(columns) - columns[0];
  const pitch = columns.reduce((divisor, column) => greatestDivisor(divisor, column - columns[0]), 0);
  const [top, bottom] = [strokes[0], lastOf(strokes)];
  const isBorder = (row: readonly Anchor[]): boolean =>
    row.some(({ bar }) => bar.length > 1) ||
    (!WORD.test(rows[row[0].row].text) && (row.length > 1 || row[0].arms !== VERTICAL));
  const reaches = (column: number): boolean =>
    [top[0].row - 1, top[0].row, bottom[0].row, bottom[0].row + 1].some((row) =>
      isWall(glyphAt(rows[row], column)),
    );
  const isWall = (glyph: string): boolean => /[\u2500-\u257f|+=-]/.test(glyph);
  const isFramed = isBorder(top) && isBorder(bottom) && reaches(columns[0]) && reaches(lastOf(columns));
  const isFull = columns.length > 2 && columns.length * 2 > span / pitch + 1;
  return isFramed && isFull && !isUneven(top, bottom) ? pitch : 0;
}

/** Whether two whole borders differ in length. */
function isUneven(top: readonly Anchor[], bottom: readonly Anchor[]): boolean {
  const isWhole = (row: readonly Anchor[]): boolean =>
    row[0].bar === lastOf(row).bar && !(lastOf(row).arms & RIGHT);
  return (
    isWhole(top) &&
    isWhole(bottom) &&
    top[0].column === bottom[0].column &&
    lastOf(top).column !== lastOf(bottom).column
  );
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

//  ├──   ──┤     +   +     │  │  │
//                          │     │
/** Whether a stroke stands at an opening that no miscount makes: a bare post, a door, or the end of an inner wall. */
function showsOpening(stroke: Anchor, row: readonly Anchor[], rows: readonly Row[]): boolean {
  if (standsAtDoor(stroke, rows)) return true;
  if (stroke === row[0] || stroke === lastOf(row) || !isFirm(stroke)) return false;
  return [UP, DOWN].some((arm) => {
    const next = rowBeyond(stroke, arm, rows);
    const isIndoors =
      receives(next, row[0].column, UP | DOWN) || receives(next, lastOf(row).column, UP | DOWN);
    return isIndoors && isLoose(stroke, arm, rows) && glyphAt(next, stroke.column) === ' ';
  });
}

/** Whether a stroke is a bare post, or a horizontal wall runs from it to a door. */
export function standsAtDoor(stroke: Anchor, rows: readonly Row[]): boolean {
  return isPost(stroke) || endsInDoor(stroke, LEFT, rows) || endsInDoor(stroke, RIGHT, rows);
}

/** Whether the horizontal wall on one side of a junction stops at blanks, beyond which the drawing goes on. */
function endsInDoor({ row, column, end, arms }: Anchor, arm: Arms, rows: readonly Row[]): boolean {
  if (!(arms & arm)) return false;
  const step = arm === RIGHT ? 1 : -1;
  let tip = arm === RIGHT ? end : column - 1;
  while (isHorizontal(glyphAt(rows[row], tip))) tip += step;
  let beyond = tip;
  while (beyond >= 0 && rows[row].cells[beyond] === ' ') beyond += step;
  const glyph = glyphAt(rows[row], beyond);
  return (
    glyph !== ' ' &&
    Math.abs(beyond - tip) >= PASSAGE &&
    (isHorizontal(glyph) || armsOf(glyph) !== 0 || '+|'.includes(glyph))
  );
}

/** Rooms have any size. So each wall that ends near the start of another has to show that it is not the same wall. */
function areWallsApart(strokes: readonly Anchor[][], rows: readonly Row[]): boolean {
  const figures = new Figures(strokes, rows);
  const isStray = (stroke: Anchor): boolean =>
    isFirm(stroke) && !figures.isRooted(stroke) && ![UP, DOWN].every((arm) => opensOnDoor(stroke, arm, rows));
  const isDoubled = (stroke: Anchor, at: number, row: readonly Anchor[]): boolean =>
    at > 0 && row[at - 1].end === stroke.column;
  if (strokes.some((row) => row.some(isStray) || row.some(isDoubled))) return false;
  // A line that hangs from a box of its own is a connector, and no wall.
  const isOfOutline = (stroke: Anchor, row: readonly Anchor[]): boolean =>
    standsAtDoor(stroke, rows) || figures.areOne(stroke, row[0]) || figures.areOne(stroke, lastOf(row));
  if (
    !strokes.some((row) => row.some((stroke) => showsOpening(stroke, row, rows) && isOfOutline(stroke, row)))
  )
    return false;
  const hasDoors = strokes.some((row) => row.some((stroke) => standsAtDoor(stroke, rows)));
  for (let row = 0; row + 1 < strokes.length; row++) {
    const [upper, lower] = [strokes[row], strokes[row + 1]];
    if (crossesWall(upper, DOWN, rows) || crossesWall(lower, UP, rows)) return false;
    if (!hasDoors && hasSlipped(upper, lower, rows)) return false;
    const joints = jointsBetween(upper, lower);
    for (const { aboves, belows } of breaksBetween(upper, lower, rows)) {
      if (aboves.some((above) => belows.some((below) => Math.abs(above.column - below.column) < PASSAGE)))
        return false;
      const outer = joints.find(([{ column }]) => column > lastOf(aboves).column)?.[0];
      const isOwnWall = (end: Anchor, arm: Arms): boolean =>
        opensOnDoor(end, arm, rows) || (outer !== undefined && figures.areOne(end, outer));
      if (!aboves.every((end) => isOwnWall(end, DOWN)) || !belows.every((end) => isOwnWall(end, UP)))
        return false;
    }
  }
  return true;
}

/** Whether two rows have as many walls, and end in different columns. */
function hasSlipped(upper: readonly Anchor[], lower: readonly Anchor[], rows: readonly Row[]): boolean {
  const walls = (row: readonly Anchor[], arm: Arms): Anchor[] =>
    row.filter(
      (stroke) =>
        stroke.arms & arm &&
        (isFirm(stroke) || !isLoose(stroke, arm, rows) || !goesOn(stroke, oppositeArm(arm), rows)),
    );
  const [aboves, belows] = [walls(upper, DOWN), walls(lower, UP)];
  return (
    aboves.length > 0 && aboves.length === belows.length && lastOf(aboves).column !== lastOf(belows).column
  );
}

/** Whether the last wall of a row ends in a word: the text has run over it. */
function crossesWall(row: readonly Anchor[], arm: Arms, rows: readonly Row[]): boolean {
  const wall = row.at(-1);
  const next = wall && rowBeyond(wall, arm, rows);
  if (!wall || !isFirm(wall) || !isLoose(wall, arm, rows)) return false;
  return isWord(next, wall.column - 1) && isWord(next, wall.column);
}

/** The most rows that a door takes. */
const WIDEST_DOOR = 4;

/** Whether a wall goes on in its column beyond some blanks. */
function opensOnDoor({ row, column }: Anchor, arm: Arms, rows: readonly Row[]): boolean {
  const step = arm === DOWN ? 1 : -1;
  let beyond = row + step;
  while (Math.abs(beyond - row) <= WIDEST_DOOR && glyphAt(rows[beyond], column) === ' ') beyond += step;
  return receives(rows[beyond], column, UP | DOWN);
}
