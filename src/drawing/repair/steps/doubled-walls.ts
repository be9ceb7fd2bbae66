import { armsOf, HORIZONTAL, LEFT, RIGHT, VERTICAL } from '../../../grid/strokes.js';
import { flatMapped } from '../../../support/collections.js';
import { type Anchor, isUpright, lastOf } from '../../read/anchors.js';
import { cornersOn, type DrawnBox } from '../../read/boxes/boxes.js';
import { between, wallOn } from '../../read/boxes/frames.js';
import { glyphAt, textOf } from '../../read/cells.js';
import { isStation } from '../../read/ends.js';
import { forRepair, isHorizontal } from '../../read/glyphs.js';
import { isCardinality } from '../../read/lookalikes.js';
import { endsRow, glyphAfter, glyphBefore, rowOf } from '../../read/neighbours.js';
import type { Drawing } from '../tracks/read-drawing.js';
import { applyPatches, type DrawingChange, type Patch } from './step.js';

/** A plain stroke beside the wall, corner or junction of a box, which may be that wall typed twice. */
interface Twin {
  stroke: Anchor;
  wall: Anchor;
  box: DrawnBox;
  side: 'left' | 'right';
}

//  │ one ││     ├─────┤│     ││ one │
/** Removes the second of two walls, where it joins nothing above or below. */
export function dropDoubledWalls(drawing: Drawing): DrawingChange | undefined {
  const twins = findTwins(drawing);
  const strokes = new Set(twins.map(({ stroke }) => stroke));
  const patches = twins
    .filter((twin) => isStray(twin, strokes))
    .map((twin) => erase(twin.stroke, closesUp(twin)));
  return applyPatches(drawing.rows, patches.concat(wallsBeforeJunctions(drawing)));
}

function erase(stroke: Anchor, isClosedUp: boolean): Patch {
  const text = isClosedUp ? '' : ' '.repeat(stroke.end - stroke.column);
  return { ...stroke, text, message: `Found a doubled wall; expected one "${stroke.glyph}"` };
}

function findTwins({ strokes, boxes, walls, ports, openWalled }: Drawing): Twin[] {
  const twins = new Map<Anchor, Twin>();
  const connectors = new Set(ports.map(({ track }) => track));
  const isFree = ({ track }: Anchor): boolean => !walls.has(track) && !connectors.has(track);
  for (const box of boxes) {
    for (let row = box.top; row <= box.bottom && !openWalled.has(row); row++) {
      const left = wallOn(box.left, row);
      const right = wallOn(box.right, row);
      if (!hasStrokeNear(left) && !hasStrokeNear(right)) continue;
      const [lefts, rights] = [left, right].map((wall) => twinsOf(wall, strokes[row]).filter(isFree));
      // Doubled on both sides, the walls are a style.
      if (lefts.length > 0 && rights.length > 0) continue;
      for (const stroke of lefts) twins.set(stroke, { stroke, wall: left, box, side: 'left' });
      for (const stroke of rights) twins.set(stroke, { stroke, wall: right, box, side: 'right' });
    }
  }
  return [...twins.values()];
}

/** A quick test, which spares most walls the search of their row. */
function hasStrokeNear(wall: Anchor): boolean {
  const row = rowOf(wall);
  const isPlain = (column: number): boolean => forRepair(glyphAt(row, column)).arms === VERTICAL;
  return isPlain(wall.column - 2) || isPlain(wall.column - 1) || isPlain(wall.end) || isPlain(wall.end + 1);
}

/** The plain strokes that touch a wall, or end the row one space from it. */
function twinsOf(wall: Anchor, strokes: readonly Anchor[]): Anchor[] {
  const row = rowOf(wall);
  const glyph = wall.track.find(isUpright)?.glyph;
  const near = [wall.column - 2, wall.column - 1, wall.end, wall.end + 1];
  if (!near.some((column) => glyphAt(row, column) === glyph)) return [];
  const at = strokes.indexOf(wall);
  return [strokes[at - 1], strokes[at + 1]].filter((stroke: Anchor | undefined) => {
    if (at < 0 || !stroke || stroke.glyph !== glyph) return false;
    const [first, second] = stroke.column < wall.column ? [stroke, wall] : [wall, stroke];
    const gap = textOf(row, first.end, second.column);
    // A junction's own line does not make a tick of the stroke on its other side.
    if (gap === '') return isUpright(wall) ? !isCardinality(stroke) : endsClear(stroke, wall);
    const isAlone = stroke.track.length === 1 && stroke === second;
    return gap === ' ' && endsRow(second) && (isAlone || (isUpright(wall) && glyph !== '|'));
  });
}

function endsClear(stroke: Anchor, junction: Anchor): boolean {
  const isAfter = stroke.column > junction.column;
  const isOutside = (junction.arms & HORIZONTAL) === (isAfter ? LEFT : RIGHT);
  return isOutside && (isAfter ? glyphAfter(stroke) : glyphBefore(stroke)) === ' ';
}

/** Whether the line that a twin is on consists of twins alone, and leads to no mark and no inner border. */
function isStray({ stroke: { rows, track }, box, side }: Twin, twins: ReadonlySet<Anchor>): boolean {
  const leadsOn = (row: number, column: number): boolean => {
    if (isStation(rows[row], column)) return true;
    const isInside = side === 'left' && box.top < row && row < box.bottom;
    return isInside && isHorizontal(glyphAt(rows[row], column)) && cornersOn(box, row)[0].bar.length === 1;
  };
  const [top, bottom] = [track[0], lastOf(track)];
  if (!track.every((stroke) => twins.has(stroke))) return false;
  return !leadsOn(top.row - 1, top.column) && !leadsOn(bottom.row + 1, bottom.column);
}

//  │├─────┤
/** The pieces of left wall that stand before the junction which should be in their place. */
function wallsBeforeJunctions({ boxes }: Drawing): Patch[] {
  return flatMapped(boxes, (box) =>
    between(box.left, box.top, box.bottom)
      .filter((wall) => {
        if (!isUpright(wall) || armsOf(glyphAfter(wall)) !== (VERTICAL | RIGHT)) return false;
        const [junction] = wallOn(box.right, wall.row).bar;
        return junction.column === wall.end && junction.track.length === 1;
      })
      .map((wall) => erase(wall, true)),
  );
}

/** Whether a twin on the left has pushed the rest of its row along, rather than taken the place of a space. */
function closesUp({ stroke, wall, box, side }: Twin): boolean {
  if (side === 'right') return false;
  const right = cornersOn(box, stroke.row)[1];
  if (stroke.column < wall.column) return wall.column > box.topLeft.column;
  if (right.column > box.topRight.column) return true;
  const indentOn = (row: number, from: number): number =>
    textOf(stroke.rows[row], from, cornersOn(box, row)[1].column).search(/\S/);
  const indent = indentOn(stroke.row, stroke.end);
  const neighbours = [stroke.row - 1, stroke.row + 1].filter((row) => box.top < row && row < box.bottom);
  return indent === 1 && !neighbours.some((row) => indentOn(row, cornersOn(box, row)[0].end) === indent + 1);
}
