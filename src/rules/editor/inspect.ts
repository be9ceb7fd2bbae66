import { readSource, type SourceText } from '../../markdown/source.js';
import { append } from '../../support/collections.js';
import type { Diagnostic } from '../../support/diagnostic.js';
import type { RunOptions } from '../options.js';
import type { Host } from '../rule.js';
import { keyOf, type RoundOptions, runRounds, toDiagnostics } from '../run.js';
import { spanOf } from './span.js';
import { type Step, stepOf } from './steps.js';

/** A diagnostic, with the offsets of what is broken and the steps that repair it. */
export interface Problem {
  diagnostic: Diagnostic;
  start: number;
  end: number;
  steps: readonly Step[];
}

export interface Inspection {
  problems: Problem[];
  /** Sorted by their start. Together they do what `runRules` does. */
  steps: Step[];
}

/** Runs the rules for an editor, which shows each finding in place, and may repair it alone. */
export function inspect(text: string, options: RunOptions, host: Host): Inspection {
  let source: SourceText | undefined;
  let round = 0;
  const steps: Step[] = [];
  const stepsByFinding = new Map<string, Step[]>();
  const onRound: RoundOptions['onRound'] = (repairs, toOriginal) => {
    for (const repair of repairs) {
      const step = stepOf((source ??= readSource(text)), round, repair, toOriginal);
      steps.push(step);
      for (const finding of repair.findings)
        append(stepsByFinding, keyOf(finding, toOriginal(finding.offset)), step);
    }
    round++;
  };
  const { original, output, findings } = runRounds(text, options, host, { onRound });
  const ends = new Map(findings.map((finding) => [keyOf(finding, finding.offset), finding.end]));
  const problems = toDiagnostics(original, findings, options.rules).map((diagnostic): Problem => {
    const offset = original.starts[diagnostic.line - 1] + diagnostic.column - 1;
    const key = keyOf(diagnostic, offset);
    const { start, end } = spanOf(original, diagnostic, ends.get(key));
    return { diagnostic, start, end, steps: (diagnostic.fixable && stepsByFinding.get(key)) || [] };
  });
  // Repairs that did not settle are all taken back.
  return { problems, steps: output === text ? [] : steps.sort((a, b) => a.start - b.start) };
}
