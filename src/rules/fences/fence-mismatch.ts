import { warning } from '../report.js';
import { defineRule } from '../rule.js';

export const fenceMismatch = defineRule({
  name: 'fence-mismatch',
  summary: 'The opener and closer of a fence match.',
  explanation: 'Only warns, of the [broken fences](#fences) that only a guess could repair.',
  before: ['```sh', 'hoist', '~~~'],
  after: ['```sh', 'hoist', '```'],
  help: 'Repair it by hand, as the message says.',
  kind: 'fault',
  mode: 'fences',
  stage: 'fences',
  *check({ faultyFences, lines, starts }) {
    for (const { fault } of faultyFences) {
      if (fault.rule !== 'fence-mismatch') continue;
      yield warning(fault.message, starts[fault.line] + lines[fault.line].search(/``|~~~/));
    }
  },
});
