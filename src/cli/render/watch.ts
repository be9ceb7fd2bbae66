import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf } from '../failure.js';
import { outputClosed, print } from '../output/streams.js';
import { terminalOf } from '../output/terminal.js';

const POLL_MS = 50;
const CLEAR_SCREEN = '\x1b[H\x1b[2J';

/** Differs after any save, whether it wrote the file or renamed another over it, and after a resize. */
function fingerprint(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs, terminalOf('stdout')?.columns].join();
  } catch (error) {
    return causeOf(error);
  }
}

/**
 * Calls `show` now and after each change, until the output is closed or the process is stopped.
 * Polling a few paths costs next to nothing, and unlike events it survives renames, links and network drives.
 */
export async function watch(paths: readonly string[], show: () => Promise<unknown>): Promise<void> {
  let shown: string | undefined;
  let previous = paths.map(fingerprint).join();
  while (!outputClosed()) {
    const current = paths.map(fingerprint).join();
    // Waiting for two looks that agree skips the moment of a save when the file is empty or missing.
    if (current !== shown && current === previous) {
      if (terminalOf('stdout')) await print(CLEAR_SCREEN);
      else if (shown !== undefined) await print('\n');
      await show();
      shown = current;
    }
    previous = current;
    await sleep(POLL_MS);
  }
}
