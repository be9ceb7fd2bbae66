import { type CellMetrics, indexAt } from '../read/cells.js';
import { holesInBoxes } from './broken-boxes.js';
import { type ColumnMap, keepsJoints } from './joints.js';
import type { RowRange } from './parts.js';
import { ALIGNMENT } from './steps/alignment.js';
import type { Fault } from './steps/step.js';
import { straightenTracks } from './steps/straighten.js';
import { isPlainTree } from './survey/tree.js';
import { type Drawing, readDrawing } from './tracks/read-drawing.js';
import type { DrawingFinding, DrawingOptions, DrawingRepair } from './types.js';
import { brokenJoints, followInk, indexIn, isMended } from './verify.js';
import { hazardOf, outOfLine, raggedness, unmendable, unsafe } from './warnings.js';

/** A drawing that still changes after this many steps will never settle. */
const MOST_STEPS = 24;

export interface Mending extends DrawingRepair {
  /** Whether it needs repair and got none. */
  isLeft: boolean;
  /** The rows between which a line is interrupted. They are repaired together or not at all. */
  bridged: RowRange[];
  /** Whether it was left because its repair stopped short of a fault. */
  isHalfMade?: boolean;
  /** The findings that its repaired lines have, where that is known without mending those. */
  remaining?: DrawingFinding[];
}

/** One drawing repaired, or left whole with a warning. */
export function mendDrawing(lines: readonly string[], options: DrawingOptions): Mending {
  const restyles = options.steps.some(([, step]) => step.restyles);
  if (!restyles && options.ambiguousWidth === 1 && isPlainTree(lines))
    return { lines, findings: [], isLeft: false, bridged: [] };
  const { drawing: original, metrics } = readAsDrawn(lines, options);
  const thorough = accept(original, settle(original, metrics, options), options);
  // A new reading of the result may take its tabs or its style in another way.
  if (restyles || lines.some(hasTab)) thorough.remaining = undefined;
  if (!thorough.isHalfMade) return thorough;
  // A mend that cannot be finished need not hold up the walls that are only out of line.
  const steps = options.steps.filter(([, { apply }]) => apply === straightenTracks);
  const plain = accept(original, settle(original, metrics, { ...options, steps }), options);
  return plain.isLeft ? thorough : { ...plain, remaining: undefined };
}

/** The outcome if it holds up, or else the drawing as it was. */
function accept(
  original: Drawing,
  { drawing, findings, isVerified }: Outcome,
  options: DrawingOptions,
): Mending {
  const lines = linesOf(original);
  const warning = (rule: string, within: Drawing, fault: Fault): DrawingFinding =>
    locate(fault, { rule, fixable: false }, within, original);
  const bridged = original.bridges.map(([above, below]): RowRange => [above.row, below.row]);
  const leave = (finding: DrawingFinding): Mending => ({ lines, findings: [finding], isLeft: true, bridged });

  const aligns = options.steps.some(([rule]) => rule === ALIGNMENT);
  const jog = aligns ? original.jogs.at(0) : undefined;
  const hazard = hazardOf(original, options) ?? hazardOf(drawing, options);
  if (hazard && (jog || findings.length > 0))
    return leave(warning(findings[0]?.rule ?? ALIGNMENT, original, hazard));
  if (findings.length === 0 ? !jog : isVerified) {
    const known = aligns ? unmendable(drawing) : [];
    const ragged = aligns
      ? raggedness(drawing).filter(({ row }) => !known.some((fault) => fault.row === row))
      : [];
    const mended = new Set(findings.filter(({ rule }) => rule === ALIGNMENT).map(({ row }) => row));
    // A repair is half made if it leaves a fault next to its own rows, but for a hole that it had nothing to do with.
    const placeOf = ({ row, column }: Fault): string => `${row} ${column}`;
    const oldHoles = new Set(ragged.length > 0 ? holesInBoxes(original).map(placeOf) : []);
    const halfMade = ragged.find(
      (fault) =>
        [fault.top - 1, fault.top, fault.row, fault.row + 1].some((near) => mended.has(near)) &&
        !oldHoles.has(placeOf(fault)),
    );
    if (halfMade) return { ...leave(unsafe(warning(ALIGNMENT, drawing, halfMade))), isHalfMade: true };
    const left = known.concat(ragged);
    const warnings = left.map((fault) => warning(ALIGNMENT, drawing, fault));
    const remaining = left.map((fault) =>
      locate(fault, { rule: ALIGNMENT, fixable: false }, drawing, drawing),
    );
    return {
      lines: linesOf(drawing),
      findings: findings.concat(warnings),
      isLeft: false,
      bridged,
      remaining,
    };
  }
  if (!jog) return leave(unsafe(findings[0]));
  return leave(unsafe(warning(ALIGNMENT, original, outOfLine(jog))));
}

