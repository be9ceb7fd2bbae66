import { causeOf, EXIT, type ExitCode, UsageError } from '../failure.js';
import { decode } from '../files/encoding.js';
import { readBytes, STDIN } from '../files/read.js';
import type { FixFlags } from '../fix/flags.js';
import { isTerminal } from '../output/terminal.js';
import { withoutBom } from '../output/text.js';
import { isDocument } from './documents.js';
import { notAnEvent, readEvent } from './event.js';

async function readInput(): Promise<string> {
  if (isTerminal('stdin')) throw notAnEvent('a terminal');
  try {
    return withoutBom(decode(await readBytes(STDIN)).text);
  } catch (error) {
    throw notAnEvent(`input that cannot be read: ${causeOf(error)}`);
  }
}

/** Bad input is no `UsageError`: to the agents, exit code 2 means that the hook objects to what the model did. */
export async function runHook(flags: FixFlags, paths: readonly string[]): Promise<ExitCode> {
  if (paths.length > 0) throw new UsageError('--hook takes no files; the event on stdin names one');
  if (flags.mode === 'check')
    throw new UsageError('--hook writes a file and --mode check writes nothing; choose one');
  const event = readEvent(await readInput());
  if (!event || !isDocument(event.path)) return EXIT.fine;
  return (await import('./respond.js')).respond(event, flags);
}
