import type { SpanRole, Style } from '../scene.js';

/** Turns the looks of a scene's parts into inks: the numbers that a canvas keeps for its cells. */
export interface Palette {
  line(style: Style | undefined, role: SpanRole): number;
  /** For the cells inside a shape. */
  fill(style: Style | undefined): number;
  /** For text that lies on cells of the ink `under`. */
  text(style: Style | undefined, under: number, role?: SpanRole): number;
}