interface Reading {
  drawing: Drawing;
  metrics: CellMetrics;
}

const hasTab = (line: string): boolean => line.includes('\t');

/** Reads tabs as four columns, unless the drawing is straighter with eight. */
function readAsDrawn(lines: readonly string[], { ambiguousWidth }: DrawingOptions): Reading {
  const read = (metrics: CellMetrics): Reading => ({ drawing: readDrawing(lines, metrics), metrics });
  const narrow = read({ ambiguousWidth, tabStop: 4 });
  if (!lines.some(hasTab)) return narrow;
  const wide = read({ ambiguousWidth, tabStop: 8 });
  const isStraight = ({ drawing }: Reading): boolean => drawing.jogs.length === 0;
  const saved = brokenJoints(narrow.drawing) - brokenJoints(wide.drawing);
  return saved > 0 || (isStraight(wide) && !isStraight(narrow)) ? wide : narrow;
}

interface Outcome {
  drawing: Drawing;
  findings: DrawingFinding[];
  /** Whether it came to rest, straight and with no joint lost. */
  isVerified: boolean;
}

/** Takes steps, reading the drawing again after each, until none has anything to do. */
function settle(original: Drawing, metrics: CellMetrics, options: DrawingOptions): Outcome {
  const findings = new Map<string, DrawingFinding>();
  let drawing = original;
  // Styles show different joints, so a drawing is compared only with one in its own style.
  let baseline = original;
  let moves: ColumnMap[] = [];
  const isSound = (): boolean =>
    isMended(baseline, drawing) &&
    keepsJoints(baseline, drawing, (row, column) => moves.reduce((at, follow) => follow(row, at), column));
  const takeStep = (): boolean => {
    const lines = linesOf(drawing);
    const isStraight = drawing.jogs.length === 0;
    for (const [rule, { apply, keeps, achieves, restyles }] of options.steps) {
      if (rule !== ALIGNMENT && !isStraight) continue;
      const change = apply(drawing, options);
      if (!change || change.lines.every((line, row) => line === lines[row]) || !keeps(lines, change.lines))
        continue;
      const next = readDrawing(change.lines, metrics);
      if (achieves && !achieves(drawing, next)) continue;
      const follow = change.follow ?? followInk(drawing.rows, next.rows);
      if (achieves && rule !== ALIGNMENT && !keepsJoints(drawing, next, follow)) continue;
      if (restyles) {
        if (!isSound()) continue;
        [baseline, moves] = [next, []];
      } else moves.push(follow);
      for (const fault of change.faults) {
        const finding = locate(fault, { rule, fixable: true }, drawing, original);
        const key = `${rule} ${finding.row} ${finding.index}`;
        if (!findings.has(key)) findings.set(key, finding);
      }
      drawing = next;
      return true;
    }
    return false;
  };
  let steps = 0;
  while (steps < MOST_STEPS && takeStep()) steps++;
  return {
    drawing,
    findings: [...findings.values()],
    isVerified: steps === 0 ? drawing.jogs.length === 0 : steps < MOST_STEPS && isSound(),
  };
}

function linesOf({ rows }: Drawing): string[] {
  return rows.map(({ text }) => text);
}

/** A fault of some later form of the drawing, placed in the lines as they were given. */
function locate(
  { row, column, message }: Fault,
  { rule, fixable }: Pick<DrawingFinding, 'rule' | 'fixable'>,
  within: Drawing,
  original: Drawing,
): DrawingFinding {
  const cells = within.rows[row];
  const index = indexIn(original.rows[row].text, cells.text, indexAt(cells, column));
  return { rule, message, row, index, fixable };
}
