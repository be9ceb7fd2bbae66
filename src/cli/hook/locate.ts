import { existsSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { codeOf } from '../failure.js';
import { pathWithin } from '../files/paths.js';
import { isDocument } from './documents.js';
import type { WriteEvent } from './event.js';

export interface Place {
  /** Absolute. */
  file: string;
  /** Where its links lead. */
  realPath: string;
  /** The one of the agent's folders that holds it, or else the first. */
  folder: string;
}

function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync.native(path) : undefined;
  } catch (error) {
    // Any other failure comes again when the file is read, and is reported then.
    return ['ENOENT', 'ENOTDIR'].includes(codeOf(error)) ? undefined : path;
  }
}

/** Gives nothing if the file is gone, is a folder or a pipe, or is a link to something that is no document. */
export function locate({ path, folders }: WriteEvent): Place | undefined {
  const holders = folders.filter((folder) =>
    isAbsolute(path) ? pathWithin(folder, path) !== undefined : existsSync(resolve(folder, path)),
  );
  if (holders.length > 1 && !isAbsolute(path))
    throw new Error(`${path}: several of the event's "workspace_roots" hold it; expected an absolute path`);
  const [folder = folders[0]] = holders;
  const file = resolve(folder, path);
  const realPath = realFile(file);
  return realPath && isDocument(file) && isDocument(realPath) ? { file, realPath, folder } : undefined;
}
