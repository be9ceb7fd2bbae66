// Wraps a sideways plan that is too long into rows, as text wraps. ELK calls this graph wrapping: Rüegg and von
// Hanxleden, "Wrapping Layered Graphs" (2018).
// Needs: a plan whose layers are still in line. Ensures: it fits, and the wires between rows are routed anew.
import type { Rect } from '../../../scene/scene.js';
import { sortBy } from '../../../support/arrays.js';
import { groupBy, maxOf, minOf } from '../../../support/collections.js';
import { toInt32 } from '../../../support/int32.js';
import { FRAME_MARGINS, titleSpan } from '../../frame-title.js';
import { lengthOf } from '../plan/flaws.js';
import {
  type Block,
  type Frame,
  type Plan,
  type Terminal,
  type Wire,
  isWithin,
  labelRect,
  planBounds,
} from '../plan/plan.js';
import { Board } from '../refine/board.js';
import { findRoute } from '../refine/find-route.js';
import { loosen } from '../refine/loosen.js';
import { layAlong } from '../refine/reroute.js';

/** The layers from `first` to `last`, counted among those that hold blocks. */
interface Span {
  first: number;
  last: number;
}

/** The blocks and frames that lie wholly in a span, and the wires between them. */
interface Row extends Span {
  parts: Plan;
  bounds: Rect;
  /** The frames that go on in another row, and so lie round all of this one. */
  depth: number;
  /** The columns kept free before it and after it, for lines that enter or leave several of its boxes. */
  lead: number;
  trail: number;
}

/** What a row's end costs, in rows: for each line, edge, label and frame that it cuts. */
const COST = { line: 4, wire: 1, label: 1, frame: 3 };
/** More lines from one row to the next would be a knot. */
const MOST_LINES_CUT = 3;
/** Beside a row that a line must enter or leave from the side. */
const SIDE_ROOM = 4;

/** Tells whether it could be done. If not, the plan is void. */
export function wrapRows(plan: Plan, room: number): boolean {
  const isLeftward = plan.direction === 'RL';
  const spans = spansOf(plan);
  const rows = chooseRows(plan, spans, room);
  if (!rows) return false;
  const kept = new Set<Wire | Terminal>(rows.flatMap(({ parts }) => [...parts.wires, ...parts.frames]));
  const cut = plan.wires.filter((wire) => !kept.has(wire));
  const cutFrames = plan.frames.filter((frame) => !kept.has(frame));
  const gap = 1 + Math.min(cut.length, MOST_LINES_CUT) + maxOf(cut, ({ label }) => label?.lines.length ?? 0);
  const frameRoom = gap + maxOf(cutFrames, ({ title }) => title.length);
  let y = 0;
  for (const { parts, bounds, depth, lead } of rows) {
    const indent = (depth * FRAME_MARGINS) / 2 + lead;
    y += depth * frameRoom;
    translate(parts, isLeftward ? -indent - bounds.x - bounds.width : indent - bounds.x, y - bounds.y);
    y += bounds.height + gap + depth * frameRoom;
  }
  for (const frame of cutFrames.toReversed()) enclose(frame, rows, cutFrames, frameRoom);
  plan.wires = plan.wires.filter((wire) => kept.has(wire));
  plan.rowStarts = rows.map(
    ({ parts: { blocks, frames } }) => frames.find((frame) => isWithin(blocks[0], frame)) ?? blocks[0],
  );
  // A frame lies close round its boxes, where a line must now come in from above.
  loosen(plan);

  const { y: top, height, width } = planBounds(plan);
  const widest = maxOf([...rows.map(extentOf), ...cutFrames], (rect) =>
    isLeftward ? -rect.x : rect.x + rect.width,
  );
  if (Math.max(width, widest) > room) return false;
  const breadth = Math.min(
    room,
    widest + SIDE_ROOM + maxOf(cut, ({ label }) => (label ? labelRect(label).width : 0)),
  );
  const board = new Board(
    plan,
    { x: toInt32(isLeftward ? -breadth : 0), y: top, width: toInt32(breadth), height },
    { x: 0, y: 2 },
  );
  sortBy(cut, lengthOf);
  return cut.every((wire) => {
    const route = findRoute(board, wire);
    if (!route) return false;
    plan.wires.push(wire);
    layAlong(board, wire, route);
    return true;
  });
}

function spansOf({ blocks }: Plan): Map<Terminal, Span> {
  const spans = new Map<Terminal, Span>();
  [...groupBy(blocks, ({ layer }) => layer).values()].forEach((layer, index) => {
    for (const block of layer) {
      for (let part: Terminal | undefined = block; part; part = part.parent)
        spans.set(part, { first: spans.get(part)?.first ?? index, last: index });
    }
  });
  return spans;
}

