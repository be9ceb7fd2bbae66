import { offsetOf } from '../../markdown/document.js';
import { commonLength, fenceEdits } from '../../markdown/fences/edits.js';
import { ofKind, repair } from '../report.js';
import { defineRule } from '../rule.js';

export const fenceLength = defineRule({
  name: 'fence-length',
  summary: 'The opener and closer of a fence have one length.',
  explanation:
    'Gives opener and closer the longer of their lengths. A closer that is too long still closes, so it is style, except under MkDocs.',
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
      const closes = fault.closer.marker.length > fence.marker.length && !document.dialect.needsEqualFences;
      yield ofKind(
        closes ? 'style' : 'fault',
        repair(message, offsetOf(document, fence), fenceEdits(document, { fence, fault })),
      );
    }
  },
});
