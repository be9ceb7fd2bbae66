import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { MAIN, RAGGED_BOX, SOUND_BOX } from '../cli/harness.js';

export { MAIN, RAGGED_BOX, SOUND_BOX };

export const FLOW = 'flowchart LR\n  knead[Knead] --> bake[Bake é]\n';
export const BROKEN_FLOW = 'flowchart LR\n  knead --> bake\n  bake --> [\n';

const children = [];

export function stopServers() {
  for (const child of children.splice(0)) child.kill('SIGKILL');
}

/** No test depends on the speed of the machine. */
export const UNHURRIED = ['--timeout', '100'];

export function start(...args) {
  const child = spawn(process.execPath, [MAIN, ...args]);
  children.push(child);
  const running = { child, stdout: '', stderr: '', exited: once(child, 'close').then(([code]) => code) };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (running[name] += text));
  return running;
}

export async function serve(...args) {
  const running = start('serve', '--port', '0', ...UNHURRIED, ...args);
  await Promise.race([once(running.child.stdout, 'data'), running.exited]);
  const url = /http:\S+(?=\/)/.exec(running.stdout)?.[0];
  if (!url) throw new Error(running.stderr);
  return Object.assign(running, { url, port: new URL(url).port });
}
