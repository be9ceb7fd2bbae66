import { createReadStream, fstatSync, readFileSync, readSync, statSync } from 'node:fs';
import { codeOf, UsageError } from '../failure.js';
import { Unreadable } from './encoding.js';

/** The path that stands for standard input, and what messages call it. */
export const STDIN = '-';
export const STDIN_NAME = '<stdin>';

export const DEFAULT_MAX_SIZE = 100 * 1024 ** 2;
const CHUNK_SIZE = 64 * 1024;

/** False for a terminal, and for the `/dev/null` that CI systems give: nothing would come from those. */
function stdinIsPiped(): boolean {
  const stats = fstatSync(0);
  return stats.isFIFO() || stats.isSocket() || stats.isFile();
}

/** With no path, a pipe is read. Without one either, an empty run must not pass for a clean one. */
export function pathsOrStdin(paths: string[], command: string): string[] {
  if (paths.length > 0) return paths;
  if (stdinIsPiped()) return [STDIN];
  throw new UsageError(`nothing to read: give a path, or pipe text in. See ${command} --help`);
}

export function refuseLarger(size: number, maxSize: number): void {
  if (size > maxSize) throw new Unreadable(`${size} bytes, over the size limit of ${maxSize}`);
}

async function* upTo(limit: number, stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limit) throw new Error(`the input goes on past the size limit of ${limit} bytes`);
    yield chunk;
  }
}

async function readStream(stream: AsyncIterable<Buffer>, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of upTo(limit, stream)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Plain reads spare the loading of Node's streams. Only a stream can wait for a pipe that does not block. */
async function* stdinChunks(): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);
  try {
    for (let size = readSync(0, buffer); size > 0; size = readSync(0, buffer))
      yield Buffer.from(buffer.subarray(0, size));
  } catch (error) {
    if (codeOf(error) === 'EAGAIN') yield* process.stdin;
    // Windows reports the end of a pipe as an error.
    else if (codeOf(error) !== 'EOF') throw error;
  }
}

/** The bytes of stdin or of a pipe as they arrive. Nothing for a file, which is there whole. */
export function arrivingBytes(path: string): AsyncIterable<Buffer> | undefined {
  if (path === STDIN) return upTo(DEFAULT_MAX_SIZE, process.stdin);
  return statSync(path).isFile() ? undefined : upTo(DEFAULT_MAX_SIZE, createReadStream(path));
}

/**
 * Reads a file, a pipe or stdin. A file over `maxSize` is refused unread. A pipe cannot be read twice,
 * so it is taken whole, up to the default limit at least, and its caller can still pass it on.
 */
export async function readBytes(path: string, maxSize = DEFAULT_MAX_SIZE): Promise<Buffer> {
  const streamLimit = Math.max(maxSize, DEFAULT_MAX_SIZE);
  if (path === STDIN) return readStream(stdinChunks(), streamLimit);
  const stats = statSync(path);
  if (!stats.isFile()) return readStream(createReadStream(path), streamLimit);
  refuseLarger(stats.size, maxSize);
  return readFileSync(path);
}
