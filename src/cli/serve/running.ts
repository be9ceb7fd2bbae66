import type { Option } from 'commander';
import type { RunJob } from '../../integrations/mcp/jobs.js';
import { checkedOption } from '../arguments.js';
import { type Reader, wrongValue } from '../values.js';
import { inProcess, inThread } from './launch.js';
import { Pool, POOL_LIMITS } from './pool.js';
import { shippedPath } from '../shipped.js';

const PNG_WORKERS = 2;

export function wholeNumber(least: number, most: number): Reader<number> {
  return (value, name) => {
    const number = /^\d+$/.test(String(value)) ? Number(value) : NaN;
    if (number >= least && number <= most) return number;
    throw wrongValue(name, `a whole number from ${least} to ${most}`, value);
  };
}

export function timeoutOption(): Option {
  const help = `the time limit for one diagram or document (default: ${POOL_LIMITS.seconds})`;
  return checkedOption('--timeout <seconds>', help, wholeNumber(1, 3600));
}

/** A PNG costs as much as a hundred other jobs, so PNGs have workers and a queue of their own. */
export function startPools(seconds: number): { run: RunJob; close: () => Promise<unknown> } {
  const script = shippedPath('bin/serve-worker.cjs');
  const general = new Pool(inThread(script), { seconds });
  const forPng = new Pool(inProcess(script), { seconds, workers: PNG_WORKERS });
  general.start();
  return {
    run: (job, signal) =>
      (job.tool === 'render' && job.options.format === 'png' ? forPng : general).run(job, signal),
    close: () => Promise.all([general.close(), forPng.close()]),
  };
}

/** Resolves on the first SIGTERM or SIGINT. A second one ends the process at once, as usual. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGTERM', stop).off('SIGINT', stop);
      resolve();
    };
    process.on('SIGTERM', stop).on('SIGINT', stop);
  });
}
