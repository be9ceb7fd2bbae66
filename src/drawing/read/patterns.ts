// Glyphs as regular expressions, for tests on whole stretches of text. U+2500 to U+257F are the box glyphs.

export const BOX_GLYPH = /[\u2500-\u257f]/;
export const BOX_GLYPH_OR_PIPE = /[\u2500-\u257f|]/;
export const ANY_STROKE = /[\u2500-\u257f|+=-]/;
export const PLAIN_WALL = /[│|]/;
/** The inside of a box without text. */
export const HOLLOW = /^[ │|]*$/;
/** A character of a label, whose walls may be pipes. */
export const TEXT = /[^\s\u2500-\u257f|]/;
export const TEXT_OR_PIPE = /[^\s\u2500-\u257f]/;
/** Blanks and horizontal strokes, which a repair may stretch. */
export const ELASTIC = /[ \t─━═┄┅┈┉╌╍=-]+/g;
/** Blanks, strokes and the arrowheads that a change of style converts. */
export const DRAWN = /[ \t\u2500-\u257f|+=\-▼▲▶►◀◄v^<>]+/g;
export const SPACED_DASHES = /^([-─])(?: \1)+\1?$/;
/** The end of one border, and the start of another. */
export const TWO_BORDERS = /[+\u2500-\u257f] +[+|\u2500-\u257f]/;
/** Two vertical lines or more, and no corner before them. */
export const LIFELINES = /^[^\u2500-\u257f|]*[│┃┆┊╎║├|].*[│┃┆┊╎║┤|]/;
/** Large letters or a picture, whose pipes are the sides of its shapes: `| |_| |  / _ \`. */
export const LETTERING = /[ |/\\(]_+[ |/\\)]/;
/** A word that is a piece of connector as `render` draws it. */
export const CONNECTOR_PIECE = /^(?:[│┃┆|▲▼v^○×ox]|[─━┄┌┐┘┏┓┛◄►○×]{2,}|[<ox]?[-=.]{2,}[>ox]?)$/;
