import { offsetOf } from '../../markdown/document.js';
import { fenceEdits } from '../../markdown/fences/edits.js';
import { repair } from '../report.js';
import { defineRule } from '../rule.js';

export const fenceUnclosed = defineRule({
  name: 'fence-unclosed',
  summary: 'A fence is closed.',
  explanation:
    'Closes a fence where just one place fits: below plain code, and above a heading, prose, the next ' +
    'fence, or the end of its list item, quote or file. Otherwise `fence-mismatch` warns.',
  before: ['```sh', 'hoist', '', '## Next steps'],
  after: ['```sh', 'hoist', '```', '', '## Next steps'],
  kind: 'fault',
  mode: 'fences',
  stage: 'fences',
  *check(document) {
    for (const { fence, fault } of document.faultyFences) {
      if (fault.rule !== 'fence-unclosed') continue;
      const message = 'Fence is never closed; expected a closing fence where its code ends';
      yield repair(message, offsetOf(document, fence), fenceEdits(document, { fence, fault }));
    }
  },
});
