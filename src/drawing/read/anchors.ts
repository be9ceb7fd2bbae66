import { type Arms, armsOf, DOWN, HORIZONTAL, LEFT, RIGHT, UP, VERTICAL } from '../../grid/strokes.js';
import { glyphAt, isHorizontal, isSidewaysHead, type Row } from './cells.js';

/**
 * `stroke` is a box-drawing glyph, `pipe` is `|`, `plus` is a `+` on a line, `head` points up or down,
 * `mark` is an end marker or the side of a shape, and `gap` is where a box's wall should be and is not.
 */
export type AnchorKind = 'stroke' | 'pipe' | 'plus' | 'head' | 'mark' | 'gap';

/** A cell that a vertical line may run through. */
export interface Anchor {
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
  /** How far right of its place it stands, if its row alone was grossly miscounted. */
  slip: number;
  /** Whether that is beyond chance. */
  isSlipCertain: boolean;
  up?: Anchor;
  down?: Anchor;
  /** The anchors that one vertical line joins, from the top, one a row. */
  track: Track;
}

export type Track = Anchor[];

const HEADS = new Map<string, Arms>([
  ...[...'▼▽▾↓⇓vV'].map((glyph) => [glyph, DOWN] as const),
  ...[...'▲△▴↑⇑^'].map((glyph) => [glyph, UP] as const),
  ['↕', VERTICAL],
]);
const MARKS = new Set("╱╲/\\()<>◆◇○●×*.':#");
/** Banner fonts shade their blocks with double strokes: `██╔══██╗`. */
const BANNER = /█[╗╔╝]|█║ *[█╚]|[╚╝═]█/;
const BANNER_STROKES = new Set('╗╔╝╚║');

/** Where an arrowhead points; 0 for any other glyph. */
export function pointing(glyph: string): Arms {
  return HEADS.get(glyph) ?? 0;
}

export function createAnchor(
  fields: Pick<Anchor, 'row' | 'column' | 'end' | 'glyph' | 'kind' | 'arms'>,
): Anchor {
  const { row, column, end, glyph, kind, arms } = fields;
  return {
    row,
    column,
    end,
    glyph,
    kind,
    arms,
    bar: [],
    slip: 0,
    isSlipCertain: false,
    up: undefined,
    down: undefined,
    track: [],
  };
}

/** The cells of a row that may be anchors. Their neighbours above and below have the last word. */
export function findAnchors(row: Row, rowIndex: number): Anchor[] {
  const anchors: Anchor[] = [];
  const isBanner = BANNER.test(row.text);
  for (const [column, glyph] of row.cells.entries()) {
    const kind = glyph === ' ' ? undefined : isPostAt(row, column) ? 'mark' : kindOf(glyph);
    if (kind === undefined) continue;
    const end = column + (row.cells[column + 1] === '' ? 2 : 1);
    const [before, after] = [glyphAt(row, column - 1), glyphAt(row, end)];
    if (isBanner && BANNER_STROKES.has(glyph) && (glyph !== '║' || before === '█')) continue;
    const arms = armsInContext(glyph, kind, before, after);
    if (arms !== 0) anchors.push(createAnchor({ row: rowIndex, column, end, glyph, kind, arms }));
  }
  joinBars(anchors, row);
  return anchors;
}

function kindOf(glyph: string): AnchorKind | undefined {
  if (glyph === '|') return 'pipe';
  if (glyph === '+') return 'plus';
  const arms = armsOf(glyph);
  if (arms !== 0) return arms & VERTICAL ? 'stroke' : undefined;
  if (HEADS.has(glyph)) return 'head';
  return MARKS.has(glyph) ? 'mark' : undefined;
}

