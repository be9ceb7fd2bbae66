import { ALIGNMENT_STEPS } from '../../drawing/repair/steps/alignment.js';
import { defineDrawingRule } from './check.js';

export const boxAlignment = defineDrawingRule({
  name: 'box-alignment',
  summary: 'The walls and corners of a box line up.',
  explanation:
    'Makes walls and connectors run straight, and mends a missing or doubled wall, a wrong corner and a ' +
    'junction with the wrong arms. With this rule off, the other rules pass over ragged drawings. See ' +
    '[how drawings are repaired](drawings.md).',
  before: ['┌──────┐', '│ Bread oven │', '└──────┘'],
  after: ['┌────────────┐', '│ Bread oven │', '└────────────┘'],
  kind: 'fault',
  mode: 'diagram',
  order: 1,
  steps: ALIGNMENT_STEPS,
});
