import type { MarkerSlip } from '../../markdown/ignore.js';
import { printable } from '../../support/printable.js';
import { warning } from '../report.js';
import { defineRule } from '../rule.js';

function messageOf(slip: MarkerSlip): string {
  switch (slip.problem) {
    case 'no-end':
      return 'Ignored region has no end marker, so it runs to the end of the file';
    case 'no-start':
      return 'This marker ends an ignored region, but none is open';
    case 'unknown-rule':
      return `Marker names the unknown rule "${printable(slip.word)}", which is taken to mean every rule`;
    case 'not-read':
      return `Marker names the unknown rule "${printable(slip.word)}", so it is read as a plain comment`;
  }
}

export const ignoreMarker = defineRule({
  name: 'ignore-marker',
  summary: 'An ignored region has a start and an end.',
  explanation: 'Only warns. [Ignore markers](#ignore-markers) are obeyed whether or not this rule is on.',
  before: ['<!-- ascfix:ignore -->', '* this bullet stays'],
  after: ['<!-- ascfix:ignore -->', '* this bullet stays', '<!-- /ascfix:ignore -->'],
  help: 'Add the marker that is missing, or correct the name of the rule.',
  kind: 'fault',
  mode: 'always',
  stage: 'appearance',
  check: ({ markerSlips }) => markerSlips.map((slip) => warning(messageOf(slip), slip.offset)),
});
