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
}

export function repair(message: string, offset: number, edits: Edit[]): Report {
  return { findings: [{ message, offset, fixable: true }], edits };
}

export function warning(message: string, offset: number): Report {
  return { findings: [{ message, offset, fixable: false }], edits: [] };
}

export function ofKind(kind: Kind, { findings, edits }: Report): Report {
  return { findings: findings.map((finding) => ({ ...finding, kind })), edits };
}

export function endingAt(end: number, { findings, edits }: Report): Report {
  return { findings: findings.map((finding) => ({ ...finding, end })), edits };
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
