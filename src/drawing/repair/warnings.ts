import { DOWN, RIGHT, UP } from '../../grid/strokes.js';
import { isGap, isUpright, lastOf } from '../read/anchors.js';
import { between, findOpenFrames } from '../read/boxes/frames.js';
import { isHorizontal } from '../read/glyphs.js';
import { glyphBeyond } from '../read/neighbours.js';
import { holesInBoxes } from './broken-boxes.js';
import { missedEnds } from './ragged.js';
import type { Fault } from './steps/step.js';
import { overflowEnd } from './steps/walls.js';
import type { Bridge } from './tracks/bridges.js';
import type { Drawing } from './tracks/read-drawing.js';
import type { DrawingFinding, DrawingOptions } from './types.js';

/** Why conservative mode leaves a drawing, if it does. */
export function hazardOf({ boxes }: Drawing, { conservativeDepth }: DrawingOptions): Fault | undefined {
  if (conservativeDepth === undefined) return undefined;
  const box = boxes.find(({ depth, overlaps }) => overlaps || depth >= conservativeDepth);
  if (!box) return undefined;
  const found = box.overlaps ? 'overlapping boxes' : `boxes nested ${box.depth} deep`;
  const message = `Found ${found} in a drawing that needs repair; conservative mode leaves it as it is (--no-conservative repairs it)`;
  return { ...box.topLeft, message };
}

/** A fault that a repair beside it should have dealt with. It spans the rows from `top` to its own. */
interface Raggedness extends Fault {
  top: number;
}

/** Lines that miss each other, and holes in boxes. */
export function raggedness(drawing: Drawing): Raggedness[] {
  return [
    ...missedEnds(drawing).map((ends) => ({ ...outOfLine(ends), top: ends[0].row })),
    ...holesInBoxes(drawing).map((hole) => ({ ...hole, top: hole.row })),
  ];
}

/** What is plainly broken, but could only be mended by a guess. */
export function unmendable(drawing: Drawing): Fault[] {
  const faults = strayWalls(drawing).concat(missingFeet(drawing), blockedWalls(drawing));
  return faults.filter(({ row }) => !drawing.openWalled.has(row));
}

//  │ text │
//  │└─────┘
function strayWalls({ anchors }: Drawing): Fault[] {
  const faults: Fault[] = [];
  anchors.forEach((row) =>
    row.forEach((corner, index) => {
      if (index === 0 || corner.arms !== (UP | RIGHT) || corner.up) return;
      const wall = row[index - 1];
      if (corner.column !== wall.end || !isUpright(wall) || wall.down) return;
      if (wall.track[0].bar !== lastOf(corner.bar).track[0].bar) return;
      const message = `Found "${wall.glyph}" before the corner of its box; expected "${corner.glyph}" in its place`;
      faults.push({ ...wall, message });
    }),
  );
  return faults;
}

function missingFeet({ anchors }: Drawing): Fault[] {
  return findOpenFrames(anchors).flatMap(({ left, right }) => {
    const ends = [lastOf(left), lastOf(right)];
    const under = ends.map((end) => glyphBeyond(end, DOWN));
    if (!ends.every(isUpright) || !under.every((glyph) => glyph === ' ' || isHorizontal(glyph))) return [];
    return [{ ...ends[0], message: 'Found a box that ends without a border; expected one below this row' }];
  });
}

/** Text that starts in a box and runs out through its right wall. */
function blockedWalls({ boxes }: Drawing): Fault[] {
  return boxes
    .filter(({ right }) => right.some(isGap))
    .flatMap((box) => {
      const gaps = between(box.right, box.top, box.bottom).filter(isGap);
      const hole = gaps.find((gap) => !box.overlaps && overflowEnd(gap, box) !== undefined);
      const message = 'Found text across the wall of a box; expected it to end inside';
      return hole ? [{ ...hole, message }] : [];
    });
}

export function outOfLine([above, below]: Bridge): Fault {
  const message = `Found "${below.glyph}" out of line; expected it under the "${above.glyph}" above`;
  return { ...below, message };
}

/** A fault as a warning, when its repair failed the checks. */
export function unsafe(finding: DrawingFinding): DrawingFinding {
  const message = `${finding.message}, but it cannot be repaired safely, so the drawing is left as it is`;
  return { ...finding, message, fixable: false };
}
