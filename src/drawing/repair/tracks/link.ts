// Links anchors into tracks in two passes. The first finds the walls of boxes, and the second the connectors.
import { DOWN, LEFT, RIGHT, UP, VERTICAL } from '../../../grid/strokes.js';
import {
  type Anchor,
  createAnchor,
  isDefinite,
  isPlusCorner,
  isUpright,
  lastOf,
  startsBar,
  type Track,
} from '../../read/anchors.js';
import { hasSameFields } from '../../read/cells.js';
import { isOpen, isStation } from '../../read/ends.js';
import { rowOf } from '../../read/neighbours.js';
import type { OrderTest } from './evidence.js';
import { counterpartsOf, jointsBetween } from './loose-ends.js';
import { matchInLine, matchRows, type PairScore } from './match-rows.js';
import { AFTER_PLUS_FACTOR, connectorScore, PENALTY, SCORE, wallScore, type WallSide } from './scores.js';
import { LARGE_SLIP } from './slips.js';

type Scorer = (above: Anchor, below: Anchor, drift: number, inOrder: OrderTest) => number;

/** A line that hangs from what may be the top of a box. */
interface Wall {
  side: WallSide;
  /** The anchor of the opposite wall, on the same row. */
  opposite?: Anchor;
}

/**
 * The first pass. It treats every line that starts in a top border as a wall, which is followed over any
 * distance and through rows where it is missing: those get a `gap` anchor. The caller then keeps the walls
 * that close a frame. Rows that are not `ragged` are linked only where their anchors share a column.
 */
export function linkAssumingWalls(anchors: Anchor[][], ragged: ReadonlySet<number>): Track[] {
  let walls = new Map<Anchor, Wall>();
  const score: Scorer = (above, below, drift, inOrder) => {
    const wall = walls.get(above);
    const asWall = wall ? wallScore(above, below, drift, wall.side, inOrder) : 0;
    if (below.column !== above.column && isStation(rowOf(below), above.column)) return 0;
    if (above.kind === 'gap') return asWall - PENALTY.afterGap;
    if (asWall > 0) return above.kind === 'plus' && above.up ? asWall * AFTER_PLUS_FACTOR : asWall;
    // An outer wall is more likely missing than continued by a connector far from its column.
    const offset = below.column - above.column;
    const isFar = offset !== 0 && Math.abs(offset - drift) >= LARGE_SLIP;
    return wall && wall.side !== 'inner' && isFar ? 0 : connectorScore(above, below, drift, inOrder);
  };
  for (let row = 0; row + 1 < anchors.length; row++) {
    if (!ragged.has(row)) {
      linkRows(anchors[row], anchors[row + 1], exactly);
      walls.clear();
      continue;
    }
    openWalls(anchors[row], walls);
    linkRows(anchors[row], anchors[row + 1], score);
    anchors[row + 1] = withGaps(anchors[row], anchors[row + 1], walls);
    walls = descend(walls);
  }
  return gatherTracks(anchors);
}

/** Joins the anchors that stand one above the other, and no others. */
function exactly(above: Anchor, below: Anchor, _: number, inOrder: OrderTest): number {
  return above.column === below.column ? connectorScore(above, below, 0, inOrder) : 0;
}

/** The second pass. It keeps the links of the true `walls`, and links all other anchors again as connectors. */
export function relink(
  anchors: Anchor[][],
  walls: ReadonlySet<Anchor>,
  ragged: ReadonlySet<number>,
): Track[] {
  const reached = new Set<Anchor | undefined>();
  walls.forEach(({ down }) => reached.add(down));
  const score: Scorer = (above, below, drift, inOrder) => {
    if (walls.has(above) || reached.has(below))
      return walls.has(above) && above.down === below ? SCORE.knownWall : 0;
    return connectorScore(above, below, drift, inOrder);
  };
  anchors.forEach((row, index) => {
    anchors[index] = row.filter((anchor) => anchor.kind !== 'gap' || walls.has(anchor));
    if (ragged.has(index - 1)) linkRows(anchors[index - 1], anchors[index], score);
  });
  return gatherTracks(anchors);
}

function linkRows(upper: readonly Anchor[], lower: readonly Anchor[], scorer: Scorer): void {
  const aboves = upper.filter(({ arms }) => arms & DOWN);
  const belows = lower.filter(({ arms }) => arms & UP);
  if (aboves.length === 0 || belows.length === 0) return unlink(aboves, belows);
  let counterparts: Map<Anchor, Anchor> | undefined;
  const inOrder: OrderTest = (above, below) =>
    (counterparts ??= counterpartsOf(upper, lower)).get(above) === below;
  // A stroke whose slip is known joins only the one that it would have met.
  const score: PairScore = (above, below, drift) => {
    if (!above.isSlipCertain && !below.isSlipCertain) return scorer(above, below, drift, inOrder);
    const offset = below.column - above.column;
    const isExplained = offset === below.slip - above.slip;
    if (isExplained) return scorer(above, below, offset, inOrder);
    return above.kind === 'gap' ? scorer(above, below, drift, inOrder) : 0;
  };
  const isStraight =
    aboves.length === belows.length &&
    aboves.every(
      (above, index) => above.column === belows[index].column && score(above, belows[index], 0) > 0,
    );
  if (isStraight) return aboves.forEach((above, index) => link(above, belows[index]));
  const mayMiss = scorer !== exactly && (hasSlipped(upper) || hasSlipped(lower) || showsMiss(aboves, belows));
  const pairs = (mayMiss ? matchRows : matchInLine)(aboves, belows, score);
  unlink(aboves, belows);
  pairs.forEach(({ above, below }) => link(above, below));
}

