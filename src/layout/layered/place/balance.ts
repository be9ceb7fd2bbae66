// Constraints for a second run of `position`: parents over their main branch, centred contents, and room for titles. None of these
// is a fixed distance, so each is worked out from the result of the first run.
import { sortBy } from '../../../support/arrays.js';
import { countLeading } from '../../../support/binary-search.js';
import { maxOf } from '../../../support/collections.js';
import { titleSpan } from '../../frame-title.js';
import {
  type EdgeSegment,
  type FrameLayers,
  type Layer,
  type Layering,
  type Port,
  type Vertex,
  farPort,
  isSingle,
  isStraight,
  portX,
} from '../layering.js';
import type { Solver } from '../solve/solver.js';
import type { Spacing } from '../spacing.js';
import { COST, type ExtraConstraints } from './position.js';

/** Stretches of a border that differ by no more cells than this count as equally long. */
const SAME_LENGTH = 2;

export function balance({ layers, frames }: Layering, titleBorder: Spacing['titleBorder']): ExtraConstraints {
  return (solver) => {
    for (const { vertices } of layers) {
      for (const { top, bottom } of vertices) {
        for (const port of top) if (port.segments.length > 1) alignFan(port, solver);
        for (const port of bottom) if (port.segments.length > 1) alignFan(port, solver);
      }
    }
    for (const frame of frames) {
      let breadth = frame.right.x - frame.left.x;
      if (titleBorder && frame.title.length > 0) {
        breadth = Math.max(breadth, makeTitleRoom(frame, layers[frame[titleBorder]], solver));
      }
      centreContents(frame, layers, breadth, solver);
    }
  };
}

export function needsBalance({ frames, layers }: Layering): boolean {
  return (
    frames.length > 0 ||
    layers.some(({ segments }) => !segments.every((segment) => isSingle(segment) && isStraight(segment)))
  );
}

/**
 * Between the two middle branches of a fan, any place is as short as another. The stem goes straight on into the
 * branch with the longest chain, and stands in the centre between branches that are alike.
 */
function alignFan(hub: Port, solver: Solver): void {
  const hasDirect = hub.segments.some((segment) => segment.direct);
  const branches = hub.segments.filter((segment) => segment.direct === hasDirect);
  sortBy(branches, (segment) => portX(farPort(segment, hub)));
  const alignWith = (segment: EdgeSegment, cost: number, shift = 0): void => {
    const { vertex, offset } = farPort(segment, hub);
    solver.near(vertex.variable, hub.vertex.variable, offset + shift - hub.offset, cost);
  };
  const longest = maxOf(branches, ({ chain }) => chain);
  const mains = branches.filter(({ chain }) => chain === longest);
  const left = branches[(branches.length - 1) >> 1];
  const right = branches[branches.length >> 1];
  if (mains.length === 1) alignWith(mains[0], COST.fanOffChain);
  else if (left.chain !== right.chain) alignWith(right.chain > left.chain ? right : left, COST.fanOffBranch);
  else alignWith(left, COST.fanOffCentre, (portX(farPort(right, hub)) - portX(farPort(left, hub))) >> 1);
}

function contentsOf({ left, right }: FrameLayers, { vertices }: Layer): Vertex[] {
  // The layer is in the order of `x`.
  const indexOf = (wall: Vertex): number =>
    countLeading(vertices.length, (order) => vertices[order].x < wall.x);
  return vertices.slice(indexOf(left) + 1, indexOf(right));
}

/** Widens the first stretch of the border between lines that fits the title, or else the longest. */
function makeTitleRoom(frame: FrameLayers, border: Layer, solver: Solver): number {
  const stops: Vertex[] = [frame.left];
  for (const vertex of contentsOf(frame, border)) {
    const outside = border.kind === 'opening' ? vertex.top : vertex.bottom;
    // An arrowhead stops short of the border, so the title can run under it.
    if (outside.length === 0 || !outside[0].marker) stops.push(vertex);
  }
  const lines = stops.push(frame.right) - 2;
  const needed = titleSpan(frame.title);
  const roomAfter = (stop: number): number => Math.min(needed, stops[stop + 1].x - stops[stop].x);
  let chosen = 0;
  // Titles read best at the left, so a stretch further right must be clearly longer.
  for (let stop = 1; stop <= lines; stop++)
    if (roomAfter(stop) > roomAfter(chosen) + SAME_LENGTH) chosen = stop;
  solver.atLeast(stops[chosen].variable, stops[chosen + 1].variable, needed);
  if (lines === 1 && Math.abs(roomAfter(0) - roomAfter(1)) <= SAME_LENGTH) {
    solver.atLeast(stops[1].variable, stops[2].variable, needed, COST.lopsidedFrame);
  }
  return lines === 0 ? needed : 0;
}

/** Centres each row that no line holds in place, and lines that end on the frame. */
function centreContents(frame: FrameLayers, layers: readonly Layer[], breadth: number, solver: Solver): void {
  const { left, right } = frame;
  const growth = breadth - (right.x - left.x);
  for (let index = frame.opening; index <= frame.closing; index++) {
    const contents = contentsOf(frame, layers[index]);
    if (contents.length === 0) continue;
    const first = contents[0];
    const last = contents[contents.length - 1];
    if (contents.every(isLoose)) {
      const margin = (breadth - (last.x + last.after) + (first.x - first.before)) >> 1;
      const cost = first === last && first.kind === 'dummy' ? COST.frameEndOffCentre : COST.offCentre;
      solver.near(left.variable, first.variable, margin + first.before, cost);
      if (first !== last) solver.near(first.variable, last.variable, last.x - first.x, COST.offCentre);
    } else if (growth > 0 && layers[index].kind === 'nodes') {
      solver.near(left.variable, first.variable, first.x - left.x + (growth >> 1), COST.offCentre);
    }
  }
}

function isLoose({ kind, top, bottom }: Vertex): boolean {
  return kind !== 'wall' && top.length + bottom.length === (kind === 'dummy' ? 1 : 0);
}
