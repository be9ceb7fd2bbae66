import {
  applyEdits,
  composeEdits,
  type Edit,
  offsetsBefore,
  sortEdits,
  withoutConflicts,
} from '../../support/edits.js';
import { printable } from '../../support/printable.js';
import { DeclinedError, DiagramError } from '../diagram-error.js';
import type { DiagramType } from '../diagram-type.js';
import { embeddedBodies } from '../embedded/block.js';
import { parseWhole } from '../embedded/parse.js';
import { findType } from '../find-type.js';
import { IdUses } from '../syntax/id-uses.js';
import type { Slip } from '../syntax/slip.js';
import { openSource } from '../syntax/source.js';
import { NOT_YAML, warnOfPreamble } from './preamble-slips.js';
import { faultAt, type Rewrite } from './recovery.js';
import { isSameModel } from './same-model.js';
import { SHARED_RECOVERIES, WRAPPER_RECOVERIES } from './shared-recoveries.js';

export interface Problem {
  rule: 'mermaid-syntax' | 'mermaid-compatibility' | 'mermaid-hidden-text';
  message: string;
  /** In the given source. */
  offset: number;
  /** `broken` is what Mermaid refuses and no edit mends. `noted` is all else that stays. */
  outcome: 'repaired' | 'broken' | 'noted';
}

export interface MermaidRepair {
  /** Sorted. None, unless they make the whole diagram sound. */
  edits: Edit[];
  problems: Problem[];
}

/** One parse of a source. */
interface Reading {
  type?: DiagramType;
  /** The model, with the texts that every type may have. */
  meaning?: unknown;
  slips: readonly Slip[];
  ids: IdUses;
  error?: { message: string; offset: number; isDeclined: boolean };
}

/** Each syntax error takes a parse of its own. These bound the passes, and the characters that they read in all. */
const MAX_PASSES = 500;
const MAX_CHARACTERS_READ = 2_000_000;

const RULE_OF_SLIP = {
  refused: 'mermaid-compatibility',
  doubtful: 'mermaid-compatibility',
  hidden: 'mermaid-hidden-text',
} as const;

/**
 * The edits that make Mermaid accept a source whose lines end in `\n`. Each pass parses it, and then makes either the
 * recoveries for what the parser could not read, or the fixes for the slips that it forgave. Fixes must keep the model.
 */
export function repairMermaid(given: string): MermaidRepair {
  let [text, reading] = [given, read(given)];
  let edits: Edit[] = [];
  const repaired: Problem[] = [];
  const problemsOf = (
    found: readonly Pick<Slip, 'message' | 'offset'>[],
    rule: Problem['rule'],
    outcome: Problem['outcome'],
  ): Problem[] => {
    const inGiven = offsetsBefore(edits);
    return found.map(({ message, offset }) => ({
      rule,
      message: printable(message),
      offset: inGiven(offset),
      outcome,
    }));
  };
  const notes = (): Problem[] =>
    reading.slips.flatMap((slip) =>
      slip.kind === 'refused' ? [] : problemsOf([slip], RULE_OF_SLIP[slip.kind], 'noted'),
    );
  const leave = (problems: Problem[]): MermaidRepair => ({ edits: [], problems: [...problems, ...notes()] });

  for (let pass = 0; pass < MAX_PASSES && pass * given.length <= MAX_CHARACTERS_READ; pass++) {
    const { error, slips, type } = reading;
    // After a repair, the given source is known to be broken, so it must be mended or reported.
    if (error?.isDeclined && pass === 0) return leave(problemsOf([error], 'mermaid-syntax', 'noted'));
    const refused = slips.filter(({ kind }) => kind === 'refused');
    // Mending the rest would be half a repair, if Mermaid refuses the front matter too.
    if (slips.some(({ kind, message }) => kind === 'doubtful' && message === NOT_YAML))
      return leave(problemsOf(pass === 0 ? refused : [], 'mermaid-compatibility', 'noted'));
    if (!error && refused.length === 0) return { edits, problems: [...repaired, ...notes()] };

    const fixes = refused.map((slip) => ({ ...slip, edits: editsOf(slip) }));
    const faults = error ? [error] : fixes.filter((fix) => fix.edits.length === 0);
    const rewrites = faults.flatMap(({ message, offset }) => recover(text, offset, message, type) ?? []);
    const rule = error ? 'mermaid-syntax' : 'mermaid-compatibility';
    const mendable =
      rewrites.length > 0 ? rewrites : error ? [] : fixes.filter((fix) => fix.edits.length > 0);
    // A slip without a fix may go with another's, so it counts only once no fix is left.
    if (mendable.length === 0) return leave(problemsOf(faults, rule, 'broken'));

    const made = withoutConflicts(mendable);
    const step = sortEdits(made.flatMap((fix) => fix.edits));
    const result = applyEdits(text, step);
    const next = read(result);
    const keepsModel = !next.error && isSameModel(reading.meaning, next.meaning, reading.ids.renamed);
    // The host's recoveries know nothing of the syntax of a diagram inside it.
    const keepsBodies = embeddedBodies(text).join() === embeddedBodies(result).join();
    if (result === text || !keepsBodies || (rewrites.length === 0 && !keepsModel))
      return leave(problemsOf(error ? faults : refused, rule, 'broken'));
    for (const problem of problemsOf(made, rule, 'repaired')) repaired.push(problem);
    [text, reading, edits] = [result, next, composeEdits(edits, step, result)];
  }
  const [first] = repaired;
  return {
    edits: [],
    problems: [
      { ...first, message: `${first.message}. Left, as the diagram has too many faults`, outcome: 'broken' },
    ],
  };
}

function editsOf({ fix = [] }: Slip): readonly Edit[] {
  return typeof fix === 'function' ? (fix() ?? []) : [fix].flat();
}

function recover(
  text: string,
  offset: number,
  message: string,
  type: DiagramType | undefined,
): Required<Rewrite> | undefined {
  const fault = faultAt(text, offset, message);
  for (const recovery of [...WRAPPER_RECOVERIES, ...(type?.recoveries ?? []), ...SHARED_RECOVERIES]) {
    const rewrite = recovery(fault);
    if (rewrite) return { offset, ...rewrite };
  }
  return undefined;
}

function read(text: string): Reading {
  const ids = new IdUses();
  let type: DiagramType | undefined;
  try {
    const source = openSource(text);
    type = findType(source);
    // Nothing is known of another type's syntax, not even that its front matter is ours to judge.
    if (!type) return { slips: [], ids };
    source.ids = ids;
    source.isThorough = true;
    warnOfPreamble(source);
    const model = parseWhole(type, source);
    const { title, accTitle, accDescr, slips } = source;
    return { type, meaning: { model, title, accTitle, accDescr }, slips, ids };
  } catch (error) {
    if (!(error instanceof DiagramError)) throw error;
    const { message, line, column } = error;
    const lineStart = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, 0);
    const offset = Math.min(lineStart + column - 1, text.length);
    return { type, slips: [], ids, error: { message, offset, isDeclined: error instanceof DeclinedError } };
  }
}
