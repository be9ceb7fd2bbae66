import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { RULES } from '../../../rules/index.js';
import { MODES } from '../../../rules/modes.js';
import { printable } from '../../../support/printable.js';
import { print } from '../../output/streams.js';
import { printableJson } from '../../output/text.js';
import { version } from '../version.js';
import type { Annotation } from './findings.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

const RULE_IDS: readonly string[] = RULES.map(({ name }) => name);

/** In a SARIF message, braces mark a placeholder and `[text](target)` a link. */
function messageOf({ message }: Annotation): object {
  return { text: printable(message).replace(/[{}]/g, '$&$&').replaceAll('](', '] (') };
}

function locationsOf({ path, at }: Annotation): object[] {
  const artifactLocation = isAbsolute(path)
    ? { uri: pathToFileURL(path).href }
    : { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
  const region = at && {
    startLine: at.line,
    startColumn: at.column,
    endLine: at.line,
    endColumn: at.endColumn,
  };
  return [{ physicalLocation: { artifactLocation, region } }];
}

/** What a result and a notification share. */
function described(finding: Annotation): object {
  return { level: finding.level, message: messageOf(finding), locations: locationsOf(finding) };
}

function toolOf(): object {
  const rules = RULES.map(({ name, summary, mode, help = MODES[mode].help }) => ({
    id: name,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary} ${help}` },
    help: { text: help },
  }));
  return { driver: { name: 'ascfix', semanticVersion: version(), rules } };
}

/** A SARIF 2.1.0 log. A file that failed or was skipped is a notification, as it breaks no rule. */
export function printReport(findings: readonly Annotation[]): Promise<void> {
  const aboutFiles = findings.filter(({ at }) => !at);
  const run = {
    tool: toolOf(),
    invocations: [
      {
        executionSuccessful: aboutFiles.every(({ level }) => level !== 'error'),
        toolExecutionNotifications: aboutFiles.map(described),
      },
    ],
    columnKind: 'utf16CodeUnits',
    results: findings.flatMap((finding) => {
      if (!finding.at) return [];
      const { rule: ruleId, kind } = finding.at;
      return { ruleId, ruleIndex: RULE_IDS.indexOf(ruleId), ...described(finding), properties: { kind } };
    }),
  };
  // Printed to a workflow's log, `##[` in a string would start a command.
  return print(printableJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] }).replaceAll('#', '\\u0023'));
}
