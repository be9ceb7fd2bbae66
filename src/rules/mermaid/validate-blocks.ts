import type { ValidationResult } from '../../diagrams/validate.js';
import { findMermaidBlocks } from '../../markdown/embedded-blocks.js';
import { placeInFile } from '../../markdown/place-in-file.js';
import type { Syntax } from '../../markdown/syntax.js';
import type { Diagnostic } from '../../support/diagnostic.js';

export interface BlockVerdicts {
  diagrams: number;
  /** Whether Mermaid would draw them all. */
  portable: boolean;
  diagnostics: Diagnostic[];
}

/** What is wrong with the Mermaid blocks of a document, outside its ignored regions. */
export function validateBlocks(
  text: string,
  syntax: Syntax,
  validate: (source: string) => ValidationResult,
): BlockVerdicts {
  const blocks = findMermaidBlocks(text, syntax).filter(({ ignored }) => !ignored);
  const results = blocks.map(({ source }) => validate(source));
  return {
    diagrams: blocks.length,
    portable: results.every(({ portable }) => portable),
    diagnostics: blocks.flatMap((block, at) =>
      results[at].diagnostics
        .filter(({ rule }) => !block.exempt.includes(rule))
        .map((found) => placeInFile(found, block)),
    ),
  };
}
