import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The path of a built file. The command is bundled, so its own place says nothing. */
export function shippedPath(path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve('ascfix/package.json')), 'dist', path);
}
