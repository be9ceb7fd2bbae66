import { DOWN, HORIZONTAL, RIGHT, UP, VERTICAL } from '../../../grid/strokes.js';
import { flattened } from '../../../support/collections.js';
import { lazyPattern } from '../../../support/lazy-pattern.js';
import { type Anchor, isDefinite, lastOf } from '../../read/anchors.js';
import { glyphAt } from '../../read/cells.js';
import { hasAll } from '../../read/directions.js';
import { rowBeyond, rowOf } from '../../read/neighbours.js';
import { ANY_STROKE } from '../../read/patterns.js';
import { hasArrows, PASSAGE, showsOpening } from './openings.js';

const WORD = lazyPattern(String.raw`\p{L}{2}`);
/** Two columns of walls are a plain box. */
const LEAST_COLUMNS = 3;

/** Whether walls make a maze or a grid: equal cells, whose sides may be open. A miscount would break the even spacing. */
export function isMaze(strokes: readonly Anchor[][]): boolean {
  const walled = strokes.filter((row) => row.length > 0);
  const pitch = pitchOf(walled);
  if (pitch < PASSAGE || !fillsFrame(walled, pitch) || hasArrows(walled)) return false;
  const hasOpening = walled.some((row) => row.some((stroke) => showsOpening(stroke, row)));
  // Cells of one column hold no words, so there the even spacing is chance.
  if (walled.some(([first]) => WORD().test(rowOf(first).text))) return hasOpening && pitch > PASSAGE;
  return hasOpening || walled.some((row) => row.some(isBeyondBox));
}

/** The greatest distance that divides the distances of all strokes. */
function pitchOf(strokes: readonly Anchor[][]): number {
  let pitch = 0;
  for (const row of strokes) {
    for (const { column } of row) pitch = greatestDivisor(pitch, Math.abs(column - strokes[0][0].column));
    if (pitch === 1) break;
  }
  return pitch;
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

/** Whether most of the evenly spaced columns are in use, between two borders that reach the outer ones. */
function fillsFrame(strokes: readonly Anchor[][], pitch: number): boolean {
  const columns = [...new Set(flattened(strokes).map(({ column }) => column))].sort((a, b) => a - b);
  const possible = (lastOf(columns) - columns[0]) / pitch + 1;
  if (columns.length < LEAST_COLUMNS || columns.length * 2 <= possible) return false;
  const [top, bottom] = [strokes[0], lastOf(strokes)];
  const edges = [rowBeyond(top[0], UP), rowOf(top[0]), rowOf(bottom[0]), rowBeyond(bottom[0], DOWN)];
  const isReached = (column: number): boolean => edges.some((row) => ANY_STROKE.test(glyphAt(row, column)));
  const isFramed = isBorder(top) && isBorder(bottom) && isReached(columns[0]) && isReached(lastOf(columns));
  return isFramed && !areUneven(top, bottom);
}

/** Whether a row is a top or bottom border, and not an entry of a tree or the axis of a chart. */
function isBorder(row: readonly Anchor[]): boolean {
  if (row.some(({ bar }) => bar.length > 1)) return true;
  return !WORD().test(rowOf(row[0]).text) && (row.length > 1 || row[0].arms !== VERTICAL);
}

/** Whether two whole borders differ in length. */
function areUneven(top: readonly Anchor[], bottom: readonly Anchor[]): boolean {
  const isWhole = (row: readonly Anchor[]): boolean =>
    row[0].bar === lastOf(row).bar && !(lastOf(row).arms & RIGHT);
  if (!isWhole(top) || !isWhole(bottom)) return false;
  return top[0].column === bottom[0].column && lastOf(top).column !== lastOf(bottom).column;
}

/** A junction, or a corner without a second one, which plain boxes do not have. */
function isBeyondBox(stroke: Anchor): boolean {
  const isTee = isDefinite(stroke) && hasAll(stroke.arms, VERTICAL);
  return (stroke.arms & HORIZONTAL) !== 0 && (isTee || stroke.bar.length !== 2);
}
