import type { FixFlags } from '../flags.js';
import type { Plan } from '../plan.js';
import { ciReporter } from './ci.js';
import { contentReporter } from './content.js';
import { diagnosticsReporter } from './diagnostics.js';
import { diffReporter } from './diff.js';
import { jsonReporter } from './json.js';
import { pathsReporter } from './paths.js';
import type { Reporter } from './reporter.js';

/** Stdout carries one report, so that a program can read it. */
export function chooseReporter(flags: FixFlags, plan: Plan): Reporter {
  if (flags.reporter) return ciReporter(flags.reporter, plan);
  if (flags.json) return jsonReporter;
  if (flags.listFiles) return pathsReporter;
  if (plan.diffs) return diffReporter(plan, flags.quiet);
  if (plan.checks) return diagnosticsReporter;
  return plan.writes ? {} : contentReporter;
}
