import { type Arms, armsOf, DOWN, HORIZONTAL, LEFT, RIGHT, UP, VERTICAL } from '../../grid/strokes.js';
import { type CellRow, glyphAt } from './cells.js';
import { hasAll, signOf } from './directions.js';
import { forRepair, isAscii, isHorizontal, isHorizontalOrHead, isSidewaysHead, isStroke } from './glyphs.js';

/**
 * `stroke` is a box-drawing glyph, `pipe` is `|`, `plus` is a `+` on a line, `head` points up or down,
 * `mark` is an end marker or the side of a shape, and `gap` is where a box's wall should be and is not.
 */
type AnchorKind = 'stroke' | 'pipe' | 'plus' | 'head' | 'mark' | 'gap';

/** A cell that a vertical line may run through. */
export interface Anchor {
  /** All rows of its drawing. */
  rows: readonly CellRow[];
  row: number;
  column: number;
  /** The column after it. */
  end: number;
  glyph: string;
  kind: AnchorKind;
  /** A plus, head or mark may join a line on either side, so it has both vertical arms. */
  arms: Arms;
  /** The anchors that one horizontal line joins, this one among them. */
  bar: Anchor[];
  /** How far right of its place it stands, if its row alone was miscounted by several columns. */
  slip: number;
  /** Whether undoing the slip joins too many lines to be chance. */
  isSlipCertain: boolean;
  up?: Anchor;
  down?: Anchor;
  /** The anchors that one vertical line joins, from the top, one a row. */
  track: Track;
}

export type Track = Anchor[];

/** Banner fonts shade their blocks with double strokes: `██╔══██╗`. */
const BANNER = /█[╗╔╝]|█║ *[█╚]|[╚╝═]█/;
const BANNER_STROKES = new Set('╗╔╝╚║');

/** Stands in for the bar and the track of a new anchor, and is never added to. */
const NONE: Anchor[] = [];

type AnchorFields = Pick<Anchor, 'rows' | 'row' | 'column' | 'end' | 'glyph' | 'kind' | 'arms'>;

export function createAnchor({ rows, row, column, end, glyph, kind, arms }: AnchorFields): Anchor {
  return {
    rows,
    row,
    column,
    end,
    glyph,
    kind,
    arms,
    bar: NONE,
    slip: 0,
    isSlipCertain: false,
    up: undefined,
    down: undefined,
    track: NONE,
  };
}

/** The cells of a row that may be anchors. Which of them lie on lines is decided when rows are linked. */
export function findAnchors(row: CellRow, rowIndex: number, rows: readonly CellRow[]): Anchor[] {
  const anchors: Anchor[] = [];
  const { text, cells } = row;
  const isBanner = text.includes('█') && BANNER.test(text);
  for (let column = 0; column < cells.length; column++) {
    const glyph = cells[column];
    if (glyph === ' ') continue;
    let kind = kindOf(glyph);
    if (kind === undefined) continue;
    if (kind === 'plus' && isPostAt(row, column)) kind = 'mark';
    const end = column + (column + 1 < cells.length && cells[column + 1] === '' ? 2 : 1);
    if (isBanner && BANNER_STROKES.has(glyph) && (glyph !== '║' || glyphAt(row, column - 1) === '█'))
      continue;
    const arms =
      kind === 'stroke' || kind === 'pipe'
        ? forRepair(glyph).arms
        : armsInContext(glyph, kind, glyphAt(row, column - 1), glyphAt(row, end));
    if (arms !== 0) anchors.push(createAnchor({ rows, row: rowIndex, column, end, glyph, kind, arms }));
  }
  joinBars(anchors, row);
  return anchors;
}

function kindOf(glyph: string): AnchorKind | undefined {
  const { arms, points, isMark } = forRepair(glyph);
  if (arms & VERTICAL) return glyph === '|' ? 'pipe' : glyph === '+' ? 'plus' : 'stroke';
  if (points & VERTICAL) return 'head';
  return isMark ? 'mark' : undefined;
}

function reaches(neighbour: string, arm: Arms): boolean {
  return isHorizontal(neighbour) || (armsOf(neighbour) & arm) !== 0;
}

/** The arms of a glyph that is a stroke only by its neighbours. */
function armsInContext(glyph: string, kind: AnchorKind, before: string, after: string): Arms {
  const sideways = (reaches(before, RIGHT) ? LEFT : 0) | (reaches(after, LEFT) ? RIGHT : 0);
  if (kind === 'plus') {
    const arms = sideways | (extendsPlus(before) ? LEFT : 0) | (extendsPlus(after) ? RIGHT : 0);
    return arms ? VERTICAL | arms : 0;
  }
  const mayTouchCaption = kind === 'head' && !isAscii(glyph);
  if (!standsApart(before) || !(standsApart(after) || mayTouchCaption)) return 0;
  const turn = sideways && (forRepair(glyph).cornerArm || slantArm(glyph, sideways));
  if (turn) return turn | sideways;
  // The tip of `-->` belongs to its shaft.
  return kind === 'mark' && isSidewaysHead(glyph) && sideways ? 0 : VERTICAL | sideways;
}

