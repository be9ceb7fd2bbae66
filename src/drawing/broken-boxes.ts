// Boxes with more damage than their tracks could be followed through, found from their cells alone.
import { armsOf, DOWN, LEFT, RIGHT, UP, VERTICAL } from '../grid/strokes.js';
import { type Anchor, isBoxCorner, lastOf } from './read/anchors.js';
import { glyphAt, isHorizontal, type Row, textOf } from './read/cells.js';
import { goesOn, isWord, receives } from './read/ends.js';
import { standsAtDoor } from './read/open-walls.js';
import type { Drawing } from './read/read.js';
import type { Fault } from './rules/step.js';

/** After so many rows without either wall, a border is not the top of a box. */
const MOST_BARE_ROWS = 2;

/** The first hole in each box that has a top, a label, most of both walls and some of a foot. */
export function holesInBoxes({ strokes, rows, ragged }: Drawing): Fault[] {
  return [...ragged].flatMap((row) =>
    strokes[row].flatMap((left) => {
      const right = lastOf(left.bar);
      return left === left.bar[0] && isTop(left, right, rows) ? (holeUnder(left, right, rows) ?? []) : [];
    }),
  );
}

function isTop(left: Anchor, right: Anchor, rows: readonly Row[]): boolean {
  const turnsDown = (corner: Anchor): boolean =>
    isBoxCorner(corner) && (corner.arms & DOWN) !== 0 && corner.kind !== 'head';
  // A `+` with a line above it and none below is the bend of a connector.
  const isBend = (corner: Anchor): boolean =>
    corner.kind === 'plus' && goesOn(corner, UP, rows) && !goesOn(corner, DOWN, rows);
  return (
    !isBend(left) &&
    turnsDown(left) &&
    turnsDown(right) &&
    !(left.arms & LEFT) &&
    !(right.arms & RIGHT) &&
    !standsAtDoor(left, rows)
  );
}

function holeUnder(left: Anchor, right: Anchor, rows: readonly Row[]): Fault | undefined {
  const sides = [left, right].map(({ column }) => ({ column, pieces: 0 }));
  let hole: Fault | undefined;
  let [bareRows, hasLabel] = [0, false];
  for (let row = left.row + 1; row < rows.length && bareRows < MOST_BARE_ROWS; row++) {
    const cells = rows[row];
    const isFoot = (column: number, inward: number): boolean =>
      receives(cells, column, UP) &&
      !'|│'.includes(glyphAt(cells, column)) &&
      isHorizontal(glyphAt(cells, column + inward));
    const endsHere = isFoot(left.column, 1) || isFoot(right.column, -1);
    const isWalled = sides.map(({ column }) => receives(cells, column, VERTICAL));
    for (const [at, side] of sides.entries()) {
      const isInLabel =
        isWord(cells, side.column) || (isWord(cells, side.column - 1) && isWord(cells, side.column + 1));
      const isCrossed =
        isHorizontal(glyphAt(cells, side.column)) &&
        !(endsHere && endsInCorner(cells, side.column, at === 0 ? -1 : 1));
      if (isWalled[at]) side.pieces++;
      else if (!isInLabel && !isCrossed)
        hole ??= {
          row,
          column: side.column,
          message: 'Found a hole in the side of a box; expected its wall or corner here',
        };
    }
    if (endsHere) {
      const spansBox =
        textOf(cells, left.end, right.column).split(' ').length * 4 < right.column - left.column;
      return hasLabel && spansBox && sides.every(({ pieces }) => pieces * 2 >= row - left.row)
        ? hole
        : undefined;
    }
    bareRows = isWalled.includes(true) ? 0 : bareRows + 1;
    hasLabel ||= isWalled.includes(true) && /[\p{L}\p{N}]/u.test(textOf(cells, left.end, right.column));
  }
  return undefined;
}

/** Whether a foot that is too long still ends like one. Else it goes on as a connector. */
function endsInCorner(row: Row, column: number, outward: number): boolean {
  let end = column;
  while (isHorizontal(glyphAt(row, end))) end += outward;
  return glyphAt(row, end) === ' ' || (armsOf(glyphAt(row, end)) & UP) !== 0;
}
