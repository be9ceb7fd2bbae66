import type { AmbiguousWidth } from '../../grid/width.js';
import { cached } from '../../support/collections.js';
import { hasStrokes } from '../read/detect.js';
import { mendDrawing, type Mending } from './mend.js';
import { keepTogether, LONGEST_LINE, type RowRange, SPLITTERS } from './parts.js';
import { ALIGNMENT, ALIGNMENT_STEPS } from './steps/alignment.js';
import { ARROW_STEP } from './steps/arrows.js';
import type { DrawingFinding, DrawingOptions, DrawingRepair } from './types.js';
import { indexIn } from './verify.js';
import { unsafe } from './warnings.js';

const MOST_RUNS = 4;

/** Repairs every drawing in a block of lines, and leaves all else in it as it is. */
export function repairDrawing(lines: readonly string[], options: DrawingOptions): DrawingRepair {
  if (!lines.some(hasStrokes)) return { lines, findings: [] };
  const mended: DrawingFinding[] = [];
  const mend = menderFor(options);
  let current = lines;
  // A repair can change where drawings part, or how wide tabs seem. A second run must find nothing to do.
  for (let run = 0; run < MOST_RUNS; run++) {
    const repair = repairParts(current, SPLITTERS[0](current), mend, 0);
    const { findings } = repair;
    for (const finding of findings)
      finding.index = indexIn(lines[finding.row], current[finding.row], finding.index);
    if (!findings.some(({ fixable }) => fixable))
      return { lines: current, findings: inOrder(mended.concat(findings, overlong(lines, options))) };
    for (const finding of findings) if (finding.fixable) mended.push(finding);
    current = repair.lines;
  }
  return { lines, findings: [unsafe(mended[0])] };
}

/** A drawing with its walls and arrows in line, so that its lines meet. Its style stays as it is. */
export function straightenLines(lines: readonly string[], ambiguousWidth: AmbiguousWidth): readonly string[] {
  const steps = [...ALIGNMENT_STEPS.map((step) => [ALIGNMENT, step] as const), ['', ARROW_STEP] as const];
  return repairDrawing(lines, { steps, ambiguousWidth }).lines;
}

type Mender = (lines: readonly string[]) => Mending;

/** Mends each part once, however many runs meet it. Its repair mostly knows what the next run would find. */
function menderFor(options: DrawingOptions): Mender {
  const known = new Map<string, Mending>();
  return (lines) =>
    cached(known, lines.join('\n'), () => {
      const mending = mendDrawing(lines, options);
      const { lines: repaired, remaining: findings } = mending;
      if (findings && mending.findings.length > findings.length)
        known.set(repaired.join('\n'), { lines: repaired, findings, isLeft: false, bridged: [] });
      return mending;
    });
}

function inOrder(findings: DrawingFinding[]): DrawingFinding[] {
  return findings.sort((a, b) => a.row - b.row || a.index - b.index);
}

function repairParts(
  lines: readonly string[],
  ranges: readonly RowRange[],
  mend: Mender,
  level: number,
): DrawingRepair {
  const repaired = [...lines];
  const findings: DrawingFinding[] = [];
  for (const [start, end] of ranges) {
    const part = repairPart(lines.slice(start, end), mend, level);
    part.lines.forEach((line, row) => (repaired[start + row] = line));
    for (const { rule, message, row, index, fixable } of part.findings)
      findings.push({ rule, message, row: start + row, index, fixable });
  }
  return { lines: repaired, findings };
}

function repairPart(lines: readonly string[], mend: Mender, level: number): DrawingRepair {
  const whole = mend(lines);
  if (!whole.isLeft) return whole;
  for (let finer = level + 1; finer < SPLITTERS.length; finer++) {
    const ranges = keepTogether(SPLITTERS[finer](lines), whole.bridged);
    if (ranges.length < 2) continue;
    const parts = repairParts(lines, ranges, mend, finer);
    return parts.findings.length > 0 ? parts : whole;
  }
  return whole;
}

/** The first line that is too long to read, and stands next to another line with strokes. */
function overlong(lines: readonly string[], { steps }: DrawingOptions): DrawingFinding[] {
  const row = lines.findIndex(
    (line, at) =>
      line.length > LONGEST_LINE &&
      hasStrokes(line) &&
      [at - 1, at + 1].some((next) => hasStrokes(lines[next] ?? '')),
  );
  if (row < 0 || !steps.some(([rule]) => rule === ALIGNMENT)) return [];
  const message = `Found a line of ${lines[row].length} characters, so its drawing is left as it is; expected at most ${LONGEST_LINE}`;
  return [{ rule: ALIGNMENT, message, row, index: 0, fixable: false }];
}
