import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { causeOf, codeOf } from '../failure.js';

/** A string is written as UTF-8. */
type Pieces = readonly (Buffer | string)[];

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PIECE_SIZE = 1024 * 1024;

/** Puts off a request to stop until `work` is over, so that it can leave nothing half done. */
async function uninterrupted(work: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of STOP_SIGNALS) process.on(signal, hold);
  try {
    work();
  } finally {
    // Node hands signals over between turns of its loop, and the first turn may be half over.
    await nextTurn();
    await nextTurn();
    for (const signal of STOP_SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}

/** Only root may give a file away, but its group, at least, can often be kept. */
function keepOwner(descriptor: number, { uid, gid }: Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return fchownSync(descriptor, owner, gid);
    } catch (error) {
      if (!['EPERM', 'EINVAL', 'ENOTSUP'].includes(codeOf(error))) throw error;
    }
  }
}

function createBeside(target: string): { temporary: string; descriptor: number } {
  const temporary = join(dirname(target), `.ascfix-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    return { temporary, descriptor: openSync(temporary, 'wx', 0o600) };
  } catch (error) {
    throw codeOf(error) === 'EACCES' ? new Error('its folder is read-only') : error;
  }
}

/** Compares a piece at a time, so that a large file is not held twice. */
function holds(path: string, bytes: Buffer): boolean {
  const descriptor = openSync(path, 'r');
  try {
    const piece = Buffer.allocUnsafe(Math.min(bytes.length + 1, PIECE_SIZE));
    for (let done = 0; ;) {
      const size = readSync(descriptor, piece);
      if (size === 0) return done === bytes.length;
      if (!piece.subarray(0, size).equals(bytes.subarray(done, (done += size)))) return false;
    }
  } finally {
    closeSync(descriptor);
  }
}

function swapIn(path: string, before: Buffer, after: Pieces): void {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  // A rename, or root, would get past the file's permissions; they were set for a reason.
  if ((stats.mode & 0o222) === 0) throw new Error('the file is read-only');
  accessSync(path, constants.W_OK);

  const target = realpathSync.native(path);
  const { temporary, descriptor } = createBeside(target);
  try {
    try {
      for (const piece of after) writeFileSync(descriptor, piece);
      keepOwner(descriptor, stats);
      fchmodSync(descriptor, stats.mode & 0o7777);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (!holds(target, before)) throw new Error('it changed while being repaired; run again');
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Replaces a file that still holds `before` with the pieces of `after`. Whatever happens, it ends whole: old or new. */
export async function replaceFile(path: string, before: Buffer, after: Pieces): Promise<void> {
  try {
    await uninterrupted(() => swapIn(path, before, after));
  } catch (error) {
    throw new Error(`not written: ${causeOf(error)}`, { cause: error });
  }
}
