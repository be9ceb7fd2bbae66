import { emptyScene } from '../../../scene/geometry.js';
import type { Scene } from '../../../scene/scene.js';
import type { LayoutOptions } from '../../diagram-type.js';
import type { Sequence } from '../model.js';
import { arrange } from './arrange.js';
import { SequenceBody } from './body.js';
import { fitWidth } from './fit.js';
import { Lifeline } from './lifeline.js';

/** Past this many rows the heads have scrolled out of sight, so they are repeated at the bottom. */
const TALL = 60;

export function layoutSequence(sequence: Sequence, options: LayoutOptions): Scene {
  const { steps } = sequence;
  const { header, columns, metrics, spacing } = fitWidth(sequence, options);
  const placed = arrange(steps, spacing.texts, metrics, columns);

  const scene = emptyScene();
  const { body: firstRow, starts } = header.place(scene, columns);
  const boxes = scene.shapes.filter(({ outline }) => outline === 'frame');
  const lifelines = starts.map((top, index) => new Lifeline(columns.x(index), top));
  const body = new SequenceBody(scene, metrics, columns, lifelines, options, firstRow);
  body.stack(steps, placed);

  const hasFooter = body.y > TALL && !header.staggered;
  if (hasFooter) {
    header.heads.forEach((head, index) => {
      if (!lifelines[index].isDestroyed) head.place(scene, columns.x(index), body.y + 1);
    });
  }
  // Lifelines run one row past the last arrow, but may stop on the border of a frame or a note.
  const last = steps.at(-1)?.type;
  const end = !hasFooter && (last === 'close' || last === 'note') ? body.y - 1 : body.y;
  body.finish((index) => (hasFooter && header.heads[index].bordered ? end + 1 : end));
  // In SVG a box is a tint that runs down the lifelines. In text its walls would cross the messages.
  if (options.vector) for (const box of boxes) box.height = end + (hasFooter ? header.height + 3 : 2) - box.y;
  return scene;
}
