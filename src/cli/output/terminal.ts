import { fstatSync } from 'node:fs';

export type Channel = 'stdout' | 'stderr';

export const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 };

const isDevice: Partial<Record<Channel | 'stdin', boolean>> = {};

/** Touching a stream loads much of Node, which a pipe can do without. */
export function isTerminal(name: Channel | 'stdin'): boolean {
  isDevice[name] ??= fstatSync(DESCRIPTORS[name]).isCharacterDevice();
  return isDevice[name] && process[name].isTTY === true;
}

/** The channel's stream, if it is a terminal. */
export function terminalOf(channel: Channel): NodeJS.WriteStream | undefined {
  return isTerminal(channel) ? process[channel] : undefined;
}
