import { errorAt } from '../mcp/jobs.js';
import type { Answer, Question } from './answer.js';

type Listener = (answer: Answer) => void;

const SECONDS = 10;

const waiting = new Map<Listener, Question>();
let running: { listener: Listener; timer: number } | undefined;
let worker: Worker | undefined;

function finish(answer: Answer): void {
  if (!running) return;
  const { listener, timer } = running;
  window.clearTimeout(timer);
  running = undefined;
  if (!waiting.has(listener)) listener(answer);
  runNext();
}

function giveUp(message: string): void {
  worker?.terminate();
  worker = undefined;
  finish({ diagnostics: [errorAt('limit', message)] });
}

function startWorker(): Worker {
  const started = new Worker('worker.js');
  started.onmessage = ({ data }: MessageEvent<Answer>) => finish(data);
  started.onerror = () => giveUp('ascfix did not load. Is the server still running?');
  return started;
}

function runNext(): void {
  if (running || waiting.size === 0) return;
  const [[listener, question]] = waiting;
  waiting.delete(listener);
  const timer = window.setTimeout(
    () => giveUp(`The work passed the time limit of ${SECONDS} s`),
    SECONDS * 1000,
  );
  running = { listener, timer };
  if (location.protocol === 'file:')
    return giveUp('A browser starts no worker from a file. Serve this folder, or run: ascfix serve');
  worker ??= startWorker();
  worker.postMessage(question);
}

/** Runs the library in a worker, so that typing never waits. A listener gets the answer to its newest question alone. */
export function ask(question: Question, listener: Listener): void {
  waiting.set(listener, question);
  runNext();
}
