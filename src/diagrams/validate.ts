import type { Diagnostic } from '../support/diagnostic.js';
import { DiagramError } from './diagram-error.js';
import { parseWhole } from './embedded/parse.js';
import { findType } from './find-type.js';
import { warnOfPreamble } from './repair/preamble-slips.js';
import { quote } from './syntax/cursor.js';
import { MAX_MERMAID_LENGTH } from './syntax/limits.js';
import { openSource } from './syntax/source.js';

export interface ValidationResult {
  /** False when the source has a syntax error. A warning leaves it true. */
  valid: boolean;
  /** True only if Mermaid itself would draw it: it has no error and no slip, is within Mermaid's limits, and is of a type that we read. */
  portable: boolean;
  diagnostics: Diagnostic[];
}

export function validate(text: string): ValidationResult {
  try {
    const source = openSource(text);
    const type = findType(source);
    if (type) {
      source.isThorough = true;
      warnOfPreamble(source);
      const model = parseWhole(type, source);
      const fits = text.length <= MAX_MERMAID_LENGTH && (type.fitsMermaid?.(model) ?? true);
      const { warnings } = source;
      return { valid: true, portable: warnings.length === 0 && fits, diagnostics: warnings };
    }
    const message = `Found a ${quote(source.keyword)} diagram, which was not checked: ascfix does not know its syntax`;
    const unchecked = source.warning('mermaid-unchecked', message, source.keywordOffset);
    return { valid: true, portable: false, diagnostics: [...source.warnings, unchecked] };
  } catch (error) {
    if (!(error instanceof DiagramError)) throw error;
    const { message, line, column } = error;
    return {
      valid: false,
      portable: false,
      diagnostics: [
        { rule: 'mermaid-syntax', severity: 'error', kind: 'fault', message, line, column, fixable: false },
      ],
    };
  }
}
