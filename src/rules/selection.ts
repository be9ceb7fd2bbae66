import { RULES } from './index.js';
import { MODES } from './modes.js';
import type { RuleLevel, RunOptions } from './options.js';
import { type Host, type Rule, STAGES } from './rule.js';

/** Some rules, in the forms that a round needs. */
export interface RuleSet {
  rules: readonly Rule[];
  /** Tells of every rule whether it is among them. */
  isOn: ReadonlyMap<string, boolean>;
  /** By stage, with one rule for each check that several share. */
  checks: Record<Rule['stage'], readonly Rule[]>;
}

/** The parts that the rules have in a run. */
export interface Selection {
  /** Rules share checks and repairs, so one that only warns is left out until the repairs are made. */
  repairing: RuleSet;
  /** All that are on. Undefined if none of them only warns. */
  withWarners: RuleSet | undefined;
  /** Those that have a `checkInput`, and are off for their mode alone. */
  ofInput: readonly Rule[];
}

/** A run over many files asks the same for each. */
let latest: { key: string; selection: Selection } | undefined;

export function selectRules(options: RunOptions, { readFile }: Host): Selection {
  const { mode, fences, normalize, style, syntax, mermaid = syntax === 'mermaid', rules = {} } = options;
  const switches = { mode, fences, mermaid, normalize, style, markers: readFile !== undefined };
  const key = JSON.stringify([switches, rules]);
  if (latest?.key !== key) {
    const allowed = RULES.filter(({ name }) => !isOff(rules[name]));
    const on = allowed.filter(({ name, mode }) => MODES[mode].isOn(switches, rules[name] !== undefined));
    const repairing = on.filter(({ name }) => rules[name] !== 'warn');
    const selection = {
      repairing: ruleSetOf(repairing),
      withWarners: repairing.length < on.length ? ruleSetOf(on) : undefined,
      ofInput: allowed.filter((rule) => rule.checkInput && !on.includes(rule)),
    };
    latest = { key, selection };
  }
  return latest.selection;
}

export function isOff(level: RuleLevel | undefined): boolean {
  return level === false || level === 'off';
}

function ruleSetOf(rules: readonly Rule[]): RuleSet {
  const byStage = STAGES.map((stage) => {
    const own = rules.filter((rule) => rule.stage === stage);
    return [stage, own.filter((rule) => rule === own.find(({ check }) => check === rule.check))];
  });
  return {
    rules,
    isOn: new Map(RULES.map((rule) => [rule.name, rules.includes(rule)])),
    checks: Object.fromEntries(byStage) as RuleSet['checks'],
  };
}
