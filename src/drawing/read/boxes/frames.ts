import { DOWN, LEFT, RIGHT } from '../../../grid/strokes.js';
import { type Anchor, isDefinite, isRoundCorner, lastOf, barStarts, type Track } from '../anchors.js';
import { textOf } from '../cells.js';
import { rowOf } from '../neighbours.js';

/** Two tracks that a bar joins at the top and another at the bottom: a box, or a cell of a grid. */
export interface Frame {
  left: Track;
  right: Track;
  top: number;
  bottom: number;
}

/** Every closed rectangle between the two ends of a bar, or between neighbours on it. */
export function findFrames(anchors: readonly Anchor[][]): Frame[] {
  const frames: Frame[] = [];
  const unclosed = new Map<Track, Track>();
  const close = (first: Anchor, second: Anchor): void => {
    if (unclosed.get(first.track) === second.track) return;
    const bottom = closingRow(first, second);
    if (bottom === undefined) unclosed.set(first.track, second.track);
    else frames.push({ left: first.track, right: second.track, top: first.row, bottom });
  };
  barStarts(anchors).forEach(({ bar }) => {
    const legs = bar.filter((leg) => leg.arms & DOWN && reachesBar(leg));
    if (legs.length > 2) close(legs[0], lastOf(legs));
    for (let index = 1; index < legs.length; index++) close(legs[index - 1], legs[index]);
  });
  return frames;
}

/** Text that starts further from the left wall does not show that the wall belongs to a box. */
const LABEL_START = { within: 4, pattern: /^ {1,3}[^ ]/ };

/** Boxes without a foot: two walls of two rows or more with text between them, which stop on the same row. */
export function findOpenFrames(anchors: readonly Anchor[][]): Frame[] {
  const isWall = (track: Track): boolean => track.slice(1).every((one) => isDefinite(one) && one.arms & DOWN);
  const hasLabel = (wall: Anchor): boolean =>
    LABEL_START.pattern.test(textOf(rowOf(wall), wall.end, wall.end + LABEL_START.within));
  const frames: Frame[] = [];
  barStarts(anchors).forEach(({ bar, track: left, row: top }) => {
    if (bar.some(({ up }) => up)) return;
    const right = lastOf(bar).track;
    const hasWalls = left.length > 2 && right.length === left.length && isWall(left) && isWall(right);
    if (hasWalls && left.slice(1).some(hasLabel)) frames.push({ left, right, top, bottom: lastOf(left).row });
  });
  return frames;
}

function reachesBar(leg: Anchor): boolean {
  let below = leg.down;
  while (below && below.bar.length < 2) below = below.down;
  return below !== undefined;
}

function closingRow(first: Anchor, second: Anchor): number | undefined {
  let left = first.down;
  let right = second.down;
  let gaps = 0;
  while (left && right && isWallPiece(left) && isWallPiece(right)) {
    if (left.bar === right.bar && left.arms & RIGHT && right.arms & LEFT) {
      // A `+` does not show that it has a vertical arm, so at least half of an ASCII wall must be drawn.
      return first.kind === 'plus' && gaps * 2 > left.row - first.row - 1 ? undefined : left.row;
    }
    if (left.kind === 'gap' || right.kind === 'gap') gaps++;
    left = left.down;
    right = right.down;
  }
  return undefined;
}

function isWallPiece(anchor: Anchor): boolean {
  return anchor.kind !== 'head' && (anchor.kind !== 'mark' || isRoundCorner(anchor));
}

/** The anchor of a frame's wall on one of its rows. */
export function wallOn(wall: Track, row: number): Anchor {
  return wall[row - wall[0].row];
}

/** The anchors of a track between two rows, both left out. */
export function between(track: Track, top: number, bottom: number): Anchor[] {
  return track.slice(top + 1 - track[0].row, bottom - track[0].row);
}

/** The anchors from which a wall of some frame leads down. */
export function wallsOf(frames: readonly Frame[]): Set<Anchor> {
  const walls = new Set<Anchor>();
  frames.forEach(({ left, right, top, bottom }) => {
    for (let row = top; row < bottom; row++) walls.add(wallOn(left, row)).add(wallOn(right, row));
  });
  return walls;
}
