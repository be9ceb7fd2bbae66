import { defineRule } from '../rule.js';
import { markerErrors } from './find.js';

export const renderMarker = defineRule({
  name: 'render-marker',
  summary: 'An ascfix:render marker is well formed.',
  explanation:
    'Warns of a marker that is misplaced, has a wrong word or no source, or whose fence has no clear end.',
  before: ['<!-- ascfix:render wide', 'flowchart LR', '  sow', '-->'],
  after: ['<!-- ascfix:render width=80', 'flowchart LR', '  sow', '-->'],
  help: 'Correct the marker. Its drawing stays as it is until then.',
  kind: 'fault',
  mode: 'markers',
  stage: 'markers',
  check: markerErrors('marker'),
});
