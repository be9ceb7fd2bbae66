import { DIALECTS } from '../markdown/dialects/index.js';
import { type Document, readDocument } from '../markdown/document.js';
import { lineAt, type SourceText } from '../markdown/source.js';
import { flatMapped } from '../support/collections.js';
import type { Diagnostic } from '../support/diagnostic.js';
import { applyEdits, type Edit, offsetsBefore, sortEdits, withoutConflicts } from '../support/edits.js';
import { isExempted } from './exempt.js';
import { RULES } from './index.js';
import { newMemory } from './memory.js';
import type { RunOptions } from './options.js';
import { editedPassages } from './passages.js';
import type { Finding, Report } from './report.js';
import { type Host, type Rule, type RuleContext, STAGES } from './rule.js';
import { type RuleSet, selectRules } from './selection.js';

export interface FixResult {
  output: string;
  changed: boolean;
  /** In the order of their places in the given text. What is `fixable` was repaired, and the rest was left. */
  diagnostics: Diagnostic[];
}

export type CheckResult = Omit<FixResult, 'output'>;

export type NamedFinding = Required<Omit<Finding, 'end'>> & Pick<Finding, 'end'>;

export interface NamedReport extends Report {
  findings: NamedFinding[];
}

/** The repairs of the first stage that has any. */
interface Round {
  repairs: readonly NamedReport[];
  /** Of the rules that have had their turn. */
  warnings: NamedFinding[];
  /** Whether all have. */
  isLast: boolean;
}

interface Run {
  original: SourceText;
  /** Under a check, the repairs of the last round are missing from it. */
  output: string;
  changed: boolean;
  /** At their places in the original. */
  findings: NamedFinding[];
}

export interface RoundOptions {
  /** Hears the repairs of each round. `toOriginal` maps that round's offsets, during the call. */
  onRound?: (repairs: readonly NamedReport[], toOriginal: (offset: number) => number) => void;
  /** Whether to stop as soon as every rule has had its turn, without making the repairs that are then left. */
  onlyChecks?: boolean;
}

/** One repair can bring the next to light, as a closed fence does a table. Real texts settle in a few rounds. */
const MAX_ROUNDS = 40;

const KINDS = Object.fromEntries(RULES.map(({ name, kind }) => [name, kind]));
const REPEATERS = RULES.filter(({ repeats }) => repeats !== undefined);

export function runRules(text: string, options: RunOptions, host: Host = {}): FixResult {
  const { original, output, changed, findings } = runRounds(text, options, host);
  return { output, changed, diagnostics: toDiagnostics(original, findings, options.rules) };
}

/**
 * Whether `runRules` would change a text, and why. The repairs of its looks are found but not made, so it misses the rare
 * finding that only those bring to light.
 */
export function checkRules(text: string, options: RunOptions, host: Host = {}): CheckResult {
  const { original, changed, findings } = runRounds(text, options, host, { onlyChecks: true });
  return { changed, diagnostics: toDiagnostics(original, findings, options.rules) };
}

