import { defineRule } from '../rule.js';
import { checkMermaid } from './check.js';

export const mermaidHiddenText = defineRule({
  name: 'mermaid-hidden-text',
  summary: 'Mermaid shows all the text of a diagram.',
  explanation:
    'Only warns, of a line that Mermaid accepts and shows in part. The rest may be meant as a comment.',
  before: ['```mermaid', 'sequenceDiagram', '  Ada->>Bo: close ticket #12', '```'],
  after: ['```mermaid', 'sequenceDiagram', '  Ada->>Bo: close ticket #35;12', '```'],
  help: 'Write the character as the entity code that the message names.',
  kind: 'fault',
  mode: 'mermaid',
  stage: 'mermaid',
  check: checkMermaid,
});
