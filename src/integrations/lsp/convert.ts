import { type Diagnostic, DiagnosticSeverity, type Range, type TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { LineRange } from '../../markdown/source.js';
import type { Problem } from '../../rules/editor/inspect.js';
import type { Edit } from '../../support/edits.js';

export const SOURCE = 'ascfix';

export function rangeOf(document: TextDocument, { start, end }: { start: number; end: number }): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

/** A selection of whole lines ends at the start of the next one, which is no part of it. */
export function linesOf({ start, end }: Range): LineRange {
  return { start: start.line, end: end.character === 0 && end.line > start.line ? end.line : end.line + 1 };
}

export function diagnosticOf(document: TextDocument, problem: Problem): Diagnostic {
  const { rule, severity, message } = problem.diagnostic;
  return {
    range: rangeOf(document, problem),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: SOURCE,
    code: rule,
    message,
  };
}

/** Editors keep the cursor, marks and folds only in text that no edit covers, so each is cut down to what differs. */
export function textEditsOf(document: TextDocument, edits: readonly Edit[]): TextEdit[] {
  const text = document.getText();
  return edits
    .flatMap((edit) => byLine(text, trimmed(text, edit)))
    .map((edit) => trimmed(text, edit))
    .filter((edit) => edit.start < edit.end || edit.text !== '')
    .map((edit) => ({ range: rangeOf(document, edit), newText: edit.text }));
}

function byLine(text: string, edit: Edit): Edit[] {
  const [before, after] = [text.slice(edit.start, edit.end), edit.text].map((part) => part.split(/(?<=\n)/));
  if (before.length !== after.length) return [edit];
  let end = edit.start;
  return before.map((line, at) => ({ start: end, end: (end += line.length), text: after[at] }));
}

/** No position lies inside a surrogate pair or a CRLF. */
function isInsidePair(text: string, offset: number): boolean {
  return /^(?:[\ud800-\udbff][\udc00-\udfff]|\r\n)/.test(text.slice(Math.max(0, offset - 1), offset + 1));
}

function trimmed(text: string, edit: Edit): Edit {
  const start = edit.start - Number(edit.start > 0 && isInsidePair(text, edit.start));
  const end = edit.end + Number(edit.end > 0 && isInsidePair(text, edit.end));
  const before = text.slice(start, end);
  const after = text.slice(start, edit.start) + edit.text + text.slice(edit.end, end);
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  if (head > 0 && (isInsidePair(before, head) || isInsidePair(after, head))) head--;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && [before, after].some((part) => isInsidePair(part, part.length - tail))) tail--;
  return { start: start + head, end: end - tail, text: after.slice(head, after.length - tail) };
}
