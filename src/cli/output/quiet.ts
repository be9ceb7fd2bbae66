import type { Diagnostic } from '../../support/diagnostic.js';

/** A run must not fail without a word. */
export const HIDDEN_FAILURE = '--strict fails this run; leave out --quiet to see why';

/** A file's entry as `--quiet` reports it. */
export function errorsAlone<Entry extends { diagnostics: Diagnostic[] }>(entry: Entry): Entry {
  return { ...entry, diagnostics: entry.diagnostics.filter(({ severity }) => severity === 'error') };
}
