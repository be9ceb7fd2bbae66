import { declineIf } from '../../diagram-error.js';
import { quote } from '../../syntax/cursor.js';
import { MAX_MERMAID_LENGTH } from '../../syntax/limits.js';
import type { Source } from '../../syntax/source.js';

/** Where Mermaid 11 stops reading a text, from `start` on. Nothing if it accepts all of it. */
export type Grammar = (text: string, start: number) => number | undefined;

/**
 * Runs a forgiving parser, and holds what it finds against Mermaid's own grammar, which accepts many odd lines by
 * chance. If that accepts the source, slips become doubts and an error is declined. In a thorough reading, it also finds
 * what the parser let pass. Otherwise it does so only for a suspect source, so that a sound one is read once.
 */
export function withSecondOpinion<Model>(
  source: Source,
  grammar: Grammar,
  parse: () => Model,
  isSuspect = (): boolean => false,
): Model {
  if (source.text.length > MAX_MERMAID_LENGTH) return parse();
  const { offset: start, slips } = source;
  const earlier = slips.length;
  const findRefusal = (): number | undefined => grammar(`${withEntitiesHidden(source.olderText())}\n`, start);
  const model = declineIf(() => findRefusal() === undefined, parse);
  const refused = slips.slice(earlier).filter(({ kind }) => kind === 'refused');
  if (refused.length === 0 && !source.isThorough && !isSuspect()) return model;
  const refusal = findRefusal();
  if (refusal === undefined) for (const slip of refused) slip.kind = 'doubtful';
  else if (refused.length === 0) {
    const offset = Math.min(refusal, source.text.trimEnd().length);
    const rest = source.text.slice(offset).split('\n', 1)[0].trim();
    const found = rest ? quote(rest) : 'the end of the diagram';
    source.warn(`Found ${found}; Mermaid expects a statement that it can read`, offset);
  }
  return model;
}

/** Mermaid swaps each `#name;` for signs that only a label may hold, but first takes a semicolon from a style. */
function withEntitiesHidden(text: string): string {
  if (!text.includes('#')) return text;
  return text
    .replace(/(?:style|classDef).*/g, (line) => {
      const last = line.lastIndexOf(';');
      const hasColour = last > 0 && /:[^\s:#]*#/.test(line.slice(0, last));
      return hasColour ? `${line.slice(0, last)}_${line.slice(last + 1)}` : line;
    })
    .replace(/#\w+;/g, (code) => '°'.repeat(code.length));
}
