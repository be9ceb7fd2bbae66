import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { LineRange } from '../../markdown/source.js';
import { addMarker } from '../../rules/editor/add-marker.js';
import { overlap, withGroundwork } from '../../rules/editor/steps.js';
import { groupBy } from '../../support/collections.js';
import type { Edit } from '../../support/edits.js';
import type { Check } from './check.js';
import { diagnosticOf, linesOf, rangeOf, textEditsOf } from './convert.js';
import { diagramAt, draw } from './diagram.js';
import { editsFor } from './format.js';
import { readingOf } from './reading.js';
import { toMermaid } from './to-mermaid.js';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.ascfix`;

/** Each takes a pass over the document's repairs, and no menu shows so many. */
const MAX_QUICK_FIXES = 500;

type Offer = Omit<CodeAction, 'kind' | 'edit'> & { edits: TextEdit[] };

/** What is on offer under each kind, in the order of a menu. */
const OFFERS: Record<string, (check: Check, request: CodeActionParams) => Offer[]> = {
  [CodeActionKind.QuickFix]: quickFixes,
  [FIX_ALL]: (check) => [{ title: 'Fix all that ascfix can repair', edits: editsFor(check) }],
  [CodeActionKind.RefactorRewrite]: (check, { range }) => rewrites(check, linesOf(range)),
};

export const ACTION_KINDS = Object.keys(OFFERS);

/** With `isVersioned`, each edit names its version of the document, so that the editor can refuse a stale one. */
export function codeActions(check: Check, request: CodeActionParams, isVersioned: boolean): CodeAction[] {
  if (!check.treatment.options) return [];
  const { uri, version } = check.document;
  const editOf = (edits: TextEdit[]): WorkspaceEdit =>
    isVersioned
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  const only = request.context.only ?? [];
  const isWanted = (kind: string): boolean =>
    only.length === 0 || only.some((wanted) => wanted === '' || `${kind}.`.startsWith(`${wanted}.`));
  return ACTION_KINDS.filter(isWanted).flatMap((kind) =>
    OFFERS[kind](check, request)
      .filter(({ edits }) => edits.length > 0)
      .map(({ edits, ...offer }) => ({ ...offer, kind, edit: editOf(edits) })),
  );
}

function quickFixes(check: Check, { range, context }: CodeActionParams): Offer[] {
  const { document, problems, steps } = check;
  const lines = linesOf(range);
  const asked = new Set(
    context.diagnostics.map(({ code, range: { start } }) => `${document.offsetAt(start)} ${code}`),
  );
  const near = problems.filter(
    (problem) => problem.steps.length > 0 && overlap(linesOf(rangeOf(document, problem)), lines),
  );
  const isAsked = groupBy(near, ({ start, diagnostic }) => asked.has(`${start} ${diagnostic.rule}`));
  const ranked = [...(isAsked.get(true) ?? []), ...(isAsked.get(false) ?? [])];
  // The faults of one drawing or diagram share one repair.
  return [...groupBy(ranked, (problem) => problem.steps[0]).values()]
    .slice(0, MAX_QUICK_FIXES)
    .map((group) => {
      const { rule, message } = group[0].diagnostic;
      const wanted = group.flatMap((problem) => problem.steps);
      return {
        title: `Fix ${rule}: ${message}`,
        diagnostics: group.map((problem) => diagnosticOf(document, problem)),
        isPreferred: true,
        edits: editsFor(check, withGroundwork(steps, wanted)),
      };
    });
}

function rewrites(check: Check, lines: LineRange): Offer[] {
  const reading = readingOf(check);
  if (!reading) return [];
  const offer = (title: string, edit: Edit | undefined): Offer => ({
    title,
    edits: edit ? textEditsOf(check.document, [edit]) : [],
  });
  const diagram = diagramAt(reading, lines);
  const marker = diagram && addMarker(reading, diagram, () => draw(diagram).drawing);
  return [
    offer(
      'Convert this drawing to Mermaid',
      toMermaid(reading, lines, check.treatment.options?.ambiguousWidth ?? 1),
    ),
    offer('Add an ascfix:render drawing below this Mermaid block', marker),
  ];
}
