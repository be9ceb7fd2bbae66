// A bridge joins two tracks of one line that a label, a rule across it, a caption or a blank row interrupts.
import { DOWN, UP, VERTICAL } from '../../../grid/strokes.js';
import { maxOf } from '../../../support/collections.js';
import { type Anchor, anchorOn, isDefinite, type Track } from '../../read/anchors.js';
import { type CellRow, glyphAt, textOf } from '../../read/cells.js';
import { hasAll } from '../../read/directions.js';
import { receives } from '../../read/ends.js';
import { isHorizontal, isSidewaysHead } from '../../read/glyphs.js';
import { isBranch, isInWord } from '../../read/lookalikes.js';
import { rowOf } from '../../read/neighbours.js';

/** The end of one track, and the start of the next one of the same line. */
export type Bridge = [above: Anchor, below: Anchor];

/** Only a lifeline is followed through more rows than this, or through a blank one. */
const LONGEST_LABEL = 3;
/** The most rows that hide a lifeline. Without a limit, all the drawings of a text file could join into one. */
export const LONGEST_CAPTION = 12;

/** A line that has reached the row being read, or is waiting to go on. */
interface FollowedLine {
  end: Anchor;
  /** Whether it has passed a message, as in a sequence diagram. */
  isLifeline: boolean;
}

/** Pairs the lines that stop with those that start further down, between the same two neighbours. */
export function findBridges(anchors: readonly Anchor[][], walls: ReadonlySet<Track>): Bridge[] {
  const stop = anchors.findIndex((row) => row.some((end) => !end.down && isOpenEnd(end)));
  const mayResume = (row: readonly Anchor[], index: number): boolean =>
    index > stop + 1 && row.some((start) => !start.up && isOpenStart(start));
  if (stop < 0 || !anchors.some(mayResume)) return [];
  const lifelines = findLifelines(anchors, walls);
  const bridges: Bridge[] = [];
  let followed: FollowedLine[] = [];
  anchors.forEach((row, index) => {
    const next: FollowedLine[] = [];
    let from = 0;
    let first = 0;
    const settle = (upTo: number, last: number): void => {
      if (upTo === from && last === first) return;
      const waiting = followed.slice(from, upTo).filter((line) => isWaiting(line, index));
      const starts = row.slice(first, last);
      if (waiting.length === 0)
        return starts.forEach((end) => next.push({ end, isLifeline: lifelines.has(end.track) }));
      const resumed = resume(waiting, starts, row.at(last), lifelines);
      for (const [start, { end }] of resumed) bridges.push([end, start]);
      const taken = new Set(resumed.values());
      const begun = starts.map((end) => ({
        end,
        isLifeline: lifelines.has(end.track) || (resumed.get(end)?.isLifeline ?? false),
      }));
      // Only a lifeline goes on behind other strokes, such as those of a note.
      const hidden = waiting.filter(
        (line) => !taken.has(line) && (line.isLifeline || starts.length === 0 || resumed.size > 0),
      );
      for (const line of hidden.concat(begun).sort((a, b) => a.end.column - b.end.column)) next.push(line);
    };
    row.forEach((anchor, at) => {
      if (!anchor.up) return;
      let upTo = from;
      while (upTo < followed.length && followed[upTo].end !== anchor.up) upTo++;
      settle(upTo, at);
      next.push({ end: anchor, isLifeline: followed.at(upTo)?.isLifeline ?? false });
      from = upTo + 1;
      first = at + 1;
    });
    settle(followed.length, row.length);
    followed = next;
  });
  return bridges;
}

/** The tracks that pass a row with a message: a horizontal arrow from one upright line to another. */
function findLifelines(anchors: readonly Anchor[][], walls: ReadonlySet<Track>): Set<Track> {
  const lifelines = new Set<Track>();
  for (const row of anchors) {
    const lines = row.filter(({ arms, kind }) => hasAll(arms, VERTICAL) && kind !== 'gap');
    for (let at = 1; at < lines.length; at++) {
      const left = lines[at - 1];
      const right = lines[at];
      if (walls.has(left.track) || walls.has(right.track)) continue;
      const { cells } = rowOf(left);
      const text = cells.slice(left.end, right.column).filter((cell) => cell !== ' ');
      const isPointed = (tip: number, shaft: number): boolean =>
        isSidewaysHead(text.at(tip) ?? '') && isHorizontal(text.at(shaft) ?? '');
      if (!isPointed(0, 1) && !isPointed(-1, -2)) continue;
      for (const { track } of lines) if (!walls.has(track)) lifelines.add(track);
      break;
    }
  }
  return lifelines;
}

