import { printable } from '../../../support/printable.js';
import { causeOf } from '../../failure.js';
import { complain, print } from '../../output/streams.js';
import type { Annotation } from './findings.js';
import { appendJobSummary } from './job-summary.js';

const COMMANDS = { error: 'error', warning: 'warning', note: 'notice' };

function escapeMessage(text: string): string {
  return printable(text).replaceAll('%', '%25');
}

function escapeProperty(text: string): string {
  return printable(text.replace(/[%\r\n:,]/g, encodeURIComponent));
}

/** The log shows a command's message alone, so that names the place too. */
function annotation({ level, message, path, at }: Annotation): string {
  const properties = at ? `line=${at.line},col=${at.column},title=ascfix ${at.rule}` : 'title=ascfix';
  const place = at ? `${path}:${at.line}:${at.column}` : path;
  return `::${COMMANDS[level]} file=${escapeProperty(path)},${properties}::${escapeMessage(`${place}: ${message}`)}\n`;
}

/** GitHub shows ten annotations of each level for a step. So the gravest come first, and the job summary has all. */
export async function printReport(findings: readonly Annotation[]): Promise<void> {
  const groups = {
    'failed files': findings.filter(({ at, level }) => !at && level === 'error'),
    faults: findings.filter(({ at }) => at?.kind === 'fault'),
    style: findings.filter(({ at }) => at?.kind === 'style'),
    'skipped files': findings.filter(({ at, level }) => !at && level !== 'error'),
  };
  await print(Object.values(groups).flat().map(annotation).join(''));
  const { GITHUB_STEP_SUMMARY } = process.env;
  try {
    if (GITHUB_STEP_SUMMARY) appendJobSummary(GITHUB_STEP_SUMMARY, groups);
  } catch (error) {
    await complain(`cannot write the job summary to GITHUB_STEP_SUMMARY: ${causeOf(error)}`);
  }
}