/** The cheapest division, by dynamic programming as in Knuth and Plass's line breaking. */
function chooseRows(plan: Plan, spans: Map<Terminal, Span>, room: number): Row[] | undefined {
  const count = maxOf([...spans.values()], ({ last }) => last + 1);
  const best: ({ cost: number; rows: Row[] } | undefined)[] = [{ cost: 0, rows: [] }];
  for (let last = 0; last < count; last++) {
    const { lines, cost: cutCost } = cutAfter(plan, spans, last);
    for (let first = last; first >= 0 && lines <= MOST_LINES_CUT; first--) {
      const before = best[first];
      if (!before) continue;
      const row = rowOf(plan, spans, first, last);
      if (!row) continue;
      if (row.bounds.width + row.depth * FRAME_MARGINS > room) break;
      if (row.bounds.width + row.depth * FRAME_MARGINS + row.lead + row.trail > room) continue;
      // Of equal divisions, the one with rows of even length wins.
      const cost = before.cost + row.bounds.height + cutCost + (1 - row.bounds.width / room) ** 2;
      if (cost < (best[last + 1]?.cost ?? Infinity)) best[last + 1] = { cost, rows: [...before.rows, row] };
    }
  }
  const rows = best[count]?.rows;
  // With one layer in most rows, it would run downward, and look worse than if it were turned.
  return rows && 2 * rows.length <= count + 1 ? rows : undefined;
}

function cutAfter(
  { wires, frames }: Plan,
  spans: Map<Terminal, Span>,
  layer: number,
): { lines: number; cost: number } {
  const isCut = (...parts: Terminal[]): boolean =>
    parts.some((part) => (spans.get(part)?.first ?? 0) <= layer) &&
    parts.some((part) => (spans.get(part)?.last ?? 0) > layer);
  const cut = wires.filter(({ from, to }) => isCut(from, to));
  const lines = new Set(cut.map(({ hyperedge }) => hyperedge)).size;
  const cutFrames = frames.filter((frame) => isCut(frame)).length;
  const labels = cut.filter(({ label }) => label).length;
  return {
    lines,
    cost: COST.line * lines + COST.wire * cut.length + COST.label * labels + COST.frame * cutFrames,
  };
}

/** Undefined if a frame that goes on in another row would have to hold something that is not its own. */
function rowOf(plan: Plan, spans: Map<Terminal, Span>, first: number, last: number): Row | undefined {
  const isInside = (part: Terminal): boolean => {
    const span = spans.get(part);
    return span !== undefined && first <= span.first && span.last <= last;
  };
  const blocks = plan.blocks.filter(isInside);
  const holders = plan.frames.filter(
    (frame) => !isInside(frame) && blocks.some((block) => isWithin(block, frame)),
  );
  if (!holders.every((frame) => blocks.every((block) => isWithin(block, frame)))) return undefined;
  const wires = plan.wires.filter(({ from, to }) => isInside(from) && isInside(to));
  const parts = { ...plan, blocks, wires, frames: plan.frames.filter(isInside) };
  const cut = plan.wires.filter(({ from, to }) => isInside(from) !== isInside(to));
  const sideRoom = (isBefore: boolean): number => {
    const isBeyond = (part: Terminal): boolean =>
      !isInside(part) && (spans.get(part)?.first ?? 0) < first === isBefore;
    const lines = cut.filter(({ from, to }) => isBeyond(from) || isBeyond(to));
    if (new Set(lines.map(({ from, to }) => (isInside(from) ? from : to))).size < 2) return 0;
    const labels = maxOf(lines, ({ label, to }) => (label && isInside(to) ? labelRect(label).width + 1 : 0));
    return labels + 2 * new Set(lines.map(({ hyperedge }) => hyperedge)).size + SIDE_ROOM / 2;
  };
  const [lead, trail] = [sideRoom(true), sideRoom(false)];
  return { first, last, parts, bounds: planBounds(parts), depth: holders.length, lead, trail };
}

function translate({ blocks, frames, wires }: Plan, dx: number, dy: number): void {
  const labels = wires.flatMap(({ label }) => label ?? []);
  for (const part of [...blocks, ...frames, ...labels, ...wires.flatMap(({ points }) => points)]) {
    part.x = toInt32(part.x + dx);
    part.y = toInt32(part.y + dy);
  }
}

/** Where a row lies now, with its free columns. */
function extentOf({ parts, lead, trail }: Row): Rect {
  const { x, y, width, height } = planBounds(parts);
  return { x: x - (parts.direction === 'RL' ? trail : lead), y, width: lead + width + trail, height };
}

/** Sets a frame round its rows, and round the frames in it that were cut too. */
function enclose(frame: Frame, rows: readonly Row[], cutFrames: readonly Frame[], frameRoom: number): void {
  const holds = (part: Block | Frame): boolean => isWithin(part, frame);
  const own = rows.filter(({ parts }) => holds(parts.blocks[0])).map(extentOf);
  const contents = [...own, ...cutFrames.filter(holds)];
  frame.x = toInt32(minOf(contents, ({ x }) => x) - FRAME_MARGINS / 2);
  frame.y = toInt32(minOf(contents, ({ y }) => y) - frameRoom);
  const right = maxOf(contents, ({ x, width }) => x + width, -Infinity) + FRAME_MARGINS / 2;
  frame.width = toInt32(Math.max(right - frame.x, titleSpan(frame.title) + 1));
  frame.height = toInt32(maxOf(contents, ({ y, height }) => y + height, -Infinity) + frameRoom - frame.y);
}
