import { defineRule } from '../rule.js';
import { checkMermaid } from './check.js';
import { validatorFindings } from './validator-findings.js';

export const mermaidSyntax = defineRule({
  name: 'mermaid-syntax',
  summary: 'A Mermaid diagram has no syntax error.',
  explanation:
    'Rewrites what is not Mermaid where the [meaning is plain](mermaid-repair.md). What only a guess could ' +
    'mend is an error that is not fixable. Without `mermaid`, `--check` and `--reporter` only warn.',
  before: ['```mermaid', 'flowchart LR', '  // the short way', '  sow --> reap', '```'],
  after: ['```mermaid', 'flowchart LR', '  %% the short way', '  sow --> reap', '```'],
  kind: 'fault',
  mode: 'mermaid',
  stage: 'mermaid',
  repeats: 'render-source',
  check: checkMermaid,
  checkInput: validatorFindings('mermaid-syntax'),
});
