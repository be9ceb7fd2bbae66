import { alignFor } from '../../drawing/repair/align/align.js';
import { apart, type TrackConstraint } from '../../drawing/repair/align/solve.js';
import { type DrawingChange, type Fault, layoutStep } from '../../drawing/repair/steps/step.js';
import type { Drawing } from '../../drawing/repair/tracks/read-drawing.js';
import { defineDrawingRule } from './check.js';

export const boxMargin = defineDrawingRule({
  name: 'box-margin',
  summary: 'A nested box has a margin round it.',
  explanation: 'A nested box gets a space between it and each wall of its parent.',
  before: ['┌────────┐', '│┌──────┐│', '││ Tray ││', '│└──────┘│', '└────────┘'],
  after: ['┌──────────┐', '│ ┌──────┐ │', '│ │ Tray │ │', '│ └──────┘ │', '└──────────┘'],
  kind: 'style',
  mode: 'normalize',
  order: 4,
  steps: [layoutStep(addMargins)],
});

function addMargins(drawing: Drawing): DrawingChange | undefined {
  const faults: Fault[] = [];
  const constraints: TrackConstraint[] = [];
  for (const { parent, left, right, topLeft, topRight } of drawing.boxes) {
    if (!parent) continue;
    const distance = topLeft.end - topLeft.column + 1;
    constraints.push(apart(parent.left, left, distance), apart(right, parent.right, distance));
    if (parent.topLeft.end < topLeft.column && topRight.end < parent.topRight.column) continue;
    faults.push({
      ...topLeft,
      message: 'Found a box that touches its parent; expected a space between them',
    });
  }
  return alignFor(drawing, faults, { constraints });
}
