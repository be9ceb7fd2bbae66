import { displayWidth, widestLine } from '../../grid/width.js';
import { wrapLines } from '../../grid/wrap.js';
import type { Scene } from '../../scene/scene.js';
import { sumOf } from '../../support/collections.js';
import type { Label } from '../syntax/labels/label.js';
import { addLines } from './text.js';

export interface LegendEntry {
  /** The glyphs that stand for it in the chart. */
  key: string;
  label: Label;
  colour?: string;
}

const GAP = 3;

/** Adds the entries from row `y`, in as many columns as fit `width`, and gives the row after them. */
export function addLegend(scene: Scene, entries: readonly LegendEntry[], y: number, width: number): number {
  const indent = widestLine(entries.map(({ key }) => key)) + 1;
  const labels = entries.map(({ label }) => wrapLines(label, Math.max(1, width - indent)));
  const widths = labels.map((lines) => indent + widestLine(lines) + GAP);
  const fitsOneRow = sumOf(widths, Number) - GAP <= width;
  const column = indent + widestLine(labels.flat()) + GAP;
  let [x, bottom] = [0, y];
  entries.forEach(({ key, colour }, index) => {
    const advance = fitsOneRow ? widths[index] : column;
    if (x > 0 && x + advance - GAP > width) [x, y] = [0, bottom];
    addLines(scene, [key], {
      x: x + indent - 1 - displayWidth(key),
      y,
      style: { color: colour },
      role: 'mark',
    });
    bottom = Math.max(bottom, y + 1, addLines(scene, labels[index], { x: x + indent, y }));
    x += advance;
  });
  return bottom;
}