function isWaiting({ end }: FollowedLine, row: number): boolean {
  return row - end.row <= 1 + LONGEST_CAPTION && isOpenEnd(end);
}

function isOpenEnd(end: Anchor): boolean {
  return isDefinite(end) && (end.arms & DOWN) !== 0 && !isBranch(end) && !isInWord(end);
}

function isOpenStart(start: Anchor): boolean {
  return (
    (start.arms & UP) !== 0 && (isDefinite(start) || start.kind === 'head') && !start.track.some(isBranch)
  );
}

/** The waiting line that each start goes on with. `neighbour` is the unbroken line to their right. */
function resume(
  waiting: readonly FollowedLine[],
  starts: readonly Anchor[],
  neighbour: Anchor | undefined,
  lifelines: ReadonlySet<Track>,
): Map<Anchor, FollowedLine> {
  const open = starts.filter(isOpenStart);
  if (open.length === 0) return new Map();
  const isSequence =
    waiting.some(({ isLifeline }) => isLifeline) || open.some(({ track }) => lifelines.has(track));
  const latest = maxOf(waiting, ({ end }) => end.row);
  const ends = waiting.filter(({ end, isLifeline }) => {
    const between = end.rows.slice(end.row + 1, open[0].row);
    if (between.length === 0) return false;
    if (isSequence && (isLifeline || end.row === latest)) return true;
    return between.length <= LONGEST_LABEL && between.every(({ cells }) => cells.length > 0);
  });
  if (ends.length === 0 || (isSequence && haveHeadings(open, ends))) return new Map();
  const slipOf = (end: Anchor): number =>
    neighbour ? neighbour.column - (anchorOn(neighbour.track, end.row) ?? neighbour).column : 0;
  const agrees = ({ end }: FollowedLine, start: Anchor): boolean =>
    placeOf(start) === placeOf(end) ||
    start.column - end.column === slipOf(end) ||
    (isSequence && isDefinite(start) && (start.arms & DOWN) !== 0 && !areTwoLines(end, start));
  if (ends.length === open.length && ends.every((line, at) => agrees(line, open[at])))
    return new Map(open.map((start, at) => [start, ends[at]]));
  const byColumn = new Map(ends.map((line) => [placeOf(line.end), line]));
  return new Map(
    open.flatMap((start) => {
      const line = byColumn.get(placeOf(start));
      return line ? [[start, line] as const] : [];
    }),
  );
}

function placeOf({ column, slip }: Anchor): number {
  return column - slip;
}

/** Whether some row has strokes in the columns of both, so that text hides one line where it shows the other. */
export function areTwoLines(end: Anchor, start: Anchor): boolean {
  const holds = (row: CellRow, { column }: Anchor): boolean => receives(row, column, VERTICAL);
  const near = end.rows.slice(Math.max(0, end.row - LONGEST_CAPTION), start.row + LONGEST_CAPTION);
  return near.some((row) => holds(row, end) && holds(row, start));
}

//  Cook     Waiter    Lines that have names of their own start another drawing.
//   │         │
function haveHeadings(starts: readonly Anchor[], ends: readonly FollowedLine[]): boolean {
  const isHeading = (row: CellRow): boolean =>
    starts.every(({ column }, at) => {
      const isApart = at === 0 || textOf(row, starts[at - 1].column, column).includes('  ');
      return isApart && [-1, 0, 1].some((beside) => glyphAt(row, column + beside) !== ' ');
    });
  const between = starts[0].rows.slice(maxOf(ends, ({ end }) => end.row) + 1, starts[0].row);
  // A single row between two pieces of line holds their labels, not headings.
  return starts.length > 1 && between.length > 1 && between.some(isHeading);
}