/** Applies the rules' edits, and reads the text again, until no rule has any. */
export function runRounds(
  text: string,
  options: RunOptions,
  host: Host,
  { onRound, onlyChecks = false }: RoundOptions = {},
): Run {
  const { repairing, withWarners, ofInput } = selectRules(options, host);
  const context = contextOf(repairing, options, host);
  const { syntax = 'markdown', dialect = 'auto' } = options;
  const chosenDialect = host.dialect ?? (dialect === 'auto' ? undefined : DIALECTS[dialect]);
  let document = readDocument(text, syntax, repairing.isOn, chosenDialect);
  // Only its lines are kept, as the blocks of a large text take much memory.
  const original: SourceText = { text, lines: document.lines, starts: document.starts };
  const inInput: NamedFinding[] = [];
  for (const { name, checkInput } of host.validates ? ofInput : []) {
    for (const report of checkInput?.(document, context) ?? [])
      if (!isExempted(document, name, report)) inInput.push(...findingsOf(report, name, context));
  }
  const result = (output: string, findings: NamedFinding[], changed = output !== text): Run => ({
    original,
    output,
    changed,
    findings: findings.concat(inInput),
  });
  const repaired: NamedFinding[] = [];
  const stepsBack: ((offset: number) => number)[] = [];
  const toOriginal = (offset: number): number =>
    stepsBack.reduceRight((later, stepBack) => stepBack(later), offset);
  const inOriginal = (finding: NamedFinding): NamedFinding => {
    if (stepsBack.length === 0) return finding;
    const { rule, kind, message, offset, end, fixable, isError } = finding;
    const [from, to] = [toOriginal(offset), end === undefined ? undefined : toOriginal(end)];
    return { rule, kind, message, offset: from, end: to, fixable, isError };
  };

  for (let count = 0; count < MAX_ROUNDS; count++) {
    const round = nextRound(document, repairing, context);
    if (onlyChecks && !withWarners && endsCheck(round)) {
      const unmade = flatMapped(round.repairs, ({ findings }) => findings).concat(round.warnings);
      return result(document.text, repaired.concat(unmade.map(inOriginal)), true);
    }
    // A repair that conflicts with another waits for the next round.
    const made = withoutConflicts(round.repairs.map(withEdits));
    onRound?.(made, toOriginal);
    for (const { findings } of made)
      for (const finding of findings) if (finding.fixable) repaired.push(inOriginal(finding));
    const edits = sortEdits(flatMapped(made, (report) => report.edits));
    const output = applyEdits(document.text, edits);
    const left = (edits.length === 0 ? round.warnings : finalWarnings(round, edits))?.map(inOriginal);
    if (left && !withWarners) return result(output, repaired.concat(left));
    stepsBack.push(offsetsBefore(edits));
    if (left && withWarners)
      return result(output, repaired.concat(left, ofWarners(output, withWarners).map(inOriginal)));
    document = readDocument(output, syntax, repairing.isOn, chosenDialect);
  }
  const message = `Repairs did not settle in ${MAX_ROUNDS} rounds, so the text is left as it is`;
  return result(text, [{ ...repaired[repaired.length - 1], message, fixable: false, isError: false }]);

  /** All that the rules set to `warn` find in the repaired text. */
  function ofWarners(output: string, { rules, isOn, checks }: RuleSet): NamedFinding[] {
    const onlyWarns = (name: string): boolean => options.rules?.[name] === 'warn';
    const repairedDocument = readDocument(output, syntax, isOn, chosenDialect);
    return STAGES.filter((stage) => rules.some((rule) => rule.stage === stage && onlyWarns(rule.name)))
      .flatMap((stage) => reportsOf(checks[stage], repairedDocument, { ...context, rules }))
      .flatMap(({ findings }) => findings.filter(({ rule }) => onlyWarns(rule)))
      .map((finding) => ({ ...finding, fixable: false, isError: false }));
  }

  /**
   * Most texts need one round, and reading all of them again to learn that would double the work. So if the edited
   * passages alone have nothing more to report, the text is done, with the warnings of the other passages.
   */
  function finalWarnings({ warnings, isLast }: Round, edits: readonly Edit[]): NamedFinding[] | undefined {
    const passages = isLast ? editedPassages(document, edits) : undefined;
    if (!passages) return undefined;
    const edited = readDocument(passages.text, syntax, repairing.isOn, document.dialect);
    const next = nextRound(edited, repairing, context);
    const isDone = edited.isRegular && next.repairs.length === 0 && next.warnings.length === 0;
    return isDone ? warnings.filter(({ offset }) => !passages.holds(offset)) : undefined;
  }
}

/** Whether the rounds after this one would find nothing but what its repairs have done. */
function endsCheck({ repairs, isLast }: Round): boolean {
  return isLast && repairs.length > 0 && !repairs.some(({ uncovers }) => uncovers);
}

