import { warning } from '../report.js';
import { defineRule } from '../rule.js';

const NO_END = 'Ignored region has no end marker, so it runs to the end of the file';
const NO_START = 'This marker ends an ignored region, but none is open';

export const ignoreMarker = defineRule({
  name: 'ignore-marker',
  summary: 'An ignored region has a start and an end.',
  explanation: 'Only warns. [Ignore markers](#ignore-markers) are obeyed whether or not this rule is on.',
  before: ['<!-- ascfix:ignore -->', '* this bullet stays'],
  after: ['<!-- ascfix:ignore -->', '* this bullet stays', '<!-- /ascfix:ignore -->'],
  help: 'Add the marker that is missing.',
  kind: 'fault',
  mode: 'always',
  stage: 'appearance',
  check: ({ unpairedMarkers }) =>
    unpairedMarkers.map(({ role, offset }) => warning(role === 'start' ? NO_END : NO_START, offset)),
});
