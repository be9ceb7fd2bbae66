import { defineRule } from '../rule.js';
import { validatorFindings } from './validator-findings.js';

export const mermaidUnchecked = defineRule({
  name: 'mermaid-unchecked',
  summary: 'A diagram is of a type that ascfix can check.',
  explanation: 'Tells of a diagram whose type ascfix does not read. It never fails a run, and has no switch.',
  before: ['```mermaid', 'harvest-beta', '```'],
  after: ['<!-- ascfix:ignore-next -->', '```mermaid', 'harvest-beta', '```'],
  help: 'Check it with Mermaid itself.',
  kind: 'fault',
  mode: 'validate',
  stage: 'mermaid',
  check: validatorFindings('mermaid-unchecked'),
});
