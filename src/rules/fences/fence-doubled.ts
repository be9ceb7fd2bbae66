import { offsetOf } from '../../markdown/document.js';
import { fenceEdits } from '../../markdown/fences/edits.js';
import { repair } from '../report.js';
import { defineRule } from '../rule.js';

export const fenceDoubled = defineRule({
  name: 'fence-doubled',
  summary: 'A fence has one closer.',
  explanation:
    'Removes a second closer, which would turn the prose after it into code. It stays if code follows it, ' +
    'if an opener above may be hidden in HTML or behind words, or if another fence is unclosed or in ' +
    'doubt.',
  before: ['```sh', 'hoist', '```', '```'],
  after: ['```sh', 'hoist', '```'],
  kind: 'fault',
  mode: 'fences',
  stage: 'fences',
  *check(document) {
    for (const { fence, fault } of document.faultyFences) {
      if (fault.rule !== 'fence-doubled') continue;
      const message = 'Fence is closed twice; expected one closing fence';
      yield repair(message, offsetOf(document, fence), fenceEdits(document, { fence, fault }));
    }
  },
});
