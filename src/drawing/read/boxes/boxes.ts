// Boxes as the tracks of a drawing form them. Their walls need not be straight, or whole.
import { type Arms, DOWN, LEFT, RIGHT, UP } from '../../../grid/strokes.js';
import { type Anchor, anchorOn, type Track, trackEnd } from '../anchors.js';
import { type CellRow, textOf } from '../cells.js';
import { signOf } from '../directions.js';
import { rowOf } from '../neighbours.js';
import { HOLLOW } from '../patterns.js';
import { between, type Frame, wallOn } from './frames.js';

/** A frame with four corners of its own. Dividers may cut it into smaller frames. */
export interface DrawnBox extends Frame {
  topLeft: Anchor;
  topRight: Anchor;
  bottomLeft: Anchor;
  bottomRight: Anchor;
  parent: DrawnBox | undefined;
  children: DrawnBox[];
  /** 1 for a box that no other holds. */
  depth: number;
  /** Whether it lies partly over another box. */
  overlaps: boolean;
}

/** The lines and boxes of a drawing. Linking its anchors into tracks is the work of `repair/tracks/`. */
export interface LinesAndBoxes {
  rows: CellRow[];
  /** The strokes of lines, by row, from the left. */
  anchors: Anchor[][];
  tracks: Track[];
  boxes: DrawnBox[];
}

/** The boxes among the frames, in reading order, each with its nesting. */
export function findBoxes(frames: readonly Frame[]): DrawnBox[] {
  const boxes: DrawnBox[] = [];
  const latest = new Map<Track, DrawnBox>();
  for (const frame of frames) {
    const { left, right, top, bottom } = frame;
    const topLeft = wallOn(left, top);
    const topRight = wallOn(right, top);
    const bottomLeft = wallOn(left, bottom);
    const bottomRight = wallOn(right, bottom);
    const above = latest.get(left);
    if (above?.right === right && above.bottom === top) {
      Object.assign(above, { bottom, bottomLeft, bottomRight });
    } else if (isTopBorder(topLeft, topRight) && !isFan(frame)) {
      const box: DrawnBox = {
        left,
        right,
        top,
        bottom,
        topLeft,
        topRight,
        bottomLeft,
        bottomRight,
        parent: undefined,
        children: [],
        depth: 1,
        overlaps: false,
      };
      latest.set(left, box);
      boxes.push(box);
    }
  }
  nest(boxes);
  return boxes;
}

/** The anchors of a frame's two walls on one of its rows. */
export function cornersOn({ left, right }: Frame, row: number): [Anchor, Anchor] {
  return [wallOn(left, row), wallOn(right, row)];
}

function isTopBorder(left: Anchor, right: Anchor): boolean {
  const isCorner = ({ kind, arms, up }: Anchor): boolean =>
    kind === 'plus' ? up?.kind !== 'pipe' : kind === 'stroke' && !(arms & UP);
  return isCorner(left) && isCorner(right) && !(left.arms & LEFT) && !(right.arms & RIGHT);
}

//  ┌──┴──┐
//  │     │   Lines that part and meet again are no box, nor is a loop that is mostly gaps.
//  └──┬──┘
function isFan(frame: Frame): boolean {
  const isEntered = wallOn(frame.left, frame.top).bar.some((anchor) => anchor.up && anchor.kind !== 'head');
  if (!isEntered || !wallOn(frame.left, frame.bottom).bar.some((anchor) => anchor.down)) return false;
  return between(frame.left, frame.top, frame.bottom).every((left) => {
    const right = anchorOn(frame.right, left.row);
    const inside = textOf(rowOf(left), left.end, right?.column);
    return left.kind === 'gap' || right?.kind === 'gap' || HOLLOW.test(inside);
  });
}

function nest(boxes: readonly DrawnBox[]): void {
  let open: DrawnBox[] = [];
  let row = -1;
  for (const box of boxes) {
    if (box.top !== row) open = open.filter(({ bottom }) => bottom > box.top);
    row = box.top;
    for (const other of open) {
      const left = wallOn(other.left, box.top);
      const right = wallOn(other.right, box.top);
      if (box.topRight.column <= left.column || box.topLeft.column >= right.column) continue;
      const isInside = left.column < box.topLeft.column && box.topRight.column < right.column;
      if (isInside && box.bottom < other.bottom) box.parent = other;
      else box.overlaps = other.overlaps = true;
    }
    box.parent?.children.push(box);
    box.depth = (box.parent?.depth ?? 0) + 1;
    open.push(box);
  }
}

/** A connector that ends on the top or bottom border of a box, with a junction or without. */
export interface BoxPort {
  box: DrawnBox;
  track: Track;
  side: 'top' | 'bottom';
}

export function findPorts(boxes: readonly DrawnBox[], anchors: readonly Anchor[][]): BoxPort[] {
  const ports: BoxPort[] = [];
  const add = (box: DrawnBox, side: BoxPort['side'], row: number, inward: Arms): void => {
    const outside = row - signOf(inward);
    if (outside < 0 || outside >= anchors.length) return;
    const left = wallOn(box.left, row);
    const right = wallOn(box.right, row);
    anchors[outside].forEach(({ track, column, arms, kind }) => {
      const end = trackEnd(track, inward);
      const isLoose = end.row === outside && (arms & inward) !== 0 && kind !== 'plus';
      const isJoined = end.row === row && end.bar === left.bar && end !== left && end !== right;
      if (isJoined || (isLoose && left.column < column && column < right.column))
        ports.push({ box, track, side });
    });
  };
  boxes.forEach((box) => {
    add(box, 'top', box.top, DOWN);
    add(box, 'bottom', box.bottom, UP);
  });
  return ports;
}

/** The columns from a box's left corner to its right one. */
export const spanOf = ({ topLeft, topRight }: DrawnBox): number => topRight.column - topLeft.column;
