import { defineRule } from '../rule.js';
import { markerErrors } from './find.js';

export const renderSource = defineRule({
  name: 'render-source',
  summary: 'The source of an ascfix:render marker can be read and drawn.',
  explanation:
    'Warns of a file that cannot be read, and of source that cannot be drawn. The old drawing stays.',
  before: ['<!-- ascfix:render', 'flowchart LR', '  a[sow', '-->'],
  after: ['<!-- ascfix:render', 'flowchart LR', '  a[sow]', '-->'],
  help: 'Correct the path or the source. The drawing stays as it is until then.',
  kind: 'fault',
  mode: 'markers',
  stage: 'markers',
  check: markerErrors('source'),
});
