import { setImmediate as nextTurn } from 'node:timers/promises';
import { LiveRegion } from '../output/live-region.js';
import { printableLines } from '../output/text.js';
import type { TextStream } from './text-stream.js';

const FRAME_MS = 50;
/** After a slow drawing, the next waits this many times as long, so that most time goes to reading. */
const REST_FACTOR = 3;
/** Half a name would flash up as a node of its own. So a line is drawn before its end only after so long a silence. */
const STALL_MS = 300;
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Shows a stream on a terminal, with the diagram that is arriving drawn below what is settled. */
export class LiveView {
  private readonly region: LiveRegion | undefined;
  /** Input, frames and signals take turns. */
  private queue = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private stallTimer: NodeJS.Timeout | undefined;
  private hasLineStalled = false;
  private pause = FRAME_MS;
  private isClosed = false;

  constructor(
    private readonly terminal: NodeJS.WriteStream,
    private readonly stream: TextStream,
    private readonly write: (text: string) => Promise<void>,
  ) {
    if (process.env.TERM !== 'dumb') this.region = new LiveRegion(terminal);
    terminal.on('resize', this.planFrame);
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
  }

  push(text: string): Promise<void> {
    return this.inTurn(async () => {
      if (text === '') return;
      await this.settle(await this.stream.push(text));
      if (/[\r\n]/.test(text)) this.hasLineStalled = false;
      this.planFrame();
      clearTimeout(this.stallTimer);
      this.stallTimer = setTimeout(this.stall, STALL_MS).unref();
    });
  }

  async end(): Promise<void> {
    // Ctrl-C also stops the program that writes to us, and the end of its output may come just before our signal.
    await nextTurn();
    await this.inTurn(async () => {
      const rest = await this.stream.end();
      // The source of a lone diagram that cannot be drawn is nowhere else to be seen.
      const isLost = rest === '' && !this.stream.isDocument;
      await this.close(isLost ? printableLines(`${this.stream.text.trimEnd()}\n`) : rest);
    });
  }

  /** Puts the last text in place of the live drawing. */
  async close(text: string): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    clearTimeout(this.stallTimer);
    this.terminal.off('resize', this.planFrame);
    await this.write(this.region?.replace(text) ?? text);
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
  }

  private inTurn(step: () => Promise<void>): Promise<void> {
    return (this.queue = this.queue.then(() => (this.isClosed ? undefined : step())));
  }

  private async settle(text: string): Promise<void> {
    if (text !== '') await this.write(this.region?.replace(text) ?? text);
  }

  private readonly planFrame = (): void => {
    const { region } = this;
    if (!region) return;
    const drawFrame = async (): Promise<void> => {
      this.timer = undefined;
      const start = performance.now();
      const drawing = await this.stream.preview(this.hasLineStalled);
      this.pause = Math.max(FRAME_MS, REST_FACTOR * (performance.now() - start));
      if (drawing !== '') await this.write(region.show(drawing));
    };
    // A failure stays in the queue, and the next piece of input meets it.
    this.timer ??= setTimeout(() => void this.inTurn(drawFrame).catch(() => {}), this.pause).unref();
  };

  private readonly stall = (): void => {
    this.hasLineStalled = true;
    this.planFrame();
  };

  /** Leaves what has arrived on the screen, and then dies of the signal, as a shell expects. */
  private readonly interrupt = (signal: NodeJS.Signals): void => {
    process.off(signal, this.interrupt);
    const die = (): void => void process.kill(process.pid, signal);
    this.inTurn(async () => this.close(await this.stream.cutShort())).then(die, die);
  };
}
