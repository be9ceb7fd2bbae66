import { writeSync } from 'node:fs';
import { printable } from '../../support/printable.js';
import { causeOf, codeOf } from '../failure.js';
import { type Channel, DESCRIPTORS, terminalOf } from './terminal.js';

const ERASE_LINE = '\r\x1b[K';

/** Stdout's own failure, which is no fault of an input. */
export class OutputError extends Error {}

let readerLeft = false;
let statusShown = false;

/** Resolves, with any error, once the system has taken the data, so a slow reader never piles it up in memory. */
async function write(channel: Channel, data: string | Uint8Array): Promise<unknown> {
  let rest = typeof data === 'string' ? Buffer.from(data) : data;
  try {
    const isTerminal = terminalOf(channel) !== undefined;
    while (!isTerminal && rest.length > 0) rest = rest.subarray(writeSync(DESCRIPTORS[channel], rest));
  } catch (error) {
    // Only a stream can wait for a full pipe that does not block.
    if (codeOf(error) !== 'EAGAIN') return error;
  }
  if (rest.length === 0) return undefined;
  const stream = process[channel];
  // The callback gets the error too; without a listener, Node would also throw it.
  if (stream.listenerCount('error') === 0) stream.on('error', () => {});
  return new Promise((resolve) => stream.write(rest, resolve));
}

/** Whether the pipe has been closed at its other end, as `head` does. */
export function outputClosed(): boolean {
  return readerLeft;
}

export async function print(data: string | Uint8Array): Promise<void> {
  if (readerLeft || data.length === 0) return;
  await clearStatus();
  const error = await write('stdout', data);
  if (!error) return;
  if (!['EPIPE', 'ECONNRESET'].includes(codeOf(error)))
    throw new OutputError(`cannot print: ${causeOf(error)}`);
  readerLeft = true;
}

export async function printAside(text: string): Promise<void> {
  if (text === '') return;
  await clearStatus();
  await write('stderr', text);
}

/** One line on stderr about the run, or about a file as a whole. */
export function complain(message: string): Promise<void> {
  return printAside(`ascfix: ${printable(message)}\n`);
}

/** A line on stderr that the next output wipes away. */
export async function showStatus(line: string): Promise<void> {
  statusShown = true;
  await write('stderr', ERASE_LINE + line);
}

export async function clearStatus(): Promise<void> {
  if (!statusShown) return;
  statusShown = false;
  await write('stderr', ERASE_LINE);
}
