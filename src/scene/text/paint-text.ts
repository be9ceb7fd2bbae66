import { Canvas, Pen } from '../../grid/canvas.js';
import { HORIZONTAL, LEFT, RIGHT, VERTICAL, armToward, oppositeArm } from '../../grid/strokes.js';
import { sceneBounds } from '../geometry.js';
import { LimitError } from '../limit-error.js';
import type { Path, Point, Rect, Scene, Shape, SpanRole } from '../scene.js';
import { AnsiPalette } from './ansi.js';
import { markerGlyph } from './markers.js';
import { OUTLINES, POINT_GLYPHS } from './outlines.js';
import type { Palette } from './palette.js';
import { type Span, SpanPalette } from './spans.js';
import { stencilCells } from './stencil.js';

interface TextPaintOptions {
  ascii: boolean;
  color: boolean;
}

const MAX_CELLS = 20_000_000;
const STROKES = { solid: 'single', dotted: 'dashed', thick: 'heavy', double: 'double' } as const;

/** Paints a scene as lines of text, without a final newline. Throws `CollisionError` if parts overlap. */
export function paintText(scene: Scene, options: TextPaintOptions, bounds = sceneBounds(scene)): string {
  const { ascii, color } = options;
  if (!color) return paint(scene, ascii, bounds).finish();
  const palette = new AnsiPalette();
  const rows = paint(scene, ascii, bounds, palette).finishInRuns();
  return rows.map((runs) => palette.tint(runs)).join('\n');
}

/** Paints the same lines as `paintText`, each as spans. */
export function paintSpans(scene: Scene, ascii: boolean, bounds: Rect): Span[][] {
  const palette = new SpanPalette(
    scene.paths.some((path) => roleOf(path) === 'edge') ? 'edge-label' : 'text',
  );
  const rows = paint(scene, ascii, bounds, palette).finishInRuns();
  return rows.map((runs) => palette.spansOf(runs));
}

function roleOf({ role, guide }: Path): SpanRole {
  return role ?? (guide ? 'guide' : 'edge');
}

function paint(scene: Scene, ascii: boolean, bounds: Rect, palette?: Palette): Canvas {
  const cells = bounds.width * bounds.height;
  if (cells > MAX_CELLS) throw new LimitError(cells, 'cells in the drawing', MAX_CELLS);
  const canvas = new Canvas(bounds, ascii);
  const { shapes, paths, texts } = scene;

  // Shapes own cells by negative numbers, and hyperedges by positive ones.
  for (const [index, shape] of shapes.entries()) {
    const stroke = STROKES[shape.line ?? (shape.outline === 'note' ? 'dotted' : 'solid')];
    const ink = palette?.line(shape.style, shape.outline === 'frame' ? 'frame' : 'border') ?? 0;
    paintShape(canvas, shape, new Pen(-1 - index, stroke, ink), ascii, palette);
  }
  const pens: Pen[] = [];
  for (const path of paths) {
    const pen = new Pen(1 + path.hyperedge, STROKES[path.line], palette?.line(path.style, roleOf(path)) ?? 0);
    pens.push(pen);
    paintInnerCells(canvas, path.points, pen);
  }
  // Ends come last, so that a path can end on any other.
  for (const [index, { points, start, end, style }] of paths.entries()) {
    const pen = pens[index];
    const headPen = palette ? new Pen(pen.owner, pen.stroke, palette.line(style, 'arrowhead')) : pen;
    const paintEnd = (tip: Point, back: Point, marker: Path['end']): void => {
      if (marker) canvas.put(tip.x, tip.y, markerGlyph(marker, armToward(back, tip), ascii), headPen);
      else canvas.join(tip.x, tip.y, armToward(tip, back), pen);
    };
    paintEnd(points[0], points[1], start);
    paintEnd(points[points.length - 1], points[points.length - 2], end);
  }
  for (const text of texts) {
    const { x, y } = text;
    const ink = palette?.text(text.style, canvas.inkAt(x, y), text.role) ?? 0;
    canvas.write(x, y, text.text, ink, text.overLine ?? false);
  }
  return canvas;
}

function paintShape(canvas: Canvas, shape: Shape, pen: Pen, ascii: boolean, palette?: Palette): void {
  const { x, y, width, height, outline, dividers } = shape;
  const { owner, stroke, ink } = pen;
  const point = POINT_GLYPHS[outline]?.[ascii ? 1 : 0];
  if (point) {
    const pointPen = new Pen(owner, stroke, palette?.text(undefined, 0, 'mark') ?? 0);
    canvas.put(x + ((width - 1) >> 1), y + ((height - 1) >> 1), point, pointPen);
  }
  if (outline === 'none' || (point && width === 1)) return;
  if (outline === 'bar') {
    canvas.stroke(x, y, height === 1 ? HORIZONTAL : VERTICAL, new Pen(owner, 'heavy', ink), width * height);
    return;
  }
  const stencil = ascii ? OUTLINES[outline].ascii : OUTLINES[outline].unicode;
  const fill = palette?.fill(shape.style) ?? 0;
  const inside = outline === 'frame' ? undefined : fill === ink ? pen : new Pen(owner, stroke, fill);
  // A cell keeps its first ink, so dividers come before the fill.
  if (dividers?.length) {
    for (const divider of dividers)
      canvas.stroke(x + 1, divider.y, HORIZONTAL, new Pen(owner, STROKES[divider.line], ink), width - 2);
  }
  for (let row = 0; row < height; row++) {
    paintRow(canvas, stencil[row === 0 ? 0 : row === height - 1 ? 2 : 1], x, y + row, width, pen, inside);
  }
  if (!dividers?.length) return;
  for (const divider of dividers) {
    const dividerPen = new Pen(owner, STROKES[divider.line], ink);
    canvas.join(x, divider.y, RIGHT, dividerPen);
    canvas.join(x + width - 1, divider.y, LEFT, dividerPen);
  }
}

/** Stretches a row of a stencil. Its blanks between the walls are reserved for text. */
function paintRow(
  canvas: Canvas,
  pattern: string,
  x: number,
  y: number,
  width: number,
  pen: Pen,
  inside?: Pen,
): void {
  const half = pattern.length >> 1;
  const stretch = Math.max(0, width - 2 * half);
  for (const { glyph, arms, isRound, index } of stencilCells(pattern)) {
    const from = x + index + (index > half ? stretch - 1 : 0);
    const length = index === half ? stretch : 1;
    if (isRound && pen.stroke !== 'double')
      canvas.stroke(from, y, arms, new Pen(pen.owner, 'rounded', pen.ink));
    else if (arms) canvas.stroke(from, y, arms, pen, length);
    else if (glyph !== ' ') for (let step = 0; step < length; step++) canvas.put(from + step, y, glyph, pen);
    else if (inside) canvas.reserve(from, y, inside, length);
  }
}

/** Paints every cell of a line but its first and last. */
function paintInnerCells(canvas: Canvas, points: readonly Point[], pen: Pen): void {
  for (let index = 1; index < points.length; index++) {
    const from = points[index - 1];
    const to = points[index];
    if (from.x === to.x)
      canvas.stroke(to.x, Math.min(from.y, to.y) + 1, VERTICAL, pen, Math.abs(to.y - from.y) - 1);
    else canvas.stroke(Math.min(from.x, to.x) + 1, to.y, HORIZONTAL, pen, Math.abs(to.x - from.x) - 1);
    if (index + 1 < points.length) {
      canvas.stroke(to.x, to.y, oppositeArm(armToward(from, to)) | armToward(to, points[index + 1]), pen);
    }
  }
}
