import { TreeBuilder, warnOfGapAfterHeader } from '../syntax/indentation.js';
import { labelLines } from '../syntax/labels/label.js';
import { replace } from '../syntax/slip.js';
import type { Source } from '../syntax/source.js';
import { checkCount } from '../syntax/values.js';
import type { Cause, Ishikawa } from './model.js';

const KEYWORD = /ishikawa\b/iy;

/** The first line is the effect, and every other a cause. Mermaid has no `title` or `accTitle` here. */
export function parseIshikawa(source: Source): Ishikawa {
  if (source.offset === source.written.length)
    source.doubt('Found the header alone; Mermaid expects the effect on the next line');
  if (source.next === '-')
    source.warnOfHidden(
      'Found text joined to the header, which Mermaid takes for the effect; expected "ishikawa-beta"',
    );
  warnOfGapAfterHeader(source);
  const trees = new TreeBuilder<Cause>(source);
  let margin: number | undefined;
  let causes = 0;
  for (source.skipBlank(); !source.atEnd; source.skipBlank()) {
    const { offset, text } = source;
    if (source.sees(KEYWORD)) {
      const message = 'Found "ishikawa" at the start of a line; Mermaid expects it in the header alone';
      source.warn(message, offset, replace(offset, offset + 1, `#${text.charCodeAt(offset)};`));
    }
    const indent = offset - text.lastIndexOf('\n', offset) - 1;
    if (trees.last) {
      // A cause that is indented less than the first is a main cause too.
      margin ??= indent;
      checkCount(source, ++causes, 'causes');
    }
    const level = margin === undefined ? -1 : Math.max(indent, margin);
    trees.add({ label: labelLines(source.restOfLine()), children: [] }, level, offset);
  }
  return { effect: trees.roots[0] };
}
