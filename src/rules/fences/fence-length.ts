import { offsetOf } from '../../markdown/document.js';
import { commonLength, fenceEdits } from '../../markdown/fences/edits.js';
import { repair } from '../report.js';
import { defineRule } from '../rule.js';

export const fenceLength = defineRule({
  name: 'fence-length',
  summary: 'The opener and closer of a fence have one length.',
  explanation: 'Gives opener and closer the longer of their lengths.',
  before: ['````sh', 'hoist', '```'],
  after: ['````sh', 'hoist', '````'],
  kind: 'fault',
  mode: 'fences',
  stage: 'fences',
  *check(document) {
    for (const { fence, fault } of document.faultyFences) {
      if (fault.rule !== 'fence-length') continue;
      const length = commonLength(fence, fault.closer);
      const message = `Fence opens with ${fence.marker.length} marks and closes with ${fault.closer.marker.length}; expected ${length} for both`;
      yield repair(message, offsetOf(document, fence), fenceEdits(document, { fence, fault }));
    }
  },
});
