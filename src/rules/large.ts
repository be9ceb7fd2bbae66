// The rules for a large document. Its blocks would take ten times the memory of its text, and again in each round, so
// these take one section at a time.
import { DIALECTS } from '../markdown/dialects/index.js';
import { cutIntoSections } from '../markdown/sections.js';
import { isMarkdown } from '../markdown/syntax.js';
import { flatMapped } from '../support/collections.js';
import { RULES } from './index.js';
import type { RunOptions } from './options.js';
import type { Host } from './rule.js';
import * as whole from './run.js';

/** The `pieces` of the output can be written one by one. Their sum is not copied together until it is read. */
export function runRules(
  text: string,
  options: RunOptions,
  host: Host,
): whole.FixResult & { pieces?: string[] } {
  const results = bySection(whole.runRules, text, options, host);
  const pieces = results.map(({ output }) => output);
  return { ...together(results), output: pieces.reduce((sum, piece) => sum + piece), pieces };
}

export function checkRules(text: string, options: RunOptions, host: Host = {}): whole.CheckResult {
  return together(bySection(whole.checkRules, text, options, host));
}

function together(results: readonly whole.CheckResult[]): whole.CheckResult {
  return {
    changed: results.some(({ changed }) => changed),
    diagnostics: flatMapped(results, ({ diagnostics }) => diagnostics),
  };
}

function bySection<Result extends whole.CheckResult>(
  run: (text: string, options: RunOptions, host: Host) => Result,
  text: string,
  options: RunOptions,
  host: Host,
): Result[] {
  const { syntax = 'markdown', dialect: name = 'auto' } = options;
  // Markers tie distant places together.
  if (!isMarkdown(syntax) || host.readFile) return [run(text, options, host)];
  const isRule = (word: string): boolean => RULES.some((rule) => rule.name === word);
  const { sections, dialect } = cutIntoSections(
    text,
    syntax,
    isRule,
    name === 'auto' ? undefined : DIALECTS[name],
  );
  return sections.map((section) => {
    const result = run(section.text, options, { ...host, dialect });
    for (const diagnostic of result.diagnostics) diagnostic.line += section.line;
    return result;
  });
}
