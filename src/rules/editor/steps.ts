import { lineAt, type LineRange, type SourceText } from '../../markdown/source.js';
import { flatMapped, groupBy, maxOf, minOf } from '../../support/collections.js';
import { applyEdits, composeEdits, type Edit, sortEdits } from '../../support/edits.js';
import type { NamedReport } from '../run.js';

/** One repair of a run. Its lines are those of the original from its first finding or edit to its last. */
export interface Step extends LineRange {
  round: number;
  /** To the text as the rounds before left it. */
  edits: readonly Edit[];
  /** The code units that it adds. */
  growth: number;
}

export function stepOf(
  original: SourceText,
  round: number,
  { findings, edits }: NamedReport,
  toOriginal: (offset: number) => number,
): Step {
  const spans = [...findings.map(({ offset, end = offset }) => ({ start: offset, end })), ...edits];
  return {
    start: lineAt(original, toOriginal(minOf(spans, ({ start }) => start))),
    end: lineAt(original, toOriginal(maxOf(spans, ({ end }) => end))) + 1,
    round,
    edits,
    growth: edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0),
  };
}

export function overlap(a: LineRange, b: LineRange): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The steps that touch some lines, and all that share lines with those. `steps` are sorted by their start. */
export function stepsAround(steps: readonly Step[], lines: LineRange): Step[] {
  const clusters: (LineRange & { steps: Step[] })[] = [];
  for (const step of steps) {
    const last = clusters.at(-1);
    if (last && step.start < last.end) {
      last.steps.push(step);
      last.end = Math.max(last.end, step.end);
    } else clusters.push({ start: step.start, end: step.end, steps: [step] });
  }
  return flatMapped(clusters, (cluster) => (overlap(cluster, lines) ? cluster.steps : []));
}

/** A step was worked out on its lines as earlier rounds left them, so it needs their steps there. */
export function withGroundwork(steps: readonly Step[], wanted: readonly Step[]): Set<Step> {
  const chosen = new Set(wanted);
  for (const later of chosen) {
    if (later.round === 0) continue;
    for (const step of steps) if (step.round < later.round && overlap(step, later)) chosen.add(step);
  }
  return chosen;
}

/** The edits to the original that take the chosen steps alone. They must include their groundwork. */
export function editsOfSteps(text: string, steps: readonly Step[], chosen: ReadonlySet<Step>): Edit[] {
  const skippedGrowth: number[] = [];
  const moved: (Edit & { round: number })[] = [];
  for (const step of steps) {
    const { round, edits, growth } = step;
    if (!chosen.has(step)) {
      skippedGrowth[round] = (skippedGrowth[round] ?? 0) + growth;
      continue;
    }
    // Its offsets count on the steps of earlier rounds above it, of which some are now left out.
    const shift = skippedGrowth.slice(0, round).reduce((sum, each) => sum + each, 0);
    for (const edit of edits)
      moved.push({ start: edit.start - shift, end: edit.end - shift, text: edit.text, round });
  }
  let [result, composed]: [string, Edit[]] = [text, []];
  for (const [, ofRound] of [...groupBy(moved, ({ round }) => round)].sort(([a], [b]) => a - b)) {
    const edits = sortEdits(ofRound);
    result = applyEdits(result, edits);
    composed = composeEdits(composed, edits, result);
  }
  return composed;
}
