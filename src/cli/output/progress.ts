import { clearStatus, showStatus } from './streams.js';
import { terminalOf } from './terminal.js';

const QUIET_MS = 500;
const REFRESH_MS = 100;

/** Yields each file, and counts them on the terminal once the run proves long. */
export async function* withProgress<T>(files: readonly T[], isQuiet = false): AsyncGenerator<T> {
  const onTerminal = !isQuiet && terminalOf('stderr') && process.env.TERM !== 'dumb';
  let due = onTerminal ? Date.now() + QUIET_MS : Infinity;
  try {
    for (const [done, file] of files.entries()) {
      if (Date.now() >= due) {
        await showStatus(`${done}/${files.length} files`);
        due = Date.now() + REFRESH_MS;
      }
      yield file;
    }
  } finally {
    await clearStatus();
  }
}
