// The parsers say where a source stops making sense and which blocks are open, so no type needs code of its own here.
import { DiagramError } from './diagram-error.js';
import { parseWhole } from './embedded/parse.js';
import { findType } from './find-type.js';
import { MAX_SOURCE_LENGTH } from './syntax/limits.js';
import { type Source, openSource } from './syntax/source.js';

/** One cut can uncover another fault, as in a chain of references to later lines. After so many, each cut doubles. */
const EXACT_CUTS = 16;
const HALF_CHARACTER = /[\ud800-\udbff]/;

export interface FinishedPart {
  /** A start of the source, and then closers. It parses, or is past a limit. */
  readonly text: string;
  /** A source of the same type, without statements. */
  readonly header?: string;
}

/** Why a text cannot be drawn as it stands. */
interface Fault {
  readonly offset: number;
  /** For open blocks: the lines that close them, and how far the parser had read. */
  readonly open?: { readonly closers: readonly string[]; readonly reached: number };
}

/** The longest start of a Mermaid source that is sound once its blocks are closed. Undefined if there is none. */
export function finishedPart(given: string): FinishedPart | undefined {
  if (given.length > MAX_SOURCE_LENGTH) return { text: given };
  // As the parser sees it, so that its offsets hold here.
  const whole = given.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  let kept = HALF_CHARACTER.test(whole.slice(-1)) ? whole.slice(0, -1) : whole;
  for (let cuts = 0; kept !== ''; cuts++) {
    const closed = withClosers(kept);
    if ('text' in closed) return closed;
    // A half-written line can make an earlier one look wrong, so it goes first.
    const fault = cuts === 0 && !kept.endsWith('\n') ? kept.length : closed.offset;
    const leastCut = 2 ** Math.max(0, cuts - EXACT_CUTS);
    kept = kept.slice(0, statementStart(kept, Math.min(fault, kept.length - leastCut)));
  }
  return undefined;
}

/** The text with its open blocks closed, or a fault that closing does not mend. */
function withClosers(written: string): FinishedPart | Fault {
  const last = statementStart(written, written.length);
  const lastWords = written.slice(last).trim();
  let text = written;
  let previous: Fault | undefined;
  for (;;) {
    const result = read(text, last, written.length);
    if ('text' in result || !result.open) return result;
    if (previous?.open && previous.offset === result.offset) return { offset: previous.open.reached };
    const { closers } = result.open;
    // `en` would pass for a node, and `end no` for a line of a note.
    if (lastWords && lastWords !== closers[0] && closers[0].startsWith(lastWords)) return { offset: last };
    text += `${text.endsWith('\n') ? '' : '\n'}${closers.join('\n')}\n`;
    previous = result;
  }
}

/** Parses a text whose statement from `last` to `end` may still grow. */
function read(text: string, last: number, end: number): FinishedPart | Fault {
  let source: Source | undefined;
  try {
    source = openSource(text);
    const type = findType(source);
    if (!type) return { offset: 0 };
    parseWhole(type, source);
  } catch (error) {
    if (!(error instanceof DiagramError)) throw error;
    if (source?.isPastLimit) return { text };
    const open = source?.missingClosers && { closers: source.missingClosers, reached: source.offset };
    return { offset: offsetOf(text, error), open };
  }
  const offset = source.openString ?? (isHalfWritten(source, last, end) ? last : undefined);
  return offset === undefined ? { text, header: source.keyword } : { offset };
}

/** Parsers forgive much of what a cut leaves, such as `A->>B` without its text. A slip made earlier too is a habit. */
function isHalfWritten({ slips }: Source, start: number, end: number): boolean {
  if (start === end) return false;
  const habits = new Set(slips.filter(({ offset }) => offset < start).map(({ message }) => message));
  return slips.some(
    ({ kind, message, offset }) =>
      kind === 'refused' && start <= offset && offset <= end && !habits.has(message),
  );
}

function offsetOf(text: string, { line, column }: DiagramError): number {
  let lineStart = 0;
  for (let passed = 1; passed < line; passed++) lineStart = text.indexOf('\n', lineStart) + 1;
  return lineStart + column - 1;
}

/** Just after the last line end or semicolon before an offset. */
function statementStart(text: string, offset: number): number {
  if (offset <= 0) return 0;
  return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf(';', offset - 1)) + 1;
}