/** Whether a letter or mark beside this glyph is a sign of its own, and no part of a word. */
export function standsApart(neighbour: string): boolean {
  return neighbour === ' ' || isStroke(neighbour);
}

//  /--\
//  \--/
/** The vertical arm of a slant that has a horizontal line on one of its `sides`. 0 for any other glyph. */
export function slantArm(glyph: string, sides: Arms): Arms {
  const { slope } = forRepair(glyph);
  if (slope === 0 || (sides !== LEFT && sides !== RIGHT)) return 0;
  return slope === signOf(sides) ? UP : DOWN;
}

/** Whether a `+` beside this glyph is a joint: on a solid or dotted line, or at an arrowhead. */
export function extendsPlus(glyph: string): boolean {
  return isHorizontalOrHead(glyph) || glyph === '.' || glyph === '+';
}

/** A bar runs on through a title, and under a line that crosses it: `┌─ title ──│──┐`. */
function joinBars(anchors: readonly Anchor[], row: CellRow): void {
  let open: Anchor[] | undefined;
  for (const anchor of anchors) {
    if (open && anchor.arms & LEFT) (anchor.bar = open).push(anchor);
    else anchor.bar = [anchor];
    if (anchor.arms & HORIZONTAL) open = anchor.arms & RIGHT ? anchor.bar : undefined;
    else if (isDefinite(anchor) && !isHorizontal(glyphAt(row, anchor.end))) open = undefined;
  }
}

/** Whether its vertical arms are drawn, rather than possible. */
export function isDefinite(anchor: Anchor): boolean {
  return anchor.kind === 'stroke' || anchor.kind === 'pipe';
}

/** A plain piece of vertical line. */
export function isUpright(anchor: Anchor): boolean {
  return isDefinite(anchor) && anchor.arms === VERTICAL;
}

/** A `+` at which the walls of a grid could meet, though none does from the side. */
export function isPostAt(row: CellRow | undefined, column: number): boolean {
  return glyphAt(row, column) === '+' && isBareSide(row, column, -1) && isBareSide(row, column, 1);
}

function isBareSide(row: CellRow | undefined, column: number, step: number): boolean {
  return glyphAt(row, column + step) === ' ' && ' +'.includes(glyphAt(row, column + 2 * step));
}

export function isPost({ kind, glyph }: Anchor): boolean {
  return kind === 'mark' && glyph === '+';
}

/** An end of a bar, as in `+---+`. */
export function isBoxCorner({ bar, arms }: Anchor): boolean {
  return bar.length > 1 && !hasAll(arms, HORIZONTAL);
}

export const isGap = ({ kind }: Anchor): boolean => kind === 'gap';
export const isPlusCorner = (anchor: Anchor): boolean => anchor.kind === 'plus' && isBoxCorner(anchor);
/** A `+` with a line on each side. */
export const isPlusTee = ({ kind, arms }: Anchor): boolean => kind === 'plus' && hasAll(arms, HORIZONTAL);

/** An end of `.---.`, `'---'` or `/---\`. */
export function isRoundCorner(anchor: Anchor): boolean {
  return anchor.kind === 'mark' && !hasAll(anchor.arms, VERTICAL) && isBoxCorner(anchor);
}

/** The anchor of a track on a row, if the track gets there. */
export function anchorOn(track: Track, row: number): Anchor | undefined {
  return track[row - track[0].row];
}

export const lastOf = <Item>(items: readonly Item[]): Item => items[items.length - 1];
export const startsBar = (anchor: Anchor): boolean => anchor.bar.length > 1 && anchor === anchor.bar[0];
export const otherEnd = (corner: Anchor): Anchor => (startsBar(corner) ? lastOf(corner.bar) : corner.bar[0]);
export const linkOf = ({ up, down }: Anchor, arm: Arms): Anchor | undefined => (arm === DOWN ? down : up);
export const trackEnd = (track: Track, arm: Arms): Anchor => (arm === DOWN ? lastOf(track) : track[0]);

/** The first anchor of each bar that has several, in reading order. */
export function barStarts(anchors: readonly Anchor[][]): Anchor[] {
  const starts: Anchor[] = [];
  anchors.forEach((row) => row.forEach((anchor) => startsBar(anchor) && starts.push(anchor)));
  return starts;
}
