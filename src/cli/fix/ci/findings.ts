import { readSource } from '../../../markdown/source.js';
import type { Diagnostic } from '../../../support/diagnostic.js';
import type { Unprocessed } from '../../files/open.js';
import { reportPathOf } from './report-path.js';

/** One file of a repair or a validation. */
export type FileReport = (
  Unprocessed | { status: 'modified' | 'unchanged' | 'valid' | 'invalid'; file: string }
) & {
  diagnostics: readonly Diagnostic[];
};

export interface Annotation {
  level: 'error' | 'warning' | 'note';
  message: string;
  /** From the repository's root, with forward slashes. */
  path: string;
  /** Absent when a file as a whole failed or was skipped. */
  at?: Pick<Diagnostic, 'rule' | 'kind' | 'line' | 'column'> & {
    /** Just past the line's last character: a diagnostic says where it starts, and covers the rest of its line. */
    endColumn: number;
  };
}

/** `source` is the text that the diagnostics point into. */
export function findingsOf(report: FileReport, source: string, repaired: boolean): Annotation[] {
  const { status, diagnostics } = report;
  if (status !== 'error' && status !== 'skipped' && diagnostics.length === 0) return [];
  const path = reportPathOf(report.file);
  if (status === 'error') return [{ level: 'error', message: report.error, path }];
  if (status === 'skipped') return [{ level: 'note', message: `Skipped: ${report.reason}`, path }];
  const { lines } = readSource(source);
  return diagnostics.map(({ severity, message, fixable, rule, kind, line, column }) => {
    const endColumn = Math.max(column, (lines[line - 1] ?? '').length + 1);
    const at = { rule, kind, line, column, endColumn };
    return repaired && fixable
      ? { level: 'note', message: `Repaired: ${message}`, path, at }
      : { level: severity, message, path, at };
  });
}
