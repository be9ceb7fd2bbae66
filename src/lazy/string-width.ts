import type real from 'string-width';
import { loadChunk } from './chunk.js';

export default function stringWidth(...args: Parameters<typeof real>): number {
  return loadChunk<{ default: typeof real }>('string-width').default(...args);
}
