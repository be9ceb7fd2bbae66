import { displayWidth } from '../../grid/width.js';
import type { Scene, SpanRole, Style } from '../../scene/scene.js';

/** Charts stop growing here: longer bars are no easier to compare. */
export const MAX_CHART_WIDTH = 100;
export const MUTED: Style = { color: '#878787' };
export const BOLD: Style = { bold: true };

interface TextBlock {
  x: number;
  y: number;
  /** With a width, each line is centred in it, or set against its right end. */
  width?: number;
  align?: 'right';
  style?: Style;
  /** Default: `text`. */
  role?: SpanRole;
}

/** Adds a symbol that interrupts the line under it. */
export function addMark(scene: Scene, x: number, y: number, text: string, color?: string): void {
  scene.texts.push({ x, y, text, overLine: true, style: { color }, role: 'mark' });
}

/** Adds the lines, one under another, and gives the row after them. */
export function addLines(scene: Scene, lines: readonly string[], block: TextBlock): number {
  const { x, y, width, align, style, role = 'text' } = block;
  lines.forEach((text, row) => {
    const spare = width === undefined ? 0 : width - displayWidth(text);
    if (text) scene.texts.push({ x: x + (align ? spare : spare >> 1), y: y + row, text, style, role });
  });
  return y + lines.length;
}

/** Says that there are no `items`, as a blank drawing would look like a failure. */
export function nothingToDraw(items: string): Scene {
  return { shapes: [], paths: [], texts: [{ x: 0, y: 0, text: `(no ${items})`, style: { italic: true } }] };
}
