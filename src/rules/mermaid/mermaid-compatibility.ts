import { defineRule } from '../rule.js';
import { checkMermaid } from './check.js';
import { validatorFindings } from './validator-findings.js';

export const mermaidCompatibility = defineRule({
  name: 'mermaid-compatibility',
  summary: 'A diagram has no slip that Mermaid itself refuses.',
  explanation:
    'Makes the [smallest edit](mermaid-repair.md) to source that ascfix understands and Mermaid does not. ' +
    'Without `mermaid`, `--check` and `--reporter` only warn.',
  before: ['```mermaid', 'flowchart LR', '  a[sow (rye)]', '```'],
  after: ['```mermaid', 'flowchart LR', '  a["sow (rye)"]', '```'],
  kind: 'fault',
  mode: 'mermaid',
  stage: 'mermaid',
  repeats: 'render-source',
  check: checkMermaid,
  checkInput: validatorFindings('mermaid-compatibility'),
});