function armsInContext(glyph: string, kind: AnchorKind, before: string, after: string): Arms {
  if (kind === 'stroke') return armsOf(glyph);
  if (kind === 'pipe') return VERTICAL;
  const reaches = (neighbour: string, arm: Arms): boolean =>
    isHorizontal(neighbour) || (armsOf(neighbour) & arm) !== 0;
  const sideways = (reaches(before, RIGHT) ? LEFT : 0) | (reaches(after, LEFT) ? RIGHT : 0);
  if (kind === 'plus') {
    const arms = sideways | (extendsPlus(before) ? LEFT : 0) | (extendsPlus(after) ? RIGHT : 0);
    return arms ? VERTICAL | arms : 0;
  }
  const mayTouchCaption = kind === 'head' && glyph > '~';
  if (!standsApart(before) || !(standsApart(after) || mayTouchCaption)) return 0;
  if (sideways && (glyph === '.' || glyph === "'")) return (glyph === '.' ? DOWN : UP) | sideways;
  const slant = SLANTS.has(glyph) ? slantArm(glyph, (sideways & LEFT) !== 0, (sideways & RIGHT) !== 0) : 0;
  if (slant) return slant | sideways;
  // The tip of `-->` belongs to its shaft.
  return kind === 'mark' && isSidewaysHead(glyph) && sideways ? 0 : VERTICAL | sideways;
}

/** Whether a letter or mark beside this glyph is a sign of its own, and no part of a word. */
export function standsApart(neighbour: string): boolean {
  return ' |+'.includes(neighbour) || isHorizontal(neighbour) || armsOf(neighbour) !== 0;
}

export const SLANTS = new Set('/╱\\╲');

//  /--\
//  \--/
/** The vertical arm of a slant that ends a horizontal line. */
export function slantArm(glyph: string, hasLeft: boolean, hasRight: boolean): Arms {
  if (hasLeft === hasRight) return 0;
  return '/╱'.includes(glyph) === hasRight ? DOWN : UP;
}

/** Whether a `+` beside this glyph is a joint: on a solid or dotted line, or at an arrowhead. */
export function extendsPlus(glyph: string): boolean {
  return isHorizontal(glyph) || isSidewaysHead(glyph) || glyph === '.' || glyph === '+';
}

/** A bar runs on through a title, and under a line that crosses it: `┌─ title ──│──┐`. */
function joinBars(anchors: readonly Anchor[], row: Row): void {
  let open: Anchor[] | undefined;
  for (const anchor of anchors) {
    const isOnBar = open !== undefined && (anchor.arms & LEFT) !== 0;
    anchor.bar = isOnBar && open ? open : [];
    anchor.bar.push(anchor);
    if (anchor.arms & HORIZONTAL) open = anchor.arms & RIGHT ? anchor.bar : undefined;
    else if (isFirm(anchor) && !isHorizontal(glyphAt(row, anchor.end))) open = undefined;
  }
}

/** Whether its vertical arms are drawn, rather than possible. */
export function isFirm(anchor: Anchor): boolean {
  return anchor.kind === 'stroke' || anchor.kind === 'pipe';
}

/** A plain piece of vertical line. */
export function isUpright(anchor: Anchor): boolean {
  return isFirm(anchor) && anchor.arms === VERTICAL;
}

/** A `+` at which the walls of a grid could meet, though none does from the side. */
export function isPostAt(row: Row | undefined, column: number): boolean {
  const isBare = (step: number): boolean =>
    glyphAt(row, column + step) === ' ' && ' +'.includes(glyphAt(row, column + 2 * step));
  return glyphAt(row, column) === '+' && isBare(-1) && isBare(1);
}

export function isPost({ kind, glyph }: Anchor): boolean {
  return kind === 'mark' && glyph === '+';
}

/** An end of `+---+`. */
export function isBoxCorner({ bar, arms }: Anchor): boolean {
  return bar.length > 1 && (arms & HORIZONTAL) !== HORIZONTAL;
}

/** An end of `.---.`, `'---'` or `/---\`. */
export function isRoundCorner(anchor: Anchor): boolean {
  return anchor.kind === 'mark' && (anchor.arms & VERTICAL) !== VERTICAL && isBoxCorner(anchor);
}

/** The anchor of a track on a row, if the track gets there. */
export function anchorOn(track: Track, row: number): Anchor | undefined {
  return track[row - track[0].row];
}

export function lastOf<Item>(items: readonly Item[]): Item {
  return items[items.length - 1];
}
