import { DOWN, UP } from '../../../grid/strokes.js';
import { flatMapped, flattened, groupBy } from '../../../support/collections.js';
import { isDefinite, trackEnd } from '../../read/anchors.js';
import { signOf } from '../../read/directions.js';
import { isNearWord } from '../../read/ends.js';
import { rowBeyond } from '../../read/neighbours.js';
import { CAPTION_DISTANCE } from '../tracks/evidence.js';
import type { Drawing } from '../tracks/read-drawing.js';
import { LARGE_SLIP } from '../tracks/slips.js';
import { centredLabels, flushRightIn } from './justify.js';
import { type ColumnLayout, moveOf, pushOf } from './layout.js';
import { type ColumnRange, type Segment, type TextPiece, widthOf } from './segments.js';

/** Something that moved, and takes along the text that stands over or under it. */
interface Guide extends ColumnRange {
  row: number;
  shift: number;
  /** A connector holds the text that it points at; a box or a caption holds the text within its span. */
  isPoint: boolean;
}

/** A connector points at a text if it is within this share of the text's width from its middle. */
const POINTED_SHARE = 1 / 4;

/** The column where each piece of text should start, if there is room. */
export function placeText(
  drawing: Drawing,
  segments: readonly Segment[][],
  layout: ColumnLayout,
): Map<TextPiece, number> {
  const places = new Map<TextPiece, number>();
  const guides = groupBy(guidesOf(drawing, layout), ({ row }) => row);
  const withText = flattened(segments).filter(({ pieces }) => pieces.length > 0);
  const columns = [...groupBy(withText, ({ left }) => left?.track).values()];
  const centred = centredLabels(columns, drawing, layout);
  const comments = new Set(flatMapped(columns, alignedComments));
  const flushRight = new Set(flatMapped(columns, (cell) => flushRightIn(cell, drawing)));
  let captions: Guide[] = [];
  segments.forEach((row, index) => {
    const near = guides.get(index)?.concat(captions) ?? captions;
    captions = [];
    for (const segment of row) {
      const { left, right, pieces } = segment;
      for (const piece of pieces) {
        const guide =
          segment.shafts || isBesideLine(segment, piece) ? undefined : near.find((one) => holds(one, piece));
        let shift = moveOf(left, layout);
        if (flushRight.has(segment)) shift = moveOf(right, layout);
        else if (centred.has(segment)) {
          const spare = widthOf(segment) + moveOf(right, layout) - shift - widthOf(piece);
          shift += segment.start + (spare >> 1) - piece.start;
        } else if (guide && guide.shift !== pushOf(left?.track, layout)) {
          shift += guide.shift - pushOf(left?.track, layout);
          captions.push({ row: index + 1, start: piece.start, end: piece.end, shift, isPoint: false });
        } else if (comments.has(segment)) shift = pushOf(left?.track, layout);
        else if (isLeftCaption(segment, piece, drawing)) shift = moveOf(right, layout);
        places.set(piece, piece.start + shift);
      }
    }
  });
  return places;
}

function guidesOf({ tracks, boxes, walls }: Drawing, layout: ColumnLayout): Guide[] {
  const guides: Guide[] = [];
  for (const track of tracks) {
    if (walls.has(track)) continue;
    for (const arm of [UP, DOWN]) {
      const end = trackEnd(track, arm);
      if (!(end.arms & arm) || (!isDefinite(end) && end.bar.length > 1)) continue;
      const move = moveOf(end, layout);
      const push = pushOf(track, layout);
      if (move === 0 && push === 0) continue;
      // If there is a label where the line was meant to end, the text at its stray end is another line's.
      const hasOwnLabel = isNearWord(rowBeyond(end, arm), end.column + move - push);
      const shift = Math.abs(move - push) >= LARGE_SLIP && !(end.slip && hasOwnLabel) ? move : push;
      if (shift !== 0)
        guides.push({ row: end.row + signOf(arm), start: end.column, end: end.end, shift, isPoint: true });
    }
  }
  for (const { left, top, bottom, topLeft, topRight } of boxes) {
    const guide = { start: topLeft.column, end: topRight.end, shift: pushOf(left, layout), isPoint: false };
    if (guide.shift !== 0) guides.push({ ...guide, row: top - 1 }, { ...guide, row: bottom + 1 });
  }
  return guides;
}

function holds(guide: Guide, piece: TextPiece): boolean {
  const offCentre = Math.abs(piece.start + piece.end - guide.start - guide.end) / 2;
  if (guide.isPoint) return offCentre <= Math.max(1, widthOf(piece) * POINTED_SHARE);
  const isWithin = piece.start >= guide.start - LARGE_SLIP && piece.end <= guide.end + LARGE_SLIP;
  return isWithin || offCentre <= 1 || Math.abs(piece.start - guide.start) <= 1;
}

function isBesideLine({ left, start }: Segment, piece: TextPiece): boolean {
  return left !== undefined && piece.start - start <= CAPTION_DISTANCE;
}

//  yes │
function isLeftCaption(segment: Segment, piece: TextPiece, { walls }: Drawing): boolean {
  const { left, right, end } = segment;
  if (!right || walls.has(right.track) || end - piece.end > CAPTION_DISTANCE) return false;
  return piece.start - segment.start > (left ? LARGE_SLIP : 0);
}

/** Side comments that share a column keep it, though the wall beside them was ragged. */
function alignedComments(segments: readonly Segment[]): Segment[] {
  const comments = segments.filter(({ left, right, pieces }) => left && !right && pieces.length > 0);
  const areInLine = comments.every(({ pieces }) => pieces[0].start === comments[0].pieces[0].start);
  return areInLine && comments.length > 1 ? comments : [];
}
