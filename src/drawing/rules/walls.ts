import { glyphLike, VERTICAL } from '../../grid/strokes.js';
import { type Anchor, isUpright, lastOf, type Track } from '../read/anchors.js';
import { type Box, cornersOn } from '../read/boxes.js';
import { glyphAt, type Row, textOf } from '../read/cells.js';
import { isStation } from '../read/ends.js';
import { between } from '../read/frames.js';
import type { Drawing } from '../read/read.js';
import { applyPatches, type Change, type Patch } from './step.js';

const STROKES = /[\u2500-\u257f|]|--/;

/** Draws the pieces that a box's walls lack, unless something else crosses the wall. */
export function addMissingWalls(drawing: Drawing): Change | undefined {
  const patches = drawing.boxes.flatMap((box) =>
    [box.left, box.right].flatMap((track) => {
      const wall = between(track, box.top, box.bottom);

      const glyph = wall.find(isUpright)?.glyph ?? glyphLike(box.topLeft.glyph, VERTICAL);
      const mends = wall.filter(({ kind }) => kind === 'gap').map((gap) => fill(gap, glyph, box, drawing));
      return mends.every((mend) => mend !== undefined) ? mends : [];
    }),
  );
  return applyPatches(drawing.rows, patches);
}

function fill(gap: Anchor, glyph: string, box: Box, { rows }: Drawing): Patch | undefined {
  const row = rows[gap.row];
  const message = `Found a hole in the wall of a box; expected "${glyph}"`;
  const isFree = (column: number): boolean => glyphAt(row, column) === ' ';
  const [left, right] = cornersOn(box, gap.row);
  if (left.column >= right.column) return undefined;
  const isBetweenWords = !isFree(gap.column - 1) && !isFree(gap.end);
  if (isFree(gap.column) && !isBetweenWords) return { ...gap, text: glyph, message };
  const end = gap === right ? overflowEnd(gap, box, row) : undefined;
  return end === undefined
    ? undefined
    : { row: gap.row, column: end, end: end + 1, text: ` ${glyph} `, message };
}

/** Where the text ends that starts at a box's left wall and runs out through a gap in its right wall. */
export function overflowEnd(gap: Anchor, box: Box, row: Row): number | undefined {
  const isFree = (column: number): boolean => glyphAt(row, column) === ' ';
  let end = gap.column;
  while (!isFree(end) || !(isFree(end + 1) || STROKES.test(glyphAt(row, end + 1)))) end++;
  const text = textOf(row, cornersOn(box, gap.row)[0].end, end);
  return end === gap.column || text.startsWith('    ') || STROKES.test(text) ? undefined : end;
}

/** Removes the second of two right walls, `││`, where it joins nothing above or below. */
export function dropDoubledWalls({ rows, anchors, boxes, ports }: Drawing): Change | undefined {
  const rightWalls = new Set(boxes.flatMap((box) => between(box.right, box.top, box.bottom)));
  const leftWalls = new Set(boxes.flatMap((box) => between(box.left, box.top, box.bottom)));
  const connectors = new Set(ports.map(({ track }) => track));
  const doubles = new Set<Anchor>();
  for (const row of anchors) {
    if (!row.some((anchor, at) => at > 0 && anchor.column - row[at - 1].end <= 1)) continue;
    const isDouble = (anchor: Anchor, wall: Anchor | undefined, walls: Set<Anchor>): boolean => {
      if (!wall || !walls.has(wall) || wall.glyph !== anchor.glyph || !isUpright(wall)) return false;
      const [first, second] = anchor.column < wall.column ? [anchor, wall] : [wall, anchor];
      const gap = textOf(rows[anchor.row], first.end, second.column);
      return gap === '' || (gap === ' ' && second.end === rows[anchor.row].cells.length);
    };
    // Doubled on both sides, the walls are a style.
    const isStyle = row.some(
      (anchor, at) => !leftWalls.has(anchor) && isDouble(anchor, row[at - 1], leftWalls),
    );
    row.forEach((anchor, at) => {
      const isTwin = isDouble(anchor, row[at - 1], rightWalls) || isDouble(anchor, row[at + 1], rightWalls);
      if (isTwin && !isStyle && !connectors.has(anchor.track)) doubles.add(anchor);
    });
  }
  const strays = [...doubles].filter((anchor) => anchor === lastOf(anchor.track)).map(({ track }) => track);
  const joins = (track: Track): boolean =>
    isStation(rows[track[0].row - 1], track[0].column) ||
    isStation(rows[lastOf(track).row + 1], lastOf(track).column);
  const patches = strays
    .filter((track) => track.every((anchor) => doubles.has(anchor)) && !joins(track))
    .flat()
    .map((anchor) => ({
      ...anchor,
      text: ' ',
      message: `Found a doubled wall; expected one "${anchor.glyph}"`,
    }));
  return applyPatches(rows, patches);
}
