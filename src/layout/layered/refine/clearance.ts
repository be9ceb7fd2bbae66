// The empty cells that the parts of a plan want between them.
import { isCrowsFoot } from '../../../scene/text/markers.js';
import type { Plan, Wire } from '../plan/plan.js';
import type { Spacing } from '../spacing.js';
import type { Axis, Solid } from './solids.js';

const WORDS = new Set<Solid['kind']>(['label', 'level-label', 'text', 'title', 'loops']);

/** `a` lies before `b`. */
export function clearance(a: Solid, b: Solid, axis: Axis, plan: Plan): number {
  const gap = axis === 'x' ? columnsBetween(a, b, plan.spacing) : rowsBetween(a, b, plan);
  return Math.max(gap, a.stub, -b.stub);
}

function columnsBetween(a: Solid, b: Solid, { sideways, nodeGap, labelGap }: Spacing): number {
  if (areWords(a, b)) return 2;
  if (isOutside(a, 'far-wall') && isOutside(b, 'near-wall') && isWall(a) === isWall(b))
    return sideways ? 2 : nodeGap;
  if (isWall(a) || isWall(b)) return 1;
  return a.kind === 'label' || b.kind === 'label' ? Math.max(1, labelGap) : 1;
}

function rowsBetween(a: Solid, b: Solid, { spacing: { sideways }, rowStarts, isTall }: Plan): number {
  if (a.kind === 'label' || b.kind === 'label')
    return isThin(a) || isThin(b) || (isTall && (a.kind === 'far-wall' || mayHang(a, b) || mayHang(b, a)))
      ? 0
      : 1;
  if ((a.kind === 'loops' || b.kind === 'loops') && areWords(a, b)) return 1;
  // Each line of a label on a horizontal line must seem to belong to that line.
  if (isTallLevelLabel(a) || isTallLevelLabel(b)) return a.kind === 'block' || b.kind === 'block' ? 0 : 1;
  // An empty frame keeps a row inside it.
  if (a.kind === 'near-wall' && b.kind === 'far-wall') return 1;
  if (a.kind === 'far-wall' && b.kind === 'near-wall' && rowStarts.length > 0) return 1;
  return !sideways && isOutside(a, 'far-wall') && isOutside(b, 'near-wall') ? 1 : 0;
}

/** The label may lie right next to the box that its line leaves, as the tee in the wall shows where it belongs. */
function mayHang({ owner: block }: Solid, { owner: wire }: Solid): boolean {
  if (!block || !wire || !('box' in block) || !('edge' in wire)) return false;
  return (
    wire.from === block &&
    wire.edge.line === 'solid' &&
    wire.edge.end === 'arrow' &&
    block.height > 1 &&
    block.box?.content.outline !== 'none'
  );
}

/** It is a box, or the wall of a frame that shows its outside to the neighbour. */
function isOutside({ kind }: Solid, wall: Solid['kind']): boolean {
  return kind === 'block' || kind === 'loops' || kind === wall;
}

/** Nearer lines with their labels a row apart would look like one line with a break in it. */
export const LONGEST_REACH = 7;

/** Two solids must not slide into the same rows if their columns are no further apart than this. */
export function reachBetween(a: Solid, b: Solid): number {
  if (!areWords(a, b)) return 1;
  const halves = (a.last - a.first + b.last - b.first) >> 1;
  return a.kind === 'label' && b.kind === 'label' ? Math.max(2, LONGEST_REACH - halves) : 2;
}

/** Two texts with a single space between them would read as one. */
function areWords(a: Solid, b: Solid): boolean {
  return WORDS.has(a.kind) && WORDS.has(b.kind);
}

function isWall({ kind }: Solid): boolean {
  return kind === 'near-wall' || kind === 'far-wall';
}

function isThin({ kind }: Solid): boolean {
  return kind === 'line' || kind === 'tip' || kind === 'text';
}

function isTallLevelLabel({ kind, low, high }: Solid): boolean {
  return kind === 'level-label' && high > low;
}

/** The cells of plain line next to a tip. In SVG a marker is longer than a cell is wide. */
export function stubLength(
  { edge, points, label }: Wire,
  marked: boolean,
  axis: Axis,
  { vector }: Spacing,
): number {
  if (axis === 'x') return marked && (vector || isCrowsFoot(edge.start) || isCrowsFoot(edge.end)) ? 3 : 1;
  if (points.length > 2 || label || (!marked && (edge.start ?? edge.end))) return 0;
  // A short line still has to show its style, and to keep its two ends apart.
  return edge.line !== 'solid' || (edge.start && edge.end) ? 1 : 0;
}

/** The least distance between the two tips of a wire without a bend. */
export function straightLength({ edge }: Wire, axis: Axis, { sideways, rankGap }: Spacing): number {
  const markers = Number(edge.start !== undefined) + Number(edge.end !== undefined);
  if (axis === 'x') return (sideways ? rankGap : 3) + 1 - markers;
  const marks = Number(Boolean(edge.start ?? edge.startLabel)) + Number(Boolean(edge.end ?? edge.endLabel));
  return (marks === 2 ? 4 : 2) - markers;
}
