import { DIALECTS } from '../../markdown/dialects/index.js';
import { type Document, readDocument } from '../../markdown/document.js';
import type { Check } from './check.js';

/** The blocks of a checked document, in its dialect. Nothing for one that is not to be read. */
export function readingOf({ document, treatment: { syntax, options } }: Check): Document | undefined {
  const dialect = options?.dialect ?? 'auto';
  return (
    syntax &&
    readDocument(document.getText(), syntax, undefined, dialect === 'auto' ? undefined : DIALECTS[dialect])
  );
}
