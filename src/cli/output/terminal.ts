import { fstatSync } from 'node:fs';

export type Channel = 'stdout' | 'stderr';

export const DESCRIPTORS: Record<Channel, number> = { stdout: 1, stderr: 2 };

const isDevice: Partial<Record<Channel, boolean>> = {};

/** The channel's stream, if it is a terminal. Touching a stream loads much of Node, which a pipe can do without. */
export function terminalOf(channel: Channel): NodeJS.WriteStream | undefined {
  isDevice[channel] ??= fstatSync(DESCRIPTORS[channel]).isCharacterDevice();
  return isDevice[channel] && process[channel].isTTY ? process[channel] : undefined;
}