function contextOf({ rules }: RuleSet, options: RunOptions, host: Host): RuleContext {
  return {
    diagrams: host.diagrams,
    readFile: host.readFile,
    validates: host.validates,
    ignoresKinds: host.ignoresKinds,
    rules,
    minimal: options.minimal ?? false,
    bullet: options.bullet ?? '-',
    tableStyle: options.tableStyle ?? 'aligned',
    fencedDiagrams: options.fencedDiagrams ?? true,
    conservativeDepth: options.conservative === false ? undefined : (options.conservativeDepth ?? 3),
    style: options.style,
    ambiguousWidth: options.ambiguousWidth ?? 1,
    remember: host.remember ?? newMemory(),
  };
}

/** What the checks report, but for what a marker or `minimal` rules out. */
function reportsOf(checks: readonly Rule[], document: Document, context: RuleContext): NamedReport[] {
  const reports: NamedReport[] = [];
  for (const { name, check } of checks) {
    for (const report of check(document, context)) {
      const { edits, makeEdits, uncovers } = report;
      const findings = isExempted(document, name, report) ? [] : findingsOf(report, name, context);
      if (findings.length > 0) reports.push({ findings, edits, makeEdits, uncovers });
    }
  }
  return reports;
}

/** Fills in what a report's findings leave to their rule. Under `minimal`, those of style are dropped. */
function findingsOf(report: Report, name: string, { minimal }: RuleContext): NamedFinding[] {
  const findings = report.findings.map(
    ({ rule = name, kind = KINDS[rule], message, offset, end, fixable, isError = fixable }) => ({
      rule,
      kind,
      message,
      offset,
      end,
      fixable,
      isError,
    }),
  );
  return minimal ? findings.filter(({ kind }) => kind === 'fault') : findings;
}

function withEdits({ findings, edits, makeEdits }: NamedReport): NamedReport {
  return { findings, edits: makeEdits?.() ?? edits };
}

function nextRound(document: Document, { checks }: RuleSet, context: RuleContext): Round {
  const repairs: NamedReport[] = [];
  const warnings: NamedFinding[] = [];
  for (const stage of STAGES) {
    for (const report of reportsOf(checks[stage], document, context)) {
      if (report.edits.length > 0 || report.makeEdits) repairs.push(report);
      else for (const finding of report.findings) warnings.push(finding);
    }
    // A marker may lie in another passage than its source, so a text with markers is always read again whole.
    if (repairs.length > 0)
      return { repairs, warnings, isLast: stage === 'appearance' && checks.markers.length === 0 };
  }
  return { repairs, warnings, isLast: true };
}

/** The same for findings that make one diagnostic. */
export function keyOf({ rule, message }: Pick<NamedFinding, 'rule' | 'message'>, offset: number): string {
  return `${offset} ${rule} ${message}`;
}

export function toDiagnostics(
  source: SourceText,
  findings: readonly NamedFinding[],
  levels: RunOptions['rules'] = {},
): Diagnostic[] {
  const distinct = new Map<string, NamedFinding>();
  for (const finding of findings) distinct.set(keyOf(finding, finding.offset), finding);
  const diagnostics = [...distinct.values()]
    .sort((a, b) => a.offset - b.offset)
    .map(({ rule, kind, message, offset, fixable, isError }): Diagnostic => {
      const line = lineAt(source, offset);
      const column = offset - source.starts[line] + 1;
      const severity = isError || levels[rule] === 'error' ? 'error' : 'warning';
      return { rule, severity, kind, message, line: line + 1, column, fixable };
    });
  return REPEATERS.reduce((kept, { name, repeats }) => {
    if (!kept.some(({ rule }) => rule === repeats)) return kept;
    const lines = new Set(kept.filter(({ rule }) => rule === repeats).map(({ line }) => line));
    return kept.filter(
      ({ rule, line, severity }) => rule !== name || severity === 'error' || !lines.has(line),
    );
  }, diagnostics);
}
