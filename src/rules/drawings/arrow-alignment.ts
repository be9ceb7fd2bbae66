import { ARROW_STEP } from '../../drawing/repair/steps/arrows.js';
import { defineDrawingRule } from './check.js';

export const arrowAlignment = defineDrawingRule({
  name: 'arrow-alignment',
  summary: 'An arrow lines up with what it connects.',
  explanation:
    'An arrow alone on its lines, between two stacked boxes, moves into line when it misses the boxes, or ' +
    'when it strays from both their centre and the other arrows.',
  before: ['┌─────┐', '│ Mix │', '└─────┘', '         ↓', '┌─────┐', '│ Fry │', '└─────┘'],
  after: ['┌─────┐', '│ Mix │', '└─────┘', '   ↓', '┌─────┐', '│ Fry │', '└─────┘'],
  kind: 'fault',
  mode: 'diagram',
  // Last, as the other rules move the boxes that it goes by.
  order: 7,
  steps: [ARROW_STEP],
});
