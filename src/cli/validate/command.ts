import { Command } from 'commander';
import { printable } from '../../support/printable.js';
import { parseArguments, withColorFlags, type ColorFlags } from '../arguments.js';
import { settingsFromFlags } from '../config/from-flags.js';
import { configFinder } from '../config/find.js';
import { layered } from '../config/settings.js';
import { EXIT, UsageError, type ExitCode } from '../failure.js';
import { encode } from '../files/encoding.js';
import { findTargets } from '../files/find.js';
import { pathsToRead, withFileFlags, type FileFlags } from '../files/flags.js';
import { complainAbout } from '../files/open.js';
import { STDIN } from '../files/read.js';
import { defusedEntry, throwDefused } from '../fix/ci/defuse.js';
import { reporterOption, startCiReport, type ReporterFlags } from '../fix/ci/flag.js';
import { paletteFor } from '../output/color.js';
import { diagnosticsWithSource } from '../output/diagnostics.js';
import { withProgress } from '../output/progress.js';
import { errorsAlone, HIDDEN_FAILURE } from '../output/quiet.js';
import { complain, print, printAside } from '../output/streams.js';
import { terminalOf } from '../output/terminal.js';
import { counted, printableJson, printableLines, withoutBom } from '../output/text.js';
import { validateFile, type FileVerdict } from './validate-file.js';

interface ValidateFlags extends FileFlags, ColorFlags, ReporterFlags {
  fix?: boolean;
  json?: boolean;
  strict?: boolean;
  quiet?: boolean;
}

const EXTENSIONS = ['.mmd', '.mermaid', '.md', '.markdown', '.mdx', '.adoc', '.asciidoc'];

const EXAMPLES = `
Examples:
  ascfix validate flow.mmd          exit 1 if it has an error
  ascfix validate --fix docs/       repair what can be, and list the rest
  ascfix validate --json docs/      every diagram under docs/, as a report`;

function validateCommand(): Command {
  const command = new Command('ascfix validate')
    .description('Checks Mermaid files, and the Mermaid blocks of documents.')
    .argument('[path...]', 'files, folders or quoted globs; - for stdin')
    .option('--fix', 'first repair the diagrams in place; stdin is printed')
    .option('--json', 'print a JSON report')
    .addOption(reporterOption().conflicts('json'))
    .option('--strict', 'exit 1 also on a slip that Mermaid itself refuses')
    .option('-q, --quiet', 'print errors alone');
  return withFileFlags(withColorFlags(command), EXTENSIONS.join(', ')).addHelpText('after', EXAMPLES);
}

function failsRun({ status, diagnostics }: FileVerdict, strict: boolean): boolean {
  if (status === 'invalid' || status === 'error') return true;
  return strict && diagnostics.some(({ rule }) => rule !== 'mermaid-unchecked');
}

function statsOf(
  files: readonly FileVerdict[],
): Record<'total' | 'valid' | 'invalid' | 'errors' | 'skipped' | 'diagrams', number> {
  const count = (status: FileVerdict['status']): number =>
    files.filter((file) => file.status === status).length;
  return {
    total: files.length - count('skipped'),
    valid: count('valid'),
    invalid: count('invalid'),
    errors: count('error'),
    skipped: count('skipped'),
    diagrams: files.reduce((sum, { diagrams }) => sum + diagrams, 0),
  };
}

export function run(args: string[]): Promise<ExitCode> {
  return validateFiles(args).catch(throwDefused);
}

async function validateFiles(args: string[]): Promise<ExitCode> {
  const parsed = await parseArguments<ValidateFlags>(validateCommand(), args);
  if (!parsed) return EXIT.fine;
  const { flags } = parsed;
  const fromFlags = { extensions: EXTENSIONS, ...settingsFromFlags(flags) };
  const configFor = configFinder(flags.config, (settings) => layered(settings, fromFlags));
  const targets = await findTargets(pathsToRead(parsed.paths, flags, 'ascfix validate'), {
    ...flags,
    configFor,
  });
  const printsResult = flags.fix === true && targets.some(({ path }) => path === STDIN);
  if (printsResult && (flags.json || flags.reporter || targets.length > 1))
    throw new UsageError('--fix prints stdin repaired, so it takes no report and no other file with it');
  const [palette, show] = printsResult
    ? [paletteFor('stderr', flags.color), printAside]
    : [paletteFor('stdout', flags.color), print];

  const ciReport = flags.reporter && startCiReport(flags.reporter);
  const files: FileVerdict[] = [];
  let failed = false;
  for await (const target of withProgress(targets, flags.quiet)) {
    const { verdict: whole, source, result } = await validateFile(target, flags.fix === true);
    const verdict = flags.quiet ? errorsAlone(whole) : whole;
    if (printsResult && result)
      await print(terminalOf('stdout') ? printableLines(withoutBom(result.text)) : encode(result));
    if (verdict.status === 'error' || (verdict.status === 'skipped' && !flags.quiet))
      await complainAbout(flags.reporter ? defusedEntry(verdict) : verdict);
    if (!flags.json && !flags.reporter) {
      const repaired = 'repaired' in verdict ? (verdict.repaired?.length ?? 0) : 0;
      if (repaired > 0 && !printsResult && !flags.quiet)
        await printAside(`${printable(verdict.file)}: repaired ${counted(repaired, 'fault')}\n`);
      await show(diagnosticsWithSource(verdict.file, source, verdict.diagnostics, palette));
    }
    await ciReport?.add(verdict, source);
    files.push(verdict);
    failed ||= failsRun(whole, target.settings.strict);
  }

  const stats = statsOf(files);
  await ciReport?.print();
  if (flags.json) {
    await print(printableJson({ files, stats }));
  } else if (flags.quiet) {
    if (failed && !files.some((file) => failsRun(file, false))) await complain(HIDDEN_FAILURE);
  } else if (stats.diagrams === 0) {
    if (!failed && flags.since === undefined) await complain('found no Mermaid diagram');
  } else if (terminalOf('stderr')) {
    const verdict = stats.invalid > 0 ? `errors in ${counted(stats.invalid, 'file')}` : 'no errors';
    await printAside(
      `${counted(stats.diagrams, 'diagram')} in ${counted(stats.total, 'file')}: ${verdict}\n`,
    );
  }
  return failed ? EXIT.failed : EXIT.fine;
}
