import type { Diagnostic } from '../support/diagnostic.js';
import type { Edit } from '../support/edits.js';

export type Kind = Diagnostic['kind'];

export interface Finding {
  message: string;
  offset: number;
  /** Where an editor's underline ends, unless the message quotes the text at `offset`. Default: with the line. */
  end?: number;
  fixable: boolean;
  /** Whether it fails a check although it is not repaired. */
  isError?: boolean;
  /** Default: the kind of its rule. */
  kind?: Kind;
  /** Only from a check that several rules share. Default: the name of the rule that was asked. */
  rule?: string;
}

/** What a rule says of one place. Its edits are made together, or not at all. */
export interface Report {
  findings: Finding[];
  edits: Edit[];
  /** In place of `edits` that take long to make, which a check can do without. It gives at least one. */
  makeEdits?: () => Edit[];
  /** Whether a repair of the looks may give other rules work, so that even a check has to make it and go on. */
  uncovers?: boolean;
}

export function repair(message: string, offset: number, edits: Edit[]): Report {
  return { findings: [{ message, offset, fixable: true }], edits };
}

export function deferredRepair(message: string, offset: number, makeEdits: () => Edit[]): Report {
  return { findings: [{ message, offset, fixable: true }], edits: [], makeEdits };
}

export function warning(message: string, offset: number): Report {
  return { findings: [{ message, offset, fixable: false }], edits: [] };
}

/** Sets the kind of a new report's findings. */
export function ofKind(kind: Kind, report: Report): Report {
  for (const finding of report.findings) finding.kind = kind;
  return report;
}

/** Sets where a new report's findings end. */
export function endingAt(end: number, report: Report): Report {
  for (const finding of report.findings) finding.end = end;
  return report;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
