import { PassThrough } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { createConnection } from 'vscode-languageserver/node';
import { startServer } from '../../integrations/lsp/server.js';
import { EXIT, type ExitCode, UsageError } from '../failure.js';
import type { FixFlags } from '../fix/flags.js';
import { version } from '../fix/version.js';
import { complain } from '../output/streams.js';
import { workspaceOnDisk } from './workspace.js';

/** For the messages that are still on their way when the editor leaves. */
const LINGER_MS = 100;

export async function serve(flags: FixFlags, paths: readonly string[]): Promise<ExitCode> {
  if (paths.length > 0 || flags.since !== undefined || flags.stdinFilepath !== undefined)
    throw new UsageError('--lsp takes no files; the editor sends them');
  if (process.stdin.isTTY) await complain('waiting for an editor on stdin; Ctrl-C stops');
  // Given stdin itself, the library would end the process at its end, with messages unread.
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  const left = new Promise((resolve) => process.stdin.on('end', resolve).on('error', resolve));
  const server = startServer(createConnection(input, process.stdout), workspaceOnDisk(flags), version());
  await Promise.race([server.exited, left]);
  await setTimeout(LINGER_MS);
  return server.isShutDown() ? EXIT.fine : EXIT.failed;
}
