import { offsetOf } from '../../markdown/document.js';
import { enclosingLength, fenceEdits } from '../../markdown/fences/edits.js';
import { repair } from '../report.js';
import { defineRule } from '../rule.js';

export const fenceNested = defineRule({
  name: 'fence-nested',
  summary: 'A fence is longer than the fences inside it.',
  explanation:
    'Lengthens a fence that an inner one closes early, if its marks balance and it [holds a ' +
    'page](#fences).',
  before: ['```md', 'Run:', '', '```sh', 'hoist', '```', '```'],
  after: ['````md', 'Run:', '', '```sh', 'hoist', '```', '````'],
  kind: 'fault',
  mode: 'fences',
  stage: 'fences',
  *check(document) {
    for (const { fence, fault } of document.faultyFences) {
      if (fault.rule !== 'fence-nested') continue;
      const length = enclosingLength(document, fence, fault.closer);
      const message = `An inner fence closes this one early; expected ${length} marks here and on its closer`;
      yield repair(message, offsetOf(document, fence), fenceEdits(document, { fence, fault }));
    }
  },
});
