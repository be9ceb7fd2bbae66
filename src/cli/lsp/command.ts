import { createConnection } from 'vscode-languageserver/node';
import { type ExitCode, UsageError } from '../failure.js';
import type { FixFlags } from '../fix/flags.js';

/** Never settles: the connection ends the process, with the code that the protocol asks for. */
export function serve(flags: FixFlags, paths: readonly string[]): Promise<ExitCode> {
  if (paths.length > 0 || flags.since !== undefined)
    throw new UsageError('--lsp takes no files; the editor sends them');
  createConnection(process.stdin, process.stdout).listen();
  return new Promise(() => {});
}
