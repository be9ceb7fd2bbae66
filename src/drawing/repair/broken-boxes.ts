// Boxes with more damage than their tracks could be followed through, found from their cells alone.
import { type Arms, armsOf, DOWN, LEFT, RIGHT, UP, VERTICAL } from '../../grid/strokes.js';
import { flatMapped } from '../../support/collections.js';
import { LETTER } from '../../support/letter.js';
import { type Anchor, otherEnd, startsBar } from '../read/anchors.js';
import { type CellRow, glyphAt, skip, textOf } from '../read/cells.js';
import { goesOn, isBetweenWords, isWord, receives } from '../read/ends.js';
import { isHorizontal, isPlainWall } from '../read/glyphs.js';
import { BOX_GLYPH_OR_PIPE, PLAIN_WALL, TWO_BORDERS } from '../read/patterns.js';
import type { Fault } from './steps/step.js';
import { standsAtDoor } from './survey/openings.js';
import { runsIntoText } from './tracks/labels.js';
import type { Drawing } from './tracks/read-drawing.js';

/** After so many rows without either wall, a border is not the top of a box. */
const MOST_BARE_ROWS = 2;

const HOLE = 'Found a hole in the side of a box; expected its wall or corner here';

/** The first hole in each box that has a top, a label, most of both walls and some of a foot. */
export function holesInBoxes({ strokes, ragged, openWalled }: Drawing): Fault[] {
  // A row of a maze may be blank, which makes its top a paragraph of its own.
  const tops = [...ragged].filter((row) => !openWalled.has(row + 2));
  return flatMapped(tops, (row) => strokes[row].filter(startsTop))
    .map(holeUnder)
    .filter((hole) => hole !== undefined);
}

function turnsDown(corner: Anchor, outward: Arms): boolean {
  return (corner.arms & (DOWN | outward)) === DOWN && corner.kind !== 'head';
}

function startsTop(left: Anchor): boolean {
  if (!startsBar(left) || !turnsDown(left, LEFT) || !turnsDown(otherEnd(left), RIGHT)) return false;
  // A `+` with a line above it and none below is the bend of a connector.
  const isBend = left.kind === 'plus' && goesOn(left, UP) && !goesOn(left, DOWN);
  return !isBend && !standsAtDoor(left);
}

function holeUnder(left: Anchor): Fault | undefined {
  const { rows } = left;
  const right = otherEnd(left);
  if (hasWholeWalls(left, right)) return undefined;
  const sides = [
    { column: left.column, inward: 1, pieces: 0 },
    { column: right.column, inward: -1, pieces: 0 },
  ];
  // A line of text may run across the whole drawing.
  const isCaption = ({ text, cells }: CellRow): boolean =>
    !BOX_GLYPH_OR_PIPE.test(text) && text.search(/\S/) < left.column && cells.length > right.end;
  let hole: Fault | undefined;
  let bareRows = 0;
  let hasLabel = false;
  for (let row = left.row + 1; row < rows.length && bareRows < MOST_BARE_ROWS; row++) {
    const cells = rows[row];
    const isFoot = sides.some(({ column, inward }) => turns(cells, column, inward));
    bareRows++;
    if (isCaption(cells)) continue;
    for (const side of sides) {
      const { column, inward } = side;
      if (!isFoot && turns(cells, column, -inward) && !receives(rows[row + 1], column, UP)) return undefined;
      if (receives(cells, column, VERTICAL)) {
        side.pieces++;
        bareRows = 0;
      } else if (isHole(cells, column, isFoot ? -inward : 0)) hole ??= { row, column, message: HOLE };
    }
    if (!isFoot && (hasLabel || bareRows > 0)) continue;
    const inside = textOf(cells, left.end, right.column).trim();
    if (isFoot) {
      const [hasLeft, hasRight] = sides.map(({ pieces }) => pieces * 2 >= row - left.row);
      const isAstray = (_: CellRow, at: number): boolean => endsAstray(left.row + 1 + at, left);
      const hasWalls = hasLeft && (hasRight || rows.slice(left.row + 1, row).some(isAstray));
      const isOneBorder = inside.length * 2 > right.column - left.end && !TWO_BORDERS.test(inside);
      return hasLabel && hasWalls && isOneBorder ? hole : undefined;
    }
    hasLabel = LETTER().test(inside);
  }
  return undefined;
}

/** A quick test: walls hang unbroken from both corners, down to the row on which one turns inward. */
function hasWholeWalls({ rows, row: top, column: left }: Anchor, { column: right }: Anchor): boolean {
  for (let row = top + 1; row < rows.length; row++) {
    const cells = rows[row];
    if (!receives(cells, left, VERTICAL) || !receives(cells, right, VERTICAL)) return false;
    if (turns(cells, left, 1) || turns(cells, right, -1)) return BOX_GLYPH_OR_PIPE.test(cells.text);
  }
  return true;
}

/** Whether a row has a left wall and a label, and ends in a piece of wall that no line or label leads to. */
function endsAstray(row: number, left: Anchor): boolean {
  const [cells, above] = [left.rows[row], left.rows[row - 1]];
  const column = cells.cells.length - 1;
  const isRowOfBox =
    receives(cells, left.column, VERTICAL) &&
    LETTER().test(textOf(cells, left.end, column).split(PLAIN_WALL)[0]);
  const isLoose = glyphAt(above, column) === ' ' || runsIntoText(above, column);
  return isRowOfBox && isPlainWall(glyphAt(cells, column)) && isLoose;
}

/** Whether a line that comes down a column turns into a horizontal one on this side. */
function turns(row: CellRow, column: number, step: number): boolean {
  const isJunction = receives(row, column, UP) && !isPlainWall(glyphAt(row, column));
  return isJunction && isHorizontal(glyphAt(row, column + step));
}

/** Whether neither a label nor a crossing line hides a wall here. `outward` leads away from the box on its foot, and is 0 elsewhere. */
function isHole(row: CellRow, column: number, outward: number): boolean {
  if (isWord(row, column) || isBetweenWords(row, column)) return false;
  return !isHorizontal(glyphAt(row, column)) || (outward !== 0 && endsInCorner(row, column, outward));
}

/** Whether a foot that is too long still ends like one. Else it goes on as a connector. */
function endsInCorner(row: CellRow, column: number, outward: number): boolean {
  const end = glyphAt(row, skip(row, column, outward, isHorizontal));
  return end === ' ' || (armsOf(end) & UP) !== 0;
}
