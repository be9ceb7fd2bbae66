/** A stroke is the set of arms that leave the centre of its cell. */
export type Arms = number;
export const UP = 1;
export const DOWN = 2;
export const LEFT = 4;
export const RIGHT = 8;
export const VERTICAL = UP | DOWN;
export const HORIZONTAL = LEFT | RIGHT;
export const ALL_ARMS = VERTICAL | HORIZONTAL;

export const STROKE_STYLES = ['single', 'rounded', 'double', 'heavy', 'dashed', 'ascii'] as const;
export type StrokeStyle = (typeof STROKE_STYLES)[number];

/** Indexed by arms. A single arm is drawn as a whole line, as half lines are missing from many fonts. */
const GLYPH_SETS: Record<StrokeStyle, string> = {
  single: ' │││─┘┐┤─└┌├─┴┬┼',
  rounded: ' │││─╯╮┤─╰╭├─┴┬┼',
  double: ' ║║║═╝╗╣═╚╔╠═╩╦╬',
  heavy: ' ┃┃┃━┛┓┫━┗┏┣━┻┳╋',
  dashed: ' ┆┆┆┄┘┐┤┄└┌├┄┴┬┼',
  ascii: ' |||-+++-+++-+++',
};

export function strokeGlyph(arms: Arms, style: StrokeStyle): string {
  return GLYPH_SETS[style][arms];
}

const GLYPHS_BY_ARMS: [Arms, string][] = [
  [HORIZONTAL, '─━═┄┅┈┉╌╍╼╾'],
  [VERTICAL, '│┃║┆┇┊┋╎╏╽╿'],
  [DOWN | RIGHT, '┌┍┎┏╭╒╓╔'],
  [DOWN | LEFT, '┐┑┒┓╮╕╖╗'],
  [UP | RIGHT, '└┕┖┗╰╘╙╚'],
  [UP | LEFT, '┘┙┚┛╯╛╜╝'],
  [VERTICAL | RIGHT, '├┝┞┟┠┡┢┣╞╟╠'],
  [VERTICAL | LEFT, '┤┥┦┧┨┩┪┫╡╢╣'],
  [HORIZONTAL | DOWN, '┬┭┮┯┰┱┲┳╤╥╦'],
  [HORIZONTAL | UP, '┴┵┶┷┸┹┺┻╧╨╩'],
  [HORIZONTAL | VERTICAL, '┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬'],
];
const FIRST_GLYPH = 0x2500;
const ARMS = new Uint8Array(0x80);
for (const [arms, glyphs] of GLYPHS_BY_ARMS)
  for (const glyph of glyphs) ARMS[glyph.charCodeAt(0) - FIRST_GLYPH] = arms;

/** The arms of a box-drawing glyph. ASCII has none here: `|`, `-` and `+` are strokes only in context. */
export function armsOf(glyph: string | undefined): Arms {
  const index = glyph?.length === 1 ? glyph.charCodeAt(0) - FIRST_GLYPH : -1;
  return index >= 0 && index < ARMS.length ? ARMS[index] : 0;
}

export function oppositeArm(arm: Arms): Arms {
  return arm & VERTICAL ? arm ^ VERTICAL : arm ^ HORIZONTAL;
}

/** The glyph with these arms in the style of another. Mixed styles count as single. */
export function glyphLike(model: string, arms: Arms): string {
  return strokeGlyph(arms, STROKE_STYLES.find((style) => GLYPH_SETS[style].includes(model)) ?? 'single');
}

/** The arm that leads from a cell toward another in its row or column. */
export function armToward(from: { x: number; y: number }, to: { x: number; y: number }): Arms {
  if (from.x === to.x) return to.y > from.y ? DOWN : UP;
  return to.x > from.x ? RIGHT : LEFT;
}
