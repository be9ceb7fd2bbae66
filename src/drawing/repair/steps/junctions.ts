import {
  type Arms,
  armsOf,
  DOWN,
  glyphLike,
  HORIZONTAL,
  LEFT,
  oppositeArm,
  RIGHT,
  UP,
  VERTICAL,
} from '../../../grid/strokes.js';
import { type Anchor, isUpright, linkOf, trackEnd } from '../../read/anchors.js';
import type { DrawnBox } from '../../read/boxes/boxes.js';
import { wallOn } from '../../read/boxes/frames.js';
import { hasAll, signOf } from '../../read/directions.js';
import { isOpen } from '../../read/ends.js';
import { glyphBeyond, rowOf } from '../../read/neighbours.js';
import type { Drawing } from '../tracks/read-drawing.js';
import { applyPatches, type DrawingChange, type Patch } from './step.js';

/** Gives the junctions on a box's borders and dividers the arms of the lines that meet there. */
export function mendJunctions(drawing: Drawing): DrawingChange | undefined {
  const patches = new Map<Anchor, Patch>();
  const want = (anchor: Anchor, arms: Arms, opposite: Anchor): void => {
    if (anchor.kind !== 'stroke' || arms === anchor.arms) return;
    const text = glyphLike((isUpright(anchor) ? opposite : anchor).glyph, arms);
    const message = `Found "${anchor.glyph}", whose arms do not match the lines that meet it; expected "${text}"`;
    patches.set(anchor, { ...anchor, text, message });
  };
  for (const box of drawing.boxes) {
    if (drawing.openWalled.has(box.top)) continue;
    for (let row = box.top; row <= box.bottom; row++) {
      const left = wallOn(box.left, row);
      const right = wallOn(box.right, row);
      want(left, wallArms(left, right, RIGHT, box), right);
      want(right, wallArms(right, left, LEFT, box), left);
      if (left.bar !== right.bar) continue;
      for (const anchor of left.bar.slice(1, -1))
        want(anchor, dividerArms(anchor, box, drawing), anchor === left ? right : left);
    }
  }
  return applyPatches(drawing.rows, [...patches.values()]);
}

//  ├─────│     └─────┤
function wallArms(wall: Anchor, opposite: Anchor, inwards: Arms, box: DrawnBox): Arms {
  if (wall.row === box.top) return wall.arms;
  if (wall.row === box.bottom) {
    const isLoose = !wall.down && glyphBeyond(wall, DOWN) === ' ';
    return isLoose && !(opposite.arms & DOWN) ? wall.arms & ~DOWN : wall.arms;
  }
  const facesTee = opposite.kind === 'stroke' && opposite.arms === (VERTICAL | oppositeArm(inwards));
  if (wall.arms & inwards || !facesTee) return wall.arms;
  const [first, last] = inwards === RIGHT ? [wall, opposite] : [opposite, wall];
  const cells = rowOf(wall).cells.slice(first.end, last.column);
  const isDivider =
    cells.length > 0 && cells.every((cell) => cell === '' || hasAll(armsOf(cell), HORIZONTAL));
  return isDivider ? VERTICAL | inwards : wall.arms;
}

/** The arms that a junction should have, if a line through it divides the box from border to border. */
function dividerArms(junction: Anchor, box: DrawnBox, { anchors }: Drawing): Arms {
  const isBorder = (anchor: Anchor | undefined): boolean =>
    anchor !== undefined &&
    anchor.row >= box.top &&
    anchor.row <= box.bottom &&
    wallOn(box.left, anchor.row).bar === anchor.bar;
  let arms = HORIZONTAL;
  let divides = false;
  for (const arm of [UP, DOWN]) {
    const step = signOf(arm);
    const linked = linkOf(junction, arm);
    const row = junction.row + step;
    const neighbour = linked ?? anchors[row]?.find((one) => one.column === junction.column && isUpright(one));
    const farEnd = neighbour && trackEnd(neighbour.track, arm);
    // The junction at its far end may lack an arm too.
    const beyond = farEnd && anchors[farEnd.row + step]?.find(({ column }) => column === farEnd.column);
    const isDivider = isBorder(farEnd) || isBorder(beyond);
    divides ||= isDivider;
    const isOutside = row < box.top || row > box.bottom;
    const isIdle = !linked && isOutside && glyphBeyond(junction, arm) === ' ' && isOpen(junction, arm);
    if (isDivider || (junction.arms & arm && !isIdle)) arms |= arm;
  }
  return divides ? arms : junction.arms;
}
