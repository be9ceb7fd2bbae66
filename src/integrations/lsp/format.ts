import type { Range, TextEdit } from 'vscode-languageserver';
import type { LineRange } from '../../markdown/source.js';
import { editsOfSteps, overlap, type Step, stepsAround } from '../../rules/editor/steps.js';
import type { Check } from './check.js';
import { linesOf, textEditsOf } from './convert.js';
import { readingOf } from './reading.js';

export function editsFor({ document, steps }: Check, chosen: Iterable<Step> = steps): TextEdit[] {
  return textEditsOf(document, editsOfSteps(document.getText(), steps, new Set(chosen)));
}

/** Makes each repair that the range touches, and makes it whole. */
export function formatRange(check: Check, range: Range): TextEdit[] {
  return editsFor(check, stepsAround(check.steps, widened(check, linesOf(range))));
}

/** A selection may hold only the sound rows of a table or a drawing. */
function widened(check: Check, lines: LineRange): LineRange {
  const touched = (readingOf(check)?.blocks ?? []).filter(
    (block) => ['table', 'fence', 'indented'].includes(block.kind) && overlap(block, lines),
  );
  return {
    start: Math.min(lines.start, touched.at(0)?.start ?? Infinity),
    end: Math.max(lines.end, touched.at(-1)?.end ?? 0),
  };
}
