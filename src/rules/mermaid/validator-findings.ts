import { onceForEach } from '../../markdown/document.js';
import { endOfLine } from '../../markdown/source.js';
import { warning } from '../report.js';
import type { Rule, RuleContext } from '../rule.js';
import { validateBlocks } from './validate-blocks.js';

const diagnosticsOf = onceForEach(({ text, syntax }, { diagrams, remember }: RuleContext) => {
  if (!diagrams) return [];
  return validateBlocks(text, syntax, (source) =>
    remember('validation', source, () => diagrams.validate(source)),
  ).diagnostics;
});

/** A check that reports what `validate` finds under a rule's name. All are warnings, as nothing is repaired. */
export function validatorFindings(name: string): Rule['check'] {
  return (document, context) =>
    diagnosticsOf(document, context)
      .filter(({ rule }) => rule === name)
      .map(({ message, line, column }) => {
        // The source of an empty fence at the end of a file starts below the last line.
        const isPastEnd = line > document.lines.length;
        return warning(
          message,
          isPastEnd ? endOfLine(document, document.lines.length - 1) : document.starts[line - 1] + column - 1,
        );
      });
}
