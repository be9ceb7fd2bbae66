import { parseArguments } from '../arguments.js';
import { configFinder } from '../config/find.js';
import { EXIT, type ExitCode, UsageError } from '../failure.js';
import { findTargets } from '../files/find.js';
import { pathsToRead } from '../files/flags.js';
import { paletteFor } from '../output/color.js';
import { withProgress } from '../output/progress.js';
import { errorsAlone, HIDDEN_FAILURE } from '../output/quiet.js';
import { complain, outputClosed, print, printAside } from '../output/streams.js';
import { defused, defusedEntry, throwDefused } from './ci/defuse.js';
import { refuseCommandWords } from './command-words.js';
import { fixFile, type FileEntry, type FileOutcome, type RepairJob } from './fix-file.js';
import { withFlags } from './flag-settings.js';
import { ACTIONS, fixCommand, type FixFlags } from './flags.js';
import { isWatched, noteFile, noteIdleStyleFlags, noteNoFiles, noteTotals, noteUnrepaired } from './notes.js';
import { planFor, type Plan } from './plan.js';
import { chooseReporter } from './reporters/choose.js';
import { tuneEngineFor } from './tune-engine.js';
import { version } from './version.js';

function failsRun({ entry, target }: FileOutcome, plan: Plan): boolean {
  if (entry.status === 'error' || (plan.checks && entry.status === 'modified')) return true;
  const left = entry.diagnostics.filter(({ fixable }) => !fixable);
  return left.some(({ severity }) => target.settings.strict || (plan.checks && severity === 'error'));
}

export function run(args: string[]): Promise<ExitCode> {
  return dispatch(args).catch(throwDefused);
}

/** The answer to a flag that repairs nothing, if one was given. */
async function answerTo(flags: FixFlags, words: string[]): Promise<string | undefined> {
  if (flags.version) return `ascfix ${version()}\n`;
  if (flags.init) {
    const report = await (await import('../guide/init.js')).init(words, flags.dialect);
    return flags.quiet ? '' : report;
  }
  if (flags.explain === undefined) return undefined;
  const names = flags.explain === true ? words : [flags.explain, ...words];
  return (await import('../guide/explain.js')).explain(names, paletteFor('stdout', flags.color));
}

async function dispatch(args: string[]): Promise<ExitCode> {
  const parsed = await parseArguments<FixFlags>(fixCommand(), args);
  if (!parsed) return EXIT.fine;
  const { flags, paths } = parsed;
  const answer = await answerTo(flags, paths);
  if (answer !== undefined) return print(answer).then(() => EXIT.fine);
  if (flags.lsp) return (await import('../lsp/command.js')).serve(flags, paths);
  if (flags.stdio || flags.clientProcessId !== undefined)
    throw new UsageError(`${flags.stdio ? '--stdio' : '--clientProcessId'} belongs with --lsp`);
  if (flags.hook) return (await import('../hook/command.js')).runHook(flags, paths);
  refuseCommandWords(paths, flags.mode !== 'check' && !ACTIONS.some((action) => flags[action]));
  return fixFiles(flags, pathsToRead(paths, flags, 'ascfix'));
}

async function fixFiles(flags: FixFlags, paths: string[]): Promise<ExitCode> {
  const { quiet, syntax } = flags;
  const targets = await findTargets(paths, {
    ...flags,
    configFor: configFinder(flags.config, withFlags(flags)),
  });
  const plan = planFor(flags, targets);
  const reporter = chooseReporter(flags, plan);
  if (flags.inPlace && !plan.writes && !quiet) await complain('--diff writes nothing, even with --in-place');
  if (targets.length === 0) await noteNoFiles(flags);
  await noteIdleStyleFlags(flags, targets);

  await tuneEngineFor(targets.length);
  const [palette, asidePalette] = [paletteFor('stdout', flags.color), paletteFor('stderr', flags.color)];
  const sumsUp = plan.checks && isWatched(flags);
  const ignoresKinds = !reporter.showsKinds && !sumsUp;
  const usesCache = flags.cache ?? flags.cacheLocation !== undefined;
  const cache = usesCache ? new (await import('../cache/cache.js')).Cache(flags.cacheLocation) : undefined;
  const job: RepairJob = { ...plan, syntax, seeksRaggedDrawing: !quiet, ignoresKinds, cache };
  const entries: FileEntry[] = [];
  let raggedFile: string | undefined;
  let failed = false;
  let showsFailure = false;
  for await (const target of withProgress(targets, quiet)) {
    const whole = await fixFile(target, job);
    const outcome = quiet ? { ...whole, entry: errorsAlone(whole.entry) } : whole;
    await reporter.file?.(outcome, palette);
    // When the reader has left, only files still to write and a verdict still open are worth the wait.
    if (outputClosed() && !plan.writes && !plan.checks && !target.settings.strict)
      return failed ? EXIT.failed : EXIT.fine;
    await noteFile(flags.reporter ? defusedEntry(outcome.entry) : outcome.entry, flags, plan);
    if (!reporter.showsDiagnostics) await noteUnrepaired(outcome.entry, asidePalette);
    entries.push(outcome.entry);
    if (outcome.hasRaggedDrawing) {
      raggedFile = target.name;
      job.seeksRaggedDrawing = false;
    }
    failed ||= failsRun(whole, plan);
    showsFailure ||= failsRun(outcome, plan);
  }

  await reporter.end?.(entries);
  const cacheFailure = cache?.save();
  if (cacheFailure && (flags.verbose || isWatched(flags))) await complain(cacheFailure);
  await noteTotals(entries, flags, plan);
  if (raggedFile)
    await complain(`${defused(raggedFile)} has ragged drawings, which safe mode leaves; --all repairs them`);
  if (failed && !showsFailure) await complain(HIDDEN_FAILURE);
  if (sumsUp) {
    const diagnostics = entries.flatMap((entry) => entry.diagnostics);
    await printAside(
      (await import('../guide/summary.js')).checkSummary(diagnostics, flags, paths, asidePalette),
    );
  }
  return failed ? EXIT.failed : EXIT.fine;
}
