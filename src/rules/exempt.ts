import { type Document, isExempt } from '../markdown/document.js';
import { lineAt } from '../markdown/source.js';
import type { Report } from './report.js';

/** Whether a report of the rule `name` reaches into lines that an ignore marker keeps from it. */
export function isExempted(document: Document, name: string, report: Report): boolean {
  if (document.exempt.size === 0) return false;
  const { findings } = report;
  const edits = report.makeEdits?.() ?? report.edits;
  const touches = (rule: string, start: number, end: number): boolean =>
    isExempt(document, rule, { start: lineAt(document, start), end: lineAt(document, end) + 1 });
  const rules = new Set(findings.map(({ rule = name }) => rule));
  return (
    findings.some(({ rule = name, offset }) => touches(rule, offset, offset)) ||
    [...rules].some((rule) => edits.some(({ start, end }) => touches(rule, start, end)))
  );
}
