import { quote } from '../../diagrams/syntax/cursor.js';
import type { Comment } from './comment.js';
import { MarkerError } from './marker-error.js';

/** What the first line of a marker asks for. */
export interface Request {
  file?: { path: string; offset: number };
  options: { width: number; format: 'text' | 'ascii'; keepDirection: boolean };
}

/** Stated here, and not left to a default of `render`: users' documents depend on it. */
export const DEFAULT_WIDTH = 100;

const WORD = /"([^"]*)"(?!\S)|\S+/g;
const WIDTH = /^width=([1-9]\d{0,5}|Infinity)$/;

export function isMermaidPath(path: string): boolean {
  return /\.(?:mmd|mermaid)$/i.test(path);
}

export function readWords({ words, wordsOffset }: Comment): Request {
  const request: Request = { options: { width: DEFAULT_WIDTH, format: 'text', keepDirection: false } };
  const given = new Set<string>();
  for (const { 0: typed, 1: word = typed, index } of words.matchAll(WORD)) {
    const offset = wordsOffset + index;
    const fail = (expected: string): never => {
      throw new MarkerError('marker', `Found ${quote(word)} in a marker; expected ${expected}`, offset);
    };
    const kind = isMermaidPath(word) ? 'file' : word.split('=')[0];
    if (given.has(kind)) fail(`one ${kind} at most`);
    given.add(kind);

    if (isMermaidPath(word)) request.file = { path: word, offset };
    else if (word === 'ascii') request.options.format = 'ascii';
    else if (word === 'keep-direction') request.options.keepDirection = true;
    else if (kind === 'width')
      request.options.width = Number(WIDTH.exec(word)?.[1] ?? fail('a width such as width=80'));
    else fail('a .mmd or .mermaid file, width=N, ascii or keep-direction');
  }
  return request;
}
