// What Mermaid makes of the whole source decides how grave a slip or an error is.
import { declineIf } from '../../diagram-error.js';
import { quote } from '../../syntax/cursor.js';
import { MAX_MERMAID_LENGTH } from '../../syntax/limits.js';
import type { Findings, Slip } from '../../syntax/slip.js';
import type { Source } from '../../syntax/source.js';
import { rewriteHabits } from './habits.js';
import { refusalOf } from './mermaid-grammar.js';

/** The slip of a diagram that `rewriteHabits` has work in. */
export const FOREIGN_FORM = "Found another language's form; Mermaid expects its own";

/** Runs the parser. Where Mermaid accepts the source, an error is declined and a slip is a doubt. */
export function withVerdict<Model>(source: Source, parse: (findings: Findings) => Model): Model {
  const { slips, text } = source;
  const first = slips.length;
  const misreadings: Slip[] = [];
  const findings = { misreadings, isRefused: false };
  const canJudge = text.length <= MAX_MERMAID_LENGTH;
  const isAccepted = (): boolean =>
    canJudge && refusalOf(source.olderText(), source.keywordOffset) === undefined;
  const model = declineIf(isAccepted, () => parse(findings));
  if (!canJudge || (slips.length === first && misreadings.length === 0 && !source.isThorough)) return model;

  const refusal = refusalOf(source.olderText(), source.keywordOffset);
  if (refusal === undefined && !findings.isRefused) {
    for (const slip of slips.slice(first)) if (slip.kind === 'refused') slip.kind = 'doubtful';
    for (const { message, offset } of misreadings) source.warnOfHidden(message, offset);
    return model;
  }
  for (const slip of misreadings) slips.push(slip);
  const habit = source.ids && rewriteHabits(text);
  if (habit) {
    // The other slips may come from misreading these lines. The next pass finds those that do not.
    slips.length = first;
    source.warn(FOREIGN_FORM, habit.offset);
  } else if (refusal !== undefined && slips.length === first) {
    const found = /\S{1,100}/.exec(text.slice(refusal, refusal + 100))?.[0];
    source.warn(
      `Found ${found ? quote(found) : 'the end of the diagram'}; Mermaid expects a statement or its rest`,
      refusal,
    );
  }
  return model;
}
