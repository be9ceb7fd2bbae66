import { type DrawnBox, spanOf } from '../../drawing/read/boxes/boxes.js';
import { alignFor } from '../../drawing/repair/align/align.js';
import { alike } from '../../drawing/repair/align/solve.js';
import { type DrawingChange, columnsText, layoutStep } from '../../drawing/repair/steps/step.js';
import type { Drawing } from '../../drawing/repair/tracks/read-drawing.js';
import { groupBy } from '../../support/collections.js';
import { defineDrawingRule } from './check.js';

export const boxWidth = defineDrawingRule({
  name: 'box-width',
  summary: 'Boxes side by side have one width.',
  explanation: 'Boxes side by side take the width of the widest. Boxes that hold other boxes keep theirs.',
  before: ['┌─────┐  ┌───────┐', '│ Rye │  │ Spelt │', '└─────┘  └───────┘'],
  after: ['┌───────┐  ┌───────┐', '│ Rye   │  │ Spelt │', '└───────┘  └───────┘'],
  kind: 'style',
  mode: 'normalize',
  // After padding and margins, which widen boxes.
  order: 5,
  steps: [layoutStep(equalizeWidths)],
});

function equalizeWidths(drawing: Drawing): DrawingChange | undefined {
  const leaves = drawing.boxes.filter(({ children }) => children.length === 0);
  const ranks = [...groupBy(leaves, ({ parent }) => parent).values()].flatMap((siblings) => [
    ...groupBy(siblings, ({ top }) => top).values(),
  ]);
  const faults = ranks.flatMap((rank) => {
    const widest = rank.reduce((most, box) => Math.max(most, spanOf(box)), 0);
    const message = (box: DrawnBox): string =>
      `Found a box ${columnsText(spanOf(box) + 1)} wide; expected ${widest + 1}, like the box beside it`;
    return rank
      .filter((box) => spanOf(box) < widest)
      .map((box) => ({ ...box.topLeft, message: message(box) }));
  });
  const constraints = ranks.flatMap((rank) =>
    alike(
      rank,
      ({ right }) => right,
      ({ left }) => left,
    ),
  );
  return alignFor(drawing, faults, { constraints });
}
