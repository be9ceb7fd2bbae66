/** What a layout yields and a painter draws. Coordinates are whole cells; y grows downward. */
export interface Scene {
  shapes: Shape[];
  paths: Path[];
  texts: Text[];
}

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** The size includes the border. */
export interface Rect extends Point, Size {}

/** Colours are `#rrggbb`. */
export interface Style {
  fill?: string;
  stroke?: string;
  color?: string;
  bold?: boolean;
  italic?: boolean;
  /** These show in SVG alone. Lengths are pixels. */
  strokeWidth?: number;
  dash?: readonly number[];
  radius?: number;
  opacity?: number;
  fillOpacity?: number;
}

/** What the source says of a node or an edge besides its looks. Unchecked: the SVG painter filters it. */
export interface Tags {
  id?: string;
  classes?: readonly string[];
  /** `target` is where it opens, such as `_blank`. */
  link?: { href?: string; target?: string; tooltip?: string };
}

export type Outline =
  | 'rectangle'
  | 'rounded'
  | 'stadium'
  | 'circle'
  | 'double-circle'
  | 'subroutine'
  | 'cylinder'
  | 'diamond'
  | 'hexagon'
  | 'flag'
  | 'lean-right'
  | 'lean-left'
  | 'trapezoid'
  | 'inverted-trapezoid'
  | 'document'
  | 'note'
  /** Text with no border. */
  | 'none'
  /** Holds other shapes; paths may cross its border. */
  | 'frame'
  /** A solid line one cell thick: a fork or a join. */
  | 'bar'
  /** Where a state machine starts, ends and branches: one cell, or a small box when lines need room. */
  | 'start'
  | 'end'
  | 'choice';

/** A shape that glyphs cannot show. In SVG it takes the place of the outline. */
export type Form =
  | 'actor'
  | 'activation'
  | 'tab'
  | 'cross'
  | 'ring'
  /** Frames: one without a fill, and one without a border. */
  | 'fragment'
  | 'highlight'
  | 'ellipse'
  | 'card'
  | 'delay'
  | 'display'
  | 'drum'
  | 'triangle'
  | 'inverted-triangle'
  | 'sloped'
  | 'notched'
  | 'stack'
  | 'stored'
  | 'tape'
  | 'folder'
  | 'window'
  | 'cloud';

/** What a cell of a text drawing shows. */
export type SpanRole =
  | 'title'
  | 'border'
  | 'node-text'
  | 'frame'
  | 'frame-title'
  | 'edge'
  | 'arrowhead'
  | 'edge-label'
  /** A line to read along: an axis or a lifeline. */
  | 'guide'
  /** A bar, a point or another symbol. */
  | 'mark'
  /** Any other words, such as a chart's labels and numbers. */
  | 'text'
  | 'space';

export type LineStyle = 'solid' | 'dotted' | 'thick' | 'double';

/** A border alone: its words are `Text`s, which may also lie on a frame's border or on a divider. */
export interface Shape extends Rect, Tags {
  outline: Outline;
  form?: Form;
  /** The rows of lines that run from wall to wall. */
  dividers?: { y: number; line: LineStyle }[];
  line?: LineStyle;
  style?: Style;
}

export type Marker =
  | 'arrow'
  | 'open-arrow'
  | 'triangle'
  | 'circle'
  | 'cross'
  | 'diamond'
  | 'open-diamond'
  | 'half-arrow-top'
  | 'half-arrow-bottom';

/** For SVG alone: no glyph shows one. */
export type CrowsFoot = 'exactly-one' | 'zero-or-one' | 'one-or-more' | 'zero-or-more';

/**
 * A line of horizontal and vertical segments. An end without a marker lies on the border or line that it
 * joins, and makes a tee there. An end with a marker is the marker's own cell, next to what it points at.
 */
export interface Path extends Tags {
  points: Point[];
  line: LineStyle;
  start?: Marker | CrowsFoot;
  end?: Marker | CrowsFoot;
  /** The index of the edge or message that it draws. */
  edge?: number;
  /** It only guides the eye, as a lifeline does. In SVG it is faint, and lies under shapes. */
  guide?: boolean;
  /** Paths with the same number may share cells, and join where they do. Others may only cross. */
  hyperedge: number;
  style?: Style;
  /** Default: `edge`, or `guide` for a guide. */
  role?: SpanRole;
}

/** One line of text, from its left cell. */
export interface Text extends Point {
  text: string;
  style?: Style;
  /** Default: `node-text` in a shape; elsewhere `edge-label`, or `text` in a scene without edges. */
  role?: SpanRole;
  /** The text interrupts a line or border on purpose, as a frame's title does. */
  overLine?: boolean;
  /** Where it lies within its cells when a font makes it narrower. Default: `start`. */
  align?: 'start' | 'middle' | 'end';
  /** For SVG: a shift by parts of a cell. */
  nudge?: Point;
  /** For SVG: the cells of a table's row, which `text` lines up with spaces. */
  columns?: readonly string[];
}
