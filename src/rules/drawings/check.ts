import { repairDrawing } from '../../drawing/repair/repair.js';
import type { RepairStep } from '../../drawing/repair/steps/step.js';
import type { DrawingOptions, DrawingRepair } from '../../drawing/repair/types.js';
import { type Document, isExempt } from '../../markdown/document.js';
import type { Excerpt } from '../../markdown/drawings/excerpt.js';
import { findDrawings } from '../../markdown/drawings/places.js';
import { replaceRest } from '../../markdown/edits.js';
import { readsAlike } from '../../markdown/outline.js';
import { isBelowRenderMarker } from '../../markdown/render-marker.js';
import { LineCursor } from '../../markdown/scanner/cursor.js';
import type { Edit } from '../../support/edits.js';
import type { Mode } from '../modes.js';
import type { Finding, Report } from '../report.js';
import type { Rule, RuleContext } from '../rule.js';

const IN_FOREIGN_TEXT = 'it lies between template tags or in a block that may not hold Markdown';
const CHANGES_READING = 'a repair could change how Markdown reads it; put the drawing in a fence';

/** A border, a word, or the gap where something is missing. The rest of its row belongs to other boxes. */
const PIECE = /^(?:\S+|\s)/;

/** A drawing gets one repair, whole or not at all, to which each rule adds its steps. */
interface DrawingSteps {
  /** Its turn among the drawing rules, from 1. */
  order: number;
  steps: readonly RepairStep[];
}

export function defineDrawingRule<const Name extends string, const In extends Mode>(
  rule: Omit<Rule<Name, In>, 'stage' | 'check'> & DrawingSteps,
): Rule<Name, In> {
  return { ...rule, stage: 'appearance', check: checkDrawings };
}

export function stepsOf(rules: readonly Rule[]): DrawingOptions['steps'] {
  return rules
    .filter((rule): rule is Rule & DrawingSteps => 'steps' in rule)
    .sort((a, b) => a.order - b.order)
    .flatMap(({ name, steps }) => steps.map((step) => [name, step] as const));
}

/** Hands each drawing to the drawing room, and puts the lines that it changed back behind their prefixes. */
function* checkDrawings(document: Document, context: RuleContext): Iterable<Report> {
  const excerpts = findDrawings(document);
  if (excerpts.length === 0) return;
  const drawingRules = context.rules.filter(
    (rule) => 'steps' in rule && (!context.minimal || rule.kind === 'fault'),
  );
  const repairByAll = repairerFor(drawingRules, context);
  for (const excerpt of excerpts) {
    const isOffLimits = document.offLimits.touches(excerpt.extent);
    // A fence says that it holds a drawing, so its faults are reported even where they are not repaired.
    if (isOffLimits && (excerpt.block?.kind !== 'fence' || document.verbatim.touches(excerpt.extent)))
      continue;
    if (excerpt.block?.kind === 'fence' && !context.fencedDiagrams) continue;
    // A marker's drawing must stay as its source draws it.
    if (excerpt.block?.kind === 'fence' && isBelowRenderMarker(document, excerpt.block)) continue;
    const rules = drawingRules.filter(({ name }) => !isExempt(document, name, excerpt.extent));
    const repaired = (rules.length < drawingRules.length ? repairerFor(rules, context) : repairByAll)(
      excerpt.lines,
    );
    if (repaired.findings.length === 0) continue;
    const findings = repaired.findings.map(({ rule, message, row, index, fixable }): Finding => {
      const line = excerpt.start + row;
      const column = Math.min(excerpt.offsets[row] + index, document.lines[line].length);
      const offset = document.starts[line] + column;
      const length = PIECE.exec(document.lines[line].slice(column))?.[0].length ?? 0;
      return { rule, message, offset, end: offset + length, fixable };
    });
    const edits = editsFor(document, excerpt, repaired.lines);
    if (edits.length === 0) yield { findings, edits };
    else if (isOffLimits) yield left(findings, IN_FOREIGN_TEXT);
    else
      yield keepsStructure(excerpt, repaired.lines) ? { findings, edits } : left(findings, CHANGES_READING);
  }
}

/** Gives a function that repairs a drawing by these rules, once for each run. */
function repairerFor(
  rules: readonly Rule[],
  context: RuleContext,
): (lines: readonly string[]) => DrawingRepair {
  const { conservativeDepth, style, ambiguousWidth, remember } = context;
  const options = { steps: stepsOf(rules), conservativeDepth, style, ambiguousWidth };
  const names = rules.map(({ name }) => name).join();
  return (lines) => remember('drawing', `${names}\n${lines.join('\n')}`, () => repairDrawing(lines, options));
}

function editsFor(
  document: Document,
  { start, lines, offsets, prefix }: Excerpt,
  repaired: readonly string[],
): Edit[] {
  const changed = [...repaired.keys()].filter((row) => repaired[row] !== lines[row]);
  return changed.map((row) => {
    const text = repaired[row];
    const line = document.lines[start + row];
    const own = line.slice(0, offsets[row]);
    // A blank line may lack its prefix, a tab may be cut in two, and a bare `>` would take a leading space.
    const isWhole = lines[row] !== '' && own + lines[row] === line;
    const holdsMarker = /[^\s>]/.test(own);
    if (!isWhole && !holdsMarker) return replaceRest(document, start + row, 0, prefix + text);
    const lacksSpace = isWhole ? own.endsWith('>') && text.startsWith(' ') : !own.endsWith(' ');
    return replaceRest(document, start + row, offsets[row], lacksSpace ? ` ${text}` : text);
  });
}

/** Outside a fence a drawing is Markdown too: a line that moves may become code, or a table's delimiter. */
function keepsStructure({ block, start, lines }: Excerpt, repaired: readonly string[]): boolean {
  if (block === undefined || block.kind === 'fence') return true;
  if (block.kind === 'indented' && start + lines.length === block.end) return true;
  const [before, after] = [lines, repaired].map((drawing) => new LineCursor(drawing[0]).indent);
  // The first line of a block decides which list item it is in, and where that item's content starts.
  if (
    before !== after &&
    start === block.start &&
    (block.previous?.kind === 'list' || block.parent?.start === start)
  )
    return false;
  const above = start > block.start ? ['text'] : [];
  return readsAlike(
    [...above, ...lines],
    [...above, ...repaired],
    ({ type, depth, lines }) => `${depth} ${type} ${lines}`,
  );
}

/** One warning in place of a repair. */
function left(findings: readonly Finding[], cause: string): Report {
  const warnings = findings
    .slice(0, 1)
    .map((finding) => ({ ...finding, message: `${finding.message}. Left, as ${cause}`, fixable: false }));
  return { findings: warnings, edits: [] };
}
