import { DIALECTS } from '../markdown/dialects/index.js';
import { type Document, readDocument } from '../markdown/document.js';
import { lineAt, type SourceText } from '../markdown/source.js';
import { flatMapped } from '../support/collections.js';
import type { Diagnostic } from '../support/diagnostic.js';
import { applyEdits, type Edit, offsetsBefore, sortEdits, withoutConflicts } from '../support/edits.js';
import { isExempted } from './exempt.js';
import { RULES } from './index.js';
import { newMemory } from './memory.js';
import { MODES } from './modes.js';
import type { FixOptions, RuleLevel } from './options.js';
import { editedPassages } from './passages.js';
import type { Finding, Report } from './report.js';
import { type Host, type Rule, type RuleContext, STAGES } from './rule.js';

export interface FixResult {
  output: string;
  changed: boolean;
  /** In the order of their places in the given text. What is `fixable` was repaired, and the rest was left. */
  diagnostics: Diagnostic[];
}

/** The command's `rules` may name any rule. */
export type RunOptions = Omit<FixOptions, 'rules'> & { rules?: Partial<Record<string, RuleLevel>> };

export type NamedFinding = Required<Omit<Finding, 'end'>> & Pick<Finding, 'end'>;

export interface NamedReport {
  findings: NamedFinding[];
  edits: Edit[];
}

/** The repairs of the first stage that has any. */
interface Round extends NamedReport {
  repairs: readonly NamedReport[];
  /** Of all rules. Undefined if some have not had their turn. */
  warnings: NamedFinding[] | undefined;
}

interface Run {
  original: SourceText;
  output: string;
  /** At their places in the original. */
  findings: NamedFinding[];
}

/** Hears the repairs of each round. `toOriginal` maps that round's offsets, during the call. */
type RoundListener = (repairs: readonly NamedReport[], toOriginal: (offset: number) => number) => void;

/** One repair can bring the next to light, as a closed fence does a table. Real texts settle in a few rounds. */
const MAX_ROUNDS = 40;

const KINDS = Object.fromEntries(RULES.map(({ name, kind }) => [name, kind]));

export function runRules(text: string, options: RunOptions, host: Host = {}): FixResult {
  const { original, output, findings } = runRounds(text, options, host);
  return { output, changed: output !== text, diagnostics: toDiagnostics(original, findings, options.rules) };
}

/** Applies the rules' edits, and reads the text again, until no rule has any. */
export function runRounds(text: string, options: RunOptions, host: Host, onRound?: RoundListener): Run {
  const onlyWarns = (name: string): boolean => options.rules?.[name] === 'warn';
  const withWarners = contextOf(options, host);
  // Rules share checks and repairs, so one that only warns is off until the repairs are made.
  const context: RuleContext = {
    ...withWarners,
    rules: withWarners.rules.filter(({ name }) => !onlyWarns(name)),
  };
  const { syntax = 'markdown', dialect = 'auto' } = options;
  const read = (
    version: string,
    { rules } = context,
    known = dialect === 'auto' ? undefined : DIALECTS[dialect],
  ): Document =>
    readDocument(version, syntax, new Map(RULES.map((rule) => [rule.name, rules.includes(rule)])), known);
  let document = read(text);
  // Only its lines are kept, as the blocks of a large text take much memory.
  const original: SourceText = { text, lines: document.lines, starts: document.starts };
  const reporters = RULES.filter(
    (rule) => host.validates && !withWarners.rules.includes(rule) && !isOff(options.rules?.[rule.name]),
  );
  const ofInput = reporters
    .flatMap(({ name, checkInput }) =>
      Array.from(checkInput?.(document, context) ?? [], (report) => named(report, name, document, context)),
    )
    .flatMap(({ findings }) => findings);
  const result = (output: string, findings: NamedFinding[]): Run => ({
    original,
    output,
    findings: findings.concat(ofInput),
  });
  const repaired: NamedFinding[] = [];
  const stepsBack: ((offset: number) => number)[] = [];
  const toOriginal = (offset: number): number =>
    stepsBack.reduceRight((later, stepBack) => stepBack(later), offset);
  const inOriginal = ({
    rule,
    kind,
    message,
    offset,
    end,
    fixable,
    isError,
  }: NamedFinding): NamedFinding => ({
    rule,
    kind,
    message,
    offset: toOriginal(offset),
    end: end === undefined ? undefined : toOriginal(end),
    fixable,
    isError,
  });

  for (let count = 0; count < MAX_ROUNDS; count++) {
    const round = nextRound(document, context);
    onRound?.(round.repairs, toOriginal);
    for (const finding of round.findings) if (finding.fixable) repaired.push(inOriginal(finding));
    const output = applyEdits(document.text, round.edits);
    const warnings = round.edits.length === 0 ? round.warnings : finalWarnings(round);
    const left = warnings?.map(inOriginal);
    if (left && context.rules.length === withWarners.rules.length)
      return result(output, repaired.concat(left));
    stepsBack.push(offsetsBefore(round.edits));
    if (left) return result(output, repaired.concat(left, ofWarners(output).map(inOriginal)));
    document = read(output);
  }
  const message = `Repairs did not settle in ${MAX_ROUNDS} rounds, so the text is left as it is`;
  return result(text, [{ ...repaired[repaired.length - 1], message, fixable: false, isError: false }]);

  /** All that the rules set to `warn` find in the repaired text. */
  function ofWarners(output: string): NamedFinding[] {
    const repairedDocument = read(output, withWarners);
    return STAGES.filter((stage) =>
      withWarners.rules.some((rule) => rule.stage === stage && onlyWarns(rule.name)),
    )
      .flatMap((stage) => [...reportsOf(stage, repairedDocument, withWarners)])
      .flatMap(({ findings }) => findings.filter(({ rule }) => onlyWarns(rule)))
      .map((finding) => ({ ...finding, fixable: false, isError: false }));
  }

  /**
   * Most texts need one round, and reading all of them again to learn that would double the work. So if the edited
   * passages alone have nothing more to report, the text is done, with the warnings of the other passages.
   */
  function finalWarnings({ edits, warnings }: Round): NamedFinding[] | undefined {
    const passages = warnings && editedPassages(document, edits);
    if (!passages) return undefined;
    const edited = read(passages.text, context, document.dialect);
    const next = nextRound(edited, context);
    const isDone = edited.isRegular && next.edits.length === 0 && next.warnings?.length === 0;
    return isDone ? warnings.filter(({ offset }) => !passages.holds(offset)) : undefined;
  }
}

