import type { Scene } from '../../scene/scene.js';
import { maxOf } from '../../support/collections.js';
import { seriesColour } from '../charts/series.js';
import { addLines } from '../charts/text.js';
import type { SectionHeading } from './fold.js';

/** Writes each section's title over a rule as wide as the section, and gives the row after them. */
export function writeHeadings(scene: Scene, headings: SectionHeading[], top: number, ascii: boolean): number {
  const height = maxOf(headings, ({ title }) => title.length);
  if (height === 0) return top;
  for (const { title, x, width, index } of headings) {
    const color = seriesColour(index);
    addLines(scene, title, {
      x,
      y: top + height - title.length,
      style: { color, bold: true },
      role: 'frame-title',
    });
    addLines(scene, [(ascii ? '=' : '━').repeat(width)], {
      x,
      y: top + height,
      style: { color },
      role: 'frame',
    });
  }
  return top + height + 1;
}
