// The parsers say where a source stops making sense and which blocks are open, so no type needs code of its own here.
import { DiagramError } from './diagram-error.js';
import { findType } from './find-type.js';
import { MAX_SOURCE_LENGTH } from './syntax/limits.js';
import { type Source, openSource } from './syntax/source.js';

/** One cut can uncover another fault, as in a chain of references to later lines. After so many, each cut doubles. */
const EXACT_CUTS = 16;
const HALF_CHARACTER = /[\ud800-\udbff]$/;

export interface FinishedPart {
  /** It parses, or is past a limit. Its lines are the source's, and then closers. */
  readonly text: string;
  /** How many of its lines are whole lines of the source. */
  readonly wholeLines: number;
}

/** Why a text does not parse. */
interface Fault {
  readonly offset: number;
  /** How far the parser had read. */
  readonly reached: number;
  readonly closers: readonly string[];
}

/** The longest start of a Mermaid source that is sound once its blocks are closed. Undefined if it has no header yet. */
export function finishedPart(given: string): FinishedPart | undefined {
  if (given.length > MAX_SOURCE_LENGTH) return { text: given, wholeLines: 0 };
  const whole = given.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  let kept = HALF_CHARACTER.test(whole.slice(-1)) ? whole.slice(0, -1) : whole;
  for (let cuts = 0; kept !== ''; cuts++) {
    const closed = withClosers(kept);
    if (typeof closed === 'string') return { text: closed, wholeLines: kept.split('\n').length - 1 };
    // A half-written line can make an earlier one look wrong, so it goes first.
    const isMidLine = cuts === 0 && !kept.endsWith('\n');
    const leastCut = 2 ** Math.max(0, cuts - EXACT_CUTS);
    kept = beforeStatement(kept, Math.min(isMidLine ? Infinity : closed.offset, kept.length - leastCut));
  }
  return undefined;
}

/** The text with its open blocks closed, or the place of a fault that closing does not mend. */
function withClosers(open: string): string | { offset: number } {
  const lastLine = open.lastIndexOf('\n') + 1;
  const lastWords = open.slice(lastLine).trim();
  let text = open;
  let previous: Fault | undefined;
  for (let fault = faultIn(text); fault; previous = fault, fault = faultIn(text)) {
    const { offset, closers } = fault;
    if (closers.length === 0) return { offset };
    if (offset === previous?.offset) return { offset: previous.reached };
    // `en` would pass for a node, and `end no` for a line of a note.
    if (!previous && lastWords !== '' && closers[0].startsWith(lastWords) && closers[0] !== lastWords)
      return { offset: lastLine };
    text += `${text.endsWith('\n') ? '' : '\n'}${closers.join('\n')}\n`;
  }
  return text;
}

function faultIn(text: string): Fault | undefined {
  let source: Source | undefined;
  try {
    source = openSource(text);
    const type = findType(source);
    if (!type) return { offset: 0, reached: 0, closers: [] };
    type.parse(source);
    return undefined;
  } catch (error) {
    if (!(error instanceof DiagramError)) throw error;
    if (source?.isPastLimit) return undefined;
    let lineStart = 0;
    for (let line = 1; line < error.line; line++) lineStart = text.indexOf('\n', lineStart) + 1;
    const offset = lineStart + error.column - 1;
    return { offset, reached: source?.offset ?? offset, closers: source?.missingClosers ?? [] };
  }
}

/** The text up to the last line end or semicolon before an offset. */
function beforeStatement(text: string, offset: number): string {
  const start = text.slice(0, Math.max(0, offset));
  return start.slice(0, Math.max(start.lastIndexOf('\n'), start.lastIndexOf(';')) + 1);
}