function link(above: Anchor, below: Anchor): void {
  above.down = below;
  below.up = above;
}

function unlink(aboves: readonly Anchor[], belows: readonly Anchor[]): void {
  aboves.forEach((above) => (above.down = undefined));
  belows.forEach((below) => (below.up = undefined));
}

function hasSlipped(row: readonly Anchor[]): boolean {
  return row.some(({ isSlipCertain }) => isSlipCertain);
}

/** Whether some line between two rows is broken. If none is, strokes stay apart however close they come. */
function showsMiss(aboves: readonly Anchor[], belows: readonly Anchor[]): boolean {
  // A line that misses leaves a loose end on each row, unless it is the last one, or one end meets an ASCII corner.
  const joints = jointsBetween(aboves, belows).length;
  const hasLooseEnd = (row: readonly Anchor[], other: readonly Anchor[]): boolean =>
    row.length > joints || other.some(isPlusCorner);
  const isLastOff = aboves.at(-1)?.column !== belows.at(-1)?.column;
  if (!isLastOff && !(hasLooseEnd(aboves, belows) && hasLooseEnd(belows, aboves))) return false;

  const above = aboves.findLast(isDefinite);
  const below = belows.findLast(isDefinite);
  const isDrawnWall = (anchor?: Anchor): boolean => anchor?.kind === 'stroke' && isUpright(anchor);
  if (isDrawnWall(above) && isDrawnWall(below) && above?.column !== below?.column) return true;
  if (aboves.length === belows.length && aboves.every(isDrawnWall) && belows.every(isDrawnWall)) return true;
  if (aboves.some((end) => isOpen(end, DOWN)) || belows.some((end) => isOpen(end, UP))) return true;
  // The rows of a table.
  const hasPipe = (row: readonly Anchor[]): boolean => row.some(({ kind }) => kind === 'pipe');
  return hasPipe(aboves) && hasPipe(belows) && hasSameFields(rowOf(aboves[0]), rowOf(belows[0]));
}

function openWalls(row: readonly Anchor[], walls: Map<Anchor, Wall>): void {
  for (const first of row.filter(startsBar)) {
    const { bar } = first;
    const last = lastOf(bar);
    if (!(first.arms & last.arms & DOWN)) continue;
    if (!walls.has(first) && !walls.has(last)) {
      if (first.arms & LEFT || last.arms & RIGHT || !canBeWall(first) || !canBeWall(last)) continue;
      // A line that comes down into a plus is turning there.
      if ([first, last].some(({ kind, up }) => kind === 'plus' && up)) continue;
      walls.set(first, { side: 'left', opposite: last }).set(last, { side: 'right', opposite: first });
    }
    for (const anchor of bar) {
      if (anchor.arms & DOWN && canBeWall(anchor) && !walls.has(anchor)) walls.set(anchor, { side: 'inner' });
    }
  }
}

function canBeWall(anchor: Anchor): boolean {
  return isDefinite(anchor) || anchor.kind === 'plus' || anchor.kind === 'gap';
}

function descend(walls: ReadonlyMap<Anchor, Wall>): Map<Anchor, Wall> {
  const next = new Map<Anchor, Wall>();
  walls.forEach(({ side, opposite }, { down }) => {
    if (down && down.arms & DOWN && canBeWall(down)) next.set(down, { side, opposite: opposite?.down });
  });
  return next;
}

/** The lower row, with a gap for each wall that stops while the wall opposite goes on. */
function withGaps(upper: readonly Anchor[], lower: Anchor[], walls: ReadonlyMap<Anchor, Wall>): Anchor[] {
  if (upper.every((above) => above.down || !walls.has(above))) return lower;
  const merged: Anchor[] = [];
  let next = 0;
  let drift = 0;
  for (const above of upper) {
    if (above.down) {
      drift = above.down.column - above.column;
      while (lower[next - 1] !== above.down) merged.push(lower[next++]);
      continue;
    }
    const opposite = walls.get(above)?.opposite?.down;
    const mayBeFoot = above.kind === 'plus' && above.up !== undefined;
    if (!opposite || !isDefinite(opposite) || !(opposite.arms & DOWN) || mayBeFoot) continue;
    if (isStation(rowOf(opposite), above.column)) continue;
    const column = Math.max(0, above.column + drift);
    while (next < lower.length && !lower[next].up && lower[next].column < column) merged.push(lower[next++]);
    const end = column + above.end - above.column;
    const gap = createAnchor({ ...above, row: above.row + 1, column, end, kind: 'gap', arms: VERTICAL });
    link(above, gap);
    gap.bar = [gap];
    merged.push(gap);
  }
  return merged.concat(lower.slice(next));
}

function gatherTracks(anchors: readonly Anchor[][]): Track[] {
  const tracks: Track[] = [];
  anchors.forEach((row) =>
    row.forEach((anchor) => {
      if (anchor.up) (anchor.track = anchor.up.track).push(anchor);
      else tracks.push((anchor.track = [anchor]));
    }),
  );
  return tracks;
}
