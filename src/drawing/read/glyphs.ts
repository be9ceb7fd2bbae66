// What each glyph can be in a drawing. Whether it is that in a given place depends on its neighbours.
import { junctionGlyph } from '../../grid/junctions.js';
import { type Arms, armsOf, DOWN, HORIZONTAL, LEFT, RIGHT, UP, VERTICAL } from '../../grid/strokes.js';

export type LineWeight = 'light' | 'dashed' | 'heavy';
type Reader = 'repair' | 'graph' | 'picture';

const PLAIN = {
  /** The arms that it has if it is part of a line. */
  arms: 0,
  /** Where it points if it is an arrowhead. */
  points: 0,
  weight: 'light' as LineWeight,
  isRound: false,
  /** The vertical arm that it has as a corner of `.--.` or `'--'`. */
  cornerArm: 0,
  /** The one arm of a half line. */
  halfArm: 0,
  /** -1 for a slant that rises to the right, and 1 for one that falls. */
  slope: 0,
  /** It can be a marker at the end of a line, or the side of a shape. */
  isMark: false,
  /** It can be a point on a line, such as a commit in a git log. */
  isStation: false,
  /** It can be part of the end of a relation in an entity-relationship diagram. */
  isCardinality: false,
};
type GlyphTraits = typeof PLAIN;

/** A row holds for every reader, unless its last column names some. The arms of box glyphs come from `armsOf`. */
const TABLE: [glyphs: string, traits: Partial<GlyphTraits>, only?: Reader[]][] = [
  ['|', { arms: VERTICAL }],
  ['-=', { arms: HORIZONTAL }],
  ['+', { arms: VERTICAL | HORIZONTAL }],
  // The graph reads back the dotted and thick lines of `render` in ASCII. To the others these are punctuation.
  [':#', { arms: VERTICAL }, ['graph']],
  ['.', { arms: HORIZONTAL }, ['graph']],
  ['.:', { weight: 'dashed' }, ['graph']],
  ['#', { weight: 'heavy' }, ['graph']],

  ['┄┅┈┉╌╍┆┇┊┋╎╏', { weight: 'dashed' }],
  ['=━┃═║┏┓┗┛┣┫┳┻╋', { weight: 'heavy' }],
  // The picture draws each cell, so a corner needs a weight. An edge gets its style from its straight cells.
  ['╔╗╚╝╠╣╦╩╬', { weight: 'heavy' }, ['picture']],

  ['▲△▴↑⇑^', { points: UP }],
  ['▼▽▾↓⇓vV', { points: DOWN }],
  ['◀◄◁◂←<', { points: LEFT }],
  ['▶►▷▸→>', { points: RIGHT }],
  // The picture leaves these as text: it has no double or long head that points sideways, and draws one head a cell.
  ['⇐⟵', { points: LEFT }, ['repair', 'graph']],
  ['⇒⟶', { points: RIGHT }, ['repair', 'graph']],
  ['↕', { points: VERTICAL }, ['repair', 'graph']],
  // A whole edge in one glyph, with no shaft for repair to stretch.
  ['↔⟷', { points: HORIZONTAL }, ['graph']],

  ['╭╮╰╯', { isRound: true }],
  ['.', { cornerArm: DOWN }],
  ["'", { cornerArm: UP }],
  ['╵╹', { halfArm: UP }],
  ['╷╻', { halfArm: DOWN }],
  ['╱', { slope: -1 }],
  ['╲', { slope: 1 }],
  // The picture draws every slant without a look at its neighbours, which would spoil a path or a date.
  ['/', { slope: -1 }, ['repair', 'graph']],
  ['\\', { slope: 1 }, ['repair', 'graph']],

  ["╱╲/\\()<>◆◇○●×*.':#", { isMark: true }],
  ['*@#oOxX●○◉◆◇■×', { isStation: true }],
  ['|│┼╪╫╟╢├┤oO0○●{}', { isCardinality: true }],
];

/** Every glyph of the table has a lower code. */
const CODE_LIMIT = 0x2800;
const BOX_DRAWING = { start: 0x2500, end: 0x2580 };

function lookupFor(reader: Reader): (glyph: string) => GlyphTraits {
  const byCode = new Array<GlyphTraits>(CODE_LIMIT).fill(PLAIN);
  const add = (code: number, traits: Partial<GlyphTraits>): void =>
    void (byCode[code] = Object.assign({}, byCode[code], traits));
  for (let code = BOX_DRAWING.start; code < BOX_DRAWING.end; code++)
    add(code, { arms: armsOf(String.fromCharCode(code)) });
  for (const [glyphs, traits, only] of TABLE)
    if (!only || only.includes(reader)) for (const glyph of glyphs) add(glyph.charCodeAt(0), traits);
  return (glyph) => {
    const code = glyph.length === 1 ? glyph.charCodeAt(0) : CODE_LIMIT;
    return code < CODE_LIMIT ? byCode[code] : PLAIN;
  };
}

/** Anchors and boxes are always found with repair's traits. */
export const forRepair = lookupFor('repair');
export const forGraph = lookupFor('graph');
export const forPicture = lookupFor('picture');

/** ASCII glyphs also occur in text, so they need more evidence to count as strokes or heads. */
export const isAscii = (glyph: string): boolean => glyph <= '~';
export const isPlainText = (glyph: string): boolean => forRepair(glyph) === PLAIN;
export const isStroke = (glyph: string): boolean => forRepair(glyph).arms !== 0;
export const isHorizontal = (glyph: string): boolean => forRepair(glyph).arms === HORIZONTAL;
export const isSidewaysHead = (glyph: string): boolean => (forRepair(glyph).points & HORIZONTAL) !== 0;
export const isVerticalHead = (glyph: string): boolean => (forRepair(glyph).points & VERTICAL) !== 0;
export const isHorizontalOrHead = (glyph: string): boolean => isHorizontal(glyph) || isSidewaysHead(glyph);
export const isPlainWall = (glyph: string): boolean => glyph === '|' || glyph === '│';

/** The weight of a line that meets a border in this glyph, along `axis`. The border's own weight does not count. */
export function weightAtBorder(glyph: string, axis: Arms): LineWeight {
  if (isHorizontal(glyph)) return 'light';
  if (forGraph(glyph).weight === 'dashed') return 'dashed';
  const styles = axis === VERTICAL ? (['heavy', 'single'] as const) : (['single', 'heavy'] as const);
  return glyph === '#' || glyph === junctionGlyph(armsOf(glyph), styles[0], styles[1]) ? 'heavy' : 'light';
}
