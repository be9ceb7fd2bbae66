// The file of a cache: a line with its mark and checksum, and then JSON. It is only ever replaced whole.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { repositoryOf } from '../git/repository.js';
import { shippedPath } from '../shipped.js';

const MARK = 'ascfix cache ';
const NAME = 'ascfix.cache';

export interface CacheFile {
  path: string;
  /** The user named this very file, so it may hold something else of theirs. */
  isNamed: boolean;
}

export function digestOf(...parts: (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('base64url');
}

/** The nearest folder with a package.json, as far up as the repository goes. */
function projectFolder(): string {
  const top = repositoryOf('.');
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (folder === top || existsSync(join(folder, 'package.json'))) return folder;
    if (folder === dirname(folder)) return process.cwd();
  }
}

function isFolder(path: string): boolean {
  return /[\\/]$/.test(path) || existsSync(join(path, '/'));
}

export function locateCache(location: string | undefined): CacheFile {
  if (location !== undefined && !isFolder(location)) return { path: resolve(location), isNamed: true };
  const folder = location ?? join(projectFolder(), 'node_modules/.cache/ascfix');
  return { path: resolve(folder, NAME), isNamed: false };
}

/** Builds from git share one version number, so the code's own digest counts. Node brings the tables of Unicode. */
function headFor(body: string): string {
  return `${MARK}${digestOf(readFileSync(shippedPath('bin/digest')), process.version, body)}\n`;
}

/** Undefined if there is no such file. A pipe or a device is never opened. */
function contentOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Error('it is not a regular file');
  return stats && readFileSync(path, 'utf8');
}

/** What this build has stored. Undefined for a file that is missing, damaged or another program's. */
export function readCache({ path }: CacheFile): unknown {
  try {
    const content = contentOf(path) ?? '';
    const body = content.slice(content.indexOf('\n') + 1);
    return content.startsWith(headFor(body)) ? JSON.parse(body) : undefined;
  } catch {
    return undefined;
  }
}

/** Of two runs at once, the later rename wins whole. Throws if the cache cannot or may not be written. */
export function writeCache({ path, isNamed }: CacheFile, value: unknown): void {
  const before = contentOf(path);
  if (isNamed && before && !before.startsWith(MARK)) throw new Error('it is no cache of ascfix');
  if (before !== undefined && (statSync(path).mode & 0o222) === 0) throw new Error('it is read-only');
  // A project without Node's packages does not ignore that folder.
  if (mkdirSync(dirname(path), { recursive: true }) && !isNamed)
    writeFileSync(join(dirname(path), '.gitignore'), '*\n');
  const body = JSON.stringify(value);
  const temporary = `${path}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    writeFileSync(temporary, headFor(body) + body, { flag: 'wx' });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
