import { offsetOf } from '../../markdown/document.js';
import { warning } from '../report.js';
import { defineRule } from '../rule.js';
import { markersOf } from './find.js';

export const diagramWidth = defineRule({
  name: 'diagram-width',
  summary: "A marker's drawing fits its width.",
  explanation:
    'Warns of a drawing that cannot fit without cutting text. It is written as wide as it must be.',
  before: ['<!-- ascfix:render width=4', 'flowchart LR', '  sow', '-->'],
  after: ['<!-- ascfix:render width=40', 'flowchart LR', '  sow', '-->'],
  help: 'Raise width=N in the marker, or shorten the labels.',
  kind: 'style',
  mode: 'markers',
  stage: 'markers',
  *check(document, context) {
    for (const { marker, tooWide } of markersOf(document, context).drawn)
      if (tooWide) yield warning(tooWide, offsetOf(document, marker));
  },
});