export function isOff(level: RuleLevel | undefined): boolean {
  return level === false || level === 'off';
}

function contextOf(options: RunOptions, host: Host): RuleContext {
  const { mode, fences, normalize, style, syntax, mermaid = syntax === 'mermaid', rules = {} } = options;
  const switches = { mode, fences, mermaid, normalize, style, ...host };
  const isOn = ({ name, mode }: Rule): boolean =>
    !isOff(rules[name]) && MODES[mode].isOn(switches, rules[name] !== undefined);
  return {
    ...host,
    rules: RULES.filter(isOn),
    minimal: options.minimal ?? false,
    bullet: options.bullet ?? '-',
    tableStyle: options.tableStyle ?? 'aligned',
    fencedDiagrams: options.fencedDiagrams ?? true,
    conservativeDepth: options.conservative === false ? undefined : (options.conservativeDepth ?? 3),
    style,
    ambiguousWidth: options.ambiguousWidth ?? 1,
    remember: host.remember ?? newMemory(),
  };
}

function* reportsOf(stage: Rule['stage'], document: Document, context: RuleContext): Generator<NamedReport> {
  const called = new Set<Rule['check']>();
  for (const { name, stage: own, check } of context.rules) {
    if (own !== stage || called.has(check)) continue;
    called.add(check);
    for (const report of check(document, context)) yield named(report, name, document, context);
  }
}

/** Fills in what the findings leave to their rule. What a marker or `minimal` rules out comes back empty. */
function named(report: Report, name: string, document: Document, { minimal }: RuleContext): NamedReport {
  if (isExempted(document, name, report)) return { findings: [], edits: [] };
  const findings = report.findings
    .map(({ rule = name, kind = KINDS[rule], message, offset, end, fixable, isError = fixable }) => ({
      rule,
      kind,
      message,
      offset,
      end,
      fixable,
      isError,
    }))
    .filter(({ kind }) => !minimal || kind === 'fault');
  return { findings, edits: findings.length > 0 ? report.edits : [] };
}

function nextRound(document: Document, context: RuleContext): Round {
  const warnings: NamedFinding[] = [];
  for (const stage of STAGES) {
    const repairs: NamedReport[] = [];
    for (const report of reportsOf(stage, document, context)) {
      if (report.edits.length > 0) repairs.push(report);
      else for (const finding of report.findings) warnings.push(finding);
    }
    if (repairs.length === 0) continue;
    // A repair that conflicts with another waits for the next round.
    const made = withoutConflicts(repairs);
    const findings = flatMapped(made, (report) => report.findings);
    const edits = sortEdits(flatMapped(made, (report) => report.edits));
    // A marker may lie in another passage than its source, so a text with markers is always read again whole.
    const isLast = stage === 'appearance' && !context.rules.some((rule) => rule.stage === 'markers');
    return { repairs: made, findings, edits, warnings: isLast ? warnings : undefined };
  }
  return { repairs: [], findings: [], edits: [], warnings };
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
  const distinct = new Map(findings.map((finding) => [keyOf(finding, finding.offset), finding]));
  const diagnostics = [...distinct.values()]
    .sort((a, b) => a.offset - b.offset)
    .map(({ rule, kind, message, offset, fixable, isError }): Diagnostic => {
      const line = lineAt(source, offset);
      const column = offset - source.starts[line] + 1;
      const severity = isError || levels[rule] === 'error' ? 'error' : 'warning';
      return { rule, severity, kind, message, line: line + 1, column, fixable };
    });
  return RULES.reduce((kept, { name, repeats }) => {
    if (repeats === undefined || !kept.some(({ rule }) => rule === repeats)) return kept;
    const lines = new Set(kept.filter(({ rule }) => rule === repeats).map(({ line }) => line));
    return kept.filter(
      ({ rule, line, severity }) => rule !== name || severity === 'error' || !lines.has(line),
    );
  }, diagnostics);
}
