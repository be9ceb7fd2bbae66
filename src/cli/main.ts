import { causeOf, EXIT, UsageError, type ExitCode } from './failure.js';
import { complain } from './output/streams.js';
import { SUBCOMMANDS } from './subcommands.js';

async function exitCodeOf(args: string[]): Promise<ExitCode> {
  const subcommand = SUBCOMMANDS.get(args[0]);
  try {
    // An agent runs this after each write, mostly of code. Parsing flags would load every rule.
    if (args.length === 1 && args[0] === '--hook')
      return await (await import('./hook/command.js')).runHook({}, []);
    const { run } = await (subcommand ? subcommand.load() : import('./fix/command.js'));
    return await run(subcommand ? args.slice(1) : args);
  } catch (error) {
    await complain(causeOf(error));
    return error instanceof UsageError ? EXIT.usage : EXIT.failed;
  }
}

export async function main(args: string[]): Promise<void> {
  process.exitCode = await exitCodeOf(args);
  // All is written by now, and a run over many files leaves a heap that takes long to free piece by piece.
  if (!SUBCOMMANDS.has(args[0])) process.exit();
}
