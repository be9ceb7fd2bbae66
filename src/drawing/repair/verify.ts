import { type Arms, DOWN, UP } from '../../grid/strokes.js';
import { countLeading } from '../../support/binary-search.js';
import { sumOf } from '../../support/collections.js';
import { type Anchor, isDefinite, isGap, linkOf } from '../read/anchors.js';
import type { CellRow } from '../read/cells.js';
import { isMet } from '../read/ends.js';
import { isHorizontal } from '../read/glyphs.js';
import { DRAWN, ELASTIC } from '../read/patterns.js';
import type { ColumnMap } from './joints.js';
import type { Drawing } from './tracks/read-drawing.js';

/** Whether only strokes and blanks differ. */
export function sameWords(before: readonly string[], after: readonly string[]): boolean {
  return sameWithout(DRAWN, before, after);
}

/** Whether only padding and horizontal strokes differ. */
export function sameInk(before: readonly string[], after: readonly string[]): boolean {
  return sameWithout(ELASTIC, before, after);
}

function sameWithout(ignored: RegExp, before: readonly string[], after: readonly string[]): boolean {
  return before.every(
    (line, row) => line === after[row] || line.replace(ignored, '') === after[row].replace(ignored, ''),
  );
}

/** Follows cells through an edit of padding and horizontal strokes alone: the nth other cell stays the nth. */
export function followInk(before: readonly CellRow[], after: readonly CellRow[]): ColumnMap {
  const rigidBefore = before.map((): number[] | undefined => undefined);
  const rigidAfter = rigidBefore.slice();
  return (row, column) => {
    if (before[row].text === after[row].text) return column;
    const from = (rigidBefore[row] ??= rigidColumns(before[row]));
    const to = (rigidAfter[row] ??= rigidColumns(after[row]));
    const rank = countLeading(from.length, (at) => from[at] < column);
    return from.at(rank) === column ? (to.at(rank) ?? column) : column;
  };
}

function rigidColumns({ cells }: CellRow): number[] {
  const columns: number[] = [];
  cells.forEach((cell, column) => {
    if (cell !== '' && cell !== ' ' && !isHorizontal(cell)) columns.push(column);
  });
  return columns;
}

/** The vertical arms that meet no other stroke. Many are meant, but a repair never adds to them. */
export function brokenJoints({ anchors }: Drawing): number {
  return sumOf(anchors, (row) =>
    sumOf(row, (anchor) => Number(isBroken(anchor, UP)) + Number(isBroken(anchor, DOWN))),
  );
}

function isBroken(anchor: Anchor, arm: Arms): boolean {
  if (!isDefinite(anchor) || !(anchor.arms & arm)) return false;
  const linked = linkOf(anchor, arm);
  return !(linked?.column === anchor.column && linked.kind !== 'gap') && !isMet(anchor, arm);
}

/** Whether every track is straight after a repair, and no joint or box was lost. */
export function isMended(before: Drawing, after: Drawing): boolean {
  return (
    after.jogs.length === 0 &&
    brokenJoints(after) <= brokenJoints(before) &&
    after.boxes.length >= before.boxes.length
  );
}

/** The place in `original` of the character at `index` in a later form of the same line. */
export function indexIn(original: string, line: string, index: number): number {
  if (line === original) return index;
  // Each elastic run that starts before the place moves it along.
  let at = line.slice(0, index).replace(ELASTIC, '').length;
  for (const run of original.matchAll(ELASTIC)) {
    if (run.index > at) break;
    at += run[0].length;
  }
  return Math.min(at, Math.max(0, original.length - 1));
}

/** Whether the walls that were added belong to their boxes. */
export function hasFewerGaps(before: Drawing, after: Drawing): boolean {
  const gaps = ({ anchors }: Drawing): number => sumOf(anchors, (row) => row.filter(isGap).length);
  return gaps(after) < gaps(before);
}
