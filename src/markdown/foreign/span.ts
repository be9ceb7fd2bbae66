import type { LineRange } from '../source.js';

/** Lines that their author may mean as something other than Markdown. */
export interface ForeignSpan extends LineRange {
  /** Whether they are known to be code or the like. Else they are left for want of proof that they are Markdown. */
  isVerbatim: boolean;
}

const VERBATIM_NAME =
  /^(?:code(?:-?block|-cell)?|sourcecode|highlight|comment|capture|(?:block-?|display-?)?math(?:-?block|-?display)?|katex|latex|mermaid|plantuml|graphviz)$/i;

/** Whether a tag, a directive or a class of this name holds text that is shown or run as it stands. */
export function isVerbatimName(name: string): boolean {
  return VERBATIM_NAME.test(name);
}

export function inDoubt({ start, end }: LineRange): ForeignSpan {
  return { start, end, isVerbatim: false };
}

export function verbatim({ start, end }: LineRange): ForeignSpan {
  return { start, end, isVerbatim: true };
}
